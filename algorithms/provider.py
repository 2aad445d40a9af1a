"""The Processing provider: a list of the tools."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..engine import VERSION
from . import data, earthspace, groundwave, hf, lfmf, reporting
from .core.tool import icon_path
from .reporting.models.builder import ShippedModel
from .reporting.models.recipes import RECIPES

TOOLS = (
    *groundwave.TOOLS,
    *lfmf.TOOLS,
    *hf.TOOLS,
    *earthspace.TOOLS,
    *reporting.TOOLS,
    *data.TOOLS,
)


class RadioReachProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "radioreach"

    def name(self) -> str:
        return "RadioReach"

    def versionInfo(self) -> str:
        return VERSION

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return icon_path("radioreach")

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """The same, as QGIS 4 asks for it."""
        return [("GTiff", "tif"), ("GTiff", "tiff")]

    def loadAlgorithms(self) -> None:
        for tool in TOOLS:
            self.addAlgorithm(tool())
        if QgsApplication.processingRegistry().providerById(self.id()):  # when it is refreshed
            self.load_models()

    def load_models(self) -> None:
        """A model finds its tools through the registry, so this follows the registration."""
        for recipe in RECIPES:
            self.addAlgorithm(ShippedModel(recipe))
