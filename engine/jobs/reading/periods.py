"""Lists with a row for each period of the day, as the FCC's has."""

from __future__ import annotations

from collections.abc import Collection

from ...common.errors import InputError
from ...common.i18n import tr
from ...lists.columns.numbers import Number
from ...lists.columns.reader import Reader
from ...lists.columns.resolve import USE_COLUMNS, column_values
from ...lists.stations.day_and_night import (
    ALWAYS,
    DAY,
    NIGHT,
    night_column,
    power_rows,
    within_periods,
)
from ...lists.tables import Sites
from ..settings.carrier import POWER_KW
from ..settings.period_rows import PERIOD, PERIOD_ROWS


def periods_of(run: Reader, sites: Sites) -> list[str]:
    """Each row's period; without one, or if the user wants all rows, `ALWAYS`."""
    found = column_values(run, PERIOD, sites)
    if found is None or run.key(PERIOD_ROWS) == "all":
        return [ALWAYS] * len(sites)
    return [PERIOD.key(index or 0) for index in found]


def _by_period(run: Reader, sites: Sites, power: Number) -> Sites:
    """With a row for the day and one for the night, if each has its own column of power."""
    is_what_if = not USE_COLUMNS.typed(run) and power.typed(run) is not None
    stated, at_night = column_values(run, PERIOD, sites), night_column(run, sites, power)
    if at_night is None:
        return sites
    if is_what_if:
        sites.excuse(at_night)
        return sites
    rows = power_rows(run, sites, power, at_night)
    if stated:
        rows = within_periods(rows, [PERIOD.key(index or 0) for index in stated])
    sites = sites.subset([row.row for row in rows])
    sites.values[PERIOD.id] = [PERIOD.parse(row.period) for row in rows]
    sites.values[power.id] = [row.power_kw for row in rows]
    run.sources[power.id] = f"column {sites.value_columns.setdefault(power.id, at_night)}"
    return sites


def on_air(run: Reader, sites: Sites, periods: Collection[str], power: Number = POWER_KW) -> Sites:
    """The rows that hold in these periods. There may be none."""
    sites, chosen = _by_period(run, sites, power), run.key(PERIOD_ROWS)
    used = [ALWAYS, *([chosen] if chosen in (DAY, NIGHT) else periods)]
    rows = [row for row, period in enumerate(periods_of(run, sites)) if period in used]
    if len(rows) == len(sites):
        return sites
    run.info(
        tr(
            "Column “period” of “{layer}”: {used} rows hold for {periods} and are used; {left} are "
            "left out. {setting} changes this."
        ).format(
            layer=sites.title,
            used=len(rows),
            periods=", ".join(PERIOD.options[period] for period in used),
            left=len(sites) - len(rows),
            setting=PERIOD_ROWS.title,
        )
    )
    return sites.subset(rows)


def none_on_air(sites: Sites) -> InputError:
    return InputError(
        tr(
            "By its column “period”, no row of “{layer}” is on the air at this time of day. "
            "Choose other rows in {setting}."
        ).format(layer=sites.title, setting=PERIOD_ROWS.title)
    )
