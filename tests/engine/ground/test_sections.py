"""Paths cut by the tree of edges, against the same paths cut one by one with shapely."""

from collections.abc import Iterator
from functools import cache

import numpy as np
import pytest
from shapely.geometry import LineString, MultiPolygon, Polygon, box
from shapely.geometry.base import BaseGeometry

from radioreach.engine.common.arrays import FloatArray, IntArray
from radioreach.engine.domain.groundwave import LAND, Ground
from radioreach.engine.geo import geodesy, projection
from radioreach.engine.ground.groundmap import GroundMap
from radioreach.engine.ground.plane import earth_centred_km, in_plane
from radioreach.engine.ground.sections import PathSplitter, Sections

DRY, WET = Ground(0.0003, 7), Ground(0.01, 30)
STEP_KM, TOLERANCE_KM, SHORTEST_KM = 2.0, 2e-6, 1e-6
MOST_HALVINGS, CHUNK_VERTICES = 22, 128


class ShapelySplitter:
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

    def split(self, lon_deg, lat_deg, to_lon_deg, to_lat_deg):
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


def assert_alike(ground, starts, ends):
    paths = PathSplitter(ground).split(*np.transpose(starts), *np.transpose(ends))
    for path, start, end in zip(paths, starts, ends):
        (expected,) = ShapelySplitter(ground).split(*start, *end)
        assert path.zones.tolist() == expected.zones.tolist(), (start, end)
        assert path.ends_km == pytest.approx(expected.ends_km, abs=1e-4)
    return sum(len(path.zones) - 1 for path in paths)


@pytest.mark.parametrize(
    ("crs", "place"),
    [
        ("EPSG:4326", (20, 50)),
        ("EPSG:4326", (180, -17)),
        ("EPSG:3031", (0, -89.9)),
        ("EPSG:2065", (15, 50)),  # mirrored
    ],
)
def test_any_pairs_over_overlapping_grounds(crs, place):
    random, unit = np.random.default_rng(368), projection.describe(crs).km_per_unit
    centre = np.ravel(projection.from_lonlat(crs, *place))
    shapes = [Polygon(centre + random.normal(0, 60, (5, 2)) / unit) for _ in range(6)]
    ground = GroundMap(shapes, [LAND, DRY, WET] * 2, crs=crs)
    points = geodesy.forward(*place, random.uniform(0, 360, 24), random.uniform(0, 120, 24))
    assert assert_alike(ground, *np.transpose(points).reshape(2, -1, 2)) > 20


def test_paths_round_the_world():
    shapes = [box(-180, -90, 180, -60), box(10, -20, 60, 70), MultiPolygon([box(170, 0, 180, 40)])]
    starts = [(0, 0), (-100, -50), (150, 20), (30, 10), (5, 5)]
    ends = [(80, 40), (80, -40), (-150, 25), (-149, -11), (5, 5)]
    assert assert_alike(GroundMap(shapes, [LAND, DRY, WET]), starts, ends) >= 7


def test_paths_between_round_numbers():
    """From a vertex, to an edge, through corners, and along the equator, which is a boundary."""
    ground = GroundMap([box(1, 0, 2, 1), box(2, -1, 3, 0), box(2, 0, 4, 2)], [LAND, DRY, WET])
    starts = [(0, 0), (5, 0), (2, 0), (0, 0.5), (1, 0.5), (1.5, 3), (2, 1)]
    ends = [(5, 0), (0, 0), (3, 3), (1, 0.5), (5, 0.5), (1.5, 0), (0, -1)]
    assert assert_alike(ground, starts, ends) >= 8


def test_a_path_along_a_meridian_boundary_is_on_its_east_both_ways():
    ground = GroundMap([box(9, 40, 10, 41), box(10, 40, 11, 41)], [LAND, DRY])
    there, back = PathSplitter(ground).split(10, [39, 42], 10, [42, 39])
    assert there.zones.tolist() == back.zones.tolist() == [0, 2, 0]


@pytest.mark.parametrize(("km", "metres"), [(1, 1e-4), (1000, 0.1), (2000, 1.3)])
@pytest.mark.parametrize("lat_deg", [0, 35, -60, 90])
def test_the_quick_plane_is_that_of_the_geodesics(km, metres, lat_deg):
    bearing_deg = np.arange(0.0, 360, 7)
    points = earth_centred_km(*geodesy.forward(170, lat_deg, bearing_deg, km))
    expected = km * np.exp(1j * np.radians(90 - bearing_deg))
    assert in_plane(170, lat_deg, points) == pytest.approx(expected, abs=metres / 1e3)
