"""The user's own climate, in place of the ITU's maps."""

from __future__ import annotations

from typing import Any

from ...engine.earthspace.climate import Local
from ...engine.earthspace.surfaces import RasterSurface, cloud_bands, cloud_files
from ...engine.lists.columns.numbers import Number
from ...engine.lists.tables import Rows
from ...engine.maps.grid import Grid
from ..framework.run import Run
from ..settings.climate import (
    CLIMATE_PARAMETERS,
    CLOUD_FOLDER,
    CLOUD_RASTER,
    DEM,
    RAIN_PROBABILITY_PERCENT,
    RAIN_RATE,
    OwnRaster,
)
from ..settings.maps import DASK_SCHEDULER
from .arrays import Source
from .rasters import read_raster


def read_local(run: Run, stations: Rows | None, grid: Grid | None = None) -> Local:
    """Those of the settings above that the tool has: for each station, or else as typed."""
    source, declared = Source(run, stations), set(run.settings)
    numbers = [s for s in (*CLIMATE_PARAMETERS, RAIN_PROBABILITY_PERCENT) if isinstance(s, Number)]
    return Local(
        **{s.id.lower(): source.optional(s) for s in numbers if s in declared},
        terrain_m=read_own_raster(run, DEM, grid),
        rain_rate_mm_h=read_own_raster(run, RAIN_RATE, grid),
        p840_9_kg_m2=_cloud_maps(run, grid),
    )


def _cloud_maps(run: Run, grid: Grid | None) -> list[Any]:
    if CLOUD_RASTER.is_given(run):
        bands = cloud_bands(CLOUD_RASTER.layer(run).source())
        return [read_own_raster(run, CLOUD_RASTER, grid, band) for band in bands]
    folder = run.optional(CLOUD_FOLDER)
    return cloud_files(folder) if folder else []


def read_own_raster(
    run: Run, setting: OwnRaster, grid: Grid | None, band: int = 1
) -> RasterSurface | None:
    """`grid` is that of the map that it will serve, if any."""
    if not setting.is_given(run):
        return None
    read = read_raster(run, setting, band)
    run.sources[setting.id] = setting.layer(run).name()
    found = RasterSurface(read.path, setting.allowed, band=band, crs=read.crs, nodata=read.nodata)
    return found.held_for(grid) if grid and run.optional(DASK_SCHEDULER) else found
