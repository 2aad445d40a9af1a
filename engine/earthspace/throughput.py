"""The modes of DVB-S2 and S2X (ETSI EN 302 307), and the bit rate that a C/N allows."""

from __future__ import annotations

import csv
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np

from ..common.arrays import FloatArray, to_db
from ..common.cancelling import checkpoint
from .availability import BEST_PERCENT, LADDER_PERCENT
from .nodes import FOLDER
from .values import Values, only_where

# The C/N is interpolated in ln p between these. Most of the year lies in the first few steps.
RUNGS_PERCENT = sorted({*LADDER_PERCENT, 45, 4, 1.5, 0.7, 0.3}, reverse=True)


class Mode(NamedTuple):
    esn0_db: float  # the least, on an ideal linear channel
    bits_per_symbol: float
    name: str


@cache
def modes(is_s2_only: bool) -> list[Mode]:
    """Those that no other beats, from the most robust to the most efficient."""
    with open(FOLDER / "dvb_modcods.csv", encoding="utf-8", newline="") as file:
        listed = [
            Mode(float(row["ideal_esn0_db"]), float(row["bits_per_symbol"]), row["modcod"])
            for row in csv.DictReader(file)
            if row["standard"] == "S2" or not is_s2_only
        ]
    kept: list[Mode] = []
    for mode in sorted(listed, key=lambda mode: (mode.esn0_db, -mode.bits_per_symbol)):
        if not kept or mode.bits_per_symbol > kept[-1].bits_per_symbol:
            kept.append(mode)
    return kept


@dataclass(frozen=True)
class Modem:
    """The carrier fills the bandwidth in which the C/N is given."""

    roll_off: Values = 0.2
    margin_db: Values = 1.0  # over a mode's ideal threshold
    is_s2_only: bool = False

    @property
    def modes(self) -> list[Mode]:
        return modes(self.is_s2_only)

    def _usable_db(self, snr_db: FloatArray) -> FloatArray:
        """Es/N0, less the margin."""
        return snr_db + (to_db(1 + self.roll_off) - self.margin_db)

    def _megabaud(self, bandwidth_hz: Values) -> Values:
        return bandwidth_hz / (1 + self.roll_off) / 1e6

    def mode(self, snr_db: FloatArray) -> FloatArray:
        """The number of the best of `modes`, from 1; 0 if none works, and NaN without a C/N."""
        thresholds_db = [mode.esn0_db for mode in self.modes]
        found = np.searchsorted(thresholds_db, self._usable_db(snr_db), side="right")
        return np.where(np.isnan(snr_db), np.nan, found)

    def names(self, mode: FloatArray) -> list[str | None]:
        names = [None, *(each.name for each in self.modes)]
        return [names[number] for number in np.nan_to_num(mode).astype(int).tolist()]

    def rate_mbps(self, mode: FloatArray, bandwidth_hz: Values) -> FloatArray:
        bits = np.array([0, *(each.bits_per_symbol for each in self.modes)])
        rate_mbps = bits[np.nan_to_num(mode).astype(int)] * self._megabaud(bandwidth_hz)
        return only_where(~np.isnan(mode), rate_mbps)

    def mean_rate_mbps(
        self, snr_db: Callable[[float], FloatArray], bandwidth_hz: Values
    ) -> FloatArray:
        """Each mode adds its gain in bits for the time that it holds.

        `snr_db` gives the C/N for all but a percentage of time. P.618 stops at the median, so
        the better half of the year counts at the median's mode.
        """
        rungs = np.array([self._usable_db(snr_db(float(p))) for p in RUNGS_PERCENT])
        shape, log_percent = rungs.shape[1:], np.log(RUNGS_PERCENT)
        # As in the availability, an outage is the largest percentage at which the link fails.
        falling_db = np.minimum.accumulate(rungs.reshape(len(rungs), -1))
        bits, earlier = np.zeros(falling_db.shape[1]), 0.0
        for mode in self.modes:
            checkpoint()
            held = (falling_db >= mode.esn0_db).sum(axis=0, dtype=np.int8)  # rungs, from the median
            outage_percent = np.where(held > 0, BEST_PERCENT, 100)
            some = np.flatnonzero((held > 0) & (held < len(rungs)))
            fails = held[some]
            high_db, low_db = falling_db[fails - 1, some], falling_db[fails, some]
            rung = fails - 1 + (high_db - mode.esn0_db) / (high_db - low_db)
            outage_percent[some] = np.exp(np.interp(rung, range(len(rungs)), log_percent))
            bits += (mode.bits_per_symbol - earlier) * (1 - outage_percent / 100)
            earlier = mode.bits_per_symbol
        return only_where(~np.isnan(rungs[0]), bits.reshape(shape) * self._megabaud(bandwidth_hz))
