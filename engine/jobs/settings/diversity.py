"""Site diversity."""

from __future__ import annotations

from ...common.i18n import N_
from ...domain import Range
from ...lists.columns.numbers import Number
from ..framework.layers import Points
from ..framework.outputs import Features, Figure
from ..framework.ports import LINES
from . import satellite

SECOND_SITES = Points(
    "SECOND_SITES",
    N_("Second sites"),
    help=N_("Each is paired with each earth station. A setting that it lacks is the station's."),
)
MARGIN_DB = satellite.MARGIN_DB.but(
    label=N_("Rain margin of each site (dB)"),
    help=N_("A column margin_db on either layer gives each site its own."),
    advanced=False,
)
AZIMUTH_DEG = Number(
    "AZIMUTH_DEG",
    N_("Azimuth (°), in place of the computed one"),
    Range(N_("Azimuth"), -180, 360, "°"),
    help=N_("Without a satellite, the diversity gain needs it."),
    advanced=True,
)
OUTPUT = Features("OUTPUT", N_("Pairs of sites"), LINES, by_default=True)
LEAST_OUTAGE = Figure("LEAST_OUTAGE_PERCENT", N_("Least joint outage (%)"))
