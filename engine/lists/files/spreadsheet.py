"""Reading a sheet of an XLSX, ODS or XLS workbook."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path

from ...common.cancelling import checkpoint
from ...common.errors import InputError, quoted, some_of
from ...common.i18n import N_, tr
from ...storage import vectors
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
from .workbook_facts import WorkbookFacts, facts_of

XLS_SIGNATURE = b"\xd0\xcf\x11\xe0"
SIGNATURES = (b"PK\x03\x04", XLS_SIGNATURE)
DRIVERS = ("XLSX", "ODS", "XLS")
STORED_FRACTION = re.compile(r"-?(?:0|[1-9][0-9]*)(?:\.[0-9]+|(?:\.[0-9]+)?[eE][-+][0-9]{1,3})")

SHEET: Text[str] = Text(
    "SHEET",
    N_("Sheet of a workbook"),
    help=N_("Its name or number. Empty: the first sheet with positions."),
    advanced=True,
)


def read_sheet(run: Reader, path: Path) -> Records:
    with suppress(OSError), vectors.opened(str(path), drivers=DRIVERS, as_sheets=True) as book:
        if book.names:
            rows = _records(book, _choose(run, book), MOST_ROWS + 1, facts_of(path))
            check_row_count(len(rows))
            return Records(rows)
    with suppress(OSError), path.open("rb") as file:
        if file.read(len(XLS_SIGNATURE)) == XLS_SIGNATURE and not vectors.has_driver("XLS"):
            raise vectors.missing_driver(path, "XLS")
    raise InputError(
        tr(
            "“{file}” cannot be opened as a spreadsheet. Unpack it if it is an archive, or save "
            "it as CSV, XLSX or ODS without a password."
        ).format(file=path.name)
    )


def _choose(run: Reader, book: vectors.VectorFile) -> int:
    names = book.names
    wanted = SHEET.typed(run)
    if wanted is None:
        starts = [
            _records(book, index, SEARCHED_ROWS, WorkbookFacts()) for index in range(len(names))
        ]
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
    return first


def _records(book: vectors.VectorFile, index: int, most: int, facts: WorkbookFacts) -> list[Record]:
    """Return the first rows of a sheet that are not blank, and read no further."""
    wanted = most
    while True:
        sheet = book.read(index, most_rows=wanted, allow_partial=True)
        records = []
        for line, texts in zip(sheet.ids, sheet.rows):
            checkpoint()
            cells = [_cell("" if text is None else str(text), facts) for text in texts]
            if any(cell != "" for cell in cells):
                records.append(Record(line, cells, " | ".join(map(cell_text, cells))))
        if len(records) >= most or len(sheet.rows) < wanted:
            return records[:most]
        wanted *= 2  # some rows held only invisible characters


def _cell(text: str, facts: WorkbookFacts) -> Cell:
    """A workbook stores the number 1.215 with a point, so its mark is not in doubt. A text's is."""
    text = tidy(text)
    is_number = STORED_FRACTION.fullmatch(text) and text not in facts.texts
    return float(text) if is_number else facts.with_true_date(text)
