"""The Processing provider: a list of the tools."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..engine import VERSION
from .framework.tool import Tool, icon_path
from .models.builder import ShippedModel
from .models.recipes import RECIPES
from .tools.data.importtransmitters import ImportTransmitters
from .tools.data.loadsamples import LoadSamples
from .tools.earthspace.conditionalfade import ConditionalFade
from .tools.earthspace.lowanglefading import LowAngleFading
from .tools.earthspace.nongsoavailability import NonGsoAvailability
from .tools.earthspace.satellitecoverage import SatelliteCoverage
from .tools.earthspace.satellitelinks import SatelliteLinks
from .tools.earthspace.scalemeasurements import ScaleMeasurements
from .tools.earthspace.sitediversity import SiteDiversity
from .tools.groundwave.groundwavecoverage import GroundWaveCoverage
from .tools.groundwave.groundwavepaths import GroundWavePaths
from .tools.groundwave.radionoise import RadioNoise
from .tools.hf.hfcircuits import HfCircuits
from .tools.hf.hfcoverage import HfCoverage
from .tools.lfmf.fitconductivity import FitConductivity
from .tools.lfmf.interference import Interference
from .tools.lfmf.nightcoverage import NightCoverage
from .tools.reporting.applystyle import ApplyStyle
from .tools.reporting.coveragereport import CoverageReport
from .tools.reporting.servicearea import ServiceArea

TOOLS: tuple[type[Tool], ...] = (
    GroundWaveCoverage,
    GroundWavePaths,
    RadioNoise,
    NightCoverage,
    Interference,
    FitConductivity,
    HfCoverage,
    HfCircuits,
    SatelliteCoverage,
    SatelliteLinks,
    SiteDiversity,
    LowAngleFading,
    NonGsoAvailability,
    ScaleMeasurements,
    ConditionalFade,
    ServiceArea,
    CoverageReport,
    ApplyStyle,
    LoadSamples,
    ImportTransmitters,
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
