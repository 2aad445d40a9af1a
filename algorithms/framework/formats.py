"""The formats in which a table of results can be written."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsVectorFileWriter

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


def table_endings(*, has_geometry: bool = True) -> list[str]:
    """Those that this QGIS can write. FlatGeobuf drops each row that has no geometry."""
    can = {"parquet": QgsVectorFileWriter.driverForExtension("parquet"), "fgb": has_geometry}
    return [ending for ending in DRIVERS if can.get(ending, True)]


def ending_of(path: str | Path) -> str:
    return Path(path).suffix[1:].lower()
