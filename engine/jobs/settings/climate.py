"""The user's own climate: values, columns and maps that replace the ITU's."""

from __future__ import annotations

from typing import Any

from ...common.i18n import N_
from ...domain import Range
from ...domain import earthspace as domain
from ...lists.columns.kinds import Folder
from ...lists.columns.numbers import Number
from ..framework.layers import RasterLayer
from .terrain import DEM, DEM_UNIT

IN_PLACE_OF_MAP = N_("Empty: from the ITU's maps.")


class OwnRaster(RasterLayer):
    def __init__(self, id: str, label: str, allowed: Range, **more: Any) -> None:
        super().__init__(id, label, **{"optional": True, "advanced": True, **more})
        self.allowed = allowed


def _own(id: str, label: str, range: Range, **more: Any) -> Number:
    """Its id, in lower case, is a field of `Local`."""
    return Number(id, label, range, **{"help": IN_PLACE_OF_MAP, "advanced": True, **more})


ALTITUDE_M = _own(
    "ALTITUDE_M",
    N_("Station's height above sea level (m)"),
    domain.ALTITUDE_M,
    aliases=(
        "hs",
        "elevation",
        "alt",
        "height_amsl",
        "height_asl",
        "height_above_sea_level",
        "amsl",
    ),
)
R001_MM_H = _own(
    "R001_MM_H",
    N_("Rain rate exceeded for 0.01% of the year (mm/h)"),
    domain.R001_MM_H,
    aliases=("r001", "rain_rate_mm_h"),
)
RAIN_HEIGHT_KM = _own(
    "RAIN_HEIGHT_KM", N_("Rain height (km)"), Range(N_("Rain height"), 0, 10, N_("km"))
)
RAIN_PROBABILITY_PERCENT = _own(
    "RAIN_PROBABILITY_PERCENT",
    N_("Probability of rain (%)"),
    Range(N_("Probability of rain"), 0, 70, "%"),
    aliases=("p0",),
)
TEMPERATURE_C = _own(
    "TEMPERATURE_C", N_("Mean surface temperature (°C)"), Range(N_("Temperature"), -70, 50, "°C")
)
HUMIDITY_PERCENT = _own(
    "HUMIDITY_PERCENT",
    N_("Mean relative humidity (%), for the scintillation"),
    Range(N_("Humidity"), 0, 100, "%"),
    aliases=("relative_humidity",),
)
PRESSURE_HPA = _own(
    "PRESSURE_HPA",
    N_("Surface pressure (hPa)"),
    Range(N_("Pressure"), 250, 1100, N_("hPa")),
    help=N_("Empty: the standard atmosphere at the station's height."),
)
NWET = _own("NWET", N_("Wet refractivity (N-units)"), Range(N_("Wet refractivity"), 0, 300))
VAPOUR_G_M3 = _own(
    "VAPOUR_G_M3",
    N_("Surface water-vapour density (g/m³)"),
    Range(N_("Water vapour"), 0, 60, N_("g/m³")),
    aliases=("rho_g_m3",),
    help=N_("Without a columnar content, the ITU's is scaled to this density."),
)
VAPOUR_KG_M2 = _own(
    "VAPOUR_KG_M2",
    N_("Columnar water vapour (kg/m²)"),
    Range(N_("Water vapour"), 0, 150, N_("kg/m²")),
    aliases=("v_kg_m2",),
)
CLOUD_KG_M2 = _own(
    "CLOUD_KG_M2",
    N_("Cloud liquid water, reduced to 0 °C (kg/m²)"),
    domain.CLOUD_KG_M2,
    aliases=("lred_kg_m2",),
)

OUTSIDE = N_("Where it has no value, the ITU's map serves.")
DEM_PARAMETERS = (DEM.but(help=OUTSIDE, advanced=True), DEM_UNIT)
RAIN_RATE = OwnRaster(
    "RAIN_RATE", N_("Rain rate for 0.01% (a raster, mm/h)"), domain.R001_MM_H, help=OUTSIDE
)
CLOUD_RASTER = OwnRaster(
    "CLOUD_RASTER",
    N_("P.840-9 cloud maps (a raster, kg/m²)"),
    domain.CLOUD_KG_M2,
    help=N_("A band for each of 1, 2, 3, 5, 10, 20, 30 and 50%."),
)
CLOUD_FOLDER = Folder(
    "CLOUD_FOLDER",
    N_("P.840-9 cloud maps (a folder of the ITU's files)"),
    help=N_("Your own copy of the annual maps: L_1.TXT to L_50.TXT."),
    advanced=True,
)

RAIN_PARAMETERS = (ALTITUDE_M, *DEM_PARAMETERS, R001_MM_H, RAIN_RATE, RAIN_HEIGHT_KM)
AIR_PARAMETERS = (TEMPERATURE_C, HUMIDITY_PERCENT, PRESSURE_HPA, NWET)
CLIMATE_PARAMETERS = (
    *RAIN_PARAMETERS,
    *AIR_PARAMETERS,
    VAPOUR_G_M3,
    VAPOUR_KG_M2,
    CLOUD_KG_M2,
    CLOUD_RASTER,
    CLOUD_FOLDER,
)
