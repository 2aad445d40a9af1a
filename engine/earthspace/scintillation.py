"""Tropospheric scintillation: P.618 §2.4.1."""

from __future__ import annotations

import numpy as np

from ..common.arrays import FloatArray
from .values import Values, like, power, sine

TURBULENCE_HEIGHT_M = 1000
CURVATURE = 2.35e-4
SMOOTHED_OUT = 7.0  # from this x on, the dish averages all scintillation away


def aperture_ratio(
    frequency_ghz: Values, sin_elevation: Values, dish_m: Values, efficiency: Values
) -> FloatArray:
    """x of equation 30, with the path length of equation 28."""
    scale = 1.22 * efficiency * dish_m**2 * frequency_ghz / (2 * TURBULENCE_HEIGHT_M)
    return like(scale, sin_elevation) * (np.sqrt(sin_elevation**2 + CURVATURE) + sin_elevation)


def sigma_db(
    nwet: Values, frequency_ghz: Values, elevation_deg: Values, dish_m: Values, efficiency: Values
) -> FloatArray:
    """The standard deviation of the signal: equations 27 to 31."""
    sin = sine(elevation_deg)
    x = aperture_ratio(frequency_ghz, sin, dish_m, efficiency)
    if np.max(x) > 2:  # the two terms nearly cancel
        x = x.astype(float)
    radicand = 3.86 * power(x * x + 1, 11 / 12) * np.sin(11 / 6 * np.arctan(1 / x))
    radicand -= 7.08 * power(x, 5 / 6)
    averaging = like(np.sqrt(np.maximum(radicand, 0)), sin) * (x < SMOOTHED_OUT)
    reference_db = (3.6e-3 + 1e-4 * nwet) * like(frequency_ghz ** (7 / 12), sin)
    return reference_db * averaging * power(sin, -1.2)


def time_factor(percent: Values) -> Values:
    """a(p) of equation 32. Below 0.01% the cubic is extended, as in the ITU's examples."""
    y = np.log10(percent)
    return ((-0.061 * y + 0.072) * y - 1.71) * y + 3.0
