"""The layers of points at the two ends of a path."""

from __future__ import annotations

from ... import domain
from ...common.i18n import N_
from ...lists.columns.kinds import ColumnName
from ...lists.tables import RECEIVERS_ID, TRANSMITTERS_ID
from ..framework.layers import Points

TRANSMITTERS = Points(
    TRANSMITTERS_ID,
    N_("Transmitters"),
    most=domain.MOST_TRANSMITTERS,
    help=N_("Points in any CRS. Columns such as name, frequency_khz and power_kw are used."),
)
RECEIVERS = Points(
    RECEIVERS_ID, N_("Receivers"), help=N_("Points in any CRS. Their columns are kept.")
)

PAIR_BY = ColumnName(
    "PAIR_BY",
    N_("Pair by a column on both layers"),
    "RECEIVERS",
    help=N_("Only points with the same value are paired. Without it, every pair is computed."),
    advanced=True,
)
