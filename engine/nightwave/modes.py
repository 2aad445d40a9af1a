"""The delay and elevation of each sky-wave mode, off a mirror above a round earth (P.1321 §3)."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..common.arrays import FloatArray
from ..common.constants import LIGHT_KM_PER_MS
from ..domain.nightwave import F_HEIGHT_KM, MODES

RADIUS_KM = 6371.0
E_HEIGHT_KM = 100.0  # as the slant distance of P.1147 implies
LATE_FOE_KHZ = 500.0  # a typical critical frequency of the E layer late in the night


class Mode(NamedTuple):
    hops: int
    height_km: float

    @property
    def horizon_km(self) -> float:
        """The longest path that has this mode."""
        return 2 * self.hops * RADIUS_KM * math.acos(RADIUS_KM / (RADIUS_KM + self.height_km))

    def launch_deg(self, distance_km: FloatArray) -> FloatArray:
        """The elevation, which is negative beyond the horizon."""
        angle = distance_km / (2 * self.hops * RADIUS_KM)
        rise = np.cos(angle) - RADIUS_KM / (RADIUS_KM + self.height_km)
        return np.degrees(np.arctan2(rise, np.sin(angle)))

    def elevation_deg(self, distance_km: FloatArray) -> FloatArray:
        """NaN beyond the horizon."""
        return np.where(distance_km <= self.horizon_km, self.launch_deg(distance_km), np.nan)

    def delay_ms(self, distance_km: FloatArray) -> FloatArray:
        """How long after the ground wave it arrives; NaN beyond the horizon."""
        # The law of cosines, in a form that keeps its digits in single precision.
        chord = 2 * np.sin(distance_km / (4 * self.hops * RADIUS_KM))
        leg_km = np.sqrt(self.height_km**2 + RADIUS_KM * (RADIUS_KM + self.height_km) * chord**2)
        delay_ms = (2 * self.hops * leg_km - distance_km) / LIGHT_KM_PER_MS
        return np.where(distance_km <= self.horizon_km, delay_ms, np.nan)

    def later_within_km(self, delay_ms: float) -> float:
        """The distance within which it comes later than this; 0 if it never does."""
        distance_km = np.linspace(0, self.horizon_km, 4001)[:-1]
        delays_ms = self.delay_ms(distance_km)
        return float(np.interp(-delay_ms, -np.minimum.accumulate(delays_ms), distance_km))


ONE_HOP_E = Mode(1, E_HEIGHT_KM)


def through_e_within_km(frequency_khz: float) -> float:
    """The distance within which a wave is too steep for the E layer late in the night, or 0."""
    if frequency_khz <= LATE_FOE_KHZ:
        return 0.0
    incidence = math.acos(LATE_FOE_KHZ / frequency_khz)  # the secant law
    from_zenith = math.asin(min(math.sin(incidence) * (1 + E_HEIGHT_KM / RADIUS_KM), 1))
    return 2 * RADIUS_KM * (from_zenith - incidence)


def modes(f_height_km: float) -> dict[str, Mode]:
    """By the names of `domain.nightwave.MODES`."""
    F_HEIGHT_KM.check(f_height_km)
    heights_km = {"E": E_HEIGHT_KM, "F": float(f_height_km)}
    return {name: Mode(int(name[0]), heights_km[name[1]]) for name in MODES}
