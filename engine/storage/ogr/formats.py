"""The formats in which a table can be written, and what each needs to come out as from QGIS."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from typing import Any, NamedTuple

from .layers import Column

# QGIS's driver, by ending. The others that it offers cannot hold a table's columns or its NULLs.
DRIVERS = {
    "gpkg": "GPKG",
    "shp": "ESRI Shapefile",
    "csv": "CSV",
    "xlsx": "XLSX",
    "ods": "ODS",
    "geojson": "GeoJSON",
    "json": "GeoJSON",
    "geojsonl": "GeoJSONSeq",
    "geojsons": "GeoJSONSeq",
    "kml": "KML",  # LIBKML keeps every row in memory
    "gml": "GML",
    "fgb": "FlatGeobuf",
    "sqlite": "SQLite",
    "tab": "MapInfo File",
    "mif": "MapInfo MIF",
    "dbf": "ESRI Shapefile",
    "parquet": "Parquet",
}
GDAL_NAMES = {"MapInfo MIF": "MapInfo File"}  # GDAL tells the two apart by the ending
LAYER_OPTIONS = {
    "ESRI Shapefile": {"ENCODING": "UTF-8"},
    "GeoJSON": {"COORDINATE_PRECISION": "15"},
    "GeoJSONSeq": {"COORDINATE_PRECISION": "15", "RS": "NO"},
    "FlatGeobuf": {"SPATIAL_INDEX": "NO"},  # its index is made in memory
}
# The kinds that a driver has no type for, and those that take their place.
STORED_AS: dict[str, dict[type, type]] = {
    "ESRI Shapefile": {datetime.datetime: str, bool: int},
    "MapInfo File": {int: float},  # its integers have 32 bits
    "KML": {int: float},
}
MIDNIGHT = datetime.time()


class Plan(NamedTuple):
    """All that a backend must know to create a layer."""

    driver: str  # GDAL's name for it
    name: str
    columns: list[Column]  # none is of the kind datetime.time
    shape: str
    crs: str
    file_options: dict[str, str]
    layer_options: dict[str, str]


def plan_layer(ending: str, name: str, columns: Sequence[Column], shape: str, crs: str) -> Plan:
    """Return how a layer is stored in the format that has this ending."""
    driver = GDAL_NAMES.get(DRIVERS[ending], DRIVERS[ending])
    if ending in ("dbf", "csv"):  # a shapefile without a type of geometry is a .dbf alone
        shape = ""
    elif ending == "shp":
        shape = shape or "Point"
    kinds: dict[type, type] = {datetime.time: str, **STORED_AS.get(driver, {})}
    stored = [Column(column.name, kinds.get(column.kind, column.kind)) for column in columns]
    file_options = {}
    layer_options = dict(LAYER_OPTIONS.get(driver, {}))
    if driver == "GPKG":
        file_options["VERSION"] = "1.2"  # an older QGIS warns of 1.4, which newer GDAL writes
        # As in QGIS, a column of integers that is called fid becomes the key.
        layer_options["FID"] = free_name("fid", [one for one in stored if one.kind is not int])
        layer_options["GEOMETRY_NAME"] = free_name("geom", stored)
    elif driver == "SQLite":
        layer_options["FID"] = free_name("ogc_fid", stored)
        layer_options["GEOMETRY_NAME"] = free_name("geometry", stored)
        if not shape:  # or the table is not listed
            file_options["METADATA"] = "NO"
    elif driver == "Parquet":
        layer_options["GEOMETRY_NAME"] = free_name("geometry", stored)
    elif driver == "KML":
        file_options["AltitudeMode"] = "relativeToGround"
    return Plan(driver, name, stored, shape, crs if shape else "", file_options, layer_options)


def free_name(name: str, columns: Sequence[Column]) -> str:
    """Return the name with as many underscores as set it apart from those of the columns."""
    taken = {column.name.lower() for column in columns}
    while name in taken:
        name += "_"
    return name


def stored_cell(value: Any, kind: type) -> Any:
    """Return a value as one of its column's kind, or None for NULL and NaN."""
    if value is None or value != value:
        return None
    if kind is str:
        is_moment = isinstance(value, (datetime.date, datetime.time))
        text = value.isoformat() if is_moment else str(value)
        return text if text.isascii() else text.encode(errors="replace").decode()
    if kind in (int, float, bool):
        return kind(value)
    if not isinstance(value, datetime.date):
        raise TypeError(f"{value!r} is not a date")
    if kind is datetime.date:
        return datetime.date(value.year, value.month, value.day)
    if isinstance(value, datetime.datetime):
        return value
    return datetime.datetime.combine(value, MIDNIGHT)


def zone_flag(moment: datetime.datetime) -> int:
    """Return OGR's code for a time zone: 0 if unknown, else 100 plus its quarters of an hour."""
    offset = moment.utcoffset()
    return 0 if offset is None else 100 + round(offset / datetime.timedelta(minutes=15))
