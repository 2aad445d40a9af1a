"""The outputs of the importer."""

from __future__ import annotations

from ...common.i18n import N_
from ..framework.outputs import Features, Figure
from ..framework.ports import POINTS, TABLE

IMPORTED = Features("OUTPUT", N_("Transmitters"), POINTS, optional=False)
UNREAD = Features("UNREAD", N_("Rows that could not be read"), TABLE)
IMPORTED_COUNT = Figure("IMPORTED_COUNT", N_("Number of transmitters"))
UNREAD_COUNT = Figure("UNREAD_COUNT", N_("Number of rows that could not be read"))
