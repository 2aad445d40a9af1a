"""Narrowing a map to what it shows, by a coarse run of its job."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ..common.arrays import FloatArray
from ..common.cancelling import checkpoint
from ..geo import projection
from .grid import Grid
from .runner import TileJob
from .tile import tiles_of

TRIAL_PX = 64  # along the longer side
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
    bounds, is_found = np.array(grid.bounds), False
    for _ in range(MOST_TRIALS):
        side = (bounds[2:] - bounds[:2]).max()
        if not max(np.ptp(x), np.ptp(y)) < WORTH_IT * side:
            break
        trial = Grid.covering(grid.crs, tuple(bounds.tolist()), float(side / TRIAL_PX))
        rows, columns = np.nonzero(_is_shown(job, trial, floors))
        is_found = len(rows) > 0
        at_edges = 0 in columns, trial.height - 1 in rows, trial.width - 1 in columns, 0 in rows
        if (np.array(at_edges) & (bounds != grid.bounds)).any():
            return grid  # the trial before was too coarse to see it
        xs = np.concatenate([x, trial.west + (columns + 0.5) * trial.pixel_size])
        ys = np.concatenate([y, trial.north - (rows + 0.5) * trial.pixel_size])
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


def _is_shown(job: TileJob, grid: Grid, floors: Mapping[str, float]) -> FloatArray:
    is_shown = np.zeros((grid.height, grid.width), dtype=bool)
    for tile in tiles_of(grid, TRIAL_PX):
        checkpoint()
        arrays = job(tile).arrays
        part = is_shown[tile.row :, tile.column :][: tile.height, : tile.width]
        for key, floor in floors.items():
            if (values := arrays.get(key)) is not None:
                part |= (values.reshape(-1, *tile.shape) >= floor).any(axis=0)
    return is_shown
