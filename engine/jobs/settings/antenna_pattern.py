"""An antenna's horizontal pattern: typed, in one column, or in a column for each bearing."""

from __future__ import annotations

import math
import re
from typing import Any

from ...common.errors import InputError
from ...common.i18n import N_, tr
from ...lists.cells.numerals import plain_number
from ...lists.columns.given import Given
from ...lists.columns.headers import words_of
from ...lists.columns.kinds import Text, cell_error
from ...lists.columns.mapping import COLUMNS
from ...lists.tables import TRANSMITTERS_ID, Table, is_empty

Pattern = tuple[tuple[float, float], ...]  # bearing, and dB below the maximum

DEEPEST_DB = 200
FEWEST_BEARING_COLUMNS = 8
WEAKEST_FIELD = 0.001  # stands for a relative field of 0
_NUMBERS = re.compile(r"\d[\s,;:=]+[-\d.]")


class _PatternText(Text[Pattern]):
    def parse(self, value: Any) -> Pattern:
        text = re.sub(r"\s*[:=]\s*", ":", str(value).strip().strip(";,"))
        # With semicolons between the items, a comma is a decimal mark.
        items = re.split(r"\s*;\s*" if ";" in text else r"\s*,\s*|\s+", text)
        rows = [[plain_number(part) for part in item.split(":")] for item in items]
        numbers = [[number for number in row if number is not None] for row in rows]
        sizes = {len(row) for row in rows}
        if numbers != rows or sizes not in ({1}, {2}) or len(rows) < 2:
            raise self._wrong(value)
        if sizes == {1}:
            numbers = [[360 * step / len(rows), *row] for step, row in enumerate(numbers)]
        return self._checked([(bearing, level) for bearing, level in numbers], value)

    def _checked(self, points: list[tuple[float, float]], value: Any) -> Pattern:
        levels = [level for _, level in points]
        pattern = sorted({(bearing % 360, abs(level)) for bearing, level in points})
        is_sound = all(
            abs(bearing) <= 360 and abs(level) <= DEEPEST_DB for bearing, level in points
        )
        if not is_sound or min(levels) < 0 < max(levels) or len(dict(pattern)) < len(pattern):
            raise self._wrong(value)
        return tuple(pattern)

    def _wrong(self, value: Any) -> InputError:
        expected = tr(
            "dB below the maximum, all of one sign: at equal steps from north (0, 3, 20, 3), or "
            "by bearing (0:0, 90:3, 180:20)"
        )
        return self.unreadable(value, expected)

    def show(self, value: Pattern) -> str:
        return ", ".join(f"{bearing:g}:{level:g}" for bearing, level in value)

    def read(self, run: Given, table: Table) -> tuple[str, list[Pattern | None]] | None:
        """Without a column of its own: columns named by bearing, as in Ofcom's list."""
        fitting = self.fitting(run, table)
        # A column of words such as DA only marks a pattern.
        listed = [
            m for m in fitting if any(_NUMBERS.search(str(c)) for c in table.sample(m.column))
        ]
        wrong = [m for m in fitting if m.column.upper() == self.id and table.sample(m.column)]
        if match := self.only(listed or wrong, table):
            mapped = COLUMNS.of(run, table, self.id)
            header = (mapped and mapped.unit) or match.column
            return match.column, _in_db(
                run, table, match.column, header, self.parsed(table, match.column)
            )
        columns = _bearing_columns(table)
        if not columns:
            return None
        table.use(self.id, *columns)
        name = f"{columns[0]} … {columns[-1]}"
        patterns: list[Pattern | None] = []
        for row in range(len(table)):
            cells = {column: table.columns[column][row] for column in columns}
            points = []
            for column, cell in cells.items():
                level = plain_number(str(cell))
                if level is not None:
                    points.append((float(column), level))
                elif not is_empty(cell):
                    problem = tr("“{value}” is not a number.").format(value=str(cell)[:80])
                    raise cell_error(table, row, column, problem)
            try:
                patterns.append(self._checked(points, self.show(tuple(points))) if points else None)
            except InputError as error:
                raise cell_error(table, row, name, str(error)) from None
        return name, _in_db(run, table, name, "", patterns)


def _in_db(
    run: Given, table: Table, column: str, header: str, patterns: list[Pattern | None]
) -> list[Pattern | None]:
    """Without dB in the header, levels whose highest is always 1, or 100, are relative fields."""
    peaks = {max(level for _, level in pattern) for pattern in patterns if pattern}
    names = {"column": column, "layer": table.title}
    if "db" in words_of(header) or not peaks:
        return patterns
    has_zero = all(any(level == 0 for _, level in pattern) for pattern in patterns if pattern)
    if not (peaks in ({1}, {100}) or (max(peaks) <= 1 and not has_zero)):
        text = tr("Column “{column}” of “{layer}” is read as dB below the maximum, by bearing.")
        (run.info if has_zero else run.warn)(text.format(**names))
        return patterns
    text = tr(
        "Column “{column}” of “{layer}” is read as relative field. If it holds dB, name it "
        "“pattern_db”."
    )
    run.warn(text.format(**names))
    full = 100 if peaks == {100} else 1
    return [
        pattern
        and tuple((b, -20 * math.log10(max(level / full, WEAKEST_FIELD))) for b, level in pattern)
        for pattern in patterns
    ]


def _bearing_columns(table: Table) -> list[str]:
    """Columns 0, 10 … 350, or at another even step. QGIS renames a second set (`0_1`)."""
    columns = sorted((name for name in table.columns if re.fullmatch(r"[0-9]{1,3}", name)), key=int)
    columns = [name for name in columns if int(name) < 360]
    is_even = all(int(name) * len(columns) == 360 * step for step, name in enumerate(columns))
    return columns if is_even and len(columns) >= FEWEST_BEARING_COLUMNS else []


PATTERN_DB = _PatternText(
    "PATTERN_DB",
    N_("Horizontal pattern (dB below the maximum)"),
    aliases=(
        "horizontal_pattern",
        "antenna_pattern",
        "azimuth_pattern",
        "relative_field",
        "hrp",
    ),
    help=N_(
        "Levels at equal steps clockwise from north (0, 3, 20, 3), or by bearing "
        "(0:0, 90:3, 180:20). They are interpolated in dB."
    ),
    advanced=True,
    end=TRANSMITTERS_ID,
)
