"""The built-in ground shared out among countries, whose own outlines follow a coarser coast."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Union

import numpy as np
from shapely.geometry import MultiPolygon, Polygon, box
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union
from shapely.prepared import PreparedGeometry, prep

from ..common.cancelling import checkpoint
from ..domain.groundwave import Kind
from ..geo.geodesy import Bounds
from .blocks import blocks_in, bounds_of, read_blocks
from .builtin import joined
from .overlay import disjoint_zones, polygons_of
from .rings import boxes_of, meet, rings_of

SHORE_DEG = 1.0  # land that lies farther than this from every country belongs to none

Owner = Union[int, Kind]  # a country's index; or the kind of what is not the land of a country


def by_country(
    countries: Sequence[BaseGeometry], windows: Sequence[Bounds], kinds: Sequence[Kind]
) -> dict[Owner, BaseGeometry]:
    """Return the whole land of each country that has some within the windows, and the rest by kind.

    Land that lies outside the countries' outlines goes to the nearest. The rest is what lies in
    the same blocks.
    """
    atlas = _Atlas(countries)
    pieces = {block: list(atlas.shared(block, kinds)) for block in blocks_in(windows)}
    frames = [prep(box(*window)) for window in windows]
    chosen = {
        owner
        for block in pieces.values()
        for owner, piece in block
        if isinstance(owner, int) and any(frame.intersects(piece) for frame in frames)
    }
    for block in atlas.blocks_of(chosen):
        if block not in pieces:
            pieces[block] = list(atlas.shared(block, kinds))
    found: dict[Owner, list[Polygon]] = defaultdict(list)
    for block in sorted(pieces):
        for owner, piece in pieces[block]:
            found[owner].append(piece)
    owners: list[Owner] = [*sorted(chosen), *(kind for kind in kinds if kind in found)]
    return {owner: MultiPolygon(joined(found[owner])) for owner in owners}


class _Atlas:
    """The polygons of the countries, with their bounds."""

    def __init__(self, countries: Sequence[BaseGeometry]) -> None:
        parts = [(row, part) for row, one in enumerate(countries) for part in polygons_of(one)]
        self._rows = [row for row, _ in parts]
        self._parts = [part for _, part in parts]
        self._boxes = boxes_of([rings_of(part)[0] for part in self._parts])

    def blocks_of(self, rows: set[int]) -> tuple[int, ...]:
        """Return the blocks that may hold land of some countries."""
        blocks = set()
        for row, part, bounds in zip(self._rows, self._parts, self._boxes):
            if row in rows:
                outline = prep(part)
                near = blocks_in([_widened(bounds)])
                blocks |= {n for n in near if outline.intersects(box(*_widened(bounds_of(n))))}
        return tuple(sorted(blocks))

    def shared(self, block: int, kinds: Sequence[Kind]) -> Iterator[tuple[Owner, Polygon]]:
        """Give the polygons of a block, with the land cut along the borders."""
        outlines = read_blocks([block])
        outlines = outlines.only(outlines.is_of(kinds))
        near = self._near(block) if outlines.is_of([Kind.LAND]).any() else {}
        for kind, (shell, *holes) in outlines.polygons():
            checkpoint()
            polygon = Polygon(shell, holes)
            if kind is Kind.LAND and near:
                yield from _cut(polygon, near)
            else:
                yield kind, polygon

    def _near(self, block: int) -> dict[int, PreparedGeometry]:
        """Return what each country has in and around a block."""
        window = _widened(bounds_of(block))
        met = np.flatnonzero(meet(self._boxes, window))
        parts = [self._parts[index] for index in met]
        rows = [self._rows[index] for index in met]
        near = {}
        for row in dict.fromkeys(rows):
            own = [part for part, other in zip(parts, rows) if other == row]
            if clipped := disjoint_zones(own, [row] * len(own), [window], None)[0].get(row):
                near[row] = prep(MultiPolygon(clipped))
        return near


def _cut(land: Polygon, countries: dict[int, PreparedGeometry]) -> Iterator[tuple[Owner, Polygon]]:
    """Give the pieces of a polygon of land, each with its country."""
    met = [row for row, country in countries.items() if country.intersects(land)]
    if len(met) < 2:
        yield (met[0] if met else _nearest(land, countries)), land
        return
    rest: BaseGeometry = land
    shares: dict[Owner, list[Polygon]] = defaultdict(list)
    for row in met:
        shares[row] += polygons_of(rest.intersection(countries[row].context))
        rest = MultiPolygon(list(polygons_of(rest.difference(countries[row].context))))
    neighbours = {row: countries[row] for row in met}
    for piece in polygons_of(rest):
        shares[_nearest(piece, neighbours)].append(piece)
    for owner, pieces in shares.items():
        yield from ((owner, piece) for piece in polygons_of(unary_union(pieces)))


def _nearest(land: Polygon, countries: dict[int, PreparedGeometry]) -> Owner:
    place = land.representative_point()
    distance_deg, row = min((one.context.distance(place), row) for row, one in countries.items())
    return row if distance_deg <= SHORE_DEG else Kind.LAND


def _widened(bounds: Sequence[float]) -> Bounds:
    west, south, east, north = bounds
    return west - SHORE_DEG, south - SHORE_DEG, east + SHORE_DEG, north + SHORE_DEG
