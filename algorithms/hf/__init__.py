"""HF sky wave: Recommendation ITU-R P.533."""

from ..core.tool import Tool

TOOLS: tuple[type[Tool], ...] = ()
