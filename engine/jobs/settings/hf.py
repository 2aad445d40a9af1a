"""The Sun, the signal and the edition of the HF tools."""

from __future__ import annotations

from ...common.i18n import N_
from ...domain import Range, noise
from ...domain import hf as domain
from ...lists.columns.kinds import Choice, Flag
from ...lists.columns.numbers import Number, NumberList
from ...lists.columns.parameter import Parameter
from ...lists.columns.resolve import USE_COLUMNS
from . import receiver, times
from .ground import GROUND_PARAMETERS
from .hf_station import FREQUENCY_MHZ, POWER_KW, RX, TX

YEAR = Number(
    "YEAR",
    N_("Year (gives the sunspot number)"),
    domain.YEAR,
    whole=True,
    help=N_(
        "Each month takes its sunspot number from a table: observed up to 2025, and predicted "
        "after that. A number that is typed wins. A schedule's dates are held to this year."
    ),
)
R12 = Number(
    "R12",
    N_("Sunspot number R12 (old scale), in place of the year's"),
    domain.R12,
    aliases=("ssn", "sunspots", "sunspot_number"),
    help=N_(
        "The 12-month smoothed number on the scale used before 2015: about 10 at solar minimum and "
        "100 at maximum. Today's published number and the 10.7 cm flux have advanced parameters."
    ),
)
SUNSPOT_NUMBER_V2 = Number(
    "SUNSPOT_NUMBER_V2",
    N_("Sunspot number as published today, in place of R12"),
    domain.SUNSPOT_NUMBER_V2,
    aliases=("ssn_v2",),
    help=N_("The smoothed number of version 2. R12 is 0.6 times this."),
    advanced=True,
)
SOLAR_FLUX_SFU = Number(
    "SOLAR_FLUX_SFU",
    N_("10.7 cm solar flux (sfu), in place of R12"),
    domain.SOLAR_FLUX_SFU,
    aliases=("solar_flux", "sfi", "f107", "f10_7"),
    advanced=True,
)
PRESET = Choice(
    "PRESET",
    N_("Signal (sets the bandwidth and required SNR)"),
    {key: service.label for key, service in domain.SERVICES.items()},
    default=list(domain.SERVICES).index("ssb"),
)
BANDWIDTH_HZ = receiver.BANDWIDTH_HZ.but(help=N_("Empty: that of the signal."), advanced=True)
REQUIRED_SNR_DB = receiver.REQUIRED_SNR_DB.but(help=N_("Empty: that of the signal."), advanced=True)
LONG_PATH = Flag("LONG_PATH", N_("The long way round"), default=False, advanced=True)
TIME_PERCENT = Number(
    "TIME_PERCENT",
    N_("Percentage of time"),
    noise.TIME_PERCENT,
    default=50.0,
    help=N_("Field, power and SNR are reached for this share of the time. 50 gives the median."),
    advanced=True,
)
EDITION = Choice(
    "EDITION",
    N_("Edition"),
    {
        "corrected": N_("P.533-14"),
        "p533_8": N_("P.533-8"),
        "software": N_("P.533-14 exactly as the ITU's software computes it"),
    },
    help=N_("The last keeps that software's slips, such as a Sun that is one hour late."),
    advanced=True,
)
GROUND_WAVE = Choice(
    "GROUND_WAVE",
    N_("Add the ground wave"),
    {"vertical": N_("With a vertical antenna"), "always": N_("Always"), "never": N_("Never")},
    help=N_(
        "By ITU-R P.368, over the built-in coastline or a layer of ground. An antenna "
        "that is no vertical then counts as isotropic."
    ),
    advanced=True,
)

DIGITAL = Flag(
    "DIGITAL",
    N_("Digital system"),
    default=False,
    help=N_("Also count late modes, spreads in time and frequency, and equatorial scatter."),
    advanced=True,
)


def _digital(id: str, label: str, high: float, default: float, *aliases: str) -> Number:
    return Number(
        id,
        label,
        Range(label, 0, high),
        default=default,
        aliases=aliases,
        needs=N_("It serves a digital system (DIGITAL)."),
        advanced=True,
    )


# In the order of the fields of `DigitalSystem`.
DIGITAL_SYSTEM = (
    _digital("AMPLITUDE_RATIO_DB", N_("Digital: amplitude ratio (dB)"), 50, 10.0),
    _digital("TIME_WINDOW_MS", N_("Digital: time window (ms)"), 50, 5.0),
    _digital(
        "FREQUENCY_WINDOW_HZ", N_("Digital: frequency window (Hz)"), 1000, 10.0, "freq_window"
    ),
    _digital(
        "REQUIRED_SIR_DB",
        N_("Digital: required signal-to-interference ratio (dB)"),
        100,
        10.0,
        "sir_required",
    ),
    _digital("TIME_SPREAD_LIMIT_MS", N_("Digital: greatest time spread (ms)"), 1000, 5.0),
    _digital(
        "FREQUENCY_SPREAD_LIMIT_HZ",
        N_("Digital: greatest frequency spread (Hz)"),
        1000,
        2.0,
        "freq_spread_limit",
    ),
)


def hours(*default: float) -> NumberList:
    return times.HOUR_UTC.but(default=default)


def parameters(hour_utc: NumberList) -> tuple[Parameter, ...]:
    return (
        FREQUENCY_MHZ,
        POWER_KW,
        times.MONTH,
        hour_utc,
        YEAR,
        R12,
        SUNSPOT_NUMBER_V2,
        SOLAR_FLUX_SFU,
        PRESET,
        BANDWIDTH_HZ,
        REQUIRED_SNR_DB,
        receiver.MAN_MADE,
        LONG_PATH,
        TIME_PERCENT,
        EDITION,
        *TX.parameters,
        *RX.parameters,
        GROUND_WAVE,
        *(parameter.but(advanced=True) for parameter in GROUND_PARAMETERS),
        DIGITAL,
        *DIGITAL_SYSTEM,
        USE_COLUMNS,
    )


SUNSPOT_HELP = N_(
    "R12 is the 12-month smoothed sunspot number on the old scale (version 1). The number "
    "published since 2015 is larger: give it, or the 10.7 cm flux, in the advanced parameters."
)
LIMITS_HELP = N_(
    "Limits: 2 to 30 MHz, and medians over a month of a quiet ionosphere, without sporadic E or "
    "storms. The ground wave is added for a vertical antenna. Measured fields scatter by 9 dB "
    "about the prediction."
)
