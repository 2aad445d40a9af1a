"""Where people live: a raster of counts, or points."""

from __future__ import annotations

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...common.errors import InputError
from ...common.i18n import tr
from ...servicearea.areas import Census
from ...servicearea.people import Places
from ...servicearea.raster import PixelCounts
from ..framework.run import Run
from ..settings.areas import POPULATION, POPULATION_POINTS, POPULATION_RASTER
from .layers import read_points
from .rasters import read_raster


class _Gridded:
    def __init__(self, run: Run, counts: PixelCounts) -> None:
        self._run = run
        self._counts = counts

    def total(self, area: BaseGeometry) -> float:
        if not area.is_empty and not area.intersects(self._counts.window.footprint):
            text = tr("An area lies outside {setting}: no people are counted there.")
            self._run.warn(text.format(setting=POPULATION_RASTER.title))
        elif not area.is_empty and _share_outside(area, self._counts.window.footprint) > 0.01:
            text = tr("An area reaches beyond {setting}: its people there are not counted.")
            self._run.warn(text.format(setting=POPULATION_RASTER.title))
        return self._counts.total(area)


def _share_outside(area: BaseGeometry, footprint: BaseGeometry) -> float:
    is_within = not area.area or footprint.contains(area)
    return 0.0 if is_within else float(area.difference(footprint).area / area.area)


def read_census(run: Run) -> Census | None:
    if POPULATION_RASTER.is_given(run) and POPULATION_POINTS.is_given(run):
        raise InputError(
            tr("Choose {first} or {second}, not both.").format(
                first=POPULATION_RASTER.title, second=POPULATION_POINTS.title
            )
        )
    if POPULATION_RASTER.is_given(run):
        run.info(tr("POPULATION_RASTER is read as the number of people in each pixel."))
        return _Gridded(run, PixelCounts(read_raster(run, POPULATION_RASTER)))
    if POPULATION_POINTS.is_given(run):
        places = read_points(run, POPULATION_POINTS)
        # The parts of a multipoint share its people.
        _, feature, parts = np.unique(places.feature_ids, return_inverse=True, return_counts=True)
        people = run.numbers(POPULATION, places) / parts[feature]
        return Places(places.lon_deg, places.lat_deg, people)
    return None
