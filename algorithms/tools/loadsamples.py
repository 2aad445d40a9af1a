"""Load the sample layers."""

from __future__ import annotations

from ...engine import RESOURCES
from ...engine.common.i18n import N_, tr
from ...engine.jobs.framework.job import Job
from ...engine.jobs.framework.outputs import Features
from ...engine.jobs.framework.ports import POINTS
from ...engine.jobs.framework.run import Run
from ...engine.jobs.framework.styles import Transmitters
from ...engine.jobs.settings.groups import DATA

NAVTEX = Features("NAVTEX", N_("NAVTEX stations"), POINTS, by_default=True)
MF = Features("MF", N_("MF transmitter"), POINTS, by_default=True)
HF = Features("HF", N_("HF transmitter"), POINTS, by_default=True)
HF_BASE = Features("HF_BASE", N_("HF net: base"), POINTS, by_default=True)
HF_OFFICES = Features("HF_OFFICES", N_("HF net: offices"), POINTS, by_default=True)
VSAT = Features("VSAT", N_("VSAT sites"), POINTS, by_default=True)
SAMPLE_FILES = {
    NAVTEX: "navtex_stations",
    MF: "mf_transmitter",
    HF: "hf_transmitter",
    HF_BASE: "hf_net_base",
    HF_OFFICES: "hf_net_offices",
    VSAT: "vsat_sites",
}


class LoadSamples(Job):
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
        from ...engine.jobs.writing.features import write_features
        from ...engine.jobs.writing.geometries import points_wkb

        for output, name in SAMPLE_FILES.items():
            if run.wants(output):
                (source,) = run.host.vectors_in(str(RESOURCES / "samples" / f"{name}.geojson"))
                features = list(source.features())
                names = [field.name for field in source.fields]
                columns = dict(zip(names, zip(*(feature.cells for feature in features))))
                places = [feature.geometry.points()[0] for feature in features]
                points = points_wkb(*zip(*places))
                write_features(run, output, columns, points, style=Transmitters())
        season = RESOURCES / "samples" / "hf_season.zip"
        run.info(tr("A sample HF season, to import: “{path}”.").format(path=season))
