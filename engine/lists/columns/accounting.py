"""Every column and every typed value is accounted for: it is used, or the log names it."""

from __future__ import annotations

import datetime
import os
import re
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from ...common.errors import InputError, quoted, some_of
from ...common.i18n import tr
from ..cells import numerals, times, units
from ..cells.coordinates import parse_angle
from ..tables import Table, cell_text, name_column
from .differing_rows import warn_of_differing_rows
from .given import Given
from .headers import LATITUDE_WORDS, LONGITUDE_WORDS, may_be_cut, words_of
from .kinds import ColumnName, FileName, Setting
from .mapping import COLUMNS, IGNORE
from .own_columns import OWN_COLUMNS
from .quantity import Quantity
from .remarks import IDLE_COLUMN, IDLE_SETTING, UNUSED_COLUMNS

ID_WORDS = {"id", "fid", "gid", "uid", "objectid", "uuid", "ident", "serial", "zip", "postcode"}
NUMBERING = {"no", "nr", "number", "index", "row", "code", "licence", "license", "fips_10"}
COORDINATE_WORDS = {*LATITUDE_WORDS, *LONGITUDE_WORDS, "easting", "northing", "utm", "zone"}
MOST_NAMED = 40


def account_for_columns(run: Given, *, warns: bool = True) -> None:
    """Say which columns were used and which were not. Call it once all settings are read."""
    COLUMNS.check_columns(run)
    layers: dict[tuple[str, ...], list[Table]] = {}  # one layer may serve as both ends
    for table in run.tables:
        layers.setdefault((table.title, *table.columns), []).append(table)
    run.tables.clear()
    for tables in layers.values():
        table = tables[0]
        used = {column: by for one in tables for column, by in one.used.items() if by}
        quiet = {column for one in tables for column in one.used}
        quiet |= {column for one in tables for column in COLUMNS.ignored(run, one)}
        if named_by := name_column(list(table.columns)):
            used.setdefault(named_by, "NAME")
        unused = [column for column in table.columns if column not in used]
        _list_columns(run, table, used, unused)
        doubtful = [c for c in unused if c not in quiet and _may_be_a_setting(run, table, c)]
        if doubtful and warns:
            _warn(run, table, doubtful)
    for table, masts in run.masts:
        warn_of_differing_rows(run, table, masts, _not_understood(run, table))
    run.masts.clear()
    for name, _ in COLUMNS.entries(run) if layers else ():
        if name not in (*run.sought, IGNORE):
            _not_sought(run, name)


def _not_understood(run: Given, table: Table) -> list[str]:
    """Return the unused columns that are no name, id or place, and that the user has not seen."""
    known = {name_column(list(table.columns)), *COLUMNS.ignored(run, table)}
    return [
        column
        for column in table.columns
        if not (table.used.get(column) or column in known or _is_a_label(table, column))
        and not _repeats_a_setting(run, table, column)
    ]


def account_for_settings(run: Given) -> None:
    """Warn of each typed value that the job never asked for."""
    for setting in run.declared:
        if isinstance(setting, Setting) and setting.id not in run.asked:
            is_typed = isinstance(run.raw(setting.id), (str, int, float, list, tuple))
            if is_typed and setting.typed(run) != setting.default:
                run.warn(no_effect(setting))


def no_effect(setting: Setting[Any]) -> str:
    why = tr(setting.needs) or tr("Neither the outputs nor the other settings call for it.")
    return tr(IDLE_SETTING).format(setting=setting.title, why=why)


def _list_columns(run: Given, table: Table, used: dict[str, str], unused: Sequence[str]) -> None:
    by_setting: dict[str, list[str]] = {}
    for column, setting_id in used.items():
        by_setting.setdefault(setting_id, []).append(column)
    entries = [
        tr("{id}: from column {columns}").format(id=setting_id, columns=_named(columns))
        for setting_id, columns in by_setting.items()
    ]
    if unused:
        entries.append(tr("not used: {columns}").format(columns=_named(unused)))
    if entries:
        text = tr("Columns of “{layer}”. {entries}.")
        run.info(text.format(layer=table.title, entries="; ".join(entries)))


def _named(columns: Sequence[str], shown: Callable[[str], str] = quoted) -> str:
    """The columns of a pattern's bearings count as one."""
    bearings = [column for column in columns if re.fullmatch(r"\d{1,3}(_\d)?", column)]
    if len(bearings) < 8:
        return some_of([shown(column) for column in columns], MOST_NAMED)
    others = [shown(column) for column in columns if column not in bearings]
    return some_of([*others, f"{quoted(bearings[0])} … {quoted(bearings[-1])}"], MOST_NAMED)


def _warn(run: Given, table: Table, columns: Sequence[str]) -> None:
    def with_value(column: str) -> str:
        return f"{quoted(column)} ({cell_text(table.sample(column)[0])[:30]})"

    idle = {
        column: setting
        for setting in run.declared
        if isinstance(setting, Setting) and setting.id not in run.sought
        for column in columns
        if any(match.column == column for match in setting.fitting(run, table))
    }
    for column, setting in idle.items():
        text = tr(IDLE_COLUMN)
        run.warn(text.format(column=column, layer=table.title, why=no_effect(setting)))
    columns = [column for column in columns if column not in idle]
    if columns:
        named = _named(columns, with_value)
        run.warn(tr(UNUSED_COLUMNS).format(layer=table.title, columns=named, setting=COLUMNS.title))


def _not_sought(run: Given, name: str) -> None:
    setting = next((one for one in run.declared if one.id == name), None)
    if not isinstance(setting, Setting):
        text = tr(
            "{setting}: “{name}” is no setting that a column can give here. These are: {ids}."
        )
        raise InputError(text.format(setting=COLUMNS.title, name=name, ids=", ".join(run.sought)))
    run.warn(f"{COLUMNS.id}: {no_effect(setting)}")


def _may_be_a_setting(run: Given, table: Table, column: str) -> bool:
    sample = table.sample(column)
    if not sample or _is_a_label(table, column) or _is_ours(run, table, column):
        return False
    if _mostly(sample, _is_a_quantity):
        return not _repeats_a_setting(run, table, column)
    worded = (s for s in run.sought.values() if not isinstance(s, (Quantity, ColumnName)))
    return any(_mostly(sample, lambda cell, s=s: _takes(s, cell)) for s in worded)  # type: ignore[misc]


def _mostly(sample: Sequence[Any], test: Callable[[Any], bool]) -> bool:
    return 2 * sum(map(test, sample)) >= len(sample)


def _takes(setting: Setting[Any], cell: Any) -> bool:
    if isinstance(setting, FileName):
        return os.path.isfile(str(cell))
    try:
        setting.parse(cell)
    except InputError:
        return False
    return True


def _is_a_quantity(cell: Any) -> bool:
    """A number, with a unit or without, a time or a date."""
    if isinstance(cell, datetime.datetime):  # a moment, such as that of a record's last change
        return False
    numeral = numerals.of_cell(cell)
    if numeral:
        return not numeral.suffix or units.is_unit(numeral.suffix)
    return bool(times.spans_of(cell) or times.clock_of(cell) is not None or times.dates_of(cell))


def _is_a_label(table: Table, column: str) -> bool:
    """An id or a coordinate."""
    words = words_of(column)
    if ID_WORDS.intersection(words) or "_".join(words) in NUMBERING:
        return True
    if COORDINATE_WORDS.intersection(words) and "path" not in words:
        return True
    angles = (parse_angle(cell_text(cell)) for cell in table.columns[column][:5])
    degrees = [angle.degrees if angle else None for angle in angles]
    places: Iterable[Any] = getattr(table, "lon_deg", []), getattr(table, "lat_deg", [])
    is_place = any(len(axis) and degrees == axis[:5].tolist() for axis in places)
    # A whole number may be the place's by chance.
    is_named = bool({"x", "y", "xcoord", "ycoord"}.intersection(words))
    is_far = all(abs(numerals.plain_number(str(c)) or 0) > 1e4 for c in table.sample(column))
    return (is_named and (is_place or is_far)) or (is_place and any(d and d % 1 for d in degrees))


def _is_ours(run: Given, table: Table, column: str) -> bool:
    """Whether one of our tools wrote it, and it names none of this tool's settings."""
    name = column.lower()
    if any(setting.id.lower() == name for setting in run.declared):
        return False
    names = {name, re.sub("^(rx_|in_|was_)+", "", name)}
    is_cut = may_be_cut(column) and any(own.startswith(name) for own in OWN_COLUMNS)
    return is_cut or name.startswith("was_") or not names.isdisjoint(OWN_COLUMNS)


def _repeats_a_setting(run: Given, table: Table, column: str) -> bool:
    """As the importer leaves `EIRP (dBW)` beside `power_kw`."""
    for setting_id, values in table.values.items():
        setting = run.sought.get(setting_id)
        if values and setting and column in (m.column for m in setting.fitting(run, table, ())):
            try:
                found = setting.read(run.unheard(), table.view([column]))
            except InputError:
                continue
            if found and all(b is None or a == b for a, b in zip(found[1], values)):
                return True
    return False
