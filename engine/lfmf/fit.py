"""Conductivities from measured fields, by least squares in dB through Millington's method.

Each zone of ground adds its own term to the field of a path, whatever the other zones are. So
each term is tabulated once against ln σ, and the search needs nothing but those tables.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..common.arrays import BoolArray, FloatArray, IntArray
from ..common.cancelling import checkpoint

NODES = np.linspace(math.log(1e-5), math.log(10), 37)  # ln σ, σ in S/m
STEP = float(NODES[1] - NODES[0])
PRIOR_SIGMA = math.log(30)  # so weak a pull to the starting value that it only breaks ties
USUAL_ERROR_DB = 3.0  # counts as two measurements in estimating their error
LEAST_ERROR_DB = 0.5
BOUND_CHI2, REJECTED_CHI2 = 4.0, 9.0  # two and three standard deviations
MOST_STEPS = 60


class Term(NamedTuple):
    """What one unknown adds to the fields of the measurements `rows`."""

    rows: IntArray
    table_db: FloatArray  # by node, then by row
    start: float  # ln σ
    unchanged_db: FloatArray  # with the starting values, which may differ inside a class

    def at(self, ln_sigma: float) -> tuple[FloatArray, FloatArray]:
        """The term and its slope, on the cubic through the four nearest nodes."""
        position = (ln_sigma - NODES[0]) / STEP
        first = min(max(int(position) - 1, 0), len(NODES) - 4)
        t, (a, b, c, d) = position - first, self.table_db[first : first + 4]
        one, two, three = b - a, (c - 2 * b + a) / 2, (d - 3 * c + 3 * b - a) / 6
        value = a + t * (one + (t - 1) * (two + (t - 2) * three))
        return value, (one + (2 * t - 1) * two + (3 * t * t - 6 * t + 2) * three) / STEP


@dataclass
class Solution:
    """Arrays run by unknown."""

    ln_sigma: FloatArray
    is_free: BoolArray  # the others keep their starting values
    is_firm: BoolArray  # free, and known within the limit
    error_factor: FloatArray  # one standard deviation, were all unknowns free


class _Search:
    def __init__(
        self, terms: Sequence[Term], excess_db: FloatArray, groups: IntArray | None
    ) -> None:
        self.terms, self._excess_db, self._groups = terms, excess_db, groups
        self._sizes = np.ones(1) if groups is None else np.maximum(np.bincount(groups), 1)
        self._start = np.array([term.start for term in terms]).clip(NODES[0], NODES[-1])
        self.x, self.is_free = self._start.copy(), np.ones(len(terms), dtype=bool)
        self.variance = USUAL_ERROR_DB**2

    def _centred(self, values: FloatArray) -> FloatArray:
        """Less each group's mean, which its offset takes up."""
        if self._groups is None:
            return values
        return values - (np.bincount(self._groups, values) / self._sizes)[self._groups]

    def _now(self, index: int, x: FloatArray) -> FloatArray:
        term = self.terms[index]
        return term.at(x[index])[0] if self.is_free[index] else term.unchanged_db

    def residual_db(self, x: FloatArray) -> FloatArray:
        residual = self._excess_db.copy()
        for index, term in enumerate(self.terms):
            residual[term.rows] -= self._now(index, x) - term.unchanged_db
        return self._centred(residual)

    def _cost(self, x: FloatArray) -> float:
        residual, pull = self.residual_db(x), (x - self._start)[self.is_free] / PRIOR_SIGMA
        return float(residual @ residual / self.variance + pull @ pull)

    def normal_matrix(self) -> tuple[FloatArray, FloatArray]:
        """Of the free unknowns, with their slopes."""
        slopes = np.zeros((self.is_free.sum(), len(self._excess_db)))
        for slope, index in zip(slopes, np.flatnonzero(self.is_free)):
            checkpoint()
            slope[self.terms[index].rows] = self.terms[index].at(self.x[index])[1]
            slope[:] = self._centred(slope)
        return slopes @ slopes.T / self.variance + np.eye(len(slopes)) / PRIOR_SIGMA**2, slopes

    def scan(self, index: int, residual_db: FloatArray) -> FloatArray:
        """The change in χ² if this unknown alone moved to each node."""
        checkpoint()
        term = self.terms[index]
        change = term.table_db - self._now(index, self.x)
        squares = (change * (change - 2 * residual_db[term.rows])).sum(axis=1)
        if self._groups is not None:
            sums = [np.bincount(self._groups[term.rows], row, len(self._sizes)) for row in change]
            squares -= (np.square(sums) / self._sizes).sum(axis=1)
        return squares / self.variance

    def descend(self) -> None:
        """Levenberg and Marquardt's method."""
        damping, cost = 1e-3, self._cost(self.x)
        for _ in range(MOST_STEPS if self.is_free.any() else 0):
            matrix, slopes = self.normal_matrix()
            pull = (self.x - self._start)[self.is_free] / PRIOR_SIGMA**2
            gradient = slopes @ self.residual_db(self.x) / self.variance - pull
            for _ in range(12):
                checkpoint()
                step = np.linalg.solve(matrix + damping * np.diag(np.diag(matrix)), gradient)
                trial = self.x.copy()
                trial[self.is_free] += step.clip(-1.5, 1.5)
                trial = trial.clip(NODES[0], NODES[-1])
                gain = cost - self._cost(trial)
                if gain > 0:
                    self.x, cost, damping = trial, cost - gain, damping / 5
                    break
                damping *= 6
            if gain < 1e-4:
                return

    def leap(self) -> bool:
        """Leave a local minimum: over poor ground the field is not monotonic in σ."""
        has_moved, residual = False, self.residual_db(self.x)
        for index in np.flatnonzero(self.is_free):
            start = self._start[index]
            pull = ((NODES - start) ** 2 - (self.x[index] - start) ** 2) / PRIOR_SIGMA**2
            change = self.scan(index, residual) + pull
            if change.min() < -1:
                self.x[index], has_moved = NODES[change.argmin()], True
                residual = self.residual_db(self.x)
        return has_moved

    def settle(self) -> None:
        self.descend()
        for _ in range(5):
            if not self.leap():
                return
            self.descend()

    def estimate_variance(self) -> None:
        matrix, _ = self.normal_matrix()
        used = len(matrix) - np.trace(np.linalg.inv(matrix)) / PRIOR_SIGMA**2
        used += 0 if self._groups is None else len(np.unique(self._groups))
        residual = self.residual_db(self.x)
        freedom = max(len(residual) - used, 0) + 2
        self.variance = max(
            (residual @ residual + 2 * USUAL_ERROR_DB**2) / freedom, LEAST_ERROR_DB**2
        )


def solve(
    terms: Sequence[Term],
    excess_db: FloatArray,
    *,
    limit_factor: float = 2.0,
    groups: IntArray | None = None,
) -> Solution:
    """Fit the unknowns to `excess_db`: each measured field less that of the starting ground.

    An unknown that the data do not fix within `limit_factor` keeps its starting value, unless
    they rule that value out. With `groups`, the measurements of each share an unknown offset.
    """
    if not terms:
        return Solution(np.zeros(0), np.zeros(0, dtype=bool), np.zeros(0, dtype=bool), np.zeros(0))
    search = _Search(terms, excess_db, groups)
    for _ in range(2):
        search.settle()
        search.estimate_variance()
    error_factor = np.exp(np.sqrt(np.diag(np.linalg.inv(search.normal_matrix()[0]))))
    residual = search.residual_db(search.x)
    ends = np.array([search.scan(index, residual)[[0, -1]].min() for index in range(len(terms))])
    is_firm = (error_factor <= limit_factor) & (ends > BOUND_CHI2)

    search.is_free = is_firm.copy()
    search.settle()
    while not search.is_free.all():
        held, residual = np.flatnonzero(~search.is_free), search.residual_db(search.x)
        scans = np.array([search.scan(index, residual) for index in held])
        which, node = np.unravel_index(scans.argmin(), scans.shape)
        if scans[which, node] > -REJECTED_CHI2:
            break
        search.is_free[held[which]], search.x[held[which]] = True, NODES[node]
        search.descend()
    return Solution(search.x, search.is_free, is_firm, error_factor)
