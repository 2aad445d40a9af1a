"""A satellite's EIRP over the Earth: contours or a raster."""

from __future__ import annotations

from ...common.i18n import N_
from ...domain import earthspace as domain
from ...lists.columns.kinds import Flag, Text
from ...lists.satellites.text_file import TextFile
from ..framework.layers import Layer
from ..framework.ports import LINES, POLYGONS
from .climate import OwnRaster
from .satellite_carrier import EIRP_DBW

FOR_CONTOURS = N_("It serves a footprint of contours.")
FOOTPRINT = Layer(
    "FOOTPRINT",
    N_("Footprint (contours as polygons or lines)"),
    POLYGONS,
    LINES,
    optional=True,
    help=N_(
        "The levels are EIRP in dBW, or dB below the peak, in a column or in the names. Outside "
        "the contours there is no signal. Columns “satellite” and “beam” say whose each is."
    ),
)
FOOTPRINT_FILE = TextFile(
    "FOOTPRINT_FILE",
    N_("Footprint (a file: GXT, KML or KMZ)"),
    *("gxt", "kml", "kmz", "geojson"),
    help=N_("A GXT file also gives the satellite's longitude."),
)
FOOTPRINT_BEAM: Text[str] = Text(
    "FOOTPRINT_BEAM",
    N_("Beams of the footprint (empty: all)"),
    help=N_("Their names, with semicolons between them."),
    needs=FOR_CONTOURS,
    advanced=True,
)
SMOOTH_FOOTPRINT = Flag(
    "SMOOTH_FOOTPRINT",
    N_("Interpolate between the footprint's contours"),
    default=False,
    help=N_(
        "Otherwise a place has the level of the contour outside it, up to a whole step too low."
    ),
    needs=FOR_CONTOURS,
    advanced=True,
)
FOOTPRINT_RASTER = OwnRaster(
    "FOOTPRINT_RASTER",
    N_("Footprint (a raster of EIRP, dBW)"),
    domain.EIRP_DBW,
    help=N_("One band for all satellites, or a band for each. Where it has no value, no signal."),
)
EIRP_PARAMETERS = (
    EIRP_DBW,
    FOOTPRINT,
    FOOTPRINT_FILE,
    FOOTPRINT_RASTER,
    FOOTPRINT_BEAM,
    SMOOTH_FOOTPRINT,
)
