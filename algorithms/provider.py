"""The Processing provider: a list of the tools."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..engine import VERSION
from ..engine.jobs.catalogue import JOBS
from ..engine.jobs.settings.maps import DASK_SCHEDULER, THREADS
from .adapter import options
from .adapter.tool import Tool, icon_path
from .layers.sinks import table_endings
from .models.builder import ShippedModel
from .models.recipes import RECIPES
from .tools.applystyle import ApplyStyle
from .tools.coveragereport import CoverageReport
from .tools.loadsamples import LoadSamples

# `JOBS` also run without QGIS.
TOOLS = (*JOBS, LoadSamples(), ApplyStyle(), CoverageReport())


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

    def supportedOutputVectorLayerExtensions(self) -> list[str]:
        return table_endings()

    def supportedOutputTableExtensions(self) -> list[str]:
        return table_endings(has_geometry=False)

    def load(self) -> bool:
        options.offer(self, [THREADS, DASK_SCHEDULER])
        return bool(super().load())

    def unload(self) -> None:
        options.withdraw()

    def loadAlgorithms(self) -> None:
        for job in TOOLS:
            self.addAlgorithm(Tool(job))
        if QgsApplication.processingRegistry().providerById(self.id()):  # when it is refreshed
            self.load_models()

    def load_models(self) -> None:
        """A model finds its tools through the registry, so this follows the registration."""
        for recipe in RECIPES:
            self.addAlgorithm(ShippedModel(recipe))
