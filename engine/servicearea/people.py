"""Counting inside an area: points, and the exact share of each pixel."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..common.arrays import FloatArray, IntArray, ragged_range
from ..common.cancelling import checkpoint
from ..geo.shapely_compat import containment

POINTS_AT_ONCE = 100_000
RIM_DEG = np.array([[180 - 1e-7], [90 - 1e-7]])  # a cut at 180° or a pole is no boundary


@dataclass(frozen=True)
class Places:
    lon_deg: FloatArray
    lat_deg: FloatArray
    people: FloatArray

    def total(self, area: BaseGeometry) -> float:
        """The people at the points inside an area on the globe."""
        if area.is_empty:
            return 0.0
        contains = containment(area)
        lon, lat = np.stack([self.lon_deg, self.lat_deg]).clip(-RIM_DEG, RIM_DEG)
        west, south, east, north = area.bounds
        near = np.flatnonzero((lon >= west) & (lon <= east) & (lat >= south) & (lat <= north))
        total = 0.0
        for start in range(0, len(near), POINTS_AT_ONCE):
            checkpoint()
            rows = near[start : start + POINTS_AT_ONCE]
            total += float(self.people[rows][contains(lon[rows], lat[rows])].sum())
        return total


class PixelEdges(NamedTuple):
    """Pieces of an outline, each within one pixel."""

    row: IntArray
    column: IntArray
    height: FloatArray  # signed
    offset: FloatArray  # of its middle from the pixel's left side


def pixel_edges(rings: Sequence[FloatArray], height: int, width: int) -> PixelEdges:
    """Cut closed rings, in pixels from a raster's corner, at the sides of its pixels.

    Holes must run against their shells. What lies beside the raster is moved onto its edge.
    """
    starts = np.vstack([np.empty((0, 2)), *(ring[:-1] for ring in rings)])
    ends = np.vstack([np.empty((0, 2)), *(ring[1:] for ring in rings)])
    starts, ends = _cut(starts, ends, 1, height)
    is_kept = (starts[:, 1] != ends[:, 1]) & (np.abs(starts[:, 1] + ends[:, 1] - height) < height)
    starts, ends = _cut(starts[is_kept], ends[is_kept], 0, width)
    x, y = ((starts + ends) / 2).T
    x = x.clip(0, width)
    row = y.astype(int).clip(0, height - 1)
    return PixelEdges(row, x.astype(int), ends[:, 1] - starts[:, 1], x % 1)


def covered_fractions(edges: PixelEdges, rows: slice, columns: slice) -> FloatArray:
    """The share of each pixel inside the rings. No edge may lie left of `columns`.

    By Green's theorem each piece adds its height to all that lies to its right in its row.
    """
    is_here = (edges.row >= rows.start) & (edges.row < rows.stop)
    row, column, height, offset = (values[is_here] for values in edges)
    shape = rows.stop - rows.start, columns.stop - columns.start + 2
    cell = (row - rows.start) * shape[1] + column - columns.start
    steps = np.bincount(
        np.concatenate([cell, cell + 1]),
        np.concatenate([height * (1 - offset), height * offset]),
        shape[0] * shape[1],
    )
    return np.abs(steps.reshape(shape).cumsum(axis=1)[:, :-2])


def _cut(
    starts: FloatArray, ends: FloatArray, axis: int, size: int
) -> tuple[FloatArray, FloatArray]:
    """Cut segments where a coordinate passes 0, 1 … size."""
    first, last = starts[:, axis], ends[:, axis]
    low = (np.floor(np.minimum(first, last)) + 1).clip(0, size + 1).astype(int)
    high = np.ceil(np.maximum(first, last)).clip(0, size + 1).astype(int)
    counts = (high - low).clip(0, None)
    segment = np.repeat(np.arange(len(first)), counts)
    fraction = (ragged_range(low, counts) - first[segment]) / (last - first)[segment]
    whole = np.arange(len(first))
    segment = np.concatenate([whole, segment, whole])
    fraction = np.concatenate([np.zeros(len(first)), fraction, np.ones(len(first))])
    order = np.lexsort((fraction, segment))
    segment, fraction = segment[order], fraction[order]
    points = starts[segment] + fraction[:, None] * (ends - starts)[segment]
    is_piece = segment[:-1] == segment[1:]
    return points[:-1][is_piece], points[1:][is_piece]
