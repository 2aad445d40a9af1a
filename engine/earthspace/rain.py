"""Rain attenuation: P.618 §2.2.1, with the specific attenuation of P.838-3."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..common.arrays import FloatArray
from . import normal
from .values import Values, cosine, like, sine

EFFECTIVE_RADIUS_KM = 8500
FIT_PERCENTAGES = (0.01, 0.02, 0.03, 0.05, 0.1, 0.2, 0.3, 0.5, 1, 2, 3, 5, 10)

# P.838-3, Tables 1 to 4: a, b and c of each Gaussian, then the slope and the constant.
LOG_K_H = (
    (-5.33980, -0.35351, -0.23789, -0.94158),
    (-0.10008, 1.26970, 0.86036, 0.64552),
    (1.13098, 0.45400, 0.15354, 0.16817),
    (-0.18961, 0.71147),
)
LOG_K_V = (
    (-3.80595, -3.44965, -0.39902, 0.50167),
    (0.56934, -0.22911, 0.73042, 1.07319),
    (0.81061, 0.51059, 0.11899, 0.27195),
    (-0.16398, 0.63297),
)
ALPHA_H = (
    (-0.14318, 0.29591, 0.32177, -5.37610, 16.1721),
    (1.82442, 0.77564, 0.63773, -0.96230, -3.29980),
    (-0.55187, 0.19822, 0.13164, 1.47828, 3.43990),
    (0.67849, -1.95537),
)
ALPHA_V = (
    (-0.07771, 0.56727, -0.20238, -48.2991, 48.5833),
    (2.33840, 0.95545, 1.14520, 0.791669, 0.791459),
    (-0.76284, 0.54039, 0.26809, 0.116226, 0.116479),
    (-0.053739, 0.83433),
)


def power_law(
    frequency_ghz: Values, elevation_deg: Values, tilt_deg: Values
) -> tuple[FloatArray, FloatArray]:
    """k and α of the specific attenuation k R^α in dB/km: P.838-3, equations 2 to 5."""
    log_f = np.log10(np.asarray(frequency_ghz, dtype=float))
    log_k_h, log_k_v, alpha_h, alpha_v = (
        sum(a * np.exp(-(((log_f - b) / c) ** 2)) for a, b, c in zip(*gaussians))
        + slope * log_f
        + constant
        for *gaussians, (slope, constant) in (LOG_K_H, LOG_K_V, ALPHA_H, ALPHA_V)
    )
    k_h, k_v = 10**log_k_h, 10**log_k_v
    lean = like(cosine(2 * tilt_deg), elevation_deg)
    if lean.any():  # circular polarisation does not depend on the elevation
        lean = lean * cosine(elevation_deg) ** 2

    def mixed(horizontal: Values, vertical: Values) -> FloatArray:
        mean, half_gap = (horizontal + vertical) / 2, (horizontal - vertical) / 2
        return like(mean, elevation_deg) + like(half_gap, elevation_deg) * lean

    k = mixed(k_h, k_v)
    return like(k, elevation_deg), like(mixed(k_h * alpha_h, k_v * alpha_v) / k, elevation_deg)


class LogNormal(NamedTuple):
    """The distribution of ln A while it rains. NaN where it rains too seldom for a fit."""

    mean: FloatArray
    sigma: FloatArray

    def deviate(self, attenuation_db: Values) -> FloatArray:
        return (np.log(attenuation_db) - self.mean) / self.sigma

    def exceeded_db(self, percent: Values) -> FloatArray:
        return np.exp(self.mean + self.sigma * normal.inverse_tail(percent / 100))


class Rain:
    """The rain on paths with an elevation above 0°: equations 1 to 8."""

    def __init__(
        self,
        *,
        lat_deg: Values,
        depth_km: Values,
        r001_mm_h: Values,
        frequency_ghz: Values,
        elevation_deg: Values,
        tilt_deg: Values,
    ) -> None:
        """`depth_km` is the rain height less the station's. Where it is not wet, all is 0 dB."""
        self.is_wet = (depth_km > 0) & (r001_mm_h > 0)
        depth_km, rate = np.maximum(depth_km, 1e-9), np.maximum(r001_mm_h, 1e-9)
        f, sin = like(frequency_ghz, elevation_deg), sine(elevation_deg)
        slant_km = straight_km = depth_km / sin
        if np.min(elevation_deg) < 5:
            curved_km = 2 * depth_km / (np.sqrt(sin**2 + 2 * depth_km / EFFECTIVE_RADIUS_KM) + sin)
            slant_km = np.where(elevation_deg < 5, curved_km, straight_km)
        self.ground_km = ground_km = slant_km * cosine(elevation_deg)

        k, alpha = power_law(frequency_ghz, elevation_deg, tilt_deg)
        gamma_db_km = k * np.exp(alpha * np.log(rate))
        reduction = (
            0.62 + 0.78 * np.sqrt(ground_km * gamma_db_km / f) + 0.38 * _decay(2 * ground_km)
        )
        # Step 7 chooses by the angle ζ, which comes to taking the shorter length.
        uniform_db = gamma_db_km * np.minimum(slant_km / reduction, straight_km)
        chi = like(np.maximum(36 - np.abs(lat_deg), 0), elevation_deg)
        vertical = (1 - _decay(elevation_deg / (1 + chi))) * np.sqrt(uniform_db) * (31 / f**2)
        self._log_a001 = np.log(uniform_db / (1 + np.sqrt(sin) * (vertical - 0.45)))

        self._beta_sin: Values = 0.0
        if chi.any():
            is_low = (elevation_deg < 25) & (chi > 0)
            self._beta_sin = (0.005 * chi + is_low * (1.8 - 4.25 * sin)) * sin

    def exceeded_db(self, percent: Values) -> FloatArray:
        """Equation 8. It is meant for 0.001 to 5%."""
        p = like(percent, self._log_a001)
        log_ratio = np.log(p / 0.01)
        log_db = self._log_a001 * (1 + 0.045 * log_ratio) - (0.655 + 0.033 * np.log(p)) * log_ratio
        log_db = log_db + self._beta_sin * (np.maximum(1 - p, 0) * log_ratio)
        return np.exp(log_db) * self.is_wet

    def fade_percent(self, rain_percent: Values) -> FloatArray:
        """The chance of any rain fade on the path: P.618-14, equations 9 to 14."""
        can_rain = self.is_wet & (rain_percent > 0)
        p = np.where(can_rain, rain_percent / 100, 0.5)
        correlation = 0.59 * np.exp(-self.ground_km / 31) + 0.41 * np.exp(-self.ground_km / 800)
        threshold = normal.inverse_tail(p)
        both = normal.joint_tail(threshold, threshold, correlation)
        return can_rain * 100 * (1 - (1 - p) * (np.maximum(both - p**2, 0) / (p * (1 - p))) ** p)

    def log_normal(self, rain_percent: Values, below_percent: float = 100) -> LogNormal:
        """The least-squares fit of P.1057, on the listed percentages below that of rain."""
        _, rain_percent = np.broadcast_arrays(self._log_a001, rain_percent)
        p = np.reshape(FIT_PERCENTAGES, (-1,) + (1,) * rain_percent.ndim)
        is_used = (p < np.minimum(rain_percent, below_percent)) & self.is_wet
        z = np.nan_to_num(normal.inverse_tail(p / np.maximum(rain_percent, 1e-9))) * is_used
        y = np.log(np.where(is_used, self.exceeded_db(p), 1))
        n = np.where(is_used.sum(axis=0) >= 2, is_used.sum(axis=0), math.nan)
        sum_z, sum_y = z.sum(axis=0), y.sum(axis=0)
        sigma = (n * (z * y).sum(axis=0) - sum_z * sum_y) / (n * (z * z).sum(axis=0) - sum_z**2)
        sigma = np.where(sigma > 0, sigma, math.nan)
        return LogNormal((sum_y - sigma * sum_z) / n, sigma)


def _decay(x: Values) -> Values:
    """e⁻ˣ, kept clear of the denormal numbers that make single precision slow."""
    return np.exp(-np.minimum(x, 60))
