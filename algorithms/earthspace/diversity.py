"""Site diversity: how seldom rain takes two earth stations out at once."""

from __future__ import annotations

from ...engine.domain import Range
from ...engine.i18n import N_
from ..core.compat import LINES
from ..core.run import Run
from ..core.tool import EARTH_SPACE, Tool
from ..inputs.layers import Points
from ..inputs.number import Number
from ..inputs.pairing import PAIR_BY
from ..outputs.destination import REPORT, Figure
from ..outputs.features import Features
from . import local, settings

SECOND_SITES = Points(
    "SECOND_SITES",
    N_("Second sites"),
    help=N_("Each is paired with each earth station. A setting that it lacks is the station's."),
)
MARGIN_DB = settings.MARGIN_DB.but(
    label=N_("Rain margin of each site (dB)"),
    help=N_("A column margin_db on either layer gives each site its own."),
    advanced=False,
)
AZIMUTH_DEG = Number(
    "AZIMUTH_DEG",
    N_("Azimuth (°), in place of the computed one"),
    Range(N_("Azimuth"), -180, 360, "°"),
    help=N_("Without a satellite, the diversity gain needs it."),
    advanced=True,
)
OUTPUT = Features("OUTPUT", N_("Pairs of sites"), LINES, by_default=True)
LEAST_OUTAGE = Figure("LEAST_OUTAGE_PERCENT", N_("Least joint outage (%)"))


class SiteDiversity(Tool):
    NAME = "sitediversity"
    TITLE = N_("Site diversity")
    GROUP = EARTH_SPACE
    TAGS = ("P.618", "rain fade", "gateway", "diversity gain", "outage")
    HELP = (
        N_("Computes how seldom rain fades two earth stations at once, by ITU-R P.618."),
        N_(
            "The joint outage is the share of the year for which the rain fade exceeds the margin "
            "at both sites. The improvement is the first site's own outage divided by it. The "
            "gain, in dB, is by how much the pair lessens the first site's fade at the given "
            "percentage of time, 0.001 to 5%."
        ),
        N_(
            "Limits: the gain is NULL beyond 20 km, or without an azimuth. The outage rests on a "
            "log-normal fit that changes abruptly where the probability of rain passes 1, 2, 3, 5 "
            "or 10%; it is NULL where it rains for 0.02% of the year or less."
        ),
        settings.CREDIT,
    )
    PARAMETERS = (
        settings.STATIONS,
        SECOND_SITES,
        PAIR_BY,
        *settings.SATELLITE_PARAMETERS,
        settings.ELEVATION_DEG,
        AZIMUTH_DEG,
        settings.FREQUENCY_GHZ,
        MARGIN_DB,
        settings.TIME_PERCENT,
        *settings.WORST_MONTH_PARAMETERS,
        *settings.SIGNAL_PARAMETERS,
        *local.RAIN_PARAMETERS,
        local.RAIN_PROBABILITY_PERCENT,
        OUTPUT,
        REPORT,
        LEAST_OUTAGE,
    )

    def compute(self, run: Run) -> None:
        import numpy as np

        from ..styles import scales
        from ..styles.vector import graduated_style
        from .site_pairs import SitePairs

        pairs = SitePairs(run)
        columns = pairs.columns()
        if run.wants(OUTPUT):
            style = graduated_style(LINES, "availability_percent", scales.AVAILABILITY)
            OUTPUT.write(run, columns, pairs.lines(), kept=pairs.first.kept, style=style)
        if run.wants(REPORT):
            pairs.write_report(columns)
        LEAST_OUTAGE.set(run, np.fmin.reduce(columns["joint_outage_percent"]))
