"""Scaling rain attenuation in frequency and tilt: P.618-10 §2.2.1.2, and -14's conditional fade."""

from __future__ import annotations

import math

import numpy as np

from ..common.arrays import FloatArray
from ..domain.earthspace import RAIN_SCALING_GHZ
from .rain import LogNormal, Rain
from .values import Values, only_where

FIT_BELOW_PERCENT = 10.0  # this fit stops at 5%, whereas that of site diversity takes 10%
RATES_MM_H, BISECTIONS = (1e-3, 1e3), 24
TEMPERATE_DEG = 45.0  # the latitude's terms all but cancel in a ratio of two tilts


def scaled_rain_db(rain_db: Values, from_ghz: Values, to_ghz: Values) -> FloatArray:
    """The attenuation that is as probable at another frequency: equations 9 and 10."""
    RAIN_SCALING_GHZ.check(from_ghz)
    RAIN_SCALING_GHZ.check(to_ghz)
    first, second = (f**2 / (1 + 1e-4 * f**2) for f in (from_ghz, to_ghz))
    h = 1.12e-3 * np.sqrt(second / first) * (first * rain_db) ** 0.55
    return rain_db * (second / first) ** (1 - h)


def tilted_rain_db(
    rain_db: Values,
    frequency_ghz: Values,
    from_tilt_deg: Values,
    to_tilt_deg: Values,
    elevation_deg: Values,
    depth_km: Values,
    percent: Values,
) -> FloatArray:
    """The attenuation of the same rain at another tilt, by k and α of P.838 as §2.2.1.2 advises.

    The rain is that for which §2.2.1.1 gives `rain_db`, above 0, at this percentage of time.
    """

    def predicted_db(log_rate: Values, tilt_deg: Values) -> FloatArray:
        return Rain(
            lat_deg=TEMPERATE_DEG,
            depth_km=depth_km,
            r001_mm_h=np.exp(log_rate),
            frequency_ghz=frequency_ghz,
            elevation_deg=np.maximum(elevation_deg, 0.01),
            tilt_deg=tilt_deg,
        ).exceeded_db(percent)

    log_rate: Values = math.log(RATES_MM_H[0])
    for step in range(1, BISECTIONS + 1):
        middle = log_rate + math.log(RATES_MM_H[1] / RATES_MM_H[0]) / 2**step
        log_rate = np.where(predicted_db(middle, from_tilt_deg) < rain_db, middle, log_rate)
    return rain_db * predicted_db(log_rate, to_tilt_deg) / predicted_db(log_rate, from_tilt_deg)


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
