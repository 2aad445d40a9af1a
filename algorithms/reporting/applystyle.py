"""Apply a style: any of our scales on any raster."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingOutputRasterLayer

from ...engine.domain import Range
from ...engine.i18n import N_, tr
from ..core.parameter import Parameter
from ..core.run import Run
from ..core.tool import REPORTING, Tool
from ..inputs.number import Number
from ..inputs.settings import Choice, Flag
from ..styles.scales import ATTENUATION, DELAY, NOISE, SCALES, USABLE_FIELD, Scale
from .inputs import BAND, INPUT, read_input

LESS_IS_BETTER = {scale.key for scale in (ATTENUATION, DELAY, NOISE, USABLE_FIELD)}


class SameRaster(Parameter):
    def add_to(self, algorithm: QgsProcessingAlgorithm) -> None:
        algorithm.addOutput(QgsProcessingOutputRasterLayer(self.id, tr(self.label)))


STYLE = Choice(
    "STYLE",
    N_("Style"),
    {"auto": N_("The raster's own"), **{scale.key: scale.title for scale in SCALES}},
)
THRESHOLD = Number(
    "THRESHOLD",
    N_("Limit of service (in the raster's unit)"),
    Range(N_("Threshold"), -1e9, 1e9),
    help=N_("Lower values are transparent; for attenuation, delay and noise, higher ones."),
)
SAVE = Flag(
    "SAVE",
    N_("Save the style beside the file"),
    default=True,
    help=N_("The file then opens with it. A style of your own there is kept as .qml.bak."),
)
OUTPUT = SameRaster("OUTPUT", N_("Styled raster"))


class MainThreadTool(Tool):
    """For work on the project's layers or on a layout, which belong to the main thread."""

    def flags(self) -> Any:
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading


class ApplyStyle(MainThreadTool):
    NAME = "applystyle"
    TITLE = N_("Apply a style")
    GROUP = REPORTING
    TAGS = ("colour", "color", "legend", "symbology", "qml", "band")
    HELP = (
        N_("Gives any raster one of RadioReach's styles, or shows another of its bands."),
        N_(
            "The pixels are not changed. A raster that RadioReach did not make has no style of its "
            "own: it gets round classes over the range of its values."
        ),
    )
    PARAMETERS = (INPUT, BAND, STYLE, THRESHOLD, SAVE, OUTPUT)

    def compute(self, run: Run) -> None:
        from ..styles.attach import Styler, apply_style, write_sidecar
        from ..styles.choose import fitted, own_scale
        from ..styles.raster import raster_style

        surface, choice = read_input(run, needs_place=False), run.get(STYLE)
        scale = fitted(SCALES[choice - 1], surface) if choice else own_scale(surface)
        unit = surface.info.bands[surface.band - 1].unit
        if unit and scale.unit and unit not in (scale.unit, tr(scale.unit)):
            text = tr("The band is in {unit}, but the style's legend is in {other}.")
            run.warn(text.format(unit=unit, other=tr(scale.unit)))
        # With its hours linked to the time slider, a layer would not keep to the chosen band.
        bands = surface.info.bands if surface.band == 1 else ()
        qml = raster_style(limited(scale, run.optional(THRESHOLD)), bands, surface.band)
        if run.get(SAVE) and Path(surface.path).is_file():
            sidecar = Path(surface.path).with_suffix(".qml")
            write_sidecar(sidecar, run.staging.draft(sidecar), qml)
        apply_style(INPUT.layer(run), qml)
        if run.context.willLoadLayerOnCompletion(surface.path):
            run.context.layerToLoadOnCompletionDetails(surface.path).setPostProcessor(Styler(qml))
        run.results[OUTPUT.id] = surface.path


def limited(scale: Scale, threshold: float | None) -> Scale:
    if threshold is None or scale.names:
        return scale
    if scale.key in LESS_IS_BETTER:
        return scale.ending_at(threshold)
    return scale.starting_at(threshold)._replace(hides_highest=False)
