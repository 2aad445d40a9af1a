"""Many stretches of geodesics at once, as lines to draw."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from numpy.polynomial import chebyshev
from numpy.typing import ArrayLike

from ..common.arrays import FloatArray
from ..common.cancelling import checkpoint
from . import geodesy

STEP_KM, MOST_STEPS = 20, 120  # as in `geodesy.geodesic_line`
NODES = 13  # true points of a longer line; those between are within a millimetre to 10 000 km
LINE, LINES = 2, 5  # WKB's types
POLYGON, POLYGONS = 3, 6


def lines_wkb(
    lon_deg: ArrayLike,
    lat_deg: ArrayLike,
    bearing_deg: ArrayLike,
    start_km: ArrayLike,
    end_km: ArrayLike,
) -> list[bytes]:
    """The `geodesy.geodesic_line` of each row, as the WKB of a MultiLineString."""
    rows = np.column_stack(np.broadcast_arrays(lon_deg, lat_deg, bearing_deg, start_km, end_km))
    steps = np.clip((rows[:, 4] - rows[:, 3]) / STEP_KM, 1, MOST_STEPS).astype(int)
    lines = [b""] * len(rows)
    for count in np.unique(steps).tolist():
        checkpoint()
        alike = np.flatnonzero(steps == count)
        points = _vertices(rows[alike], count + 1)
        is_torn = np.abs(np.diff(points[..., 0])).max(axis=1) > 180
        for row, line, torn in zip(alike.tolist(), points, is_torn.tolist()):
            parts = geodesy.split_at_antimeridian(*line.T) if torn else [line]
            lines[row] = multiline_wkb(parts)
    return lines


def multiline_wkb(parts: Sequence[FloatArray]) -> bytes:
    """Return the WKB of a MultiLineString. Each part has a row of x and y for each vertex."""
    return struct.pack("<BII", 1, LINES, len(parts)) + b"".join(
        struct.pack("<BII", 1, LINE, len(part)) + part.astype("<f8").tobytes() for part in parts
    )


def polygons_wkb(polygons: Sequence[Sequence[FloatArray]]) -> bytes:
    """Return the WKB of a MultiPolygon. Each polygon is its closed rings, the shell first."""
    parts = [struct.pack("<BII", 1, POLYGONS, len(polygons))]
    for rings in polygons:
        parts.append(struct.pack("<BII", 1, POLYGON, len(rings)))
        parts += [struct.pack("<I", len(ring)) + ring.astype("<f8").tobytes() for ring in rings]
    return b"".join(parts)


def _vertices(rows: FloatArray, count: int) -> FloatArray:
    """By line and vertex: longitude and latitude."""
    lon_deg, lat_deg, bearing_deg, start_km, end_km = rows.T[..., None]
    along = np.linspace(-1, 1, count) if count <= NODES else chebyshev.chebpts2(NODES)
    along_km = start_km + (along + 1) / 2 * (end_km - start_km)
    true = np.stack(geodesy.forward(lon_deg, lat_deg, bearing_deg, along_km), axis=-1)
    if count <= NODES:
        return true
    vectors = geodesy.unit_vectors(true[..., 0], true[..., 1])
    x, y, z = np.moveaxis(_weights(count) @ vectors, -1, 0)
    points = np.degrees(np.stack([np.arctan2(y, x), np.arctan2(z, np.sqrt(x * x + y * y))], -1))
    points[:, [0, -1]] = true[:, [0, -1]]
    is_meridian = np.ptp(true[..., 0], axis=1) == 0  # rounding must not tear one along 180°
    points[is_meridian, :, 0] = true[is_meridian, :1, 0]
    return points


@lru_cache(maxsize=MOST_STEPS)
def _weights(count: int) -> FloatArray:
    return chebyshev.chebvander(np.linspace(-1, 1, count), NODES - 1) @ _to_coefficients()


@lru_cache(maxsize=1)
def _to_coefficients() -> FloatArray:
    return np.linalg.inv(chebyshev.chebvander(chebyshev.chebpts2(NODES), NODES - 1))
