"""QGIS as the host of one run of a job."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any, cast

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProperty,
    QgsRasterLayer,
    QgsVectorFileWriter,
)

from ...engine.jobs.framework.outputs import Destination, Features
from ...engine.jobs.framework.ports import (
    Address,
    Bounds,
    Crs,
    Input,
    RasterSource,
    Row,
    Schema,
    VectorSource,
)
from ...engine.jobs.framework.run import Run
from ...engine.jobs.framework.styles import Style
from ...engine.lists.columns.parameter import Parameter
from ...engine.storage.files import ending_of
from ..compat import is_null
from ..layers import loaded, sinks
from ..layers.addresses import address_of, is_appended
from ..layers.coastline import countries_layer
from ..layers.crs import crs_name, plain_crs
from ..layers.inputs import inputs_of
from ..layers.vectors import LayerSource, bounds_of, layers_in
from ..styles.attach import Attachments
from ..styles.qml import qml_for
from . import network
from .options import option_for


class QgisHost:
    """It implements `ports.Host`, where each method is described."""

    def __init__(
        self,
        tool: QgsProcessingAlgorithm,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.tool = tool
        self.context = context
        self._feedback = feedback
        self._attachments = Attachments(context)
        self.afterwards: list[Callable[[], None]] = []  # once the files have their names

    def evaluated(self, value: Any) -> Any:
        """QGIS's `parameterAs…` would turn what they cannot read into the default, silently."""
        if isinstance(value, QgsProperty):
            value, _ = value.value(self.context.expressionContext())
        is_unset_crs = isinstance(value, QgsCoordinateReferenceSystem) and not value.isValid()
        return None if is_unset_crs or is_null(value) else value

    def preference(self, setting: Any) -> Any:
        return option_for(setting)

    def say(self, text: str, *, is_warning: bool) -> None:
        (self._feedback.pushWarning if is_warning else self._feedback.pushInfo)(text)

    def show_progress(self, fraction: float) -> None:
        self._feedback.setProgress(100 * fraction)

    def is_cancelled(self) -> bool:
        return bool(self._feedback.isCanceled())

    def vector(self, run: Run, layer: Parameter) -> VectorSource | None:
        source = self.tool.parameterAsSource(run.parameters, layer.id, self.context)
        return None if source is None else self._source(source)

    def vectors_in(self, path: str) -> list[VectorSource]:
        return [self._source(layer) for layer in layers_in(path, Path(path).name)]

    def coastline(self) -> VectorSource | None:
        layer = countries_layer()
        return None if layer is None else self._source(layer)

    def provinces(self) -> VectorSource | None:
        layer = countries_layer("states_provinces")
        return None if layer is None else self._source(layer)

    def fetch(self, address: str) -> tuple[int, bytes, str]:
        return network.fetch(address, self._feedback)

    def _source(self, layer: Any) -> VectorSource:
        return LayerSource(layer, self.context.transformContext())

    def raster_layer(self, run: Run, setting: Parameter) -> QgsRasterLayer | None:
        """Return the layer of a setting, if it is a raster file."""
        layer = self.tool.parameterAsRasterLayer(run.parameters, setting.id, self.context)
        is_file = layer is not None and layer.isValid() and layer.providerType() == "gdal"
        return layer if is_file else None

    def raster(self, run: Run, layer: Parameter) -> RasterSource | None:
        raster = self.raster_layer(run, layer)
        if raster is None:
            return None

        def nodata_ranges(band: int) -> list[tuple[float, float]]:
            ranges = raster.dataProvider().userNoDataValues(band)
            return [(values.min(), values.max()) for values in ranges]

        return RasterSource(raster.source(), raster.name(), crs_name(raster.crs()), nodata_ranges)

    def is_raster(self, value: Any) -> bool:
        if isinstance(value, str):
            value = QgsProcessingUtils.mapLayerFromString(value, self.context, False) or value
        if not isinstance(value, str):
            return isinstance(value, QgsRasterLayer)
        if not os.path.isfile(value) or QgsVectorFileWriter.driverForExtension(ending_of(value)):
            return False
        return bool(QgsRasterLayer.isValidRasterFileName(value))

    def crs(self, run: Run, setting: Parameter) -> Crs | None:
        return plain_crs(self.tool.parameterAsCrs(run.parameters, setting.id, self.context))

    def extent(self, run: Run, setting: Parameter) -> tuple[Bounds, Crs | None]:
        box = self.tool.parameterAsExtent(run.parameters, setting.id, self.context)
        crs = self.tool.parameterAsExtentCrs(run.parameters, setting.id, self.context)
        return bounds_of(box), plain_crs(crs)

    def inputs(self, run: Run) -> Iterable[Input]:
        return inputs_of(run, self.tool, self.context)

    def address(self, run: Run, output: Destination) -> Address | None:
        return address_of(run, output, self.tool, self.context)

    def table_endings(self, *, has_geometry: bool) -> list[str]:
        return sinks.table_endings(has_geometry=has_geometry)

    def is_temporary(self, path: str) -> bool:
        return Path(path).is_relative_to(QgsProcessingUtils.tempFolder())

    def write_file(
        self, draft: Path, address: Address, schema: Schema, rows: Iterable[Row]
    ) -> None:
        sinks.write_file(draft, address, schema, rows, self.context)

    def write_in_place(
        self, run: Run, output: Features, schema: Schema, rows: Iterable[Row]
    ) -> str:
        return sinks.write_in_place(run, output, schema, rows, tool=self.tool, context=self.context)

    def present(self, run: Run, output: Destination, style: Style | None, name: str) -> None:
        if style is not None and not is_appended(run, output):  # the user's layer keeps its own
            self._attachments.attach(run, output, qml_for(style, output))
        path = run.destinations[output.id].path
        if self.context.willLoadLayerOnCompletion(path):
            details = self.context.layerToLoadOnCompletionDetails(path)
            label = self.tool.parameterDefinition(output.id).description()
            if details.name in ("", label, output.id):  # otherwise the user or a model named it
                details.name = name

    def withhold(self, run: Run, outputs: Iterable[str]) -> None:
        ours = {run.destinations[output_id].path for output_id in outputs}
        layers = self.context.layersToLoadOnCompletion()
        self.context.setLayersToLoadOnCompletion(
            {path: details for path, details in layers.items() if path not in ours}
        )

    def while_released(self, files: Sequence[Path], action: Callable[[], None]) -> None:
        loaded.while_released(files, action)

    def finish(self, run: Run) -> None:
        self._attachments.store_in_geopackages()
        while self.afterwards:  # none is kept: it holds the run, and so the user's layers
            self.afterwards.pop(0)()
        files = [*run.staging.replaced, *map(Path, run.geopackages)]
        loaded.reload_layers(files, self._attachments.changed)


def qgis_of(run: Run) -> QgisHost:
    """Return the host of a job that only QGIS can do."""
    return cast(QgisHost, run.host)
