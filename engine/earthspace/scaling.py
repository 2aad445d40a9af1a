"""Scaling rain attenuation in frequency: P.618-10 §2.2.1.2, and the conditional method of -14."""

from __future__ import annotations

import numpy as np

from ..arrays import FloatArray
from ..domain.earthspace import RAIN_SCALING_GHZ
from .rain import LogNormal, Rain
from .values import Values, only_where

FIT_BELOW_PERCENT = 10.0  # this fit stops at 5%, whereas that of site diversity takes 10%


def scaled_rain_db(rain_db: Values, from_ghz: Values, to_ghz: Values) -> FloatArray:
    """The attenuation that is as probable at another frequency: equations 9 and 10."""
    RAIN_SCALING_GHZ.check(from_ghz)
    RAIN_SCALING_GHZ.check(to_ghz)
    first, second = (f**2 / (1 + 1e-4 * f**2) for f in (from_ghz, to_ghz))
    h = 1.12e-3 * np.sqrt(second / first) * (first * rain_db) ** 0.55
    return rain_db * (second / first) ** (1 - h)


def conditional_fade(
    lower: Rain,
    higher: Rain,
    rain_percent: Values,
    *,
    frequency_ratio: Values,
    rain_db: Values,
) -> LogNormal:
    """The fade at the higher frequency while that at the lower is `rain_db`, above 0.

    P.618-14, equations 15 to 23. NaN where the ratio of the frequencies is not above 1, or so
    large (over 19) that the method has no answer.
    """
    first, second = (rain.log_normal(rain_percent, FIT_BELOW_PERCENT) for rain in (lower, higher))
    xi = 0.19 * only_where(frequency_ratio > 1, frequency_ratio - 1) ** 0.57
    correlation = np.sqrt(only_where(xi <= 1, 1 - xi**2))
    mean = second.mean + second.sigma * correlation * first.deviate(rain_db)
    return LogNormal(mean, second.sigma * xi)
