"""An index of the ground's vertices, so that work near one place need not go through them all."""

from __future__ import annotations

import numpy as np

from ..common.arrays import FloatArray, IntArray, dot
from ..geo.geodesy import MEAN_RADIUS_KM
from .plane import horizon

RUN = 32  # edges
SECTORS = 72  # of a reach that depends on the angle


class Runs:
    """Run n holds the edges from vertex `RUN`·n on. Each has a ball, and a span in y."""

    def __init__(self, vectors: FloatArray, y: FloatArray) -> None:
        self._count = len(y)
        starts = np.arange(0, len(y), RUN)
        last = np.minimum(starts + RUN, len(y) - 1)
        values = np.column_stack([vectors, y])
        low, high = (
            fold(fold.reduceat(values, starts), values[last]).T if starts.size else values.T
            for fold in (np.fmin, np.fmax)
        )
        self._south, self._north = low[3], high[3]
        self._centres = np.ascontiguousarray((low[:3] + high[:3]) / 2)
        self._radii = np.linalg.norm(high[:3] - low[:3], axis=0) / 2

    def spanning(self, sorted_y: FloatArray) -> IntArray:
        """The first vertices of edges, among them all that span one of these."""
        below, up_to = (np.searchsorted(sorted_y, side) for side in (self._south, self._north))
        edges = _members(np.flatnonzero(below != up_to))
        return edges[edges < self._count - 1]

    def near(self, lon_deg: float, lat_deg: float, reach_km: FloatArray | float) -> IntArray:
        """Vertices in order, among them both ends of each edge within reach.

        The reach is one, or one for each of `SECTORS` angles anticlockwise from west.
        """
        reach = np.minimum(1.01 * np.asarray(reach_km) / MEAN_RADIUS_KM + 1e-4, np.pi)
        to_east, to_north, up = horizon(lon_deg, lat_deg)
        gap = np.linalg.norm(self._centres - np.array(up)[:, None], axis=0) - self._radii
        chord = 2 * np.sin(reach / 2)
        runs = np.flatnonzero(gap < chord.max())
        if chord.ndim:
            east, north = (dot(axis, self._centres[:, runs]) for axis in (to_east, to_north))
            share = self._radii[runs] / np.maximum(np.hypot(east, north), 1e-12)
            half = np.where(share < 1, np.arcsin(np.minimum(share, 1)) + 0.02, np.pi)
            middles = (np.arange(SECTORS) + 0.5) * (2 * np.pi / SECTORS) - np.pi
            apart = np.pi - np.abs(np.abs(np.arctan2(north, east)[:, None] - middles) - np.pi)
            is_facing = apart <= half[:, None] + np.pi / SECTORS
            runs = runs[(is_facing & (gap[runs, None] < chord)).any(axis=1)]
        is_kept = np.ones((runs.size, RUN + 1), dtype=bool)
        is_kept[:-1, RUN] = np.diff(runs) > 1
        vertices = (RUN * runs[:, None] + np.arange(RUN + 1))[is_kept]
        return vertices[vertices < self._count]


def _members(runs: IntArray) -> IntArray:
    return (RUN * runs[:, None] + np.arange(RUN)).ravel()
