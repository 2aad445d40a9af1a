"""Coverage report: a page with the map, its legend, and how it was made."""

from __future__ import annotations

from ....engine.common.i18n import N_
from ...framework.run import Run
from ...framework.tool import MainThreadTool
from ...settings.coverage_raster import BAND, INPUT
from ...settings.groups import REPORTING
from ...settings.maps import EXTENT
from ...settings.page import (
    CONTEXT_LAYERS,
    DPI,
    EVERY_BAND,
    HEADLINE,
    OUTPUT,
    SERVICE_AREAS,
    TEMPLATE,
    TRANSMITTERS,
)


class CoverageReport(MainThreadTool):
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
        from ...reading import page_contents, rasters
        from ...writing.page.printing import Contents, write_page

        surface = rasters.read_coverage(run)
        contents = Contents(
            surface,
            page_contents.read_page_bounds(run, surface),
            page_contents.read_marked_stations(run),
            page_contents.read_outlined(run),
            CONTEXT_LAYERS.layers(run),
            page_contents.read_countries,
        )

        write_page(run, contents)
