"""A noise figure with its deciles, and the two ways to add several."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..common.arrays import DB_PER_LN, FloatArray, normal_quantile, to_db, to_power

DECILE_Z = 1.2815515655446004
P372_DECILE_Z = 1.282
GALACTIC_SIGMA_DB = 1.56


class NoiseFigure(NamedTuple):
    median_db: FloatArray
    upper_db: FloatArray  # median + upper is exceeded 10 % of the time
    lower_db: FloatArray  # median − lower is exceeded 90 % of the time

    def not_exceeded_db(self, time_percent: ArrayLike) -> FloatArray:
        """The figure not exceeded for a percentage of the time: two half log-normal laws."""
        deciles = normal_quantile(time_percent) / DECILE_Z
        return self.median_db + deciles * np.where(deciles > 0, self.upper_db, self.lower_db)


def power_sum(parts: Sequence[NoiseFigure]) -> NoiseFigure:
    """Add the medians, and each of the decile levels, as powers: the noise of an SNR (P.842)."""
    median = to_db(sum(to_power(part.median_db) for part in parts))
    high = to_db(sum(to_power(part.median_db + part.upper_db) for part in parts))
    low = to_db(sum(to_power(part.median_db - part.lower_db) for part in parts))
    return NoiseFigure(median, high - median, median - low)


def reported_total(
    atmospheric: NoiseFigure, man_made: NoiseFigure, galactic: NoiseFigure
) -> NoiseFigure:
    """P.372's total: a log-normal law fitted to the sum of the sources, once for each decile."""
    medians = [
        np.asarray(part.median_db, dtype=float) for part in (atmospheric, man_made, galactic)
    ]
    high, upper = _log_normal_sum(medians, [atmospheric.upper_db, man_made.upper_db])
    low, lower = _log_normal_sum(medians, [atmospheric.lower_db, man_made.lower_db])
    return NoiseFigure(np.minimum(high, low), upper, lower)


def _log_normal_sum(
    medians_db: list[FloatArray], deciles_db: list[FloatArray]
) -> tuple[FloatArray, FloatArray]:
    sigmas_db: list[Any] = [*(decile / P372_DECILE_Z for decile in deciles_db), GALACTIC_SIGMA_DB]
    variances = [(sigma / DB_PER_LN) ** 2 for sigma in sigmas_db]
    powers = [to_power(median) for median in medians_db]
    means = [power * np.exp(variance / 2) for power, variance in zip(powers, variances)]
    mean = sum(means)
    spread = sum(part**2 * np.expm1(variance) for part, variance in zip(means, variances))
    is_wide = reduce(np.maximum, deciles_db) > 12
    variance = np.where(is_wide, 2 * np.log(mean / sum(powers)), np.log1p(spread / mean**2))
    return DB_PER_LN * (np.log(mean) - variance / 2), P372_DECILE_Z * DB_PER_LN * np.sqrt(variance)


def noise_power_dbw(figure_db: ArrayLike, bandwidth_hz: ArrayLike) -> FloatArray:
    return figure_db + 10 * np.log10(bandwidth_hz) - 204


def noise_field_dbuv_m(
    figure_db: ArrayLike, frequency_mhz: ArrayLike, bandwidth_hz: ArrayLike
) -> FloatArray:
    """The noise field at a short vertical monopole; a field less this is its SNR."""
    return figure_db + (20 * np.log10(frequency_mhz) + 10 * np.log10(bandwidth_hz) - 95.5)
