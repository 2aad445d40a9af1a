"""Importing a map of the ground."""

from __future__ import annotations

from ...common.i18n import N_
from ...domain import Range
from ...lists.columns.kinds import Choice
from ...lists.columns.numbers import Number
from ..framework.layers import RasterOrConductivityMap
from ..framework.outputs import Features
from ..framework.ports import POLYGONS
from . import ground

INPUT = RasterOrConductivityMap(
    "INPUT",
    N_("Raster, or the FCC's m3.seq"),
    help=N_("A raster of conductivities or of land-cover classes, in any CRS."),
)
UNIT = Choice(
    "UNIT",
    N_("Unit of the raster"),
    {
        "stated": N_("As the file says"),
        "s_m": N_("S/m"),
        "ms_m": N_("mS/m"),
        "log_s_m": N_("log₁₀ S/m"),
    },
    needs=N_("It serves a raster of conductivities."),
)
CELL_DEG = Number(
    "CELL_DEG",
    N_("Cell size (degrees)"),
    Range(N_("Cell size"), 0.0001, 5, "°"),
    help=N_("Empty: 0.01 for m3.seq, and a raster's own. A raster's cells can only be merged."),
)
BAND = Number(
    "BAND",
    N_("Band"),
    Range(N_("Band"), 1, 65535),
    whole=True,
    default=1,
    needs=N_("It serves a raster."),
    advanced=True,
)
PERMITTIVITY_BAND = BAND.but(
    id="PERMITTIVITY_BAND", label=N_("Band of the permittivity"), default=None, needs=UNIT.needs
)
PERMITTIVITY = ground.PERMITTIVITY.but(
    label=N_("Relative permittivity of the land"),
    help=N_("Empty: 15 for the FCC's map, and otherwise that typical of each conductivity."),
)
OTHER_CLASSES_S_M = ground.CONDUCTIVITY_S_M.but(
    label=N_("Conductivity of classes that are not in the table (S/m)"),
    help="",
    layer="",
    needs=N_("It serves the classes that the table leaves out."),
    advanced=True,
)
IMPORTED_GROUND = Features("OUTPUT", N_("Ground"), POLYGONS, optional=False)
