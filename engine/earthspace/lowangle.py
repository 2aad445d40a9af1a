"""Fading at low elevations: P.618 §2.3.2, §2.4.2 and §2.4.3, with P.834 and P.530."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..common.arrays import BoolArray, FloatArray
from ..common.cancelling import checkpoint
from ..domain import earthspace as domain
from ..domain.earthspace import Edition
from . import scintillation
from .carrier import Signal
from .climate import Climate, Local
from .nodes import Places
from .values import Values, at, cosine, given_or, only_where, power, sine

MRAD = 1000 * math.pi / 180
DEEP_DB = 25.0
JOIN_DEG = domain.LOWEST_ELEVATION_DEG  # from here up there is only scintillation
INLAND_JOIN_DEG = 4.0  # the same in edition 10, on a path wholly over land
TOTAL_PERCENT = domain.TIME_PERCENT.low, domain.TIME_PERCENT.high
STEP_DB = 1.0  # a larger change within a tenth of a degree of the join is a step
MEAN_LEVEL_PERCENT = 100 * (1 - math.exp(-1))  # 63.2%: beyond it the signal is enhanced
BISECTIONS = 24


def _refraction_divisor(elevation_deg: Values, altitude_km: Values) -> Values:
    e, h = elevation_deg, altitude_km
    at_sea_level = 1.728 + 0.5411 * e + 0.03723 * e**2
    return at_sea_level + h * (0.1815 + 0.06272 * e + 0.0138 * e**2 + h * (0.01727 + 0.008288 * e))


def apparent_elevation_deg(elevation_deg: Values, altitude_km: Values) -> Values:
    """P.834; NaN below the horizon."""
    elevation_deg = only_where(elevation_deg > 0, elevation_deg)
    return np.minimum(elevation_deg + 1 / _refraction_divisor(elevation_deg, altitude_km), 90)


def beam_spreading_db(elevation_deg: Values, altitude_km: Values) -> Values:
    """The loss of P.834, to which P.618-14 refers; NaN from 10° or 5 km up."""
    is_covered = (elevation_deg > 0) & (elevation_deg < 10) & (altitude_km < 5)
    e, h = only_where(is_covered, elevation_deg), altitude_km
    slope = 0.5411 + 0.07446 * e + h * (0.06272 + 0.0276 * e) + 0.008288 * h**2
    return -10 * np.log10(1 - slope / _refraction_divisor(e, h) ** 2)


def path_constant(altitude_km: Values, water_fraction: Values) -> Values:
    """C₀ of Table 3."""
    return np.where((altitude_km > 0.7) & (water_fraction == 0), 70, 76 + 6 * water_fraction)


@dataclass(frozen=True)
class Ducting:
    """How prone the lowest air is to multipath."""

    # Of time with a gradient below −100 N-units/km in the lowest 100 m. NaN is not known.
    pl_percent: Values = math.nan
    water_fraction: Values = 0.0  # of the path, over water or coast
    is_worst_month: bool = False


class LowAngle:
    """The distribution of clear-air fading on paths at any elevation above 0°."""

    def __init__(
        self,
        climate: Climate,
        signal: Signal,
        ducting: Ducting,
        elevation_deg: Values,
    ) -> None:
        self._climate, self._signal, self._ducting = climate, signal, ducting
        self.given_deg = elevation_deg
        self.elevation_deg = only_where(elevation_deg > 0, elevation_deg)
        self.apparent_deg = apparent_elevation_deg(elevation_deg, climate.altitude_km)
        self._log_angle = np.log10(1 + MRAD * self.apparent_deg)
        self._lat_deg = lat = np.abs(climate.places.lat_deg)

        c0 = path_constant(climate.altitude_km, ducting.water_fraction)
        # Equations 34 to 43: the deep fade at 1% and 0 mrad, and its fall with the angle.
        pl_percent = np.nan_to_num(ducting.pl_percent, nan=domain.ASSUMED_PL_PERCENT)
        level_db = 15 * np.log10(pl_percent) + c0 + np.clip(lat - 53, 0, 7)
        if not ducting.is_worst_month:
            swing = np.where(lat <= 45, 1, -1) * np.abs(cosine(2 * lat)) ** 0.7
            level_db = level_db + 1.8 + 5.6 * np.log10(1.1 + swing)
        self._level_db = level_db + 9 * np.log10(signal.frequency_ghz)
        self._slope_db = 55.0 if ducting.is_worst_month else 59.5

    @property
    def path_km(self) -> FloatArray:
        """The stretch over which the fading arises, and water counts: equation 38."""
        return np.minimum(14_000 * 10 ** (-1.3 * self._log_angle), 300)

    @property
    def beam_spreading_db(self) -> FloatArray:
        """Equations 24 to 26 in edition 10; P.834 in edition 14."""
        if self._signal.edition == Edition.P618_14:
            return beam_spreading_db(self.elevation_deg, self._climate.altitude_km)
        return self._by_latitude(13 - 6.4 * self._log_angle)

    def deep_db(self, percent: Values) -> FloatArray:
        """Equation 40. It holds for fades of 25 dB or more."""
        return self._level_db - self._slope_db * self._log_angle - 10 * np.log10(percent)

    def fade_db(self, percent: Values) -> FloatArray:
        """The fade exceeded for a percentage; negative for an enhancement (edition 10)."""
        domain.LOW_ANGLE_PERCENT.check(percent)
        plain_db = self._scintillation_db(np.maximum(self.elevation_deg, INLAND_JOIN_DEG), percent)
        if self._signal.edition == Edition.P618_14:
            low_db = self._by_elevation_db(percent)
        else:
            low_db = self._by_depth_db(percent)
            coastal_db = only_where(self._ducting.water_fraction > 0, low_db)
            low_db = np.where(
                self.elevation_deg >= INLAND_JOIN_DEG, np.fmax(plain_db, coastal_db), low_db
            )
        return np.where(self.elevation_deg >= JOIN_DEG, plain_db, low_db)

    def gapless_db(self, percent: Values) -> FloatArray:
        """`fade_db` up to 50%, for a total. Where the edition's curve of shallow fades cannot be
        drawn, edition 14's serves, or else the law of the deep fades.
        """
        percent = np.clip(np.asarray(percent, dtype=float), *TOTAL_PERCENT)  # a map's is rounded
        return given_or(
            given_or(self.fade_db(percent), lambda: self._by_elevation_db(percent)),
            lambda: np.maximum(self.deep_db(percent), 0),
        )

    def _scintillation_db(self, elevation_deg: Values, percent: Values) -> FloatArray:
        signal = self._signal
        sigma_db = scintillation.sigma_db(
            self._climate.nwet,
            signal.frequency_ghz,
            elevation_deg,
            signal.dish_m,
            signal.efficiency,
        )
        return sigma_db * only_where(percent <= 50, scintillation.time_factor(percent))

    def _by_elevation_db(self, percent: Values) -> FloatArray:
        """P.618-14, equations 57 to 64: a curve from the 25 dB fade to the scintillation at 5°."""
        t = MRAD * self.apparent_deg
        t1 = 10 ** ((self._level_db - 10 * np.log10(percent) - DEEP_DB) / self._slope_db) - 1
        t2 = MRAD * apparent_elevation_deg(JOIN_DEG, self._climate.altitude_km)
        is_deep = (t < t1) | (t1 >= t2)
        span, s = only_where(t2 > t1, t2 - t1), only_where(~is_deep & (t <= t2), t - t1)
        joined_db = self._scintillation_db(JOIN_DEG, percent)
        a = -self._slope_db * math.log10(math.e) / (1 + t1) / DEEP_DB
        b = (np.log(only_where(joined_db > 0, joined_db) / DEEP_DB) - a * span) / span**2
        c = (self._scintillation_slope() - a - 2 * b * span) / span**2
        exponent = np.minimum(a * s + b * s**2 + c * s**2 * (t - t2), 50)
        fade_db = np.where(is_deep, self.deep_db(percent), DEEP_DB * np.exp(exponent))
        return only_where(percent <= 50, fade_db)

    def _scintillation_slope(self) -> Values:
        """The relative change of the scintillation for each mrad, at 5°."""
        signal, sin, cos = self._signal, sine(JOIN_DEG), cosine(JOIN_DEG)
        x = scintillation.aperture_ratio(
            signal.frequency_ghz, sin, signal.dish_m, signal.efficiency
        )
        x = only_where(x < scintillation.SMOOTHED_OUT, x)
        z, square = 11 / 6 * np.arctan(1 / x), x**2 + 1
        root, bulk = x ** (1 / 6), square ** (11 / 12)
        by_x = 1770 * square + 2123 * root * bulk * (np.cos(z) - x * np.sin(z))
        by_x /= 12 * root * square * (354 * x ** (5 / 6) - 193 * bulk * np.sin(z))
        x_by_angle = x * cos / math.sqrt(sin**2 + scintillation.CURVATURE)
        return (by_x * x_by_angle - 1.2 * cos / sin) / 1000

    def _by_latitude(self, polar_db: FloatArray) -> FloatArray:
        """Equation 24; in the worst month it gives way to `polar_db` between 53° and 60°."""
        temperate_db = np.maximum(2.27 - 1.16 * self._log_angle, 0)
        share = np.clip((self._lat_deg - 53) / 7, 0, 1) * self._ducting.is_worst_month
        return temperate_db + share * (np.maximum(polar_db, 0) - temperate_db)

    def _by_depth_db(self, percent: Values) -> FloatArray:
        """Equations 44 to 51: a curve from the mean level to the deep fades, and enhancement."""
        mean_db = self._by_latitude(9.4 - 4.5 * self._log_angle)
        s0 = -1.6 - 3.2 * np.log10(self._signal.frequency_ghz) + 4.2 * self._log_angle

        def shape(depth_db: Values) -> tuple[Values, Values]:
            ratio = power(10, -depth_db / 20)
            return (1 + 0.3 * ratio) * power(10, -0.016 * depth_db), s0 * (ratio + depth_db / 800)

        def joint(depth_db: Values) -> tuple[Values, Values]:
            """The percentage at which the deep fades begin, and the shape factor q_t."""
            start = 10 ** ((self.deep_db(1.0) - depth_db - mean_db) / 10)
            q = -20 / depth_db * np.log10(-np.log1p(-only_where(start < 100, start) / 100))
            scale, offset = shape(depth_db)
            return start, (q - 2) / scale - offset

        deepest_db = np.where(joint(DEEP_DB)[1] < 0, 35.0, DEEP_DB)
        start_percent, q_t = joint(deepest_db)

        def exceeded_percent(depth_db: Values) -> Values:
            scale, offset = shape(depth_db)
            return 100 * _rayleigh((2 + scale * (q_t + offset)) * depth_db)

        shallow_db = mean_db + _solved(exceeded_percent, percent, deepest_db)
        fade_db = np.where(percent <= start_percent, self.deep_db(percent), shallow_db)
        if np.max(percent) > MEAN_LEVEL_PERCENT:
            raised_db = mean_db - enhancement_db(100 - percent, self.deep_db(0.01))
            fade_db = np.where(percent > MEAN_LEVEL_PERCENT, raised_db, fade_db)
        # Where the curve cannot be drawn, the deep fades still stand.
        deep_db = self.deep_db(percent)
        deep_db = only_where((deep_db >= DEEP_DB) & (percent <= 50), deep_db)
        return np.where(q_t > -1.5, fade_db, deep_db)


def where(
    is_chosen: BoolArray, climate: Climate, signal: Signal, ducting: Ducting, elevation_deg: Values
) -> LowAngle:
    """The fading on some of the paths, in a row and in double precision."""

    def some(values: Values) -> Values:
        return np.asarray(at(is_chosen, values), dtype=float)

    places = Places(some(climate.places.lon_deg), some(climate.places.lat_deg))
    local = Local(altitude_m=1000 * some(climate.altitude_km), nwet=some(climate.nwet))
    frequency_ghz, dish_m, efficiency = map(
        some, (signal.frequency_ghz, signal.dish_m, signal.efficiency)
    )
    return LowAngle(
        Climate(places, local),
        Signal(frequency_ghz, dish_m, efficiency, edition=signal.edition),
        Ducting(some(ducting.pl_percent), some(ducting.water_fraction), ducting.is_worst_month),
        some(elevation_deg),
    )


def is_by_step(
    climate: Climate, signal: Signal, ducting: Ducting, elevation_deg: FloatArray, percent: Values
) -> BoolArray:
    """The paths within 1° of an elevation at which P.618 changes method, and the fade jumps.

    Edition 10 does not join its methods. Edition 14's curve starts from a fade of 25 dB, so it
    has no room where the deep fades reach up to 5°.
    """
    is_inland = (signal.edition == Edition.P618_10) & (ducting.water_fraction == 0)
    join_deg = np.where(is_inland, INLAND_JOIN_DEG, JOIN_DEG)
    is_near = np.abs(elevation_deg - join_deg) < 1
    if is_near.any():
        below_db, above_db = (
            where(is_near, climate, signal, ducting, deg).fade_db(at(is_near, percent))
            for deg in (join_deg - 0.1, join_deg)
        )
        is_near[is_near.copy()] = np.abs(below_db - above_db) > STEP_DB
    return is_near


def enhancement_db(percent: Values, fade_001_db: Values) -> FloatArray:
    """The enhancement exceeded for up to 36.8% of the time: P.530 §2.3.3."""
    large_db = -1.7 + 0.2 * fade_001_db - 3.5 * np.log10(percent)
    at_10_db = 10 ** ((-11.7 + 0.2 * fade_001_db) / 3.5)
    q_s = -4.1 * np.log10(-np.log1p(-only_where(at_10_db < 58.21, at_10_db) / 58.21)) - 20.3

    def exceeded_percent(rise_db: Values) -> Values:
        ratio = 10 ** (-rise_db / 20)
        q = 8 + (1 + 0.3 * ratio) * ratio**0.7 * (q_s + 12 * (ratio + rise_db / 800))
        return 58.21 * _rayleigh(q * rise_db)

    small_db = _solved(exceeded_percent, percent, 10.0)
    return only_where(np.isfinite(q_s), np.where(large_db > 10, large_db, small_db))


def _rayleigh(level_db: Values) -> Values:
    return -np.expm1(-power(10, np.minimum(-level_db / 20, 10)))


def _solved(falling: Callable[[Values], Values], target: Values, highest: Values) -> FloatArray:
    """Where, between 0 and `highest`, a falling function reaches `target`."""
    low: Values = 0.0
    for step in range(1, BISECTIONS + 1):
        checkpoint()
        middle = low + highest / 2**step
        low = np.where(falling(middle) > target, middle, low)
    return low
