"""The ITU's maps: read block by block as they are needed, and interpolated as P.1144 says."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .. import RESOURCES
from ..common.arrays import BoolArray, FloatArray, IntArray
from ..common.cancelling import checkpoint
from ..domain import LATITUDE_DEG, LONGITUDE_DEG
from ..geo import geodesy, projection
from ..maps import geotiff
from ..maps.tile import Tile

FOLDER = RESOURCES / "earthspace"
BLOCK_PX = 256


class Lattice(NamedTuple):
    """Where a map's nodes lie."""

    north_deg: float
    west_deg: float
    step_deg: float
    shape: tuple[int, int]


class Places:
    """Points on the Earth, and the precision in which to compute there.

    A row of longitudes with a column of latitudes is a mesh, on which interpolation separates
    into two cheap passes.
    """

    def __init__(self, lon_deg: ArrayLike, lat_deg: ArrayLike, dtype: type = float) -> None:
        LONGITUDE_DEG.check(lon_deg)
        LATITUDE_DEG.check(lat_deg)
        lon, lat = geodesy.wrap_deg(np.atleast_1d(lon_deg)), np.atleast_1d(lat_deg).astype(float)
        self.is_mesh = lon.ndim == lat.ndim == 2 and lon.shape[0] == lat.shape[1] == 1
        self.shape = np.broadcast(lon, lat).shape
        self.lon_deg, self.lat_deg = (lon, lat) if self.is_mesh else np.broadcast_arrays(lon, lat)
        self.dtype = dtype
        self._stencils: dict[tuple[Lattice, bool], Stencil] = {}

    @classmethod
    def of_tile(cls, tile: Tile, dtype: type = np.float32) -> tuple[Places, BoolArray]:
        """The pixel centres, and which of them are on the Earth; the others stand at (0, 0)."""
        grid = tile.grid
        if grid.crs == projection.WGS84:
            columns, rows = tile.column + np.arange(tile.width), tile.row + np.arange(tile.height)
            lon = geodesy.wrap_deg(grid.west + (columns[None, :] + 0.5) * grid.pixel_size)
            _, lat = grid.lonlat(rows[:, None], 0)
        else:
            lon, lat = tile.lonlat
        places = cls(np.nan_to_num(lon), np.nan_to_num(lat).clip(-90, 90), dtype)
        return places, np.isfinite(lat)

    def cast(self, values: ArrayLike) -> FloatArray:
        return np.asarray(values, dtype=self.dtype)

    def stencil(self, lattice: Lattice, is_cubic: bool = False) -> Stencil:
        if (lattice, is_cubic) not in self._stencils:
            self._stencils[lattice, is_cubic] = Stencil(self, lattice, is_cubic)
        return self._stencils[lattice, is_cubic]


class Stencil:
    """The 2 × 2 or 4 × 4 nodes round each place: the first row and column, and their weights."""

    def __init__(self, places: Places, lattice: Lattice, is_cubic: bool) -> None:
        self._places = places
        east_deg = places.lon_deg - lattice.west_deg
        row = (lattice.north_deg - places.lat_deg) / lattice.step_deg
        column = np.where(east_deg < 0, east_deg + 360, east_deg) / lattice.step_deg
        self.rows, self._down = self._axis(row, lattice.shape[0], is_cubic)
        self.columns, self._across = self._axis(column, lattice.shape[1], is_cubic)
        self.size = len(self._down)
        if places.is_mesh:
            self._used_rows = np.unique(self.rows + np.arange(self.size))
            self._first = np.searchsorted(self._used_rows, self.rows[:, 0])
        else:
            self._first = self.rows * lattice.shape[1] + self.columns

    def _axis(
        self, position: FloatArray, count: int, is_cubic: bool
    ) -> tuple[IntArray, list[FloatArray]]:
        before = np.minimum(position.astype(np.intp), count - 2)
        t = self._places.cast(position - before)
        s = 1 - t
        if not is_cubic:
            return before, [s, t]
        inner = [1 + d * d * (1.5 * d - 2.5) for d in (t, s)]
        return before - 1, [-0.5 * t * s * s, *inner, -0.5 * s * t * t]

    def interpolate(self, nodes: FloatArray) -> FloatArray:
        offsets = range(self.size)
        if self._places.is_mesh:
            across = _weighted((self._columns_of(nodes, j) for j in offsets), self._across)
            return _weighted((across[self._first + i] for i in offsets), self._down)
        lines = (_weighted((self._at(i, j, nodes) for j in offsets), self._across) for i in offsets)
        return _weighted(lines, self._down)

    def corners(self) -> Iterator[tuple[FloatArray, Callable[[FloatArray], FloatArray]]]:
        """For each node round the places: its weight, and a function that reads a map there."""
        for i, down in enumerate(self._down):
            for j, across in enumerate(self._across):
                yield down * across, lambda nodes, i=i, j=j: self._at(i, j, nodes)  # type: ignore[misc]

    def _at(self, i: int, j: int, nodes: FloatArray) -> FloatArray:
        if self._places.is_mesh:
            return self._columns_of(nodes, j)[self._first + i]
        return self._places.cast(nodes.ravel()[i * nodes.shape[1] + j :].take(self._first))

    def _columns_of(self, nodes: FloatArray, offset: int) -> FloatArray:
        columns = self.columns[0] + offset
        west = columns.min()
        window = nodes[self._used_rows, west : columns.max() + 1]
        return self._places.cast(window.take(columns - west, axis=1))


def _weighted(terms: Iterator[FloatArray], weights: list[FloatArray]) -> FloatArray:
    """The weighted sum, made in the terms' own memory."""
    total = next(terms)
    total *= weights[0]
    for term, weight in zip(terms, weights[1:]):
        term *= weight
        total += term
    return total


class NodeMap:
    """One band of a shipped map. What has been read of it is kept for later runs."""

    def __init__(self, name: str, band: int) -> None:
        self._path, self._band = FOLDER / f"{name}.tif", band
        info = geotiff.read_info(self._path)
        west, step, _, north, _, _ = info.transform
        shape = info.height, info.width
        self.lattice = Lattice(round(north - step / 2, 9), round(west + step / 2, 9), step, shape)
        # Memory that is never written costs nothing. Whole metres are exact in single precision.
        self._nodes = np.zeros(shape, dtype=np.float32 if info.bands[0].unit == "m" else float)
        self._is_read = np.zeros([-(-side // BLOCK_PX) for side in shape], dtype=bool)
        self._lock = threading.Lock()

    def at(self, places: Places, *, is_cubic: bool = False) -> FloatArray:
        stencil = places.stencil(self.lattice, is_cubic)
        if not self._is_read.all():
            is_needed = np.zeros_like(self._is_read)
            for i in (0, stencil.size - 1):
                for j in (0, stencil.size - 1):
                    rows, columns = (stencil.rows + i), (stencil.columns + j)
                    rows, columns = rows // BLOCK_PX, columns // BLOCK_PX
                    if places.is_mesh:
                        rows, columns = np.ix_(np.unique(rows), np.unique(columns))
                    is_needed[rows, columns] = True
            self._read(is_needed)
        return stencil.interpolate(self._nodes)

    def whole(self) -> FloatArray:
        self._read(np.ones_like(self._is_read))
        return self._nodes

    @property
    def share_read(self) -> float:
        return float(self._is_read.mean())

    def _read(self, is_needed: BoolArray) -> None:
        with self._lock:
            is_missing = is_needed & ~self._is_read
            if self._is_read.size <= 2 and is_missing.any():  # a small map is one strip
                self._nodes[:], self._is_read[:] = geotiff.read_band(self._path, self._band), True
                return
            for row in np.flatnonzero(is_missing.any(axis=1)).tolist():
                ends = np.flatnonzero(np.diff(is_missing[row], prepend=False, append=False))
                for first, last in ends.reshape(-1, 2).tolist():
                    checkpoint()
                    height, width = self.lattice.shape
                    window = (
                        slice(row * BLOCK_PX, min((row + 1) * BLOCK_PX, height)),
                        slice(first * BLOCK_PX, min(last * BLOCK_PX, width)),
                    )
                    self._nodes[window] = geotiff.read_band(self._path, self._band, window)
                    self._is_read[row, first:last] = True


@cache
def node_map(name: str, band: int = 1) -> NodeMap:
    return NodeMap(name, band)
