"""The Faddeeva and Airy functions, over the parts of the plane that the ground wave visits."""

from __future__ import annotations

import math

import numpy as np

from ..common.arrays import ComplexArray, FloatArray

SQRT_PI = math.sqrt(math.pi)

_TERMS = 40
_SCALE = math.sqrt(_TERMS / math.sqrt(2))


def _weideman_coefficients() -> FloatArray:
    angle = np.arange(1 - 2 * _TERMS, 2 * _TERMS) * np.pi / (2 * _TERMS)
    tau = _SCALE * np.tan(angle / 2)
    samples = np.exp(-(tau**2)) * (_SCALE**2 + tau**2)
    return np.cos(np.outer(np.arange(_TERMS, 0, -1), angle)) @ samples / (4 * _TERMS)


_WEIDEMAN = _weideman_coefficients()


def faddeeva(z: ComplexArray) -> ComplexArray:
    """exp(−z²)·erfc(−jz) for Im z ≥ 0, to 14 digits (Weideman, 1994)."""
    below = _SCALE - 1j * z
    return 2 * np.polyval(_WEIDEMAN, (_SCALE + 1j * z) / below) / below**2 + 1 / (SQRT_PI * below)


_N = np.arange(_TERMS)
_EVEN = 0.355028053887817 * np.cumprod(np.r_[1, 1 / ((3 * _N[1:] - 1) * 3.0 * _N[1:])])
_ODD = -0.258819403792807 * np.cumprod(np.r_[1, 1 / ((3 * _N[1:] + 1) * 3.0 * _N[1:])])
# Coefficients of z³ⁿ in: Ai's even part, its odd part / z, and their derivatives / z² and / 1.
_MACLAURIN = np.column_stack([_EVEN, _ODD, np.r_[(3 * _N * _EVEN)[1:], 0], (3 * _N + 1) * _ODD])

_K = np.arange(1.0, 20)
_U = np.cumprod(np.r_[1, (6 * _K - 5) * (6 * _K - 3) * (6 * _K - 1) / (216 * _K * (2 * _K - 1))])
_V = _U * np.r_[1, (6 * _K + 1) / (1 - 6 * _K)]
_ASYMPTOTIC = np.column_stack([_U[::2], _U[1::2], _V[::2], _V[1::2]])


def airy(z: ComplexArray) -> tuple[ComplexArray, ComplexArray]:
    """Ai(z) and Ai′(z) of a vector. Beyond |z| = 7, only within 60° of the negative real axis."""
    value, slope = np.empty_like(z), np.empty_like(z)
    is_small = np.abs(z) <= 7

    s = z[is_small]
    even, odd, even_slope, odd_slope = (np.vander(s**3, _TERMS, increasing=True) @ _MACLAURIN).T
    value[is_small], slope[is_small] = even + s * odd, s**2 * even_slope + odd_slope

    x = -z[~is_small]
    zeta = 2 / 3 * x**1.5
    u0, u1, v0, v1 = (np.vander(-(zeta**-2), len(_ASYMPTOTIC), increasing=True) @ _ASYMPTOTIC).T
    cosine, sine = np.cos(zeta - np.pi / 4), np.sin(zeta - np.pi / 4)
    value[~is_small] = (cosine * u0 + sine * u1 / zeta) / (SQRT_PI * x**0.25)
    slope[~is_small] = (sine * v0 - cosine * v1 / zeta) * x**0.25 / SQRT_PI
    return value, slope
