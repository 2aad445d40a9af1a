"""The E and F2 layers at a place and time: §§ 3.2 to 3.5 and 5.1.2, with P.1239."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..common.arrays import BoolArray, FloatArray
from ..geo.sun import Sun
from .ccir import Day, gyrofrequency_mhz
from .editions import Edition
from .geometry import E_HEIGHT_KM, Place
from .numerics import RAD, choose, clip, map_arrays, polynomial, single, wrap

FLUX_LAW = (63.7, 0.728, 0.00089)  # the 10.7 cm flux from R12: P.371
FOE_R12_CAP = 160
NIGHT_STEP = math.log(0.072 / math.cos((90 - 6.27e-13 * 40**8) * RAD))
SOFTWARE_POLAR_LAT_DEG = 72.5622
DISTANCE_FACTOR = (0.74, -0.591, -0.424, -0.090, 0.088, 0.181, 0.096)  # eq. (4)


def r12_from_version_2(sunspot_number: ArrayLike) -> FloatArray:
    """R12 on the scale of the maps, from the smoothed number as published since 2015 (P.371)."""
    return 0.6 * np.asarray(sunspot_number, dtype=float)


def r12_from_flux(flux_sfu: ArrayLike) -> FloatArray:
    """R12 from the smoothed 10.7 cm flux (P.371)."""
    c, b, a = FLUX_LAW
    excess = np.asarray(flux_sfu, dtype=float) - c
    return 2 * excess / (b + np.sqrt(b * b + 4 * a * excess))


class Epoch(NamedTuple):
    """When a prediction is for, and by which edition."""

    edition: Edition
    month: int
    hour_utc: FloatArray
    r12: FloatArray
    sun: Sun  # at the hour less the edition's lag

    @classmethod
    def at(cls, edition: Edition, month: int, hour_utc: FloatArray, r12: FloatArray) -> Epoch:
        sun = Sun.at(month, (hour_utc - edition.lag_h) % 24)
        return cls(edition, month, single(hour_utc % 24), r12, map_arrays(single, sun))

    @property
    def capped_r12(self) -> FloatArray:
        return np.minimum(self.r12, self.edition.r12_cap)


def foe_mhz(place: Place, epoch: Epoch, zenith_deg: FloatArray | None = None) -> FloatArray:
    """The E layer's critical frequency by P.1239, worked in logarithms of its fourth power."""
    if zenith_deg is None:
        zenith_deg = epoch.sun.zenith_deg(place.lon_deg, place.lat_deg)
    flux = polynomial(np.minimum(epoch.r12, FOE_R12_CAP), FLUX_LAW)
    lat, cos_lat = np.abs(place.lat_deg), place.cos_lat
    is_low = lat < 32
    level = np.log(
        (1 + 0.0094 * (flux - 66)) * choose(is_low, 23 + 116 * cos_lat, 92 + 35 * cos_lat)
    )
    noon_deg = np.minimum(np.abs(place.lat_deg - epoch.sun.declination_deg), 80)
    exponent = choose(is_low, 1.92 * cos_lat - 1.93, 0.11 - 0.49 * cos_lat)
    season = exponent * np.log(np.cos(noon_deg * RAD))

    q = choose(lat <= 12, 1.31, 1.20)
    lit_deg = np.minimum(zenith_deg, 90)
    bend = np.square(lit_deg - 50)
    bend *= bend
    bend *= bend
    bend *= lit_deg > 73
    day = np.log(np.cos(lit_deg * RAD - bend * (6.27e-13 * RAD)))
    day *= q
    # At night `day` has stopped at its value for 90°, and this is added to it.
    night = np.maximum(_decay(place, epoch), 25.2 - 0.28 * zenith_deg)
    night += q * NIGHT_STEP
    night *= zenith_deg >= 90
    least = np.log(0.004 * (1 + 0.021 * flux) ** 2)
    return np.exp(0.25 * np.maximum(level + season + day + night, least))


def _decay(place: Place, epoch: Epoch) -> FloatArray:
    """The logarithm of the layer's decay since sunset; the polar winter has none left."""
    half_day_h = epoch.sun.half_day_h(place.lat_deg)
    offset_h = epoch.hour_utc - 12 + epoch.sun.equation_of_time_h
    since_noon_h = wrap(offset_h + place.lon_deg / 15, 24)
    is_dark, never_rises = np.abs(since_noon_h - 12) + half_day_h < 12, half_day_h <= 0
    decay = 1.4 * (half_day_h - since_noon_h)
    decay *= is_dark & ~never_rises
    is_polar_winter: BoolArray | bool = False
    if epoch.edition.polar_night_by_sun:
        is_polar_winter = never_rises
    elif epoch.month in (11, 12, 1):
        is_polar_winter = place.lat_deg > SOFTWARE_POLAR_LAT_DEG
    elif epoch.month in (5, 6, 7):
        is_polar_winter = place.lat_deg < SOFTWARE_POLAR_LAT_DEG  # the software lost the sign
    np.copyto(decay, -1000, where=is_polar_winter)
    return decay


class Layer(NamedTuple):
    """The ionosphere at a control point."""

    fof2_mhz: FloatArray
    m3000: FloatArray
    foe_mhz: FloatArray
    gyro_mhz: FloatArray
    b: FloatArray  # eq. (6)
    longest_hop_km: FloatArray  # eq. (5)

    @classmethod
    def above(cls, place: Place, epoch: Epoch) -> Layer:
        fof2, m3000 = Day.above(place, epoch.month, epoch.r12, epoch.edition).at(epoch.hour_utc)
        foe = foe_mhz(place, epoch)
        inverse_x = np.minimum(foe / fof2, 0.5)
        wave = 0.0215 + 0.005 * np.sin(7.854 * inverse_x - 1.9635)
        b = m3000 - 0.124 + (m3000 * m3000 - 4) * wave
        scale_km = polynomial(inverse_x * inverse_x, (12610.0, 2140.0, -49720.0, 688900.0))
        gyro = np.broadcast_to(gyrofrequency_mhz(place), fof2.shape)
        return cls(fof2, m3000, foe, gyro, b, 4780 + scale_km * (1 / b - 0.303))

    @property
    def mirror_height_km(self) -> FloatArray:
        """Eq. (2)."""
        return np.minimum(1490 / self.m3000 - 176, 500)

    def muf_mhz(self, hop_km: FloatArray, longest_km: FloatArray) -> FloatArray:
        """The basic MUF of an F2 hop: eq. (3)."""
        share = hop_km / longest_km
        factor = polynomial(1 - 2 * np.minimum(share, 1), DISTANCE_FACTOR)
        gain = (self.b - 1) / polynomial(1 - 6000 / longest_km, DISTANCE_FACTOR)
        return self.fof2_mhz * (1 + gain * factor) + self.gyro_mhz / 2 * (1 - share)

    def virtual_height_km(self, hop_km: FloatArray, frequency_mhz: Any, epoch: Epoch) -> FloatArray:
        """The height of an F2 reflection: eqs (12) to (14)."""
        x = self.fof2_mhz / self.foe_mhz
        y = np.maximum(x, 1.8)
        h = 1490 / (self.m3000 + 0.18 / (y - 1.4) + 0.096 / 150 * (epoch.capped_r12 - 25)) - 316
        ratio = frequency_mhz / self.fof2_mhz
        y = np.minimum(y, 3.33)
        slope = 8e-5 * (h - 80) * (1 + 11 * y**-2.2) + 1.2e-3 * h * y**-3.6
        by_day = 115 + h * polynomial(y, (16.07, -16.13, 5.863, -0.7126)) + slope * hop_km
        above = _height_above_critical_km(hop_km, ratio, h, epoch.edition.skip_slope)
        by_night = choose(ratio >= 1, above, _height_below_critical_km(hop_km, ratio, h))
        return clip(choose(x > 3.33, by_night, by_day), E_HEIGHT_KM, 800)


def _height_above_critical_km(
    hop_km: FloatArray, ratio: FloatArray, h: FloatArray, skip_slope: float
) -> FloatArray:
    """Eq. (12)."""
    a1 = 140 + (h - 47) * polynomial(ratio, (0.6, -0.7506, 0.6870, -0.09707))
    curved = polynomial(ratio, (-10.91, 33.50, -32.03, 12.95, -1.862))
    b1 = 150 + (h - 17) * choose(ratio <= 1.71, curved, 1.21 + 0.2 * ratio) - a1
    g = choose(ratio <= 3.7, polynomial(ratio, (-44.73, skip_slope, -63.15, 19.50, -2.102)), 19.25)
    beyond_skip = (hop_km - (160 + (h + 43) * g)) / (h + 140)
    return a1 + b1 * np.exp(clip(beyond_skip, 0, 50) * (-math.log(2.4) * single(b1 >= 0)))


def _height_below_critical_km(hop_km: FloatArray, ratio: FloatArray, h: FloatArray) -> FloatArray:
    """Eq. (13)."""
    z = clip(ratio, 0.1, 1)
    a2 = 151 + (h - 47) * polynomial(z, (0.1936, 0.00583, 0.1906))
    b2 = 141 + (h - 24) * polynomial(z, (0.162, 0.883, 0.645)) - a2
    reach = np.minimum(hop_km * (0.115 / (z * (h + 140))), 0.65) * (b2 >= 0)
    return a2 + b2 * polynomial(reach, (1, -0.378, -8.834, 15.75, -7.535))
