"""Raster layers as inputs."""

from __future__ import annotations

from ...common.errors import InputError
from ...common.i18n import tr
from ...maps.geotiff import read_info
from ...servicearea.raster import Surface
from ..framework.layers import RasterLayer, no_crs
from ..framework.run import Run
from ..settings.coverage_raster import BAND, INPUT

NOT_PLACED = (0, 1, 0, 0, 0, 1)  # the transform that GDAL gives a plain picture


def read_raster(
    run: Run, setting: RasterLayer, band: int = 1, *, needs_place: bool = True
) -> Surface:
    source = setting.source(run)
    info = read_info(source.path)
    names = {"setting": setting.title, "layer": source.title}
    if band > len(info.bands):
        raise InputError(
            tr("“{path}” has no band {band}. Choose a band from 1 to {count}.").format(
                path=source.title, band=band, count=len(info.bands)
            )
        )
    if needs_place and not source.crs:
        raise no_crs(setting, source.title)
    if needs_place and tuple(info.transform) == NOT_PLACED:
        raise InputError(
            tr("{setting}: “{layer}” has no position. Georeference it first.").format(**names)
        )
    return Surface(source.path, info, source.crs, band, source.nodata_ranges(band))


def read_coverage(run: Run, *, needs_place: bool = True) -> Surface:
    return read_raster(run, INPUT, int(run.get(BAND)), needs_place=needs_place)
