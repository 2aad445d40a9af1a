"""The vertices of a polygon."""

from __future__ import annotations

import struct
from collections.abc import Sequence

import numpy as np
from shapely.geometry import Polygon

from ..common.arrays import BoolArray, FloatArray
from ..geo.geodesy import Bounds


def rings_of(polygon: Polygon) -> list[FloatArray]:
    """Of a flat polygon, the outer ring first. Its WKB is quicker than shapely 1.8's rings."""
    data = polygon.wkb
    order, offset, rings = "<" if data[0] else ">", 9, []
    while offset < len(data):
        (count,) = struct.unpack_from(f"{order}I", data, offset)
        rings.append(np.frombuffer(data, f"{order}f8", 2 * count, offset + 4).reshape(-1, 2))
        offset += 4 + 16 * count
    return rings


def boxes_of(rings: Sequence[FloatArray]) -> FloatArray:
    """Return a row of bounds for each ring."""
    return np.reshape([(*ring.min(axis=0), *ring.max(axis=0)) for ring in rings], (-1, 4))


def meet(boxes: FloatArray, window: Bounds) -> BoolArray:
    """Tell which rows of bounds meet a window."""
    return np.asarray(((boxes[:, :2] <= window[2:]) & (boxes[:, 2:] >= window[:2])).all(axis=1))
