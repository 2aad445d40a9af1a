"""The part of the Earth that sees a satellite."""

from __future__ import annotations

import math

import numpy as np

from ..common.i18n import tr
from ..geo.geodesy import Bounds, disc_bounds
from .geometry import Satellite, central_angle_deg

SIDE_PX = 1000  # of a map without a pixel size


def bounds_in_view(satellite: Satellite) -> Bounds:
    """A box in degrees that holds all places that see one of the satellites."""
    lon, lat, altitude = np.atleast_1d(
        *np.broadcast_arrays(satellite.lon_deg, satellite.lat_deg, satellite.altitude_km)
    )
    radius_km = 111.2 * central_angle_deg(0.0, altitude)
    west, south, east, north = np.transpose(
        [box for disc in zip(lon, lat, radius_km) for box in disc_bounds(*map(float, disc))]
    ).tolist()
    return (
        math.floor(min(west)),
        math.floor(min(south)),
        math.ceil(max(east)),
        math.ceil(max(north)),
    )


def orbital_position(lon_deg: float | None) -> str:
    if lon_deg is None or math.isnan(lon_deg):
        return ""
    east_deg = (lon_deg + 180) % 360 - 180
    return (tr("{lon}° W") if east_deg < 0 else tr("{lon}° E")).format(lon=f"{abs(east_deg):g}")
