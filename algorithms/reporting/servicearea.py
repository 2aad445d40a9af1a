"""Service area: polygons at thresholds, with their area and the people inside."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterString

from ...engine.cancelling import interruptible
from ...engine.domain import Range
from ...engine.errors import InputError
from ...engine.i18n import N_, tr
from ..core.compat import POLYGONS
from ..core.run import Run
from ..core.tool import REPORTING, Tool
from ..inputs.layers import Layer
from ..inputs.number import NumberList
from ..inputs.settings import Choice, Flag
from ..outputs.destination import Figure
from ..outputs.features import Features
from . import population, regions
from .areas import Area, area_columns, qgis_geometry
from .inputs import BAND, INPUT, read_input

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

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
SPANS = {"above": "≥ {:g}", "below": "≤ {:g}", "between": "{:g} – {:g}"}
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
        WITHIN,
        WITHOUT,
        *population.PARAMETERS,
        regions.REGIONS,
        OUTPUT,
        regions.SHARES,
        AREA_KM2,
        PEOPLE,
    )

    def compute(self, run: Run) -> None:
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
        outliner = _Outliner(run, census)
        tasks = list(itertools.product(bands, outliner.limits))
        areas = [
            outliner.area(replace(surface, band=band), limits)
            for band, limits in run.tracked(tasks, 0, 0.6 if shapes else 1)
        ]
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
            style=outliner.style(found or areas),
        )
        if shapes:
            regions.write_shares(run, shapes, areas, census)


class _Outliner:
    def __init__(self, run: Run, census: population.Census | None) -> None:
        self._run, self._census, self._side = run, census, SIDE.key(run.get(SIDE))
        thresholds = run.get(THRESHOLD)
        self.limits: Sequence[Sequence[float]] = [[threshold] for threshold in thresholds]
        if self._side == "between":
            self.limits = list(zip(sorted(thresholds), sorted(thresholds)[1:]))
            if not self.limits:
                raise THRESHOLD.unreadable(THRESHOLD.show(thresholds), tr("at least two numbers"))
        self._within, self._without = _mask(run, WITHIN), _mask(run, WITHOUT)

    def style(self, areas: Sequence[Area]) -> str:
        """Areas of different kinds are often seen together, so each starts with its own colour."""
        from ..styles.vector import outline_style

        labels = [area.label for area in areas]
        if self._side == "between":  # zones do not overlap, and can be filled
            return outline_style("label", labels, first_colour=2, tint=100)
        return outline_style("label", labels, first_colour=int(self._within is not None))

    def area(self, surface: Surface, limits: Sequence[float]) -> Area:
        from ...engine.servicearea.globe import area_km2

        shape, cut_share = interruptible(lambda: self._outline(surface, limits))
        label, unit = self._label(surface, limits), surface.info.bands[surface.band - 1].unit
        if cut_share > 0.01:
            text = tr(
                "{label}: {share}% of the outline is where the raster's values end. The true area "
                "may be larger: check the map's radius and extent."
            )
            self._run.warn(text.format(label=label, share=f"{100 * cut_share:.0f}"))
        if self._within:
            label = tr("{label}; within {other}").format(label=label, other=self._within.label)
        if self._without:
            label = tr("{label}; without {other}").format(label=label, other=self._without.label)
        people = self._census.total(shape) if self._census else None
        return Area(label, surface.band, float(limits[0]), unit, shape, area_km2(shape), people)

    def _outline(self, surface: Surface, limits: Sequence[float]) -> tuple[BaseGeometry, float]:
        from ...engine.servicearea.globe import merged, overlap
        from ...engine.servicearea.raster import Side

        if self._side == "between":
            shape, cut_share = surface.area_between(*limits)
        else:
            shape, cut_share = surface.area(limits[0], Side[self._side.upper()])
        if self._within:
            shape = overlap(shape, self._within.near(shape))
        if self._without:
            shape = merged([shape.difference(self._without.near(shape))])
        return shape, cut_share

    def _label(self, surface: Surface, limits: Sequence[float]) -> str:
        """Such as “SNR ≥ 8 dB, month 7”."""
        band = surface.info.bands[surface.band - 1]
        name = band.description
        if not name and len(surface.info.bands) > 1:
            name = f"{tr(BAND.label)} {surface.band}"
        quantity, comma, circumstances = name.partition(", ")
        span = SPANS[self._side].format(*limits).replace("-", "−")
        return f"{quantity} {span} {band.unit}".strip() + comma + circumstances


class _Mask(NamedTuple):
    shapes: Sequence[BaseGeometry]
    label: str

    def near(self, area: BaseGeometry) -> BaseGeometry:
        """As one geometry; without those far from `area`, which would only cost time."""
        from ...engine.servicearea.globe import merged

        return merged(shape for shape in self.shapes if shape.intersects(area.envelope))


def _mask(run: Run, layer: Layer) -> _Mask | None:
    if not layer.is_given(run):
        return None
    mask = regions.read_shapes(run, layer)
    labels = set(mask.labels())
    return _Mask(mask.shapes, labels.pop() if len(labels) == 1 else mask.table.title)


def _log(run: Run, area: Area) -> None:
    names = {"label": area.label, "area": f"{area.area_km2:.7g}"}
    if not area.area_km2:
        run.warn(tr("{label}: no pixel meets this. Check the threshold and band.").format(**names))
    elif area.people is None:
        run.info(tr("{label}: {area} km².").format(**names))
    else:
        text = tr("{label}: {area} km², {people} people.")
        run.info(text.format(people=f"{area.people:.0f}", **names))
