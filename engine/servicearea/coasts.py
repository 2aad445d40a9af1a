"""The rim of polygons on the globe, for drawing: of countries, it is the coast."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np
from shapely.geometry import MultiLineString
from shapely.geometry.base import BaseGeometry

from ..common.arrays import FloatArray
from ..domain.groundwave import Kind
from ..geo.geodesy import Bounds
from ..ground.blocks import blocks_in, read_blocks
from ..ground.coastline import FULL_DEG
from ..ground.overlay import polygons_of
from .globe import rings_of


def built_in_land(windows: Iterable[Bounds], least_deg: float = 0) -> list[list[FloatArray]]:
    """Return the rings of each piece of built-in land or ice in the blocks that meet some windows.

    Islands and lakes that are no wider than `least_deg` are left out.
    """
    outlines = read_blocks(blocks_in(windows))
    outlines = outlines.only(outlines.is_of([Kind.LAND, Kind.ICE]))
    if least_deg:
        width_deg = (outlines.boxes[:, 2:] - outlines.boxes[:, :2]).max(axis=1)
        outlines = outlines.only(width_deg > least_deg)
    return [rings for _, rings in outlines.polygons()]


def coasts(countries: Iterable[BaseGeometry]) -> MultiLineString:
    """The edges that only one country has, less those where the world was cut open."""
    rings = [ring for land in countries for part in polygons_of(land) for ring in rings_of(part)]
    return MultiLineString(rim(rings))


def rim(rings: Sequence[FloatArray]) -> list[FloatArray]:
    """Return the lines of the edges that only one ring has, less those at 180° or a pole."""
    if not rings:
        return []
    xy = np.vstack(rings)
    points = xy[:, 0] + 1j * xy[:, 1]
    # Twice an edge's middle: the same in both of its directions.
    middles = points[:-1] + points[1:]
    joins = np.cumsum([len(ring) for ring in rings])[:-1] - 1  # from one ring to the next
    middles[joins] = np.inf
    _, edge, uses = np.unique(middles, return_inverse=True, return_counts=True)
    is_cut = np.abs(xy) >= FULL_DEG
    is_coast = (uses[edge] == 1) & ~(is_cut[:-1] & is_cut[1:]).any(axis=1)
    is_coast[joins] = False
    runs = np.flatnonzero(np.diff(is_coast, prepend=False, append=False)).reshape(-1, 2)
    return [xy[start : stop + 1] for start, stop in runs]
