"""Splitting geodesics into sections of one ground each."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import ArrayLike
from shapely.geometry import LineString
from shapely.geometry.base import BaseGeometry

from .. import geodesy, projection
from ..arrays import FloatArray, IntArray
from ..cancelling import checkpoint
from .groundmap import GroundMap

STEP_KM = 2.0
TOLERANCE_KM = 5e-5  # of the line from the geodesic
MOST_HALVINGS = 22  # what still strays after these is a tear in the CRS, such as 180°
SHORTEST_KM = 1e-7
CHUNK_VERTICES = 128


@dataclass(frozen=True)
class Sections:
    """A path from a transmitter: where each section ends, and its zone of the `GroundMap`."""

    bearing_deg: float
    ends_km: FloatArray
    zones: IntArray

    @property
    def distance_km(self) -> float:
        return float(self.ends_km[-1])

    @property
    def starts_km(self) -> FloatArray:
        return np.append(0.0, self.ends_km[:-1])

    def up_to(self, distance_km: float) -> Sections:
        count = int(np.searchsorted(self.ends_km[:-1], distance_km))
        ends_km = np.append(self.ends_km[:count], distance_km)
        return Sections(self.bearing_deg, ends_km, self.zones[: count + 1])


class PathSplitter:
    """Cuts geodesics where they meet the boundaries of a ground map. For one thread at a time."""

    def __init__(self, ground: GroundMap) -> None:
        self._ground = ground
        self._tolerance = TOLERANCE_KM / projection.describe(ground.crs).km_per_unit
        # Short stretches of boundary, so that a path is intersected only with those near it.
        ring_ends = np.flatnonzero(ground.edge_zone == 0)
        chunks = [
            ground.xy[first : min(first + CHUNK_VERTICES, last) + 1]
            for start, last in zip(np.append(0, ring_ends + 1), ring_ends)
            for first in range(start, last, CHUNK_VERTICES)
        ]
        self._low = np.reshape([chunk.min(axis=0) for chunk in chunks], (-1, 2))
        self._high = np.reshape([chunk.max(axis=0) for chunk in chunks], (-1, 2))
        self._chunk = cache(lambda index: LineString(chunks[index]))

    def split(
        self, lon_deg: float, lat_deg: float, to_lon_deg: ArrayLike, to_lat_deg: ArrayLike
    ) -> list[Sections]:
        """The path from one point to each of several."""
        distances, bearings = geodesy.inverse(
            lon_deg, lat_deg, *np.atleast_1d(to_lon_deg, to_lat_deg)
        )
        ends = [self._cuts_km(lon_deg, lat_deg, *path) for path in zip(bearings, distances)]
        counts = [len(ends_km) for ends_km in ends]
        # Not the middle: a path drawn between round numbers can touch a vertex there.
        inside_km = np.concatenate([e - 0.47 * np.diff(e, prepend=0) for e in ends])
        inside = geodesy.forward(lon_deg, lat_deg, np.repeat(bearings, counts), inside_km)
        every_zone = np.split(self._ground.zone_at(*inside), np.cumsum(counts)[:-1])
        paths = []
        for bearing, ends_km, zones in zip(bearings.tolist(), ends, every_zone):
            is_last = np.append(zones[:-1] != zones[1:], True)
            paths.append(Sections(bearing, ends_km[is_last], zones[is_last]))
        return paths

    def _cuts_km(self, lon: float, lat: float, bearing: float, distance_km: float) -> FloatArray:
        """Where the ground may change, ending with the whole distance."""
        checkpoint()
        if not self._low.size:
            return np.array([distance_km])
        along_km, xy, torn = self._line(lon, lat, bearing, distance_km)
        points = [point for piece in np.split(xy, torn + 1) for point in self._crossings(piece)]
        crossings = projection.to_lonlat(self._ground.crs, *np.reshape(points, (-1, 2)).T)
        is_tear = np.isfinite(xy[torn]).all(axis=1) | np.isfinite(xy[torn + 1]).all(axis=1)
        cuts = np.sort(np.append(geodesy.inverse(lon, lat, *crossings)[0], along_km[torn[is_tear]]))
        is_apart = (np.diff(cuts, prepend=0) > SHORTEST_KM) & (cuts < distance_km - SHORTEST_KM)
        return np.append(cuts[is_apart], distance_km)

    def _line(
        self, lon: float, lat: float, bearing: float, distance_km: float
    ) -> tuple[FloatArray, FloatArray, IntArray]:
        """The geodesic in the ground's CRS: distances, points, and the segments that are torn."""

        def located(along_km: FloatArray) -> FloatArray:
            lonlat = geodesy.forward(lon, lat, bearing, along_km)
            return np.column_stack(projection.from_lonlat(self._ground.crs, *lonlat))

        along_km = np.linspace(0, distance_km, int(distance_km / STEP_KM) + 2)
        xy, doubtful = located(along_km), np.arange(along_km.size - 1)
        for _ in range(MOST_HALVINGS):
            middle_km = (along_km[doubtful] + along_km[doubtful + 1]) / 2
            middle, chord = located(middle_km), xy[doubtful + 1] - xy[doubtful]
            offset = middle - xy[doubtful] - chord / 2
            across = np.abs(offset[:, 0] * chord[:, 1] - offset[:, 1] * chord[:, 0])
            length = np.hypot(*chord.T)
            strays = (across > self._tolerance * length) | (
                np.hypot(*offset.T) > length / 4 + 1e-12
            )
            doubtful = doubtful[strays]
            if not doubtful.size:
                break
            along_km = np.insert(along_km, doubtful + 1, middle_km[strays])
            xy = np.insert(xy, doubtful + 1, middle[strays], axis=0)
            doubtful = ((doubtful + np.arange(doubtful.size))[:, None] + [0, 1]).ravel()
        off_the_map = np.flatnonzero(np.isnan(xy[:-1, 0] + xy[1:, 0]))
        return along_km, xy, np.union1d(doubtful, off_the_map)

    def _crossings(self, xy: FloatArray) -> Iterator[tuple[float, float]]:
        if len(xy) < 2:
            return
        near = self._chunks_near(xy, np.arange(len(self._low)))
        for first in range(0, len(xy) - 1, CHUNK_VERTICES // 2):
            piece = xy[first : first + CHUNK_VERTICES // 2 + 1]
            chunks = self._chunks_near(piece, near)
            if chunks.size:
                line = LineString(piece)
                for chunk in chunks.tolist():
                    yield from _points_of(line.intersection(self._chunk(chunk)))

    def _chunks_near(self, xy: FloatArray, among: IntArray) -> IntArray:
        meets = (self._low[among] <= xy.max(axis=0)) & (self._high[among] >= xy.min(axis=0))
        return among[meets.all(axis=1)]


def _points_of(geometry: BaseGeometry) -> Iterator[tuple[float, float]]:
    """An intersection may be points, lines (along a boundary) or a collection of both."""
    if not geometry.is_empty:
        for part in getattr(geometry, "geoms", [geometry]):
            yield from part.coords
