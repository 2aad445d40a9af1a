"""Low-angle fading: beam spreading, scintillation and multipath near the horizon."""

from __future__ import annotations

from ..common.i18n import N_
from ..domain.methods import CREDIT
from ..lists.columns.resolve import USE_COLUMNS
from .framework.job import Job
from .framework.run import Run
from .settings import climate, satellite, satellite_carrier
from .settings.groups import EARTH_SPACE
from .settings.low_angle import DEEPEST_FADE, FADE, OUTPUT, PL_PERCENT, TIME_PERCENT, WATER_FRACTION
from .settings.maps import MAP_PARAMETERS
from .settings.outputs import REPORT
from .settings.points import PAIR_BY


class LowAngleFading(Job):
    NAME = "lowanglefading"
    TITLE = N_("Low-angle fading")
    NEEDS = N_(
        "It needs a satellite or an elevation, a frequency, and pL from the maps of P.453. "
        "Earth stations are optional."
    )
    GROUP = EARTH_SPACE
    TAGS = ("P.618", "scintillation", "multipath", "beam spreading", "horizon", "Arctic")
    HELP = (
        N_("Computes clear-air fading on satellite paths below 5° of elevation, by ITU-R P.618."),
        N_(
            "The fade, in dB, joins beam spreading, scintillation and multipath; from 5° up it is "
            "the scintillation alone. It comes as a map with a band for each satellite, and for "
            "any earth stations as columns. A negative fade is an enhancement."
        ),
        N_(
            "Limits: 1 to 45 GHz and 0.5° or more; beyond them the method is extended, with a "
            "warning. Rain, gas and cloud are not included. The result rests on your value of pL."
        ),
        CREDIT,
    )
    PARAMETERS = (
        satellite.STATIONS.but(optional=True),
        *satellite.SATELLITE_PARAMETERS,
        PAIR_BY,
        satellite.ELEVATION_DEG,
        satellite_carrier.FREQUENCY_GHZ.but(help=""),
        satellite.AVAILABILITY_PERCENT,
        TIME_PERCENT,
        satellite.WORST_MONTH,
        PL_PERCENT,
        WATER_FRACTION,
        *satellite.DISH_PARAMETERS,
        satellite.EDITION.but(help=""),
        USE_COLUMNS,
        climate.ALTITUDE_M,
        *climate.DEM_PARAMETERS,
        *climate.AIR_PARAMETERS,
        *MAP_PARAMETERS,
        OUTPUT,
        FADE,
        REPORT.but(by_default=False),
        DEEPEST_FADE,
    )

    def compute(self, run: Run) -> None:
        from ..earthspace import fade_results, jobs
        from .reading import earth_stations, low_angles
        from .reading.climate import read_map_climate
        from .writing.low_angle_fades import write_fade_map, write_fades

        has_stations = earth_stations.wants_stations(run, OUTPUT, REPORT)
        by_columns = has_stations and low_angles.is_left_to_columns(run)
        has_map = earth_stations.wants_map(run, FADE, is_left_to_columns=by_columns)
        mapping, listing = earth_stations.in_halves(run, is_parted=has_map and has_stations)
        if has_map:
            sites, grid, links = low_angles.read_low_links(mapping)
            write_fade_map(
                mapping, jobs.LowAngleMap(links, read_map_climate(run, grid)), grid, sites
            )
        if has_stations:
            batches = earth_stations.read_earth_stations(listing, low_angles.read_low_link)
            write_fades(
                listing,
                ((at, link, fade_results.low_angle_results(at.ends, link)) for at, link in batches),
            )
