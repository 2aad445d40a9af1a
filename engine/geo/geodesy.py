"""Geodesics on the WGS 84 ellipsoid. Longitude comes before latitude throughout the engine."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike
from pyproj import Geod

from ..common.arrays import BoolArray, FloatArray

ELLIPSOID = Geod(ellps="WGS84")
MEAN_RADIUS_KM = 6371.0088
LEAST_KM_PER_DEG = 110.5  # along a meridian, at the equator

Bounds = tuple[float, float, float, float]  # west, south, east, north
Disc = tuple[float, float, float]  # longitude, latitude, radius in km


def _flat(*values: ArrayLike) -> tuple[tuple[int, ...], list[FloatArray]]:
    """Equal-length vectors for pyproj, which takes one of length 1 for a scalar: pad them."""
    arrays = np.broadcast_arrays(*(np.asarray(value, dtype=float) for value in values))
    return arrays[0].shape, [np.append(array, (0.0, 0.0)) for array in arrays]


def inverse(
    lon1_deg: ArrayLike, lat1_deg: ArrayLike, lon2_deg: ArrayLike, lat2_deg: ArrayLike
) -> tuple[FloatArray, FloatArray]:
    """Distance in km, and bearing in degrees at the first point."""
    shape, flat = _flat(lon1_deg, lat1_deg, lon2_deg, lat2_deg)
    bearing_deg, _, distance_m = ELLIPSOID.inv(*flat)
    with np.errstate(invalid="ignore"):
        return distance_m[:-2].reshape(shape) / 1e3, bearing_deg[:-2].reshape(shape) % 360


def forward(
    lon_deg: ArrayLike, lat_deg: ArrayLike, bearing_deg: ArrayLike, distance_km: ArrayLike
) -> tuple[FloatArray, FloatArray]:
    """Longitude and latitude reached along a geodesic."""
    shape, flat = _flat(lon_deg, lat_deg, bearing_deg, np.asarray(distance_km) * 1e3)
    lon, lat, _ = ELLIPSOID.fwd(*flat)
    return lon[:-2].reshape(shape), lat[:-2].reshape(shape)


def to_plane(
    lon0_deg: float, lat0_deg: float, lon_deg: ArrayLike, lat_deg: ArrayLike
) -> FloatArray:
    """East and north in km, stacked, in the azimuthal equidistant plane of a point."""
    distance_km, bearing_deg = inverse(lon0_deg, lat0_deg, lon_deg, lat_deg)
    bearing = np.radians(bearing_deg)
    return np.stack([distance_km * np.sin(bearing), distance_km * np.cos(bearing)])


def wrap_deg(lon_deg: ArrayLike) -> FloatArray:
    """Bring longitudes into −180° … 180°, leaving those already there as they are."""
    lon = np.asarray(lon_deg, dtype=float)
    with np.errstate(invalid="ignore"):  # numpy 1.20 warns of NaN
        return np.where(np.abs(lon) <= 180, lon, (lon + 180) % 360 - 180)


def unit_vectors(lon_deg: ArrayLike, lat_deg: ArrayLike, axis: int = -1) -> FloatArray:
    """Points on the unit sphere; that axis is x, y, z."""
    lon, lat = np.broadcast_arrays(np.radians(lon_deg), np.radians(lat_deg))
    cosine = np.cos(lat)
    return np.stack([cosine * np.cos(lon), cosine * np.sin(lon), np.sin(lat)], axis=axis)


def cosine_to(points: FloatArray, lon_deg: float, lat_deg: float) -> FloatArray:
    """The cosine of the angle from a place to each of some `unit_vectors`."""
    # Not `@`, which would wake BLAS's threads.
    return np.einsum("...i,i", points, unit_vectors(lon_deg, lat_deg).astype(points.dtype))


def is_within_any(lon_deg: FloatArray, lat_deg: FloatArray, discs: Sequence[Disc]) -> BoolArray:
    """Which points lie in one of the discs, on the mean sphere."""
    points, is_within = unit_vectors(lon_deg, lat_deg), np.zeros(lon_deg.shape, dtype=bool)
    for lon, lat, radius_km in set(discs):
        is_within |= cosine_to(points, lon, lat) >= math.cos(radius_km / MEAN_RADIUS_KM)
    return is_within


def disc_bounds(lon_deg: float, lat_deg: float, radius_km: float) -> list[Bounds]:
    """Boxes in longitude and latitude that hold a geodesic disc: two if it crosses 180°."""
    reach_deg = radius_km / LEAST_KM_PER_DEG
    south, north = max(lat_deg - reach_deg, -90.0), min(lat_deg + reach_deg, 90.0)
    if abs(lat_deg) + reach_deg >= 90:
        return [(-180.0, south, 180.0, north)]
    sine = math.sin(math.radians(reach_deg)) / math.cos(math.radians(lat_deg))
    half_deg = math.degrees(math.asin(sine))
    west = (lon_deg - half_deg + 180) % 360 - 180
    east = west + 2 * half_deg
    if east <= 180:
        return [(west, south, east, north)]
    return [(west, south, 180.0, north), (-180.0, south, east - 360, north)]


def turns(west_deg: float, east_deg: float) -> range:
    """The whole turns by which the globe must be shifted to cover these longitudes."""
    return range(math.floor((west_deg + 180) / 360), math.ceil((east_deg + 180) / 360))


def split_at_antimeridian(lon_deg: FloatArray, lat_deg: FloatArray) -> list[FloatArray]:
    """Cut a dense line where it crosses 180°; each part has rows of longitude and latitude."""
    points = np.column_stack([lon_deg, lat_deg])
    parts = np.split(points, np.flatnonzero(np.abs(np.diff(lon_deg)) > 180) + 1)
    for index in range(len(parts) - 1):
        (lon1, lat1), (lon2, lat2) = parts[index][-1], parts[index + 1][0]
        before, after = 180 - abs(lon1), 180 - abs(lon2)
        lat = lat1 + (lat2 - lat1) * before / max(before + after, 1e-12)
        parts[index] = np.vstack([parts[index], [math.copysign(180, lon1), lat]])
        parts[index + 1] = np.vstack([[math.copysign(180, lon2), lat], parts[index + 1]])
    return parts


def geodesic_line(
    lon_deg: float, lat_deg: float, bearing_deg: float, start_km: float, end_km: float
) -> list[FloatArray]:
    """A stretch of a geodesic, dense enough to draw, in parts that do not cross 180°."""
    steps = int(np.clip((end_km - start_km) / 20, 1, 120))
    along_km = np.linspace(start_km, end_km, steps + 1)
    return split_at_antimeridian(*forward(lon_deg, lat_deg, bearing_deg, along_km))
