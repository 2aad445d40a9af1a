"""The settings of the night's sky wave, for the tools that map it and for the paths."""

from __future__ import annotations

from ...common.i18n import N_
from ...domain import Range, lfmf
from ...domain import nightwave as domain
from ...domain.nightwave import MODES
from ...lists.columns.kinds import Choice, Flag
from ...lists.columns.numbers import Number
from ..framework.outputs import Figure, Raster
from . import noise
from .outputs import FIELD

HOUR_UTC = noise.HOUR_UTC.but(
    help=N_(
        "One hour, a list such as 18,22 or a range such as 18-6. Empty: the reference time of the "
        "night, six hours after sunset, with no hourly loss."
    )
)
R12 = Number(
    "R12",
    N_("Smoothed sunspot number (R12)"),
    domain.R12,
    default=0.0,
    help=N_("At MF the sky wave weakens as this number rises. 0 gives the strongest."),
    advanced=True,
)
SEA_GAIN_DB = Number(
    "SEA_GAIN_DB",
    N_("Sea gain (dB)"),
    domain.SEA_GAIN_DB,
    default=0.0,
    help=N_(
        "Added to the sky wave, for both ends together. An end at the coast gains up to about "
        "4 dB at LF and 10 dB at MF on long paths over sea (unverified)."
    ),
    advanced=True,
)
VARIATION = Choice(
    "VARIATION",
    N_("Variation behind the sky wave's percentage of time"),
    domain.VARIATIONS,
    advanced=True,
)
NIGHT_SIGMA_DB = Number(
    "NIGHT_SIGMA_DB",
    N_("Standard deviation between nights, if known (dB)"),
    lfmf.SIGMA_DB,
    help=N_("P.1321 gives 2.7 to 7 dB. Empty: from the geomagnetic latitude, by P.1147."),
    advanced=True,
)
F_HEIGHT_KM = Number(
    "F_HEIGHT_KM",
    N_("Height of the F layer (km)"),
    domain.F_HEIGHT_KM,
    help=N_("For the delay of the F modes. Empty: the planning value, 220 km (unverified)."),
    advanced=True,
)
FADING_THRESHOLD_DB = Number(
    "FADING_THRESHOLD_DB",
    N_("Edge of the fading zone (dB)"),
    lfmf.FADING_THRESHOLD_DB,
    help=N_(
        "In the zone the two waves differ by less. Empty: the planning value, 8 dB (unverified)."
    ),
    advanced=True,
)
SKY_PARAMETERS = (R12, SEA_GAIN_DB, VARIATION, NIGHT_SIGMA_DB)
FADING_PARAMETERS = (F_HEIGHT_KM, FADING_THRESHOLD_DB)

WITH_NIGHT = Flag(
    "NIGHT",
    N_("Add the night's fields, fades and delays"),
    default=False,
    help=N_(
        "For 150 to 1700 kHz. Without an hour, they are those of the reference time of the night."
    ),
)
FADE_MINUTES = Number(
    "FADE_MINUTES",
    N_("Count fades and excursions longer than (minutes)"),
    Range(N_("Duration"), 0, 600),
    default=5.0,
    advanced=True,
)
NIGHT_PARAMETERS = (WITH_NIGHT, *SKY_PARAMETERS, *FADING_PARAMETERS, FADE_MINUTES)

DELAY_MODE = Choice(
    "DELAY_MODE",
    N_("Mode of the delay map"),
    {**{name: name for name in MODES}, "all": N_("A band for each")},
    help=N_("Hops and layer. The log sets every mode against the DRM guard intervals."),
    advanced=True,
)
SKYWAVE = Raster("SKYWAVE", N_("Sky wave"))
BOTH_WAVES = FIELD.but(label=N_("Field strength of both waves"))
RATIO = Raster("RATIO", N_("Fading zone (ground wave over sky wave)"), by_default=True)
DELAY = Raster("DELAY", N_("Delay of the sky wave"))
FADING_SHARE = Figure("FADING_ZONE_PERCENT", N_("Share of the pixels in the fading zone (%)"))
