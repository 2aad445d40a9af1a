"""The rim of polygons on the globe, for drawing: of countries, it is the coast."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from shapely.geometry import MultiLineString
from shapely.geometry.base import BaseGeometry

from ..ground.coastline import FULL_DEG
from ..ground.overlay import polygons_of
from .globe import rings_of


def coasts(countries: Iterable[BaseGeometry]) -> MultiLineString:
    """The edges that only one country has, less those where the world was cut open."""
    rings = [ring for land in countries for part in polygons_of(land) for ring in rings_of(part)]
    if not rings:
        return MultiLineString()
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
    return MultiLineString([xy[start : stop + 1] for start, stop in runs])
