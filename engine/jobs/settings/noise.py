"""The noise at LF and MF, and the map of noise."""

from __future__ import annotations

from ...common.i18n import N_
from ...domain import noise
from ...lists.columns.kinds import Choice, Flag
from ...lists.columns.numbers import Number
from ..framework.outputs import Raster
from . import groundwave, lfmf_station, receiver, times
from .points import TRANSMITTERS

BANDWIDTH_HZ = receiver.BANDWIDTH_HZ.but(default=9000.0)
MONTH = times.MONTH.but(
    default=None,
    help=N_("One month, a list such as 1,7 or a range such as 1-12. Empty: July."),
    advanced=True,
)
WORST_CASE = Flag(
    "WORST_CASE",
    N_("Give the worst month and hour"),
    default=False,
    help=N_(
        "One result for each place: the worst of the months and hours that are given, or of all "
        "where none are."
    ),
    advanced=True,
)
HOUR_UTC = times.HOUR_UTC.but(
    help=N_("One hour, a list such as 6,18 or a range such as 0-23. Empty: local noon everywhere."),
    advanced=True,
)
TIME_PERCENT = Number(
    "TIME_PERCENT",
    N_("Percentage of time"),
    noise.TIME_PERCENT,
    default=50.0,
    help=N_("The SNR is reached for this share of the time. 50 gives the median."),
    advanced=True,
)
NOISE_PARAMETERS = (receiver.MAN_MADE, MONTH, HOUR_UTC, WORST_CASE)

WORLD_SIDE_PX = 720
AROUND_SITES_KM = 1000.0

SITES = TRANSMITTERS.but(
    optional=True,
    advanced=True,
    help=N_("Without an extent, the map is fitted round these points."),
)
RADIUS_KM = groundwave.RADIUS_KM.but(default=AROUND_SITES_KM, help="", advanced=True)
FREQUENCY_KHZ = lfmf_station.FREQUENCY_KHZ.but(
    label=N_("Frequency (kHz)"), default=1000.0, layer=""
)
SOURCE = Choice(
    "SOURCE",
    N_("Noise source"),
    {
        "total": N_("All together"),
        "atmospheric": N_("Atmospheric"),
        "man_made": N_("Man-made"),
        "galactic": N_("Galactic"),
    },
)
QUANTITY = Choice(
    "QUANTITY",
    N_("Quantity"),
    {"figure": N_("Noise figure, dB above kT₀b"), "field": N_("Noise field, dB(µV/m)")},
    help=N_("The field is that at a short vertical monopole, in the receiver's bandwidth."),
)
NOISE_PERCENT = TIME_PERCENT.but(
    help=N_("The noise stays below the map for this share of the time: 10 and 90 are the deciles.")
)
CORRECTED = Flag(
    "CORRECTED",
    N_("Correct the ITU software's known faults"),
    default=True,
    help=N_(
        "That software runs the daily curve about two hours early, counts galactic noise below "
        "2 MHz, and reports another total than its SNR uses. Switch this off to match it."
    ),
    advanced=True,
)
NOISE = Raster("NOISE", N_("Noise"), optional=False)
