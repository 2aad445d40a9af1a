"""Tails of the normal distribution in one and two dimensions."""

from __future__ import annotations

import math

import numpy as np

from ..common.arrays import FloatArray, normal_quantile
from .values import Values

QUADRATURE = np.polynomial.legendre.leggauss(48)


def tail(x: Values) -> FloatArray:
    """Q(x): the probability that a standard normal variable exceeds x."""
    flat = (np.ravel(x) / math.sqrt(2)).tolist()
    return np.reshape([math.erfc(value) / 2 for value in flat], np.shape(x))


def inverse_tail(probability: Values) -> FloatArray:
    """Q⁻¹; NaN unless the probability lies strictly between 0 and 1."""
    is_inside = (probability > 0) & (probability < 1)
    return np.where(is_inside, -normal_quantile(np.where(is_inside, 100 * probability, 50)), np.nan)


def joint_tail(h: Values, k: Values, correlation: Values) -> FloatArray:
    """The probability that two standard normal variables exceed h and k together.

    Plackett's identity, as one integral over the arcsine of the correlation (0 to 1).
    """
    half = np.arcsin(np.minimum(correlation, 1)) / 2
    integral = 0.0
    for node, weight in zip(*QUADRATURE):
        angle = half * (node + 1)
        exponent = (h - k) ** 2 / (2 * np.cos(angle) ** 2) + h * k / (1 + np.sin(angle))
        integral = integral + weight * np.exp(-exponent)
    joint = tail(h) * tail(k) + half * integral / (2 * np.pi)
    return np.where(correlation >= 1, tail(np.maximum(h, k)), joint)
