"""The user's own climate, in place of the ITU's maps."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, TypeVar

from ...common.errors import InputError
from ...common.i18n import tr
from ...earthspace.climate import Local
from ...earthspace.cloud_maps import cloud_bands, cloud_files
from ...earthspace.horizon import Relief
from ...lists.columns.numbers import Number
from ...lists.tables import Rows
from ...maps.grid import Grid
from ...maps.raster import RasterSurface
from ..framework.run import Run
from ..settings.climate import (
    CLIMATE_PARAMETERS,
    CLOUD_FOLDER,
    CLOUD_RASTER,
    HUMIDITY_PERCENT,
    NWET,
    R001_MM_H,
    RAIN_PROBABILITY_PERCENT,
    RAIN_RATE,
    OwnRaster,
)
from ..settings.maps import DASK_SCHEDULER
from ..settings.satellite import HORIZON
from ..settings.terrain import DEM
from .arrays import Source
from .rasters import read_dem, read_raster

AnyRaster = TypeVar("AnyRaster", bound=RasterSurface)


def read_local(run: Run, stations: Rows | None, maps: Local) -> Local:
    """The user's maps, and the values that the tool has: for each station, or else as typed."""
    source, declared = Source(run, stations), set(run.settings)
    numbers = [s for s in (*CLIMATE_PARAMETERS, RAIN_PROBABILITY_PERCENT) if isinstance(s, Number)]
    local = replace(maps, **{s.id.lower(): source.optional(s) for s in numbers if s in declared})
    source.warn_if_replaced(HUMIDITY_PERCENT, NWET, local.nwet)
    source.warn_if_replaced(RAIN_RATE, R001_MM_H, local.r001_mm_h)
    return local


def read_own_maps(run: Run, grid: Grid | None = None) -> Local:
    """Return the user's maps. `grid` is that of the map that they will serve, if any."""
    dem = read_dem(run)
    return Local(
        terrain_m=_for_cluster(run, dem, grid) if dem else None,
        rain_rate_mm_h=read_own_raster(run, RAIN_RATE, grid),
        p840_9_kg_m2=_cloud_maps(run, grid),
    )


def read_map_climate(run: Run, grid: Grid) -> Local:
    return read_local(run, None, read_own_maps(run, grid))


def read_relief(run: Run, grid: Grid | None = None) -> Relief | None:
    if not run.get(HORIZON):
        return None
    dem = read_dem(run)
    if dem is None:
        text = tr("{output} needs {setting}. Choose one, or switch it off.")
        raise InputError(text.format(output=HORIZON.title, setting=DEM.title))
    return Relief(_for_cluster(run, dem, grid, is_whole=True))


def _cloud_maps(run: Run, grid: Grid | None) -> list[Any]:
    if CLOUD_RASTER.is_given(run):
        bands = cloud_bands(read_raster(run, CLOUD_RASTER))
        return [read_own_raster(run, CLOUD_RASTER, grid, band) for band in bands]
    folder = run.optional(CLOUD_FOLDER)
    return cloud_files(folder) if folder else []


def read_own_raster(
    run: Run, setting: OwnRaster, grid: Grid | None, band: int = 1
) -> RasterSurface | None:
    """Return a band of a raster; None if none was given."""
    if not setting.is_given(run):
        return None
    surface = replace(read_raster(run, setting, band), allowed=setting.allowed)
    run.sources[setting.id] = surface.title
    return _for_cluster(run, surface, grid)


def _for_cluster(
    run: Run, surface: AnyRaster, grid: Grid | None, *, is_whole: bool = False
) -> AnyRaster:
    """Return the raster with its pixels, if a cluster is to compute the map."""
    if grid and run.optional(DASK_SCHEDULER):
        return surface.held_for(grid, is_whole=is_whole)
    return surface
