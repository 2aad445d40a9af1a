"""Getting transmitters into QGIS."""

from ..core.tool import Tool

TOOLS: tuple[type[Tool], ...] = ()
