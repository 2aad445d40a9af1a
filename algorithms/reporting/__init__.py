"""Service areas, styles, reports, the samples and the shipped models."""

from ..core.tool import Tool
from .applystyle import ApplyStyle
from .coveragereport import CoverageReport
from .samples import LoadSamples
from .servicearea import ServiceArea

TOOLS: tuple[type[Tool], ...] = (ServiceArea, CoverageReport, ApplyStyle, LoadSamples)
