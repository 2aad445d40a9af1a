"""The settings of an SNR at LF and MF."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from ...engine.domain import noise
from ...engine.i18n import N_, tr
from ..inputs import shared
from ..inputs.number import Number
from ..inputs.tables import Sites
from ..outputs.rasters import Step, hour_axis, month_axis

if TYPE_CHECKING:
    from ...engine.noise.reception import Times
    from ..core.run import Run

LOCAL_NOON = N_("local noon")

BANDWIDTH_HZ = shared.BANDWIDTH_HZ.but(default=9000.0)
MONTH = shared.MONTH.but(advanced=True)
HOUR_UTC = shared.HOUR_UTC.but(
    help=N_("One hour, a list such as 6,18 or a range such as 0-23. Empty: local noon everywhere."),
    advanced=True,
)
TIME_PERCENT = Number(
    "TIME_PERCENT",
    N_("Percentage of time"),
    noise.TIME_PERCENT,
    default=50.0,
    help=N_("The SNR is reached for this share of the time. 50 gives the median."),
    advanced=True,
)
NOISE_PARAMETERS = (shared.MAN_MADE, MONTH, HOUR_UTC)


def read_times(run: Run, sites: Sites | None = None) -> Times:
    """The bands of a map: every month and hour that any of the sites asks for."""
    from ...engine.noise.reception import Times

    months = run.each(MONTH, sites) if sites else [run.get(MONTH)]
    hours = run.each_optional(HOUR_UTC, sites) if sites else [run.optional(HOUR_UTC)]
    return Times(
        list(dict.fromkeys(int(month) for some in months for month in some)),
        list(dict.fromkeys(hour for some in hours for hour in some or (None,))),
    )


def time_axes(times: Times, otherwise: str = LOCAL_NOON) -> tuple[list[Step], list[Step]]:
    return month_axis(times.months), hour_axis(times.hours_utc, tr(otherwise))


def warn_of_extended_noise(run: Run, frequencies_khz: Iterable[float]) -> None:
    if min(frequencies_khz) < noise.MAN_MADE_FROM_MHZ * 1e3:
        run.warn(tr("P.372 gives man-made noise from 300 kHz up; below that it is extrapolated."))
