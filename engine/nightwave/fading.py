"""Fading at night: both waves together, and the rate and length of fades (ITU-R P.1321-5)."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..common.arrays import FloatArray, power_sum_db
from ..domain.lfmf import MF_FROM_KHZ

WITHIN_HOUR_SIGMA_DB = 3.0  # of one mode (§4.3)
FIRST_HOUR = 18  # of Tables 3 and 4, in local time


def composite_dbuv_m(ground_dbuv_m: ArrayLike, sky_dbuv_m: ArrayLike) -> FloatArray:
    """The power sum of Appendix 1.

    It rises with the sky wave, so a quantile of that gives the same quantile of the sum, exactly.
    Table 2 is not used: it puts one sum at +5.7 dB where the sky wave alone has +6.
    """
    return power_sum_db(ground_dbuv_m, sky_dbuv_m)


def swing_db(ratio_db: FloatArray) -> FloatArray:
    """From crest to trough of two beating waves that differ by `ratio_db`; infinite if equal."""
    weaker = 10 ** (-np.abs(ratio_db) / 20)
    with np.errstate(divide="ignore"):
        return 20 * np.log10((1 + weaker) / (1 - weaker))


class MedianLaw(NamedTuple):
    """Equation 1 of Appendix 2: how long the signal stays above its median."""

    b: float
    d: float
    q: float
    r: float

    def longer_than(self, minutes: float) -> float:
        """The share of events that last longer."""
        g = math.exp(-0.5 * (minutes / self.q) ** 2)
        short = 0.38 * math.exp(-self.d * (minutes / self.r) ** 2)
        return short + 0.62 * g + 0.62 * math.exp(-self.b * minutes / self.r) * (1 - g)

    @property
    def mean_min(self) -> float:
        """The integral of `longer_than`."""
        gaussian, u = self.q * math.sqrt(math.pi / 2), self.b / self.r * self.q / math.sqrt(2)
        long = gaussian + self.r / self.b - gaussian * math.exp(u * u) * math.erfc(u)
        return 0.19 * self.r * math.sqrt(math.pi / self.d) + 0.62 * long


class GammaLaw(NamedTuple):
    """Equation 2 of Appendix 2: how long the signal stays beyond a decile."""

    alpha: float
    per_min: float  # λ

    def longer_than(self, minutes: float) -> float:
        """The share of events that last longer, by the series of the incomplete gamma function."""
        x = self.per_min * minutes
        if x <= 0 or x > 50:
            return float(x <= 0)
        terms = np.cumprod(x / (self.alpha + np.arange(1, 150)))
        first = math.exp(self.alpha * math.log(x) - x - math.lgamma(self.alpha + 1))
        return max(1 - first * (1 + float(terms.sum())), 0.0)

    @property
    def mean_min(self) -> float:
        return self.alpha / self.per_min


class Events(NamedTuple):
    rates: tuple[float, ...]  # in each hour from 18:00 (Tables 3 and 4)
    law: MedianLaw | GammaLaw  # Table 5

    def per_hour(self, local_hour: FloatArray) -> FloatArray:
        """Within half an hour of the table's hours; NaN at others."""
        step = (local_hour - FIRST_HOUR + 0.5) % 24 - 0.5
        rate = np.interp(step, np.arange(len(self.rates)), self.rates)
        return np.where(step <= len(self.rates) - 0.5, rate, np.nan)


class Fading(NamedTuple):
    """As measured on one path at mid-latitudes, with a sunspot number of about 40."""

    frequency_khz: float
    distance_km: float
    fade: Events  # below the lower decile
    excursion: Events  # above the upper decile
    above_median: Events


LF_FADING = Fading(
    155,
    1550,
    Events((1.5, 1.75, 2, 2.3, 2.6, 2.6, 2.3, 2, 1.7), GammaLaw(2.00, 0.67)),
    Events((1.6, 1.8, 1.9, 2.1, 2.25, 2.4, 2.4, 2.3, 2.2), GammaLaw(2.20, 0.67)),
    Events((2.3, 2.7, 3.1, 3.7, 4.1, 4.6, 4.4, 3.9, 3.5), MedianLaw(0.32, 3.0, 4.0, 3.8)),
)
MF_FADING = Fading(
    539,
    860,
    Events((1.5, 1.7, 1.9, 2.1, 2.2, 2.4, 2.5, 2.4, 2.3, 2.1), GammaLaw(3.30, 1.13)),
    Events((1.4, 1.5, 1.7, 1.8, 1.9, 2, 2.1, 2.1, 2, 1.8), GammaLaw(2.95, 0.7)),
    Events((1.8, 2, 2.3, 2.7, 2.9, 3.2, 3.5, 3.5, 3, 2.7), MedianLaw(0.3, 0.8, 1.8, 2.2)),
)


def fading_of(frequency_khz: float) -> Fading:
    return LF_FADING if frequency_khz < MF_FROM_KHZ else MF_FADING
