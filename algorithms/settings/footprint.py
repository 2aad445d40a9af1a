"""A satellite's EIRP over the Earth: contour polygons or a raster."""

from __future__ import annotations

from ...engine.domain import earthspace as domain
from ...engine.i18n import N_
from ...engine.lists.stations.satellite_settings import EIRP_DBW
from ..framework.compat import POLYGONS
from ..framework.layers import Layer
from ..framework.run import Run
from .climate import OwnRaster

FOOTPRINT = Layer(
    "FOOTPRINT",
    N_("Footprint (EIRP contours as polygons)"),
    POLYGONS,
    optional=True,
    help=N_(
        "A place takes the highest eirp_dbw of the polygons that hold it; outside them there is "
        "no signal. A column “satellite” gives a polygon to the satellite of that name."
    ),
)
FOOTPRINT_RASTER = OwnRaster(
    "FOOTPRINT_RASTER",
    N_("Footprint (a raster of EIRP, dBW)"),
    domain.EIRP_DBW,
    help=N_("One band for all satellites, or a band for each. Where it has no value, no signal."),
)
EIRP_PARAMETERS = (EIRP_DBW, FOOTPRINT, FOOTPRINT_RASTER)


def has_footprint(run: Run) -> bool:
    return FOOTPRINT.is_given(run) or FOOTPRINT_RASTER.is_given(run)
