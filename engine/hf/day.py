"""One circuit through a whole day and over the whole band, for the charts of a report."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..common.arrays import FloatArray
from .editions import Edition
from .links import Links
from .prediction import predict

HOURS_UTC = np.arange(24)
BAND_MHZ = np.arange(2, 31)
LIMITS = (
    "basic_muf_mhz",
    "luf_mhz",
    "operational_muf_mhz",
    "operational_muf_lower_mhz",
    "fof2_mhz",
)
RELIABILITY = "overall_reliability_percent"


class CircuitDay(NamedTuple):
    """The last axis of each array runs over `HOURS_UTC`."""

    limits_mhz: dict[str, FloatArray]  # by the names of `LIMITS`
    band_percent: FloatArray  # the reliability at each of `BAND_MHZ`
    asked_percent: FloatArray  # and at each frequency that was asked for


def circuit_day(
    links: Links, link: int, month: int, asked_mhz: Sequence[float], edition: Edition
) -> CircuitDay:
    """Return the usable frequencies and the reliability of one link in each hour of a month."""
    frequencies_mhz = np.array([*BAND_MHZ, *asked_mhz], dtype=float)
    circuits = links.circuits(np.array([link]), month)
    ground_dbuv_m = links.ground_wave(np.full(len(frequencies_mhz), link), frequencies_mhz)
    if ground_dbuv_m is not None:
        ground_dbuv_m = ground_dbuv_m[:, None]
    names = [*LIMITS, RELIABILITY]
    day = predict(circuits, month, HOURS_UTC, frequencies_mhz, names, edition, ground_dbuv_m)
    reliability_percent = day[RELIABILITY][..., 0].T
    return CircuitDay(
        limits_mhz={name: day[name].ravel() for name in LIMITS},
        band_percent=reliability_percent[: len(BAND_MHZ)],
        asked_percent=reliability_percent[len(BAND_MHZ) :],
    )
