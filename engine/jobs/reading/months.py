"""The month that a job assumes, and those that are tried against it."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from itertools import product

from ...maps.airtime import Schedule, times_on_air
from ..framework.run import Run
from ..settings.noise import WORST_CASE
from ..settings.times import ASSUMED_MONTH, MONTH

OTHER_SEASONS = (1, 4, 10)  # a month from each other quarter of P.372's maps


def months_to_compare(
    run: Run, schedules: Iterable[Schedule] = (), years: Collection[int | None] = (None,)
) -> tuple[int, ...]:
    """Return the month that was assumed, and then those to try against it; or else nothing.

    Ask once the months were read. A month in which a station has gone off the air is not tried.
    """
    with run.only_looking():
        is_typed = run.raw(MONTH.id) is not None
    has_column = run.sources.get(MONTH.id, "").startswith("column")
    if is_typed or has_column or (run.offers(WORST_CASE) and run.get(WORST_CASE)):
        return ()
    months: tuple[int, ...] = (ASSUMED_MONTH, *OTHER_SEASONS)
    for schedule, year in product(set(schedules), years):
        on_air, _ = times_on_air(schedule, months, (), year)
        if ASSUMED_MONTH in on_air:
            months = on_air
    return months if len(months) > 1 else ()
