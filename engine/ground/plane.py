"""A point's azimuthal equidistant plane, many times faster than by geodesics."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import ArrayLike

from ..common.arrays import ComplexArray, FloatArray, dot
from ..geo import geodesy

EQUATOR_KM, ECCENTRICITY_2 = geodesy.ELLIPSOID.a / 1e3, geodesy.ELLIPSOID.es
SECOND_ECCENTRICITY_2 = ECCENTRICITY_2 / (1 - ECCENTRICITY_2)
SERIES_TO_KM = 2000.0  # there the series errs by 1.2 m across the path, and at 1000 km by 0.1 m


def earth_centred_km(lon_deg: ArrayLike, lat_deg: ArrayLike) -> FloatArray:
    """Points of the ellipsoid; the first axis is x, y, z."""
    return on_ellipsoid_km(geodesy.unit_vectors(lon_deg, lat_deg, axis=0))


def on_ellipsoid_km(directions: FloatArray) -> FloatArray:
    """The same from `geodesy.unit_vectors`, with x, y and z on the first axis."""
    radius_km = across_radius_km(directions[2])
    points_km = directions * radius_km
    points_km[2] = (1 - ECCENTRICITY_2) * directions[2] * radius_km
    return points_km


def across_radius_km(sin_lat: FloatArray | float) -> FloatArray:
    """N, the radius of curvature from east to west."""
    return EQUATOR_KM / np.sqrt(1 - ECCENTRICITY_2 * sin_lat * sin_lat)


def horizon(lon_deg: float, lat_deg: float) -> list[list[float]]:
    """Unit vectors to the east, north and up."""
    lon, lat = math.radians(lon_deg), math.radians(lat_deg)
    return [
        [-math.sin(lon), math.cos(lon), 0.0],
        [-math.sin(lat) * math.cos(lon), -math.sin(lat) * math.sin(lon), math.cos(lat)],
        [math.cos(lat) * math.cos(lon), math.cos(lat) * math.sin(lon), math.sin(lat)],
    ]


def in_plane(lon_deg: float, lat_deg: float, points_km: FloatArray) -> ComplexArray:
    """East + j·north in km of `earth_centred_km` points, up to `SERIES_TO_KM` away.

    The distance is the arc over the chord, with the ellipsoid's curvature at its middle. The
    bearing is that of the normal section, turned to the geodesic's by the first two terms of the
    classical series.
    """
    origin = earth_centred_km(lon_deg, lat_deg)[:, None]
    to_east, to_north, (_, _, sine) = horizon(lon_deg, lat_deg)
    chord = points_km - origin
    east, north = dot(to_east, chord), dot(to_north, chord)
    chord_2 = np.maximum(dot(chord, chord), 1e-200)
    middle_z = origin[2] + chord[2] / 2
    middle_sine_2 = middle_z**2 / ((1 - ECCENTRICITY_2) * EQUATOR_KM**2 - chord_2 / 4).clip(1)
    rise_2 = chord[2] ** 2 / chord_2
    middle_sine_2 /= 1 - ECCENTRICITY_2 + ECCENTRICITY_2 * middle_sine_2
    # The mean over the arc, as its bending weighs it, differs a little from the middle.
    change = (rise_2 - middle_sine_2) * chord_2 / (20 * EQUATOR_KM**2)
    diameter_km = 2 * EQUATOR_KM / np.sqrt(1 - ECCENTRICITY_2 * (middle_sine_2 + change))
    diameter_km /= 1 + SECOND_ECCENTRICITY_2 * (rise_2 - change)
    distance_km = diameter_km * np.arcsin(np.minimum(np.sqrt(chord_2) / diameter_km, 1))
    scale = distance_km / np.sqrt(np.maximum(east * east + north * north, 1e-200))
    east *= scale
    north *= scale
    cosine, radius_km = to_north[2], float(across_radius_km(sine))
    turn = east * (cosine * north - sine * distance_km**2 / (4 * radius_km))
    turn *= SECOND_ECCENTRICITY_2 * cosine / (6 * radius_km**2)
    return east - turn * north + 1j * (north + turn * east)


def to_near_plane(
    lon0_deg: float, lat0_deg: float, lon_deg: ArrayLike, lat_deg: ArrayLike
) -> FloatArray:
    """As `geodesy.to_plane`, for a caller that needs no point beyond `SERIES_TO_KM`."""
    return directions_in_plane(lon0_deg, lat0_deg, geodesy.unit_vectors(lon_deg, lat_deg, axis=0))


def directions_in_plane(lon0_deg: float, lat0_deg: float, directions: FloatArray) -> FloatArray:
    """Return the same for `geodesy.unit_vectors` with x, y and z on the first axis."""
    points_km = on_ellipsoid_km(directions)
    plane = in_plane(lon0_deg, lat0_deg, points_km.reshape(3, -1)).reshape(points_km.shape[1:])
    return np.stack([plane.real, plane.imag])
