"""The Sun on the 15th of a month, as the ITU's predictions take it. Hours are UTC."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..common.arrays import FloatArray

# Days before each month. June's is one more than the calendar's, as in the ITU's software.
DAYS_BEFORE = np.array([0, 31, 59, 90, 120, 152, 181, 212, 243, 273, 304, 334])
DEG_PER_DAY = 0.98565327
OBLIQUITY = math.radians(23.45)
HORIZON_DEG = 90.833  # the zenith angle at sunrise and sunset, with refraction and the Sun's radius


class Sun(NamedTuple):
    """Where the Sun is at an hour. Its methods broadcast that hour against positions."""

    hour_utc: FloatArray
    declination_deg: FloatArray
    equation_of_time_h: FloatArray  # apparent less mean solar time

    @classmethod
    def at(cls, month: ArrayLike, hour_utc: ArrayLike = 12.0) -> Sun:
        hour = np.asarray(hour_utc, dtype=float)
        day = DAYS_BEFORE[np.asarray(month, dtype=int) - 1] + 15 + hour / 24
        anomaly = np.radians(DEG_PER_DAY * (day - 2))
        longitude = anomaly + 0.016713 * np.sin(anomaly) - math.radians(78.746118)
        declination = np.arcsin(math.sin(OBLIQUITY) * np.sin(longitude))
        from_equinox = np.radians((DEG_PER_DAY * (day - 80) + 90) % 180 - 90)
        tilt = from_equinox - np.arctan(math.cos(OBLIQUITY) * np.tan(from_equinox))
        minutes = 3.98891967 * (np.degrees(tilt) - 1.915169 * np.sin(anomaly))
        return cls(hour, np.degrees(declination), minutes / 60)

    @property
    def overhead_lon_deg(self) -> FloatArray:
        """The longitude where it is noon; not wrapped."""
        return 15 * (12 - self.hour_utc - self.equation_of_time_h)

    def cos_zenith(self, lon_deg: ArrayLike, lat_deg: ArrayLike) -> FloatArray:
        lat, declination = np.radians(lat_deg), np.radians(self.declination_deg)
        from_noon = np.cos(np.radians(lon_deg) - np.radians(self.overhead_lon_deg))
        return np.sin(lat) * np.sin(declination) + np.cos(lat) * np.cos(declination) * from_noon

    def zenith_deg(self, lon_deg: ArrayLike, lat_deg: ArrayLike) -> FloatArray:
        return _arccos(self.cos_zenith(lon_deg, lat_deg)) * (180 / math.pi)

    def noon_utc(self, lon_deg: ArrayLike) -> FloatArray:
        return (12 - np.asarray(lon_deg) / 15 - self.equation_of_time_h) % 24

    def half_day_h(self, lat_deg: ArrayLike) -> FloatArray:
        """Hours from noon to sunset: 0 in the polar night and 12 in the polar day."""
        lat, declination = np.radians(lat_deg), np.radians(self.declination_deg)
        height = math.cos(math.radians(HORIZON_DEG)) - np.sin(lat) * np.sin(declination)
        cosine = height / np.maximum(np.cos(lat) * np.cos(declination), 1e-12)
        return _arccos(cosine) / math.pi * 12

    def rise_and_set_utc(
        self, lon_deg: ArrayLike, lat_deg: ArrayLike
    ) -> tuple[FloatArray, FloatArray]:
        """Sunrise and sunset, from 0 to 24; NaN where the Sun does not cross the horizon."""
        noon, half = self.noon_utc(lon_deg), self.half_day_h(lat_deg)
        crosses = (half > 0) & (half < 12)
        sunrise, sunset = (np.where(crosses, (noon + h) % 24, np.nan) for h in (-half, half))
        return sunrise, sunset


def _arccos(cosine: FloatArray) -> FloatArray:
    return np.arccos(np.minimum(np.maximum(cosine, -1), 1))  # five times as fast as np.clip
