"""Service area: polygons at thresholds, with their area and the people inside."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterString

from ...engine.domain import Range
from ...engine.errors import InputError
from ...engine.i18n import N_, tr
from ..core.compat import POLYGONS
from ..core.run import Run
from ..core.tool import REPORTING, Tool
from ..inputs.number import NumberList
from ..inputs.settings import Choice, Flag
from ..outputs.destination import Figure
from ..outputs.features import Features
from . import population, regions
from .areas import Area, area_columns, qgis_geometry
from .inputs import BAND, INPUT, read_input

if TYPE_CHECKING:
    from ...engine.servicearea.raster import Surface


class Thresholds(NumberList):
    def definitions(self) -> Iterator[QgsProcessingParameterDefinition]:
        yield QgsProcessingParameterString(self.id, tr(self.label))

    def check(self, run: Run) -> None:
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
OUTPUT = Features("OUTPUT", N_("Service area"), POLYGONS, optional=False)
AREA_KM2 = Figure("AREA_KM2", N_("Area at the first threshold (km²)"))
PEOPLE = Figure("PEOPLE", N_("People at the first threshold"))


class ServiceArea(Tool):
    NAME = "servicearea"
    TITLE = N_("Service area")
    GROUP = REPORTING
    TAGS = ("contour", "threshold", "polygon", "population", "coverage", "area")
    HELP = (
        N_("Outlines where a raster meets a threshold, and gives the area and the people covered."),
        N_(
            "Each threshold gives one feature, with its islands and holes, in WGS 84. The outline "
            "is interpolated between pixel centres, and area_km2 is on the ellipsoid. Nodata is "
            "never served. Any raster with a CRS will do."
        ),
        N_(
            "People are counted from a raster of people per pixel (not per km²), or from points "
            "with a column such as population. With regions, a second layer gives the share of "
            "each that is covered."
        ),
    )
    PARAMETERS = (
        INPUT,
        BAND,
        THRESHOLD,
        SIDE,
        EVERY_BAND,
        *population.PARAMETERS,
        regions.REGIONS,
        OUTPUT,
        regions.SHARES,
        AREA_KM2,
        PEOPLE,
    )

    def compute(self, run: Run) -> None:
        from ..styles.vector import outline_style

        surface = read_input(run)
        if "CATEGORIES" in surface.info.tags:
            raise InputError(
                tr(
                    "{setting} holds the numbers of transmitters, which no threshold suits. Choose "
                    "a raster of a quantity, such as the field strength."
                ).format(setting=INPUT.title)
            )
        census, shapes = population.read(run), regions.read(run)
        bands = range(1, len(surface.info.bands) + 1) if run.get(EVERY_BAND) else [surface.band]
        tasks = [task for band in bands for task in _tasks(run, replace(surface, band=band))]
        areas = [task(census) for task in run.tracked(tasks, 0, 0.6 if shapes else 1)]
        for area in areas:
            _log(run, area)
        AREA_KM2.set(run, areas[0].area_km2)
        PEOPLE.set(run, areas[0].people)

        # The larger ones first, so that the smaller are drawn over them.
        found = sorted((a for a in areas if a.area_km2), key=lambda a: (a.band, -a.area_km2))
        columns, types = area_columns(found)
        columns["area_km2"] = [area.area_km2 for area in found]
        if census:
            columns["people"] = [area.people for area in found]
        OUTPUT.write(
            run,
            columns,
            [qgis_geometry(area.shape) for area in found],
            types=types,
            style=outline_style("label", {area.label: area.label for area in found or areas}),
        )
        if shapes:
            regions.write_shares(run, shapes, areas, census)


def _tasks(run: Run, surface: Surface) -> list[Any]:
    side, thresholds = SIDE.key(run.get(SIDE)), run.get(THRESHOLD)
    limits: Sequence[Sequence[float]] = [[threshold] for threshold in thresholds]
    if side == "between":
        limits = list(zip(sorted(thresholds), sorted(thresholds)[1:]))
        if not limits:
            raise THRESHOLD.unreadable(THRESHOLD.show(thresholds), tr("at least two numbers"))
    return [partial(_outline, surface, side, limit) for limit in limits]


def _outline(
    surface: Surface, side: str, limits: Sequence[float], census: population.Census | None
) -> Area:
    from ...engine.servicearea.globe import area_km2
    from ...engine.servicearea.raster import Side

    band = surface.info.bands[surface.band - 1]
    if side == "between":
        shape, span = surface.area_between(*limits), "{:g} – {:g}".format(*limits)
    else:
        shape = surface.area(limits[0], Side[side.upper()])
        span = f"{'≥' if side == 'above' else '≤'} {limits[0]:g}"
    name = band.description
    if not name and len(surface.info.bands) > 1:
        name = f"{tr(BAND.label)} {surface.band}"
    label = f"{name} {span.replace('-', '−')} {band.unit}".strip()
    people = census.total(shape) if census else None
    return Area(label, surface.band, float(limits[0]), band.unit, shape, area_km2(shape), people)


def _log(run: Run, area: Area) -> None:
    names = {"label": area.label, "area": f"{area.area_km2:.7g}"}
    if not area.area_km2:
        run.warn(tr("{label}: no pixel meets this. Check the threshold and band.").format(**names))
    elif area.people is None:
        run.info(tr("{label}: {area} km².").format(**names))
    else:
        text = tr("{label}: {area} km², {people} people.")
        run.info(text.format(people=f"{area.people:.0f}", **names))
