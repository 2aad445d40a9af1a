"""LF/MF service planning: the night, interference, and conductivity from measurements."""

from ..core.tool import Tool
from .nightcoverage import NightCoverage

TOOLS: tuple[type[Tool], ...] = (NightCoverage,)
