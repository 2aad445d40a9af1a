"""Fading near the horizon."""

from __future__ import annotations

from ...common.i18n import N_
from ...domain import Range
from ...domain import earthspace as domain
from ...lists.columns.numbers import Number
from ..framework.outputs import Features, Figure, Raster
from ..framework.ports import POINTS
from . import satellite

TIME_PERCENT = satellite.TIME_PERCENT.but(
    range=domain.LOW_ANGLE_PERCENT,
    help=N_("0.001 to 50%. Edition 10 goes on to 99.999%, with enhancement beyond 63%."),
)
FOR_LOW_PATHS = N_("It serves paths below 5° of elevation.")
PL_PERCENT = Number(
    "PL_PERCENT",
    N_("Time with a refractivity gradient below −100 N/km, pL (%)"),
    Range("pL", 0.001, 100, "%"),
    help=N_(
        "In the lowest 100 m, in the worst of February, May, August and November. Read it from "
        "the maps of P.453; none ships with this plugin. If it is empty, 10% is assumed."
    ),
    aliases=("p_l",),
    needs=FOR_LOW_PATHS,
)
WATER_FRACTION = Number(
    "WATER_FRACTION",
    N_("Share of the path over water or coast (0–1)"),
    Range(N_("Share over water"), 0, 1),
    default=0.0,
    needs=FOR_LOW_PATHS,
)
LOW_PATH_PARAMETERS = (PL_PERCENT.but(advanced=True), WATER_FRACTION.but(advanced=True))
OUTPUT = Features("OUTPUT", N_("Fading at the stations"), POINTS, by_default=True)
FADE = Raster("FADE", N_("Fade depth"), by_default=True)
DEEPEST_FADE = Figure("DEEPEST_FADE_DB", N_("Deepest fade (dB)"))
