"""A rectangle of pixels, and fast ways to evaluate functions of position on it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.polynomial import chebyshev

from ..common.arrays import BoolArray, FloatArray, matmul_here
from ..common.lazy import lazy
from ..geo import geodesy, projection
from .grid import Grid

Window = tuple[slice, slice]  # rows and columns within a tile
PointFunction = Callable[[FloatArray, FloatArray], FloatArray]

NODES = 8  # Chebyshev nodes along each side of a patch
CHECKS = np.array([-1.0, -0.38, 0.38, 1.0])  # where the interpolation errs most
EXACT_BELOW_PX = 1100
CELL_PX = 16


@dataclass(frozen=True)
class Tile:
    grid: Grid
    row: int
    column: int
    height: int
    width: int
    every_pixel: bool = False  # then a job may neither skip nor interpolate a result

    @property
    def shape(self) -> tuple[int, int]:
        return self.height, self.width

    @lazy
    def lonlat(self) -> tuple[FloatArray, FloatArray]:
        """Longitude and latitude of every pixel centre; NaN off the Earth."""
        if self.grid.crs == projection.WGS84:
            return self._exact_lonlat
        lon, lat = self.sample(lambda *lonlat: np.stack(lonlat), tolerance=1e-7)
        return lon, lat

    @lazy
    def directions(self) -> FloatArray:
        """The unit vector of every pixel centre, with x, y and z on the first axis."""
        return geodesy.unit_vectors(*self.lonlat, axis=0)

    def sample(
        self, function: PointFunction, *, tolerance: float, window: Window | None = None
    ) -> FloatArray:
        """Evaluate a costly function of longitude and latitude at the pixel centres.

        `function` maps arrays of one shape to k stacked arrays of that shape, and NaN to NaN.
        It is interpolated where that agrees with it within `tolerance`; elsewhere the tile is
        quartered, down to evaluating each pixel. The result has the shape (k, rows, columns).
        """
        rows, columns = window or (slice(0, self.height), slice(0, self.width))
        if self.height * self.width < EXACT_BELOW_PX or min(self.shape) < NODES:
            lon, lat = self._exact_lonlat
            return function(lon[rows, columns], lat[rows, columns])
        values = function(*self._patch_lonlat)
        at_nodes = values[:, : NODES**2].reshape(-1, NODES, NODES)
        check = _weights(0)
        error = (check @ at_nodes @ check.T).reshape(len(values), -1) - values[:, NODES**2 :]
        if (np.abs(error) <= tolerance).all():
            down, across = _weights(self.height)[rows], _weights(self.width)[columns]
            return np.stack([matmul_here(down @ patch, across.T) for patch in at_nodes])
        result = np.empty((len(values), rows.stop - rows.start, columns.stop - columns.start))
        for quarter in self._quarters:
            top, left = quarter.row - self.row, quarter.column - self.column
            r0, r1 = max(rows.start, top), min(rows.stop, top + quarter.height)
            c0, c1 = max(columns.start, left), min(columns.stop, left + quarter.width)
            if r0 < r1 and c0 < c1:
                inner = slice(r0 - top, r1 - top), slice(c0 - left, c1 - left)
                result[
                    :, r0 - rows.start : r1 - rows.start, c0 - columns.start : c1 - columns.start
                ] = quarter.sample(function, tolerance=tolerance, window=inner)
        return result

    def windows_within(
        self, lon_deg: FloatArray, lat_deg: FloatArray, radius_km: FloatArray
    ) -> Iterator[tuple[int, Window]]:
        """For each disc that may touch the tile: its index, and a window that holds its pixels."""
        centres, cell_reach = self._cells
        reach = radius_km * (1.01 / geodesy.MEAN_RADIUS_KM) + cell_reach
        least_cosine = np.where(reach < np.pi, np.cos(reach), -2)
        for index, site in enumerate(geodesy.unit_vectors(lon_deg, lat_deg)):
            is_near: BoolArray = ~(centres @ site < least_cosine[index])  # NaN may be near
            rows = np.flatnonzero(is_near.any(axis=1))
            if rows.size:
                columns = np.flatnonzero(is_near.any(axis=0))
                yield index, (_pixels_of(rows, self.height), _pixels_of(columns, self.width))

    @lazy
    def _cells(self) -> tuple[FloatArray, float]:
        """Unit vectors of the centres of small cells, and the widest angle out to a corner."""
        rows, columns = (
            start - 0.5 + np.arange(2 * -(-size // CELL_PX) + 1) * CELL_PX / 2
            for start, size in ((self.row, self.height), (self.column, self.width))
        )
        points = geodesy.unit_vectors(*self.grid.lonlat(rows[:, None], columns))
        centres, corners = points[1::2, 1::2], points[::2, ::2]
        sides = (slice(None, -1), slice(1, None))
        chord = np.max(
            [np.linalg.norm(corners[r, c] - centres, axis=-1) for r in sides for c in sides], axis=0
        )
        centres[np.isnan(chord)] = np.nan
        return centres, 1.6 * float(np.nan_to_num(chord).max())

    @lazy
    def _exact_lonlat(self) -> tuple[FloatArray, FloatArray]:
        rows = self.row + np.arange(self.height)
        return self.grid.lonlat(rows[:, None], self.column + np.arange(self.width))

    @lazy
    def _patch_lonlat(self) -> tuple[FloatArray, FloatArray]:
        """The interpolation nodes, then the check points."""
        nodes = chebyshev.chebpts1(NODES)
        down = np.concatenate([np.repeat(nodes, NODES), np.repeat(CHECKS, CHECKS.size)])
        across = np.concatenate([np.tile(nodes, NODES), np.tile(CHECKS, CHECKS.size)])
        return self.grid.lonlat(
            self.row + (down + 1) / 2 * (self.height - 1),
            self.column + (across + 1) / 2 * (self.width - 1),
        )

    @lazy
    def _quarters(self) -> list[Tile]:
        top, left = self.height // 2, self.width // 2
        return [
            Tile(self.grid, self.row + row, self.column + column, height, width)
            for row, height in ((0, top), (top, self.height - top))
            for column, width in ((0, left), (left, self.width - left))
        ]


def tiles_of(grid: Grid, side_px: int, *, every_pixel: bool = False) -> Iterator[Tile]:
    for row in range(0, grid.height, side_px):
        for column in range(0, grid.width, side_px):
            height, width = min(side_px, grid.height - row), min(side_px, grid.width - column)
            yield Tile(grid, row, column, height, width, every_pixel)


def _pixels_of(cells: FloatArray, size: int) -> slice:
    return slice(int(cells[0]) * CELL_PX, min((int(cells[-1]) + 1) * CELL_PX, size))


@lru_cache(maxsize=256)
def _weights(pixels: int) -> FloatArray:
    """The matrix from values at the nodes to `pixels` even steps, or for 0 to the check points."""
    targets = np.linspace(-1, 1, pixels) if pixels else CHECKS
    basis = chebyshev.chebvander(chebyshev.chebpts1(NODES), NODES - 1)
    return chebyshev.chebvander(targets, NODES - 1) @ np.linalg.inv(basis)
