"""Reading a sheet of an XLSX, ODS or XLS workbook with the GDAL that ships with QGIS."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import Any

from ...common.cancelling import checkpoint
from ...common.errors import InputError, quoted, some_of
from ...common.i18n import N_, tr
from ..columns.kinds import Text
from ..columns.reader import Reader
from ..tables import cell_text
from .records import (
    MOST_ROWS,
    SEARCHED_ROWS,
    Cell,
    Record,
    Records,
    check_row_count,
    named_header,
    tidy,
)

SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
DRIVERS = ("XLSX", "ODS", "XLS")
STORED_FRACTION = re.compile(r"-?(?:0|[1-9][0-9]*)(?:\.[0-9]+|(?:\.[0-9]+)?[eE][-+][0-9]{1,3})")

SHEET: Text[str] = Text(
    "SHEET",
    N_("Sheet of a workbook"),
    help=N_("Its name or number. Empty: the first sheet with positions."),
    advanced=True,
)


def read_sheet(run: Reader, path: Path) -> Records:
    with gdal_as_reader() as gdal:
        try:
            book = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=list(DRIVERS))
            sheets = [book.GetLayer(index) for index in range(book.GetLayerCount() if book else 0)]
            if sheets:
                rows = list(islice(_records(_choose(run, sheets)), MOST_ROWS + 1))
                check_row_count(len(rows))
                return Records(rows)
        except RuntimeError:  # if another plugin has switched GDAL's exceptions on
            pass
    raise InputError(
        tr(
            "“{file}” cannot be opened as a spreadsheet. Unpack it if it is an archive, or save "
            "it as CSV, XLSX or ODS without a password."
        ).format(file=path.name)
    )


@contextmanager
def gdal_as_reader() -> Iterator[Any]:
    """GDAL, kept quiet and from guessing a header and types, on this thread only."""
    try:
        from osgeo import gdal
    except ImportError:
        text = tr(
            "This kind of file needs GDAL's Python package. Install it, or save the list as CSV."
        )
        raise InputError(text) from None
    options = {f"OGR_{driver}_HEADERS": "DISABLE" for driver in DRIVERS}
    options.update({f"OGR_{driver}_FIELD_TYPES": "STRING" for driver in DRIVERS})
    earlier = {name: gdal.GetThreadLocalConfigOption(name, None) for name in options}
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        for name, value in options.items():
            gdal.SetThreadLocalConfigOption(name, value)
        gdal.ErrorReset()
        yield gdal
    finally:
        for name, value in earlier.items():
            gdal.SetThreadLocalConfigOption(name, value)
        gdal.PopErrorHandler()


def _choose(run: Reader, sheets: list[Any]) -> Any:
    names, wanted = [sheet.GetName() for sheet in sheets], SHEET.typed(run)
    if wanted is None:
        starts = [list(islice(_records(sheet), SEARCHED_ROWS)) for sheet in sheets]
        lists = [index for index, rows in enumerate(starts) if named_header(rows) is not None]
        first, *others = lists or [index for index, rows in enumerate(starts) if rows] or [0]
        if others:
            run.warn(
                tr("These sheets are not read: {sheets}. Choose one in {setting}.").format(
                    sheets=some_of([quoted(names[index]) for index in others]), setting=SHEET.title
                )
            )
    else:
        known = {str(index + 1): index for index in range(len(names))}
        known.update({name.strip().casefold(): index for index, name in enumerate(names)})
        if wanted.casefold() not in known:
            expected = tr("one of: {options}").format(options=some_of(names, 12))
            raise SHEET.unreadable(wanted, expected)
        first = known[wanted.casefold()]
    run.info(f"{SHEET.id}: {names[first]}.")
    return sheets[first]


def _records(sheet: Any) -> Iterator[Record]:
    sheet.ResetReading()
    for feature in sheet:
        checkpoint()
        cells = [_cell(feature.GetFieldAsString(i)) for i in range(feature.GetFieldCount())]
        if any(cell != "" for cell in cells):
            yield Record(feature.GetFID(), cells, " | ".join(map(cell_text, cells)))


def _cell(text: str) -> Cell:
    """A workbook stores 1.215 with a point, however it shows it, so its mark is not in doubt."""
    text = tidy(text.encode(errors="replace").decode())
    return float(text) if STORED_FRACTION.fullmatch(text) else text
