"""The night's values from a transmitter to given points, named as the path tool's columns are."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
from numpy.typing import ArrayLike

from ..common.arrays import FloatArray
from ..geo import geodesy
from ..geo.sun import Sun
from ..groundwave.transmitter import Transmitter
from .fading import fading_of
from .modes import Mode
from .path import Places, SkyPath
from .skywave import Night, SkyWave


def path_to(transmitter: Transmitter, lon_deg: ArrayLike, lat_deg: ArrayLike) -> SkyPath:
    site, (lon, lat) = (transmitter.lon_deg, transmitter.lat_deg), np.atleast_1d(lon_deg, lat_deg)
    start = Places.at(*np.reshape(site, (2, 1)))
    return SkyPath(start, Places.at(lon, lat), *geodesy.inverse(*site, lon, lat))


def sky_values(
    transmitter: Transmitter, path: SkyPath, night: Night, month: ArrayLike, hour_utc: ArrayLike
) -> dict[str, FloatArray | float]:
    """An hour of NaN is the reference time of the night."""
    wave = SkyWave(transmitter, path, night)
    hourly_db = wave.hourly_loss_db(Sun.at(month, np.nan_to_num(hour_utc)))
    hourly_db = np.where(np.isnan(hour_utc), wave.reference_loss_db(month), hourly_db)
    median = wave.reference_dbuv_m - hourly_db
    return {
        "skywave_dbuv_m": median + wave.spread_db,
        "median_dbuv_m": median,
        "geomagnetic_lat_deg": path.geomagnetic_lat_deg,
        "hourly_loss_db": hourly_db,
        "solar_loss_db": wave.solar_loss_db,
        "polarisation_loss_db": wave.polarisation_loss_db,
    }


def mode_values(path: SkyPath, modes: Mapping[str, Mode]) -> dict[str, FloatArray]:
    named = {name.lower(): mode for name, mode in modes.items()}
    return {
        **{f"delay_{name}_ms": mode.delay_ms(path.distance_km) for name, mode in named.items()},
        **{
            f"elevation_{name}_deg": mode.elevation_deg(path.distance_km)
            for name, mode in named.items()
        },
    }


def fade_values(
    transmitter: Transmitter, path: SkyPath, hour_utc: FloatArray, minutes: float
) -> dict[str, FloatArray | float]:
    """Rates at the midpoint's local time (for NaN, midnight), mean durations, and long events."""
    local_hour = np.nan_to_num(hour_utc + path.midpoint_deg[0] / 15)
    fading, values = fading_of(transmitter.frequency_khz), {}
    for name in ("fade", "excursion", "above_median"):
        events = getattr(fading, name)
        values[f"{name}_per_hour"] = events.per_hour(local_hour)
        values[f"{name}_mean_min"] = events.law.mean_min
        values[f"{name}_long_percent"] = 100 * events.law.longer_than(minutes)
    return values


def sky_profile(
    transmitter: Transmitter,
    night: Night,
    bearing_deg: float,
    distance_km: FloatArray,
    month: float = 7,
) -> FloatArray:
    """The sky wave at the reference time, at distances along a path."""
    lon, lat = geodesy.forward(transmitter.lon_deg, transmitter.lat_deg, bearing_deg, distance_km)
    wave = SkyWave(transmitter, path_to(transmitter, lon, lat), night)
    return wave.reference_dbuv_m - wave.reference_loss_db(month) + wave.spread_db
