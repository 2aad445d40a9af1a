"""Long range: the residue series for a smooth sphere."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from ..common.arrays import DB_PER_LN, ComplexArray, FloatArray
from .special import airy

TERMS = 60  # leave under 0.0001 dB where the series takes over
GROUPS = (0, 2, 5, 12, 28, TERMS)  # later terms are summed only at the distances that need them
NEGLIGIBLE_NEPERS = 16
MOST_NEWTON_STEPS = 12
RHO = np.exp(-2j * np.pi / 3)  # Fock's w(t) is Ai(ρt), up to a constant


@lru_cache(maxsize=4096)
def roots(q: complex) -> ComplexArray:
    """The roots of w′(t) = q·w(t). Each starts from its own index, so none is missed."""
    phase = np.pi * (np.arange(TERMS) + 0.25)
    y = (1.5 * phase + 0j) ** (2 / 3)
    for _ in range(3):
        y = (1.5 * (phase + np.arctan(q / RHO / np.sqrt(y)))) ** (2 / 3)
    t = y * np.exp(-1j * np.pi / 3)
    for _ in range(MOST_NEWTON_STEPS):
        w, slope = airy(RHO * t)
        step = (RHO * slope - q * w) / (t * w - q * RHO * slope)
        t = t - step
        if np.abs(step / t).max() < 1e-10:
            break
    return t


def attenuation_db(x: FloatArray, q: complex, y1: float, y2: float) -> FloatArray:
    """20 log |W| at reduced distances x, for reduced heights y1 and y2."""
    t = roots(q)
    weights = _height_gain(t, q, y1) * _height_gain(t, q, y2) / (t - q * q)
    excess = t - t[0]  # the first mode's decay is added in dB, since it can underflow
    total = np.zeros(x.shape, dtype=complex)
    for start, stop in zip(GROUPS, GROUPS[1:]):
        needed = x * -excess[start].imag < NEGLIGIBLE_NEPERS
        modes = np.exp(np.outer(-1j * x[needed], excess[start:stop]))
        total[needed] += (modes * weights[start:stop]).sum(axis=1)
    return 2 * DB_PER_LN * (np.log(np.sqrt(np.pi * x) * np.abs(total)) + x * t[0].imag)


def _height_gain(t: ComplexArray, q: complex, y: float) -> ComplexArray | float:
    if y == 0:
        return 1.0
    w, slope = airy(RHO * t)
    # For a large q the root is next to a zero of w, and w′/q is the accurate form of w.
    return airy(RHO * (t - y))[0] / (RHO * slope / q if abs(q) > 1 else w)
