"""Load the sample layers."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ...engine import RESOURCES
from ...engine.i18n import N_
from ..core.compat import POINTS
from ..core.run import Run
from ..core.tool import DATA, Tool
from ..inputs.layers import features_of
from ..outputs.features import Features

NAVTEX = Features("NAVTEX", N_("NAVTEX stations"), POINTS, by_default=True)
MF = Features("MF", N_("MF transmitter"), POINTS, by_default=True)
HF = Features("HF", N_("HF transmitter"), POINTS, by_default=True)
FILES = {NAVTEX: "navtex_stations", MF: "mf_transmitter", HF: "hf_transmitter"}


class LoadSamples(Tool):
    NAME = "loadsamples"
    TITLE = N_("Load the sample layers")
    GROUP = DATA
    TAGS = ("example", "demo", "start", "tutorial", "NAVTEX")
    HELP = (
        N_("Gives you transmitters to try the tools with: twelve NAVTEX, one MF and one HF."),
        N_("They are copies that you can edit. They are not for navigation or licensing."),
    )
    PARAMETERS = tuple(FILES)

    def compute(self, run: Run) -> None:
        from ..styles.vector import transmitter_style

        for output, name in FILES.items():
            if run.wants(output):
                layer = QgsVectorLayer(str(RESOURCES / "samples" / f"{name}.geojson"), name, "ogr")
                features = list(features_of(layer))
                columns = {key: [f[key] for f in features] for key in layer.fields().names()}
                geometries = [feature.geometry() for feature in features]
                output.write(run, columns, geometries, style=transmitter_style())
