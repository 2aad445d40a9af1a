"""The built-in ground: a coastline, with ice sheets, large lakes and the Baltic."""

from __future__ import annotations

import copy
from collections.abc import Hashable, Mapping, Sequence
from functools import cache

import numpy as np
from shapely.geometry import MultiPolygon, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union
from shapely.prepared import prep

from .. import RESOURCES
from ..common.arrays import FloatArray
from ..common.progress import counted, share
from ..domain.groundwave import Ground, Kind
from ..geo import geodesy, projection
from ..geo.geodesy import Bounds
from ..maps.grid import WORLD
from .groundmap import LONGEST_EDGE_KM, GroundMap, _boundaries
from .overlay import disjoint_zones, polygons_of
from .rings import rings_of

Windows = Sequence[Bounds]
Shapes = dict[Kind, list[Polygon]]

FILES = {Kind.ICE: "ice.npz", Kind.LAKE: "lakes.npz"}
BALTIC = ((13, 53.5), (13, 59), (17, 66), (31, 66), (31, 53.5))  # all sea inside it is brackish
MANY_PARTS = 100
WORLD_SHARE = 0.3  # windows that hold more of the map's area might as well hold all


class BuiltInGround(GroundMap):
    """A map of zones that are known to be disjoint, which saves the overlay."""

    def __init__(self, shapes: Shapes) -> None:
        super().__init__()
        self._kinds = [kind for kind in Kind if shapes.get(kind)]
        longest = LONGEST_EDGE_KM / projection.describe(self.crs).km_per_unit
        by_zone = {zone: shapes[kind] for zone, kind in enumerate(self._kinds, start=1)}
        self.xy, self.edge_zone = _boundaries(by_zone, longest)
        self.lon_deg, self.lat_deg = projection.to_lonlat(self.crs, *self.xy.T)
        self.vectors = geodesy.unit_vectors(self.lon_deg, self.lat_deg).astype(np.float32)

    def with_grounds(self, grounds: Mapping[Kind, Ground], background: Ground) -> GroundMap:
        """A copy that shares the boundaries."""
        other, own = copy.copy(self), [grounds[kind] for kind in self._kinds]
        keys: list[Hashable] = [None, *own]
        other.keys, other.grounds = keys, [Ground(*ground) for ground in (background, *own)]
        return other


def widened(windows: Windows | None) -> tuple[Bounds, ...]:
    """The whole world in place of much of it, so that one map serves every such job."""
    area = sum((east - west) * (north - south) for west, south, east, north in windows or ())
    return (WORLD,) if windows is None or area > WORLD_SHARE * 360 * 180 else tuple(windows)


def built_in_shapes(
    countries: Sequence[BaseGeometry], windows: Windows, kinds: Sequence[Kind]
) -> Shapes:
    """The disjoint polygons of the land, and of the other `kinds`, within the windows."""
    with share(0, 0.5):
        merged = _land(countries, windows)
    if set(kinds) == {Kind.LAND}:
        return {Kind.LAND: merged}
    land = _Boxed(merged)
    with share(0.5, 0.9):
        shapes = _cut(land, _cover(kinds, windows))
    if Kind.BALTIC in kinds:
        shapes[Kind.BALTIC] = _baltic(land, windows)
    return shapes


def by_country(
    countries: Sequence[BaseGeometry], windows: Windows, kinds: Sequence[Kind]
) -> tuple[list[BaseGeometry], dict[Kind, BaseGeometry]]:
    """The bare land of each whole country, and the other kinds that are found with them."""
    cover, bare = _cover(kinds, [WORLD]), []
    others: Shapes = {kind: [] for kind in kinds}
    for country in countries:
        shapes = _cut(_Boxed(_merged([country], [WORLD])), cover)
        bare.append(MultiPolygon(shapes.pop(Kind.LAND)))
        for kind, pieces in shapes.items():
            others[kind] += pieces
    if Kind.BALTIC in kinds and _merged([Polygon(BALTIC)], windows):
        others[Kind.BALTIC] = _baltic(_Boxed(_land(countries, windows)), windows)
    return bare, {kind: unary_union(pieces) for kind, pieces in others.items() if pieces}


class _Boxed:
    """Polygons with their bounds, which shapely 1.8 is slow to give."""

    def __init__(self, polygons: list[Polygon], boxes: FloatArray | None = None) -> None:
        self.polygons = polygons
        self.boxes = _boxes([rings_of(one)[0] for one in polygons]) if boxes is None else boxes

    def near(self, box: Bounds) -> list[Polygon]:
        return [self.polygons[index] for index in np.flatnonzero(_meet(self.boxes, box))]


def _cover(kinds: Sequence[Kind], windows: Windows) -> dict[Kind, _Boxed]:
    """What lies on the land."""
    cover = {}
    for kind in (kind for kind in kinds if kind in FILES):
        outlines, boxes = _outlines(FILES[kind])
        near = np.flatnonzero(np.any([_meet(boxes, window) for window in windows], axis=0))
        cover[kind] = _Boxed([Polygon(outlines[n][0], outlines[n][1:]) for n in near], boxes[near])
    return cover


def _cut(land: _Boxed, cover: dict[Kind, _Boxed]) -> Shapes:
    """Where the cover overhangs the coast, the coast holds."""
    shapes: Shapes = {kind: [] for kind in (Kind.LAND, *cover)}
    for whole, box in zip(counted(land.polygons), land.boxes):
        rest = whole
        for kind, pieces in cover.items():
            near = pieces.near(box)
            if not near or rest.is_empty:
                continue
            ready = prep(rest)
            met = [piece for piece in near if ready.intersects(piece)]
            if not met:
                continue
            together = MultiPolygon(met)
            if not together.is_valid:
                together = MultiPolygon(met := _merged(met, [WORLD]))
            shore: list[Polygon] = []
            for piece in met:
                (shapes[kind] if ready.contains_properly(piece) else shore).append(piece)
            if shore:
                shapes[kind] += polygons_of(rest.intersection(MultiPolygon(shore)))
            rest = rest.difference(together)
        shapes[Kind.LAND] += [whole] if rest is whole else polygons_of(rest)
    return shapes


def _baltic(land: _Boxed, windows: Windows) -> list[Polygon]:
    sea = MultiPolygon(_merged([Polygon(BALTIC)], windows))
    shores = [] if sea.is_empty else land.near(sea.bounds)
    return list(polygons_of(sea.difference(MultiPolygon(shores)) if shores else sea))


def _land(countries: Sequence[BaseGeometry], windows: Windows) -> list[Polygon]:
    """The same as `_merged`, twice as fast: islands that touch nothing need no union."""
    parts = [part for country in countries for part in polygons_of(country)]
    if len(parts) < MANY_PARTS:
        return _merged(parts, windows)
    outlines = [np.concatenate([ring[1:] for ring in rings_of(part)]) for part in parts]
    owner = np.repeat(np.arange(len(parts)), [len(outline) for outline in outlines])
    places = np.concatenate(outlines) @ [1, 1j]
    order = np.argsort(places)
    twice = np.flatnonzero(np.diff(places[order]) == 0)
    boxes = _boxes(outlines)
    is_alone = np.any(
        [((boxes[:, :2] > w[:2]) & (boxes[:, 2:] < w[2:])).all(1) for w in windows], 0
    )
    is_alone[owner[order[np.append(twice, twice + 1)]]] = False
    is_alone[is_alone] = [parts[n].is_valid for n in np.flatnonzero(is_alone)]
    is_near = np.any([_meet(boxes, window) for window in windows], axis=0)
    joined = _merged([parts[n] for n in np.flatnonzero(is_near & ~is_alone)], windows)
    alone = [parts[n] for n in np.flatnonzero(is_alone)]
    mainland = prep(MultiPolygon(joined))
    enclaves = {n for n, part in enumerate(alone) if joined and mainland.intersects(part)}
    if enclaves:
        joined = _merged([*joined, *(alone[n] for n in sorted(enclaves))], windows)
    return [*joined, *(part for n, part in enumerate(alone) if n not in enclaves)]


def _boxes(rings: Sequence[FloatArray]) -> FloatArray:
    return np.reshape([(*ring.min(axis=0), *ring.max(axis=0)) for ring in rings], (-1, 4))


def _merged(shapes: Sequence[BaseGeometry], windows: Windows) -> list[Polygon]:
    return disjoint_zones(shapes, [1] * len(shapes), windows, WORLD)[0].get(1, [])


def _meet(boxes: FloatArray, box: Bounds) -> FloatArray:
    return np.asarray(((boxes[:, :2] <= box[2:]) & (boxes[:, 2:] >= box[:2])).all(axis=1))


@cache
def _outlines(name: str) -> tuple[list[list[FloatArray]], FloatArray]:
    """The rings of each polygon, the outer one first; and the polygons' bounds."""
    with np.load(RESOURCES / "ground" / name) as file:
        lonlat = np.cumsum(file["steps"], axis=0) / 1000
        rings = iter(np.split(lonlat, np.cumsum(file["vertices"])[:-1]))
        polygons = [[next(rings) for _ in range(count)] for count in file["rings"]]
    return polygons, _boxes([own[0] for own in polygons])
