"""The outputs that several families of tools have."""

from __future__ import annotations

from ...common.i18n import N_
from ..framework.outputs import Figure, File, Raster

FIELD = Raster("FIELD", N_("Field strength"), by_default=True)
SNR = Raster("SNR", N_("Signal-to-noise ratio"), by_default=True)
SERVER = Raster("SERVER", N_("Best server"))
PEAK_FIELD = Figure("PEAK_FIELD_DBUV_M", N_("Highest field strength (dB(µV/m))"))

REPORT = File("REPORT", N_("Report"), "HTML (*.html)", by_default=True)
