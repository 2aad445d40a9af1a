"""The elevation model of every tool, and terrain and phase in the ground wave."""

from __future__ import annotations

from ...common.i18n import N_
from ...lists.columns.kinds import Choice, Flag
from ..framework.layers import RasterLayer
from ..framework.outputs import Raster

DEM = RasterLayer(
    "DEM",
    N_("Terrain (elevation model)"),
    optional=True,
    help=N_(
        "Heights above the sea, in any CRS; pixels of 90 m are enough. It adds the effect of hills "
        "by an integral equation, which is no part of P.368. It takes seconds for each station."
    ),
)
DEM_UNIT = Choice(
    "DEM_UNIT",
    N_("Unit of the terrain's heights"),
    {"stated": N_("As the file says, or else metres"), "m": N_("Metres"), "ft": N_("Feet")},
    needs=N_("It serves a DEM."),
    advanced=True,
)
TERRAIN_PARAMETERS = (DEM, DEM_UNIT)
PHASE = Flag(
    "PHASE",
    N_("Add the additional secondary factor (Loran)"),
    default=False,
    help=N_("The column asf_us: how much later the carrier arrives than over sea, in µs."),
    advanced=True,
)
TERRAIN = Raster("TERRAIN", N_("Effect of the terrain"))
ASF = Raster("ASF", N_("Additional secondary factor (Loran)"))
