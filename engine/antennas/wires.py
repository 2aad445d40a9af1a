"""HF antennas of thin wire with sinusoidal currents, over flat real ground.

The ground reflects by Fresnel's coefficients. Losses in the wire, the feeder and the ground's
near field are left out.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from ..arrays import ComplexArray, FloatArray, to_db
from ..constants import LIGHT_KM_PER_MS
from ..domain.groundwave import LAND, Ground
from .pattern import Pattern

RAD = math.pi / 180
LEAST_GAIN = 1e-3  # −30 dBi: no real null is deeper
MONOPOLE_GAIN = 3.2818  # of a quarter wave along perfect ground
SCREEN_REFLECTION = 0.9  # of a curtain's screen: 26 dB from front to back
NODES_PER_OCTAVE = 32  # the input power is integrated at these frequencies and interpolated


def reflection(
    ground: Ground, frequency_mhz: Any, sin_elevation: FloatArray
) -> tuple[ComplexArray, ComplexArray]:
    """Fresnel's coefficients for horizontal and for vertical polarisation."""
    loss = 60 * LIGHT_KM_PER_MS * ground.conductivity_s_m / frequency_mhz
    real = ground.permittivity - 1 + sin_elevation * sin_elevation
    # The root of real − j loss, in real arithmetic: numpy's complex root is many times slower.
    root_real = np.sqrt((np.sqrt(real * real + loss * loss) + real) / 2)
    root = root_real - 1j * (loss / (2 * root_real))
    upright = (ground.permittivity - 1j * loss) * sin_elevation
    return (sin_elevation - root) / (sin_elevation + root), (upright - root) / (upright + root)


def _squared(value: ComplexArray) -> FloatArray:
    return value.real**2 + value.imag**2


def _array_factor(count: int, phase_step: FloatArray) -> Any:
    """The field of equal, evenly spaced sources."""
    pairs = [2 * np.cos(n / 2 * phase_step) for n in range(count - 1, 0, -2)]
    return sum(pairs, count % 2)


@dataclass(frozen=True)
class Vertical(Pattern):
    """A monopole on a good earth system, a quarter of a wavelength high at every frequency."""

    ground: Ground = LAND

    def gain_dbi(
        self, frequency_mhz: FloatArray, azimuth_deg: FloatArray, elevation_deg: FloatArray
    ) -> FloatArray:
        elevation = np.minimum(elevation_deg, 89.5) * RAD
        sine = np.sin(elevation)
        direct = np.cos(math.pi / 2 * sine) + 1j * (np.sin(math.pi / 2 * sine) - sine)
        field = direct + reflection(self.ground, frequency_mhz, sine)[1] * direct.conj()
        gain = MONOPOLE_GAIN / 4 * _squared(field) / np.cos(elevation) ** 2
        return to_db(np.maximum(gain, LEAST_GAIN))


class _Horizontal(Pattern):
    """Horizontal dipoles, broadside to the bearing. The gain is over the power that they emit."""

    ground: Ground

    def _free_power(
        self, frequency_mhz: Any, forward: FloatArray, sideways: FloatArray, up: FloatArray
    ) -> FloatArray:
        """The pattern without ground, over that of a short dipole, against direction cosines."""
        raise NotImplementedError

    def _centre_wavelengths(self, frequency_mhz: Any) -> Any:
        raise NotImplementedError

    def _powers(
        self, frequency_mhz: Any, azimuth_deg: FloatArray, elevation_deg: FloatArray
    ) -> tuple[FloatArray, FloatArray]:
        """What goes to the sky in a direction; and that with what the ground takes beneath it."""
        ahead, aside = np.cos(azimuth_deg * RAD), np.sin(azimuth_deg * RAD)
        up, level = np.sin(elevation_deg * RAD), np.cos(elevation_deg * RAD)
        free = self._free_power(frequency_mhz, level * ahead, level * aside, up)
        lag = 4 * math.pi * self._centre_wavelengths(frequency_mhz) * up
        cosine, sine = np.cos(lag), np.sin(lag)
        sky, emitted = 0 * free, 0 * free
        horizontal, vertical = reflection(self.ground, frequency_mhz, up)
        for share, image in ((ahead**2, horizontal), ((aside * up) ** 2, -vertical)):
            beat = 2 * (image.real * cosine + image.imag * sine)
            sky = sky + share * (1 + _squared(image) + beat)
            emitted = emitted + share * (2 + beat)
        return free * sky, free * emitted

    def gain_dbi(
        self, frequency_mhz: FloatArray, azimuth_deg: FloatArray, elevation_deg: FloatArray
    ) -> FloatArray:
        position = NODES_PER_OCTAVE * np.log2(frequency_mhz)
        nodes = np.unique([np.floor(position), np.ceil(position)]).tolist()
        isotropic_db = np.interp(position, nodes, [_mean_power_db(self, node) for node in nodes])
        sky, _ = self._powers(frequency_mhz, azimuth_deg, elevation_deg)
        gain_dbi = to_db(np.maximum(sky, 1e-30)) - isotropic_db.astype(sky.dtype)
        return np.maximum(gain_dbi, 10 * math.log10(LEAST_GAIN))


@lru_cache(maxsize=16_384)
def _mean_power_db(antenna: _Horizontal, node: float) -> float:
    """The emitted power, spread over the sphere."""
    azimuth_deg = np.arange(1, 360, 2, dtype=np.float32)
    elevation_deg = np.arange(0.25, 90, 0.5, dtype=np.float32)[:, None]
    _, emitted = antenna._powers(2 ** (node / NODES_PER_OCTAVE), azimuth_deg, elevation_deg)
    return float(to_db(math.pi / 4 * np.mean(emitted * np.cos(elevation_deg * RAD))))


def _dipole_power(half_waves: Any, sideways: FloatArray) -> FloatArray:
    half = math.pi / 2 * half_waves
    return ((np.cos(half * sideways) - np.cos(half)) / np.maximum(1 - sideways**2, 1e-4)) ** 2


@dataclass(frozen=True)
class Dipole(_Horizontal):
    """Half a wavelength long at every frequency."""

    height_m: float
    ground: Ground = LAND

    def _free_power(
        self, frequency_mhz: Any, forward: FloatArray, sideways: FloatArray, up: FloatArray
    ) -> FloatArray:
        return _dipole_power(np.ones_like(sideways), sideways)

    def _centre_wavelengths(self, frequency_mhz: Any) -> Any:
        return self.height_m / LIGHT_KM_PER_MS * frequency_mhz


@dataclass(frozen=True)
class Curtain(_Horizontal):
    """The array HR m/n/h of Recommendation ITU-R BS.705.

    At the design frequency its dipoles are half a wavelength long and as far apart, and the
    screen is a quarter behind them. Without one, it is taken as built for each frequency.
    """

    columns: int  # m, dipoles in a row
    rows: int  # n
    height_wavelengths: float  # h, of the lowest row
    has_screen: bool = True
    design_mhz: float | None = None
    slew_deg: float = 0.0  # clockwise
    ground: Ground = LAND

    @property
    def beam_deg(self) -> float:
        return self.slew_deg % 360

    def _scale(self, frequency_mhz: Any) -> Any:
        return frequency_mhz / (self.design_mhz or frequency_mhz)

    def _free_power(
        self, frequency_mhz: Any, forward: FloatArray, sideways: FloatArray, up: FloatArray
    ) -> FloatArray:
        scale = self._scale(frequency_mhz)
        step = math.pi * scale
        across = _array_factor(self.columns, step * (sideways - math.sin(self.slew_deg * RAD)))
        power = _dipole_power(scale, sideways) * (across * _array_factor(self.rows, step * up)) ** 2
        if not self.has_screen:
            return power
        q = SCREEN_REFLECTION
        return power * (1 + q * q - 2 * q * np.cos(step * np.maximum(forward, 0)))

    def _centre_wavelengths(self, frequency_mhz: Any) -> Any:
        return (self.height_wavelengths + (self.rows - 1) / 4) * self._scale(frequency_mhz)
