"""Distances on a map's grid."""

from __future__ import annotations

from ..common.arrays import FloatArray
from ..geo import geodesy, projection
from ..geo.geodesy import Bounds
from .grid import Grid


def comes_within(grid: Grid, lon_deg: FloatArray, lat_deg: FloatArray, distance_km: float) -> bool:
    """Whether the map holds one of the points, or its edge passes this near to one."""
    west, south, east, north = grid.bounds
    x, y = projection.from_lonlat(grid.crs, lon_deg, lat_deg)
    if projection.describe(grid.crs).is_geographic:
        middle = (west + east) / 2
        x = middle + (x - middle + 180) % 360 - 180
    nearest = projection.to_lonlat(grid.crs, x.clip(west, east), y.clip(south, north))
    return bool((geodesy.inverse(lon_deg, lat_deg, *nearest)[0] < distance_km).any())


WIDEST_SCALED_KM = 9000  # no one scale holds on a wider map


def scaled_width_km(bounds: Bounds, crs: str) -> float | None:
    """The map's width at the scale of its middle, from west to east; None if it is too wide."""
    west, south, east, north = bounds
    x = [(west + east) / 2, (west + east) / 2 + (east - west) / 1000]
    lon, lat = projection.to_lonlat(crs, x, (south + north) / 2)
    width_km = 1000 * float(geodesy.inverse(lon[0], lat[0], lon[1], lat[1])[0])
    return width_km if 0 < width_km <= WIDEST_SCALED_KM else None
