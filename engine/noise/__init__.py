"""External radio noise from 10 kHz to 30 MHz: Recommendation ITU-R P.372.

Figures are in dB above kT₀b. `corrected=False` reproduces the ITU's software, which runs the
daily curve about two hours early and counts galactic noise below the ionosphere's cut-off.
"""

from .atmospheric import atmospheric, levels_1mhz_db
from .figure import NoiseFigure, noise_field_dbuv_m, noise_power_dbw, power_sum, reported_total
from .sources import Sources, galactic, man_made, sources

__all__ = [
    "NoiseFigure",
    "Sources",
    "atmospheric",
    "galactic",
    "levels_1mhz_db",
    "man_made",
    "noise_field_dbuv_m",
    "noise_power_dbw",
    "power_sum",
    "reported_total",
    "sources",
]
