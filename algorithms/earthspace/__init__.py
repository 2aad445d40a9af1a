"""Earth-space paths: Recommendation ITU-R P.618."""

from ..core.tool import Tool

TOOLS: tuple[type[Tool], ...] = ()
