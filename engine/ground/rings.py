"""The vertices of a polygon."""

from __future__ import annotations

import struct

import numpy as np
from shapely.geometry import Polygon

from ..common.arrays import FloatArray


def rings_of(polygon: Polygon) -> list[FloatArray]:
    """Of a flat polygon, the outer ring first. Its WKB is quicker than shapely 1.8's rings."""
    data = polygon.wkb
    order, offset, rings = "<" if data[0] else ">", 9, []
    while offset < len(data):
        (count,) = struct.unpack_from(f"{order}I", data, offset)
        rings.append(np.frombuffer(data, f"{order}f8", 2 * count, offset + 4).reshape(-1, 2))
        offset += 4 + 16 * count
    return rings
