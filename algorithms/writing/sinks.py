"""Rows go to their destination one by one, in the way that its format needs."""

from __future__ import annotations

import os
import traceback
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple, Optional

from osgeo import gdal
from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessing,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ...engine.common.errors import OutputError, some_of
from ...engine.common.i18n import N_, tr
from ...engine.storage.files import cannot_write, writing
from ...engine.storage.spreadsheets import SHEET_ROWS, write_spreadsheet
from ...engine.storage.text import csv_text, xml_text
from ..framework.formats import DRIVERS, ending_of
from ..framework.outputs import Features, Reserved, file_and_table
from ..framework.run import Run

NO_GEOMETRY = QgsWkbTypes.Type.NoGeometry
GEOMETRY_COLUMNS = {"GPKG": "geom", "SQLite": "geometry"}  # by driver, unless a column has the name
WRITTEN_AS = {"dbf": "shp", "json": "geojson"}  # QGIS would add these endings to the name
FORMULAS = N_(
    "{setting}: an apostrophe stands before each text that a spreadsheet would take for a formula."
)
CONTROLS = N_("{setting}: this format cannot hold control characters, so � stands for them.")
GUARDS = {
    "csv": (csv_text, FORMULAS),
    **dict.fromkeys(("kml", "gml", "xlsx", "ods"), (xml_text, CONTROLS)),
}

Row = tuple[list[Any], Optional[QgsGeometry]]


class Schema(NamedTuple):
    fields: QgsFields
    shape: Any  # the type of its geometries
    crs: Any


def write_rows(run: Run, output: Features, schema: Schema, rows: Iterable[Row]) -> dict[str, str]:
    """Return the new names of the columns whose own the format could not keep."""
    path, draft = run.destinations[output.id]
    if draft is None:
        _write_in_place(run, output, schema, rows)
        return {}
    ending, names = ending_of(draft), schema.fields.names()
    if ending in GUARDS:
        guard = _guard(run, output, *GUARDS[ending])
        schema = schema._replace(fields=_renamed(schema.fields, guard))
        rows = (([guard(c) if isinstance(c, str) else c for c in row], at) for row, at in rows)
    if ending in ("tab", "mif"):
        text = tr("{setting}: MapInfo has no NULL, so a missing number is written as 0.")
        run.warn(text.format(setting=output.title))
    with writing(path):
        write = _write_sheets if ending in ("xlsx", "ods") else _write_file
        written = write(run, output, schema, rows)
    renamed = {old: new for old, new in zip(names, written) if old != new}
    if renamed and ending in ("shp", "dbf"):
        run.warn(
            tr("A shapefile cuts these names: {columns}. A GeoPackage keeps them.").format(
                columns=some_of([f"{old} → {new}" for old, new in renamed.items()], len(renamed))
            )
        )
    return renamed


def _guard(run: Run, output: Features, safe: Callable[[str], str], note: str) -> Any:
    notes = [tr(note).format(setting=output.title)]

    def guard(text: str) -> str:
        guarded = safe(text)
        if notes and guarded != text:
            run.info(notes.pop())
        return guarded

    return guard


def _renamed(fields: QgsFields, rename: Callable[[str], str]) -> QgsFields:
    renamed = QgsFields()
    for field in map(QgsField, fields):
        field.setName(rename(field.name()))
        while not renamed.append(field):
            field.setName(field.name() + "_")
    return renamed


def _fill(sink: Any, fields: QgsFields, rows: Iterable[Row], path: str) -> int:
    total = 0
    for cells, geometry in rows:
        feature = QgsFeature(fields)
        feature.setAttributes(cells)
        if geometry is not None:
            feature.setGeometry(geometry)
        total += 1
        if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            raise cannot_write(path, sink.lastError())
    if not sink.flushBuffer():
        raise cannot_write(path, sink.lastError())
    return total


def _write_in_place(run: Run, output: Features, schema: Schema, rows: Iterable[Row]) -> None:
    """A layer in memory, a table of a database, or a layer that is appended to."""
    target = run.destinations[output.id].path
    if target != QgsProcessing.TEMPORARY_OUTPUT and not target.startswith("memory:"):
        rows = list(rows)  # there is no draft, so nothing is touched until all is computed
    values = {**run.parameters, output.id: run.raw(output.id) or target}
    sink, layer_id = run.tool.parameterAsSink(values, output.id, run.context, *schema)
    run.destinations[output.id], run.results[output.id] = Reserved(layer_id, None), layer_id
    _fill(sink, schema.fields, rows, layer_id)


def _write_sheets(run: Run, output: Features, schema: Schema, rows: Iterable[Row]) -> list[str]:
    def plain() -> Iterator[list[Any]]:
        for cells, _ in rows:
            yield [c if c is None or type(c) in (str, float, int) else _as_cell(c) for c in cells]

    sheets = write_spreadsheet(output.draft(run), schema.fields.names(), plain())
    if sheets > 1:
        text = tr("{setting}: a sheet holds {most} rows, so the table runs over {count} sheets.")
        run.warn(text.format(setting=output.title, most=f"{SHEET_ROWS:,}", count=sheets))
    return list(schema.fields.names())


def _as_cell(value: Any) -> Any:
    if isinstance(value, (QDate, QTime, QDateTime)):
        return value.toString(Qt.DateFormat.ISODate)
    return int(value) if isinstance(value, bool) else xml_text(str(value))


def _write_file(run: Run, output: Features, schema: Schema, rows: Iterable[Row]) -> list[str]:
    path, draft = run.destinations[output.id].path, output.draft(run)
    (file, table), ending = file_and_table(path), ending_of(draft)
    fields, shape, crs = schema
    if ending == "dbf":  # a shapefile without a type of geometry is a .dbf alone
        shape, crs, rows = NO_GEOMETRY, type(crs)(), ((cells, None) for cells, _ in rows)
    elif ending == "fgb":
        rows = _with_geometries(output, rows)
    elif ending == "shp" and shape == NO_GEOMETRY:
        shape = QgsWkbTypes.Type.Point
    options = _options(DRIVERS[ending], fields, shape)
    options.layerName = table
    if table and draft.exists():
        options.actionOnExistingFile = (
            QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        )
    elif table and os.path.isfile(file):
        run.staging.last_steps.append(lambda: _add_tables(draft, file))
    name = draft if table else draft.with_suffix(f".{WRITTEN_AS.get(ending, ending)}")
    writer = QgsVectorFileWriter.create(
        str(name), fields, shape, crs, run.context.transformContext(), options
    )
    try:
        if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
            raise cannot_write(path, writer.errorMessage())
        total = _fill(writer, fields, rows, path)
    except BaseException as error:
        traceback.clear_frames(error.__traceback__)  # they hold the writer, and so the file
        raise
    finally:
        del writer  # closes the file
    if not draft.exists():  # QGIS or the driver has changed or added an ending
        made = [p for p in draft.parent.iterdir() if ending in p.name[len(draft.stem) :].lower()]
        os.replace(made[0] if made else name, draft)
    if ending == "kml":  # to read it back would take it all into memory; its end is checked
        return list(fields.names())
    count, names = _written(draft, table)
    if count < total:  # OGR reports no failure while closing
        raise cannot_write(path, tr("the disk is full or failed"))
    return names if ending in ("shp", "dbf", "tab", "mif") else list(fields.names())


def _with_geometries(output: Features, rows: Iterable[Row]) -> Iterator[Row]:
    for cells, geometry in rows:
        if geometry is None or geometry.isEmpty():
            text = tr("{setting}: FlatGeobuf drops a row that has no geometry. Use a .gpkg.")
            raise OutputError(text.format(setting=output.title))
        yield cells, geometry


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


def _written(path: Path, table: str) -> tuple[int, list[str]]:
    """The number of features in a file, and the names of its columns."""
    with suppress(RuntimeError):  # whether `osgeo` raises is a switch that others own
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)  # a QGIS layer might stay open
        layer = None if dataset is None else dataset.GetLayer(table or 0)
        if layer is not None:
            return layer.GetFeatureCount(), [field.name for field in layer.schema]
    return 0, []


def _add_tables(draft: Path, file: str) -> None:
    """Copy a draft's tables into a GeoPackage that exists, in one transaction."""
    with suppress(RuntimeError):
        target = gdal.OpenEx(file, gdal.OF_VECTOR | gdal.OF_UPDATE, ["GPKG"])
        steps = "-overwrite -ds_transaction -gt unlimited"
        if target is not None and gdal.VectorTranslate(target, str(draft), options=steps):
            return
    raise cannot_write(file, gdal.GetLastErrorMsg() or tr("it is no GeoPackage"))
