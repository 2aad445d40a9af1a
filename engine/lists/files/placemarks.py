"""Reading the points of a KML, KMZ, GeoJSON or GPX file with the GDAL that ships with QGIS."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ...common.cancelling import checkpoint
from ...common.errors import InputError
from ...common.i18n import tr
from ...storage.text import decode_numbers
from ..tables import cell_text
from .listing import LeftOut, Listing
from .records import Record, check_row_count, tidy
from .spreadsheet import gdal_as_reader

DRIVERS = ("LIBKML", "KML", "GeoJSON", "GPX")
OF_THE_FORMAT = {"tessellate", "extrude", "visibility", "drawOrder", "altitudeMode", "icon", "sym"}
REMARKS = ("description", "desc", "cmt", "snippet", "name")
IN_A_REMARK = {
    "frequency": re.compile(r"(?i)(?<![\w.,])\d[\d.,]* ?[kMG]Hz\b"),
    "power": re.compile(r"(?<![\w.,°'\"])\d[\d.,]* ?(?:[kKM]W|dBW|W(?:atts?)?)\b"),
}
X, Y = "longitude of the point", "latitude of the point"


def holds_placemarks(data: bytes) -> bool:
    if data.startswith(b"PK\x03\x04"):
        try:
            names = zipfile.ZipFile(io.BytesIO(data)).namelist()
        except (zipfile.BadZipFile, ValueError, NotImplementedError):
            return False
        return any(name.lower().endswith(".kml") for name in names)
    start = decode_numbers(data[:4096]).lstrip()
    is_xml = start.startswith("<") and re.search(r"<(\w+:)?(kml|gpx)\b", start)
    return bool(is_xml or (start.startswith("{") and re.search(rb'"Feature(Collection)?"', data)))


def read_placemarks(path: Path) -> Listing:
    """A feature's number stands for its line. Frequency and power may be in its description."""
    with gdal_as_reader() as gdal:
        gdal.ErrorReset()
        try:
            source = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=list(DRIVERS))
            layers = [source.GetLayer(n) for n in range(source.GetLayerCount() if source else 0)]
            layers = [one for one in layers if not re.match("route|track", one.GetName())] or layers
            found = [item for layer in layers for item in _features(layer)]
            crs = next((one.GetSpatialRef() for one in layers if one.GetSpatialRef()), None)
        except RuntimeError:  # if another plugin has switched GDAL's exceptions on
            found = []
        if not found and gdal.GetLastErrorMsg():
            text = tr("“{file}” cannot be read: {reason} Save it again from its program, as UTF-8.")
            raise InputError(text.format(file=path.name, reason=gdal.GetLastErrorMsg()[:200]))
        if not any(X in cells for cells in found):
            text = tr(
                "“{file}” holds no points. {reason} Choose a file of placemarks or waypoints."
            )
            raise InputError(text.format(file=path.name, reason=gdal.GetLastErrorMsg()[:200]))
    check_row_count(len(found))
    _add_from_remarks(found)
    headers = list(dict.fromkeys(name for cells in found for name in cells))
    rows = [
        Record(
            n, [cells.get(name, "") for name in headers], " | ".join(map(cell_text, cells.values()))
        )
        for n, cells in enumerate(found, start=1)
    ]
    listing = Listing(path.name, headers, [row for row, cells in zip(rows, found) if X in cells])
    listing.position_columns = Y, X
    is_wgs84 = crs is None or crs.GetAuthorityCode(None) in ("4326", "4979", "CRS84")
    listing.crs = None if is_wgs84 or crs is None else crs.ExportToWkt()
    for row, cells in zip(rows, found):
        if X not in cells:
            listing.left_out[row.line] = LeftOut(row.line, tr("It is not a point."), row.text)
    return listing


def _features(layer: Any) -> Iterator[dict[str, Any]]:
    """A multipoint gives one for each part."""
    for feature in layer:
        checkpoint()
        cells = {
            name: _cell(value)
            for name, value in feature.items().items()
            if value not in (None, "") and name not in OF_THE_FORMAT
        }
        shape = feature.GetGeometryRef()
        parts = list(shape) if shape and shape.GetGeometryName() == "MULTIPOINT" else [shape]
        for part in parts:
            is_point = part and part.GetGeometryName() == "POINT" and not part.IsEmpty()
            yield {**cells, X: f"{part.GetX():.9f}", Y: f"{part.GetY():.9f}"} if is_point else cells


def _cell(value: Any) -> str | float:
    if isinstance(value, float):
        return value
    return tidy(str(value).encode(errors="replace").decode())


def _add_from_remarks(found: list[dict[str, Any]]) -> None:
    for name, pattern in IN_A_REMARK.items():
        if any(name[:4] in header.lower() for cells in found for header in cells):
            continue
        for cells in found:
            texts = (str(cell) for header, cell in cells.items() if header.lower() in REMARKS)
            values = dict.fromkeys(pattern.findall(" ".join(texts)))
            if values:  # several are no one number, and the row is then named as unread
                cells[name] = " / ".join(values)
