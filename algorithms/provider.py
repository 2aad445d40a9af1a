"""The Processing provider: a list of the tools."""

from __future__ import annotations

import importlib
import pkgutil
from collections.abc import Iterator

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..engine import VERSION
from . import tools
from .framework import options
from .framework.formats import table_endings
from .framework.tool import Tool, icon_path
from .models.builder import ShippedModel
from .models.recipes import RECIPES
from .settings.maps import DASK_SCHEDULER, THREADS


def _tools() -> Iterator[type[Tool]]:
    """Each file of `tools/<group>/` holds one."""
    for found in pkgutil.walk_packages(tools.__path__, f"{tools.__name__}."):
        members = vars(importlib.import_module(found.name)).values()
        yield from (one for one in members if getattr(one, "__module__", "") == found.name)


TOOLS = tuple(_tools())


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
        for tool in TOOLS:
            self.addAlgorithm(tool())
        if QgsApplication.processingRegistry().providerById(self.id()):  # when it is refreshed
            self.load_models()

    def load_models(self) -> None:
        """A model finds its tools through the registry, so this follows the registration."""
        for recipe in RECIPES:
            self.addAlgorithm(ShippedModel(recipe))
