"""Short range: the flat-earth attenuation function with Wait's correction for curvature."""

from __future__ import annotations

import numpy as np

from ..common.arrays import ComplexArray, FloatArray
from .special import SQRT_PI, faddeeva

EIGHTH_TURN = np.exp(0.25j * np.pi)


def attenuation(x: FloatArray, q: complex) -> ComplexArray:
    """The factor W at reduced distance x, with both antennas on the ground."""
    u = EIGHTH_TURN * q * np.sqrt(x)
    if abs(q) <= 0.1:  # the closed form cancels badly here
        return np.polyval(_series(q**-3)[::-1], u)
    p, ju = u * u, 1j * SQRT_PI * u
    flat = 1 - ju * faddeeva(-u)
    # For a large p the subtraction above leaves only rounding error: expand it instead.
    inverse = 0.5 / np.where(np.abs(p) > 1e5, p, np.inf)
    flat = np.where(inverse != 0, -inverse * (1 + 3 * inverse * (1 + 5 * inverse)), flat)
    first = 1 - ju - (1 + 2 * p) * flat
    second = 1 - ju * (1 - p) - 2 * p + 5 * p**2 / 6 + (p**2 / 2 - 1) * flat
    return flat + first / (4 * q**3) + second / (4 * q**6)


def _series(big_q: complex) -> list[complex]:
    """Coefficients of uⁿ, for Q = q⁻³. LFMF 1.1 misprints the 6th and 8th, by 0.002 dB."""
    j = 1j * SQRT_PI
    return [
        1,
        -j,
        -2,
        j * (1 + big_q / 4),
        4 / 3 * (1 + big_q / 2),
        -j / 2 * (1 + 3 * big_q / 4),
        -8 / 15 * (1 + big_q + 7 * big_q**2 / 32),
        j / 6 * (1 + 5 * big_q / 4 + big_q**2 / 2),
        16 / 105 * (1 + 3 * big_q / 2 + 27 * big_q**2 / 32),
        -j / 24 * (1 + 7 * big_q / 4 + 5 * big_q**2 / 4 + 21 * big_q**3 / 64),
    ]
