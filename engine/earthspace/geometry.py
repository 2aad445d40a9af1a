"""Where a satellite stands in a station's sky, on the WGS 84 ellipsoid."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..common.arrays import FloatArray
from ..common.lazy import lazy
from ..domain.earthspace import GEOSTATIONARY_ALTITUDE_KM
from .nodes import Places
from .values import Values, cosine, given_or, sine

EQUATOR_KM = 6378.137
ECCENTRICITY_SQUARED = 0.00669437999
DEGREES = 180 / math.pi


@dataclass(frozen=True)
class Satellite:
    """The point beneath it and its altitude. Without a longitude, only an elevation places it."""

    lon_deg: Values = math.nan
    lat_deg: Values = 0.0
    altitude_km: Values = GEOSTATIONARY_ALTITUDE_KM


def meridian_km(lat_deg: Values) -> tuple[Values, Values]:
    """A point of the ellipsoid: its distance from the axis, and from the equator's plane."""
    sin = sine(lat_deg)
    normal_km = EQUATOR_KM / np.sqrt(1 - ECCENTRICITY_SQUARED * sin**2)
    return normal_km * cosine(lat_deg), normal_km * (1 - ECCENTRICITY_SQUARED) * sin


class Look:
    """Geometric look angles. A given `elevation_deg` replaces the computed one, and its range."""

    def __init__(
        self,
        places: Places,
        altitude_km: Values,
        satellite: Satellite,
        elevation_deg: Values = math.nan,
    ) -> None:
        self._cast, self._given_deg, self._satellite = places.cast, elevation_deg, satellite
        axis_km, plane_km = meridian_km(satellite.lat_deg)
        axis_km = axis_km + satellite.altitude_km * cosine(satellite.lat_deg)
        plane_km = plane_km + satellite.altitude_km * sine(satellite.lat_deg)
        own_axis_km, own_plane_km = meridian_km(places.lat_deg)
        apart_deg = satellite.lon_deg - places.lon_deg
        sin, cos = sine(places.lat_deg), cosine(places.lat_deg)
        # On a mesh every factor is a row or a column, so that few full arrays are made.
        outward, z = self._cast(axis_km * cosine(apart_deg)), plane_km - own_plane_km
        self._sin, self._cos = self._cast(sin), self._cast(cos)
        self._east = self._cast(axis_km * sine(apart_deg))
        self._north = self._cast(z * cos + own_axis_km * sin) - outward * self._sin
        self._up = self._cast(z * sin - own_axis_km * cos) + outward * self._cos - altitude_km

    def may_be_visible(self) -> bool:
        """Whether it is above the horizon of any place, even one 1 km lower."""
        return bool(self._up.max() > -1)

    @lazy
    def _level_squared(self) -> FloatArray:
        return self._east**2 + self._north**2

    @lazy
    def elevation_deg(self) -> FloatArray:
        found = given_or(
            self._given_deg, lambda: np.arctan2(self._up, np.sqrt(self._level_squared)) * DEGREES
        )
        return np.broadcast_to(self._cast(found), self._up.shape)

    @lazy
    def range_km(self) -> FloatArray:
        given_km = slant_range_km(self._given_deg, self._satellite.altitude_km)
        return self._cast(given_or(given_km, lambda: np.sqrt(self._level_squared + self._up**2)))

    @lazy
    def azimuth_deg(self) -> FloatArray:
        """Clockwise from true north."""
        return np.arctan2(-self._east, -self._north) * DEGREES + 180

    @lazy
    def skew_deg(self) -> FloatArray:
        """From the local vertical to the Earth's axis as seen across the ray, −90° to 90°.

        In the northern hemisphere it is positive for a satellite to the east.
        """
        range_km = np.sqrt(self._level_squared + self._up**2)
        upright = self._level_squared * self._sin - self._up * self._north * self._cos
        angle_deg = np.arctan2(self._east * range_km * self._cos, upright) * DEGREES
        return angle_deg - 180 * np.round(angle_deg / 180)


def slant_range_km(elevation_deg: Values, altitude_km: Values) -> Values:
    """On a spherical Earth."""
    level_km = EQUATOR_KM * cosine(elevation_deg)
    return np.sqrt((EQUATOR_KM + altitude_km) ** 2 - level_km**2) - EQUATOR_KM * sine(elevation_deg)


def central_angle_deg(elevation_deg: Values, altitude_km: Values) -> Values:
    """From the point beneath a satellite to those that see it at an elevation, on a sphere."""
    ratio = EQUATOR_KM / (EQUATOR_KM + altitude_km)
    return np.arccos(ratio * cosine(elevation_deg)) * DEGREES - elevation_deg
