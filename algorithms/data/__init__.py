"""Getting transmitters into QGIS."""

from ..core.tool import Tool
from .importtransmitters import ImportTransmitters

TOOLS: tuple[type[Tool], ...] = (ImportTransmitters,)
