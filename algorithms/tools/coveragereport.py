"""Coverage report: a page with the map, its legend, and how it was made."""

from __future__ import annotations

from functools import partial

from ...engine.common.i18n import N_
from ...engine.jobs.framework.run import Run
from ...engine.jobs.settings.coverage_raster import BAND, INPUT
from ...engine.jobs.settings.groups import REPORTING
from ...engine.jobs.settings.maps import EXTENT
from ..adapter.tool import MainThreadJob
from ..page.settings import (
    CONTEXT_LAYERS,
    DPI,
    EVERY_BAND,
    HEADLINE,
    OUTPUT,
    SERVICE_AREAS,
    TEMPLATE,
    TRANSMITTERS,
)


class CoverageReport(MainThreadJob):
    NAME = "coveragereport"
    TITLE = N_("Coverage report")
    NEEDS = N_("It needs a raster.")
    GROUP = REPORTING
    TAGS = ("PDF", "PNG", "layout", "print", "map", "export")
    HELP = (
        N_("Makes a PDF or PNG page of a raster, for a client."),
        N_(
            "The method, the settings and the transmitters are read from the raster's metadata. "
            "The map keeps the layer's colours and CRS. The page comes from a print layout "
            "template, which you can replace with your own."
        ),
    )
    PARAMETERS = (
        INPUT, BAND, EVERY_BAND, HEADLINE, SERVICE_AREAS, CONTEXT_LAYERS, EXTENT, TEMPLATE,
        TRANSMITTERS, DPI, OUTPUT,
    )  # fmt: skip

    def compute(self, run: Run) -> None:
        from ...engine.jobs.reading import rasters
        from ..page import contents as page_contents
        from ..page.printing import Contents, write_page

        surface = rasters.read_coverage(run)
        contents = Contents(
            surface,
            page_contents.read_page_bounds(run, surface),
            page_contents.read_marked_stations(run),
            page_contents.read_outlined(run),
            CONTEXT_LAYERS.layers(run),
            partial(page_contents.read_countries, run),
        )

        write_page(run, contents)
