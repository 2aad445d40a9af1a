"""The user's own climate, in place of the ITU's maps."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...common.errors import InputError
from ...common.i18n import tr
from ...earthspace.climate import Local
from ...earthspace.horizon import Relief
from ...earthspace.surfaces import RasterSurface, cloud_bands, cloud_files
from ...lists.columns.numbers import Number
from ...lists.tables import Rows
from ...maps.grid import Grid
from ..framework.run import Run
from ..settings.climate import (
    CLIMATE_PARAMETERS,
    CLOUD_FOLDER,
    CLOUD_RASTER,
    DEM,
    HUMIDITY_PERCENT,
    NWET,
    R001_MM_H,
    RAIN_PROBABILITY_PERCENT,
    RAIN_RATE,
    OwnRaster,
)
from ..settings.maps import DASK_SCHEDULER
from ..settings.satellite import HORIZON
from .arrays import Source
from .rasters import read_raster


def read_local(run: Run, stations: Rows | None, maps: Local) -> Local:
    """The user's maps, and the values that the tool has: for each station, or else as typed."""
    source, declared = Source(run, stations), set(run.settings)
    numbers = [s for s in (*CLIMATE_PARAMETERS, RAIN_PROBABILITY_PERCENT) if isinstance(s, Number)]
    local = replace(maps, **{s.id.lower(): source.optional(s) for s in numbers if s in declared})
    source.warn_if_replaced(HUMIDITY_PERCENT, NWET, local.nwet)
    source.warn_if_replaced(RAIN_RATE, R001_MM_H, local.r001_mm_h)
    return local


def read_own_maps(run: Run, grid: Grid | None = None) -> Local:
    return Local(
        terrain_m=read_own_raster(run, DEM, grid),
        rain_rate_mm_h=read_own_raster(run, RAIN_RATE, grid),
        p840_9_kg_m2=_cloud_maps(run, grid),
    )


def read_map_climate(run: Run, grid: Grid) -> Local:
    return read_local(run, None, read_own_maps(run, grid))


def read_relief(run: Run, grid: Grid | None = None) -> Relief | None:
    if not run.get(HORIZON):
        return None
    dem = read_own_raster(run, DEM, None)
    if dem is None:
        text = tr("{output} needs {setting}. Choose one, or switch it off.")
        raise InputError(text.format(output=HORIZON.title, setting=DEM.title))
    return Relief(
        dem.held_for(grid, is_whole=True) if grid and run.optional(DASK_SCHEDULER) else dem
    )


def _cloud_maps(run: Run, grid: Grid | None) -> list[Any]:
    if CLOUD_RASTER.is_given(run):
        bands = cloud_bands(CLOUD_RASTER.source(run).path)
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
    run.sources[setting.id] = setting.source(run).title
    found = RasterSurface(read.path, setting.allowed, band=band, crs=read.crs, nodata=read.nodata)
    return found.held_for(grid) if grid and run.optional(DASK_SCHEDULER) else found
