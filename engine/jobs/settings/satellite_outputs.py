"""The outputs of the satellite maps and link budgets."""

from __future__ import annotations

from ...common.i18n import N_
from ...domain import Range
from ...lists.columns.numbers import Number
from ..framework.outputs import Features, Figure, Raster
from ..framework.ports import POINTS
from . import outputs, satellite

MIN_ELEVATION_DEG = Number(
    "MIN_ELEVATION_DEG",
    N_("Lowest elevation (°)"),
    Range(N_("Elevation"), 0, 89, "°"),
    default=0.0,
    advanced=True,
)
SNR = outputs.SNR.but(label=N_("Carrier-to-noise ratio (C/N)"))
XPD = Raster("XPD", N_("Cross-polar discrimination (XPD)"))
ATTENUATION = Raster("ATTENUATION", N_("Attenuation"), by_default=True)
AVAILABILITY = Raster("AVAILABILITY", N_("Availability"))
THROUGHPUT = Raster("THROUGHPUT", N_("Throughput"))
LOOK_ANGLES = Raster("LOOK_ANGLES", N_("Look angles"))
FLUX = Raster("FLUX", N_("Power flux density"))
HIGHEST_SNR = Figure("HIGHEST_SNR_DB", N_("Highest C/N (dB)"))
LOWEST_SNR = Figure("LOWEST_SNR_DB", N_("Lowest C/N (dB)"))
LOWEST_XPD = Figure("LOWEST_XPD_DB", N_("Lowest XPD (dB)"))
HIGHEST_ATTENUATION = Figure("HIGHEST_ATTENUATION_DB", N_("Highest total attenuation (dB)"))

PARTS = {
    "total": N_("Total attenuation"),
    "rain": N_("Rain"),
    "gas": N_("Gas"),
    "cloud": N_("Cloud"),
    "scintillation": N_("Scintillation"),
}

REQUIRED_XPD_DB = Number(
    "REQUIRED_XPD_DB",
    N_("Required XPD (dB)"),
    Range(N_("XPD"), 0, 60, satellite.DB),
    default=20.0,
    help=N_("The column xpd_risk_percent is the chance of less during a rain fade of 3 to 8 dB."),
    advanced=True,
)
LINKS = Features("OUTPUT", N_("Links"), POINTS, by_default=True)
LOWEST_AVAILABILITY = Figure("LOWEST_AVAILABILITY_PERCENT", N_("Lowest availability (%)"))
