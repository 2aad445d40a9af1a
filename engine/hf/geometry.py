"""Great circles on the sphere, and rays mirrored above it."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..common.arrays import FloatArray, dot
from ..geo.geodesy import split_at_antimeridian, unit_vectors
from ..geo.geomagnetism import RADIUS_KM
from .numerics import RAD, slope_rad

LEAST_ELEVATION = 3 * RAD
E_HEIGHT_KM = 110.0
ABSORBING_HEIGHT_KM = 90.0
MIRROR_HEIGHT_KM = 300.0  # where the method wants a typical F2 reflection


class Place(NamedTuple):
    lon_deg: FloatArray
    lat_deg: FloatArray
    cos_lat: FloatArray


class Path(NamedTuple):
    distance_km: FloatArray
    start: FloatArray  # the transmitter's unit vector, with x, y and z in front
    heading: FloatArray  # the unit vector along the path there
    tx_bearing_deg: FloatArray
    rx_bearing_deg: FloatArray  # back towards the transmitter

    @classmethod
    def between(
        cls,
        tx_lon_deg: ArrayLike,
        tx_lat_deg: ArrayLike,
        rx_lon_deg: ArrayLike,
        rx_lat_deg: ArrayLike,
        long_path: ArrayLike = False,
    ) -> Path:
        """Terminals that coincide or are antipodes define no circle: the path leaves north."""
        ndim = max(map(np.ndim, (tx_lon_deg, tx_lat_deg, rx_lon_deg, rx_lat_deg, long_path)))
        start, north, east = _axes(tx_lon_deg, tx_lat_deg, ndim)
        end, end_north, end_east = _axes(rx_lon_deg, rx_lat_deg, ndim)
        northing, easting = dot(end, north), dot(end, east)
        sine = np.hypot(northing, easting)
        angle = np.arctan2(sine, dot(end, start))
        angle = np.where(long_path, 2 * np.pi - angle, angle)
        bearing = np.arctan2(easting, northing) * (sine > 1e-12) + np.pi * np.asarray(long_path)
        heading = north * np.cos(bearing) + east * np.sin(bearing)
        back = start * np.sin(angle) - heading * np.cos(angle)
        back_bearing = np.arctan2(dot(back, end_east), dot(back, end_north))
        return cls(angle * RADIUS_KM, start, heading, bearing / RAD % 360, back_bearing / RAD % 360)

    def at(self, along_km: FloatArray) -> Place:
        angle = along_km * (1 / RADIUS_KM)
        cosine, sine = np.cos(angle), np.sin(angle)
        x, y, z = (a * cosine + b * sine for a, b in zip(self.start, self.heading))
        cos_lat = np.sqrt(x * x + y * y)
        east_deg = slope_rad(y, np.abs(x)) * (1 / RAD)
        east_deg += (x < 0) * (np.copysign(np.float32(180), y) - 2 * east_deg)
        return Place(east_deg, slope_rad(z, cos_lat) * (1 / RAD), cos_lat)

    def line(self, index: int) -> list[FloatArray]:
        """One of the paths, dense enough to draw, in parts that do not cross 180°."""
        one = Path(*(values[..., index] for values in self))
        steps = int(np.clip(one.distance_km / 50, 1, 200))
        place = one.at(np.linspace(0, one.distance_km, steps + 1))
        return split_at_antimeridian(place.lon_deg, place.lat_deg)

    @property
    def middle(self) -> Place:
        return self.at(self.distance_km / 2)

    def from_ends_km(self, inset_km: FloatArray) -> FloatArray:
        """Two distances along the path, stacked: this far from each terminal."""
        return np.stack([inset_km, self.distance_km - inset_km])

    @property
    def near_ends_km(self) -> FloatArray:
        """T + 1000 and R − 1000 of Table 1; on a path under 2000 km both are the middle."""
        return self.from_ends_km(np.minimum(self.distance_km / 2, 1000))

    @property
    def meridional_share(self) -> FloatArray:
        """The azimuth at the middle, from 0 for east-west to 1 for north-south."""
        angle = self.distance_km / (2 * RADIUS_KM)
        northward = self.heading[2] * np.cos(angle) - self.start[2] * np.sin(angle)
        eastward = self.start[0] * self.heading[1] - self.start[1] * self.heading[0]
        return np.arctan2(np.abs(northward), np.abs(eastward)) * (2 / math.pi)


def _axes(lon_deg: ArrayLike, lat_deg: ArrayLike, ndim: int) -> list[FloatArray]:
    """Up, north and east at a place, each with `ndim` axes after that of x, y and z."""
    lon, lat = np.broadcast_arrays(np.array(lon_deg, float, ndmin=ndim), np.asarray(lat_deg, float))
    vectors = unit_vectors(lon, lat), unit_vectors(lon, lat + 90), unit_vectors(lon + 90, 0)
    return [np.ascontiguousarray(np.moveaxis(vector, -1, 0)) for vector in vectors]


class Hop(NamedTuple):
    """One reflection from a mirror."""

    elevation_rad: FloatArray
    slant_km: FloatArray

    @classmethod
    def of(cls, length_km: FloatArray, height_km: Any) -> Hop:
        """Eqs (11) and (17), in a form that also holds straight up."""
        half_angle = length_km * (0.5 / RADIUS_KM)
        across = (RADIUS_KM + height_km) * np.sin(half_angle)
        up = height_km - (RADIUS_KM + height_km) * (2 * np.sin(half_angle / 2) ** 2)
        return cls(slope_rad(up, across), 2 * np.sqrt(up * up + across * across))

    def cos_incidence(self, height_km: float) -> FloatArray:
        """Eq. (10)."""
        sine = np.cos(self.elevation_rad) * (RADIUS_KM / (RADIUS_KM + height_km))
        return np.sqrt(1 - sine * sine)


def ground_range_km(elevation_rad: Any, height_km: Any) -> FloatArray:
    """From the start of a hop to beneath the point where its ray reaches a height."""
    cosine = np.cos(elevation_rad) * (RADIUS_KM / (RADIUS_KM + height_km))
    return RADIUS_KM * (np.arccos(cosine) - elevation_rad)


def longest_hop_km(height_km: Any) -> FloatArray:
    """The hop that leaves at 3°."""
    return 2 * ground_range_km(np.float32(LEAST_ELEVATION), height_km)


def crossings_km(hop_km: FloatArray, hops: int, mirror_km: Any) -> FloatArray:
    """The distances, stacked, at which so many hops rise through 90 km, then fall through it."""
    inset_km = ground_range_km(Hop.of(hop_km, mirror_km).elevation_rad, ABSORBING_HEIGHT_KM)
    starts_km = np.arange(hops, dtype=np.float32)[:, None, None] * hop_km
    return np.concatenate([starts_km + inset_km, starts_km + (hop_km - inset_km)])
