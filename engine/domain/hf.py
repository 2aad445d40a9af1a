"""The domain of ITU-R P.533, and the usual needs of HF services."""

from __future__ import annotations

from typing import NamedTuple

from ..common.i18n import N_
from . import Range

FREQUENCY_MHZ = Range(N_("Frequency"), 2, 30, N_("MHz"))
POWER_KW = Range(N_("Power"), 1e-9, 100_000, N_("kW"))  # an e.i.r.p. too
R12 = Range(N_("Sunspot number"), 0, 400)
SUNSPOT_NUMBER_V2 = Range(N_("Sunspot number"), 0, 650)
SOLAR_FLUX_SFU = Range(N_("Solar flux"), 63.7, 490)
BEARING_DEG = Range(N_("Bearing"), -360, 360, "°")
ANTENNA_HEIGHT_M = Range(N_("Antenna height"), 1, 200, N_("m"))
CURTAIN_DIPOLES = Range(N_("Number of dipoles"), 1, 8)
CURTAIN_HEIGHT = Range(N_("Height in wavelengths"), 0.1, 3)
SLEW_DEG = Range(N_("Slew"), -45, 45, "°")
MOST_ANTENNA_BYTES = 2_000_000  # the largest kind, type 13, takes 270 000

YEAR = Range(N_("Year"), 1958, 2041)  # of the table of sunspots

DEFAULT_R12 = 50.0
# A reliability over this share, with the MUF reached on fewer of the days, rests on scatter.
SCATTER_PERCENT = 10.0
LEAST_RELIABILITY_PERCENT = 10.0  # below it no frequency is the best
LOW_DIPOLE_WAVELENGTHS = 0.15  # below it the ground's near field takes power

# AM against AM: the co-channel ratio of Resolution 535, and BS.560's relative ones from memory.
PROTECTION_RATIO_DB = 17.0
ADJACENT_KHZ, ADJACENT_RATIOS_DB = (0, 5, 10, 15, 20), (0, -3, -35, -49, -54)


class Service(NamedTuple):
    label: str
    bandwidth_hz: float
    required_snr_db: float


# The order is that of an enum.
SERVICES = {
    "am": Service(N_("AM broadcasting: 34 dB in 10 kHz"), 10_000, 34),
    "ssb": Service(N_("SSB voice: 10 dB in 3 kHz"), 3000, 10),
    "cw": Service(N_("CW: 0 dB in 500 Hz"), 500, 0),
    "ft8": Service(N_("FT8: −21 dB in 2.5 kHz"), 2500, -21),
    "drm": Service(N_("DRM: 23 dB in 10 kHz"), 10_000, 23),
}
