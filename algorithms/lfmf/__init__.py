"""LF/MF service planning: the night, interference, and conductivity from measurements."""

from ..core.tool import Tool
from .fitconductivity import FitConductivity
from .interference import Interference
from .nightcoverage import NightCoverage

TOOLS: tuple[type[Tool], ...] = (NightCoverage, Interference, FitConductivity)
