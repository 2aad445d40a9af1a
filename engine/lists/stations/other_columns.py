"""The columns that an import carries along."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from typing import Any

from ...common.cancelling import checkpoint
from ...common.errors import InputError
from ...common.i18n import tr
from ..cells import numerals, units
from ..columns import decimals
from ..columns.headers import unit_in
from ..columns.kinds import FileName
from ..columns.mapping import COLUMNS, IGNORE
from ..columns.reader import Reader
from ..files.header_row import unique_names
from ..files.listing import Listing
from ..files.records import Cell
from ..tables import cell_text

GEOPACKAGE_NAMES = ("fid", "geom")


def other_columns(
    run: Reader, listing: Listing, rows: Sequence[int], results: Collection[str]
) -> dict[str, list[Any]]:
    """For these rows, under names that differ from those of the results."""
    renamed = _mapped_names(run, listing)
    mark = decimals.chosen_mark(run) or ("," if decimals.table_marks(listing) == {","} else ".")
    kept = {}
    for name, column in listing.columns.items():
        checkpoint()
        cells = [column[row] for row in rows]
        is_void = name in listing.unnamed and all(cell == "" for cell in cells)
        if name not in listing.taken and not is_void:
            numbers = _numbers(cells, "." if decimals.may_hold_lists(name) else mark)
            kept[renamed.get(name, name)] = numbers or [cell_text(cell) or None for cell in cells]
    return dict(zip(unique_names(list(kept), [*results, *GEOPACKAGE_NAMES]), kept.values()))


def _mapped_names(run: Reader, listing: Listing) -> dict[str, str]:
    """`COLUMNS` may name another tool's setting: its column then takes that name, with its unit."""
    names = {}
    for setting_id, (column, symbol) in COLUMNS.on(run, listing):
        if setting_id not in (*run.sought, IGNORE):
            stem, own = units.split_id(setting_id)
            unit = unit_in(symbol or column, own)[0]
            if symbol and own and not unit:
                problem = tr("“{value}” has a unit that does not suit {setting}.")
                raise InputError(problem.format(value=f"{column} [{symbol}]", setting=setting_id))
            ending = unit.spellings[0] if unit else units.slug(symbol)
            names[column] = f"{stem}_{ending}" if ending else setting_id.lower()
            listing.use(setting_id, column)
            run.sought[setting_id] = FileName(setting_id, setting_id)
    return names


def _numbers(cells: Sequence[Cell], mark: str) -> list[Any] | None:
    """Only if nothing is lost or guessed: 007, 1,500 and long identifiers stay text."""
    whole = r"[-+]?(?:0|[1-9][0-9]{0,8})"
    fraction = rf"{whole}\{mark}[0-9]+(?:,[0-9]{{3}})?"
    numbers: dict[Cell, float | None] = {"": None}
    for cell in set(cells) - {""}:
        checkpoint()
        if isinstance(cell, float):
            numbers[cell] = cell
        elif re.fullmatch(whole, text := numerals.plain_text(cell)):
            numbers[cell] = int(text)
        elif re.fullmatch(fraction, text) and (numeral := numerals.parse(cell)):
            if mark not in numeral.readings:
                return None
            numbers[cell] = numeral.readings[mark]
        else:
            return None
    return [numbers[cell] for cell in cells]
