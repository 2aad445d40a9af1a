"""When each row of a list is on the air, and which rows are one mast."""

from __future__ import annotations

import datetime
import re
from collections.abc import Callable, Hashable, Sequence
from typing import Any

from ...common.errors import InputError
from ...common.i18n import N_, tr
from ...maps.airtime import Airtime, Schedule, following, masts_of
from ...maps.bands import clock
from ...maps.times import Times
from ..cells import numerals, times
from ..columns.given import Given
from ..columns.headers import words_of
from ..columns.kinds import Text, cell_error
from ..columns.mapping import COLUMNS
from ..tables import AsRead, Sites, Table, cell_text, is_empty

# No dialog offers these; `COLUMNS` names them.
SPAN_UTC: Text[str] = Text("SPAN_UTC", N_("Time on the air"))
START_UTC, STOP_UTC, START_DATE, STOP_DATE = (
    SPAN_UTC.but(id=name) for name in ("START_UTC", "STOP_UTC", "START_DATE", "STOP_DATE")
)
UTC_WORDS = {"utc", "gmt", "ut", "z", "zulu"}
TIME_WORDS = {
    *UTC_WORDS, "time", "times", "hour", "hours", "hhmm", "schedule", "slot", "on", "air",
    "of", "operation", "operating", "broadcast", "transmission", "tx", "zeit", "sendezeit", "heure",
    "horaire", "hora", "horario", "время", "الوقت",
}  # fmt: skip
DATE_WORDS = {"date", "valid", "day", "season", "datum", "дата"}
STARTS = {"start", "strt", "begin", "from", "first", "fdate", "on", "début", "von", "начало"}
STOPS = {"stop", "end", "to", "until", "last", "tdate", "off", "fin", "bis", "конец"}


def read_schedules(run: Given, table: Table) -> list[Schedule] | None:
    """None if the table has neither times nor dates."""
    spans, dates = read_spans(run, table), _read_dates(run, table)
    if not (spans or dates):
        return None
    nothing = [(None, None)] * len(table)
    return [Schedule(s, *d) for s, d in zip(spans or [()] * len(table), dates or nothing)]


def with_days(run: Given, table: Table, schedules: Sequence[Schedule]) -> list[Schedule]:
    """From a column `days` of digits, such as 1234567 or 1.3.5.. Anything else is every day."""
    column = COLUMNS.unless_ignored(run, table, "days")
    if column is None:
        return list(schedules)
    table.use("DAYS", column)
    texts = [cell_text(cell) for cell in table.columns[column]]
    unread = [row for row, text in enumerate(texts) if not re.fullmatch("[1-7 ._]*", text)]
    if unread:
        text = tr("Column “{column}” holds no digits from 1 to 7, so every day counts: {features}.")
        run.warn(text.format(column=column, features=table.labels(unread)))
    for row in unread:
        texts[row] = ""
    days = (frozenset(map(int, filter(str.isdigit, text))) for text in texts)
    return [schedule._replace(days=own) for schedule, own in zip(schedules, days)]


def read_spans(run: Given, table: Table) -> list[tuple[times.Span, ...]] | None:
    """From a start and a stop, or from one column of spans. An empty cell is all day."""
    ends = _pair(run, table, START_UTC, STOP_UTC, TIME_WORDS, _is_a_time)
    column = _find(run, table, SPAN_UTC, TIME_WORDS, TIME_WORDS | STARTS | STOPS, times.spans_of)
    if not (ends or column):
        return None
    if column and (ends is None or COLUMNS.of(run, table, SPAN_UTC.id)):
        columns = [column]
        spans = [found or () for found in _parsed(table, column, times.spans_of, "2200-2300")]
    elif ends:
        columns, spans = list(ends), _joined(table, *ends)
    table.use(SPAN_UTC.id, *columns)
    first = next(filter(None, spans), ())
    shown = ", ".join(f"{clock(start)[:5]}–{clock(stop)}" for start, stop in first)
    table.as_read.update({(name, SPAN_UTC.id): AsRead(shown) for name in columns})
    table.excuse(*filter(None, [column]))  # the importer keeps it beside the start and the stop
    is_said = UTC_WORDS.intersection(word for name in columns for word in words_of(name))
    if not is_said and not {SPAN_UTC.id, START_UTC.id} & dict(COLUMNS.entries(run)).keys():
        text = tr("The times in column “{column}” of “{layer}” are read as UTC.")
        run.warn(text.format(column=columns[0], layer=table.title))
    return spans


def read_masts(run: Given, sites: Sites, channels: Sequence[Hashable]) -> list[int]:
    """The first row of each row's mast; empty if no two rows share one."""
    masts = masts_of(sites.lon_deg, sites.lat_deg, channels) if len(sites) > 1 else [0]
    if len(set(masts)) >= len(sites):
        return []
    run.info(
        tr(
            "The {rows} rows of “{layer}” are {masts} masts: {repeats} repeat another's place and "
            "frequency. Where fields are added, only a mast's strongest row counts."
        ).format(
            rows=len(sites),
            layer=sites.title,
            masts=len(set(masts)),
            repeats=len(sites) - len(set(masts)),
        )
    )
    return masts


def read_airtime(
    run: Given, sites: Sites, frequencies_khz: Sequence[float], when: Callable[[], Times]
) -> Airtime:
    """`when` gives the times of the map, and is asked only for a list with a schedule."""
    masts, schedules = read_masts(run, sites, frequencies_khz), read_schedules(run, sites)
    if schedules is None:
        return Airtime(masts)
    asked = following(when(), schedules)
    if None in asked.hours_utc and any(schedule.spans_utc for schedule in schedules):
        text = tr("No hour is given, so every row of “{layer}” counts, whatever its times.")
        run.info(text.format(layer=sites.title))
    return Airtime(masts, schedules=schedules).at(asked)


def read_own_airtime(
    run: Given, sites: Sites, frequencies_khz: Sequence[float], when: Callable[[], Times]
) -> Airtime:
    """That of the stations that a map is of: one at least must be on the air."""
    airtime = read_airtime(run, sites, frequencies_khz, when)
    if airtime.is_on and not any(map(any, airtime.is_on)):
        raise all_off_the_air(sites)
    return airtime


def report_rows_off_air(
    run: Given, table: Table, *, asked: int, on_air: int, has_year: bool = False
) -> None:
    """Log how many of the rows that were asked for are left out, and refuse a job with none."""
    if not on_air:
        raise all_off_the_air(table, has_year=has_year)
    if on_air < asked:
        text = tr("{count} rows are left out: their transmitter is off the air then.")
        run.info(text.format(count=asked - on_air))


def all_off_the_air(table: Table, *, has_year: bool = False) -> InputError:
    text = tr(
        "By its times and dates, no row of “{layer}” is on the air in the hours and months that "
        "were asked for. Change HOUR_UTC or MONTH."
    )
    more = f" {tr('Its dates must also lie in YEAR.')}" if has_year else ""
    return InputError(text.format(layer=table.title) + more)


def _find(
    run: Given,
    table: Table,
    setting: Text[str],
    needed: set[str],
    allowed: set[str],
    reads: Callable[[Any], object],
) -> str | None:
    """The column whose header has a `needed` word and only `allowed` ones, and which `reads`."""
    run.sought[setting.id] = setting.but(parse=_refuse)
    if mapped := COLUMNS.of(run, table, setting.id):
        return mapped.column
    claimed = {mapped.column for _, mapped in COLUMNS.on(run, table)}
    for column in sorted(table.columns, key=lambda name: name.upper() != setting.id):
        words = set(words_of(column))
        if words & needed and words <= needed | allowed and column not in claimed:
            sample = table.sample(column)
            if sample and 2 * sum(bool(reads(cell)) for cell in sample) >= len(sample):
                return column
    return None


def _refuse(value: Any) -> str:
    """So that no column of plain words is taken for times."""
    raise InputError(value)


def _pair(
    run: Given,
    table: Table,
    start: Text[str],
    stop: Text[str],
    allowed: set[str],
    reads: Callable[[Any], object],
) -> tuple[str, str] | None:
    first = _find(run, table, start, STARTS, allowed, reads)
    last = _find(run, table, stop, STOPS, allowed, reads)
    return (first, last) if first and last and first != last else None


def _is_a_time(cell: Any) -> bool:
    number = numerals.plain_number(str(cell))
    return times.clock_of(cell) is not None or (number is not None and 0 <= number <= 2400)


def _parsed(table: Table, column: str, parse: Callable[[Any], Any], example: str) -> list[Any]:
    values = [None if is_empty(cell) else parse(cell) for cell in table.columns[column]]
    for row, (value, cell) in enumerate(zip(values, table.columns[column])):
        if value is None and not is_empty(cell):
            problem = tr("“{value}” is no time or date such as {example}.")
            problem = problem.format(value=cell_text(cell)[:80], example=example)
            raise cell_error(table, row, column, problem)
    return values


def _joined(table: Table, start: str, stop: str) -> list[tuple[times.Span, ...]]:
    """Numbers are hours, unless one shows that all are HHMM."""
    cells = [cell_text(cell) for column in (start, stop) for cell in table.columns[column]]
    is_hhmm = any(text.isdigit() and (int(text) > 24 or len(text) > 2) for text in cells)

    def hours(cell: Any) -> float | None:
        number = numerals.plain_number(cell_text(cell))
        if number is None:
            return times.clock_of(cell)
        if is_hhmm:
            return times.clock_of(cell_text(cell).zfill(4))
        return number if 0 <= number <= 24 else None

    pairs = list(zip(*(_parsed(table, column, hours, "22:30") for column in (start, stop))))
    for row, pair in enumerate(pairs):
        if pair.count(None) == 1:
            problem = tr("A start needs a stop, and a stop a start.")
            raise cell_error(table, row, (start, stop)[pair.index(None)], problem)
    return [() if None in pair else (pair,) for pair in pairs]


def _read_dates(run: Given, table: Table) -> list[tuple[Any, Any]] | None:
    def readings(cell: Any) -> list[datetime.date] | None:
        return times.dates_of(cell, is_compact=True) or None

    def is_a_date(cell: Any) -> bool:
        return not _is_a_time(cell) and bool(readings(cell))

    ends = _pair(run, table, START_DATE, STOP_DATE, DATE_WORDS, is_a_date)
    if ends is None:
        return None
    table.use(START_DATE.id, *ends)
    columns = [_parsed(table, column, readings, "2026-03-29") for column in ends]
    texts = [cell_text(cell).split("/") for name in ends for cell in table.columns[name]]
    slashed = [parts for parts in texts if len(parts) == 3 and len(parts[0]) <= 2]
    is_day_first, is_month_first = (
        any(parts[place].isdigit() and int(parts[place]) > 12 for parts in slashed)
        for place in (0, 1)
    )
    is_open = any(found and len(set(found)) > 1 for column in columns for found in column)
    if is_open and is_day_first == is_month_first:
        text = tr("In column “{column}” of “{layer}”, the day may come first or second. {remedy}")
        remedy = tr("Write the dates as 2026-03-29.")
        raise InputError(text.format(column=ends[0], layer=table.title, remedy=remedy))
    pick = -1 if is_month_first else 0
    dates = list(zip(*([found and found[pick] for found in column] for column in columns)))
    for row, (first, last) in enumerate(dates):
        if first and last and last < first:
            raise cell_error(table, row, ends[1], tr("The last date is before the first."))
    return dates
