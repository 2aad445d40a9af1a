"""Apply a style: any of our scales on any raster."""

from __future__ import annotations

from ...engine.common.i18n import N_
from ...engine.jobs.framework.run import Run
from ...engine.jobs.settings.coverage_raster import BAND, INPUT
from ...engine.jobs.settings.groups import REPORTING
from ..adapter.tool import MainThreadJob
from .style_settings import SAVE, STYLE, STYLED, THRESHOLD


class ApplyStyle(MainThreadJob):
    NAME = "applystyle"
    TITLE = N_("Apply a style")
    NEEDS = N_("It needs a raster.")
    GROUP = REPORTING
    TAGS = ("colour", "color", "legend", "symbology", "qml", "band")
    HELP = (
        N_("Gives any raster one of RadioReach's styles, or shows another of its bands."),
        N_(
            "The pixels are not changed. A raster that RadioReach did not make has no style of its "
            "own: it gets round classes over the range of its values."
        ),
    )
    PARAMETERS = (INPUT, BAND, STYLE, THRESHOLD, SAVE, STYLED)

    def compute(self, run: Run) -> None:
        from ...engine.jobs.reading.rasters import read_coverage
        from .restyle import restyle

        restyle(run, read_coverage(run, needs_place=False))
