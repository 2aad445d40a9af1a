"""Scaling measured rain attenuation and XPD to another frequency."""

from __future__ import annotations

from ..common.i18n import N_
from ..lists.columns.resolve import USE_COLUMNS
from .framework.job import Job
from .framework.run import Run
from .settings.groups import EARTH_SPACE
from .settings.scaling import (
    ELEVATION_DEG,
    FREQUENCY_GHZ,
    INPUT,
    RAIN_DB,
    RAIN_HEIGHT_KM,
    SCALED,
    SCALED_RAIN,
    SCALED_XPD,
    TARGET_FREQUENCY_GHZ,
    TARGET_TILT_DEG,
    TILT_DEG,
    TIME_PERCENT,
    XPD_DB,
)


class ScaleMeasurements(Job):
    NAME = "scalemeasurements"
    TITLE = N_("Scale measured attenuation and XPD")
    NEEDS = N_(
        "It needs the measured values, typed or as a table, and both frequencies. For another "
        "polarisation it needs both tilts and the elevation."
    )
    GROUP = EARTH_SPACE
    TAGS = ("P.618", "frequency scaling", "beacon", "rain fade", "XPD")
    HELP = (
        N_(
            "Scales long-term rain attenuation and XPD to another frequency or polarisation, by "
            "ITU-R P.618."
        ),
        N_(
            "A scaled value holds for the same path and percentage of time as the measured one. "
            "The output keeps the table's columns, and adds scaled_rain_db and scaled_xpd_db."
        ),
        N_("Limits: attenuation 7 to 55 GHz; XPD 4 to 30 GHz."),
    )
    PARAMETERS = (
        INPUT,
        RAIN_DB,
        XPD_DB,
        FREQUENCY_GHZ,
        TARGET_FREQUENCY_GHZ,
        TILT_DEG,
        TARGET_TILT_DEG,
        ELEVATION_DEG,
        TIME_PERCENT,
        RAIN_HEIGHT_KM,
        USE_COLUMNS,
        SCALED,
        SCALED_RAIN,
        SCALED_XPD,
    )

    def compute(self, run: Run) -> None:
        from ..earthspace.fade_results import scaled_results
        from .reading.measured_fades import read_measured
        from .writing.scaled_fades import write_scaled

        table, measured = read_measured(run)

        results = scaled_results(measured)

        write_scaled(run, table, measured, results)
