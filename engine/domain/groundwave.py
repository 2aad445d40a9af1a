"""The domain of ITU-R P.368-10, and the standard grounds."""

from __future__ import annotations

import enum
import math
from typing import NamedTuple

from ..common.i18n import N_, tr
from . import Range

FREQUENCY_KHZ = Range(N_("Frequency"), 10, 30_000, N_("kHz"))
DISTANCE_KM = Range(N_("Distance"), 0.001, 10_000, N_("km"))
TX_HEIGHT_M = Range(N_("Transmitting antenna height"), 0, 50, N_("m"))
RX_HEIGHT_M = Range(N_("Receiving antenna height"), 0, 50, N_("m"))
REFRACTIVITY = Range(N_("Surface refractivity"), 250, 400)
CONDUCTIVITY_S_M = Range(N_("Conductivity"), 1e-30, math.inf, N_("S/m"))
PERMITTIVITY = Range(N_("Relative permittivity"), 1, math.inf)
MAST_EFFICIENCY = Range(N_("Mast efficiency"), 1e-6, 1)
MAST_HEIGHT_DEG = Range(N_("Electrical height of the mast"), 0, 270, "°")
# For what users give: narrower than the model's limits, to catch mS/m given as S/m.
CONDUCTIVITY_RANGE = Range(N_("Conductivity"), 1e-6, 20, N_("S/m"))  # brine has under 20
PERMITTIVITY_RANGE = Range(N_("Relative permittivity"), 1, 200)
MOST_LAND_S_M, LEAST_SEA_S_M, MOST_SEA_S_M = 0.3, 0.5, 7.0
MOST_GROUND_CELLS = 100_000_000  # of a map that is imported
MOST_GROUND_CORNERS, MOST_GROUND_PATCHES = 500_000, 30_000  # a map then takes half a minute
POLARISATIONS = ("vertical", "horizontal")


class Ground(NamedTuple):
    conductivity_s_m: float
    permittivity: float


class Assumed(Ground):
    """The land of a job that was told nothing of its conductivity."""


# The grounds of the curves of P.368: key, label and constants. The order is that of an enum.
STANDARD_GROUNDS = {
    "sea": (N_("Sea, average salinity"), Ground(5, 70)),
    "sea_low_salinity": (N_("Sea, low salinity"), Ground(1, 80)),
    "fresh_water": (N_("Fresh water"), Ground(0.003, 80)),
    "very_good_land": (N_("Land, very good"), Ground(0.03, 40)),
    "wet_ground": (N_("Wet ground"), Ground(0.01, 30)),
    "land": (N_("Land"), Ground(0.003, 22)),
    "medium_dry_ground": (N_("Medium dry ground"), Ground(0.001, 15)),
    "dry_ground": (N_("Dry ground"), Ground(0.0003, 7)),
    "very_dry_ground": (N_("Very dry ground"), Ground(0.0001, 3)),
    "ice": (N_("Fresh-water ice, −1 °C"), Ground(0.00003, 3)),
    "cold_ice": (N_("Fresh-water ice, −10 °C"), Ground(0.00001, 3)),
}
SEA = STANDARD_GROUNDS["sea"][1]
LAND = STANDARD_GROUNDS["land"][1]
LAKE = Ground(0.01, 80)  # near the FCC's value for the Great Lakes; real lakes vary tenfold
ICE_SHEET = STANDARD_GROUNDS["ice"][1]
BALTIC_SEA = STANDARD_GROUNDS["sea_low_salinity"][1]

ASSUMED_LAND = N_("The land's conductivity was assumed.")
ESTIMATED_LAND = N_(
    "The land's conductivity is an estimate from sediment, temperature and farmland. It is not "
    "measured, and it is not ITU-R P.832."
)
ESTIMATE_DOUBT = N_(
    "In North America, nine paths in ten were within a factor of 3 of the FCC's map, which is "
    "about 11 dB over 100 km at 1 MHz. Elsewhere it is unproven. The field can be 15 to 25 dB too "
    "high on sandy or wooded coastal plains, and 15 dB too low in desert basins. Prefer a national "
    "map or measurements."
)
ORIGIN_COLUMN, ESTIMATE = "origin", "estimate"  # they mark such land in a ground layer
DOUBT_COLUMN = "doubt_factor"
TERRAIN_NOTE = N_(
    "The effect of a DEM's terrain comes from an integral equation. It is no part of P.368, and "
    "has been compared with exact solutions but not with measurements."
)


class Kind(enum.Enum):
    """The zones of the built-in ground."""

    LAND = N_("Land")
    ICE = N_("Ice sheets")
    LAKE = N_("Lakes")
    BALTIC = N_("Baltic Sea")


def ground_label(ground: Ground) -> str:
    constants = tr("{conductivity} S/m, ε {permittivity}").format(
        conductivity=f"{ground.conductivity_s_m:.4g}", permittivity=f"{ground.permittivity:.3g}"
    )
    named = [*STANDARD_GROUNDS.values(), (Kind.LAKE.value, LAKE)]
    names = [tr(label) for label, known in named if known == ground]
    return f"{names[0]} ({constants})" if names else constants
