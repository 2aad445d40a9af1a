"""A lattice of cells round the Earth, in square tiles."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..geo.geodesy import Bounds
from ..geo.projection import WGS84
from ..maps.grid import Grid

TILE_CELLS = 1200  # along each side
ON_AN_EDGE = 1e-6  # of a cell

Place = tuple[int, int]  # of a tile: its row and column, from 0


class Lattice(NamedTuple):
    """Rows and columns count from its north-west corner. Columns go on round the Earth."""

    west_deg: float
    north_deg: float
    cells_per_deg: int

    def grid(self, window: Bounds) -> Grid:
        """Return those of its own cells that cover a window, which may run past 180°."""
        west, south, east, north = window
        top, left = (math.floor(n + ON_AN_EDGE) for n in self._position(west, north))
        bottom, right = (math.ceil(n - ON_AN_EDGE) for n in self._position(east, south))
        top = max(top, 0)
        bottom = min(bottom, 180 * self.cells_per_deg)
        size_deg = 1 / self.cells_per_deg
        corner = self.west_deg + left * size_deg, self.north_deg - top * size_deg
        width = min(max(right - left, 1), 360 * self.cells_per_deg)
        return Grid(WGS84, *corner, size_deg, width, max(bottom - top, 1))

    def corner_of(self, grid: Grid) -> tuple[int, int]:
        """Return the row and column of the first cell of a grid that it has made."""
        top, left = self._position(grid.west, grid.north)
        return round(top), round(left)

    def places_in(self, grid: Grid) -> list[Place]:
        """Return the tiles that hold a grid's cells. Their columns may lie past 180°."""
        top, left = self.corner_of(grid)
        rows, columns = tiles_along(top, grid.height), tiles_along(left, grid.width)
        return [(row, column) for row in rows for column in columns]

    def wrapped(self, place: Place) -> Place:
        """Return the place by which a tile is named."""
        row, column = place
        return row, column % (360 * self.cells_per_deg // TILE_CELLS)

    def bounds_of(self, place: Place) -> Bounds:
        side_deg = TILE_CELLS / self.cells_per_deg
        west, north = self.west_deg + place[1] * side_deg, self.north_deg - place[0] * side_deg
        return west, north - side_deg, west + side_deg, north

    def _position(self, lon_deg: float, lat_deg: float) -> tuple[float, float]:
        down_deg, across_deg = self.north_deg - lat_deg, lon_deg - self.west_deg
        return down_deg * self.cells_per_deg, across_deg * self.cells_per_deg


def tiles_along(first: int, count: int) -> range:
    """Return the tiles in which so many rows or columns lie."""
    return range(first // TILE_CELLS, (first + count - 1) // TILE_CELLS + 1)
