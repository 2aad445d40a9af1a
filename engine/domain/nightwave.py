"""The domain of the night sky wave, ITU-R P.1147."""

from ..common.i18n import N_
from . import Range

FREQUENCY_KHZ = Range(N_("Frequency"), 150, 1700, N_("kHz"))
DISTANCE_KM = Range(N_("Distance"), 50, 12_000, N_("km"))  # nearer paths are computed and flagged
SEA_GAIN_DB = Range(N_("Sea gain"), 0, 20, N_("dB"))
R12 = Range(N_("Sunspot number"), 0, 300)
F_HEIGHT_KM = Range(N_("Height of the F layer"), 150, 600, N_("km"))

MODES = ("1E", "2E", "1F", "2F")  # hops and layer

# What a percentage of the time counts. The order is that of an enum.
VARIATIONS = {
    "nights": N_("Hourly medians, from night to night"),
    "hour": N_("Fading within the hour"),
    "both": N_("Both together"),
}
