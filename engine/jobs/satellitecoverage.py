"""Satellite coverage: maps of field strength, C/N, XPD, attenuation and availability."""

from __future__ import annotations

from ..common.i18n import N_
from ..domain.methods import COMPANIONS, CREDIT
from .framework.job import Job
from .framework.run import Run
from .settings import climate, footprint, satellite, satellite_carrier
from .settings.groups import EARTH_SPACE
from .settings.low_angle import LOW_PATH_PARAMETERS
from .settings.maps import COMBINE, MAP_PARAMETERS
from .settings.outputs import FIELD, PEAK_FIELD, SERVER
from .settings.satellite_outputs import (
    ATTENUATION,
    AVAILABILITY,
    FLUX,
    HIGHEST_ATTENUATION,
    HIGHEST_SNR,
    LOOK_ANGLES,
    LOWEST_SNR,
    LOWEST_XPD,
    MIN_ELEVATION_DEG,
    SNR,
    THROUGHPUT,
    XPD,
)


class SatelliteCoverage(Job):
    NAME = "satellitecoverage"
    TITLE = N_("Satellite coverage")
    NEEDS = N_(
        "It needs a frequency of 1 to 55 GHz, and a satellite: a longitude, a layer or a GXT "
        "file. For signal levels it also needs the EIRP or a footprint, the dish and the "
        "bandwidth."
    )
    GROUP = EARTH_SPACE
    TAGS = (
        "P.618",
        "rain fade",
        "footprint",
        "C/N",
        "XPD",
        "availability",
        "look angles",
        "VSAT",
        "DVB-S2",
        "throughput",
        "GXT",
    )
    HELP = (
        N_(
            "Maps where a satellite link works and how well: C/N, availability, Mbit/s and fades, "
            "by ITU-R P.618."
        ),
        N_(
            "Field strength, C/N, XPD and throughput are those reached for all but the given "
            "percentage of time. With none given, the field strength is the median and the rest "
            "are for 0.1%. Attenuation has the total, then rain, gas, cloud and scintillation. "
            "Availability is the time for which the required C/N, or the fade margin, holds: 50 "
            "to 99.999%."
        ),
        N_(
            "Limits: below 5° of elevation the fade rests on pL. XPD needs rain and 4 GHz or "
            "more, and is extended above 60°. The steps at 36° of latitude belong to the "
            "Recommendation."
        ),
        satellite.PERCENTAGES,
        COMPANIONS,
        CREDIT,
    )
    PARAMETERS = (
        *satellite.SATELLITE_PARAMETERS,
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
        MIN_ELEVATION_DEG,
        COMBINE.but(advanced=True),
        *satellite.HORIZON_PARAMETERS,
        *climate.CLIMATE_PARAMETERS,
        *LOW_PATH_PARAMETERS,
        *MAP_PARAMETERS,
        FIELD,
        SNR,
        XPD,
        ATTENUATION,
        AVAILABILITY,
        THROUGHPUT,
        LOOK_ANGLES,
        FLUX,
        SERVER,
        PEAK_FIELD,
        HIGHEST_SNR,
        LOWEST_SNR,
        LOWEST_XPD,
        HIGHEST_ATTENUATION,
    )

    def compute(self, run: Run) -> None:
        from ..coverage.satellite import Coverage
        from ..lists.stations.schedules import read_masts
        from ..maps.combine import Combine
        from .reading.climate import read_map_climate
        from .reading.satellite_maps import read_mapped_links
        from .writing.satellite_maps import write_satellite_maps

        sites, grid, links, percent = read_mapped_links(run)

        coverage = Coverage(
            links,
            tuple(run.destinations),
            read_map_climate(run, grid),
            Combine(run.get(COMBINE)),
            run.get(MIN_ELEVATION_DEG),
            run.get(satellite.EXTEND_XPD),
            masts=read_masts(run, sites, [link.signal.frequency_ghz for link in links]),
        )

        write_satellite_maps(run, coverage, grid, sites, percent)
