"""The user's own maps: rasters, and the ITU's P.840-9 text files."""

from __future__ import annotations

import copy
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..common.arrays import BoolArray, FloatArray, IntArray
from ..common.cancelling import checkpoint
from ..common.errors import InputError
from ..common.i18n import tr
from ..domain import Range
from ..domain.earthspace import CLOUD_KG_M2
from ..geo import projection
from ..maps import geotiff
from ..maps.grid import Grid
from .climate import PERCENTAGES
from .nodes import Lattice, Places, node_map

BLOCK_PX = 1024
MOST_HELD_CELLS = 25_000_000
P840_9 = Lattice(90, -180, 0.25, (721, 1441))


def in_crs(places: Places, crs: str, west: float) -> tuple[FloatArray, FloatArray]:
    """Flat coordinates; a longitude is taken within the 360° that start at `west`."""
    x, y = (axis.ravel() for axis in projection.from_lonlat(crs, places.lon_deg, places.lat_deg))
    return west + (x - west) % 360 if projection.describe(crs).is_geographic else x, y


class RasterSurface:
    """A band of any raster, bilinear between pixel centres. It is read block by block."""

    def __init__(
        self,
        path: str,
        allowed: Range,
        *,
        band: int = 1,
        crs: str = "",
        nodata: Sequence[tuple[float, float]] = (),  # ranges, besides the file's own value
    ) -> None:
        self._path, self._band, self._allowed, self._nodata = path, band, allowed, nodata
        self._info = info = geotiff.read_info(path)
        self._crs = crs or info.crs
        if not self._crs:
            raise InputError(
                tr("The raster “{path}” has no CRS. Assign one in its properties.").format(
                    path=path
                )
            )
        self._held: tuple[int, int, FloatArray] | None = None

    def at(self, places: Places) -> FloatArray:
        row, column, is_inside = self.pixels(places)
        values = np.full(row.shape, np.nan)
        inside = np.flatnonzero(is_inside)
        row = (row[inside] - 0.5).clip(0, self._info.height - 1)
        column = (column[inside] - 0.5).clip(0, self._info.width - 1)
        block = row.astype(int) // BLOCK_PX * self._info.width + column.astype(int) // BLOCK_PX
        order = np.argsort(block, kind="stable")
        for some in np.split(order, np.flatnonzero(np.diff(block[order])) + 1):
            checkpoint()
            if some.size:
                values[inside[some]] = self._interpolated(row[some], column[some])
        return values.reshape(places.shape)

    def held_for(self, grid: Grid, *, is_whole: bool = False) -> RasterSurface:
        """A copy that carries the pixels under a map, for a computer that lacks the file."""
        row, column, _ = self.pixels(Places(*grid.sample_lonlat(256)))
        ends = []
        for position, size in ((row, self._info.height), (column, self._info.width)):
            position = position[np.isfinite(position)].clip(0, size)
            low, high = (position.min(), position.max()) if position.size else (0, 0)
            margin = size if is_whole else 2 + (high - low) / 50
            ends.append(slice(int(max(low - margin, 0)), int(min(high + margin, size))))
        rows, columns = ends
        if (rows.stop - rows.start) * (columns.stop - columns.start) > MOST_HELD_CELLS:
            raise InputError(
                tr(
                    "More than {most} pixels of “{path}” would go to the cluster. Resample it, or "
                    "run on this computer."
                ).format(most=f"{MOST_HELD_CELLS:,}", path=self._path)
            )
        held = copy.copy(self)
        held._held = rows.start, columns.start, self._read(rows, columns)
        return held

    @property
    def shape(self) -> tuple[int, int]:
        return self._info.height, self._info.width

    @property
    def columns_round_earth(self) -> float:
        """After how many its longitudes repeat; 0 if it is projected."""
        is_geographic = projection.describe(self._crs).is_geographic
        return 360 / abs(self._info.transform[1] or 360) * is_geographic

    def window(self, top: int, left: int, side: int) -> FloatArray:
        """A square of pixels. Beyond the raster's edges, the last pixel is repeated."""
        rows, columns = (
            np.arange(start, start + side).clip(0, size - 1)
            for start, size in zip((top, left), self.shape)
        )
        if self._held:
            top, left, cells = self._held
        else:
            top, left = int(rows[0]), int(columns[0])
            cells = self._read(slice(top, int(rows[-1]) + 1), slice(left, int(columns[-1]) + 1))
        cells = cells[np.ix_(rows - top, columns - left)]
        self._check(cells[~np.isnan(cells)])
        return cells

    def _read(self, rows: slice, columns: slice) -> FloatArray:
        cells = geotiff.read_band(self._path, self._band, (rows, columns))
        for low, high in self._nodata:
            cells[(cells >= low) & (cells <= high)] = np.nan
        return cells

    def pixels(self, places: Places) -> tuple[FloatArray, FloatArray, BoolArray]:
        """Flat rows and columns from the raster's corner, and which lie on it."""
        info = self._info
        x0, x_per_column, x_per_row, y0, y_per_column, y_per_row = info.transform
        west = x0 + min(x_per_column * info.width, 0) + min(x_per_row * info.height, 0)
        x, y = in_crs(places, self._crs, west)
        area = x_per_column * y_per_row - x_per_row * y_per_column
        column = ((x - x0) * y_per_row - (y - y0) * x_per_row) / area
        row = ((y - y0) * x_per_column - (x - x0) * y_per_column) / area
        return (
            row,
            column,
            (row >= 0) & (row <= info.height) & (column >= 0) & (column <= info.width),
        )

    def _interpolated(self, row: FloatArray, column: FloatArray) -> FloatArray:
        """Beside nodata the other pixels share its weight; inside it there is no value."""
        i, j = row.astype(int), column.astype(int)
        if self._held:
            top, left, cells = self._held
        else:
            top, left = int(i.min()), int(j.min())
            bottom = min(int(i.max()) + 2, self._info.height)
            right = min(int(j.max()) + 2, self._info.width)
            cells = self._read(slice(top, bottom), slice(left, right))

        def cell(rows: IntArray, columns: IntArray) -> FloatArray:
            height, width = cells.shape
            return cells[(rows - top).clip(0, height - 1), (columns - left).clip(0, width - 1)]

        total, weights = np.zeros((2, row.size))
        for rows, down in ((i, i + 1 - row), (i + 1, row - i)):
            for columns, across in ((j, j + 1 - column), (j + 1, column - j)):
                values = cell(rows, columns)
                is_valid = ~np.isnan(values)
                self._check(values[is_valid])
                total += np.where(is_valid, values, 0) * down * across
                weights += is_valid * down * across
        nearest = cell((row + 0.5).astype(int), (column + 0.5).astype(int))
        return total / np.where(np.isnan(nearest), np.nan, weights)

    def _check(self, values: FloatArray) -> None:
        try:
            self._allowed.check(values)
        except InputError as error:
            raise InputError(
                tr("In the raster “{path}”: {problem} Check its unit and its nodata value.").format(
                    path=self._path, problem=error
                )
            ) from None


class NodeSurface(NamedTuple):
    lattice: Lattice
    nodes: FloatArray

    def at(self, places: Places) -> FloatArray:
        return places.stencil(self.lattice).interpolate(self.nodes)


def cloud_bands(path: str) -> list[int]:
    """The band of a raster for each of PERCENTAGES: as the descriptions say, or else in order."""
    names = [band.description for band in geotiff.read_info(path).bands]
    found = [re.fullmatch(r"\s*(\d+(?:\.\d+)?)\s*%?\s*", name) for name in names]
    named = [float(match[1]) for match in found if match]
    percentages = named if len(named) == len(names) else list(PERCENTAGES)
    if len(percentages) != len(names) or not set(PERCENTAGES) <= set(percentages):
        raise InputError(
            tr(
                "The cloud raster “{path}” needs a band for each of {percentages}%: in that order, "
                "or with the percentages as the bands' descriptions."
            ).format(path=path, percentages=", ".join(map(str, PERCENTAGES)))
        )
    return [percentages.index(percent) + 1 for percent in PERCENTAGES]


def cloud_files(folder: str) -> list[NodeSurface]:
    """P.840-9's liquid water from text files L_1.TXT to L_50.TXT, of 721 × 1441 numbers.

    The files do not say which way they run, so it is found by their likeness to P.840-8's map.
    """
    files = {path.name.upper(): path for path in Path(folder).glob("*")}
    maps = []
    for name in (f"L_{percent}.TXT" for percent in PERCENTAGES):
        checkpoint()
        try:
            words = files[name].read_text(encoding="ascii").replace(",", " ").split()
            maps.append(np.array(words, dtype=np.float32).reshape(P840_9.shape))
            CLOUD_KG_M2.check(maps[-1])
        except (KeyError, OSError, ValueError):
            raise InputError(
                tr(
                    "“{folder}” needs the file {name} of P.840-9's annual maps: 721 rows of 1441 "
                    "values in kg/m²."
                ).format(folder=folder, name=name)
            ) from None
    places = Places(np.arange(-178, 180, 4)[None, :], np.arange(-70, 71, 4)[:, None])
    known = node_map("p840_liquid").at(places).ravel()

    def turned(nodes: FloatArray, down: int, from_greenwich: bool) -> NodeSurface:
        lattice = P840_9._replace(west_deg=0) if from_greenwich else P840_9
        return NodeSurface(lattice, np.ascontiguousarray(nodes[::down]))

    def likeness(way: tuple[int, bool]) -> float:
        values = turned(maps[0], *way).at(places).ravel()
        return float(np.corrcoef(known, values)[0, 1]) if values.std() > 1e-9 else 0.0

    best = max(((down, start) for down in (1, -1) for start in (False, True)), key=likeness)
    if likeness(best) < 0.4:
        raise InputError(
            tr(
                "The files in “{folder}” do not look like maps of the world's clouds. Use the "
                "annual maps of P.840-9, or give them as a raster."
            ).format(folder=folder)
        )
    return [turned(nodes, *best) for nodes in maps]
