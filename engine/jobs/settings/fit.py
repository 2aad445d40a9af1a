"""Fitting the ground's conductivity to measurements."""

from __future__ import annotations

from collections.abc import Iterator
from types import MappingProxyType

from ...common.i18n import N_
from ...domain import Range
from ...domain import lfmf as domain
from ...lists.columns.kinds import ColumnName, Flag
from ...lists.columns.numbers import Number
from ...lists.columns.parameter import Parameter
from ..framework.layers import Points
from ..framework.outputs import Features, Figure
from ..framework.ports import POLYGONS
from . import lfmf_station, points
from .ground import GROUND


class _Measurements(Points):
    needed_cells = MappingProxyType({"field_dbuv_m": 60.0})

    def companions(self) -> Iterator[Parameter]:
        return FIELD_DBUV_M.companions()


MEASUREMENTS = _Measurements(
    "MEASUREMENTS",
    N_("Measurements"),
    most=domain.MOST_MEASUREMENTS,
    help=N_(
        "Points with the daytime field in a column such as field_dbuv_m or field_mv_m. With "
        "several transmitters, a column transmitter names the one that was measured."
    ),
)
FIELD_DBUV_M = Number(
    "FIELD_DBUV_M",
    N_("Measured field"),
    domain.FIELD_DBUV_M,
    layer=MEASUREMENTS.id,
    aliases=("field_strength", "measured", "measured_field", "e"),
    unless=("noise", "predict", "sky", "night", "min", "usable", "calc", "model"),
)
MEASURED_KHZ = lfmf_station.FREQUENCY_KHZ.but(layer="")
PAIR_BY = points.PAIR_BY.but(
    layer_id=MEASUREMENTS.id,
    help=N_("Only needed if neither a transmitter's name nor its frequency is in a column."),
)

FIT_BY = ColumnName(
    "FIT_BY",
    N_("Fit one value for each class of this column"),
    GROUND.id,
    help=N_(
        "Empty: for each class of the ground class column if one is chosen, else each polygon."
    ),
)
FITTED_GROUND = Features("OUTPUT", N_("Fitted ground"), POLYGONS, by_default=True)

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
