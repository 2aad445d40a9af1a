"""Vector files through GDAL's own Python package, which QGIS has.

Return values are checked, since whether `osgeo` raises is a global switch that others own.
"""

from __future__ import annotations

import datetime
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from ...common.i18n import tr
from .formats import Plan, zone_flag
from .layers import Column, Feature, Row, Stream, failure

KINDS: dict[str, type] = {  # by the name of OGR's type; all others become text
    "Integer": int,
    "Integer64": int,
    "Real": float,
    "Date": datetime.date,
    "Time": datetime.time,
    "DateTime": datetime.datetime,
}
FIELD_TYPES = {
    str: "OFTString",
    int: "OFTInteger64",
    float: "OFTReal",
    bool: "OFTInteger",
    datetime.date: "OFTDate",
    datetime.datetime: "OFTDateTime",
}


def _osgeo() -> Any:
    import osgeo.gdal
    import osgeo.ogr
    import osgeo.osr

    return osgeo


@contextmanager
def _quiet(options: Mapping[str, str] | None = None) -> Iterator[None]:
    """Keep GDAL silent and set its options, on this thread only, and raise `OSError` for it."""
    gdal = _osgeo().gdal
    options = options or {}
    earlier = {name: gdal.GetThreadLocalConfigOption(name, None) for name in options}
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        for name, value in options.items():
            gdal.SetThreadLocalConfigOption(name, value)
        gdal.ErrorReset()
        yield
    except (RuntimeError, OverflowError, UnicodeError) as error:
        raise failure(str(error)) from error
    finally:
        for name, value in earlier.items():
            gdal.SetThreadLocalConfigOption(name, value)
        gdal.PopErrorHandler()


def _require(has_succeeded: bool) -> None:
    if not has_succeeded:
        raise failure(_osgeo().gdal.GetLastErrorMsg() or tr("the disk is full or failed"))


def _has_failed() -> bool:
    gdal = _osgeo().gdal
    return bool(gdal.GetLastErrorType() >= gdal.CE_Failure)


def has_driver(driver: str) -> bool:
    """Return whether this GDAL was built with a driver."""
    return _osgeo().gdal.GetDriverByName(driver) is not None


@contextmanager
def opened(path: str, drivers: Sequence[str], options: Mapping[str, str]) -> Iterator[Source]:
    """Open a file for reading, with these of GDAL's configuration options."""
    source = Source(options)
    try:
        source.open(path, drivers)
        yield source
    finally:
        source.close()


class Source:
    """A file that is open for reading. It alone holds the dataset, so that it can close it."""

    def __init__(self, options: Mapping[str, str]) -> None:
        self._options = options
        self._dataset: Any = None
        self.driver = ""
        self.names: list[str] = []
        self.last_message = ""

    def open(self, path: str, drivers: Sequence[str]) -> None:
        gdal = _osgeo().gdal
        flags = gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR
        allowed = {"allowed_drivers": list(drivers)} if drivers else {}
        with _quiet(self._options):
            self._dataset = gdal.OpenEx(path, flags, **allowed)
            _require(self._dataset is not None)
            self.driver = self._dataset.GetDriver().ShortName
            count = self._dataset.GetLayerCount()
            self.names = [self._dataset.GetLayer(index).GetName() for index in range(count)]
            self.last_message = gdal.GetLastErrorMsg()

    def close(self) -> None:
        with _quiet():
            self._dataset = None

    def count_and_names(self, index: int) -> tuple[int, list[str]]:
        with _quiet(self._options):
            layer = self._dataset.GetLayer(index)
            return layer.GetFeatureCount(), [field.name for field in layer.schema]

    def stream(self, index: int, most_rows: int | None, allow_partial: bool) -> Stream:
        with _quiet(self._options):
            layer = self._dataset.GetLayer(index)
            columns = [Column(field.name, _kind_of(field)) for field in layer.schema]
            self.last_message = _osgeo().gdal.GetLastErrorMsg() or self.last_message
            return Stream(
                crs=_crs_text(layer.GetSpatialRef()),
                has_geometry=layer.GetGeomType() != _osgeo().ogr.wkbNone,
                key=layer.GetFIDColumn(),
                columns=columns,
                features=self._features(layer, allow_partial),
            )

    def _features(self, layer: Any, allow_partial: bool) -> Iterator[Feature]:
        gdal = _osgeo().gdal
        with _quiet(self._options):
            getters = [_getter_of(field) for field in layer.schema]
            layer.ResetReading()
            while True:
                gdal.ErrorReset()
                feature = layer.GetNextFeature()
                self.last_message = gdal.GetLastErrorMsg() or self.last_message
                if feature is None:
                    _require(allow_partial or not _has_failed())
                    return
                cells = [
                    get(feature, index) if feature.IsFieldSetAndNotNull(index) else None
                    for index, get in enumerate(getters)
                ]
                yield feature.GetFID(), cells, _flat_wkb(feature.GetGeometryRef())


def _kind_of(field: Any) -> type:
    kind = KINDS.get(field.GetTypeName(), str)
    return bool if kind is int and field.GetSubType() == _osgeo().ogr.OFSTBoolean else kind


def _getter_of(field: Any) -> Any:
    feature = _osgeo().ogr.Feature
    if field.GetTypeName().endswith("List"):
        return feature.GetField
    numbers = {
        int: feature.GetFieldAsInteger64,
        bool: feature.GetFieldAsInteger64,
        float: feature.GetFieldAsDouble,
    }
    return numbers.get(_kind_of(field), feature.GetFieldAsString)


def _crs_text(reference: Any) -> str:
    if reference is None:
        return ""
    if reference.GetAuthorityName(None) == "EPSG":
        return f"EPSG:{reference.GetAuthorityCode(None)}"
    return str(reference.ExportToWkt())


def _flat_wkb(shape: Any) -> bytes | None:
    if shape is None:
        return None
    shape.FlattenTo2D()
    straight = shape.GetLinearGeometry() if shape.HasCurveGeometry() else shape
    return bytes(straight.ExportToWkb(_osgeo().ogr.wkbNDR))


def write(path: Path, plan: Plan, batches: Iterable[list[Row]]) -> None:
    """Write a new file. The rows are computed while GDAL is as the caller has set it."""
    writer = _Writer(plan)
    try:
        with _quiet():
            writer.create(path)
        for batch in batches:
            with _quiet():
                writer.add(batch)
        with _quiet():
            writer.close()
            _require(not _has_failed())
    finally:
        with suppress(OSError), _quiet():
            writer.close()


class _Writer:
    """A new file of one layer. It alone holds the dataset, so that it can close it."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self._shape_type = getattr(_osgeo().ogr, f"wkb{plan.shape or None}")
        self._dataset: Any = None
        self._layer: Any = None
        self._indexes: list[int] = []  # of the columns' fields; KML starts with two of its own

    def create(self, path: Path) -> None:
        gdal = _osgeo().gdal
        plan = self._plan
        driver = gdal.GetDriverByName(plan.driver)
        if driver is None:
            raise OSError(tr("its format is not known"))
        options = _listed(plan.file_options)
        self._dataset = driver.Create(os.fspath(path), 0, 0, 0, gdal.GDT_Unknown, options)
        _require(self._dataset is not None)
        self._layer = self._dataset.CreateLayer(
            plan.name, _reference(plan.crs), self._shape_type, _listed(plan.layer_options)
        )
        _require(self._layer is not None)
        for column in plan.columns:
            _require(not self._layer.CreateField(_field(column)))
            self._indexes.append(self._layer.GetLayerDefn().GetFieldCount() - 1)

    def add(self, batch: list[Row]) -> None:
        ogr = _osgeo().ogr
        has_transactions = self._dataset.TestCapability(ogr.ODsCTransactions)
        if has_transactions:
            _require(not self._dataset.StartTransaction())
        for cells, shape_wkb in batch:
            feature = ogr.Feature(self._layer.GetLayerDefn())
            for index, cell in zip(self._indexes, cells):
                _set_field(feature, index, cell)
            if shape_wkb:
                shape = ogr.CreateGeometryFromWkb(shape_wkb)
                _require(shape is not None)
                if self._plan.shape.startswith("Multi"):
                    shape = ogr.ForceTo(shape, self._shape_type)
                feature.SetGeometryDirectly(shape)
            _require(not self._layer.CreateFeature(feature))
        if has_transactions:
            _require(not self._dataset.CommitTransaction())

    def close(self) -> None:
        self._layer = None
        self._dataset = None


def _listed(options: Mapping[str, str]) -> list[str]:
    return [f"{name}={value}" for name, value in options.items()]


def _reference(crs: str) -> Any:
    if not crs:
        return None
    osr = _osgeo().osr
    reference = osr.SpatialReference()
    if reference.SetFromUserInput(crs):
        raise OSError(_osgeo().gdal.GetLastErrorMsg() or crs)
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


def _field(column: Column) -> Any:
    ogr = _osgeo().ogr
    field = ogr.FieldDefn(column.name, getattr(ogr, FIELD_TYPES[column.kind]))
    if column.kind is bool:
        field.SetSubType(ogr.OFSTBoolean)
    return field


def _set_field(feature: Any, index: int, cell: Any) -> None:
    if cell is None:
        feature.SetFieldNull(index)
    elif isinstance(cell, int):
        feature.SetFieldInteger64(index, int(cell))
    elif isinstance(cell, datetime.datetime):
        second = cell.second + cell.microsecond // 1000 / 1000
        feature.SetField(index, *cell.timetuple()[:5], second, zone_flag(cell))
    elif isinstance(cell, datetime.date):
        feature.SetField(index, cell.year, cell.month, cell.day, 0, 0, 0.0, 0)
    else:
        feature.SetField(index, cell)


def add_tables(source: Path, target: str, tables: Sequence[str]) -> None:
    """Copy tables into a GeoPackage that exists, in one transaction."""
    gdal = _osgeo().gdal
    steps = ["-overwrite", "-ds_transaction", "-gt", "unlimited"]
    with _quiet():
        dataset = gdal.OpenEx(target, gdal.OF_VECTOR | gdal.OF_UPDATE, ["GPKG"])
        try:
            if dataset is None or not gdal.VectorTranslate(
                dataset, os.fspath(source), options=steps, layers=list(tables)
            ):
                raise OSError(gdal.GetLastErrorMsg() or tr("it is no GeoPackage"))
        finally:
            dataset = None  # closes the file, even while a traceback holds this frame
