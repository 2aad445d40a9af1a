"""Lists whose every record names its cells: JSON records, and the table of a lone .dbf."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from ...common.cancelling import checkpoint
from ...common.errors import InputError
from ...common.i18n import tr
from ...storage import vectors
from ..tables import cell_text
from .records import Cell, Record, Records, check_row_count, tidy

DEEPEST = 4  # levels of objects within a record


def read_json_records(text: str, title: str) -> Records:
    """Read a list of objects, an object that holds one such list, or an object on each line."""
    try:
        found = _parsed(text)
    except (ValueError, RecursionError) as error:
        message = tr("“{file}” cannot be read: {reason} Save it again from its program, as UTF-8.")
        raise InputError(message.format(file=title, reason=f"{error}."[:200])) from None
    if isinstance(found, dict):
        lists = [value for value in found.values() if _is_a_list_of_objects(value)]
        found = lists[0] if len(lists) == 1 else None if lists else [found]
    if not _is_a_list_of_objects(found):
        message = tr("“{file}” is JSON, but not one list of records. Save the stations as CSV.")
        raise InputError(message.format(file=title))
    return _as_records([dict(_flattened("", record, DEEPEST)) for record in found])


def _parsed(text: str) -> Any:
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        if error.msg != "Extra data":
            raise
    return [json.loads(line) for line in text.splitlines() if line.strip()]


def _is_a_list_of_objects(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and all(isinstance(n, dict) for n in value)


def _flattened(name: str, value: Any, levels: int) -> Iterator[tuple[str, Any]]:
    """Give each value in a record with its name, such as `site lat`.

    The items of a list are only numbered, since nothing says which of a pair is the latitude.
    """
    if levels and isinstance(value, dict):
        for key, item in value.items():
            yield from _flattened(f"{name} {key}".strip(), item, levels - 1)
    elif levels and isinstance(value, list) and len(value) == 2:
        for number, item in enumerate(value, start=1):
            yield from _flattened(f"{name} item {number}", item, levels - 1)
    elif isinstance(value, list):
        yield name, "; ".join(map(cell_text, value))
    else:
        yield name, value


def read_dbf(path: Path) -> Records:
    """Read the table of a dBASE file, which needs no shapefile beside it."""
    table = vectors.read_layer(str(path))
    names = [column.name for column in table.columns]
    return _as_records([dict(zip(names, row)) for row in table.rows])


def _as_records(objects: Sequence[Mapping[str, Any]]) -> Records:
    """A record's number stands for its line."""
    check_row_count(len(objects))
    names = list(dict.fromkeys(name for cells in objects for name in cells))
    rows = [Record(0, [tidy(name) for name in names], "")]
    for number, named in enumerate(objects, start=1):
        checkpoint()
        cells = [_cell(named.get(name)) for name in names]
        rows.append(Record(number, cells, " | ".join(map(cell_text, cells))))
    return Records(rows)


def _cell(value: Any) -> Cell:
    """A number that is stored as one has no doubtful decimal mark."""
    if isinstance(value, float) and not value.is_integer():
        return value if value == value else ""
    return tidy(cell_text(value).encode(errors="replace").decode())
