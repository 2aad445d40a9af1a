"""Raster layers as inputs."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingParameterDefinition,
    QgsProcessingParameterRasterLayer,
    QgsRasterLayer,
)

from ...engine.errors import InputError
from ...engine.i18n import tr
from ..core.parameter import Parameter
from .layers import engine_crs

if TYPE_CHECKING:
    from ...engine.servicearea.raster import Surface
    from ..core.run import Run

NOT_PLACED = (0, 1, 0, 0, 0, 1)  # the transform that GDAL gives a plain picture


class RasterLayer(Parameter):
    def __init__(self, id: str, label: str, *, optional: bool = False, **more: Any) -> None:
        super().__init__(id, label, **more)
        self.optional = optional

    def definitions(self) -> Iterator[QgsProcessingParameterDefinition]:
        yield QgsProcessingParameterRasterLayer(self.id, tr(self.label), optional=self.optional)

    def is_given(self, run: Run) -> bool:
        return run.raw(self.id) is not None

    def layer(self, run: Run) -> QgsRasterLayer:
        layer = run.tool.parameterAsRasterLayer(run.parameters, self.id, run.context)
        if layer is None or not layer.isValid() or layer.providerType() != "gdal":
            raise InputError(
                tr("{setting}: the layer cannot be read. Choose a raster file.").format(
                    setting=self.title
                )
            )
        return layer

    def read(self, run: Run, band: int = 1, *, needs_place: bool = True) -> Surface:
        from ...engine.maps.geotiff import read_info
        from ...engine.servicearea.raster import Surface

        layer = self.layer(run)
        info = read_info(layer.source())
        names = {"setting": self.title, "layer": layer.name()}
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
