"""All that the troposphere does to a slant path: P.618 §2.5, §3 and §4.1."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..common.arrays import BoolArray, FloatArray, to_power
from ..common.lazy import lazy
from ..domain import earthspace as domain
from ..domain.earthspace import Edition
from . import cloud, gas, lowangle, scintillation, xpd
from .carrier import Signal
from .climate import ZERO_CELSIUS_K, Climate, between_bands
from .lowangle import Ducting, LowAngle
from .rain import EFFECTIVE_RADIUS_KM, Rain
from .values import Values, at, given_or, only_where, sine

__all__ = ["MEDIAN_PERCENT", "Attenuation", "Signal", "SlantPath", "Zenith"]

# Below this percentage, the rain's attenuation already holds the rise in gas and cloud.
FLOOR_PERCENT = {Edition.P618_14: 5.0, Edition.P618_10: 1.0}
GRAZING_DEG = 1e-4  # lower paths are computed as this, and those below the horizon then masked
MEDIAN_PERCENT = 50.0
COSMIC_K = 2.7
MEAN_RADIATING_K = 275.0
ABSORBING_KM = 4.0  # the depth of the layer that stands for gas and cloud on a low path


class Attenuation(NamedTuple):
    total_db: FloatArray
    rain_db: FloatArray
    gas_db: FloatArray
    cloud_db: FloatArray
    scintillation_db: FloatArray


class Zenith:
    """Gas and cloud straight overhead, which paths at all elevations share."""

    def __init__(self, climate: Climate, signal: Signal) -> None:
        self.climate, self.signal = climate, signal
        self._cloud_db: dict[int, FloatArray] = {}
        self._known: dict[float, tuple[FloatArray, FloatArray]] = {}

    def gas_and_cloud_db(self, percent: Values) -> tuple[FloatArray, FloatArray]:
        """Exceeded for a percentage, or for the edition's floor if that is more."""
        p = np.maximum(percent, FLOOR_PERCENT[self.signal.edition])
        if p.min() < p.max():
            return self._computed(p)
        key = float(p.min())
        if key not in self._known:
            self._known[key] = self._computed(key)
        return self._known[key]

    def _computed(self, percent: Values) -> tuple[FloatArray, FloatArray]:
        climate = self.climate
        gas_db = gas.zenith_db(
            self.signal.frequency_ghz,
            pressure_hpa=climate.pressure_hpa,
            temperature_k=climate.temperature_k,
            vapour_g_m3=climate.vapour_g_m3(percent),
            vapour_kg_m2=climate.vapour_kg_m2(percent),
            altitude_km=climate.altitude_km,
        )
        return climate.places.cast(gas_db), between_bands(percent, self._cloud_of)

    def _cloud_of(self, band: int) -> FloatArray:
        if band not in self._cloud_db:
            climate, f, cast = self.climate, self.signal.frequency_ghz, self.climate.places.cast
            own_db: Values = math.nan
            if climate.local.p840_9_kg_m2:
                own = climate.local.p840_9_kg_m2[band].at(climate.places)
                own = only_where(np.isnan(climate.local.cloud_kg_m2), own)
                own_db = cast(own * cloud.p840_9_db_per_kg_m2(f))
            self._cloud_db[band] = given_or(
                own_db, lambda: climate.cloud_kg_m2(band) * cast(cloud.liquid_db_per_kg_m2(f))
            )
        return self._cloud_db[band]


class SlantPath:
    """Paths from a set of places. What does not depend on the percentage is computed once.

    Each result is NaN below the horizon. Below 5° the low-angle fade of §2.4 stands for the
    scintillation, and gas and cloud follow the Earth's curve: P.618 gives no total there.
    """

    def __init__(
        self,
        zenith: Zenith,
        elevation_deg: Values,
        tilt_deg: Values,
        ducting: Ducting | None = None,
    ) -> None:
        self.zenith, self.climate, self.signal = zenith, zenith.climate, zenith.signal
        places = self.climate.places
        self._cast = places.cast
        self.elevation_deg = np.broadcast_to(places.cast(elevation_deg), places.shape)
        self.tilt_deg, self.ducting = tilt_deg, ducting or Ducting()
        self.is_visible = self.elevation_deg > 0
        self.is_low = self.is_visible & (self.elevation_deg < lowangle.JOIN_DEG)
        self._safe_deg = np.fmax(self.elevation_deg, GRAZING_DEG)

    def rain_at(self, frequency_ghz: Values, tilt_deg: Values = math.nan) -> Rain:
        climate = self.climate
        return Rain(
            lat_deg=climate.places.lat_deg,
            depth_km=climate.rain_height_km - climate.altitude_km,
            r001_mm_h=climate.r001_mm_h,
            frequency_ghz=frequency_ghz,
            elevation_deg=self._safe_deg,
            tilt_deg=given_or(tilt_deg, lambda: self.tilt_deg),
        )

    @lazy
    def rain(self) -> Rain:
        return self.rain_at(self.signal.frequency_ghz)

    @lazy
    def _low(self) -> LowAngle | None:
        """The paths that are `is_low`, alone."""
        if not self.is_low.any():
            return None
        return lowangle.where(
            self.is_low, self.climate, self.signal, self.ducting, self.elevation_deg
        )

    @lazy
    def _air_mass(self) -> FloatArray:
        air_mass = only_where(self.is_visible, 1 / sine(self._safe_deg))
        if self._low:
            altitude_km = at(self.is_low, self.climate.altitude_km)
            air_mass[self.is_low] = low_air_mass(self._low.elevation_deg, altitude_km)
        return air_mass

    @lazy
    def _sigma_db(self) -> FloatArray:
        signal = self.signal
        sigma_db = scintillation.sigma_db(
            self.climate.nwet,
            signal.frequency_ghz,
            self._safe_deg,
            signal.dish_m,
            signal.efficiency,
        )
        return only_where(self.is_visible, sigma_db)

    def rain_db(self, percent: Values) -> FloatArray:
        """0 dB above 5%, as the total has it (P.618-14, equation 66)."""
        rain_db = self.rain.exceeded_db(percent)
        if np.max(percent) > domain.MOST_RAIN_PERCENT:
            rain_db = rain_db * (percent <= domain.MOST_RAIN_PERCENT)
        return only_where(self.is_visible, rain_db)

    def attenuation(self, percent: Values) -> Attenuation:
        """Exceeded for 0.001 to 50% of an average year."""
        gas_db, cloud_db = (db * self._air_mass for db in self.zenith.gas_and_cloud_db(percent))
        rain_db = self.rain_db(percent)
        scintillation_db = self._sigma_db * self._cast(scintillation.time_factor(percent))
        if self._low:
            scintillation_db[self.is_low] = self._low.gapless_db(at(self.is_low, percent))
        parts = rain_db, gas_db, cloud_db, scintillation_db
        return Attenuation(total_db(*parts), *parts)

    def is_by_step(self, percent: Values) -> BoolArray:
        """See `lowangle.is_by_step`."""
        return lowangle.is_by_step(
            self.climate, self.signal, self.ducting, self.elevation_deg, percent
        )

    @lazy
    def clear_sky(self) -> Attenuation:
        """The median loss in gases, alone."""
        gas_db = self.zenith.gas_and_cloud_db(MEDIAN_PERCENT)[0] * self._air_mass
        nothing = np.zeros_like(gas_db)
        return Attenuation(gas_db, nothing, gas_db, nothing, nothing)

    def sky_noise_k(self, loss: Attenuation) -> FloatArray:
        surface_k = self.climate.local.temperature_c + ZERO_CELSIUS_K
        absorbed_db = loss.gas_db + loss.rain_db + loss.cloud_db
        return sky_noise_k(absorbed_db, loss.rain_db > 0, self.signal.edition, surface_k)

    @lazy
    def _xpd_rain(self) -> Rain:
        f = self.signal.frequency_ghz
        return self.rain if np.min(f) >= xpd.LOWEST_GHZ else self.rain_at(np.maximum(f, 6.0))

    def xpd_db(self, percent: Values, *, with_ice: bool = True, extend: bool = False) -> FloatArray:
        """XPD not exceeded for up to 5%, from 4 GHz, in rain; above 60° only if `extend`."""
        f = self.signal.frequency_ghz
        computed_ghz = np.maximum(f, xpd.LOWEST_GHZ)
        xpd_db = xpd.rain_xpd_db(
            self._xpd_rain.exceeded_db(percent),
            frequency_ghz=computed_ghz,
            elevation_deg=self._safe_deg,
            tilt_deg=self.tilt_deg,
            percent=percent,
            edition=self.signal.edition,
        )
        if with_ice:
            xpd_db = xpd.with_ice_db(xpd_db, percent)
        is_covered = domain.XPD_FREQUENCY_GHZ.holds(f) & (percent <= domain.MOST_RAIN_PERCENT)
        highest_deg = 90 if extend else domain.HIGHEST_XPD_ELEVATION_DEG
        is_covered = is_covered & self.is_visible & (self.elevation_deg <= highest_deg)
        return only_where(is_covered, xpd_db + self._cast(20 * np.log10(computed_ghz / f)))


def low_air_mass(elevation_deg: Values, altitude_km: Values) -> FloatArray:
    """Gas and cloud below 5°, as a multiple of the zenith's.

    It is the curved path of equation 2, raised little by little to meet the cosecant law, which
    is some 6% higher at 5°.
    """

    def curved(angle_deg: Values) -> Values:
        sin = sine(lowangle.apparent_elevation_deg(angle_deg, altitude_km))
        return 2 / (np.sqrt(sin**2 + 2 * ABSORBING_KM / EFFECTIVE_RADIUS_KM) + sin)

    join_deg = lowangle.JOIN_DEG
    excess = 1 / (curved(join_deg) * sine(join_deg)) - 1
    return curved(elevation_deg) * (1 + excess * elevation_deg / join_deg)


def total_db(rain_db: Values, gas_db: Values, cloud_db: Values, scintillation_db: Values) -> Values:
    """Equation 52."""
    return gas_db + np.sqrt((rain_db + cloud_db) ** 2 + scintillation_db**2)


def sky_noise_k(
    absorbed_db: Values, is_raining: Values, edition: Edition, surface_k: Values = math.nan
) -> FloatArray:
    """Equation 55; P.618-14 adds the cosmic background, and uses a known surface temperature."""
    passed = to_power(-np.minimum(absorbed_db, 200))
    if edition == Edition.P618_10:
        return (1 - passed) * 280 - (1 - passed) * is_raining * 20
    sky_k = MEAN_RADIATING_K + passed * (COSMIC_K - MEAN_RADIATING_K)
    if not np.isnan(surface_k).all():
        warmer_k = np.nan_to_num(37.34 + 0.81 * surface_k - MEAN_RADIATING_K)
        sky_k = sky_k + (1 - passed) * np.logical_not(is_raining) * warmer_k
    return sky_k
