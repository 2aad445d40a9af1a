"""Site diversity: how seldom rain takes two earth stations out at once."""

from __future__ import annotations

from ..common.i18n import N_
from ..domain.methods import CREDIT
from .framework.job import Job
from .framework.run import Run
from .settings import climate, satellite, satellite_carrier
from .settings.diversity import AZIMUTH_DEG, LEAST_OUTAGE, MARGIN_DB, OUTPUT, SECOND_SITES
from .settings.groups import EARTH_SPACE
from .settings.outputs import REPORT
from .settings.points import PAIR_BY


class SiteDiversity(Job):
    NAME = "sitediversity"
    TITLE = N_("Site diversity")
    NEEDS = N_(
        "It needs two layers of sites, a satellite or an elevation, a frequency and each "
        "site's rain margin."
    )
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
        CREDIT,
    )
    PARAMETERS = (
        satellite.STATIONS,
        SECOND_SITES,
        PAIR_BY,
        *satellite.SATELLITE_PARAMETERS,
        satellite.ELEVATION_DEG,
        AZIMUTH_DEG,
        satellite_carrier.FREQUENCY_GHZ,
        MARGIN_DB,
        satellite.AVAILABILITY_PERCENT,
        satellite.TIME_PERCENT,
        *satellite.WORST_MONTH_PARAMETERS,
        *satellite.SIGNAL_PARAMETERS,
        *climate.RAIN_PARAMETERS,
        climate.RAIN_PROBABILITY_PERCENT,
        OUTPUT,
        REPORT,
        LEAST_OUTAGE,
    )

    def compute(self, run: Run) -> None:
        from .reading.site_pairs import read_site_pairs
        from .writing.site_diversity import write_diversity

        batches = read_site_pairs(run)

        results = ((first, second, both, both.results()) for first, second, both in batches)

        write_diversity(run, results)
