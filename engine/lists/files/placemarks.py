"""Reading the points of a KML, KMZ, GeoJSON or GPX file."""

from __future__ import annotations

import datetime
import io
import math
import re
import struct
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ...common.cancelling import checkpoint
from ...common.errors import InputError
from ...common.i18n import tr
from ...storage import vectors
from ...storage.text import decode_numbers
from ..tables import cell_text
from .listing import LeftOut, Listing
from .records import Record, check_row_count, tidy

DRIVERS = ("LIBKML", "KML", "GeoJSON", "GPX")
OF_THE_FORMAT = {"tessellate", "extrude", "visibility", "drawOrder", "altitudeMode", "icon", "sym"}
REMARKS = ("description", "desc", "cmt", "snippet", "name")
IN_A_REMARK = {
    "frequency": re.compile(r"(?i)(?<![\w.,])\d[\d.,]* ?[kMG]Hz\b"),
    "power": re.compile(r"(?<![\w.,°'\"])\d[\d.,]* ?(?:[kKM]W|dBW|W(?:atts?)?)\b"),
}
X, Y = "longitude of the point", "latitude of the point"
WGS84 = re.compile(r'EPSG:(4326|4979)$|.*"CRS84"\]\]$')
WKB_POINT = 1
WKB_MULTIPOINT = 4
WKB_POINT_BYTES = 21
WKB_MULTIPOINT_HEADER_BYTES = 9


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
    layers, reason = _read_layers(path)
    found = [item for layer in layers for item in _features(layer)]
    if not found and reason:
        text = tr("“{file}” cannot be read: {reason} Save it again from its program, as UTF-8.")
        raise InputError(text.format(file=path.name, reason=reason[:200]))
    if not any(X in cells for cells in found):
        text = tr("“{file}” holds no points. {reason} Choose a file of placemarks or waypoints.")
        raise InputError(text.format(file=path.name, reason=reason[:200]))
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
    crs = next((layer.crs for layer in layers if layer.crs), None)
    listing.crs = None if crs is None or WGS84.match(crs) else crs
    for row, cells in zip(rows, found):
        if X not in cells:
            listing.left_out[row.line] = LeftOut(row.line, tr("It is not a point."), row.text)
    return listing


def _read_layers(path: Path) -> tuple[list[vectors.Layer], str]:
    """Return the layers that may hold placemarks, and GDAL's last complaint."""
    try:
        with vectors.opened(str(path), drivers=DRIVERS) as file:
            wanted = [n for n, name in enumerate(file.names) if not re.match("route|track", name)]
            layers = [file.read(n, allow_partial=True) for n in wanted or range(len(file.names))]
            return layers, file.last_message
    except vectors.UnknownFormatError:
        return [], ""
    except OSError as error:
        return [], str(error)


def _features(layer: vectors.Layer) -> Iterator[dict[str, Any]]:
    """A multipoint gives one for each part."""
    for row, shape_wkb in zip(layer.rows, layer.shapes_wkb):
        checkpoint()
        cells = {
            column.name: _cell(value)
            for column, value in zip(layer.columns, row)
            if value not in (None, "") and column.name not in OF_THE_FORMAT
        }
        for x, y in _points(shape_wkb) or [(math.nan, math.nan)]:
            yield cells if math.isnan(x) else {**cells, X: f"{x:.9f}", Y: f"{y:.9f}"}


def _points(shape_wkb: bytes | None) -> list[tuple[float, float]]:
    """Return the positions of a point or a multipoint. That of an empty point is NaN."""
    if not shape_wkb:
        return []
    order = "<" if shape_wkb[0] else ">"
    (kind,) = struct.unpack_from(f"{order}xI", shape_wkb)
    if kind not in (WKB_POINT, WKB_MULTIPOINT):
        return []
    first = 0 if kind == WKB_POINT else WKB_MULTIPOINT_HEADER_BYTES
    starts = range(first, len(shape_wkb), WKB_POINT_BYTES)
    return [struct.unpack_from(f"{order}5xdd", shape_wkb, start) for start in starts]


def _cell(value: Any) -> str | float:
    if isinstance(value, float):
        return value
    if isinstance(value, (datetime.date, datetime.time)):
        return _moment_text(value)
    return tidy(str(value))


def _moment_text(moment: datetime.date | datetime.time) -> str:
    """Spell a date or a time as GDAL does: 2020/01/02 03:04:05.678+02."""
    text = re.sub(r"^(\d+)-(\d+)-", r"\1/\2/", str(moment))
    text = re.sub(r"(\.\d{3})\d{3}", r"\1", text)
    return re.sub(r"([-+]\d\d):(?:00|(\d\d))$", r"\1\2", text)


def _add_from_remarks(found: list[dict[str, Any]]) -> None:
    for name, pattern in IN_A_REMARK.items():
        if any(name[:4] in header.lower() for cells in found for header in cells):
            continue
        for cells in found:
            texts = (str(cell) for header, cell in cells.items() if header.lower() in REMARKS)
            values = dict.fromkeys(pattern.findall(" ".join(texts)))
            if values:  # several are no one number, and the row is then named as unread
                cells[name] = " / ".join(values)
