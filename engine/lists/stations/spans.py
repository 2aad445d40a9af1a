"""The hours of the day in which each row of a list is on the air."""

from __future__ import annotations

import datetime
from typing import Any

from ...common.i18n import tr
from ...maps.bands import clock
from ..cells import numerals, times
from ..columns.given import Given
from ..columns.headers import words_of
from ..columns.mapping import COLUMNS
from ..tables import AsRead, Table, cell_text
from .schedule_columns import (
    ON_AIR_WORDS,
    SPAN_UTC,
    START_UTC,
    STARTS,
    STOP_UTC,
    STOPS,
    TIME_WORDS,
    UTC_WORDS,
    OnFault,
    Sought,
    candidates,
    find_pair,
    is_a_time,
    parsed,
    stop_the_run,
)

Spans = tuple[times.Span, ...]


def read_spans(run: Given, table: Table, on_fault: OnFault | None = None) -> list[Spans] | None:
    """Return them from a start and a stop, or from one column of spans. Empty is all day."""
    on_fault = on_fault or stop_the_run(table)
    sought = Sought(UTC_WORDS | TIME_WORDS, ON_AIR_WORDS, _are_times)
    ends, column = find_pair(run, table, START_UTC, STOP_UTC, sought), _span_column(run, table)
    if column and (ends is None or COLUMNS.of(run, table, SPAN_UTC.id)):
        columns = [column]
        found = parsed(table, column, times.spans_of, "2200-2300", on_fault)
        spans = [of_row or () for of_row in found]
    elif ends:
        columns, spans = list(ends), _joined(table, ends, on_fault)
    else:
        return None
    table.use(SPAN_UTC.id, *columns)
    first = next(filter(None, spans), ())
    shown = ", ".join(f"{clock(start)[:5]}–{clock(stop)}" for start, stop in first)
    table.as_read.update({(name, SPAN_UTC.id): AsRead(shown) for name in columns})
    table.excuse(*filter(None, [column]))  # the importer keeps it beside the start and the stop
    _say_what_is_assumed(run, table, columns)
    return spans


def _are_times(cells: list[Any]) -> bool:
    """Tell times from years, and from dates, which a layer may keep as midnights."""
    are_midnights = all(times.moment_of(cell) and not times.clock_of(cell) for cell in cells)
    return any(map(is_a_time, cells)) and not are_midnights and not _are_years(cells)


def _are_years(cells: list[Any]) -> bool:
    """Tell 1957 and 1985 from 1900 and 2030, which are times that a schedule would have."""
    years = [times.year_of(cell) for cell in cells if is_a_time(cell)]
    return all(years) and any(year and (year % 5 or year % 100 >= 60) for year in years)


def _span_column(run: Given, table: Table) -> str | None:
    """Return the column of spans. One of single hours or of moments is something else."""
    needed = UTC_WORDS | TIME_WORDS | ON_AIR_WORDS
    for column in candidates(run, table, SPAN_UTC, needed, {"span", *STARTS, *STOPS}):
        cells, words = table.sample(column), set(words_of(column))
        is_named = words & UTC_WORDS and words & {"span", *TIME_WORDS, *ON_AIR_WORDS}
        is_sure = is_named and not words & (STARTS | STOPS) and not any(map(is_a_time, cells))
        is_mapped = COLUMNS.of(run, table, SPAN_UTC.id)
        if is_mapped or (cells and is_sure) or any(map(times.spans_of, cells)):
            return column
    return None


def _joined(table: Table, ends: tuple[str, str], on_fault: OnFault) -> list[Spans]:
    """Return the spans of a start and a stop. Numbers are hours, unless one shows HHMM."""
    texts = [cell_text(cell) for column in ends for cell in table.all_cells(column)]
    is_hhmm = any(text.isdecimal() and (len(text) > 2 or int(text) > 24) for text in texts)

    def hours(cell: Any) -> float | None:
        number = numerals.plain_number(cell_text(cell))
        if number is None:
            return times.clock_of(cell)
        if is_hhmm:
            return times.clock_of(cell_text(cell).zfill(4))
        return number if 0 <= number <= 24 else None

    pairs = list(zip(*(parsed(table, column, hours, "22:30", on_fault) for column in ends)))
    for row, pair in enumerate(pairs):
        if pair.count(None) == 1:
            on_fault(row, ends[pair.index(None)], tr("A start needs a stop, and a stop a start."))
    return [() if None in pair else (pair,) for pair in pairs]


def _may_have_lost_pm(cell: Any) -> bool:
    return isinstance(cell, (datetime.time, datetime.datetime)) and 1 <= cell.hour <= 12


def _say_what_is_assumed(run: Given, table: Table, columns: list[str]) -> None:
    names = {"column": columns[0], "layer": table.title}
    is_said = UTC_WORDS.intersection(word for name in columns for word in words_of(name))
    if not is_said and not {SPAN_UTC.id, START_UTC.id} & dict(COLUMNS.entries(run)).keys():
        run.warn(tr("The times in column “{column}” of “{layer}” are read as UTC.").format(**names))
    if all(map(_may_have_lost_pm, (cell for name in columns for cell in table.sample(name)))):
        text = tr(
            "Column “{column}” of “{layer}” has no time after 12:59. QGIS drops the PM of a "
            "GeoJSON's times; if the file has any, bring it in with the tool “Import transmitters”."
        )
        run.warn(text.format(**names))
    if any(map(times.moment_of, table.sample(columns[0]))):
        text = tr(
            "Of column “{column}” of “{layer}”, only the time of day is used. To limit the months, "
            "add the columns “start_date” and “stop_date”."
        )
        run.warn(text.format(**names))
