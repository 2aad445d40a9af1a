"""Heights along geodesics, from a raster in any CRS. Only the blocks that they cross are read."""

from __future__ import annotations

import re
import threading
from collections import OrderedDict

import numpy as np

from ..common.arrays import BoolArray, FloatArray, ragged_range
from ..common.cancelling import checkpoint
from ..common.errors import InputError
from ..common.i18n import tr
from ..geo import geodesy, projection
from ..ground.windows import world_of
from ..servicearea.raster import Surface

BLOCK_BITS = 9
BLOCK_PX = 2**BLOCK_BITS
MOST_BLOCKS = 128  # kept in memory, of 1 MB each
KNOT_KM = 1.0  # between true points of a geodesic; the line between them strays by centimetres
HIGHEST_M, DEEPEST_M = 9000, -11_100
VOID_MARKS = (-9999, -32767, -32768, 9999, 32767, 65535)  # in files that declare no nodata
FOOT_M = 0.3048


def metres_in(unit: str) -> float | None:
    """For a unit in lower case, such as “m”, “metres_above_sea_level” or “us_survey_foot”."""
    words = set(unit.split("_"))
    for pattern, metres in (
        (r"f(oo|ee)?t(us)?", FOOT_M),
        ("cm|centimet.*", 0.01),
        ("dm|decimet.*", 0.1),
    ):
        if any(re.fullmatch(pattern, word) for word in words):
            return metres
    return 1 if re.fullmatch(r"((elevation|height)_)?(m|м|masl|met(re|er)s?)(_.*)?", unit) else None


class Dem:
    """`name` is for messages. It may be used on several threads at once."""

    def __init__(self, surface: Surface, metres_per_unit: float = 1, name: str = "") -> None:
        self._surface, self._scale, self.name = surface, metres_per_unit, name or surface.path
        self._size = np.array([surface.info.width, surface.info.height])
        transform = np.reshape(surface.info.transform, (2, 3))
        self._origin, self._matrix = transform[:, 0], transform[:, 1:]
        self._to_pixels = np.linalg.inv(self._matrix)
        world = world_of(surface.crs)
        self._turn = world[2] - world[0] if world else 0  # of x, for once round the Earth
        self._middle = self._origin + self._matrix @ self._size / 2
        self._blocks: OrderedDict[int, FloatArray] = OrderedDict()
        self._lock = threading.Lock()

    @property
    def pixel_km(self) -> float:
        """The longer side of the middle pixel."""
        corners = self._middle + np.vstack([(0, 0), self._matrix.T])
        lon, lat = projection.to_lonlat(self._surface.crs, *corners.T)
        return float(np.nan_to_num(geodesy.inverse(lon[0], lat[0], lon[1:], lat[1:])[0]).max())

    def along(
        self, starts: FloatArray, distance_km: FloatArray, ends_km: FloatArray
    ) -> tuple[FloatArray, BoolArray]:
        """Bilinear heights in metres, NaN where there is none; and which points are on the raster.

        `starts` has a row of longitude, latitude and bearing for each line. Nothing is read beyond
        its end in `ends_km`.
        """
        first_km, last_km = distance_km[[0, -1]]
        knots_km = np.linspace(first_km, last_km, int((last_km - first_km) / KNOT_KM) + 2)
        lon_deg, lat_deg, bearing_deg = starts.T[..., None]
        knots = geodesy.forward(lon_deg, lat_deg, bearing_deg, knots_km)
        x, y = projection.from_lonlat(self._surface.crs, *knots)
        places = np.stack([self._wrapped(x - self._middle[0]), y - self._middle[1]])
        moves = np.stack([self._wrapped(np.diff(x)), np.diff(y)])
        places, moves = (np.einsum("ab,b...->a...", self._to_pixels, xy) for xy in (places, moves))
        half = self._size[:, None, None] / 2
        heights_m = np.full((len(starts), len(distance_km)), np.nan, dtype=np.float32)
        if not (np.abs(places[..., 1:]) <= half + np.abs(moves)).all(axis=0).any():
            return heights_m, np.zeros(heights_m.shape, dtype=bool)

        position = (distance_km - first_km) / (knots_km[1] - first_km)
        knot = np.minimum(position.astype(int), len(knots_km) - 2)
        column, row = (places + half).take(knot, 2) + moves.take(knot, 2) * (position - knot)
        round_px = abs(self._turn * self._to_pixels[0, 0])
        if round_px and self._size[0] > 0.99 * round_px:
            column %= round_px
        is_on = (column >= 0) & (column <= self._size[0]) & (row >= 0) & (row <= self._size[1])
        is_on &= distance_km <= ends_km[:, None]
        if is_on.any():
            heights_m[is_on] = self._bilinear(column[is_on] - 0.5, row[is_on] - 0.5)
        return heights_m, is_on

    def _wrapped(self, offset: FloatArray) -> FloatArray:
        return offset - self._turn * np.rint(offset / self._turn) if self._turn else offset

    def _bilinear(self, column: FloatArray, row: FloatArray) -> FloatArray:
        """At positions counted from the centre of the first pixel."""
        column, row = column.clip(0, self._size[0] - 1), row.clip(0, self._size[1] - 1)
        left, top = column.astype(np.int32), row.astype(np.int32)
        across, down = (column - left).astype(np.float32), (row - top).astype(np.float32)
        block = (top >> BLOCK_BITS) * self._blocks_across + (left >> BLOCK_BITS)
        cell = (top & (BLOCK_PX - 1)) * (BLOCK_PX + 1) + (left & (BLOCK_PX - 1))
        starts = np.append(0, np.flatnonzero(np.diff(block)) + 1)  # of runs within one block
        counts, block = np.diff(starts, append=len(block)), block[starts]
        heights_m = np.empty(len(cell), dtype=np.float32)
        for number in np.unique(block).tolist():
            some = ragged_range(starts[block == number], counts[block == number])
            values, first, share = self._block(number), cell[some].astype(np.intp), across[some]
            a, b, c, d = (values.take(first + n) for n in (0, 1, BLOCK_PX + 1, BLOCK_PX + 2))
            upper, lower = a + (b - a) * share, c + (d - c) * share
            heights_m[some] = upper + (lower - upper) * down[some]
        return heights_m

    @property
    def _blocks_across(self) -> int:
        return int(self._size[0]) // BLOCK_PX + 1

    def _block(self, number: int) -> FloatArray:
        checkpoint()
        with self._lock:
            if number not in self._blocks:
                self._blocks[number] = self._read(*divmod(number, self._blocks_across))
                if len(self._blocks) > MOST_BLOCKS:
                    self._blocks.popitem(last=False)
            self._blocks.move_to_end(number)
            return self._blocks[number]

    def _read(self, down: int, across: int) -> FloatArray:
        """A block in metres, with the first row and column of its neighbours."""
        rows, columns = (
            slice(count * BLOCK_PX, min((count + 1) * BLOCK_PX + 1, int(side)))
            for count, side in zip((down, across), self._size[::-1])
        )
        values = self._surface.read(rows, columns)
        is_void = ~(np.abs(values) < 1e5 / self._scale) | np.isin(values, VOID_MARKS)
        heights_m = (np.where(is_void, np.nan, values) * self._scale).astype(np.float32)
        heights_m[heights_m < DEEPEST_M] = np.nan
        if (heights_m > HIGHEST_M).any():
            raise InputError(
                tr(
                    "The DEM “{layer}” has a height of {height} m, above any mountain. If it is in "
                    "feet, say so in DEM_UNIT. If that value marks a void, make it the layer's "
                    "no-data value."
                ).format(layer=self.name, height=f"{np.nanmax(heights_m):.0f}")
            )
        return np.pad(heights_m, [(0, BLOCK_PX + 1 - side) for side in values.shape], "edge")
