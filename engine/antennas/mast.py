"""LF and MF masts: their patterns, and the ways to state their power."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Protocol

import numpy as np
from numpy.typing import ArrayLike

from ..common.arrays import FloatArray
from ..common.constants import LIGHT_KM_S, MONOPOLE_GAIN_DBI
from ..domain.groundwave import MAST_EFFICIENCY, MAST_HEIGHT_DEG

CMF_OF_1_KW_V = 300.0
ERP_OVER_EMRP_DB = 2.62
MV_M_PER_AMPERE = 59.96  # at 1 km, of a unit of `current_moment`
LOSSY_BELOW_DEG = 60.0  # the radiation resistance is then under 13 Ω
NULL_FLOOR = 0.03  # relative field: the nulls of a real mast are filled
SHORT_DEG = 1.0  # a mast lower than this has the pattern of a short monopole


class Antenna(Protocol):
    def gain_db(self, bearing_deg: FloatArray, elevation_deg: ArrayLike = 0) -> FloatArray:
        """Gain over the stated e.m.r.p. It broadcasts against the bearings, of any angle."""


@dataclass(frozen=True)
class Mast:
    """A vertical mast, with any horizontal pattern as (bearing, dB below the maximum) pairs."""

    height_deg: float = 0.0
    pattern: tuple[tuple[float, float], ...] = ()

    def __post_init__(self) -> None:
        MAST_HEIGHT_DEG.check(self.height_deg)

    def gain_db(self, bearing_deg: FloatArray, elevation_deg: ArrayLike = 0) -> FloatArray:
        relative = np.abs(vertical_pattern(elevation_deg, self.height_deg))
        gain = 20 * np.log10(np.maximum(relative, NULL_FLOOR))
        if not self.pattern:
            return gain
        bearings, loss_db = np.transpose(self.pattern)
        return gain - np.interp(bearing_deg, bearings, loss_db, period=360)


def electrical_height_deg(height_m: float, frequency_khz: float) -> float:
    return 360 * height_m * frequency_khz / LIGHT_KM_S


def vertical_pattern(
    elevation_deg: ArrayLike, height_deg: float, loading_deg: float = 0.0
) -> FloatArray:
    """Signed field relative to the horizontal, for a sinusoidal current (47 CFR 73.160).

    `loading_deg` is the electrical length that a top load adds.
    """
    elevation = np.radians(elevation_deg)
    if height_deg < SHORT_DEG:
        return np.cos(elevation)
    height, loading, sine = math.radians(height_deg), math.radians(loading_deg), np.sin(elevation)
    field = math.cos(loading) * np.cos(height * sine) - math.cos(height + loading)
    if loading:
        field = field - math.sin(loading) * sine * np.sin(height * sine)
    # Near the zenith both sides of the fraction vanish: keep rounding errors from growing.
    return field / (current_moment(height_deg, loading_deg) * np.maximum(np.cos(elevation), 0.01))


def current_moment(height_deg: float, loading_deg: float = 0.0) -> float:
    """The area under a mast's current, in radians times the current at its loop."""
    return math.cos(math.radians(loading_deg)) - math.cos(math.radians(height_deg + loading_deg))


@lru_cache(maxsize=1024)
def mast_gain_db(height_deg: float) -> float:
    """Gain along the ground over a short monopole that radiates the same power."""
    sines, weights = np.polynomial.legendre.leggauss(32)
    pattern = vertical_pattern(np.degrees(np.arcsin(sines)), height_deg)
    return 10 * math.log10(4 / 3 / float(weights @ pattern**2))


def radiation_resistance_ohm(height_deg: float) -> float:
    """At the current's loop, or at the base of a mast too short to have one."""
    current = math.sin(math.radians(min(height_deg, 90)))
    of_1_ampere_kw = emrp_from_cmf_kw(MV_M_PER_AMPERE * current_moment(height_deg) / current)
    return 1e3 * of_1_ampere_kw / 10 ** (mast_gain_db(height_deg) / 10)


def emrp_from_transmitter_kw(power_kw: float, efficiency: float, height_deg: float) -> float:
    MAST_EFFICIENCY.check(efficiency)
    MAST_HEIGHT_DEG.check(height_deg)
    return power_kw * efficiency * 10 ** (mast_gain_db(height_deg) / 10)


def emrp_from_cmf_kw(cmf_v: float) -> float:
    """From the cymomotive force: the same number as the unattenuated field at 1 km in mV/m."""
    return (cmf_v / CMF_OF_1_KW_V) ** 2


def emrp_from_eirp_kw(eirp_kw: float) -> float:
    return eirp_kw / 10 ** (MONOPOLE_GAIN_DBI / 10)


def emrp_from_erp_kw(erp_kw: float) -> float:
    return erp_kw / 10 ** (ERP_OVER_EMRP_DB / 10)
