"""The columns of the tables of fades: at low angles, and at another frequency."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np

from ..common.arrays import BoolArray, FloatArray
from ..domain import Range
from ..domain import earthspace as domain
from . import normal
from .jobs import LowLink
from .lowangle import DEEP_DB, JOIN_DEG
from .path import Signal
from .scaling import conditional_fade, scaled_rain_db, tilted_rain_db
from .terminals import Terminals
from .values import Values, at, only_where
from .xpd import scaled_xpd_db


def low_angle_results(ends: Terminals, link: LowLink) -> dict[str, Any]:
    fading = ends.low_angle(link)
    elevation_deg, fade_db = fading.given_deg, fading.fade_db(link.percent)
    regimes = [
        np.isnan(fade_db),
        elevation_deg >= JOIN_DEG,
        fade_db >= DEEP_DB,
        link.percent > 63.2,
    ]
    names = ["", "scintillation", "deep", "enhancement"]
    return {
        "elevation_deg": elevation_deg,
        "apparent_deg": fading.apparent_deg,
        "path_km": only_where(elevation_deg < JOIN_DEG, fading.path_km),
        "beam_spreading_db": fading.beam_spreading_db,
        "fade_db": fade_db,
        "regime": [name or None for name in np.select(regimes, names, "shallow").tolist()],
    }


class Beacon(NamedTuple):
    """A fade that is being measured, and the higher frequency of the link that it controls."""

    signal: Signal
    rain_db: FloatArray
    target_frequency_ghz: FloatArray
    margin_db: FloatArray
    target_tilt_deg: FloatArray  # NaN: that of the measured fade


def conditional_results(ends: Terminals, beacon: Beacon) -> dict[str, Any]:
    (_, path), to_ghz = ends.path(beacon.signal), beacon.target_frequency_ghz
    fade = conditional_fade(
        path.rain,
        path.rain_at(to_ghz, beacon.target_tilt_deg),
        path.climate.rain_probability_percent,
        frequency_ratio=to_ghz / beacon.signal.frequency_ghz,
        rain_db=only_where(path.is_visible, beacon.rain_db),
    )
    return {
        "elevation_deg": path.elevation_deg,
        "median_db": fade.exceeded_db(50),
        "lower_decile_db": fade.exceeded_db(90),
        "upper_decile_db": fade.exceeded_db(10),
        "exceeded_percent": 100 * normal.tail(fade.deviate(beacon.margin_db)),
    }


class Measured(NamedTuple):
    """Long-term values at one frequency and tilt, and those to scale them to. NaN is none."""

    rain_db: FloatArray
    xpd_db: FloatArray
    frequency_ghz: FloatArray
    target_frequency_ghz: FloatArray
    tilt_deg: FloatArray
    target_tilt_deg: FloatArray
    # The path, which only a change of the rain's tilt needs.
    elevation_deg: Values = math.nan
    rain_depth_km: Values = math.nan
    percent: Values = math.nan

    @property
    def is_tilted(self) -> BoolArray:
        """Where there is rain to scale in polarisation."""
        return (self.rain_db > 0) & (self.tilt_deg != self.target_tilt_deg)

    def lie_in(self, allowed: Range) -> BoolArray:
        return allowed.holds(self.frequency_ghz) & allowed.holds(self.target_frequency_ghz)


def scaled_results(measured: Measured) -> dict[str, FloatArray]:
    """NaN where a frequency is outside the range of the method."""
    rain_db, xpd_db = np.full((2, len(measured.rain_db)), np.nan)
    rows = measured.lie_in(domain.RAIN_SCALING_GHZ)
    rain_db[rows] = scaled_rain_db(measured.rain_db[rows], *(ghz[rows] for ghz in measured[2:4]))
    rows &= measured.is_tilted
    if rows.any():
        rain_db[rows] = tilted_rain_db(
            rain_db[rows], *(at(rows, values) for values in measured[3:])
        )
    rows = measured.lie_in(domain.XPD_SCALING_GHZ)
    xpd_db[rows] = scaled_xpd_db(*(values[rows] for values in measured[1:6]))
    return {
        "target_frequency_ghz": measured.target_frequency_ghz,
        "scaled_rain_db": rain_db,
        "scaled_xpd_db": xpd_db,
    }
