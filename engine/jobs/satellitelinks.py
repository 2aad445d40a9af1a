"""Satellite links: a link budget for each earth station."""

from __future__ import annotations

from ..common.i18n import N_
from ..domain.methods import COMPANIONS, CREDIT
from .framework.job import Job
from .framework.run import Run
from .settings import climate, footprint, satellite, satellite_carrier
from .settings.groups import EARTH_SPACE
from .settings.low_angle import LOW_PATH_PARAMETERS
from .settings.outputs import REPORT
from .settings.points import PAIR_BY
from .settings.satellite_outputs import (
    HIGHEST_ATTENUATION,
    LINKS,
    LOWEST_AVAILABILITY,
    LOWEST_SNR,
    REQUIRED_XPD_DB,
)


class SatelliteLinks(Job):
    NAME = "satellitelinks"
    TITLE = N_("Satellite links")
    NEEDS = N_(
        "It needs the stations as points, a satellite, a frequency of 1 to 55 GHz, and the "
        "EIRP or a footprint. Give the dish, the bandwidth and the availability that you "
        "want."
    )
    GROUP = EARTH_SPACE
    TAGS = (
        "P.618",
        "rain fade",
        "link budget",
        "earth station",
        "C/N",
        "XPD",
        "VSAT",
        "DVB-S2",
        "throughput",
        "GXT",
    )
    HELP = (
        N_(
            "Tells whether each earth station's link works, for how much of the year and at how "
            "many Mbit/s, by ITU-R P.618."
        ),
        N_(
            "The columns give look angles, the attenuation and its parts, XPD, C/N and "
            "availability. The report plots them against the percentage of time. Columns such as "
            "frequency_ghz, elevation_deg, tilt_deg, time_percent, dish_m and altitude_m give "
            "each station its own settings."
        ),
        N_(
            "Limits: below 5° of elevation the fade rests on pL. XPD needs rain and 4 GHz or "
            "more, and is extended above 60°. A result out of range is NULL."
        ),
        satellite.PERCENTAGES,
        COMPANIONS,
        CREDIT,
    )
    PARAMETERS = (
        satellite.STATIONS,
        *satellite.SATELLITE_PARAMETERS,
        PAIR_BY,
        satellite.ELEVATION_DEG,
        satellite_carrier.FREQUENCY_GHZ,
        *footprint.EIRP_PARAMETERS,
        satellite.AVAILABILITY_PERCENT,
        satellite.LINK_PERCENT,
        *satellite.WORST_MONTH_PARAMETERS,
        *satellite.SIGNAL_PARAMETERS,
        *satellite.DISH_PARAMETERS,
        *satellite.RECEIVER_NUMBERS,
        *satellite.MODEM_PARAMETERS,
        satellite_carrier.UPLINK,
        satellite.EXTEND_XPD,
        REQUIRED_XPD_DB,
        *satellite.HORIZON_PARAMETERS,
        *climate.CLIMATE_PARAMETERS,
        *LOW_PATH_PARAMETERS,
        climate.RAIN_PROBABILITY_PERCENT,
        LINKS,
        REPORT,
        LOWEST_SNR,
        HIGHEST_ATTENUATION,
        LOWEST_AVAILABILITY,
    )

    def compute(self, run: Run) -> None:
        from ..earthspace.link_results import link_results
        from .reading.earth_stations import read_station_links
        from .writing.satellite_links import write_links

        batches, extend_xpd = read_station_links(run), run.get(satellite.EXTEND_XPD)

        results = (
            (
                each,
                link_results(
                    each.stations.ends.budget(each.link), each.required_xpd_db, extend_xpd
                ),
            )
            for each in batches
        )

        write_links(run, results)
