"""A layer in plain Python values, as both backends give it."""

from __future__ import annotations

import datetime
import json
import math
import re
from collections.abc import Iterator
from typing import Any, NamedTuple, Optional

Row = tuple[list[Any], Optional[bytes]]  # the cells, and the shape as WKB
Feature = tuple[int, list[Any], Optional[bytes]]  # the same after OGR's FID

# These keep GDAL from guessing the header of a sheet and the types of its columns.
SHEETS_AS_TEXT = {
    f"OGR_{driver}_{option}": value
    for driver in ("XLSX", "ODS", "XLS")
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}
# GDAL writes 2020/01/02 03:04:05.678+02, and newer pyogrio writes ISO 8601.
DAY = re.compile(r"(\d+)[-/](\d+)[-/](\d+)")
CLOCK = re.compile(r"(\d+):(\d+):(\d+)(?:\.(\d+))?")
ZONE = re.compile(r":[\d.]+(?:Z|([-+])(\d\d):?(\d\d)?)$")


class Column(NamedTuple):
    name: str
    kind: type  # str, int, float, bool, datetime.date, datetime.time or datetime.datetime


class Layer(NamedTuple):
    name: str
    crs: str  # WKT or "EPSG:n"; empty if there is none
    has_geometry: bool
    columns: list[Column]
    ids: list[int]  # OGR's FIDs
    rows: list[list[Any]]  # NULL is None
    shapes_wkb: list[bytes | None]  # in 2D, with curves made straight


class Stream(NamedTuple):
    """A layer whose features are still to be read, with cells as the library gives them."""

    crs: str
    has_geometry: bool
    key: str  # the name of the FID's column, if that is stored
    columns: list[Column]
    features: Iterator[Feature]


class UnknownFormatError(OSError):
    """No driver that was allowed takes the file for one of its own."""


def failure(reason: str) -> OSError:
    """Return the exception for one of GDAL's messages."""
    return UnknownFormatError(reason) if "not recognized as" in reason else OSError(reason)


def plain_cell(value: Any, kind: type) -> Any:
    """Return a library's value as one of its column's kind, or None for NULL and NaN."""
    if value is None or (isinstance(value, float) and math.isnan(value)):
        return None
    if kind is str:
        return _as_text(value)
    if kind in (int, float, bool):
        return kind(value)
    try:
        return _moment(str(value), kind)
    except ValueError:  # GDAL accepts 30 February and the year 0
        return None


def _as_text(value: Any) -> str:
    if isinstance(value, bytes):
        return value.hex().upper()
    if not isinstance(value, str):
        value = json.dumps(value, ensure_ascii=False)
    return value if value.isascii() else value.encode(errors="replace").decode()


def _moment(text: str, kind: type) -> datetime.date | datetime.time:
    if kind is datetime.time:
        return _time(text)
    found = DAY.match(text)
    if found is None:
        raise ValueError(text)
    day = datetime.date(int(found[1]), int(found[2]), int(found[3]))
    if kind is datetime.date:
        return day
    return datetime.datetime.combine(day, _time(text), _zone(text))


def _time(text: str) -> datetime.time:
    found = CLOCK.search(text)
    if found is None:
        return datetime.time()
    second = min(int(found[3]), 59)  # Python has no leap second
    microsecond = int((found[4] or "").ljust(6, "0")[:6])
    return datetime.time(int(found[1]), int(found[2]), second, microsecond)


def _zone(text: str) -> datetime.timezone | None:
    found = ZONE.search(text)
    if found is None:
        return None
    offset = datetime.timedelta(hours=int(found[2] or 0), minutes=int(found[3] or 0))
    return datetime.timezone(-offset if found[1] == "-" else offset)
