"""An estimate of the land's conductivity from sediment, temperature and farmland."""

from __future__ import annotations

import itertools
import math
from collections import defaultdict
from functools import cache
from typing import NamedTuple

import numpy as np
from shapely import wkb
from shapely.geometry import MultiPolygon, Polygon, box
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union
from shapely.prepared import prep

from .. import RESOURCES
from ..common.arrays import IntArray
from ..common.cancelling import checkpoint
from ..common.progress import Progress, tracked, unreported
from ..domain.groundwave import Ground, Kind
from ..geo.geodesy import Bounds
from ..geo.projection import WGS84
from .blocks import BLOCK_DEG
from .builtin import built_in_polygons
from .groundmap import GroundMap
from .overlay import polygons_of
from .patches import GroundGrid, patches_of
from .rings import boxes_of, meet, rings_of

CELL_DEG = 0.25
NO_VALUE = -128
PERMITTIVITY = 15.0  # as in the FCC's curves, to whose map the estimate was fitted
DOUBT_FACTOR = 2.9  # it held nine paths in ten in North America
FILLED_CELLS = 2  # a cell without a value takes that of a neighbour so near
UNESTIMATED = Ground(0.003, PERMITTIVITY)  # islets that the map of land cover does not see


class Patch(NamedTuple):
    """Neighbouring cells of one conductivity, cut to the land."""

    shape: BaseGeometry
    ground: Ground


class EstimatedGround(GroundMap):
    """The map of a layer that holds the estimate, and so has the built-in coast."""


def land_near(lon_deg: float, lat_deg: float) -> Ground:
    """Return the estimated land at or near a place."""
    conductivity_s_m = estimate_at(lon_deg, lat_deg)
    return UNESTIMATED if conductivity_s_m is None else Ground(conductivity_s_m, PERMITTIVITY)


def estimate_at(lon_deg: float, lat_deg: float) -> float | None:
    """Return the conductivity in S/m of the land at or near a place; None in the open sea."""
    tenths = _tenths()
    row = min(int((90 - lat_deg) / CELL_DEG), len(tenths) - 1)
    value = int(tenths[row, math.floor((lon_deg + 180) / CELL_DEG) % tenths.shape[1]])
    return None if value == NO_VALUE else _conductivity_s_m(value)


def estimated_land(window: Bounds, progress: Progress = unreported) -> list[Patch]:
    """Return the patches within a window that does not cross 180°, less lakes and ice."""
    cells = [(wkb.loads(shape), ground) for shape, ground in patches_of(_grid(window))]
    boxes = boxes_of([rings_of(shape)[0] for shape, _ in cells])
    pieces: dict[int, list[Polygon]] = defaultdict(list)
    for part in tracked(_in_blocks(window), progress):
        land = MultiPolygon(built_in_polygons(part, [Kind.LAND])[Kind.LAND])
        frame, ashore = box(*part), prep(land)
        for index in () if land.is_empty else np.flatnonzero(meet(boxes, part)).tolist():
            checkpoint()
            for piece in polygons_of(cells[index][0].intersection(frame)):
                is_inland = ashore.contains(piece)
                pieces[index] += [piece] if is_inland else polygons_of(piece.intersection(land))
    return [Patch(unary_union(own), cells[n][1]) for n, own in sorted(pieces.items()) if own]


def _conductivity_s_m(tenths: int) -> float:
    return float(f"{10 ** (tenths / 10 - 3):.3g}")


@cache
def _tenths() -> IntArray:
    """Return ten times the logarithm of each cell's mS/m, from the north-west."""
    with np.load(RESOURCES / "ground" / "conductivity.npz") as file:
        tenths: IntArray = file["tenths"]
    for _ in range(FILLED_CELLS):
        padded = np.pad(np.pad(tenths, ((0, 0), (1, 1)), "wrap"), ((1, 1), (0, 0)), "edge")
        for near in padded[1:-1, :-2], padded[1:-1, 2:], padded[:-2, 1:-1], padded[2:, 1:-1]:
            tenths = np.where(tenths == NO_VALUE, near, tenths)
    return tenths


def _grid(window: Bounds) -> GroundGrid:
    west, south, east, north = window
    left, top = math.floor((west + 180) / CELL_DEG), math.floor((90 - north) / CELL_DEG)
    right, bottom = math.ceil((east + 180) / CELL_DEG), math.ceil((90 - south) / CELL_DEG)
    tenths = _tenths()[top:bottom, left:right]
    values = np.unique(tenths)
    grounds = [
        UNESTIMATED if value == NO_VALUE else Ground(_conductivity_s_m(value), PERMITTIVITY)
        for value in values.tolist()
    ]
    transform = (left * CELL_DEG - 180, CELL_DEG, 0, 90 - top * CELL_DEG, 0, -CELL_DEG)
    return GroundGrid(np.searchsorted(values, tenths) + 1, grounds, transform, WGS84)


def _in_blocks(window: Bounds) -> list[Bounds]:
    """Return a window cut along the blocks of the coast, in which its polygons are small."""

    def spans(low: float, high: float) -> list[tuple[float, float]]:
        inner = range(math.floor(low / BLOCK_DEG) + 1, math.ceil(high / BLOCK_DEG))
        edges = [low, *(BLOCK_DEG * number for number in inner), high]
        return list(zip(edges, edges[1:]))

    west, south, east, north = window
    both = itertools.product(spans(west, east), spans(south, north))
    return [(left, bottom, right, top) for (left, right), (bottom, top) in both]
