"""Coarse cells over a whole map, in which a job decides what its tiles must compute."""

from __future__ import annotations

import math

import numpy as np

from ..common.arrays import BoolArray, FloatArray, IntArray
from ..geo import geodesy
from ..maps.grid import Grid
from ..maps.tile import Tile, Window

MOST_CELLS = 16_000
MOST_VALUES = 12_000_000  # cells times the terms that are held for each


class Lattice:
    """Square cells of `step_px` pixels. Its nodes are their corners, which lie between pixels.

    Arrays of nodes, of cells and of pixels have rows and columns as their last two axes.
    """

    def __init__(self, grid: Grid, terms: int) -> None:
        cells = max(min(MOST_CELLS, MOST_VALUES / terms), 1)
        self.step_px = step = max(math.ceil(math.sqrt(grid.width * grid.height / cells)), 2)
        self.shape = rows, columns = -(-grid.height // step), -(-grid.width // step)
        size = step * grid.pixel_size
        coarse = Grid(
            grid.crs, grid.west - size / 2, grid.north + size / 2, size, columns + 1, rows + 1
        )
        self.nodes = Tile(coarse, 0, 0, rows + 1, columns + 1)  # as the pixels of a coarser map
        self.lon_deg, self.lat_deg = coarse.lonlat(
            np.arange(rows + 1)[:, None], np.arange(columns + 1)
        )
        self.vectors = np.moveaxis(geodesy.unit_vectors(self.lon_deg, self.lat_deg), -1, 0).copy()
        first, second, third, fourth = corners(self.vectors)
        pairs = (first, second), (third, fourth), (first, third), (second, fourth)
        sides = np.max([np.linalg.norm(a - b, axis=0) for a, b in pairs], axis=0)
        self.side_km: FloatArray = sides * geodesy.MEAN_RADIUS_KM  # NaN where the Earth ends
        self.is_broken: BoolArray = np.isnan(sides)

    def under(self, tile: Tile) -> Window:
        """The cells that hold a tile's pixels."""
        rows, columns = self._cells_of(tile)
        return slice(rows[0], rows[-1] + 1), slice(columns[0], columns[-1] + 1)

    def window_of(self, is_chosen: BoolArray, tile: Tile) -> Window | None:
        """The least window of a tile that holds the chosen cells."""
        under = self.under(tile)
        rows, columns = (np.flatnonzero(is_chosen[under].any(axis=axis)) for axis in (1, 0))
        if not rows.size:
            return None
        down, across = (
            slice(
                max(int(span.start + found[0]) * self.step_px - start, 0),
                min(int(span.start + found[-1] + 1) * self.step_px - start, size),
            )
            for span, found, start, size in zip(
                under, (rows, columns), (tile.row, tile.column), tile.shape
            )
        )
        return down, across

    def spread(self, of_cells: FloatArray, tile: Tile, window: Window) -> FloatArray:
        """For each pixel, the value of its cell."""
        rows, columns = self._cells_of(tile)
        return of_cells.take(rows[window[0]], axis=-2).take(columns[window[1]], axis=-1)

    def blend(self, at_corners: FloatArray, tile: Tile, window: Window) -> FloatArray:
        """Bilinear within each cell, from the values that it has at its four `corners`."""
        down, across = (
            (((start + np.arange(size)[part]) % self.step_px + 0.5) / self.step_px).astype("f4")
            for start, size, part in zip((tile.row, tile.column), tile.shape, window)
        )
        rows, columns = self._cells_of(tile)
        near = at_corners.take(rows[window[0]], axis=-2)
        left, right = (near[:2] + down[:, None] * (near[2:] - near[:2])).take(
            columns[window[1]], axis=-1
        )
        return left + across * (right - left)

    def _cells_of(self, tile: Tile) -> tuple[IntArray, IntArray]:
        rows, columns = tile.row + np.arange(tile.height), tile.column + np.arange(tile.width)
        return rows // self.step_px, columns // self.step_px


def corners(of_nodes: FloatArray) -> list[FloatArray]:
    """By cell: the upper left, upper right, lower left and lower right."""
    sides = slice(None, -1), slice(1, None)
    return [of_nodes[..., rows, columns] for rows in sides for columns in sides]


def over_corners(fold: np.ufunc, of_nodes: FloatArray) -> FloatArray:
    """The least or greatest of each cell's corners."""
    pairs = fold(of_nodes[..., :-1, :], of_nodes[..., 1:, :])
    return fold(pairs[..., :-1], pairs[..., 1:])
