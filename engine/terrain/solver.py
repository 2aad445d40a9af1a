"""Hufford's integral equation for the ground wave over gentle slopes and changing ground.

Lengths are in km and the time factor is exp(+jωt). The polarisation is vertical, and both antennas
are on the ground. With y = z − z(0) − x²/2a, and m the slope of the chord of y from s to x:

    U(x) = exp(−jk y²/2x) − √(jk/2π) ∫₀ˣ U(s) [Δ + y′ − m] exp(−jk (x − s) m²/2) √(x/s(x − s)) ds
    W(x) = U(x) exp(−jk (x z/a − x³/6a²))

The field is W times that over a perfectly conducting plane.
"""

from __future__ import annotations

import cmath
import math

import numpy as np

from ..common.arrays import ComplexArray, FloatArray
from ..common.cancelling import checkpoint
from ..groundwave.wave import Wave

GRADED = 40  # nodes within the first 20 steps, where U goes as √x
BLOCK = 16
PAIRS_AT_ONCE = 40_000  # of nodes: what suits the processor's cache


def nodes_km(step_km: float, length_km: float) -> FloatArray:
    """From the mast to a node beyond the first that lies past `length_km`."""
    even = np.arange(GRADED // 2, max(length_km / step_km, GRADED // 2) + 3)
    nodes = step_km * np.append(np.arange(GRADED) ** 2 / (2 * GRADED), even)
    return nodes[: np.searchsorted(nodes, length_km, "right") + 2]


def weights(x_km: FloatArray, targets_km: FloatArray) -> FloatArray:
    """By target and node, for the integral up to a target that is one of the nodes.

    The root is integrated exactly, and the rest is taken as linear in √s between nodes.
    """
    near, far = np.sqrt(x_km), np.sqrt(np.maximum(targets_km[:, None] - x_km, 0))
    whole = 2 * np.diff(np.arctan2(near, far))
    upper = (-2 * np.diff(far) - near[:-1] * whole) / np.diff(near)
    found = np.zeros(far.shape)
    found[:, :-1] = whole - upper
    found[:, 1:] += upper
    return found * np.sqrt(targets_km[:, None])


def attenuation(
    wave: Wave, x_km: FloatArray, impedance: ComplexArray, height_km: FloatArray | None = None
) -> ComplexArray:
    """W by profile and node, from Δ and the heights there. Without heights the ground is level.

    All profiles march outward together, a block of nodes at a time. Below −60 dB, W is a small
    difference of large terms, and wrong.
    """
    k, radius_km = wave.wavenumber_per_km, wave.effective_radius_km
    gamma = cmath.sqrt(0.5j * k / math.pi)
    z = np.zeros((1, len(x_km))) if height_km is None else height_km - height_km[:, :1]
    y = z - x_km**2 / (2 * radius_km)
    tilted = impedance + np.gradient(y, x_km, axis=1, edge_order=2)
    u = np.ones(impedance.shape, dtype=complex)
    u[:, 1:] = np.exp(-0.5j * k * y[:, 1:] ** 2 / x_km[1:])
    sources = np.ones((2, *u.shape), dtype=np.complex64)  # U (Δ + y′) and U
    sources[0, :, 0] = tilted[:, 0]
    parts = sources.view(np.float32).reshape(*sources.shape, 2)  # real and imaginary

    for first in range(1, len(x_km), BLOCK):
        checkpoint()
        block = slice(first, min(first + BLOCK, len(x_km)))
        x, targets = x_km[: block.stop], x_km[block, None]
        span = np.where(targets > x, targets - x, 1)
        factors = [1 / span, (targets + x) / (2 * radius_km), k / 2 * span, weights(x, x_km[block])]
        known = _integral_over(parts[:, :, :first], z, block, [f[:, :first] for f in factors])

        # The block's own nodes make a triangular system. At s = x only Δ is left in the bracket.
        per_km, curvature, phase_per_m2, w = (factor[:, block] for factor in factors)
        m = (z[:, block, None] - z[:, None, block]) * per_km - curvature
        phase = (phase_per_m2 * m * m).astype(np.float32)
        kernel = (tilted[:, None, block] - m) * (gamma * w * (np.cos(phase) - 1j * np.sin(phase)))
        own = np.arange(len(w))
        kernel[:, own, own] = 1 + gamma * w[own, own] * impedance[:, block]
        found = u[:, block] - gamma * known
        for n in own:
            found[:, n] /= kernel[:, n, n]
            found[:, n + 1 :] -= kernel[:, n + 1 :, n] * found[:, n, None]
        u[:, block] = sources[1, :, block] = found
        sources[0, :, block] = found * tilted[:, block]
    above_km = 0 if height_km is None else height_km
    return u * np.exp(-1j * k * (x_km * above_km / radius_km - x_km**3 / (6 * radius_km**2)))


def _integral_over(
    sources: FloatArray, z: FloatArray, block: slice, factors: list[FloatArray]
) -> ComplexArray:
    """What the nodes that are solved add at a block's, as products of single-precision matrices.

    One row of `z` serves all profiles, if it has no more.
    """
    per_km, curvature, phase_per_m2, weight = (factor.astype(np.float32) for factor in factors)
    targets, count = weight.shape
    z = z[:, : block.stop].astype(np.float32)
    at_once = min(max(PAIRS_AT_ONCE // weight.size, 1), len(z))
    space = np.empty((6, at_once, targets, count), dtype=np.float32)
    sums = np.empty((2, 2, sources.shape[1], targets, 2), dtype=np.float32)
    for start in range(0, len(z), at_once):
        some = slice(start, start + at_once if len(z) > 1 else None)
        planes = space[:, : len(z[some])]
        kernel, m, phase = planes[:4], planes[4], planes[5]
        np.subtract(z[some, block, None], z[some, None, :count], out=m)
        m *= per_km
        m -= curvature
        np.multiply(m, m, out=phase)
        phase *= phase_per_m2
        np.cos(phase, out=kernel[0])
        np.sin(phase, out=kernel[1])
        kernel[:2] *= weight
        np.multiply(kernel[:2], m, out=kernel[2:])
        np.matmul(kernel.reshape(2, 2, *m.shape), sources[:, None, some], out=sums[:, :, some])
    cos, sin = (sums[0] - sums[1]).view(np.complex64)[..., 0]
    return cos - 1j * sin


def lag_us(wave: Wave, w: ComplexArray) -> FloatArray:
    """How much later the carrier arrives than over a perfect plane, for nodes from the mast."""
    return -np.unwrap(np.angle(w), axis=-1) / (2e-3 * math.pi * wave.frequency_khz)
