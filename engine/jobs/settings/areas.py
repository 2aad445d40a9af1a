"""Service areas: thresholds, masks, people and regions."""

from __future__ import annotations

from typing import Any

from ...common.i18n import N_
from ...domain import Range
from ...lists.columns.kinds import Choice, Flag
from ...lists.columns.mapping import COLUMNS
from ...lists.columns.numbers import Number, NumberList
from ..framework.layers import Layer, Points, RasterLayer
from ..framework.outputs import Features, Figure
from ..framework.ports import POLYGONS


class Thresholds(NumberList):
    is_required = True

    def check(self, run: Any) -> None:
        run.get(self)


THRESHOLD = Thresholds(
    "THRESHOLD",
    N_("Threshold (one or a list, in the raster's unit)"),
    Range(N_("Threshold"), -1e30, 1e30),
    help=N_("One value, or a list such as 40,54,60. Write decimals with a point."),
)
SIDE = Choice(
    "SIDE",
    N_("Service is where the value is"),
    {
        "above": N_("At or above the threshold"),
        "below": N_("At or below the threshold"),
        "between": N_("Between one threshold and the next"),
    },
)
EVERY_BAND = Flag("EVERY_BAND", N_("Outline every band"), default=False, advanced=True)
WITHIN = Layer(
    "WITHIN",
    N_("Only within"),
    POLYGONS,
    optional=True,
    help=N_("Such as a country, or another service area whose condition must also be met."),
)
WITHOUT = WITHIN.but(
    id="WITHOUT",
    label=N_("Leave out"),
    help=N_("Such as the sea, or an area where another condition fails."),
    advanced=True,
)
OUTPUT = Features("OUTPUT", N_("Service area"), POLYGONS, optional=False)
AREA_KM2 = Figure("AREA_KM2", N_("Area at the first threshold (km²)"))
PEOPLE = Figure("PEOPLE", N_("People at the first threshold"))

POPULATION_RASTER = RasterLayer(
    "POPULATION_RASTER",
    N_("Population raster (people per pixel)"),
    optional=True,
    help=N_("Its first band, in any CRS. A pixel counts by the share of it that is covered."),
)
POPULATION_POINTS = Points("POPULATION_POINTS", N_("Population points"), optional=True)
POPULATION = Number(
    "POPULATION",
    N_("People at a point, where no column gives it"),
    Range(N_("Population"), 0, 1e10),
    layer=POPULATION_POINTS.id,
    aliases=("pop", "pop_max", "people", "inhabitants"),
    advanced=True,
)
CREDIT_COLUMN = "credit"  # of an output, if its people come from data that ask for one
POPULATION_PARAMETERS = (POPULATION_RASTER, POPULATION_POINTS, POPULATION, COLUMNS)

REGIONS = Layer("REGIONS", N_("Regions"), POLYGONS, optional=True)
SHARES = Features("SHARES", N_("Share of each region"), POLYGONS)
