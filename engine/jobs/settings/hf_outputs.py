"""The outputs of the HF tools, and the settings of each tool alone."""

from __future__ import annotations

from ...common.i18n import N_
from ...domain import MOST_TRANSMITTERS, Range
from ...domain import hf as domain
from ...lists.columns.kinds import Choice
from ...lists.columns.numbers import Number
from ..framework.layers import Points
from ..framework.outputs import Features, Figure, Raster
from ..framework.ports import LINES, TABLE
from . import outputs
from .hf import hours

MAP_HOURS = hours(12)
MUF_KIND = Choice(
    "MUF_KIND",
    N_("The MUF map shows"),
    {
        "basic_muf_mhz": N_("Basic MUF"),
        "operational_muf_mhz": N_("Operational MUF"),
        "operational_muf_lower_mhz": N_("Optimum working frequency (90% of days)"),
        "operational_muf_upper_mhz": N_("Highest probable frequency (10% of days)"),
    },
    advanced=True,
)
MIN_RELIABILITY_PERCENT = Number(
    "MIN_RELIABILITY_PERCENT",
    N_("Least reliability of a best frequency (%)"),
    Range(N_("Reliability"), 0, 100, "%"),
    default=domain.LEAST_RELIABILITY_PERCENT,
    help=N_("Where no frequency reaches it, the map of the best frequency is empty."),
    advanced=True,
)

SNR = outputs.SNR.but(by_default=False)
RELIABILITY = Raster("RELIABILITY", N_("Reliability"), by_default=True)
MUF = Raster("MUF", N_("Maximum usable frequency"))
LUF = Raster("LUF", N_("Lowest usable frequency"))
BEST_FREQUENCY = Raster("BEST_FREQUENCY", N_("Best frequency"))
BEST_RELIABILITY = Raster("BEST_RELIABILITY", N_("Reliability of the best frequency"))
ELEVATION = Raster("ELEVATION", N_("Elevation of the strongest mode"))
FOF2 = Raster("FOF2", N_("Critical frequency of the F2 layer (foF2)"))
PEAK_RELIABILITY = Figure("PEAK_RELIABILITY_PERCENT", N_("Highest reliability (%)"))

INTERFERERS = Points(
    "INTERFERERS",
    N_("Interfering stations"),
    most=MOST_TRANSMITTERS,
    help=N_(
        "Points with the same columns as the transmitters, which always win over typed values. "
        "The list may hold other channels, and the wanted stations themselves."
    ),
)
PROTECTION_RATIO_DB = Number(
    "PROTECTION_RATIO_DB",
    N_("Co-channel protection ratio (dB)"),
    Range(N_("Protection ratio"), -50, 100, N_("dB")),
    default=domain.PROTECTION_RATIO_DB,
    help=N_("Other channels are counted from it. The ITU's procedure takes 17 dB for AM."),
)
SIR = Raster("SIR", N_("Signal-to-interference ratio"), by_default=True)
INTERFERER = Raster("INTERFERER", N_("Strongest interferer"), by_default=True)
WANTED_FIELD = Raster("FIELD", N_("Wanted field strength"))

NEED_A_FREQUENCY = (
    SIR,
    INTERFERER,
    outputs.FIELD,
    SNR,
    RELIABILITY,
    BEST_FREQUENCY,
    BEST_RELIABILITY,
    ELEVATION,
    outputs.SERVER,
)

CIRCUIT_HOURS = hours(*range(24))
CIRCUITS = Features("OUTPUT", N_("Circuits"), LINES, by_default=True)
MODES = Features("MODES", N_("Modes"), TABLE)
MEAN_RELIABILITY = Figure("MEAN_RELIABILITY_PERCENT", N_("Mean reliability (%)"))
