"""When each row of a list is on the air, and which rows are one mast."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Sequence

from ...common.errors import InputError
from ...common.i18n import tr
from ...maps.airtime import Airtime, Schedule, following, masts_of
from ...maps.times import Times
from ..columns.given import Given
from ..columns.mapping import COLUMNS
from ..tables import Sites, Table, cell_text
from .dates import read_dates
from .spans import read_spans


def read_schedules(run: Given, table: Table) -> list[Schedule] | None:
    """None if the table has neither times nor dates."""
    spans, dates = read_spans(run, table), read_dates(run, table)
    if not (spans or dates):
        return None
    rows = zip(spans or [()] * len(table), dates or [Schedule()] * len(table))
    return [dated._replace(spans_utc=spans_utc) for spans_utc, dated in rows]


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


def read_masts(run: Given, sites: Sites, channels: Sequence[Hashable]) -> list[int]:
    """The first row of each row's mast; empty if no two rows share one."""
    masts = masts_of(sites.lon_deg, sites.lat_deg, channels) if len(sites) > 1 else [0]
    if len(set(masts)) >= len(sites):
        return []
    run.masts.append((sites, masts))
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
