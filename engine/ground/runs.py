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
        low = np.array([_folded(np.fmin, values) for values in vectors.T], dtype=float)
        high = np.array([_folded(np.fmax, values) for values in vectors.T], dtype=float)
        self._south = _folded(np.fmin, y)
        self._north = _folded(np.fmax, y)
        self._centres = (low + high) / 2
        self._radii = np.linalg.norm(high - low, axis=0) / 2

    def spanning(self, sorted_y: FloatArray) -> IntArray:
        """Return vertices in order, among them both ends of each edge that spans one of these."""
        if not sorted_y.size:
            return np.empty(0, dtype=int)
        runs = np.flatnonzero(~((self._north < sorted_y[0]) | (self._south > sorted_y[-1])))
        below = np.searchsorted(sorted_y, self._south[runs])
        up_to = np.searchsorted(sorted_y, self._north[runs])
        return self._vertices_of(runs[below != up_to])

    def near(self, lon_deg: float, lat_deg: float, reach_km: FloatArray | float) -> IntArray:
        """Vertices in order, among them both ends of each edge within reach.

        The reach is one, or one for each of `SECTORS` angles anticlockwise from west.
        """
        reach = np.minimum(1.01 * np.asarray(reach_km) / MEAN_RADIUS_KM + 1e-4, np.pi)
        to_east, to_north, up = horizon(lon_deg, lat_deg)
        chord = 2 * np.sin(reach / 2)
        runs = np.flatnonzero(np.abs(self._centres[2] - up[2]) - self._radii < chord.max())
        offsets = self._centres.take(runs, axis=1) - np.array(up)[:, None]
        gap = np.sqrt(dot(offsets, offsets)) - self._radii[runs]
        runs = runs[gap < chord.max()]
        gap = gap[gap < chord.max()]
        if chord.ndim:
            east, north = (dot(axis, self._centres[:, runs]) for axis in (to_east, to_north))
            share = self._radii[runs] / np.maximum(np.hypot(east, north), 1e-12)
            half = np.where(share < 1, np.arcsin(np.minimum(share, 1)) + 0.02, np.pi)
            middles = (np.arange(SECTORS) + 0.5) * (2 * np.pi / SECTORS) - np.pi
            apart = np.pi - np.abs(np.abs(np.arctan2(north, east)[:, None] - middles) - np.pi)
            is_facing = apart <= half[:, None] + np.pi / SECTORS
            runs = runs[(is_facing & (gap[:, None] < chord)).any(axis=1)]
        return self._vertices_of(runs)

    def _vertices_of(self, runs: IntArray) -> IntArray:
        is_kept = np.ones((runs.size, RUN + 1), dtype=bool)
        is_kept[:-1, RUN] = np.diff(runs) > 1
        vertices = (RUN * runs[:, None] + np.arange(RUN + 1))[is_kept]
        return vertices[vertices < self._count]


def _folded(fold: np.ufunc, values: FloatArray) -> FloatArray:
    """Return the least or the greatest value of each run, with the vertex that ends it."""
    starts = np.arange(0, len(values), RUN)
    if not starts.size:
        return values
    return fold(fold.reduceat(values, starts), values[np.minimum(starts + RUN, len(values) - 1)])
