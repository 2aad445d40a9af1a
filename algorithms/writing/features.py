"""Vector outputs."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFieldConstraints,
    QgsFields,
    QgsGeometry,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...engine.cancelling import checkpoint
from ...engine.errors import some_of
from ...engine.files import cannot_write
from ...engine.i18n import tr
from ...engine.lists.columns.headers import SHAPEFILE_NAME_BYTES
from ...engine.lists.tables import Pairs, Table
from ..framework.compat import LINES, POINTS, POLYGONS, make_field, qt_cell
from ..framework.layers import wgs84
from ..framework.outputs import Features, Reserved, driver_of
from ..framework.run import Run
from .names import name_layer
from .styles.attach import attach_style, with_columns_renamed

GEOMETRY_TYPES = {
    POINTS: QgsWkbTypes.Type.Point,
    LINES: QgsWkbTypes.Type.MultiLineString,
    POLYGONS: QgsWkbTypes.Type.MultiPolygon,
}
ROWS_AT_ONCE = 5000
GEOMETRY_COLUMNS = {"GPKG": "geom", "SQLite": "geometry"}  # by driver, unless a column has the name


class Kept(NamedTuple):
    """The columns of an input that an output carries on, and the input's row for each feature."""

    table: Table
    rows: Sequence[int]
    prefix: str = "rx_"  # for a name that a result takes


class Batch(NamedTuple):
    """Some rows of an output. All of its batches have the same columns."""

    columns: Mapping[str, Any]
    geometries: Sequence[QgsGeometry] | None = None
    kept: Kept | None = None


def receivers_of(pairs: Pairs, pair: Any = slice(None)) -> Kept:
    """The receivers' columns, for rows that are these pairs."""
    return Kept(pairs.receivers, pairs.rx[pair].tolist())


def write_features(
    run: Run,
    output: Features,
    columns: Mapping[str, Any],
    geometries: Sequence[QgsGeometry] | None = None,
    *,
    kept: Kept | None = None,
    **more: Any,
) -> None:
    """Write one batch; `more` is for `write_batches`."""
    write_batches(run, output, [Batch(columns, geometries, kept)], **more)


def write_batches(
    run: Run,
    output: Features,
    batches: Iterable[Batch],
    *,
    types: Mapping[str, type] | None = None,
    crs: QgsCoordinateReferenceSystem | None = None,
    style: str = "",
) -> None:
    """Write lists or arrays as columns, after those `kept`. NaN, ±inf and None become NULL.

    A column is text, whole or real as its first batch is, unless `types` says. The geometries
    are in WGS 84 unless `crs` says; `style` is QML, from `styles.vector`.
    """
    batches = iter(batches)
    columns, _, kept = first = next(batches)
    is_shapefile = run.destinations[output.id].path.lower().endswith(".shp")
    letters = SHAPEFILE_NAME_BYTES if is_shapefile else None
    fields, cells = _kept_columns(kept, list(columns), letters) if kept else (QgsFields(), [])
    for name, values in columns.items():
        fields.append(make_field(name, (types or {}).get(name) or _type_of(values)))
    # Without a type of geometry, a shapefile would be written as a .dbf alone.
    no_shape = GEOMETRY_TYPES[POINTS] if is_shapefile else QgsWkbTypes.Type.NoGeometry
    sink = _open(run, output, fields, GEOMETRY_TYPES.get(output.kind, no_shape), crs or wgs84())
    path, draft = run.destinations[output.id]
    total = 0
    try:
        for batch in itertools.chain([first], batches):
            for feature in _features(fields, cells, batch):
                total += 1
                if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                    raise cannot_write(path, sink.lastError())
        if not sink.flushBuffer():
            raise cannot_write(path, sink.lastError())
    finally:
        del sink  # closes the file
    count, names = _written(draft) if draft else (total, fields.names())
    if count < total:  # OGR reports no failure while closing
        raise cannot_write(path, tr("the disk is full or failed"))
    cut = {old: new for old, new in zip(fields.names(), names) if is_shapefile and old != new}
    if cut:
        run.warn(
            tr("A shapefile cuts these names: {columns}. A GeoPackage keeps them.").format(
                columns=some_of([f"{old} → {new}" for old, new in cut.items()], len(cut))
            )
        )
    if style and not output.is_appended(run):  # the user's layer keeps its own
        attach_style(run, output, with_columns_renamed(style, cut))
    name_layer(run, output)


def _features(fields: QgsFields, kept_cells: Sequence[Any], batch: Batch) -> Iterator[QgsFeature]:
    columns, geometries, kept = batch
    count = len(kept.rows if kept else next(iter(columns.values())))
    for index, row in enumerate(_rows(kept_cells, kept.rows if kept else (), columns, count)):
        checkpoint()
        feature = QgsFeature(fields)
        feature.setAttributes(list(row))
        if geometries is not None:
            feature.setGeometry(geometries[index])
        yield feature


def _open(run: Run, output: Features, fields: QgsFields, shape: Any, crs: Any) -> Any:
    reserved = run.destinations[output.id]
    if reserved.draft is None:
        values = {**run.parameters, output.id: run.raw(output.id) or reserved.path}
        sink, layer_id = run.tool.parameterAsSink(
            values, output.id, run.context, fields, shape, crs
        )
        run.destinations[output.id], run.results[output.id] = Reserved(layer_id, None), layer_id
        return sink
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = driver_of(reserved.draft)
    options.fileEncoding = "UTF-8"
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(options.driverName)
    options.layerOptions = _layer_options(options.driverName, fields)
    writer = QgsVectorFileWriter.create(
        str(output.draft(run)), fields, shape, crs, run.context.transformContext(), options
    )
    if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
        reason = writer.errorMessage()
        del writer  # now: GDAL's DXF driver crashes if it closes after the draft has gone
        raise cannot_write(reserved.path, reason)
    return writer


def _layer_options(driver: str, fields: QgsFields) -> list[str]:
    options = list(QgsVectorFileWriter.defaultLayerOptions(driver))
    name = GEOMETRY_COLUMNS.get(driver)
    if name is None or fields.lookupField(name) < 0:
        return options
    while fields.lookupField(name) >= 0:
        name += "_"
    return [*(o for o in options if not o.startswith("GEOMETRY_NAME=")), f"GEOMETRY_NAME={name}"]


def _written(path: Path) -> tuple[int, list[str]]:
    """The number of features in a file, and the names of its columns."""
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(str(path), "", "ogr", options)
    count = layer.featureCount() if layer.isValid() else 0
    return count if count >= 0 else sum(1 for _ in layer.getFeatures()), layer.fields().names()


def _rows(
    kept_cells: Sequence[Sequence[Any]],
    kept_rows: Sequence[int],
    results: Mapping[str, Any],
    total: int,
) -> Iterator[tuple[Any, ...]]:
    """A few at a time, since Python's numbers take several times the memory of an array's."""
    for start in range(0, total, ROWS_AT_ONCE):
        some = slice(start, start + ROWS_AT_ONCE)
        yield from zip(
            *([cells[row] for row in kept_rows[some]] for cells in kept_cells),
            *(_cells(values[some]) for values in results.values()),
        )


def _cells(values: Any) -> list[Any]:
    """Python's own types, since a memory layer refuses numpy's."""
    items = values.tolist() if hasattr(values, "tolist") else values
    cells = [item.item() if hasattr(item, "item") else item for item in items]
    cells = [int(cell) if isinstance(cell, bool) else cell for cell in cells]
    return [None if isinstance(cell, float) and not math.isfinite(cell) else cell for cell in cells]


def _type_of(values: Any) -> type:
    checkpoint()
    is_numeric = hasattr(values, "dtype") and values.dtype != object
    kinds = {
        type(cell) for cell in _cells(values[:1] if is_numeric else values) if cell is not None
    }
    return str if str in kinds else int if kinds == {int} else float


def _kept_columns(
    kept: Kept, results: Sequence[str], letters: int | None
) -> tuple[QgsFields, list[list[Any]]]:
    """Names clash if their first `letters` do."""
    # A GeoPackage takes `fid` for its key, which a receiver in several pairs would repeat.
    claimed = {name.lower()[:letters] for name in (*results, "fid")}
    taken = claimed | {name.lower() for name in kept.table.columns}
    fields, cells = QgsFields(), []
    for source in kept.table.fields:
        name = source.name()
        if name.lower()[:letters] in claimed:
            name = kept.prefix + name
            while name.lower() in taken:
                name = kept.prefix + name
            taken.add(name.lower())
        field = QgsField(source)
        field.setName(name)
        field.setConstraints(QgsFieldConstraints())
        fields.append(field)
        cells.append(list(map(qt_cell, kept.table.columns[source.name()])))
    return fields, cells
