"""A list as rows of cells with their line numbers, and where its header is."""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence
from typing import NamedTuple, Union

from ..inputs import numerals
from ..inputs.tables import cell_text
from .position_columns import names_both_axes, names_pair

Cell = Union[str, float]

SEARCHED_ROWS = 100  # for the header and the separator


class Record(NamedTuple):
    line: int
    cells: list[Cell]
    text: str  # as the file has it

    @property
    def texts(self) -> list[str]:
        return [cell_text(cell) for cell in self.cells]

    @property
    def filled(self) -> int:
        return sum(cell != "" for cell in self.cells)

    @property
    def numbers(self) -> int:
        return sum(map(is_number, self.cells))


class Records(NamedTuple):
    """Without blank rows."""

    rows: list[Record]
    separator: str = ""  # none in a spreadsheet


def tidy(text: str) -> str:
    """One spelling of each accent and space, and nothing invisible at the ends."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text).replace("\xa0", " ")
        text = text.strip().strip("\ufeff\u200b\u200e\u200f")
    return text.strip()


def is_number(cell: Cell) -> bool:
    """With a unit or a hemisphere, or without."""
    return numerals.of_cell(cell) is not None


def named_header(rows: Sequence[Record]) -> int | None:
    """The row that names the position's columns. A title may use those words, so the last."""
    found = None
    for index, row in enumerate(rows[:SEARCHED_ROWS]):
        is_data = row.numbers > 1
        if found is not None and is_data and row.filled <= rows[found].filled:
            break
        is_wider = found is None or row.filled >= rows[found].filled
        if is_wider and (names_both_axes(row.texts) or (not row.numbers and names_pair(row.texts))):
            found = index
    return found


def header_index(rows: Sequence[Record]) -> int | None:
    """Failing that, the last row of words above the first of numbers; None without a header."""
    found = named_header(rows)
    if found is not None:
        return found
    rows = rows[:SEARCHED_ROWS]
    widest = max(row.filled for row in rows)
    for index, row in enumerate(rows):
        if row.filled > widest / 2:
            if row.numbers:
                break
            found = index if found is None or row.filled >= rows[found].filled else found
    return found
