"""The built-in ground: GSHHG's coast, with ice sheets, large lakes and the Baltic."""

from __future__ import annotations

import copy
from collections.abc import Hashable, Mapping, Sequence
from functools import lru_cache

import numpy as np
from shapely.geometry import Polygon, box
from shapely.ops import unary_union

from ..common.arrays import FloatArray, IntArray
from ..common.cancelling import checkpoint
from ..domain.groundwave import Ground, Kind
from ..geo import geodesy, projection
from ..geo.geodesy import Bounds
from .blocks import BLOCK_DEG, KINDS, blocks_in, read_blocks
from .groundmap import LONGEST_EDGE_KM, GroundMap, boundaries_of, shortened
from .overlay import polygons_of
from .rings import boxes_of, meet, rings_of

ASHORE = (Kind.LAND, Kind.ICE, Kind.LAKE)  # all that lies within the coast
LAND_ZONE = 1
LONGEST_STORED_EDGE_KM = 10.0  # it strays from the geodesic by 1.2 m, on a coast rounded to 100 m


class BuiltInGround(GroundMap):
    """A map of zones that are known to be disjoint, which saves the overlay.

    `kinds` run by zone from 1, and `xy` and `edge_zone` are as in `GroundMap`, of any length.
    """

    land: Ground  # that of the land, also where none is within reach

    def __init__(
        self, kinds: Sequence[Kind], xy: FloatArray, edge_zone: IntArray, *, longest_km: float
    ) -> None:
        super().__init__()
        self._kinds = kinds
        longest = longest_km / projection.describe(self.crs).km_per_unit
        self.xy, self.edge_zone = shortened(xy, edge_zone, longest)
        self.lon_deg = geodesy.wrap_deg(self.xy[:, 0])
        self.lat_deg = self.xy[:, 1]
        self.vectors = self.directions.T.astype(np.float32, order="C")

    def with_grounds(self, grounds: Mapping[Kind, Ground], background: Ground) -> BuiltInGround:
        """Return a copy that shares the boundaries."""
        other = copy.copy(self)
        own = [grounds[kind] for kind in self._kinds]
        keys: list[Hashable] = [None, *own]
        other.keys = keys
        other.grounds = [Ground(*ground) for ground in (background, *own)]
        other.land = grounds[Kind.LAND]
        return other


def plain_ground(land: list[Polygon]) -> BuiltInGround:
    """Return the map of some disjoint polygons of land."""
    kinds = [Kind.LAND] if land else []
    return BuiltInGround(kinds, *boundaries_of({LAND_ZONE: land}), longest_km=LONGEST_EDGE_KM)


@lru_cache(maxsize=2)
def stored_ground(blocks: tuple[int, ...], kinds: tuple[Kind, ...]) -> BuiltInGround:
    """Return the map of some kinds of ground in some blocks. It is kept for the next run."""
    outlines = read_blocks(blocks)
    outlines = outlines.only(outlines.is_of(kinds))
    present = np.unique(outlines.kinds)
    zones = (np.searchsorted(present, outlines.kinds) + 1).astype(np.int16)
    found = [KINDS[index] for index in present]
    return BuiltInGround(found, *outlines.edges(zones), longest_km=LONGEST_STORED_EDGE_KM)


def built_in_polygons(window: Bounds, kinds: Sequence[Kind] = ASHORE) -> dict[Kind, list[Polygon]]:
    """Return the land, ice and lakes within a window, as valid polygons that do not overlap.

    The window is west, south, east and north in degrees. It may run past 180°, and the polygons
    then do too. Every kind that was asked for has a list, which may be empty.
    """
    west, south, east, north = window
    frame = box(*window)
    pieces: dict[Kind, list[Polygon]] = {kind: [] for kind in kinds}
    for turn in geodesy.turns(west, east):
        shift = np.array([360 * turn, 0])
        own = west - 360 * turn, south, east - 360 * turn, north
        outlines = read_blocks(blocks_in([own]))
        outlines = outlines.only(outlines.is_of(kinds) & meet(outlines.boxes, own))
        for kind, rings in outlines.polygons():
            checkpoint()
            shell, *holes = (ring + shift for ring in rings)
            polygon = Polygon(shell, holes)
            is_inside = (shell >= (west, south)).all() and (shell <= (east, north)).all()
            pieces[kind] += [polygon] if is_inside else polygons_of(polygon.intersection(frame))
    return {kind: joined(polygons) for kind, polygons in pieces.items()}


def joined(pieces: Sequence[Polygon]) -> list[Polygon]:
    """Return whole polygons, from pieces that meet only on the sides of blocks."""
    checkpoint()
    is_cut = (boxes_of([rings_of(piece)[0] for piece in pieces]) % BLOCK_DEG == 0).any(axis=1)
    cut = [pieces[index] for index in np.flatnonzero(is_cut)]
    whole = [pieces[index] for index in np.flatnonzero(~is_cut)]
    return [*polygons_of(unary_union(cut)), *whole]
