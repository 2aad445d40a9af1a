"""Downloaded tiles, joined into one map."""

from __future__ import annotations

import itertools
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..common.arrays import FloatArray, IntArray
from ..maps.geotiff import read_band, read_info
from ..maps.runner import TileJob, TileResult
from ..maps.tile import Tile
from .lattice import TILE_CELLS, Place, tiles_along
from .products import Product

JOINED_AT_ONCE_PX = 1024  # a download is packed in large blocks, so it is read in few pieces


@dataclass(frozen=True)
class Mosaic(TileJob):
    """The map `key` on a grid of the product's lattice. A tile without a file is sea, and 0."""

    key: str
    product: Product
    files: Mapping[Place, str]

    @property
    def tile_px(self) -> int:
        return JOINED_AT_ONCE_PX

    def __call__(self, tile: Tile) -> TileResult:
        lattice = self.product.lattice
        top, left = lattice.corner_of(tile.grid)
        rows = top + tile.row + np.arange(tile.height)
        columns = left + tile.column + np.arange(tile.width)
        values = np.zeros(tile.shape, dtype=np.float32)
        along = tiles_along(int(rows[0]), tile.height), tiles_along(int(columns[0]), tile.width)
        for row, column in itertools.product(*along):
            place = lattice.wrapped((row, column))
            if place in self.files:
                down, across = rows // TILE_CELLS == row, columns // TILE_CELLS == column
                own = rows[down] % TILE_CELLS, columns[across] % TILE_CELLS
                values[np.ix_(down, across)] = self._cells(place, *own)
        return TileResult({self.key: values[None]})

    def _cells(self, place: Place, rows: IntArray, columns: IntArray) -> FloatArray:
        """Return some cells of a tile, counted from its corner."""
        lattice, path = self.product.lattice, self.files[place]
        info = read_info(path)
        own_west, _, _, own_north = lattice.bounds_of(place)
        west, width_deg, _, north, _, height_deg = info.transform
        down = (own_north - (rows + 0.5) / lattice.cells_per_deg - north) / height_deg - 0.5
        across = (own_west + (columns + 0.5) / lattice.cells_per_deg - west) / width_deg - 0.5
        values = read_band(path)
        if self.product.is_counts:
            padded = np.pad(values, 1, constant_values=np.nan)  # beyond a cropped tile
            nearest = (np.rint(position).astype(int) + 1 for position in (down, across))
            return padded.take(next(nearest), 0, mode="clip").take(next(nearest), 1, mode="clip")
        # Towards the poles a tile of heights has fewer columns than the lattice.
        values = values.take(np.rint(down).astype(int), 0, mode="clip")
        across = np.round(across, 4).clip(0, info.width - 1)
        before, after = (values[:, end(across).astype(int)] for end in (np.floor, np.ceil))
        heights: FloatArray = before + (after - before) * (across % 1)
        return heights
