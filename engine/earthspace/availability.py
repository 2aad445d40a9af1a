"""The share of time for which a link fails, and the worst month (P.841)."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..common.arrays import FloatArray
from ..common.cancelling import checkpoint
from ..domain.earthspace import MOST_RAIN_PERCENT
from .values import Values, only_where

# The total steps at 5%, where rain enters: the rung just above it holds the step between them.
LADDER_PERCENT = (
    50, 30, 20, 10, 5.00001, 5, 3, 2, 1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.007, 0.005, 0.003,
    0.002, 0.0014, 0.001,
)  # fmt: skip
WORST_PERCENT, BEST_PERCENT = LADDER_PERCENT[0], LADDER_PERCENT[-1]
BISECTIONS = 6
MOST_RATIO = 12  # all of a year's outage falls in one month


def outage_percent(shortfall_db: Callable[[Values], FloatArray]) -> FloatArray:
    """The largest percentage at which the loss still reaches the margin.

    `shortfall_db` gives the loss less the margin, for a percentage or an array of them. It is not
    always monotonic, so a ladder finds the first crossing before a bisection refines it. The
    result stops at the method's ends: 50 means "or more", and 0.001 "or less".
    """
    above_db = shortfall_db(float(WORST_PERCENT))
    is_known, fails_always, is_open = ~np.isnan(above_db), above_db >= 0, above_db < 0
    # Each crossing lies between `rare`, where the link fails, and `often`, where it holds (ln p).
    rare, often = (np.full_like(above_db, math.log(BEST_PERCENT)) for _ in range(2))
    rare_db, often_db = np.ones_like(above_db), -np.ones_like(above_db)
    is_on_step = np.zeros_like(is_open)
    for above, rung in zip(LADDER_PERCENT, LADDER_PERCENT[1:]):
        if not is_open.any():
            break
        checkpoint()
        rung_db = shortfall_db(float(rung))
        is_crossed = is_open & (rung_db >= 0)
        is_open &= ~is_crossed
        if rung == MOST_RAIN_PERCENT:
            is_on_step = is_crossed
        elif is_crossed.any():
            np.copyto(rare, math.log(rung), where=is_crossed)
            np.copyto(often, math.log(above), where=is_crossed)
            np.copyto(rare_db, rung_db, where=is_crossed)
            np.copyto(often_db, above_db, where=is_crossed)
        above_db = rung_db

    is_bracketed = often > rare
    for _ in range(BISECTIONS if is_bracketed.any() else 0):
        checkpoint()
        middle = (rare + often) / 2
        middle_db = shortfall_db(np.exp(middle))
        fails, holds = is_bracketed & (middle_db >= 0), is_bracketed & (middle_db < 0)
        rare, rare_db = np.where(fails, middle, rare), np.where(fails, middle_db, rare_db)
        often, often_db = np.where(holds, middle, often), np.where(holds, middle_db, often_db)
    crossing = np.exp(rare + (often - rare) * rare_db / (rare_db - often_db)).astype(float)
    ends = [WORST_PERCENT, MOST_RAIN_PERCENT, BEST_PERCENT]
    return only_where(is_known, np.select([fails_always, is_on_step, is_open], ends, crossing))


@dataclass(frozen=True)
class WorstMonth:
    """P.841's relation between percentages of the year and of the average worst month."""

    q1: float = 2.85
    beta: float = 0.13

    def _knots(self) -> tuple[FloatArray, FloatArray]:
        """ln p and ln p_w at the ends of the pieces, each of which is a power law."""
        lowest = min((self.q1 / MOST_RATIO) ** (1 / self.beta), 3)
        annual = np.array([lowest * 1e-9, lowest, 3, 30, 100])
        ratio = np.minimum(self.q1 * annual.clip(lowest, 3) ** -self.beta, MOST_RATIO)
        return np.log(annual), np.log(np.minimum(annual * np.append(ratio[:-1], 1), 100))

    def of_annual(self, percent: Values) -> FloatArray:
        annual, worst = self._knots()
        found = np.exp(np.interp(np.log(np.maximum(percent, 1e-300)), annual, worst))
        return np.minimum(found, MOST_RATIO * percent)

    def to_annual(self, percent: Values) -> FloatArray:
        annual, worst = self._knots()
        return np.exp(np.interp(np.log(percent), worst, annual))
