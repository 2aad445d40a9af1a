"""The night sky wave of a transmitter (ITU-R P.1147), for any percentage of the time."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ..common.arrays import FloatArray, normal_quantile
from ..common.lazy import lazy
from ..domain import nightwave as domain
from ..domain.lfmf import MF_FROM_KHZ, PERCENT, SIGMA_DB
from ..domain.planning_values import PlanningValues
from ..geo.sun import Sun
from ..groundwave.transmitter import Transmitter
from ..noise.figure import DECILE_Z
from . import losses
from .fading import WITHIN_HOUR_SIGMA_DB
from .modes import ONE_HOP_E
from .path import SkyPath

PERCENTILE_Z = float(normal_quantile(99))
REGION_3_WEST_DEG, REGION_3_EAST_DEG = 60.0, -120.0  # south of the equator


@dataclass(frozen=True)
class Night:
    """The settings of a sky wave, besides its transmitter and its hour."""

    sea_gain_db: float = 0.0  # of both ends together
    r12: float = 0.0
    time_percent: float = 50.0
    variation: str = "nights"  # a key of `domain.VARIATIONS`
    nightly_sigma_db: float | None = None  # in place of the spread that P.1147 gives
    values: PlanningValues = field(default_factory=PlanningValues, hash=False)

    def __post_init__(self) -> None:
        domain.SEA_GAIN_DB.check(self.sea_gain_db)
        domain.R12.check(self.r12)
        PERCENT.check(self.time_percent)
        SIGMA_DB.check(self.nightly_sigma_db or 0)


class SkyWave:
    """Fields are in dB(µV/m), and NaN beyond 12 000 km. Below 50 km they are extrapolated."""

    def __init__(self, transmitter: Transmitter, path: SkyPath, night: Night) -> None:
        domain.FREQUENCY_KHZ.check(transmitter.frequency_khz)
        self._transmitter, self._path, self._night = transmitter, path, night
        self._is_mf = transmitter.frequency_khz >= MF_FROM_KHZ

    @lazy
    def reference_dbuv_m(self) -> FloatArray:
        """The annual median at the reference time of the night, when there is no hourly loss."""
        path, site = self._path, self._transmitter
        k = losses.loss_factor(path.geomagnetic_lat_deg)
        is_long = path.distance_km > losses.TWO_HALVES_FROM_KM
        if is_long.any():
            first, second = map(losses.loss_factor, path.halves_geomagnetic_lat_deg())
            k = np.where(is_long, (first + second) / 2, k)
        elevation_deg = np.maximum(ONE_HOP_E.launch_deg(path.distance_km), 0)
        level = -losses.path_loss_db(path.distance_km, k)
        level += site.antenna.gain_db(path.bearing_deg, elevation_deg)
        level += self._constant_db() + site.emrp_dbkw + self._night.sea_gain_db
        level -= self.polarisation_loss_db + self.solar_loss_db
        level[path.distance_km > domain.DISTANCE_KM.high] = np.nan
        return level

    def _constant_db(self) -> FloatArray | float:
        if not self._is_mf:
            return losses.LF_CONSTANT_DB
        if not self._path.has_southern_midpoint:
            return losses.MF_CONSTANT_DB
        (lon, lat), values = self._path.midpoint_deg, self._night.values
        is_region_3 = (lon >= REGION_3_WEST_DEG) | (lon <= REGION_3_EAST_DEG)
        is_south = is_region_3 & (lat < values["sky.south_latitude_deg"])
        return np.where(is_south, values["sky.south_constant_db"], losses.MF_CONSTANT_DB)

    @lazy
    def polarisation_loss_db(self) -> FloatArray | float:
        """Of both ends together."""
        total: FloatArray | float = 0.0
        values = self._night.values
        for end in (self._path.start, self._path.end) if self._is_mf else ():
            dip_deg = np.degrees(np.arcsin(np.minimum(np.abs(end.magnetic[3]), 1)))
            if (dip_deg <= values["sky.polarisation_dip_deg"]).any():
                from_east_deg = self._path.from_magnetic_east_deg(end)
                total = total + losses.polarisation_loss_db(dip_deg, from_east_deg, values)
        return total

    @lazy
    def solar_loss_db(self) -> FloatArray | float:
        if not (self._is_mf and self._night.r12):
            return 0.0
        path, values = self._path, self._night.values
        lon, lat = path.midpoint_deg
        west, east, south, north = (
            values[f"sky.europe_{edge}_deg"] for edge in ("west", "east", "south", "north")
        )
        b = losses.solar_factor(path.geomagnetic_lat_deg)
        is_europe = (lon >= west) & (lon <= east) & (lat >= south) & (lat <= north)
        b[is_europe] = values["sky.europe_solar_factor"]
        return losses.solar_loss_db(path.distance_km, b, self._night.r12)

    def hourly_loss_db(self, sun: Sun) -> FloatArray:
        """NaN by day. A long path takes the end where the sun sets last or rises first."""
        loss = losses.hourly_loss_at(sun, *self._path.midpoint_deg)
        if self._is_long.any():
            first, second = (losses.hourly_loss_at(sun, *point) for point in self._control_points)
            loss = np.where(self._is_long, np.maximum(first, second), loss)
        return loss.astype(self._path.distance_km.dtype, copy=False)

    def reference_loss_db(self, month: ArrayLike) -> FloatArray:
        """The hourly loss at the reference time: 0, or NaN where the sun does not set."""
        sun = Sun.at(month)
        is_day = sun.half_day_h(self._path.midpoint_deg[1]) >= 12
        if self._is_long.any():
            first, second = (sun.half_day_h(lat) >= 12 for _, lat in self._control_points)
            is_day = np.where(self._is_long, first | second, is_day)
        return np.where(is_day, np.nan, 0).astype(self._path.distance_km.dtype)

    @lazy
    def _is_long(self) -> FloatArray:
        return self._path.distance_km >= self._night.values["sky.long_path_km"]

    @lazy
    def _control_points(self) -> list[tuple[FloatArray, FloatArray]]:
        return self._path.near_each_end_deg(self._night.values["sky.control_point_km"])

    def median_dbuv_m(self, sun: Sun | None = None) -> FloatArray:
        """At the sun's hour; without it, at the reference time."""
        if sun is None:
            return self.reference_dbuv_m
        return self.reference_dbuv_m - self.hourly_loss_db(sun)

    @lazy
    def spread_db(self) -> FloatArray | float:
        """From the median to the level exceeded for the percentage of time (P.1321 §4.3)."""
        night = self._night
        if night.time_percent == 50:
            return 0.0
        z = -float(normal_quantile(night.time_percent))
        if night.variation == "hour":
            return z * WITHIN_HOUR_SIGMA_DB
        nightly_db = self._nightly_db(z)
        if night.variation == "nights":
            return nightly_db
        return (1 if z > 0 else -1) * (nightly_db**2 + (z * WITHIN_HOUR_SIGMA_DB) ** 2) ** 0.5

    def _nightly_db(self, z: float) -> FloatArray | float:
        """Log-normal through P.1147's level for 10 % of nights, and on through that for 1 %."""
        night = self._night
        if night.nightly_sigma_db is not None:
            return z * night.nightly_sigma_db
        decile: FloatArray | float = night.values["sky.lf_decile_db"]
        percentile: FloatArray | float = night.values["sky.lf_percentile_db"]
        if self._is_mf:
            decile = np.clip(0.2 * np.abs(self._path.geomagnetic_lat_deg) - 2, 6, 10)
            percentile = decile + 5  # 0.2 |Φ| + 3, limited to 11 … 15
        if z <= DECILE_Z:
            return decile * (z / DECILE_Z)
        return decile + (percentile - decile) * ((z - DECILE_Z) / (PERCENTILE_Z - DECILE_Z))
