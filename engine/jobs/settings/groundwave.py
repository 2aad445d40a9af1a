"""The ground wave's radius and receiver, and the outputs of its paths."""

from __future__ import annotations

from ...common.i18n import N_
from ...domain import Range
from ...domain import groundwave as domain
from ...domain.groundwave import DISTANCE_KM
from ...lists.columns.kinds import Flag
from ...lists.columns.numbers import Number
from ...lists.columns.resolve import USE_COLUMNS
from ...lists.tables import RECEIVERS_ID
from ..framework.outputs import Features
from ..framework.ports import LINES
from .ground import GROUND_PARAMETERS
from .lfmf_station import OWN_SETTINGS
from .period_rows import PERIOD_ROWS
from .terrain import TERRAIN_PARAMETERS

RADIUS_KM = Number(
    "RADIUS_KM",
    N_("Radius (km)"),
    Range(N_("Radius"), 0.01, DISTANCE_KM.high, N_("km")),
    help=N_(
        "Each transmitter is computed out to this distance. Empty: over the whole extent if one "
        "is given, otherwise as far as its signal could be of use over sea."
    ),
)
RX_HEIGHT_M = Number(
    "RX_HEIGHT_M",
    N_("Height of the receiving antenna (m)"),
    domain.RX_HEIGHT_M,
    default=0.0,
    advanced=True,
    end=RECEIVERS_ID,
    own_aliases=("antenna_height",),
    aliases=(
        "rx_antenna_height",
        "receiver_height",
    ),
)
NEAR_FIELD = Flag(
    "NEAR_FIELD",
    N_("Add the near field"),
    default=False,
    help=N_("The induction field, which matters within about one wavelength of the antenna."),
    advanced=True,
)
# All but the frequency, whose range differs from tool to tool.
STATION_PARAMETERS = (
    *OWN_SETTINGS[1:],
    RX_HEIGHT_M,
    NEAR_FIELD,
    *GROUND_PARAMETERS,
    *TERRAIN_PARAMETERS,
    PERIOD_ROWS,
    USE_COLUMNS,
)

PATHS = Features("OUTPUT", N_("Paths"), LINES, by_default=True)
SECTIONS = Features("SECTIONS", N_("Sections by ground"), LINES)
