"""What differs between shapely 2 and 1.7, which QGIS's macOS bundles ship."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np
import shapely
from shapely import validation
from shapely.geometry import LineString, Point, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import polygonize, unary_union
from shapely.prepared import prep

from ..common.arrays import BoolArray, FloatArray
from ..common.cancelling import checkpoint


def containment(area: BaseGeometry) -> Callable[[FloatArray, FloatArray], BoolArray]:
    """A function of x and y that says which points lie inside `area`."""
    if hasattr(shapely, "contains_xy"):
        shapely.prepare(area)
        return partial(shapely.contains_xy, area)
    try:
        from shapely.vectorized import contains
    except ImportError:  # it is compiled, and optional before shapely 2
        prepared = prep(area)
        return lambda x, y: np.array([prepared.contains(Point(xy)) for xy in zip(x, y)], dtype=bool)
    return partial(contains, area)


def make_valid(polygon: Polygon) -> BaseGeometry:
    return getattr(validation, "make_valid", even_odd)(polygon)


def even_odd(polygon: Polygon) -> BaseGeometry:
    """What the rings enclose an odd number of times. `buffer(0)` would drop half of a bow tie."""
    rings = [np.array(ring.coords)[:, :2] for ring in (polygon.exterior, *polygon.interiors)]
    x1, y1, x2, y2 = np.vstack([np.hstack([ring[:-1], ring[1:]]) for ring in rings]).T
    lines = unary_union([LineString(ring) for ring in rings if np.ptp(ring, axis=0).any()])
    faces = []
    for face in polygonize(list(getattr(lines, "geoms", [lines]))):
        checkpoint()
        x, y = face.representative_point().coords[0]
        cut = (y1 > y) != (y2 > y)
        crossings = x1[cut] + (y - y1[cut]) * (x2[cut] - x1[cut]) / (y2[cut] - y1[cut])
        if np.count_nonzero(crossings > x) % 2:
            faces.append(face)
    return unary_union(faces)
