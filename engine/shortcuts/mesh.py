"""Computing a costly function of position only where a tile needs it, and interpolating the rest.

It is computed at every `step_px`-th pixel. A cell is quartered, down to single pixels, for as long
as the values bend along one of its sides, which a jump or the end of a signal also makes them do.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..common.arrays import BoolArray, FloatArray, IntArray
from ..common.lazy import lazy
from ..common.progress import counted
from ..geo import geodesy
from ..maps.tile import Tile
from .lattice import over_corners
from .shortlist import SILENT_DB, Estimate

BEND_DB = 0.1  # of a second difference: the largest jump that can pass unseen
SMOOTH_KM = 40.0  # a wider cell may hide something whole, and is never interpolated
CONTEST_KM = 500.0  # the widest cell whose corners tell which stations may matter in it
LARGEST_STEP_PX = 16
LEAST_NODES = 4  # along a side

# Receives, by layer and point, whether it is needed; then the points' rows and columns in the tile.
# Returns the values of those needed, by quantity, in the order of `np.nonzero`.
Compute = Callable[[BoolArray, IntArray, IntArray], FloatArray]


@dataclass(frozen=True)
class Mesh:
    """Values have the axes quantity, layer, row and column. Each layer is refined by itself."""

    tile: Tile
    step_px: int  # a power of two
    pixel_km: float

    @classmethod
    def on(cls, tile: Tile, cell_km: float = SMOOTH_KM) -> Mesh | None:
        """With cells up to this wide; None if the tile must be computed pixel by pixel."""
        rows, columns = (np.linspace(0, side - 1, 5) for side in tile.shape)
        down, across = np.array([[0, 1, 0], [0, 0, 1]])[..., None, None]
        places = tile.grid.lonlat(tile.row + rows[:, None] + down, tile.column + columns + across)
        here, *beside = geodesy.unit_vectors(*places)
        chords = np.linalg.norm(beside - here, axis=-1)
        pixel_km = float(np.fmax.reduce(chords, axis=None)) * geodesy.MEAN_RADIUS_KM
        if tile.every_pixel or not pixel_km > 0:
            return None
        most_px = min(cell_km / pixel_km, LARGEST_STEP_PX, (min(tile.shape) - 1) / LEAST_NODES)
        return cls(tile, 2 ** int(np.log2(most_px)), pixel_km) if most_px >= 2 else None

    @lazy
    def cells(self) -> tuple[int, int]:
        rows, columns = (-(-(side - 1) // self.step_px) for side in self.tile.shape)
        return rows, columns

    @lazy
    def whole(self) -> Tile:
        """The tile, drawn out to its last nodes."""
        height, width = (count * self.step_px + 1 for count in self.cells)
        return Tile(self.tile.grid, self.tile.row, self.tile.column, height, width)

    def start(self, compute: Compute, layers: int) -> FloatArray:
        """The values at the nodes."""
        nodes = np.ones((layers, self.cells[0] + 1, self.cells[1] + 1), dtype=bool)
        return _computed(compute, nodes, self.step_px).reshape(-1, *nodes.shape)

    def refined(
        self,
        values: FloatArray,
        compute: Compute,
        bends: FloatArray,
        is_open: BoolArray,
        is_doubtful: BoolArray,
    ) -> FloatArray:
        """From the nodes to all pixels of `whole`.

        `bends` is the second difference that each quantity may have; 0 marks one that takes only
        certain values. Cells that are not open, by layer, are interpolated whatever they hold;
        the doubtful, of any layer, are computed at every pixel.
        """
        is_open = is_open | is_doubtful
        steps_px = [self.step_px >> level for level in range(self.step_px.bit_length() - 1)]
        is_owed = np.zeros(values.shape[1:], dtype=bool)
        for step_px in counted(steps_px, 0.1):
            if step_px * self.pixel_km <= SMOOTH_KM:
                is_open = is_open & (_is_rough(values, bends, is_open) | is_doubtful)
            values, is_open = halved(values), is_open.repeat(2, axis=1).repeat(2, axis=2)
            is_doubtful = is_doubtful.repeat(2, axis=0).repeat(2, axis=1)
            is_needed = over_corners(np.logical_or, np.pad(is_open, ((0, 0), (1, 1), (1, 1))))
            is_needed[:, ::2, ::2] = is_owed
            # What no test will look at can wait, and be computed in one call with the next.
            is_owed = is_needed
            if step_px == 2 or step_px / 2 * self.pixel_km <= SMOOTH_KM:
                if is_needed.any():
                    values[:, is_needed] = _computed(compute, is_needed, step_px // 2)
                is_owed = np.zeros_like(is_needed)
        return values

    def correct(self, values: FloatArray, compute: Compute, is_needed: BoolArray) -> None:
        """Compute some more pixels of `refined` values."""
        if is_needed.any():
            values[:, is_needed] = _computed(compute, is_needed, 1)

    def interpolated(self, values: FloatArray) -> FloatArray:
        """From the nodes to all pixels of `whole`."""
        for _ in range(self.step_px.bit_length() - 1):
            values = halved(values)
        return values


def estimate_of(level_db: FloatArray, cell_km: float) -> Estimate:
    """Limits by cell for a sky wave that is known at the nodes, where NaN is no signal.

    The allowances for what lies between the nodes come from trials with curtains and skip zones.
    """
    unseen_db = 0.4 * np.minimum(bend_of(level_db), 40) + np.float32(1 + cell_km / 200)
    level_db = np.fmax(level_db, np.float32(SILENT_DB))
    high = over_corners(np.maximum, level_db)
    return Estimate(
        over_corners(np.minimum, level_db), level_db, high + unseen_db * (high > SILENT_DB)
    )


def halved(values: FloatArray) -> FloatArray:
    """With nodes halfway between those of the last two axes."""
    *front, rows, columns = values.shape
    finer = np.empty((*front, 2 * rows - 1, 2 * columns - 1), dtype=np.float32)
    finer[..., ::2, ::2] = values
    finer[..., ::2, 1::2] = (values[..., :-1] + values[..., 1:]) * np.float32(0.5)
    between = np.add(finer[..., :-2:2, :], finer[..., 2::2, :], out=finer[..., 1::2, :])
    between *= np.float32(0.5)
    return finer


def bend_of(values: FloatArray) -> FloatArray:
    """By cell, the largest second difference at a corner. Beside a gap it is infinite."""
    bend = np.zeros(values.shape, dtype=np.float32)
    for axis in -2, -1:
        inner = np.moveaxis(bend, axis, 0)[1:-1]
        np.maximum(inner, _second_differences(np.moveaxis(values, axis, 0)), out=inner)
    return over_corners(np.maximum, bend)


def _second_differences(along: FloatArray) -> FloatArray:
    """Their size, along the first axis: 0 where there is no value, and infinite where one ends."""
    size = np.abs(along[:-2] + along[2:] - 2 * along[1:-1])
    if np.isnan(size).any():
        is_gap = np.isnan(along)
        size[np.isnan(size)] = np.inf
        size[is_gap[:-2] & is_gap[1:-1] & is_gap[2:]] = 0
    return size


def _rough_sides(along: FloatArray, most: float) -> BoolArray:
    """Which steps along the first axis must be halved.

    A jump bends the values alike at both ends of its step. Where a bend has no like beside it, as
    at a kink or next to two jumps that cancel, both its steps are taken.
    """
    if not most:
        return (along[:-1] != along[1:]) & ~(np.isnan(along[:-1]) & np.isnan(along[1:]))
    size = _second_differences(along)
    is_bent = np.ones(along.shape, dtype=bool)
    is_bent[1:-1] = size > most
    is_rough = is_bent[:-1] & is_bent[1:]
    is_alone = size > most
    is_alone[1:] &= size[1:] > np.minimum(size[:-1] + most, 2 * size[:-1])
    is_alone[:-1] &= size[:-1] > np.minimum(size[1:] + most, 2 * size[1:])
    is_alone |= is_bent[1:-1] & ~is_rough[:-1] & ~is_rough[1:]
    is_rough[:-1] |= is_alone
    is_rough[1:] |= is_alone
    return is_rough


def _is_rough(values: FloatArray, bends: FloatArray, is_open: BoolArray) -> BoolArray:
    is_rough = np.zeros_like(is_open)
    for layer in np.flatnonzero(is_open.any(axis=(1, 2))):
        for most in set(bends.tolist()):
            some = values[bends == most, layer]
            down = _rough_sides(some.swapaxes(0, 1), most).max(axis=1)
            across = _rough_sides(some.T, most).max(axis=2).T
            is_rough[layer] |= down[:, :-1] | down[:, 1:] | across[:-1] | across[1:]
    return is_rough


def _computed(compute: Compute, is_needed: BoolArray, step_px: int) -> FloatArray:
    rows, columns = np.nonzero(is_needed.any(axis=0))
    return compute(is_needed[:, rows, columns], rows * step_px, columns * step_px)
