"""HF sky wave: Recommendation ITU-R P.533."""

from ..core.tool import Tool
from .circuits import HfCircuits
from .coverage import HfCoverage

TOOLS: tuple[type[Tool], ...] = (HfCoverage, HfCircuits)
