"""Ground conductivity from measured fields."""

from __future__ import annotations

from ..common.i18n import N_
from .framework.job import Job
from .framework.run import Run
from .settings import groundwave, lfmf_station
from .settings.fit import (
    ERROR_AFTER,
    ERROR_BEFORE,
    ERROR_LIMIT,
    FIT_BY,
    FIT_POWER,
    FITTED_GROUND,
    MEASUREMENTS,
    PAIR_BY,
)
from .settings.groups import LF_MF
from .settings.outputs import REPORT
from .settings.planning_values import PLANNING_VALUES
from .settings.points import TRANSMITTERS


class FitConductivity(Job):
    NAME = "fitconductivity"
    TITLE = N_("Fit conductivity to measurements")
    NEEDS = N_(
        "It needs transmitters with their frequency and power, and measured fields, as points."
    )
    GROUP = LF_MF
    TAGS = ("P.368", "P.832", "Millington", "ground", "measurement", "calibration", "drive test")
    HELP = (
        N_("Finds the conductivity of each ground polygon or class from measured fields."),
        N_(
            "The fields of P.368 over mixed paths are fitted to the measurements by least squares "
            "in dB. The output serves as the ground layer of the other tools. Without a ground "
            "layer, each nearby country is fitted, within the built-in coastline."
        ),
        N_(
            "The report plots measured against predicted fields, gives the error before and after, "
            "and names the polygons that the data do not constrain. Those keep their values."
        ),
        N_(
            "Limits: 0.00001 to 10 S/m, 100 000 measurements and 1000 polygons or classes on the "
            "paths. The background is not fitted. Measure by day: a sky wave spoils the fit. The "
            "result is an effective value for that frequency and season."
        ),
    )
    PARAMETERS = (
        TRANSMITTERS,
        MEASUREMENTS,
        PAIR_BY,
        lfmf_station.FREQUENCY_KHZ,
        *groundwave.STATION_PARAMETERS,
        FIT_BY,
        FIT_POWER,
        ERROR_LIMIT,
        PLANNING_VALUES,
        FITTED_GROUND,
        REPORT,
        ERROR_BEFORE,
        ERROR_AFTER,
    )

    def compute(self, run: Run) -> None:
        from ..groundwave.tracing import trace
        from ..lfmf.findings import fit_measurements
        from .reading.measurements import read_survey, read_unknowns
        from .writing.fitted_ground import write_fit

        pairs, ends, measured_dbuv_m, relief = read_survey(run)
        layer, ground, unknowns = read_unknowns(run, pairs, ends)

        run.end_of_reading()
        traced = trace(ends, ground, run.stage(0, 0.2))
        findings = fit_measurements(traced, measured_dbuv_m, unknowns, run.stage(0.2, 0.9), relief)

        write_fit(run, pairs, layer, findings)
