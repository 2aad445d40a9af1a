"""Vector outputs."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFieldConstraints,
    QgsFields,
    QgsGeometry,
    QgsLineString,
    QgsMultiLineString,
    QgsProcessing,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSink,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...engine.cancelling import checkpoint
from ...engine.files import cannot_write
from ...engine.i18n import tr
from ..core.compat import LINES, POINTS, POLYGONS, make_field
from ..inputs.layers import wgs84
from .destination import Destination, Reserved

if TYPE_CHECKING:
    from ...engine.arrays import FloatArray
    from ..core.run import Run
    from ..inputs.tables import Table

GEOMETRY_TYPES = {
    POINTS: QgsWkbTypes.Type.Point,
    LINES: QgsWkbTypes.Type.MultiLineString,
    POLYGONS: QgsWkbTypes.Type.MultiPolygon,
}


class Kept(NamedTuple):
    """The columns of an input that an output carries on, and the input's row for each feature."""

    table: Table
    rows: Sequence[int]
    prefix: str = "rx_"  # for a name that a result takes


class Features(Destination):
    """`kind` is POINTS, LINES, POLYGONS or TABLE of `core.compat`."""

    def __init__(self, id: str, label: str, kind: Any, **more: Any) -> None:
        super().__init__(id, label, **more)
        self.kind = kind

    def definitions(self) -> Iterator[QgsProcessingParameterDefinition]:
        yield QgsProcessingParameterFeatureSink(self.id, tr(self.label), self.kind, **self.options)

    def path(self, run: Run) -> str:
        return str(run.tool.parameterAsOutputLayer(run.parameters, self.id, run.context))

    def reserve(self, run: Run) -> None:
        value = run.raw(self.id)
        is_appended = False
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            is_appended = value.useRemapping()
            value, _ = value.sink.valueAsString(run.context.expressionContext())
        if not value and self.optional:
            return
        target = str(value or QgsProcessing.TEMPORARY_OUTPUT)
        is_provider = re.match(r"\w{2,}:", target) or "|" in target  # memory:, ogr:, postgres:
        if is_provider or is_appended or target == QgsProcessing.TEMPORARY_OUTPUT:
            run.destinations[self.id] = Reserved(target, None)
        else:
            super().reserve(run)

    def write(
        self,
        run: Run,
        columns: Mapping[str, Any],
        geometries: Sequence[QgsGeometry] | None = None,
        *,
        kept: Kept | None = None,
        types: Mapping[str, type] | None = None,
        crs: QgsCoordinateReferenceSystem | None = None,
        style: str = "",
    ) -> None:
        """Write lists or arrays as columns, after those `kept`. NaN, ±inf and None become NULL.

        A column is text, whole or real as its values are, unless `types` says. The geometries
        are in WGS 84 unless `crs` says; `style` is QML, from `styles.vector`.
        """
        from ..styles.attach import attach_style

        results = {name: _cells(values) for name, values in columns.items()}
        fields, cells = _kept_columns(kept, list(results)) if kept else (QgsFields(), [])
        for name, values in results.items():
            fields.append(make_field(name, (types or {}).get(name) or _type_of(values)))
        rows = list(zip(*cells, *results.values()))
        shape = GEOMETRY_TYPES.get(self.kind, QgsWkbTypes.Type.NoGeometry)

        sink = self._open(run, fields, shape, crs or wgs84())
        path, draft = run.destinations[self.id]
        try:
            for index, row in enumerate(rows):
                checkpoint()
                feature = QgsFeature(fields)
                feature.setAttributes(list(row))
                if geometries is not None:
                    feature.setGeometry(geometries[index])
                if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                    raise cannot_write(path, sink.lastError())
            if not sink.flushBuffer():
                raise cannot_write(path, sink.lastError())
        finally:
            del sink  # closes the file
        if draft and _count(draft) < len(rows):  # OGR reports no failure while closing
            raise cannot_write(path, tr("the disk is full or failed"))
        if style:
            attach_style(run, self, style)

    def _open(self, run: Run, fields: QgsFields, shape: Any, crs: Any) -> Any:
        reserved = run.destinations[self.id]
        if reserved.draft is None:
            values = {**run.parameters, self.id: run.raw(self.id) or reserved.path}
            sink, layer_id = run.tool.parameterAsSink(
                values, self.id, run.context, fields, shape, crs
            )
            run.destinations[self.id], run.results[self.id] = Reserved(layer_id, None), layer_id
            return sink
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName = QgsVectorFileWriter.driverForExtension(reserved.draft.suffix[1:])
        options.fileEncoding = "UTF-8"
        options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(options.driverName)
        options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(options.driverName)
        writer = QgsVectorFileWriter.create(
            str(self.draft(run)), fields, shape, crs, run.context.transformContext(), options
        )
        if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
            raise cannot_write(reserved.path, writer.errorMessage())
        return writer


def line_geometry(parts: Sequence[FloatArray]) -> QgsGeometry:
    """From the parts that `geodesy.geodesic_line` gives."""
    lines = QgsMultiLineString()
    for part in parts:
        lines.addGeometry(QgsLineString(*part.T.tolist()))
    return QgsGeometry(lines)


def _count(path: Path) -> int:
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(str(path), "", "ogr", options)
    count = layer.featureCount() if layer.isValid() else 0
    return count if count >= 0 else sum(1 for _ in layer.getFeatures())


def _cells(values: Any) -> list[Any]:
    """Python's own types, since a memory layer refuses numpy's."""
    items = values.tolist() if hasattr(values, "tolist") else values
    cells = [item.item() if hasattr(item, "item") else item for item in items]
    cells = [int(cell) if isinstance(cell, bool) else cell for cell in cells]
    return [None if isinstance(cell, float) and not math.isfinite(cell) else cell for cell in cells]


def _type_of(cells: Sequence[Any]) -> type:
    kinds = {type(cell) for cell in cells if cell is not None}
    return str if str in kinds else int if kinds == {int} else float


def _kept_columns(kept: Kept, results: Sequence[str]) -> tuple[QgsFields, list[list[Any]]]:
    # A GeoPackage takes `fid` for its key, which a receiver in several pairs would repeat.
    claimed = {name.lower() for name in (*results, "fid")}
    taken = claimed | {name.lower() for name in kept.table.columns}
    fields, cells = QgsFields(), []
    for source in kept.table.fields:
        name = source.name()
        if name.lower() in claimed:
            while name.lower() in taken:
                name = kept.prefix + name
            taken.add(name.lower())
        field = QgsField(source)
        field.setName(name)
        field.setConstraints(QgsFieldConstraints())
        fields.append(field)
        column = kept.table.columns[source.name()]
        cells.append([column[row] for row in kept.rows])
    return fields, cells
