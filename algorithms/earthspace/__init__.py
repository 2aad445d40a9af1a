"""Earth-space paths: Recommendation ITU-R P.618."""

from ..core.tool import Tool
from .coverage import SatelliteCoverage
from .diversity import SiteDiversity
from .links import SatelliteLinks
from .lowangle import LowAngleFading
from .nongso import NonGsoAvailability
from .scaling import ConditionalFade, ScaleMeasurements

TOOLS: tuple[type[Tool], ...] = (
    SatelliteCoverage,
    SatelliteLinks,
    SiteDiversity,
    LowAngleFading,
    NonGsoAvailability,
    ScaleMeasurements,
    ConditionalFade,
)
