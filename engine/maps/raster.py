"""The one reader of a user's raster: its voids, its place on the Earth, its blocks and samples.

A position is a row and a column from the raster's corner, so a value lies at (row + ½, column + ½).
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple, Protocol, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from ..common.arrays import BoolArray, FloatArray, IntArray
from ..common.cancelling import checkpoint
from ..common.errors import InputError
from ..common.i18n import tr
from ..common.lazy import lazy
from ..domain import Range
from ..geo import geodesy, projection
from ..geo.geodesy import Bounds
from .blocks import BLOCK_BITS, BLOCK_PX, BlockCache, by_block
from .geotiff import Band, RasterInfo, read_band
from .grid import Grid, world_of

STRIP_PX = 2_000_000
WINDOW_PX = 1024  # the longest side of what is read at once for scattered places
MOST_HELD_CELLS = 25_000_000
HELD_SAMPLES = 256  # along each side of a map, to find the pixels under it
HELD_MARGIN = 0.02  # of their span, for what lies between those samples
LEAST_WORLD_SHARE = 0.99  # of the longitudes, for a raster to go on at its other edge

Self = TypeVar("Self", bound="RasterSurface")


class Located(Protocol):
    """Points on the Earth. The two arrays broadcast."""

    lon_deg: FloatArray
    lat_deg: FloatArray


class HeldPixels(NamedTuple):
    top: int
    left: int
    values: FloatArray


@dataclass(frozen=True, eq=False)
class RasterSurface:
    """One band of any raster. It pickles, and several threads may read it at once.

    `crs` is the layer's, which a user may have corrected; so are the ranges of `nodata`.
    """

    path: str
    info: RasterInfo
    crs: str
    band: int = 1
    nodata: Sequence[tuple[float, float]] = ()
    title: str = ""  # for messages
    allowed: Range | None = None  # `at` refuses a pixel outside it
    blocks: BlockCache = field(default_factory=BlockCache)
    held: HeldPixels | None = None  # in place of the file

    @property
    def band_info(self) -> Band:
        return self.info.bands[self.band - 1]

    @property
    def shape(self) -> tuple[int, int]:
        return self.info.height, self.info.width

    # Pixels

    def read(self, rows: slice, columns: slice | None = None) -> FloatArray:
        """Return the values of these pixels, with NaN for a void."""
        columns = columns or slice(0, self.info.width)
        if self.held is None:
            return self._from_file(rows, columns)
        top, left, values = self.held
        held_rows = np.arange(rows.start - top, rows.stop - top)
        held_columns = np.arange(columns.start - left, columns.stop - left)
        return values.take(held_rows, 0, mode="clip").take(held_columns, 1, mode="clip")

    def strips(
        self, rows: slice | None = None, columns: slice | None = None, *, multiple: int = 1
    ) -> Iterator[tuple[slice, FloatArray]]:
        """Give a few rows at a time, with their values. They start at multiples of `multiple`."""
        rows = rows or slice(0, self.info.height)
        width = columns.stop - columns.start if columns else self.info.width
        step = multiple * max(STRIP_PX // width // multiple, 1)
        for top in range(rows.start, rows.stop, step):
            checkpoint()
            strip = slice(top, min(top + step, rows.stop))
            yield strip, self.read(strip, columns)

    def square(self, top: int, left: int, side_px: int) -> FloatArray:
        """Return a square of pixels. Beyond an edge the last is repeated, or the world goes on."""
        rows = np.arange(top, top + side_px).clip(0, self.info.height - 1)
        columns = np.arange(left, left + side_px)
        if self._columns_round_earth:
            columns %= round(self._columns_round_earth)
        columns = columns.clip(0, self.info.width - 1)
        parts = []
        for run in np.split(columns, np.flatnonzero(np.diff(columns) < 0) + 1):
            values = self.read(_spanning(rows), _spanning(run))
            parts.append(values.take(rows - rows[0], 0).take(run - run[0], 1))
        return np.hstack(parts)

    def extremes(self) -> tuple[float, float]:
        """Return the lowest and the highest value; +inf and −inf if there is none."""
        lowest = np.inf
        highest = -np.inf
        for _, values in self.strips():
            finite = values[np.isfinite(values)]
            lowest = finite.min(initial=lowest)
            highest = finite.max(initial=highest)
        return float(lowest), float(highest)

    def thinned(self, most_px: int) -> FloatArray:
        """Return every so many pixels, so that no side has more than this."""
        step = -(-max(self.shape) // most_px)
        strips = self.strips(multiple=step)
        return np.vstack([values[::step, ::step].copy() for _, values in strips])

    def held_for(self: Self, grid: Grid, *, is_whole: bool = False) -> Self:
        """Return a copy that carries the pixels under a map, for a computer that lacks the file."""
        under_map = self.positions(*grid.sample_lonlat(HELD_SAMPLES))
        spans = []
        for along, size in zip(under_map, self.shape):
            known = along[np.isfinite(along)].clip(0, size)
            low, high = (known.min(), known.max()) if known.size else (0, 0)
            margin = size if is_whole else 2 + HELD_MARGIN * (high - low)
            spans.append(slice(int(max(low - margin, 0)), int(min(high + margin, size))))
        rows, columns = spans
        if (rows.stop - rows.start) * (columns.stop - columns.start) > MOST_HELD_CELLS:
            raise InputError(
                tr(
                    "More than {most} pixels of “{path}” would go to the cluster. Resample it, or "
                    "run on this computer."
                ).format(most=f"{MOST_HELD_CELLS:,}", path=self.path)
            )
        return replace(self, held=HeldPixels(rows.start, columns.start, self.read(rows, columns)))

    def _from_file(self, rows: slice, columns: slice) -> FloatArray:
        values = read_band(self.path, self.band, (rows, columns))
        for low, high in self.nodata:
            with np.errstate(over="ignore", invalid="ignore"):
                values[(values >= low) & (values <= high)] = np.nan
        return values

    # Its place on the Earth

    def placed(self, pixels: FloatArray) -> FloatArray:
        """Return the x and y in the raster's CRS of points that are each a column and a row."""
        return pixels @ self._matrix + self.info.transform[::3]

    def unplaced(self, points: FloatArray) -> FloatArray:
        """Return the column and row of points that are each an x and a y in the raster's CRS."""
        return (points - self.info.transform[::3]) @ np.linalg.inv(self._matrix)

    def bounds_of(self, left: float, top: float, right: float, bottom: float) -> Bounds:
        """Return the box in the raster's CRS round the pixels between these columns and rows."""
        corners = np.array([(left, top), (right, top), (right, bottom), (left, bottom)])
        x, y = self.placed(corners).T
        return float(x.min()), float(y.min()), float(x.max()), float(y.max())

    @property
    def bounds(self) -> Bounds:
        return self.bounds_of(0, 0, self.info.width, self.info.height)

    @property
    def pixel_km(self) -> float:
        """The longer side of the middle pixel."""
        middle = np.array([self.info.width, self.info.height]) / 2
        corners = self.placed(middle + np.array([(0, 0), (1, 0), (0, 1)]))
        lon, lat = projection.to_lonlat(self.crs, *corners.T)
        return float(np.nan_to_num(geodesy.inverse(lon[0], lat[0], lon[1:], lat[1:])[0]).max())

    def positions(self, lon_deg: ArrayLike, lat_deg: ArrayLike) -> FloatArray:
        """Return the rows and the columns of places. A longitude is taken nearest to the raster."""
        x, y = projection.from_lonlat(self.crs, lon_deg, lat_deg)
        corner_x, corner_y = self.info.transform[::3]
        east = x - corner_x
        if self._world_width:
            west_x, _, east_x, _ = self.bounds
            seam_x = west_x - max(self._world_width - (east_x - west_x), 0) / 2
            east -= self._world_width * np.floor((x - seam_x) / self._world_width)
        return self._in_pixels(east, y - corner_y)

    def shortest(self, moves: FloatArray) -> FloatArray:
        """Return moves of rows and columns, each taken the short way round the Earth."""
        if not self._world_width:
            return moves
        _, x_per_column, x_per_row, *_ = self.info.transform
        turns = np.rint((moves[0] * x_per_row + moves[1] * x_per_column) / self._world_width)
        return moves - np.multiply.outer(self._in_pixels(self._world_width, 0), turns)

    def wrapped(self, column: FloatArray) -> FloatArray:
        """Return columns that have run off a raster of the whole world to its other edge."""
        return column % self._columns_round_earth if self._columns_round_earth else column

    def covers(self, row: FloatArray, column: FloatArray, margin_px: float = 0) -> BoolArray:
        """Tell which positions are on the raster, or within a margin of it."""
        is_on = (row >= -margin_px) & (row <= self.info.height + margin_px)
        return is_on & (column >= -margin_px) & (column <= self.info.width + margin_px)

    @property
    def _matrix(self) -> FloatArray:
        return np.reshape(self.info.transform, (2, 3))[:, 1:].T

    def _in_pixels(self, east: FloatArray | float, north: FloatArray | float) -> FloatArray:
        """Return the rows and the columns that a move in the raster's CRS crosses."""
        _, x_per_column, x_per_row, _, y_per_column, y_per_row = self.info.transform
        area = x_per_column * y_per_row - x_per_row * y_per_column
        rows = (north * x_per_column - east * y_per_column) / area
        columns = (east * y_per_row - north * x_per_row) / area
        return np.array([rows, columns])

    @lazy
    def _world_width(self) -> float:
        """The x after which the CRS repeats itself; 0 if it does not."""
        world = world_of(self.crs)
        return world[2] - world[0] if world else 0

    @lazy
    def _columns_round_earth(self) -> float:
        """The columns after which a raster of the whole world repeats itself; 0 for any other."""
        rows, columns = np.abs(self._in_pixels(self._world_width, 0))
        is_whole = rows == 0 and self.info.width > LEAST_WORLD_SHARE * columns
        return float(columns) if is_whole else 0

    # Samples

    def at(self, places: Located) -> FloatArray:
        """Return bilinear values at places; NaN off the raster and inside a void.

        Beside a void, the other pixels share its weight.
        """
        row, column = self.positions(places.lon_deg, places.lat_deg)
        is_on = self.covers(row, column)
        top, down = _between_centres(row[is_on], self.info.height)
        left, across = _between_centres(column[is_on], self.info.width)
        corners = self._corners(top, left)
        is_valid = ~np.isnan(corners)
        self._check(corners[is_valid])
        total = np.zeros(len(top))
        weights = np.zeros(len(top))
        shares = [(a, b) for a in (1 - down, down) for b in (1 - across, across)]
        for corner, is_used, (of_row, of_column) in zip(corners, is_valid, shares):
            total += np.where(is_used, corner, 0) * of_row * of_column
            weights += is_used * of_row * of_column
        nearest = 2 * (down >= 0.5) + (across >= 0.5)
        has_value = is_valid[nearest, np.arange(len(top))]
        found = np.full(row.shape, np.nan)
        found[is_on] = total / np.where(has_value, weights, np.nan)
        return found

    def bilinear(self, row: FloatArray, column: FloatArray) -> FloatArray:
        """Return values at positions on the raster, in single precision; NaN beside any void.

        It suits profiles, which cross the same blocks again and again, and bridge voids themselves.
        """
        top, down = _between_centres(row, self.info.height, np.float32)
        left, across = _between_centres(column, self.info.width, np.float32)
        blocks_across = self.info.width // BLOCK_PX + 1
        side_px = BLOCK_PX + 1
        numbers = (top >> BLOCK_BITS) * blocks_across + (left >> BLOCK_BITS)
        cells = (top & (BLOCK_PX - 1)) * side_px + (left & (BLOCK_PX - 1))
        found = np.empty(len(top), dtype=np.float32)
        for number, some in by_block(numbers):
            read = partial(self._block, *divmod(number, blocks_across))
            values = self.blocks.get((self.band, number), read)
            first = cells[some].astype(np.intp)
            a, b, c, d = (values.take(first + step) for step in (0, 1, side_px, side_px + 1))
            share = across[some]
            upper = a + (b - a) * share
            lower = c + (d - c) * share
            found[some] = upper + (lower - upper) * down[some]
        return found

    def _corners(self, top: IntArray, left: IntArray) -> FloatArray:
        """Return the four pixels round each place, in the order of reading.

        A place is asked for once, so only the pixels between the places are read, and none is kept.
        """
        bottom = np.minimum(top + 1, self.info.height - 1)
        right = np.minimum(left + 1, self.info.width - 1)
        corners = np.empty((4, len(top)))
        for _, some in by_block(top // WINDOW_PX * self.info.width + left // WINDOW_PX):
            checkpoint()
            rows = np.array([top[some], bottom[some]])
            columns = np.array([left[some], right[some]])
            values = self.read(_spanning(rows), _spanning(columns))
            found = values[rows[:, None] - rows.min(), columns - columns.min()]
            corners[:, some] = found.reshape(4, -1)
        return corners

    def _block(self, down: int, across: int) -> FloatArray:
        """Return a block with the first row and column of its neighbours."""
        rows = slice(down * BLOCK_PX, min((down + 1) * BLOCK_PX + 1, self.info.height))
        columns = slice(across * BLOCK_PX, min((across + 1) * BLOCK_PX + 1, self.info.width))
        values = self.read(rows, columns).astype(np.float32, copy=False)
        return np.pad(values, [(0, BLOCK_PX + 1 - side) for side in values.shape], "edge")

    def _check(self, values: FloatArray) -> None:
        if self.allowed is None:
            return
        try:
            self.allowed.check(values)
        except InputError as error:
            raise InputError(
                tr("In the raster “{path}”: {problem} Check its unit and its nodata value.").format(
                    path=self.path, problem=error
                )
            ) from None


def _spanning(indices: IntArray) -> slice:
    return slice(int(indices.min()), int(indices.max()) + 1)


def _between_centres(
    position: FloatArray, size: int, dtype: type = float
) -> tuple[IntArray, FloatArray]:
    """Return the pixel whose centre comes before each position, and the way gone to the next."""
    from_first = (position - 0.5).clip(0, size - 1)
    before = from_first.astype(np.int32)
    return before, (from_first - before).astype(dtype, copy=False)
