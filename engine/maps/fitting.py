"""Narrowing a map to what it shows, by a coarse run of its job."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

import numpy as np

from ..common.arrays import BoolArray, FloatArray, IntArray
from ..common.cancelling import checkpoint
from ..geo import geodesy, projection
from ..geo.geodesy import Bounds, Disc
from .grid import Grid
from .overview import beside
from .runner import TileJob, computed, tile_side_px
from .tile import Tile, tiles_of

TRIAL_PX = 64  # along the longer side
LEAST_CUT_PX, LEAST_CUT_SHARE = 8, 0.05  # of a rim, along which a service must end to be cut by it
MOST_TRIALS = 4
MARGIN_PX = 2  # of a trial, which may pass over the tip of a lobe
WORTH_IT = 0.8  # of the longer side


def fitted_grid(
    job: TileJob,
    grid: Grid,
    floors: Mapping[str, float],
    sites: FloatArray,
    pixel_size: float | None,
) -> Grid:
    """The part of `grid` where an output reaches its floor in any band, and the sites.

    `sites` are longitudes and latitudes. Without a `pixel_size`, the pixels shrink with the map.
    """
    x, y = projection.from_lonlat(grid.crs, *sites)
    if projection.describe(grid.crs).is_geographic:
        x = (x - grid.west) % 360 + grid.west
    west, south, east, north = grid.bounds
    x = np.clip(x, west, east)  # a typed extent need not hold the sites
    y = np.clip(y, south, north)
    bounds, is_found = np.array(grid.bounds), False
    for _ in range(MOST_TRIALS):
        side = (bounds[2:] - bounds[:2]).max()
        if not max(np.ptp(x), np.ptp(y)) < WORTH_IT * side:
            break
        trial = trial_grid(grid.crs, tuple(bounds.tolist()))
        rows, columns = np.nonzero(_excess_on_grid_db(job, trial, floors) >= 0)
        is_found = len(rows) > 0
        at_edges = 0 in columns, trial.height - 1 in rows, trial.width - 1 in columns, 0 in rows
        if (np.array(at_edges) & (bounds != grid.bounds)).any():
            return grid  # the trial before was too coarse to see it
        shown_x, shown_y = _centres(trial, rows, columns)
        xs = np.concatenate([x, shown_x])
        ys = np.concatenate([y, shown_y])
        margin = max(MARGIN_PX * trial.pixel_size, 4 * (pixel_size or 0))
        low = np.maximum([xs.min() - margin, ys.min() - margin], bounds[:2])
        high = np.minimum([xs.max() + margin, ys.max() + margin], bounds[2:])
        bounds = np.concatenate([low, high])
        if (high - low).max() > side / 2:
            break
    area = (bounds[2:] - bounds[:2]).prod() / grid.pixel_size**2
    if not is_found or area > WORTH_IT**2 * grid.width * grid.height:
        return grid
    if pixel_size is None:
        return Grid.covering(grid.crs, tuple(bounds.tolist()))
    left, right = (bounds[::2] - grid.west) / pixel_size
    bottom, top = (grid.north - bounds[1::2]) / pixel_size
    return replace(  # the same pixels, and fewer
        grid,
        west=grid.west + int(left) * pixel_size,
        north=grid.north - int(top) * pixel_size,
        width=min(int(right) + 1, grid.width) - int(left),
        height=min(int(bottom) + 1, grid.height) - int(top),
    )


def reaches_edge(job: TileJob, grid: Grid, limits: Mapping[str, float]) -> bool:
    """Tell whether an output reaches its limit in one of the outermost pixels of a map."""
    return any((_excess_db(job, tile, limits) >= 0).any() for tile in _rim_of(job, grid))


def ends_at_a_radius(
    job: TileJob, grid: Grid, limits: Mapping[str, float], discs: Iterable[Disc]
) -> bool:
    """Tell whether an output reaches its limit up to the rim of a transmitter's disc.

    Beyond it lies nodata, or another's weaker signal. A service that only crosses a rim does not
    end along it.
    """
    trial = trial_grid(grid.crs, grid.bounds)
    excess_db = _excess_on_grid_db(job, trial, limits)
    is_served = excess_db >= 0
    if (beside(np.isnan(excess_db), at_edge=False) & is_served).any():
        return True
    pixels = geodesy.unit_vectors(*trial.lonlat(*np.indices(is_served.shape)))
    for lon_deg, lat_deg, radius_km in set(discs):
        cosines = geodesy.cosine_to(pixels, lon_deg, lat_deg)
        is_beyond = cosines < np.cos(min(radius_km / geodesy.MEAN_RADIUS_KM, np.pi))
        is_rim = ~is_beyond & beside(is_beyond, at_edge=False)
        ends = (is_rim & is_served & beside(is_beyond & ~is_served, at_edge=False)).sum()
        if ends >= max(LEAST_CUT_PX, LEAST_CUT_SHARE * is_rim.sum()):
            return True
    return False


def reaches_beyond(job: TileJob, grid: Grid, whole: Grid, limits: Mapping[str, float]) -> bool:
    """Tell whether an output reaches its limit at the edge of `grid`, or elsewhere in `whole`."""
    trial = trial_grid(whole.crs, whole.bounds)
    rows, columns = np.nonzero(_excess_on_grid_db(job, trial, limits) >= 0)
    x, y = _centres(trial, rows, columns)
    west, south, east, north = grid.bounds
    is_inside: BoolArray = (west < x) & (x < east) & (south < y) & (y < north)
    return not is_inside.all() or reaches_edge(job, grid, limits)


def _centres(grid: Grid, rows: IntArray, columns: IntArray) -> tuple[FloatArray, FloatArray]:
    x = grid.west + (columns + 0.5) * grid.pixel_size
    y = grid.north - (rows + 0.5) * grid.pixel_size
    return x, y


def trial_grid(crs: str, bounds: Bounds, side_px: int = TRIAL_PX) -> Grid:
    """Return a grid with so many pixels along its longer side."""
    west, south, east, north = bounds
    return Grid.covering(crs, bounds, max(east - west, north - south) / side_px)


def trial_tiles(job: TileJob, grid: Grid) -> Iterator[Tile]:
    """Return the tiles of a trial, which keep to the runner's bound on memory."""
    return tiles_of(grid, _trial_tile_px(job))


def _trial_tile_px(job: TileJob) -> int:
    return min(TRIAL_PX, tile_side_px(job))


def _rim_of(job: TileJob, grid: Grid) -> Iterator[Tile]:
    """Yield the outermost pixels as strips, each no larger than a trial."""
    most_px = _trial_tile_px(job) ** 2
    for row in 0, grid.height - 1:
        for column in range(0, grid.width, most_px):
            yield Tile(grid, row, column, height=1, width=min(most_px, grid.width - column))
    for column in 0, grid.width - 1:
        for row in range(0, grid.height, most_px):
            yield Tile(grid, row, column, height=min(most_px, grid.height - row), width=1)


def _excess_on_grid_db(job: TileJob, grid: Grid, floors: Mapping[str, float]) -> FloatArray:
    excess_db = np.empty((grid.height, grid.width))
    for tile in trial_tiles(job, grid):
        part = excess_db[tile.row :, tile.column :][: tile.height, : tile.width]
        part[...] = _excess_db(job, tile, floors)
    return excess_db


def _excess_db(job: TileJob, tile: Tile, floors: Mapping[str, float]) -> FloatArray:
    """Return the most by which a band of an output exceeds its floor; NaN without a value."""
    checkpoint()
    arrays = computed(job, tile).arrays
    excess_db = np.full(tile.shape, np.nan)
    for key, floor in floors.items():
        if (values := arrays.get(key)) is not None:
            highest = np.fmax.reduce(values.reshape(-1, *tile.shape), axis=0)
            excess_db = np.fmax(excess_db, highest - floor)
    return excess_db
