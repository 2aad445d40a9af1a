"""The warnings that say only how a planner's columns and settings were taken.

They do not qualify the result, so a page for a client leaves them out.
"""

from __future__ import annotations

import re

from ...common.i18n import N_, tr
from ...common.wording import pattern_of

COLUMN_WINS = N_(
    "{setting} = {value} has no effect: column “{column}” of “{layer}” gives every "
    "value. Switch {other} off to let it win."
)
TYPED_WINS = N_("Column “{column}” of “{layer}” is not used: {setting} = {value} wins.")
IDLE_SETTING = N_("{setting} has no effect in this run. {why}")
IDLE_COLUMN = N_("Column “{column}” of “{layer}” is not used. {why}")
UNUSED_COLUMNS = N_(
    "These columns of “{layer}” are not used: {columns}. If one holds a setting, name it in "
    "{setting}. The button “Match columns…”, or the command “radioreach columns”, shows how each "
    "column is read."
)
# Maps of release 1.1.0 have it in these words.
UNUSED_COLUMNS_BEFORE = "These columns of “{layer}” are not used, but could be settings: {columns}"
ABOUT_READING = (
    COLUMN_WINS,
    TYPED_WINS,
    IDLE_SETTING,
    IDLE_COLUMN,
    UNUSED_COLUMNS,
    UNUSED_COLUMNS_BEFORE,
)


def is_about_reading(warning: str) -> bool:
    """Tell whether a warning is one of these, in English or in the language of today."""
    messages = {*ABOUT_READING, *map(tr, ABOUT_READING)}
    return any(re.fullmatch(pattern_of(message), warning, re.DOTALL) for message in messages)
