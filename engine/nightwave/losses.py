"""The terms of equation 1 of ITU-R P.1147: E = V + G_S − L_p + A − 20 log p − L_a − L_t − L_r."""

from __future__ import annotations

import math

import numpy as np

from ..common.arrays import FloatArray
from ..domain.planning_values import SHIPPED, PlanningValues
from ..geo.sun import Sun

LF_CONSTANT_DB, MF_CONSTANT_DB = 110.2, 107.0  # A
HIGHEST_LAT_DEG = 60.0
TWO_HALVES_FROM_KM = 3000.0


def slant_km(distance_km: FloatArray) -> FloatArray:
    """p."""
    return np.sqrt(distance_km * distance_km + 40_000)


def loss_factor(geomagnetic_lat_deg: FloatArray) -> FloatArray:
    """k."""
    limited = np.minimum(np.abs(geomagnetic_lat_deg), HIGHEST_LAT_DEG)
    return 2 * math.pi + 4.95 * np.tan(limited * (math.pi / 180)) ** 2


def path_loss_db(distance_km: FloatArray, k: FloatArray) -> FloatArray:
    """20 log p + L_a."""
    p = slant_km(distance_km)
    return 20 * np.log10(p) + k * np.sqrt(p / 1000)


def solar_factor(geomagnetic_lat_deg: FloatArray) -> FloatArray:
    """b, outside Europe."""
    return (np.clip(np.abs(geomagnetic_lat_deg), 45, HIGHEST_LAT_DEG) - 45) / 3


def solar_loss_db(distance_km: FloatArray, b: FloatArray, r12: float) -> FloatArray:
    """L_r, at MF."""
    return b * (r12 / 100) * (slant_km(distance_km) / 1000)


def polarisation_loss_db(
    dip_deg: FloatArray, from_east_deg: FloatArray, values: PlanningValues = SHIPPED
) -> FloatArray:
    """L_p at one end, at MF; the angle is that between the path and magnetic east-west."""
    root = np.sqrt(values["sky.polarisation_width_deg"] ** 2 + from_east_deg**2 + dip_deg**2)
    loss = values["sky.polarisation_scale_db"] / root - values["sky.polarisation_offset_db"]
    return loss * (np.abs(dip_deg) <= values["sky.polarisation_dip_deg"])


def hourly_loss_db(after_sunset_h: FloatArray, after_sunrise_h: FloatArray) -> FloatArray:
    """L_t at night. Where a short night puts an hour on both curves, the larger holds."""
    s, r = after_sunset_h, after_sunrise_h
    dusk = (12.40 + s * (-9.248 + s * (2.892 - 0.3343 * s))) * ((s >= -1) & (s < 4))
    dawn = (9.6 + r * (12.2 + r * (5.62 + 0.86 * r))) * ((r > -3) & (r <= 1))
    return np.maximum(dusk, dawn)


def hourly_loss_at(sun: Sun, lon_deg: FloatArray, lat_deg: FloatArray) -> FloatArray:
    """L_t at a place: 0 in the polar night, and NaN by day, for which P.1147 gives nothing.

    Day runs from an hour after sunrise to an hour before sunset, or all round the clock.
    """
    half_day_h = sun.half_day_h(lat_deg)
    from_noon_h = _wrapped_h((lon_deg - sun.overhead_lon_deg) / 15, -12)
    loss = hourly_loss_db(
        _wrapped_h(from_noon_h - half_day_h, -2), _wrapped_h(from_noon_h + half_day_h, -4)
    )
    is_day = (np.abs(from_noon_h) < half_day_h - 1) | (half_day_h >= 12)
    return np.where(is_day, np.nan, loss * (half_day_h > 0))


def _wrapped_h(hours: FloatArray, earliest_h: float) -> FloatArray:
    return hours - 24 * np.floor((hours - earliest_h) / 24)  # several times faster than `%`
