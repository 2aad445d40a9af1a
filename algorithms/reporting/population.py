"""Where people live: a raster of counts, or points."""

from __future__ import annotations

from typing import TYPE_CHECKING, Protocol

from ...engine.domain import Range
from ...engine.errors import InputError
from ...engine.i18n import N_, tr
from ..inputs.layers import Points
from ..inputs.number import Number
from ..inputs.raster_layer import RasterLayer

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

    from ...engine.servicearea.raster import Surface
    from ..core.run import Run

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
    aliases=("pop", "pop_max", "people", "inhabitants", "население", "السكان"),
    advanced=True,
)
PARAMETERS = (POPULATION_RASTER, POPULATION_POINTS, POPULATION)


class Census(Protocol):
    def total(self, area: BaseGeometry) -> float:
        """The people in an area on the globe."""


class _Gridded:
    def __init__(self, run: Run, surface: Surface) -> None:
        self._run, self._surface = run, surface

    def total(self, area: BaseGeometry) -> float:
        if not area.is_empty and not area.intersects(self._surface.window.footprint):
            text = tr("An area lies outside {setting}: no people are counted there.")
            self._run.warn(text.format(setting=POPULATION_RASTER.title))
        return self._surface.total(area)


def read(run: Run) -> Census | None:
    from ...engine.servicearea.people import Places

    if POPULATION_RASTER.is_given(run) and POPULATION_POINTS.is_given(run):
        raise InputError(
            tr("Choose {first} or {second}, not both.").format(
                first=POPULATION_RASTER.title, second=POPULATION_POINTS.title
            )
        )
    if POPULATION_RASTER.is_given(run):
        run.info(tr("POPULATION_RASTER is read as the number of people in each pixel."))
        return _Gridded(run, POPULATION_RASTER.read(run))
    if POPULATION_POINTS.is_given(run):
        import numpy as np

        places = POPULATION_POINTS.read(run)
        # The parts of a multipoint share its people.
        _, feature, parts = np.unique(places.feature_ids, return_inverse=True, return_counts=True)
        people = run.numbers(POPULATION, places) / parts[feature]
        return Places(places.lon_deg, places.lat_deg, people)
    return None
