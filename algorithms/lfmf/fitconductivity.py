"""Ground conductivity from measured fields."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ...engine.domain import Range
from ...engine.errors import InputError
from ...engine.i18n import N_, tr
from ..core.run import Run
from ..core.tool import LF_MF, Tool
from ..groundwave import periods, stations
from ..groundwave.planning import PLANNING_VALUES
from ..groundwave.traced import discs_of, grouped, trace
from ..inputs.ground import GROUND, log_ground_under, read_ground_layer
from ..inputs.number import Number
from ..inputs.settings import Flag
from ..inputs.shared import TRANSMITTERS
from ..outputs.destination import REPORT, Figure
from .fitted_ground import FIT_BY, OUTPUT, write_ground, zones_of
from .measurements import MEASUREMENTS, PAIR_BY, read_measurements

if TYPE_CHECKING:
    from ...engine.arrays import FloatArray
    from ...engine.lfmf.survey import Readings
    from ..groundwave.traced import Traced

FIT_POWER = Flag(
    "FIT_POWER",
    N_("Also fit each transmitter's power"),
    default=False,
    help=N_("For a mast of unknown efficiency. It needs measurements both near to it and far."),
)
ERROR_LIMIT = Number(
    "ERROR_LIMIT",
    N_("Largest uncertainty of a fitted value (a factor)"),
    Range(N_("Uncertainty"), 1.01, 10),
    default=2.0,
    help=N_("One standard deviation. A polygon that is known less well keeps its value."),
    advanced=True,
)
ERROR_BEFORE = Figure("RMS_BEFORE_DB", N_("R.m.s. error before the fit (dB)"))
ERROR_AFTER = Figure("RMS_AFTER_DB", N_("R.m.s. error after the fit (dB)"))


class FitConductivity(Tool):
    NAME = "fitconductivity"
    TITLE = N_("Fit conductivity to measurements")
    GROUP = LF_MF
    TAGS = ("P.368", "P.832", "Millington", "ground", "measurement", "calibration", "drive test")
    HELP = (
        N_("Finds the conductivity of each ground polygon or class from measured fields."),
        N_(
            "The fields of P.368 over mixed paths are fitted to the measurements by least squares "
            "in dB. The output serves as the ground layer of the other tools. Without a ground "
            "layer, each nearby country of QGIS's coastline is fitted."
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
        stations.FREQUENCY_KHZ,
        *stations.STATION_PARAMETERS,
        FIT_BY,
        FIT_POWER,
        ERROR_LIMIT,
        PLANNING_VALUES,
        OUTPUT,
        REPORT,
        ERROR_BEFORE,
        ERROR_AFTER,
    )

    def compute(self, run: Run) -> None:
        from ...engine.lfmf.survey import fit_ground
        from .fit_report import Findings, log_findings, write_fit_report

        sites = periods.read_on_air(run, TRANSMITTERS, periods.DAY)
        transmitters = stations.read_transmitters(run, sites)
        pairs, measured = read_measurements(run, sites, transmitters)
        layer = read_ground_layer(run, discs_of(pairs), whole=GROUND.is_given(run))
        zones, labels = zones_of(run, layer)
        ground = layer.ground_map(run, zones)
        log_ground_under(run, ground, sites)
        traced = trace(run, pairs, transmitters, ground, stop=0.4)
        survey, order = _survey(traced, measured)
        fit = fit_ground(
            survey,
            ground.keys[1:],  # type: ignore[arg-type]
            layer.background,
            near_field=traced.near_field,
            fits_power=run.get(FIT_POWER),
            limit_factor=run.get(ERROR_LIMIT),
            progress=lambda fraction: run.progress(0.4 + 0.5 * fraction),
        )
        findings = Findings(traced, order, measured[order], fit, zones, labels)
        log_findings(run, findings)
        ERROR_BEFORE.set(run, findings.before.rms_db)
        ERROR_AFTER.set(run, findings.after.rms_db)
        if run.wants(OUTPUT):
            write_ground(run, layer, zones, fit)
        if run.wants(REPORT):
            write_fit_report(run, findings)


def _survey(traced: Traced, measured: FloatArray) -> tuple[Sequence[Readings], list[int]]:
    """The measurements whose paths are in range, and their pairs in that order."""
    import numpy as np

    from ...engine.domain.groundwave import DISTANCE_KM
    from ...engine.lfmf.survey import Readings

    survey, order = [], []
    is_computed = np.isfinite(traced.field_1kw_dbuv_m)
    for (_, height_m), every in grouped(zip(traced.pairs.tx.tolist(), traced.rx_height_m.tolist())):
        pairs = [pair for pair in every if is_computed[pair]]
        if pairs:
            paths = [traced.paths[pair] for pair in pairs]
            survey.append(Readings(traced.transmitters[pairs[0]], paths, measured[pairs], height_m))
            order += pairs
    if not survey:
        text = tr("No measurement lies {range} from its transmitter. Check both layers' CRS.")
        raise InputError(text.format(range=DISTANCE_KM.span()))
    return survey, order
