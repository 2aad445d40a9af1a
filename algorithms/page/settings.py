"""The printed page."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterMultipleLayers,
)

from ...engine import RESOURCES
from ...engine.common.errors import InputError
from ...engine.common.i18n import N_, tr
from ...engine.domain import Range
from ...engine.jobs.framework.layers import Layer
from ...engine.jobs.framework.outputs import File
from ...engine.jobs.framework.ports import POLYGONS
from ...engine.jobs.framework.run import Run
from ...engine.jobs.settings import areas, points
from ...engine.lists.columns.kinds import FileName, Text
from ...engine.lists.columns.numbers import Number
from ...engine.storage.files import ending_of
from ..adapter.definitions import QgisParameter
from ..adapter.host import qgis_of


class MapLayers(QgisParameter):
    """Any number of layers of any kind."""

    def definition(self) -> QgsProcessingParameterDefinition:
        kind = QgsProcessing.SourceType.TypeMapLayer
        return QgsProcessingParameterMultipleLayers(self.id, tr(self.label), kind, optional=True)

    def layers(self, run: Run) -> list[Any]:
        given = run.raw(self.id)
        qgis = qgis_of(run)
        found = (
            qgis.tool.parameterAsLayerList(run.parameters, self.id, qgis.context) if given else []
        )
        count = len(given) if isinstance(given, list) else bool(given)
        if len(found) < count or not all(layer.isValid() for layer in found):
            text = tr("{setting}: a layer cannot be opened. Repair it, or leave it out.")
            raise InputError(text.format(setting=self.title))
        return list(found)


class PageFile(File):
    def check_name(self, run: Run, path: str) -> None:
        if ending_of(path) not in ("pdf", "png"):
            text = tr("{setting} is a PDF or a PNG: end “{path}” with .pdf or .png.")
            raise InputError(text.format(setting=self.title, path=path))
        super().check_name(run, path)


DEFAULT_TEMPLATE = RESOURCES / "layouts" / "coverage_report.qpt"

HEADLINE: Text[str] = Text("TITLE", N_("Title"))
SERVICE_AREAS = Layer(
    "SERVICE_AREAS",
    N_("Service areas to outline"),
    POLYGONS,
    optional=True,
    help=N_("The legend names them by their column label, or else by the layer's name."),
)
EVERY_BAND = areas.EVERY_BAND.but(
    label=N_("A page for each band"),
    advanced=False,
    help=N_(
        "For each hour or frequency, all in one frame. A PDF holds them all; PNGs are numbered."
    ),
)
CONTEXT_LAYERS = MapLayers(
    "CONTEXT_LAYERS",
    N_("Layers to show with it"),
    help=N_("Towns, roads or routes, in their own styles. A raster layer lies under the coverage."),
)
TRANSMITTERS = points.TRANSMITTERS.but(
    optional=True, advanced=True, help=N_("Without a layer, those that the raster records.")
)
TEMPLATE = FileName(
    "TEMPLATE",
    N_("Layout template"),
    "qpt",
    help=N_("A QGIS layout template (.qpt). The log says where the standard one is, to copy."),
)
DPI = Number(
    "DPI", N_("Resolution (dpi)"), Range(N_("Resolution"), 30, 600), default=200.0, advanced=True
)
OUTPUT = PageFile("OUTPUT", N_("Report"), "PDF (*.pdf);;PNG (*.png)", optional=False)
