"""Rows into QGIS's writers: those of files, and those of layers and databases."""

from __future__ import annotations

import datetime
import os
import traceback
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFieldConstraints,
    QgsFields,
    QgsProcessing,
    QgsProcessingContext,
    QgsVectorFileWriter,
    QgsWkbTypes,
)

from ...engine.jobs.framework.outputs import Features
from ...engine.jobs.framework.ports import Address, Row, Schema, Shape
from ...engine.jobs.framework.run import Reserved, Run
from ...engine.storage.files import cannot_write, ending_of
from ...engine.storage.ogr.formats import DRIVERS
from ..compat import make_field, qt_cell
from .vectors import qgis_geometry

NO_GEOMETRY = QgsWkbTypes.Type.NoGeometry
GEOMETRY_TYPES = {
    Shape.POINTS: QgsWkbTypes.Type.Point,
    Shape.LINES: QgsWkbTypes.Type.MultiLineString,
    Shape.POLYGONS: QgsWkbTypes.Type.MultiPolygon,
    Shape.TABLE: NO_GEOMETRY,
}
GEOMETRY_COLUMNS = {"GPKG": "geom", "SQLite": "geometry"}  # by driver, unless a column has the name
WRITTEN_AS = {"dbf": "shp", "json": "geojson"}  # QGIS would add these endings to the name


def table_endings(*, has_geometry: bool = True) -> list[str]:
    """Those that this QGIS can write. FlatGeobuf drops each row that has no geometry."""
    can = {"parquet": QgsVectorFileWriter.driverForExtension("parquet"), "fgb": has_geometry}
    return [ending for ending in DRIVERS if can.get(ending, True)]


def write_in_place(
    run: Run,
    output: Features,
    schema: Schema,
    rows: Iterable[Row],
    *,
    tool: Any,
    context: QgsProcessingContext,
) -> str:
    """Write a layer in memory or a table of a database, or append to a layer. Return its id."""
    target = run.destinations[output.id].path
    if target != QgsProcessing.TEMPORARY_OUTPUT and not target.startswith("memory:"):
        rows = list(rows)  # there is no draft, so nothing is touched until all is computed
    values = {**run.parameters, output.id: run.raw(output.id) or target}
    shape = GEOMETRY_TYPES[schema.shape]
    crs = QgsCoordinateReferenceSystem(schema.crs)
    sink, layer_id = tool.parameterAsSink(values, output.id, context, _fields(schema), shape, crs)
    run.destinations[output.id] = Reserved(Address(layer_id, has_draft=False), None)
    _fill(sink, schema, rows, layer_id)
    return str(layer_id)


def write_file(
    draft: Path,
    address: Address,
    schema: Schema,
    rows: Iterable[Row],
    context: QgsProcessingContext,
) -> None:
    """Write the draft of a vector file, or of one table of a GeoPackage."""
    ending = ending_of(draft)
    fields = _fields(schema)
    shape = GEOMETRY_TYPES[schema.shape]
    crs = QgsCoordinateReferenceSystem(schema.crs)
    if ending == "dbf":  # a shapefile without a type of geometry is a .dbf alone
        shape = NO_GEOMETRY
        crs = QgsCoordinateReferenceSystem()
        rows = ((cells, None) for cells, _ in rows)
    elif ending == "shp" and shape == NO_GEOMETRY:
        shape = QgsWkbTypes.Type.Point
    options = _options(DRIVERS[ending], fields, shape)
    options.layerName = address.table
    if address.table and draft.exists():
        options.actionOnExistingFile = (
            QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        )
    name = draft if address.table else draft.with_suffix(f".{WRITTEN_AS.get(ending, ending)}")
    writer = QgsVectorFileWriter.create(
        str(name), fields, shape, crs, context.transformContext(), options
    )
    try:
        if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
            raise cannot_write(address.name, writer.errorMessage())
        _fill(writer, schema, rows, address.name)
    except BaseException as error:
        traceback.clear_frames(error.__traceback__)  # they hold the writer, and so the file
        raise
    finally:
        del writer  # closes the file
    if not draft.exists():  # QGIS or the driver has changed or added an ending
        made = [p for p in draft.parent.iterdir() if ending in p.name[len(draft.stem) :].lower()]
        os.replace(made[0] if made else name, draft)


def _fields(schema: Schema) -> QgsFields:
    """A column that comes from a layer keeps its type and width, but not its constraints."""
    fields = QgsFields()
    for name, kind, native, _ in schema.fields:
        field = make_field(name, kind) if native is None else QgsField(native)
        field.setName(name)
        field.setConstraints(QgsFieldConstraints())
        fields.append(field)
    return fields


def _fill(sink: Any, schema: Schema, rows: Iterable[Row], path: str) -> None:
    fields = _fields(schema)
    kept = [index for index, field in enumerate(schema.fields) if field.native is not None]
    for cells, geometry in rows:
        for index in kept:
            if isinstance(cells[index], (datetime.date, datetime.time)):
                cells[index] = qt_cell(cells[index])
        feature = QgsFeature(fields)
        feature.setAttributes(cells)
        if geometry is not None:
            feature.setGeometry(qgis_geometry(geometry))
        if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            raise cannot_write(path, sink.lastError())
    if not sink.flushBuffer():
        raise cannot_write(path, sink.lastError())


def _options(driver: str, fields: QgsFields, shape: Any) -> Any:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = driver, "UTF-8"
    of_file = dict(o.split("=", 1) for o in QgsVectorFileWriter.defaultDatasetOptions(driver))
    of_layer = dict(o.split("=", 1) for o in QgsVectorFileWriter.defaultLayerOptions(driver))
    name = GEOMETRY_COLUMNS.get(driver)
    while name and fields.lookupField(name) >= 0:
        of_layer["GEOMETRY_NAME"] = name = name + "_"
    if driver == "FlatGeobuf":  # its index is made in memory
        of_layer["SPATIAL_INDEX"] = "NO"
    if driver == "SQLite" and shape == NO_GEOMETRY:  # or the table is not listed
        of_file["METADATA"] = "NO"
    options.datasourceOptions = ["=".join(item) for item in of_file.items()]
    options.layerOptions = ["=".join(item) for item in of_layer.items()]
    return options
