"""The domain of the Earth-space models, ITU-R P.618."""

from enum import IntEnum

from ..common.i18n import N_
from . import Range


class Edition(IntEnum):
    P618_14 = 0
    P618_10 = 1


class Polarisation(IntEnum):
    CIRCULAR = 0
    HORIZONTAL = 1
    VERTICAL = 2


GEOSTATIONARY_ALTITUDE_KM = 35_786.033
LOWEST_ELEVATION_DEG = 5.0  # of the Recommendation's total; below it, low-angle fading is joined in
ASSUMED_PL_PERCENT = 10.0
MOST_RAIN_PERCENT = 5.0
MOST_XPD_PERCENT = 1.0  # up to MOST_RAIN_PERCENT the method is extended
HIGHEST_XPD_ELEVATION_DEG = 60.0
MOST_GAIN_SEPARATION_KM = 20.0
ROUGH_GAS_FROM_GHZ = 50.0
IONOSPHERE_BELOW_GHZ = 10.0

FREQUENCY_GHZ = Range(N_("Frequency"), 1, 55, N_("GHz"))
XPD_FREQUENCY_GHZ = Range(N_("Frequency"), 4, 55, N_("GHz"))
XPD_SCALING_GHZ = Range(N_("Frequency"), 4, 30, N_("GHz"))
RAIN_SCALING_GHZ = Range(N_("Frequency"), 7, 55, N_("GHz"))
LOW_ANGLE_GHZ = Range(N_("Frequency"), 1, 45, N_("GHz"))
SCINTILLATION_GHZ = {
    Edition.P618_14: Range(N_("Frequency"), 4, 55, N_("GHz")),
    Edition.P618_10: Range(N_("Frequency"), 4, 20, N_("GHz")),
}

TIME_PERCENT = Range(N_("Percentage of time"), 0.001, 50, "%")
RAIN_PERCENT = Range(N_("Percentage of time"), 0.001, MOST_RAIN_PERCENT, "%")
LOW_ANGLE_PERCENT = Range(N_("Percentage of time"), 0.001, 99.999, "%")  # above 50: edition 10

ELEVATION_DEG = Range(N_("Elevation"), 0, 90, "°")
TILT_DEG = Range(N_("Tilt"), -180, 180, "°")
DISH_M = Range(N_("Dish diameter"), 0.01, 100, N_("m"))
EFFICIENCY = Range(N_("Efficiency"), 0.01, 1)
EIRP_DBW = Range(N_("EIRP"), -50, 120, N_("dBW"))
ORBIT_ALTITUDE_KM = Range(N_("Altitude of the orbit"), 100, 400_000, N_("km"))
MARGIN_DB = Range(N_("Margin"), 0.001, 500, N_("dB"))

ALTITUDE_M = Range(N_("Altitude"), -500, 9000, N_("m"))
TERRAIN_M = Range(N_("Altitude"), -11_100, 9000, N_("m"))  # a DEM may hold the sea bed
R001_MM_H = Range(N_("Rain rate"), 0, 300, N_("mm/h"))
CLOUD_KG_M2 = Range(N_("Cloud liquid water"), 0, 20, N_("kg/m²"))
