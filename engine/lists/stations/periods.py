"""Lists with a row for each period of the day, as the FCC's has."""

from __future__ import annotations

from collections.abc import Collection

from ...errors import InputError
from ...i18n import N_, tr
from ..columns.kinds import Choice, Words
from ..columns.reader import Reader
from ..tables import Sites

DAY, NIGHT, ALWAYS = "day", "night", "unlimited"

PERIOD = Words(
    "PERIOD",
    N_("Period"),
    {ALWAYS: "UNL", DAY: "DAY", NIGHT: "NIG", "critical": "CRI"},
    {
        "daytime": DAY,
        "nighttime": NIGHT,
        "night_time": NIGHT,
        "critical_hours": "critical",
        "d": DAY,
        "n": NIGHT,
        "u": ALWAYS,
        "c": "critical",
    },
)
PERIOD_ROWS = Choice(
    "PERIOD_ROWS",
    N_("Rows to use, if a column “period” marks them"),
    {
        "auto": N_("Those for the tool's time of day"),
        DAY: N_("Day"),
        NIGHT: N_("Night"),
        "all": N_("All rows"),
    },
    help=N_("Such a column holds DAY, NIG, UNL (all hours) or CRI (critical hours)."),
    advanced=True,
)


def periods_of(run: Reader, sites: Sites) -> list[str]:
    """Each row's period; without one, or if the user wants all rows, `ALWAYS`."""
    found = None if run.key(PERIOD_ROWS) == "all" else PERIOD.read(run, sites)
    return [PERIOD.key(index or 0) for index in found[1]] if found else [ALWAYS] * len(sites)


def on_air(run: Reader, sites: Sites, periods: Collection[str]) -> Sites:
    """The rows that hold in these periods. There may be none."""
    chosen = run.key(PERIOD_ROWS)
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
