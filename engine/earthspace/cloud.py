"""Attenuation by cloud: P.840-8, and P.840-9 for that edition's own maps."""

from __future__ import annotations

import numpy as np

from .values import Values


def liquid_db_per_kg_m2(frequency_ghz: Values, temperature_k: float = 273.15) -> Values:
    """K_l of P.840-8, by the double Debye model. It goes with the reduced liquid water."""
    f, excess = frequency_ghz, 300 / temperature_k - 1
    static = 77.66 + 103.3 * excess
    middle, optical = 0.0671 * static, 3.52
    principal_ghz = 20.20 - 146 * excess + 316 * excess**2
    slow, fast = f / principal_ghz, f / (39.8 * principal_ghz)
    first, second = (static - middle) / (1 + slow**2), (middle - optical) / (1 + fast**2)
    real, imaginary = first + second + optical, slow * first + fast * second
    return 0.819 * f / (imaginary * (1 + ((2 + real) / imaginary) ** 2))


def p840_9_db_per_kg_m2(frequency_ghz: Values) -> Values:
    """K_L of P.840-9. It goes with that edition's integrated liquid water, and with no other."""
    f = frequency_ghz
    correction = 0.1522 * np.exp(-((f + 23.9589) ** 2) / 3299.1)
    correction += 11.51 * np.exp(-((f - 219.2096) ** 2) / 2.7595e6) - 10.4912
    return liquid_db_per_kg_m2(f, 273.75) * correction
