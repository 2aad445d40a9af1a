"""Atmospheric noise, from the CCIR's world maps in six four-hour blocks of local time."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .. import RESOURCES, domain
from ..common.arrays import FloatArray, matmul_here, to_db, to_power
from ..domain.noise import FREQUENCY_MHZ
from .figure import NoiseFigure

BLOCKS = 6
CHUNK = 2048  # points at a time, to stay in the cache


class _Coefficients(NamedTuple):
    harmonics: FloatArray  # block, 15 longitude terms and a constant, 29 latitude terms
    linear: FloatArray  # block, constant and slope in latitude
    frequency_law: FloatArray  # block (north, then south), polynomial p or q, power downwards
    variability: FloatArray  # upper or lower decile, block (north, then south), power downwards


def quarter_of(month: int) -> int:
    """The maps change by quarter; the first is December to February."""
    return month % 12 // 3


@lru_cache(maxsize=12)
def _coefficients(month: int) -> _Coefficients:
    domain.MONTH.check(month)
    quarter = quarter_of(month)
    with np.load(RESOURCES / "noise" / "p372.npz") as data:
        return _Coefficients(*(data[name][quarter].astype(float) for name in _Coefficients._fields))


def levels_1mhz_db(lon_deg: ArrayLike, lat_deg: ArrayLike, month: int) -> FloatArray:
    """The map at 1 MHz for each of the six blocks, stacked in front.

    This is the costly part, and serves every hour and frequency: pass it to `atmospheric`.
    """
    coefficients = _coefficients(month)
    lon, lat = np.broadcast_arrays(np.asarray(lon_deg, float), np.asarray(lat_deg, float))
    xi, eta = np.radians(lon.ravel() % 360 / 2), np.radians(lat.ravel() + 90)
    levels = coefficients.linear[:, :1] + coefficients.linear[:, 1:] * eta
    harmonics = coefficients.harmonics.reshape(-1, 29)
    for start in range(0, eta.size, CHUNK):
        part = slice(start, start + CHUNK)
        terms = matmul_here(harmonics, _sines(eta[part], 29)).reshape(BLOCKS, 16, -1)
        levels[:, part] += terms[:, 15] + (terms[:, :15] * _sines(xi[part], 15)).sum(axis=1)
    return levels.reshape(BLOCKS, *lon.shape)


def _sines(angle: FloatArray, count: int) -> FloatArray:
    """sin(k · angle) for k = 1 … count, by Chebyshev's recurrence."""
    sines = np.zeros((count + 1, angle.size))
    sines[1], twice_cosine = np.sin(angle), 2 * np.cos(angle)
    for k in range(2, count + 1):
        sines[k] = twice_cosine * sines[k - 1] - sines[k - 2]
    return sines[1:]


def atmospheric(
    lon_deg: ArrayLike,
    lat_deg: ArrayLike,
    month: int,
    hour_utc: ArrayLike,
    frequency_mhz: ArrayLike,
    *,
    corrected: bool = True,
    levels_db: FloatArray | None = None,
) -> NoiseFigure:
    """Atmospheric noise at finite positions, with longitude from −180° to 180°.

    The hour and frequency broadcast against the positions. `corrected` puts each block's value
    at its middle, in true local time; the ITU's software puts it at the start, in whole zones.
    """
    FREQUENCY_MHZ.check(frequency_mhz)
    lon, lat = np.broadcast_arrays(lon_deg, lat_deg)
    if levels_db is None:
        levels_db = levels_1mhz_db(lon, lat, month)
    offset_h = lon / 15 - 2 if corrected else np.trunc(lon / 15)
    position = (np.asarray(hour_utc) + offset_h) / 4
    block = np.floor(position)
    weight = (position - block).astype(levels_db.dtype)
    first = block.astype(np.intp) % BLOCKS

    distinct, which = np.unique(frequency_mhz, return_inverse=True)
    laws = _laws(month, distinct).astype(levels_db.dtype).reshape(4, -1)
    law_row = which.reshape(np.shape(frequency_mhz)) * (2 * BLOCKS) + BLOCKS * (lat < 0)
    place = np.arange(lon.size).reshape(lon.shape)

    def powers(block: FloatArray) -> list[FloatArray]:
        slope, intercept, upper, lower = laws.take(law_row + block, axis=1)
        return [
            to_power(levels_db.take(block * lon.size + place) * slope + intercept),
            upper,
            lower,
        ]

    pairs = zip(powers(first), powers((first + 1) % BLOCKS))
    return NoiseFigure(*(to_db((1 - weight) * this + weight * then) for this, then in pairs))


def _laws(month: int, frequency_mhz: FloatArray) -> FloatArray:
    """By frequency and block: F = slope · F(1 MHz) + intercept, and the deciles as power ratios."""
    coefficients = _coefficients(month)
    log_f = np.log10(frequency_mhz)[:, None]

    def evaluate(polynomials: FloatArray, x: FloatArray | float) -> list[FloatArray]:
        return [np.polyval(rows.T, x) for rows in polynomials]

    law = coefficients.frequency_law.swapaxes(0, 1)
    p, q = evaluate(law, 2 * 2**log_f - 2.75)
    p_1mhz, q_1mhz = evaluate(law, -0.75)
    upper, lower = evaluate(coefficients.variability, np.minimum(log_f, np.log10(20)))
    return np.stack([(2 - p_1mhz) * p, q - q_1mhz * p, to_power(upper), to_power(lower)])
