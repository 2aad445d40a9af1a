"""The raster that a reporting tool takes, and its style."""

from __future__ import annotations

from ...engine.common.i18n import N_
from ...engine.domain import Range
from ...engine.lists.columns.kinds import Choice, Flag
from ...engine.lists.columns.numbers import Number
from ...engine.maps.scales import SCALES
from ..framework.layers import BandNumber, RasterLayer
from ..framework.outputs import SameRaster

INPUT = RasterLayer("INPUT", N_("Coverage raster"))
BAND = BandNumber("BAND", N_("Band"), Range(N_("Band"), 1, 65535), whole=True, default=1)

STYLE = Choice(
    "STYLE",
    N_("Style"),
    {"auto": N_("The raster's own"), **{scale.key: scale.title for scale in SCALES}},
)
THRESHOLD = Number(
    "THRESHOLD",
    N_("Limit of service (in the raster's unit)"),
    Range(N_("Threshold"), -1e9, 1e9),
    help=N_("Lower values are transparent; for attenuation, delay and noise, higher ones."),
)
SAVE = Flag(
    "SAVE",
    N_("Save the style beside the file"),
    default=True,
    help=N_("The file then opens with it. A style of your own there is kept as .qml.bak."),
)
STYLED = SameRaster("OUTPUT", N_("Styled raster"))
