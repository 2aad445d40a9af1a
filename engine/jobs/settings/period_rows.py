"""Which rows of a list serve, if it has one for each period of the day."""

from __future__ import annotations

from ...common.i18n import N_
from ...lists.columns.kinds import Choice, Words
from ...lists.stations.day_and_night import ALWAYS, DAY, NIGHT

PERIOD = Words(
    "PERIOD",
    N_("Period"),
    {ALWAYS: "UNL", DAY: "DAY", NIGHT: "NIG", "critical": "CRI"},
    {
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
