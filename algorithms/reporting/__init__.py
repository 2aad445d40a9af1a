"""Service areas, styles and reports."""

from ..core.tool import Tool

TOOLS: tuple[type[Tool], ...] = ()
