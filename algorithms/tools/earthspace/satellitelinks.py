"""Satellite links: a link budget for each earth station."""

from __future__ import annotations

from ....engine.domain.methods import COMPANIONS, CREDIT
from ....engine.i18n import N_
from ....engine.lists.stations import satellite_settings
from ...framework.run import Run
from ...framework.tool import Tool
from ...settings import climate, footprint, satellite
from ...settings.groups import EARTH_SPACE
from ...settings.outputs import REPORT
from ...settings.points import PAIR_BY
from ...settings.satellite_outputs import (
    HIGHEST_ATTENUATION,
    LINKS,
    LOWEST_AVAILABILITY,
    LOWEST_SNR,
    REQUIRED_XPD_DB,
)


class SatelliteLinks(Tool):
    NAME = "satellitelinks"
    TITLE = N_("Satellite links")
    NEEDS = N_(
        "It needs earth stations as points, the satellite's longitude and EIRP, and the frequency."
    )
    GROUP = EARTH_SPACE
    TAGS = ("P.618", "rain fade", "link budget", "earth station", "C/N", "XPD", "VSAT")
    HELP = (
        N_("Computes a link budget for each earth station from 1 to 55 GHz, by ITU-R P.618."),
        N_(
            "The columns give look angles, the attenuation and its parts, XPD, C/N and "
            "availability. The report plots them against the percentage of time. Columns such as "
            "frequency_ghz, elevation_deg, tilt_deg, time_percent, dish_m and altitude_m give "
            "each station its own settings."
        ),
        N_(
            "Limits: below 5° of elevation there is only the rain and its XPD. XPD needs rain, "
            "4 GHz or more and an elevation of 60° or less. A result out of range is NULL."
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
        satellite_settings.FREQUENCY_GHZ,
        *footprint.EIRP_PARAMETERS,
        satellite.LINK_PERCENT,
        *satellite.WORST_MONTH_PARAMETERS,
        *satellite.SIGNAL_PARAMETERS,
        *satellite.DISH_PARAMETERS,
        *satellite.RECEIVER_NUMBERS,
        satellite.UPLINK,
        satellite.EXTEND_XPD,
        REQUIRED_XPD_DB,
        *climate.CLIMATE_PARAMETERS,
        climate.RAIN_PROBABILITY_PERCENT,
        LINKS,
        REPORT,
        LOWEST_SNR,
        HIGHEST_ATTENUATION,
        LOWEST_AVAILABILITY,
    )

    def compute(self, run: Run) -> None:
        from ....engine.earthspace.link_results import link_results
        from ...reading.earth_stations import read_earth_stations, read_station_link
        from ...writing.satellite_links import write_links

        stations = read_earth_stations(run)
        link, percent = read_station_link(run, stations)
        required_xpd_db = run.numbers(REQUIRED_XPD_DB, stations.pairs)
        extend_xpd = run.get(satellite.EXTEND_XPD)

        results = link_results(stations.ends, link, required_xpd_db, extend_xpd, run.stage(0, 0.8))

        write_links(run, stations, link, percent, results)
