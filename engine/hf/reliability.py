"""Deciles, other percentages of time and reliability: §§ 8 and 10, with P.842."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..common.arrays import BoolArray, FloatArray, normal_quantile
from ..domain.hf import SCATTER_PERCENT
from ..noise.figure import DECILE_Z, NoiseFigure
from . import tables
from .numerics import choose, clip, single, sum_db

UPPER_FADING_DB, LOWER_FADING_DB = 5.0, 8.0  # within the hour

# The table's columns begin at multiples of 0.2, so a ratio's column is found without a search.
_STEPS = 5 * 5 + 1
_COLUMN = np.searchsorted(tables.DEVIATION_MUF_RATIOS, np.arange(_STEPS) / 5 - 1e-9)
_UPPER_DB = single(np.hypot(tables.UPPER_DEVIATION_DB, UPPER_FADING_DB)[:, _COLUMN])
_LOWER_DB = single(np.hypot(tables.LOWER_DEVIATION_DB, LOWER_FADING_DB)[:, _COLUMN])
# The same with the columns interpolated; and, above the MUF, the rise from the step before.
_NODES_DB = [
    single([np.interp(np.arange(_STEPS) / 5, tables.DEVIATION_MUF_RATIOS, row) for row in rows])
    for rows in (
        np.hypot(tables.UPPER_DEVIATION_DB, UPPER_FADING_DB),
        np.hypot(tables.LOWER_DEVIATION_DB, LOWER_FADING_DB),
    )
]
_RISES_DB = [np.diff(nodes, prepend=nodes[:, :1]) * (np.arange(_STEPS) > 5) for nodes in _NODES_DB]


class Deciles(NamedTuple):
    """Deviations from a median: the upper is exceeded 10 % of the time, the lower 90 %."""

    upper_db: FloatArray
    lower_db: FloatArray

    @classmethod
    def of_signal(
        cls, muf_ratio: FloatArray, is_polar: BoolArray, *, is_smooth: bool = False
    ) -> Deciles:
        """Fading within the hour and from day to day, by the frequency over the basic MUF."""
        position = np.minimum(5 * muf_ratio, _STEPS - 1)
        step = np.ceil(position)
        index = step.astype(np.intp) + _STEPS * is_polar
        if not is_smooth:
            return cls(_UPPER_DB.take(index), _LOWER_DB.take(index))
        short = step - position
        return cls(*(n.take(index) - short * r.take(index) for n, r in zip(_NODES_DB, _RISES_DB)))

    def beside(self, steady_db: FloatArray) -> Deciles:
        """Those of the sum of this signal and a steady one, which is so much stronger."""

        def total_db(own_db: FloatArray) -> FloatArray:
            return sum_db(np.stack(np.broadcast_arrays(own_db, steady_db)))

        steady_db = clip(steady_db, -100, 100)
        median_db = total_db(0 * self.upper_db)
        return Deciles(total_db(self.upper_db) - median_db, median_db - total_db(-self.lower_db))

    def against(self, noise: NoiseFigure) -> Deciles:
        """Those of the ratio of this signal to noise."""
        return Deciles(
            np.sqrt(np.square(self.upper_db) + np.square(noise.lower_db)),
            np.sqrt(np.square(self.lower_db) + np.square(noise.upper_db)),
        )

    def offset_db(self, time_percent: FloatArray) -> FloatArray:
        """From the median to the level exceeded for a share of the time, by log-normal laws."""
        deciles = single(-normal_quantile(time_percent) / DECILE_Z)
        return deciles * choose(deciles > 0, self.upper_db, self.lower_db)


def chance_percent(margin: FloatArray, lower: FloatArray, upper: FloatArray) -> FloatArray:
    """How often a quantity meets a need that its median beats by `margin`, given its deciles."""
    is_met = margin >= 0
    distance = np.abs(margin) / np.maximum(choose(is_met, lower, upper), 1e-12)
    return clip(50 + np.copysign(80 - 80 / (1 + distance), margin), 0, 100)


def rests_on_scatter(reliability_percent: FloatArray, by_scatter: FloatArray) -> BoolArray:
    """Tell where a reliability is worth notice only through scatter above the MUF.

    `by_scatter` is the prediction's flag, which a map may have interpolated.
    """
    return (reliability_percent > SCATTER_PERCENT) & (np.rint(by_scatter) == 1)
