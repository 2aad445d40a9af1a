"""The rain fade at a higher frequency, while one is measured at a lower."""

from __future__ import annotations

from ..common.i18n import N_
from ..domain.methods import CREDIT
from ..lists.columns.resolve import USE_COLUMNS
from .framework.job import Job
from .framework.run import Run
from .settings import climate, satellite, satellite_carrier
from .settings.groups import EARTH_SPACE
from .settings.points import PAIR_BY
from .settings.scaling import (
    BEACON_GHZ,
    CONDITIONAL,
    CURRENT_RAIN_DB,
    HIGHER_GHZ,
    MARGIN_DB,
    TARGET_TILT_DEG,
)


class ConditionalFade(Job):
    NAME = "conditionalfade"
    TITLE = N_("Rain fade at a higher frequency")
    NEEDS = N_(
        "It needs the stations as points, a satellite or an elevation, the measured fade and "
        "both frequencies."
    )
    GROUP = EARTH_SPACE
    TAGS = ("P.618", "frequency scaling", "uplink power control", "beacon", "rain fade")
    HELP = (
        N_(
            "Predicts the rain fade at a higher frequency while a given fade is measured at a "
            "lower one, by ITU-R P.618-14."
        ),
        N_(
            "This serves uplink power control from a beacon. For each earth station the columns "
            "give the median fade in dB, its deciles, and the chance that it exceeds a margin."
        ),
        N_("Limits: 7 to 55 GHz, where it rains for more than 0.02% of the year."),
        CREDIT,
    )
    PARAMETERS = (
        satellite.STATIONS,
        *satellite.SATELLITE_PARAMETERS,
        PAIR_BY,
        satellite.ELEVATION_DEG,
        BEACON_GHZ,
        CURRENT_RAIN_DB,
        HIGHER_GHZ,
        MARGIN_DB,
        satellite_carrier.POLARISATION,
        satellite.TILT_DEG,
        TARGET_TILT_DEG.but(advanced=True),
        satellite.SKEW_OFFSET_DEG,
        USE_COLUMNS,
        *climate.RAIN_PARAMETERS,
        climate.RAIN_PROBABILITY_PERCENT,
        CONDITIONAL,
    )

    def compute(self, run: Run) -> None:
        from ..earthspace.fade_results import conditional_results
        from .reading.earth_stations import read_earth_stations
        from .reading.measured_fades import read_beacon
        from .writing.scaled_fades import write_conditional

        batches = read_earth_stations(run, read_beacon)

        results = (
            (stations, conditional_results(stations.ends, beacon)) for stations, beacon in batches
        )

        write_conditional(run, results)
