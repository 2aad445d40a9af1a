"""A list as rows of cells with their line numbers, and where its header is."""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence
from typing import NamedTuple, Union

from ...common.errors import InputError
from ...common.i18n import tr
from ..cells import numerals
from ..tables import cell_text
from .position_columns import BY_LETTER, axes_rank, names_pair

Cell = Union[str, float]

MOST_ROWS = 100_000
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


def check_row_count(count: int) -> None:
    if count > MOST_ROWS:
        raise InputError(
            tr("The list has more than {most} rows, the limit. Split it.").format(
                most=f"{MOST_ROWS:,}"
            )
        )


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
    """The row that names the position's columns. A title may use those words, so the widest."""
    found, best = None, (0, 0)
    for index, row in enumerate(rows[:SEARCHED_ROWS]):
        if found is not None and row.numbers > 1 and row.filled <= best[0]:
            break
        rank = axes_rank(row.texts)
        if rank is None and not row.numbers and names_pair(row.texts):
            rank = BY_LETTER
        if rank is not None and (row.filled, -rank) >= best:
            found, best = index, (row.filled, -rank)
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
            if row.numbers and not _numbers_are_bearings(row):
                break
            found = index if found is None or row.filled >= rows[found].filled else found
    return found


def _numbers_are_bearings(row: Record) -> bool:
    """As the headers of a pattern are: 0, 10 … 350, once or more."""
    numbers = [numerals.plain_number(text) for text in row.texts if is_number(text)]
    step = len(numbers) >= 8 and numbers[1]
    return bool(step) and numbers == [n * (step or 0) % 360 for n in range(len(numbers))]
