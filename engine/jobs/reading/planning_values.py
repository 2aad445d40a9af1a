"""The user's own table of planning values."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from ...common.errors import InputError
from ...common.i18n import N_, tr
from ...domain.planning_values import SHIPPED, PlanningValues, range_of
from ...lists.cells import numerals
from ...lists.columns.numbers import Number
from ...lists.columns.reader import Reader
from ...lists.files.delimited import split_text
from ...lists.files.records import Record
from ...lists.tables import Table
from ...storage.text import decode_numbers
from ..settings.planning_values import PLANNING_VALUES

MOST_BYTES = 1_000_000


def read_planning_values(run: Reader) -> PlanningValues:
    name = run.optional(PLANNING_VALUES)
    if name is None:
        return SHIPPED
    path = Path(name)
    try:
        given = read_values(run, path)
    except InputError as error:
        text = tr("{setting}, “{name}”: {problem}")
        names = {"setting": PLANNING_VALUES.title, "name": path.name}
        raise InputError(text.format(problem=error, **names)) from None
    changes = {key: value for key, value in given.items() if value != SHIPPED.get(key)}
    shown = "; ".join(f"{key}={value:g}" for key, value in changes.items())
    run.sources[PLANNING_VALUES.id] = f"{path.name}: {shown}"
    text = tr("{id}: “{name}” changes {count} values. {values}")
    run.info(text.format(id=PLANNING_VALUES.id, name=path.name, count=len(changes), values=shown))
    return PlanningValues(changes)


def read_values(run: Reader, path: Path) -> dict[str, float]:
    """The values that a file gives, by key. What stands above its header is a title."""
    rows, separator = split_text(Reader({}), _text_of(path), _header_index)
    start = _header_index(rows)
    if start is None:
        raise InputError(
            tr("no line names the columns key and value. Add that header, and save as CSV.")
        )
    header, rows = _names(rows[start]), rows[start + 1 :]
    texts = [cell for row in rows for cell in row.texts[header.index("value") :][:1]]
    marks = numerals.proven_marks(map(numerals.parse, texts))
    values: dict[str, float] = {}
    for row in rows:
        table = Table(PLANNING_VALUES.id, path.name, {}, [row.line], decimal_marks=marks)
        try:
            for key, value in _entries(run, table, header, row.texts, separator):
                if values.setdefault(key, value) != value:
                    text = tr("“{key}” is given twice, with different values.")
                    raise InputError(text.format(key=key))
        except InputError as error:
            text = tr("line {line}: {problem} Correct or remove that line.")
            raise InputError(text.format(line=row.line, problem=error)) from None
    return values


def _text_of(path: Path) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except (OSError, ValueError):
        raise InputError(tr("the file cannot be opened. Check its name.")) from None
    if len(data) > MOST_BYTES:
        raise InputError(tr("the file is larger than 1 MB, the limit. Choose another."))
    return decode_numbers(data)


def _names(row: Record) -> list[str]:
    return [text.strip("\"' ").lower() for text in row.texts]


def _header_index(rows: Sequence[Record]) -> int | None:
    headers = enumerate(map(_names, rows))
    return next(
        (n for n, names in headers if names.count("key") == names.count("value") == 1), None
    )


def _entries(
    run: Reader, table: Table, header: list[str], row: list[str], separator: str
) -> Iterator[tuple[str, float]]:
    """The key and value of a row, unless it is a comment or gives none."""
    cells = [*row, *[""] * (len(header) + 1)]
    key = cells[header.index("key")].lower()
    text, following = cells[header.index("value") :][:2]
    if not (key or text) or key == "key" or row[0].startswith("#"):
        return
    setting = Number(key, N_("Value"), range_of(key))
    if not text and SHIPPED.get(key) is None:
        return
    is_split = separator == "," and re.fullmatch(r"[-−]?\d+,\d+", f"{text},{following}")
    if is_split and (len(row) > len(header) or header[header.index("value") + 1] == "standing"):
        problem = tr("“{value}” has a decimal comma between commas; write a decimal point.")
        raise InputError(problem.format(value=f"{text},{following}"[:80]))
    numeral = numerals.parse(text)
    if numeral and numeral.is_ambiguous:  # settled as in a column of its own
        table.columns[key] = [text]
        found = setting.read(run, table)
        yield from ((key, value) for value in (found[1] if found else ()) if value is not None)
    else:
        yield key, setting.parse(text)
