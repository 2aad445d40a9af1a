"""Service area: polygons at thresholds, with their area and the people inside."""

from __future__ import annotations

from ..common.i18n import N_
from .framework.job import Job
from .framework.run import Run
from .settings import areas
from .settings.areas import EVERY_BAND, SIDE, THRESHOLD, WITHIN, WITHOUT
from .settings.coverage_raster import BAND, INPUT
from .settings.groups import REPORTING


class ServiceArea(Job):
    NAME = "servicearea"
    TITLE = N_("Service area")
    NEEDS = N_("It needs a raster, and a threshold in its unit.")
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
        *areas.POPULATION_PARAMETERS,
        areas.REGIONS,
        areas.OUTPUT,
        areas.SHARES,
        areas.AREA_KM2,
        areas.PEOPLE,
    )

    def compute(self, run: Run) -> None:
        from ..servicearea.areas import shares_of
        from .reading.outlines import read_bands, read_outliner, read_regions
        from .writing.service_areas import write_areas, write_shares

        surface, bands = read_bands(run)
        outliner, parts = read_outliner(run), read_regions(run)

        run.end_of_reading()
        found = outliner.areas(surface, bands, run.stage(0, 0.6 if parts else 1))

        write_areas(run, outliner, found)
        if parts:
            shares = shares_of(parts.shapes, found, outliner.census, run.stage(0.6, 1))
            write_shares(run, parts, found, shares)
