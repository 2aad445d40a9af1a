"""The ground wave (ITU-R P.368) and radio noise (P.372)."""

from ..core.tool import Tool
from .coverage import GroundWaveCoverage
from .paths import GroundWavePaths
from .radionoise import RadioNoise

TOOLS: tuple[type[Tool], ...] = (GroundWaveCoverage, GroundWavePaths, RadioNoise)
