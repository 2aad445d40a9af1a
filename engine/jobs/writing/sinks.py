"""Rows go to their destination one by one, in the way that its format needs."""

from __future__ import annotations

import datetime
import os
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from ...common.errors import OutputError, some_of
from ...common.i18n import N_, tr
from ...lists.tables import Field
from ...storage import vectors
from ...storage.files import cannot_write, ending_of, writing
from ...storage.spreadsheets import SHEET_ROWS, write_spreadsheet
from ...storage.text import csv_text, xml_text
from ..framework.outputs import Features
from ..framework.ports import Row, Schema
from ..framework.run import Run

FORMULAS = N_(
    "{setting}: an apostrophe stands before each text that a spreadsheet would take for a formula."
)
CONTROLS = N_("{setting}: this format cannot hold control characters, so � stands for them.")
GUARDS = {
    "csv": (csv_text, FORMULAS),
    **dict.fromkeys(("kml", "gml", "xlsx", "ods"), (xml_text, CONTROLS)),
}


def write_rows(run: Run, output: Features, schema: Schema, rows: Iterable[Row]) -> dict[str, str]:
    """Return the new names of the columns whose own the format could not keep."""
    reserved = run.destinations[output.id]
    if reserved.draft is None:
        run.results[output.id] = run.host.write_in_place(run, output, schema, rows)
        return {}
    ending = ending_of(reserved.draft)
    names = _names(schema)
    if ending in GUARDS:
        guard = _guard(run, output, *GUARDS[ending])
        schema = schema._replace(fields=_renamed(schema.fields, guard))
        rows = (([guard(c) if isinstance(c, str) else c for c in row], at) for row, at in rows)
    if ending in ("tab", "mif"):
        text = tr("{setting}: MapInfo has no NULL, so a missing number is written as 0.")
        run.warn(text.format(setting=output.title))
    with writing(reserved.path):
        write = _write_sheets if ending in ("xlsx", "ods") else _write_file
        written = write(run, output, schema, rows)
    renamed = {old: new for old, new in zip(names, written) if old != new}
    if renamed and ending in ("shp", "dbf"):
        run.warn(
            tr("A shapefile cuts these names: {columns}. A GeoPackage keeps them.").format(
                columns=some_of([f"{old} → {new}" for old, new in renamed.items()], len(renamed))
            )
        )
    return renamed


def _names(schema: Schema) -> list[str]:
    return [field.name for field in schema.fields]


def _guard(run: Run, output: Features, safe: Callable[[str], str], note: str) -> Any:
    notes = [tr(note).format(setting=output.title)]

    def guard(text: str) -> str:
        guarded = safe(text)
        if notes and guarded != text:
            run.info(notes.pop())
        return guarded

    return guard


def _renamed(fields: Iterable[Field], rename: Callable[[str], str]) -> list[Field]:
    renamed: dict[str, Field] = {}
    for field in fields:
        name = rename(field.name)
        while name in renamed:
            name += "_"
        renamed[name] = field._replace(name=name)
    return list(renamed.values())


def _write_sheets(run: Run, output: Features, schema: Schema, rows: Iterable[Row]) -> list[str]:
    def plain() -> Iterator[list[Any]]:
        for cells, _ in rows:
            yield [c if c is None or type(c) in (str, float, int) else _as_cell(c) for c in cells]

    sheets = write_spreadsheet(output.draft(run), _names(schema), plain())
    if sheets > 1:
        text = tr("{setting}: a sheet holds {most} rows, so the table runs over {count} sheets.")
        run.warn(text.format(setting=output.title, most=f"{SHEET_ROWS:,}", count=sheets))
    return _names(schema)


def _as_cell(value: Any) -> Any:
    if isinstance(value, (datetime.datetime, datetime.time)):
        return value.isoformat(timespec="seconds").replace("+00:00", "Z")
    return int(value) if isinstance(value, bool) else xml_text(str(value))


def _write_file(run: Run, output: Features, schema: Schema, rows: Iterable[Row]) -> list[str]:
    """Return the names of the columns as the file has them."""
    address = run.destinations[output.id].address
    draft = output.draft(run)
    ending = ending_of(draft)
    if address.table and not draft.exists() and os.path.isfile(address.file):
        run.staging.last_steps.append(lambda: vectors.add_tables(draft, address.file))
    total = 0

    def counted() -> Iterator[Row]:
        nonlocal total
        for cells, geometry in rows:
            if ending == "fgb" and geometry is None:
                text = tr("{setting}: FlatGeobuf drops a row that has no geometry. Use a .gpkg.")
                raise OutputError(text.format(setting=output.title))
            total += 1
            yield cells, geometry

    run.host.write_file(draft, address, schema, counted())
    if ending == "kml":  # to read it back would take it all into memory; its end is checked
        return _names(schema)
    count, names = vectors.count_and_names(draft, address.table)
    if count < total:  # OGR reports no failure while closing
        raise cannot_write(address.name, tr("the disk is full or failed"))
    return names if ending in ("shp", "dbf", "tab", "mif") else _names(schema)
