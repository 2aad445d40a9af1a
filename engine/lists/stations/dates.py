"""The dates between which each row of a list is on the air."""

from __future__ import annotations

import datetime
import re
from functools import partial
from typing import Any

from ...common.errors import InputError
from ...common.i18n import tr
from ...maps.airtime import Schedule
from ..cells import times
from ..columns.given import Given
from ..tables import AsRead, Table, cell_text
from .schedule_columns import (
    DATE_WORDS,
    SPAN_UTC,
    START_DATE,
    STOP_DATE,
    OnFault,
    Sought,
    find_pair,
    is_a_time,
    parsed,
    stop_the_run,
)

MONTHS = 12
OPEN_ENDS = {"present", "current", "ongoing", "open", "now", "n/a", "none", "-", "–"}
ENDS_OF_A_YEAR = (1, 1), (12, 31)  # month and day


def read_dates(run: Given, table: Table, on_fault: OnFault | None = None) -> list[Schedule] | None:
    """Return schedules that hold the dates alone; None if the table has none."""
    on_fault = on_fault or stop_the_run(table)
    sought = Sought(DATE_WORDS, {"day", "season"}, _are_dates)
    ends = find_pair(run, table, START_DATE, STOP_DATE, sought)
    if ends is None or any(table.used.get(column) == SPAN_UTC.id for column in ends):
        return None
    reading = _reading(run, table, ends)
    columns = []
    for setting, column, day in zip((START_DATE, STOP_DATE), ends, ENDS_OF_A_YEAR):
        table.use(setting.id, column)
        found = parsed(table, column, partial(_readings_or_year, day), "2026-03-29", on_fault)
        columns.append([readings[reading] if readings else None for readings in found])
        if first := next(filter(None, columns[-1]), None):
            shown = first.isoformat().removeprefix(f"{times.ANY_YEAR:04}-")
            table.as_read[column, setting.id] = AsRead(shown)
    schedules = []
    for row, (first, last) in enumerate(zip(*columns)):
        are_yearly = [bool(date and date.year == times.ANY_YEAR) for date in (first, last)]
        if any(are_yearly) and not all(are_yearly):
            problem = tr("A date without a year needs another such date at the other end.")
            on_fault(row, ends[are_yearly.index(True)], problem)
        elif first and last and last < first and all(are_yearly):
            last = last.replace(year=times.ANY_YEAR + 1, day=min(last.day, 28))
        elif first and last and last < first:
            on_fault(row, ends[1], tr("The last date is before the first."))
        schedules.append(Schedule((), first, last, is_yearly=all(are_yearly)))
    return schedules


def _readings(cell: Any) -> list[datetime.date] | None:
    return times.dates_of(cell, is_compact=True) or None


def _readings_or_year(day: tuple[int, int], cell: Any) -> list[datetime.date] | None:
    """Return a cell's readings; a year alone stands for this month and day of it."""
    if cell_text(cell).casefold() in OPEN_ENDS:
        return []
    year = times.year_of(cell)
    return [datetime.date(year, *day)] if year else _readings(cell)


def _are_dates(cells: list[Any]) -> bool:
    return any(_readings(cell) and (times.moment_of(cell) or not is_a_time(cell)) for cell in cells)


def _reading(run: Given, table: Table, ends: tuple[str, str]) -> int:
    """Return which reading of a date such as 3/4/2026 holds, as other dates show."""
    cells = [cell for column in ends for cell in table.all_cells(column)]
    parted = filter(
        None, (re.match(r"(\d\d?)[-/ ](\d\d?)[-/ ]", cell_text(cell)) for cell in cells)
    )
    numbers = [(int(found[1]), int(found[2])) for found in parted]
    is_day_first = any(first > MONTHS for first, _ in numbers)
    is_month_first = any(second > MONTHS for _, second in numbers)
    own_cells = (cell for column in ends for cell in table.columns[column])
    is_open = any(len(set(_readings(cell) or ())) > 1 for cell in own_cells)
    if is_open and is_day_first == is_month_first:
        text = tr("In column “{column}” of “{layer}”, the day may come first or second. {remedy}")
        remedy = tr("Write the dates as 2026-03-29.")
        names = {"column": ends[0], "layer": table.title, "remedy": remedy}
        if is_day_first or any("/" in cell_text(cell) for cell in cells):
            raise InputError(text.format(**names))
        text = tr("In column “{column}” of “{layer}”, the day is taken to come first. {remedy}")
        run.warn(text.format(**names))
    return -1 if is_month_first else 0
