"""Attenuation by oxygen and water vapour: P.676-12, Annexes 1 and 2."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cache, lru_cache, partial, wraps

import numpy as np

from ..common.arrays import FloatArray
from ..common.cancelling import checkpoint
from .fit import Fit
from .nodes import FOLDER
from .values import Values, like, power

FIT_TOLERANCE_DB = 1.5e-4  # at the zenith; 0.002 dB at 5°
LEAST_CONTENT_KG_M2 = 1e-3
CHUNK = 1024

# Annex 2, Table 3: the strength and frequency of the lines that raise the oxygen's height.
HEIGHT_LINES = (
    (0.1597, 118.750334),
    (0.1066, 368.498246),
    (0.1325, 424.763020),
    (0.1242, 487.249273),
    (0.0938, 715.392902),
    (0.1448, 773.839490),
    (0.1374, 834.145546),
)


@cache
def _lines(gas: str) -> FloatArray:
    return np.loadtxt(FOLDER / f"p676_{gas}.csv", delimiter=",", skiprows=1).T


def _over_lines(function: Callable[..., FloatArray]) -> Callable[..., FloatArray]:
    """Hand a function its arguments as short columns, to broadcast against a row of lines."""

    @wraps(function)
    def in_chunks(*arguments: Values) -> FloatArray:
        arrays = np.broadcast_arrays(*arguments)
        columns = np.array(arrays, dtype=float).reshape(len(arrays), -1, 1)
        result = np.empty(columns.shape[1:])
        for start in range(0, len(result), CHUNK):
            checkpoint()
            result[start : start + CHUNK] = function(*columns[:, start : start + CHUNK])
        return result.reshape(arrays[0].shape)

    return in_chunks


def _line_sum(f: Values, line_ghz: Values, strength: Values, width: Values, skew: Values) -> Values:
    below, above = line_ghz - f, line_ghz + f
    shape = (width - skew * below) / (below**2 + width**2)
    shape += (width - skew * above) / (above**2 + width**2)
    return (strength * shape * f / line_ghz).sum(axis=-1, keepdims=True)


@_over_lines
def oxygen_db_km(f: Values, dry_hpa: Values, temperature_k: Values, vapour_g_m3: Values) -> Values:
    """Specific attenuation of dry air at `f` GHz: Annex 1."""
    line_ghz, a1, a2, a3, _, a5, a6 = _lines("oxygen")  # a4 is 0 for every line
    theta, vapour_hpa = 300 / temperature_k, vapour_g_m3 * temperature_k / 216.7
    strength = a1 * (1e-7 * dry_hpa * theta**3) * np.exp(a2 * (1 - theta))
    width = a3 * (1e-4 * (dry_hpa * theta**0.8 + 1.1 * vapour_hpa * theta))
    broadening = 1e-4 * (dry_hpa + vapour_hpa) * theta**0.8
    skew = (a5 + a6 * theta) * broadening
    lines = _line_sum(f, line_ghz, strength, np.sqrt(width**2 + 2.25e-6), skew)
    debye = 6.14e-5 / (5.6 * broadening * (1 + (f / (5.6 * broadening)) ** 2))
    nitrogen = 1.4e-12 * dry_hpa * theta**1.5 / (1 + 1.9e-5 * f**1.5)
    return 0.1820 * f * (lines + f * dry_hpa * theta**2 * (debye + nitrogen))


@_over_lines
def vapour_db_km(f: Values, dry_hpa: Values, temperature_k: Values, vapour_g_m3: Values) -> Values:
    """Specific attenuation of water vapour at `f` GHz: Annex 1."""
    line_ghz, b1, b2, b3, b4, b5, b6 = _lines("water_vapour")
    theta, vapour_hpa = 300 / temperature_k, vapour_g_m3 * temperature_k / 216.7
    strength = b1 * (0.1 * vapour_hpa * theta**3.5) * np.exp(b2 * (1 - theta))
    width = b3 * 1e-4 * (dry_hpa * power(theta, b4) + b5 * vapour_hpa * power(theta, b6))
    width = 0.535 * width + np.sqrt(0.217 * width**2 + 2.1316e-12 * line_ghz**2 / theta)
    return 0.1820 * f * _line_sum(f, line_ghz, strength, width, 0)


def zenith_db(
    frequency_ghz: Values,
    *,
    pressure_hpa: Values,
    temperature_k: Values,
    vapour_g_m3: Values,
    vapour_kg_m2: Values,
    altitude_km: Values,
) -> FloatArray:
    """Annex 2. As in the ITU's examples, the surface pressure stands for that of dry air.

    A map (single precision, one frequency) uses polynomials fitted to the sums over the lines.
    """
    f, log_content = frequency_ghz, np.log(np.maximum(vapour_kg_m2, LEAST_CONTENT_KG_M2))
    oxygen: Callable[..., FloatArray] = partial(_oxygen_zenith_db, f)
    vapour: Callable[..., FloatArray] = partial(_vapour_zenith_db, f)
    if np.ndim(f) == 0 and np.ndim(log_content) and log_content.dtype == np.float32:
        oxygen, vapour = _fits(float(f))
    oxygen_db = oxygen(np.log(pressure_hpa), temperature_k, vapour_g_m3)
    vapour_db = vapour(log_content)
    if np.max(f) >= 20:
        a = -0.1113 + sum(
            peak * np.exp(-(((f - centre) / width) ** 2))
            for peak, centre, width in (
                (0.2048, 22.43, 3.097),
                (0.2326, 183.5, 4.096),
                (0.2073, 325, 3.651),
            )
        )
        b = np.where(f >= 20, 8.741e4 * np.exp(-0.587 * f) + 312.2 * f**-2.38 + 0.723, 0)
        height = power(np.clip(altitude_km, 1e-12, 4), like(b, altitude_km))
        vapour_db = vapour_db * (1 + like(a * (f >= 20), height) * height)
    return oxygen_db + vapour_db


def _oxygen_zenith_db(
    f: Values, log_pressure: Values, temperature_k: Values, vapour_g_m3: Values
) -> FloatArray:
    pressure_hpa = np.exp(np.asarray(log_pressure, dtype=float))
    r = (pressure_hpa + vapour_g_m3 * temperature_k / 216.7) / 1013.25
    t1 = np.exp(-(((f - 59.7) / (2.87 + 12.4 * np.exp(-7.9 * r))) ** 2))
    t1 *= 5.1040 / (1 + 0.066 * r**-2.3)
    spread = 0.025 * np.exp(2.2 * r)
    t2 = np.exp(2.12 * r) * sum(c / ((f - line) ** 2 + spread) for c, line in HEIGHT_LINES)
    t3 = (15.02 * f**2 - 1353 * f + 53330) / (f**3 - 151.3 * f**2 + 9629 * f - 6803)
    t3 = t3 * 0.0114 * f / (1 + 0.14 * r**-2.6)
    scale_km = 6.1 * (0.7832 + 0.00709 * (temperature_k - 273.15)) / (1 + 0.17 * r**-1.1)
    height_km = np.minimum(scale_km * (1 + t1 + t2 + t3), 10.7 * r**0.3)
    return oxygen_db_km(f, pressure_hpa, temperature_k, vapour_g_m3) * height_km


def _vapour_zenith_db(f: Values, log_content: Values) -> FloatArray:
    content_kg_m2 = np.exp(np.asarray(log_content, dtype=float))
    density = content_kg_m2 / 2.38
    reference = 845, 14 * np.log(0.22 * density) + 3 + 273.15, density
    return 0.0176 * content_kg_m2 * vapour_db_km(f, *reference) / vapour_db_km(20.6, *reference)


@lru_cache(maxsize=256)
def _fits(frequency_ghz: float) -> tuple[Fit, Fit]:
    """The boxes hold all that the ITU's maps give."""
    oxygen = Fit(
        partial(_oxygen_zenith_db, frequency_ghz),
        [(math.log(400), math.log(1080)), (215, 310), (0, 40)],
        samples=(14, 11, 5),
        costs=(1, 1, 2),
        tolerance=FIT_TOLERANCE_DB,
    )
    vapour = Fit(
        partial(_vapour_zenith_db, frequency_ghz),
        [(math.log(0.1), math.log(100))],
        samples=(40,),
        costs=(1,),
        tolerance=FIT_TOLERANCE_DB,
    )
    return oxygen, vapour
