"""Coarse trials of a map: how another month compares, and what the service rests on."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..common.arrays import FloatArray
from ..common.cancelling import checkpoint
from .fitting import TRIAL_PX, fitted_grid, trial_grid, trial_tiles
from .grid import Grid
from .pixel_areas import pixel_areas_km2
from .runner import TileJob, computed
from .tile import Tile

COARSER_BY = 8  # along a side, so that four months cost a sixteenth of the map
LEAST_TRIAL_PX = 32  # along the longer side
MUCH_SMALLER = 2 / 3  # of the area that the assumed month serves
ENOUGH_PX = 30  # served in a trial, for an area that is good to about a tenth


class Served(NamedTuple):
    """The served area in a trial. The arrays run by month, and are means over the hours."""

    area_km2: FloatArray
    pixels: FloatArray


class Fall(NamedTuple):
    """The most by which a month is worse than the one that was assumed."""

    size_db: float
    month: int


class Shrinkage(NamedTuple):
    """The served area in the worst month, and in the one that was assumed."""

    month: int
    area_km2: float
    assumed_km2: float


class CloseUp(NamedTuple):
    """How a trial is narrowed to a small service."""

    sites: FloatArray  # their longitudes, and their latitudes
    floor: float  # of the output, somewhat under its limit


def greatest_fall(values_db: FloatArray, months: Sequence[int]) -> Fall:
    """Return the greatest fall from the first month. The values' first axis runs by month."""
    falls_db = (values_db[0] - values_db).reshape(len(months), -1)
    most_db = np.fmax.reduce(falls_db, axis=1, initial=0)
    return Fall(float(most_db.max()), months[int(most_db.argmax())])


def coarse(grid: Grid) -> Grid:
    """Return the same area in so few pixels that a trial adds little to the map's time."""
    longer_px = max(grid.width, grid.height)
    if longer_px <= LEAST_TRIAL_PX:
        return grid
    side_px = min(max(longer_px // COARSER_BY, LEAST_TRIAL_PX), TRIAL_PX)
    return trial_grid(grid.crs, grid.bounds, side_px)


def served_by_month(
    job: TileJob, grid: Grid, key: str, limit: float, *, months: int, hours: int
) -> Served:
    """Return the area in which an output reaches its limit from any transmitter."""
    area_km2 = np.zeros(months)
    pixels = np.zeros(months)
    for tile, (values,) in _outputs(job, grid, [key]):
        is_served = (values >= limit).reshape(-1, months, hours, *tile.shape).any(axis=0)
        share = is_served.mean(axis=1)
        area_km2 += (share * pixel_areas_km2(tile)).sum(axis=(1, 2))
        pixels += share.sum(axis=(1, 2))
    return Served(area_km2, pixels)


def much_smaller_month(
    job_in: Callable[[Sequence[int]], TileJob],
    grid: Grid,
    key: str,
    limit: float,
    *,
    months: Sequence[int],
    hours: int,
    close_up: CloseUp | None,
) -> Shrinkage | None:
    """Return the month that serves least, if that is much less than the first of `months` does."""

    def served_in(some: Sequence[int], narrowed: CloseUp | None) -> Served:
        job = job_in(some)
        part = grid
        if narrowed:
            part = fitted_grid(job, grid, {key: narrowed.floor}, narrowed.sites, pixel_size=None)
        return served_by_month(job, coarse(part), key, limit, months=len(some), hours=hours)

    served = served_in(months, None)
    if close_up and served.pixels[0] < ENOUGH_PX:
        served = served_in(months, close_up)
    worst = int(served.area_km2.argmin())
    assumed_km2 = float(served.area_km2[0])
    worst_km2 = float(served.area_km2[worst])
    if close_up and worst_km2 < MUCH_SMALLER * assumed_km2 and served.pixels[worst] < ENOUGH_PX:
        worst_km2 = float(served_in([months[worst]], close_up).area_km2[0])
    if worst_km2 < MUCH_SMALLER * assumed_km2:
        return Shrinkage(months[worst], worst_km2, assumed_km2)
    return None


def fall_on_map(
    job: TileJob, grid: Grid, key: str, months: Sequence[int], *, hours: int, sign: int = 1
) -> Fall:
    """Return an output's greatest fall from the first month; with a `sign` of -1, its rise."""
    fall = Fall(0.0, months[0])
    for tile, (values,) in _outputs(job, grid, [key]):
        by_month = values.reshape(-1, len(months), hours, *tile.shape).swapaxes(0, 1)
        fall = max(fall, greatest_fall(sign * by_month, months))
    return fall


def negative_share(job: TileJob, grid: Grid, key: str, limit: float, other_key: str) -> float:
    """Return the share of the values that reach the limit at which another output is negative."""
    served = 0
    negative = 0
    for _, (values, others) in _outputs(job, grid, [key, other_key]):
        is_served = values >= limit
        served += int(is_served.sum())
        negative += int((others[is_served] < 0).sum())
    return negative / served if served else 0.0


def _outputs(
    job: TileJob, grid: Grid, keys: Sequence[str]
) -> Iterator[tuple[Tile, list[FloatArray]]]:
    """Yield the tiles that have values, each with the bands of these outputs."""
    for tile in trial_tiles(job, grid):
        checkpoint()
        arrays = computed(job, tile).arrays
        found = [arrays.get(key) for key in keys]
        bands = [values.reshape(-1, *tile.shape) for values in found if values is not None]
        if len(bands) == len(keys):
            yield tile, bands
