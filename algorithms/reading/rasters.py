"""Raster layers as inputs."""

from __future__ import annotations

from ...engine.common.errors import InputError
from ...engine.common.i18n import tr
from ...engine.maps.geotiff import read_info
from ...engine.servicearea.raster import Surface
from ..framework.layers import RasterLayer, engine_crs
from ..framework.run import Run
from ..settings.coverage_raster import BAND, INPUT

NOT_PLACED = (0, 1, 0, 0, 0, 1)  # the transform that GDAL gives a plain picture


def read_raster(
    run: Run, setting: RasterLayer, band: int = 1, *, needs_place: bool = True
) -> Surface:
    layer = setting.layer(run)
    info = read_info(layer.source())
    names = {"setting": setting.title, "layer": layer.name()}
    if band > len(info.bands):
        raise InputError(
            tr("“{path}” has no band {band}. Choose a band from 1 to {count}.").format(
                path=layer.name(), band=band, count=len(info.bands)
            )
        )
    if needs_place and not layer.crs().isValid():
        raise InputError(
            tr(
                "{setting}: “{layer}” has no CRS, so its coordinates have no meaning. Assign "
                "one in the layer's properties: EPSG:4326 for longitude and latitude."
            ).format(**names)
        )
    if needs_place and tuple(info.transform) == NOT_PLACED:
        raise InputError(
            tr("{setting}: “{layer}” has no position. Georeference it first.").format(**names)
        )
    nodata = [(r.min(), r.max()) for r in layer.dataProvider().userNoDataValues(band)]
    return Surface(layer.source(), info, engine_crs(layer.crs()), band, nodata)


def read_coverage(run: Run, *, needs_place: bool = True) -> Surface:
    return read_raster(run, INPUT, int(run.get(BAND)), needs_place=needs_place)
