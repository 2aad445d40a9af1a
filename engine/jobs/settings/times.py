"""The months and hours of a job."""

from __future__ import annotations

from typing import Any

from ... import domain
from ...common.i18n import N_, tr
from ...lists.cells.times import spans_of, with_months_numbered
from ...lists.columns.given import Given
from ...lists.columns.mapping import COLUMNS
from ...lists.columns.numbers import NumberList
from ...lists.tables import Table

ASSUMED_MONTH = 7


class _Months(NumberList):
    def parse(self, value: Any) -> tuple[float, ...]:
        """Also by their names: `Oct-Mar`."""
        items = value if isinstance(value, (list, tuple)) else None
        text = ";".join(map(str, items)) if items else value
        return super().parse(with_months_numbered(text) if isinstance(text, str) else text)


MONTH = _Months(
    "MONTH",
    N_("Month (1–12; a list or a range)"),
    domain.MONTH,
    whole=True,
    cycle=12,
    default=(ASSUMED_MONTH,),
    help=N_("One month, a list such as 1,7 or a range such as 1-12."),
    aliases=("months",),
)


class _Hours(NumberList):
    def read(self, run: Given, table: Table) -> tuple[str, list[tuple[float, ...] | None]] | None:
        """A column called just `hour` may hold local time; one of spans is a schedule."""
        spans = {name for name in table.columns if any(map(spans_of, table.sample(name)[:5]))}
        bare = COLUMNS.unless_ignored(run, table, "hour")
        table = table.view([name for name in table.columns if name not in spans])
        found = super().read(run, table)
        if bare and bare not in spans and not found:
            text = tr(
                "Column “{column}” of “{layer}” is not used. If it is in UTC, name it “hour_utc”."
            )
            run.warn(text.format(column=bare, layer=table.title))
            table.excuse(bare)
        return found


HOUR_UTC = _Hours(
    "HOUR_UTC",
    N_("Hour (UTC; a list or a range)"),
    domain.HOUR_UTC,
    cycle=24,
    aliases=("utc", "utc_hour"),
    help=N_("One hour, a list such as 6,18 or a range such as 0-23."),
)
