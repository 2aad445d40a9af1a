"""The climate at a set of places: the user's own values, and the ITU's maps for the rest."""

from __future__ import annotations

import bisect
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Protocol

import numpy as np

from ..common.arrays import FloatArray
from ..common.lazy import lazy
from .nodes import Places, node_map
from .values import Values, given_or, like, power

PERCENTAGES = (1, 2, 3, 5, 10, 20, 30, 50)  # of the bands of the vapour and cloud maps
ZERO_CELSIUS_K = 273.15
VAPOUR_DEPTHS_KM = (0.5, 6.0)  # content over density, where the maps hold next to none of either
RAIN_ABOVE_ISOTHERM_KM = 0.36  # P.839-4


class Surface(Protocol):
    """A map of the user's."""

    def at(self, places: Places) -> FloatArray:
        """NaN where it has no value."""


@dataclass(frozen=True)
class Local:
    """What the user knows better than the ITU's maps. NaN is not known; a value beats a map."""

    altitude_m: Values = math.nan
    r001_mm_h: Values = math.nan
    rain_height_km: Values = math.nan
    rain_probability_percent: Values = math.nan
    temperature_c: Values = math.nan
    humidity_percent: Values = math.nan
    pressure_hpa: Values = math.nan
    nwet: Values = math.nan
    vapour_g_m3: Values = math.nan
    vapour_kg_m2: Values = math.nan
    cloud_kg_m2: Values = math.nan  # reduced to 0 °C, as P.840-8 has it
    terrain_m: Surface | None = None
    rain_rate_mm_h: Surface | None = None
    p840_9_kg_m2: Sequence[Surface] = ()  # one for each of PERCENTAGES


class Climate:
    """Each quantity is looked up when it is first asked for."""

    def __init__(self, places: Places, local: Local | None = None) -> None:
        self.places, self.local = places, local or Local()
        self._vapour: dict[int, tuple[FloatArray, FloatArray]] = {}

    def _known_or(self, known: Values, otherwise: Callable[[], Values]) -> FloatArray:
        return self.places.cast(given_or(known, otherwise))

    def _mapped(self, name: str, own: Surface | None = None, is_cubic: bool = False) -> FloatArray:
        known = own.at(self.places) if own else math.nan
        return self._known_or(known, lambda: node_map(name).at(self.places, is_cubic=is_cubic))

    @lazy
    def altitude_km(self) -> FloatArray:
        """A map's negative heights, which may be the sea bed, count as sea level."""

        def terrain_m() -> FloatArray:
            return np.maximum(self._mapped("p1511_terrain", self.local.terrain_m, True), 0)

        return self._known_or(self.local.altitude_m, terrain_m) / 1000

    @lazy
    def r001_mm_h(self) -> FloatArray:
        return self._known_or(
            self.local.r001_mm_h, lambda: self._mapped("p837_rain_rate", self.local.rain_rate_mm_h)
        )

    @lazy
    def rain_height_km(self) -> FloatArray:
        return self._known_or(
            self.local.rain_height_km,
            lambda: self._mapped("p839_isotherm") + RAIN_ABOVE_ISOTHERM_KM,
        )

    @lazy
    def rain_probability_percent(self) -> FloatArray:
        return self._known_or(
            self.local.rain_probability_percent, lambda: self._mapped("p837_rain_probability")
        )

    @lazy
    def temperature_k(self) -> FloatArray:
        return self._known_or(
            self.local.temperature_c + ZERO_CELSIUS_K, lambda: self._mapped("p1510_temperature")
        )

    @lazy
    def pressure_hpa(self) -> FloatArray:
        return self._known_or(
            self.local.pressure_hpa, lambda: standard_pressure_hpa(self.altitude_km)
        )

    @lazy
    def nwet(self) -> FloatArray:
        """As given; else from a given humidity; else the median of P.453's map."""
        known, humidity = self.local.nwet, self.local.humidity_percent
        if not np.isnan(humidity).all():
            celsius = self.temperature_k - ZERO_CELSIUS_K
            known = given_or(known, lambda: wet_refractivity(celsius, humidity, self.pressure_hpa))
        return self._known_or(known, lambda: self._mapped("p453_nwet"))

    def vapour_g_m3(self, percent: Values) -> FloatArray:
        """The surface density exceeded for 1 to 50% of the year."""
        return self._known_or(
            self.local.vapour_g_m3, lambda: between_bands(percent, lambda b: self._vapour_of(b)[0])
        )

    def vapour_kg_m2(self, percent: Values) -> FloatArray:
        """The columnar content exceeded for 1 to 50% of the year.

        A given surface density scales it: the vapour keeps the profile that it has in the maps.
        """

        def mapped() -> FloatArray:
            content = between_bands(percent, lambda b: self._vapour_of(b)[1])
            if np.isnan(self.local.vapour_g_m3).all():
                return content
            density = between_bands(percent, lambda b: self._vapour_of(b)[0])
            depth_km = np.clip(content / np.maximum(density, 1e-3), *VAPOUR_DEPTHS_KM)
            return given_or(self.local.vapour_g_m3 * depth_km, lambda: content)

        return self._known_or(self.local.vapour_kg_m2, mapped)

    def cloud_kg_m2(self, band: int) -> FloatArray:
        """The reduced liquid water of P.840-8, exceeded for PERCENTAGES[band]."""
        return self._known_or(
            self.local.cloud_kg_m2, lambda: node_map("p840_liquid", band + 1).at(self.places)
        )

    def _vapour_of(self, band: int) -> tuple[FloatArray, FloatArray]:
        """P.836-6: each node's value is moved to the station's height, then interpolated."""
        if band not in self._vapour:
            decay_per_km, sea_density, sea_content = _vapour_at_sea_level(band)
            density: Values = 0
            content: Values = 0
            for weight, read in self.places.stencil(node_map("p836_density").lattice).corners():
                weight *= np.exp(read(decay_per_km) * self.altitude_km)
                density += weight * read(sea_density)
                content += weight * read(sea_content)
            self._vapour[band] = density, content
        return self._vapour[band]


@cache
def _vapour_at_sea_level(band: int) -> tuple[FloatArray, FloatArray, FloatArray]:
    density, content, scale_km = (
        node_map(f"p836_{name}", band + 1).whole()
        for name in ("density", "content", "scale_height")
    )
    growth = np.exp(node_map("p836_node_height").whole() / scale_km)
    return -1 / scale_km, density * growth, content * growth


def between_bands(percent: Values, of_band: Callable[[int], FloatArray]) -> FloatArray:
    """Interpolate in the logarithm of the percentage, asking only for the bands that count."""
    first = max(bisect.bisect_right(PERCENTAGES, np.min(percent)) - 1, 0)
    last = min(bisect.bisect_left(PERCENTAGES, np.max(percent)), len(PERCENTAGES) - 1)
    value = of_band(first)
    for band in range(first, last):
        low, high = PERCENTAGES[band : band + 2]
        share = np.clip(np.log(percent / low) / math.log(high / low), 0, 1)
        value = value + like(share, value) * (of_band(band + 1) - of_band(band))
    return value


def standard_pressure_hpa(altitude_km: Values) -> Values:
    """P.835-6, below 11 km."""
    geopotential_km = 6356.766 * altitude_km / (6356.766 + altitude_km)
    return 1013.25 * power(1 - 6.5 / 288.15 * geopotential_km, 34.1632 / 6.5)


def wet_refractivity(celsius: Values, humidity_percent: Values, pressure_hpa: Values) -> Values:
    """N_wet of P.453 from mean temperature, relative humidity and pressure."""
    enhancement = 1 + 1e-4 * (7.2 + pressure_hpa * (0.0320 + 5.9e-6 * celsius**2))
    exponent = (18.678 - celsius / 234.5) * celsius / (celsius + 257.14)
    vapour_hpa = humidity_percent / 100 * enhancement * 6.1121 * np.exp(exponent)
    kelvin = celsius + ZERO_CELSIUS_K
    return vapour_hpa * (72 / kelvin + 3.75e5 / kelvin**2)
