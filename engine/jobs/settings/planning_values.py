"""The user's own table of planning values."""

from __future__ import annotations

from ...common.i18n import N_
from ...lists.columns.kinds import FileName

PLANNING_VALUES = FileName(
    "PLANNING_VALUES",
    N_("Planning values, in place of the unverified ones"),
    *("csv", "tsv", "txt"),
    help=N_(
        "A CSV file with the columns key and value. Copy resources/lfmf/planning_values.csv from "
        "the plugin's folder and edit it; rows that you leave out keep their values."
    ),
    advanced=True,
)
