"""A footprint as a surface: the level between contours, in steps or interpolated."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..common.arrays import BoolArray, FloatArray, IntArray, ragged_range
from ..common.cancelling import checkpoint
from ..geo import projection
from ..geo.geodesy import Bounds
from .nodes import Places

MOST_CROSSINGS = 1_000_000  # tested at once
AT_ONCE = 50_000  # distances from points to edges


class Zone(NamedTuple):
    """The ground inside one contour and outside those within it.

    Edges are four rows: x and y of one end, then of the other.
    """

    level: float  # the least that is sure in it; NaN is no signal
    edges: FloatArray
    inner: Sequence[int]  # the zones that are cut out of it
    guides: Sequence[tuple[float, FloatArray]]  # levels and their edges, to interpolate between


class ContourSurface:
    """A place takes the highest level among the zones that hold it, plus `offset_db`."""

    def __init__(
        self, zones: Sequence[Zone], crs: str, *, is_smooth: bool = False, offset_db: float = 0.0
    ) -> None:
        self._zones, self.crs, self._is_smooth, self._offset_db = zones, crs, is_smooth, offset_db

    @property
    def bounds(self) -> Bounds | None:
        if not self._zones:
            return None
        corners = np.hstack([zone.edges[:2] for zone in self._zones])
        (west, south), (east, north) = corners.min(axis=1).tolist(), corners.max(axis=1).tolist()
        return west, south, east, north

    def at(self, places: Places) -> FloatArray:
        x, y = map(np.ravel, projection.from_lonlat(self.crs, places.lon_deg, places.lat_deg))
        is_geographic = projection.describe(self.crs).is_geographic
        if is_geographic:
            x = (x + 180) % 360 - 180
        order = np.argsort(y, kind="stable")
        x, y, values = x[order], y[order], np.full(order.size, np.nan)
        held = [_held_by(zone.edges, x, y, is_geographic) for zone in self._zones]
        for zone, inside in zip(self._zones, held):
            own = inside
            if inside.size and zone.inner:
                own = inside[~np.isin(inside, np.concatenate([held[i] for i in zone.inner]))]
            level: FloatArray | float = zone.level
            if own.size and self._is_smooth and len(zone.guides) > 1:
                level = _between(zone.guides, x[own], y[own], is_geographic)
            values[order[own]] = np.fmax(values[order[own]], level)
        return values.reshape(places.shape) + self._offset_db


def _held_by(
    edges: FloatArray, x: FloatArray, rising_y: FloatArray, is_geographic: bool
) -> IntArray:
    """The points inside a polygon."""
    (west, south), (east, north) = edges[:2].min(axis=1), edges[:2].max(axis=1)
    first, last = np.searchsorted(rising_y, south), np.searchsorted(rising_y, north, side="right")
    found = [np.zeros(0, dtype=int)]
    for turn in (-360, 0, 360) if is_geographic else (0,):
        near = first + np.flatnonzero(
            (x[first:last] >= west - turn) & (x[first:last] <= east - turn)
        )
        if near.size:
            found.append(near[_is_inside(x[near] + turn, rising_y[near], edges)])
    return np.concatenate(found)


def _is_inside(x: FloatArray, rising_y: FloatArray, edges: FloatArray) -> BoolArray:
    """By the number of edges to the east of each point."""
    x1, y1, x2, y2 = edges
    starts = np.searchsorted(rising_y, np.minimum(y1, y2))
    counts = np.searchsorted(rising_y, np.maximum(y1, y2)) - starts
    crossings = np.zeros(x.size, dtype=int)
    used = np.flatnonzero(counts)
    batch = np.cumsum(counts[used]) // MOST_CROSSINGS
    for some in np.split(used, np.flatnonzero(np.diff(batch)) + 1):
        checkpoint()
        point, edge = ragged_range(starts[some], counts[some]), np.repeat(some, counts[some])
        along = (rising_y[point] - y1[edge]) / (y2[edge] - y1[edge])
        is_east = x1[edge] + along * (x2[edge] - x1[edge]) > x[point]
        crossings += np.bincount(point[is_east], minlength=x.size)
    return crossings % 2 == 1


def _between(
    guides: Sequence[tuple[float, FloatArray]], x: FloatArray, y: FloatArray, is_geographic: bool
) -> FloatArray:
    """Each level counts by the inverse of its distance: between two, that is a straight line."""
    total, weights = np.zeros((2, x.size))
    for level, edges in guides:
        weight = 1 / np.maximum(_distance(edges, x, y, is_geographic), 1e-12)
        total += level * weight
        weights += weight
    return total / weights


def _distance(edges: FloatArray, x: FloatArray, y: FloatArray, is_geographic: bool) -> FloatArray:
    """To the nearest edge. Degrees of longitude count as long as they are at each point."""
    shrink = np.cos(np.radians(y)) if is_geographic else 1.0
    if is_geographic:
        x = x - 360 * np.rint((x - (edges[0].min() + edges[0].max()) / 2) / 360)
    least = np.full(x.size, np.inf)
    for some in np.array_split(edges, -(-edges.shape[1] * x.size // AT_ONCE), axis=1):
        checkpoint()
        x1, y1, x2, y2 = some[:, :, None]
        dx, dy, along_x, along_y = (x - x1) * shrink, y - y1, (x2 - x1) * shrink, y2 - y1
        share = ((dx * along_x + dy * along_y) / (along_x**2 + along_y**2 + 1e-30)).clip(0, 1)
        squares = (dx - share * along_x) ** 2 + (dy - share * along_y) ** 2
        least = np.minimum(least, squares.min(axis=0, initial=np.inf))
    return np.sqrt(least)
