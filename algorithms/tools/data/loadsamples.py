"""Load the sample layers."""

from __future__ import annotations

from ....engine import RESOURCES
from ....engine.common.i18n import N_, tr
from ...framework.run import Run
from ...framework.tool import Tool
from ...settings.groups import DATA
from ...settings.imports import SAMPLE_FILES


class LoadSamples(Tool):
    NAME = "loadsamples"
    TITLE = N_("Load the sample layers")
    NEEDS = N_("It needs nothing.")
    GROUP = DATA
    TAGS = ("example", "demo", "start", "tutorial", "NAVTEX")
    HELP = (
        N_("Gives you stations to try the tools with: NAVTEX, MF, HF and VSAT."),
        N_("They are copies that you can edit. They are not for navigation or licensing."),
    )
    PARAMETERS = tuple(SAMPLE_FILES)

    def compute(self, run: Run) -> None:
        from ...reading.samples import read_sample
        from ...writing.stations import write_sample

        for output, name in SAMPLE_FILES.items():
            if run.wants(output):
                write_sample(run, output, *read_sample(name))
        season = RESOURCES / "samples" / "hf_season.zip"
        run.info(tr("A sample HF season, to import: “{path}”.").format(path=season))
