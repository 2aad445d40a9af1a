"""Powers by day and at night, in two columns of one row, become two rows."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from ...common.i18n import tr
from ..columns.given import Given
from ..columns.headers import DAY_WORDS, NIGHT_WORDS, words_of
from ..columns.mapping import COLUMNS
from ..columns.numbers import Number
from ..columns.power_headers import kind_in_header
from ..tables import Table

DAY, NIGHT, ALWAYS = "day", "night", "unlimited"
NIGHT_POWER_ID = "NIGHT_POWER_KW"  # for `COLUMNS`


class PowerRow(NamedTuple):
    row: int  # of the table
    period: str
    power_kw: float | None


def night_column(run: Given, table: Table, power: Number) -> str | None:
    """That of the power at night, unless the user chose it as the one power."""
    run.sought[NIGHT_POWER_ID] = power.but(id=NIGHT_POWER_ID)
    if mapped := COLUMNS.of(run, table, NIGHT_POWER_ID):
        return mapped.column
    if power.chosen(run, table):
        return None
    found = [match.column for match in power.fitting(run, table, power.unless)]
    nights = [column for column in found if NIGHT_WORDS.intersection(words_of(column))]
    return nights[0] if len(nights) == 1 and len(found) > 1 else None


def power_rows(run: Given, table: Table, power: Number, at_night: str) -> list[PowerRow]:
    """A row for each period in which a station has a power; one, if both powers are equal."""
    power = power.but(range=replace(power.range, low=0), usual=power.usual or power.range)
    by_day = power.column(run, table.view([name for name in table.columns if name != at_night]))
    mapped = COLUMNS.of(run, table, NIGHT_POWER_ID)
    day_kw = (by_day and by_day.values()) or [None] * len(table)
    night = power.named_column(run, table, at_night, mapped.unit if mapped else "")
    night.assume_unit(by_day.unit if by_day else None)
    night_kw = night.values() or [None] * len(table)
    table.use(NIGHT_POWER_ID, at_night)
    if by_day:
        table.use(power.id, by_day.name)
        table.value_columns[power.id] = by_day.name
        _warn_of_two_kinds(run, by_day.name, at_night)

    # Beside “Day power” a blank is a daytime station; beside “Power” it changes nothing.
    blank_is_off = bool(by_day and DAY_WORDS.intersection(words_of(by_day.name)))
    rows, blanks = [], []
    for row, (day, later) in enumerate(zip(day_kw, night_kw)):
        if later is None and day is not None:
            blanks.append(row)
            later = 0 if blank_is_off else day
        if day == later:
            rows.append(PowerRow(row, ALWAYS, day or None))
        else:
            rows += [
                PowerRow(row, when, kw) for when, kw in ((DAY, day), (NIGHT, later)) if kw != 0
            ]
    if blanks:
        text = tr("Column “{column}” is empty for {features}: the day's power serves at night.")
        if blank_is_off:
            text = tr("Column “{column}” is empty for {features}: taken as off the air at night.")
        run.warn(text.format(column=at_night, features=table.labels(blanks)))
    return rows


def within_periods(rows: list[PowerRow], periods: list[str]) -> list[PowerRow]:
    """Keep the powers that hold in the period which each row of the table states."""
    kept = []
    for one in rows:
        period = periods[one.row]
        if period == ALWAYS:
            kept.append(one)
        elif one.period in (ALWAYS, NIGHT if period == NIGHT else DAY):
            kept.append(one._replace(period=period))
    return kept


def _warn_of_two_kinds(run: Given, by_day: str, at_night: str) -> None:
    if kind_in_header(at_night) not in (None, kind_in_header(by_day)):
        text = tr(
            "Column “{night}” is read as the same kind of power as “{day}”, though its name says "
            "otherwise. Give both as one kind, or the night's levels are wrong."
        )
        run.warn(text.format(night=at_night, day=by_day))
