"""The availability of a link to satellites in non-geostationary orbits."""

from __future__ import annotations

from ..common.i18n import N_
from ..domain.methods import COMPANIONS, CREDIT
from ..lists.columns.resolve import USE_COLUMNS
from .framework.job import Job
from .framework.run import Run
from .settings import climate, satellite, satellite_carrier
from .settings.groups import EARTH_SPACE
from .settings.maps import MAP_PARAMETERS
from .settings.orbit import (
    AVAILABILITY,
    BIN_DEG,
    CONSTANT_MARGIN,
    ELEMENTS,
    INCLINATION_DEG,
    MARGIN_DB,
    MASK_DEG,
    NODE_SPREAD_DEG,
    ORBIT_ALTITUDE_KM,
    OUTPUT,
    PHASING,
    PLANES,
    RAIN_ONLY,
    SATELLITE_COUNT,
    SIDE_PX,
)
from .settings.outputs import REPORT
from .settings.satellite_outputs import LOWEST_AVAILABILITY


class NonGsoAvailability(Job):
    NAME = "nongsoavailability"
    TITLE = N_("Non-geostationary availability")
    NEEDS = N_(
        "It needs a frequency, a fade margin, and the orbits: a Walker pattern (altitude, "
        "inclination, satellites, planes and phasing) or a file of TLE or OMM elements."
    )
    GROUP = EARTH_SPACE
    TAGS = ("P.618", "LEO", "MEO", "NGSO", "constellation", "Walker", "TLE", "rain fade")
    HELP = (
        N_(
            "Tells for how much of the time a non-geostationary constellation is in view and its "
            "link holds, by ITU-R P.618."
        ),
        N_(
            "The outage at each elevation is weighted by the time that the satellite, or the "
            "highest of a constellation, spends there. The map's three bands, and the stations' "
            "columns, give the availability while a satellite is above the lowest elevation, the "
            "availability of all time, and the time in view."
        ),
        N_(
            "Limits: 1 to 55 GHz and 5° or more. At each elevation an outage under 0.001% counts "
            "as 0.001%, and one of 50% or more as 100%. Without planes or elements, a "
            "constellation is only roughly described."
        ),
        COMPANIONS,
        CREDIT,
    )
    PARAMETERS = (
        satellite.STATIONS.but(optional=True),
        ORBIT_ALTITUDE_KM,
        INCLINATION_DEG,
        SATELLITE_COUNT,
        PLANES,
        PHASING,
        NODE_SPREAD_DEG,
        ELEMENTS,
        MASK_DEG,
        satellite_carrier.FREQUENCY_GHZ.but(help=""),
        MARGIN_DB,
        CONSTANT_MARGIN,
        RAIN_ONLY,
        BIN_DEG,
        satellite_carrier.POLARISATION.but(help="", advanced=True),
        satellite.TILT_DEG,
        *satellite.DISH_PARAMETERS,
        satellite.EDITION,
        USE_COLUMNS,
        *climate.CLIMATE_PARAMETERS,
        *MAP_PARAMETERS,
        OUTPUT,
        AVAILABILITY,
        REPORT.but(by_default=False),
        LOWEST_AVAILABILITY,
    )

    def compute(self, run: Run) -> None:
        from ..earthspace import jobs
        from .reading import earth_stations, grid, orbits
        from .reading.climate import read_map_climate
        from .writing.orbit_availability import write_orbit_map, write_orbit_stations

        has_stations = earth_stations.wants_stations(run, OUTPUT, REPORT)
        by_columns = has_stations and run.optional(satellite_carrier.FREQUENCY_GHZ) is None
        has_map = earth_stations.wants_map(run, AVAILABILITY, is_left_to_columns=by_columns)
        mapping, listing = earth_stations.in_halves(run, is_parted=has_map and has_stations)
        satellites = orbits.read_orbits(run)
        if has_map:
            link, pixels = (
                orbits.read_orbit_link(run, satellites),
                grid.read_world_grid(run, SIDE_PX),
            )
            write_orbit_map(mapping, jobs.OrbitMap(link, read_map_climate(run, pixels)), pixels)
        if has_stations:
            batches = orbits.read_orbit_stations(listing, satellites)
            write_orbit_stations(
                listing, ((at, own, own.service(at.ends.climate())) for at, own in batches)
            )
