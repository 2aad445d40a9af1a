"""The tile job of a broadcast among other stations.

The procedure is that of ITU Resolution 535. The deviations of P.842 and the relative protection
ratios of BS.560 are from memory: neither text was at hand.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..common.arrays import FloatArray, to_db, to_power
from ..common.progress import counted, share
from ..domain.hf import ADJACENT_KHZ, ADJACENT_RATIOS_DB
from ..hf import ground_wave
from ..hf.circuits import Circuits
from ..hf.geometry import Path
from ..hf.prediction import BY_SCATTER, predict
from ..hf.reliability import Deciles, chance_percent
from ..hf.stations import Station
from ..maps.runner import TileResult
from ..maps.tile import Tile
from ..shortcuts.sampling import FIELD, RELIABILITY
from .hf import Coverage

LEVELS = ("median_power_dbw", "signal_upper_db", "signal_lower_db")
SIR, WORST = "station_sir_db", "interferer"
LEAST_DBW = -2500.0  # keeps a sum of powers within double precision


def relative_ratio_db(offset_khz: ArrayLike) -> FloatArray:
    """What is added to the co-channel protection ratio; NaN for a station too far off to count."""
    apart_khz = np.round(np.abs(offset_khz), 6)
    return np.interp(apart_khz, ADJACENT_KHZ, ADJACENT_RATIOS_DB, right=np.nan)


class Clash(NamedTuple):
    """An interferer that is on the air with a wanted station in a month."""

    interferer: int
    mast: int  # only the strongest row of a mast counts
    hours_utc: Sequence[float]


class Wanted(NamedTuple):
    protection_ratio_db: float
    clashes: Mapping[int, Sequence[Clash]]  # by month; a mast's rows follow one another


class Level(NamedTuple):
    """A median power in dBW, and its deciles' deviations."""

    median_db: FloatArray
    upper_db: FloatArray
    lower_db: FloatArray


def ratio_to_sum(wanted: Level, others: Iterable[Level]) -> tuple[FloatArray, Deciles]:
    """The ratio of a signal to the power sum of others, NaN if none is heard; and its deciles."""
    sums = np.zeros((3, *np.shape(wanted.median_db)))
    for median_db, upper_db, lower_db in others:
        levels_db = np.stack([median_db, median_db + upper_db, median_db - lower_db]).astype(float)
        sums += np.nan_to_num(to_power(np.maximum(levels_db, LEAST_DBW)))
    median_db, high_db, low_db = to_db(np.where(sums > 0, sums, np.nan))
    return wanted.median_db - median_db, Deciles(
        np.hypot(wanted.upper_db, median_db - low_db),
        np.hypot(wanted.lower_db, high_db - median_db),
    )


def protected_percent(sir_db: FloatArray, deciles: Deciles, ratio_db: float) -> FloatArray:
    """How often the ratio suffices; NaN where it is."""
    return chance_percent(sir_db - ratio_db, deciles.lower_db, deciles.upper_db)


@dataclass(frozen=True)
class Interference(Coverage):
    """Its outputs are the keys of `by_frequency`. INTERFERER counts from 1, with 0 for none."""

    wanted: Sequence[Wanted] = ()  # by station
    interferers: Sequence[Station] = ()  # only their transmitting end and frequency count

    by_frequency: ClassVar[Mapping[str, str]] = {
        "FIELD": FIELD,
        "SIR": SIR,
        "RELIABILITY": RELIABILITY,
        "INTERFERER": WORST,
    }

    has_shortcuts: ClassVar[bool] = False

    def __call__(self, tile: Tile) -> TileResult:
        result = super().__call__(tile)
        arrays = dict(result.arrays)
        if (worst := arrays.get("INTERFERER")) is not None:
            arrays["INTERFERER"] = np.nan_to_num(worst).astype(np.uint16)
        return TileResult(arrays, result.counts)

    def _results(self, tile: Tile) -> set[str]:
        flags = [BY_SCATTER] if self._wants("RELIABILITY") else []
        return {FIELD, RELIABILITY, *LEVELS, *flags}

    def _in_month(
        self, number: int, month: int, circuits: Circuits, tile: Tile
    ) -> dict[str, FloatArray]:
        with share(0, 1 / (len(self.wanted[number].clashes.get(month, ())) + 1)):
            found = super()._in_month(number, month, circuits, tile)
        signal = Level(*map(found.pop, LEVELS))
        worst, worst_db = np.zeros_like(signal.median_db), np.full_like(signal.median_db, -np.inf)

        def of_masts() -> Iterable[Level]:
            clashes = self.wanted[number].clashes.get(month, ())
            held = None
            for index, clash in counted(list(enumerate(clashes)), 1 / (len(clashes) + 1)):
                level = np.stack(self._level(number, month, clash, _aimed(circuits), tile))
                is_worst = level[0] > worst_db
                worst[is_worst], worst_db[is_worst] = clash.interferer + 1, level[0][is_worst]
                if held is not None:
                    level = np.where(held[0] > np.nan_to_num(level[0], nan=-np.inf), held, level)
                held = level
                if index + 1 == len(clashes) or clashes[index + 1].mast != clash.mast:
                    yield Level(*held)
                    held = None

        sir_db, deciles = ratio_to_sum(signal, of_masts())
        protected = protected_percent(sir_db, deciles, self.wanted[number].protection_ratio_db)
        found[RELIABILITY] = np.fmin(found[RELIABILITY], protected)
        found[SIR] = sir_db + deciles.offset_db(np.asarray(circuits.time_percent))
        found[WORST] = worst
        return found

    def _level(self, number: int, month: int, clash: Clash, own: Circuits, tile: Tile) -> Level:
        """An interferer in the wanted station's receiver, by its hours and frequencies."""
        station, other = self.stations[number], self.interferers[clash.interferer]
        sending = ("tx_lon_deg", "tx_lat_deg", "power_kw", "tx_antenna")
        circuits = own._replace(
            long_path=False, **{name: getattr(other.circuits, name) for name in sending}
        )
        surface = ground_wave.on_tile(other.ground_wave, tile)
        found = predict(
            circuits, month, clash.hours_utc, other.frequencies_mhz, LEVELS, self.edition, surface
        )
        shape = len(station.hours_utc), len(station.frequencies_mhz), np.size(own.rx_lon_deg)
        level = np.full((3, *shape), np.nan)
        hours = [station.hours_utc.index(hour) for hour in clash.hours_utc]
        level[:, hours] = np.stack([found[name] for name in LEVELS])
        offsets_khz = 1e3 * (np.array(station.frequencies_mhz) - other.frequencies_mhz[0])
        level[0] += relative_ratio_db(offsets_khz)[:, None]
        return Level(*level)


def _aimed(circuits: Circuits) -> Circuits:
    """A receiving antenna that has no bearing faces the wanted station, not each interferer."""
    antenna = circuits.rx_antenna
    if np.isfinite(antenna.bearing_deg).all() or not any(antenna.patterns):
        return circuits
    slew_deg = antenna.of_each(lambda pattern, _: pattern.beam_deg if pattern else 0, np.zeros(1))
    bearing_deg = Path.between(*circuits[:5]).rx_bearing_deg - slew_deg
    return circuits._replace(rx_antenna=antenna._replace(bearing_deg=bearing_deg))
