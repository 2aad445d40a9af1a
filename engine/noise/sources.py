"""Man-made and galactic noise, and all three sources together."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..common.arrays import FloatArray
from ..common.i18n import N_
from ..domain import Range
from .atmospheric import atmospheric
from .figure import NoiseFigure

# F = c − d lg f, then the upper and lower decile deviations; by environment.
MAN_MADE = np.array(
    [
        [76.8, 27.7, 11.0, 6.7],
        [72.5, 27.7, 10.6, 5.3],
        [67.2, 27.7, 9.2, 4.6],
        [53.6, 28.6, 9.2, 4.6],
    ]
)
ENVIRONMENT = Range(N_("Man-made noise"), 0, len(MAN_MADE) - 1)
GALACTIC_FROM_MHZ = 2.0  # the ionosphere shuts out lower frequencies at all hours


class Sources(NamedTuple):
    atmospheric: NoiseFigure
    man_made: NoiseFigure
    galactic: NoiseFigure


def man_made(frequency_mhz: ArrayLike, environment: ArrayLike) -> NoiseFigure:
    """Man-made noise; `environment` is 0 city, 1 residential, 2 rural or 3 quiet rural."""
    ENVIRONMENT.check(environment)
    c, d, upper, lower = MAN_MADE.T[:, np.asarray(environment, dtype=int)]
    return NoiseFigure(c - d * np.log10(frequency_mhz), upper, lower)


def galactic(frequency_mhz: ArrayLike, *, corrected: bool = True) -> NoiseFigure:
    """Galactic noise; when `corrected`, −inf below 2 MHz."""
    is_shut_out = corrected & (np.asarray(frequency_mhz) < GALACTIC_FROM_MHZ)
    median = np.where(is_shut_out, -np.inf, 52 - 23 * np.log10(frequency_mhz))
    return NoiseFigure(median, np.array(2.0), np.array(2.0))


def sources(
    lon_deg: ArrayLike,
    lat_deg: ArrayLike,
    month: int,
    hour_utc: ArrayLike,
    frequency_mhz: ArrayLike,
    environment: ArrayLike,
    *,
    corrected: bool = True,
    levels_db: FloatArray | None = None,
) -> Sources:
    """The three sources at a receiver; see `atmospheric` for the arguments."""
    return Sources(
        atmospheric(
            lon_deg,
            lat_deg,
            month,
            hour_utc,
            frequency_mhz,
            corrected=corrected,
            levels_db=levels_db,
        ),
        man_made(frequency_mhz, environment),
        galactic(frequency_mhz, corrected=corrected),
    )
