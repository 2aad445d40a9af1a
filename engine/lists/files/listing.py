"""A list as a table whose rows are lines of a file, and what became of each."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from ...common.errors import some_of
from ...common.i18n import N_, tr
from ..columns.kinds import ColumnName
from ..tables import Table, cell_text
from .records import SEARCHED_ROWS, Record, is_number

INPUT_ID = "INPUT"


class LeftOut(NamedTuple):
    line: int
    problem: str
    text: str


class Listing(Table):
    def __init__(self, title: str, headers: Sequence[str], rows: Sequence[Record]) -> None:
        """The headers are unique, and each row has a cell for each."""
        columns = {name: [row.cells[index] for row in rows] for index, name in enumerate(headers)}
        super().__init__(INPUT_ID, title, columns, [row.line for row in rows])
        self._rows = rows
        self.unnamed: set[str] = set()  # columns without a header
        self.taken: set[str] = set()  # columns that the output holds in another form
        self.left_out: dict[int, LeftOut] = {}  # by line
        self.is_west_positive = False
        self.is_fcc_query = False
        self.position_columns: tuple[str, str] | None = None  # if the format fixes them
        self.crs: str | None = None  # likewise
        self.day_site_columns: list[str] = []  # a latitude and a longitude that hold by day

    def texts(self, column: str) -> list[str]:
        return [cell_text(cell) for cell in self.columns[column]]

    def label(self, row: int) -> str:
        return tr("line {line} of “{file}”").format(line=self.feature_ids[row], file=self.title)

    def lines(self, rows: Sequence[int]) -> str:
        return some_of([self.feature_ids[row] for row in rows], 20)

    def column_named(self, name: str) -> str | None:
        """By its header, or else by its number, from 1."""
        numbered = {str(number): column for number, column in enumerate(self.columns, start=1)}
        return super().column_named(name) or numbered.get(name.strip())

    def first_of_words(self, columns: Sequence[str]) -> str | None:
        """The first of these columns that mostly holds words; one that never varies comes last."""
        for column in sorted(columns, key=lambda name: len(set(self.columns[name])) == 1):
            sample = self.columns[column][:SEARCHED_ROWS]
            words = [c for c in sample if re.search(r"[^\W\d_]", str(c)) and not is_number(c)]
            if len(words) > len(sample) / 2:
                return column
        return None

    def of_positions(self, rows: Sequence[int], latitude: str, longitude: str) -> Listing:
        """Return some rows as a list of their own, with these two columns as its positions."""
        records = [
            self._rows[row]._replace(
                cells=[self.columns[name][row] for name in (latitude, longitude)]
            )
            for row in rows
        ]
        other = Listing(self.title, ["latitude", "longitude"], records)
        other.is_west_positive = self.is_west_positive
        return other

    def take(self, setting_id: str, *columns: str) -> None:
        self.taken.update(columns)
        self.use(setting_id, *columns)

    def leave_out(self, row: int, problem: str) -> None:
        """The first problem of a line is the one that is reported."""
        line, _, text = self._rows[row]
        self.left_out.setdefault(line, LeftOut(line, problem, text))

    def kept_rows(self) -> list[int]:
        return [row for row, line in enumerate(self.feature_ids) if line not in self.left_out]


class ListColumn(ColumnName):
    """The choice of a list's column. It is typed, since the dialog has not read the file."""

    def __init__(self, id: str, label: str, **more: Any) -> None:
        help = N_("Its header, or its number from 1. Only needed if the column is not found.")
        super().__init__(id, label, INPUT_ID, help=help, advanced=True, **more)
