"""Finding the columns of a list that hold its times and dates."""

from __future__ import annotations

from collections.abc import Callable, Set
from typing import Any, NamedTuple

from ...common.errors import InputError
from ...common.i18n import N_, tr
from ..cells import numerals, times
from ..cells.vocabulary import PARTS, usual_words
from ..columns.given import Given
from ..columns.headers import LINKING_WORDS, words_of
from ..columns.kinds import Text, cell_error
from ..columns.mapping import COLUMNS
from ..tables import Table, cell_text, is_empty

# No dialog offers these; `COLUMNS` names them.
SPAN_UTC: Text[str] = Text("SPAN_UTC", N_("Time on the air"))
START_UTC, STOP_UTC, START_DATE, STOP_DATE = (
    SPAN_UTC.but(id=id, label=label)
    for id, label in (
        ("START_UTC", N_("Start time (UTC)")),
        ("STOP_UTC", N_("Stop time (UTC)")),
        ("START_DATE", N_("First date")),
        ("STOP_DATE", N_("Last date")),
    )
)
STARTS, STOPS, TIME_WORDS, DATE_WORDS = (
    usual_words(PARTS, name) for name in ("start", "stop", "time", "date")
)
UTC_WORDS = frozenset({"utc", "gmt", "ut", "z", "zulu"})
ON_AIR_WORDS = frozenset(
    {"slot", "on", "air", "operation", "operating", "broadcast", "transmission", "tx"}
)

# What is done about a cell that cannot be read, given its row, its column and the problem.
OnFault = Callable[[int, str, str], None]


class Sought(NamedTuple):
    """What marks the column of a time or a date."""

    sure_words: Set[str]  # beside a start or a stop they leave no doubt, whatever the cells hold
    other_words: Set[str]  # a header may have these too
    holds: Callable[[list[Any]], bool]  # whether cells are of this kind


def find_pair(
    run: Given, table: Table, start: Text[str], stop: Text[str], sought: Sought
) -> tuple[str, str] | None:
    """Return the columns of a start and of a stop, if the table has both."""
    allowed = sought.sure_words | sought.other_words
    starts = candidates(run, table, start, STARTS, allowed)
    stops = candidates(run, table, stop, STOPS, allowed)
    for first, last in ((first, last) for first in starts for last in stops if first != last):
        cells = table.sample(first) + table.sample(last)
        is_named = any(sought.sure_words & set(words_of(column)) for column in (first, last))
        is_mapped = any(COLUMNS.of(run, table, end.id) for end in (start, stop))
        if cells and (is_named or is_mapped or sought.holds(cells)):
            return first, last
    return None


def candidates(
    run: Given, table: Table, setting: Text[str], needed: Set[str], allowed: Set[str]
) -> list[str]:
    """Return the columns whose header has a `needed` word and only `allowed` ones, best first."""
    run.sought[setting.id] = setting.but(parse=_refuse)
    if mapped := COLUMNS.of(run, table, setting.id):
        return [mapped.column]
    claimed = {mapped.column for _, mapped in COLUMNS.on(run, table)}
    found = []
    for column in sorted(table.columns, key=lambda name: name.upper() != setting.id):
        words = set(words_of(column))
        if (
            words & needed
            and words <= {*needed, *allowed, *LINKING_WORDS}
            and column not in claimed
        ):
            found.append(column)
    return found


def _refuse(value: Any) -> str:
    """Refuse every cell, so that no column of plain words is taken for times."""
    raise InputError(value)


def is_a_time(cell: Any) -> bool:
    """Tell whether a cell may be a time of day: on the clock, in hours or as HHMM."""
    number = numerals.plain_number(str(cell))
    return times.clock_of(cell) is not None or (number is not None and 0 <= number <= 2400)


def stop_the_run(table: Table) -> OnFault:
    """Return the usual answer to a cell that cannot be read: an error that names it."""

    def stop(row: int, column: str, problem: str) -> None:
        remedy = tr("Correct the value, or leave the column out with IGNORE={column} in {setting}.")
        remedy = remedy.format(column=column, setting=COLUMNS.title)
        raise cell_error(table, row, column, problem, remedy)

    return stop


def parsed(
    table: Table, column: str, parse: Callable[[Any], Any], example: str, on_fault: OnFault
) -> list[Any]:
    """Return each cell as it is read; None if it is empty or cannot be read."""
    values = [None if is_empty(cell) else parse(cell) for cell in table.columns[column]]
    for row, (value, cell) in enumerate(zip(values, table.columns[column])):
        if value is None and not is_empty(cell):
            problem = tr("“{value}” is no time or date such as {example}.")
            on_fault(row, column, problem.format(value=cell_text(cell)[:80], example=example))
    return values
