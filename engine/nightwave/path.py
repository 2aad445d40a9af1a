"""The geometry of sky-wave paths, in unit vectors: a map then needs no geodesic for a midpoint."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..common.arrays import FloatArray, dot
from ..common.lazy import lazy
from ..geo import geodesy
from ..geo.geomagnetism import magnetic_field
from ..maps.tile import Tile, Window

POLE = geodesy.unit_vectors(-69.0, 78.5).tolist()  # the geomagnetic pole, fixed by convention
TINY = 1e-9


class Places(NamedTuple):
    """The first axis of each array holds the parts of a vector."""

    position: FloatArray  # x, y, z
    magnetic: FloatArray  # the field's direction: x, y, z of its level part, then its part down

    @classmethod
    def at(cls, lon_deg: ArrayLike, lat_deg: ArrayLike) -> Places:
        return cls(_position(lon_deg, lat_deg), _magnetic(lon_deg, lat_deg))

    @classmethod
    def on(cls, tile: Tile) -> Places:
        return cls(
            tile.sample(_position, tolerance=1e-7).astype(np.float32),
            tile.sample(_magnetic, tolerance=2e-5).astype(np.float32),
        )

    def within(self, window: Window) -> Places:
        return Places(*(part[(slice(None), *window)] for part in self))

    def pick(self, index: int, like: Places) -> Places:
        """One of a row of places, in a form that broadcasts against others."""
        shape, dtype = (-1, *[1] * (like.position.ndim - 1)), like.position.dtype
        return Places(*(part[:, index].reshape(shape).astype(dtype) for part in self))


def _position(lon_deg: ArrayLike, lat_deg: ArrayLike) -> FloatArray:
    return np.moveaxis(geodesy.unit_vectors(lon_deg, lat_deg), -1, 0)


def _magnetic(lon_deg: ArrayLike, lat_deg: ArrayLike) -> FloatArray:
    """Unlike dip and declination, these are smooth at the magnetic poles."""
    north, east, down = magnetic_field(lon_deg, lat_deg)
    lon, lat = np.radians(lon_deg), np.radians(lat_deg)
    inwards = north * np.sin(lat)
    x = -inwards * np.cos(lon) - east * np.sin(lon)
    y = -inwards * np.sin(lon) + east * np.cos(lon)
    return np.stack([x, y, north * np.cos(lat), down]) / np.sqrt(north**2 + east**2 + down**2)


def _length(vector: FloatArray) -> FloatArray:
    return np.maximum(np.sqrt(dot(vector, vector)), TINY)


def _geomagnetic_lat_deg(vector: FloatArray) -> FloatArray:
    return np.degrees(np.arcsin(np.clip(dot(POLE, vector) / _length(vector), -1, 1)))


def _lonlat_deg(vector: FloatArray) -> tuple[FloatArray, FloatArray]:
    x, y, z = vector
    return np.degrees(np.arctan2(y, x)), np.degrees(np.arctan2(z, np.sqrt(x * x + y * y)))


class SkyPath:
    """Great circles from `start` to `end`, with their lengths and bearings on the ellipsoid."""

    def __init__(
        self, start: Places, end: Places, distance_km: FloatArray, bearing_deg: FloatArray
    ) -> None:
        self.start, self.end = start, end
        self.distance_km, self.bearing_deg = distance_km, bearing_deg
        self._middle = start.position + end.position  # not of unit length

    @lazy
    def geomagnetic_lat_deg(self) -> FloatArray:
        """Of the midpoint."""
        return _geomagnetic_lat_deg(self._middle)

    def halves_geomagnetic_lat_deg(self) -> list[FloatArray]:
        """Of the midpoint of each half."""
        middle = self._middle / _length(self._middle)
        return [_geomagnetic_lat_deg(middle + end.position) for end in (self.start, self.end)]

    @lazy
    def midpoint_deg(self) -> tuple[FloatArray, FloatArray]:
        """Longitude and latitude."""
        return _lonlat_deg(self._middle)

    @property
    def has_southern_midpoint(self) -> bool:
        return bool((self._middle[2] < 0).any())

    def near_each_end_deg(self, along_km: float) -> list[tuple[FloatArray, FloatArray]]:
        """Longitude and latitude at a distance along the path from either end."""
        whole = 2 * np.arccos(np.minimum(_length(self._middle) / 2, 1))
        part = whole * (along_km / np.maximum(self.distance_km, max(along_km, TINY)))
        near, far = np.sin(whole - part), np.sin(part)
        start, end = self.start.position, self.end.position
        return [_lonlat_deg(near * start + far * end), _lonlat_deg(near * end + far * start)]

    def from_magnetic_east_deg(self, end: Places) -> FloatArray:
        """At one of the two ends, the angle between the path and magnetic east-west."""
        chord = self.end.position - self.start.position
        level_part = _length(chord) * _length(self._middle) / 2
        sine = np.abs(dot(end.magnetic, chord)) / (level_part * _length(end.magnetic))
        return np.degrees(np.arcsin(np.minimum(sine, 1)))
