"""The domain of LF/MF service planning, ITU-R P.1321-5. Choices are in the order of their enums."""

from ..common.i18n import N_
from . import Range

MF_FROM_KHZ = 300.0
BANDS_KHZ = Range(N_("Frequency"), 30, 3000, N_("kHz"))  # LF and MF, all that P.1321 covers
PERCENT = Range(N_("Percentage"), 0.1, 99.9, "%")
SIGMA_DB = Range(N_("Standard deviation"), 0, 20, N_("dB"))
SEASONAL_RANGE_DB = Range(N_("Seasonal range"), 0, 40, N_("dB"))
FADING_THRESHOLD_DB = Range(N_("Edge of the fading zone"), 0.1, 40, N_("dB"))
INDOOR_LOSS_DB = Range(N_("Loss indoors"), 0, 40, N_("dB"))
JANUARY_C = Range(N_("January temperature"), -60, 40, "°C")
WOODLAND_PERCENT = Range(N_("Woodland"), 0, 100, "%")
FIELD_DBUV_M = Range(N_("Field strength"), -60, 200, N_("dB(µV/m)"))
MOST_TOWERS = 24
MOST_MEASUREMENTS = 100_000
MOST_UNKNOWNS = 1000

SURROUNDINGS = {"country": N_("Country"), "town": N_("Town"), "city": N_("Dense city")}
SEASONS = {"year": N_("No correction"), "winter": N_("Winter"), "summer": N_("Summer")}

SYSTEMS = {
    "am": N_("AM broadcasting"),
    "navtex": N_("NAVTEX"),
    "drm_a2": N_("DRM mode A, 9 kHz"),
    "drm_a3": N_("DRM mode A, 10 kHz"),
    "drm_b2": N_("DRM mode B, 9 kHz"),
    "drm_b3": N_("DRM mode B, 10 kHz"),
}
DRM_CODINGS = {
    "16qam_0": N_("16-QAM, level 0"),
    "16qam_1": N_("16-QAM, level 1"),
    "64qam_0": N_("64-QAM, level 0"),
    "64qam_1": N_("64-QAM, level 1"),
    "64qam_2": N_("64-QAM, level 2"),
    "64qam_3": N_("64-QAM, level 3"),
}
USUAL_CODING = "64qam_1"
