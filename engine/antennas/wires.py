"""HF antennas of thin wire with sinusoidal currents, over flat real ground.

The ground reflects by Fresnel's coefficients. Losses in the wire, the feeder and the ground's
near field are left out.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from ..common.arrays import ComplexArray, FloatArray, to_db
from ..common.constants import LIGHT_KM_PER_MS
from ..domain.groundwave import LAND, Ground
from ..domain.hf_antennas import DESIGN_RATIOS
from .pattern import Pattern

RAD = math.pi / 180
LEAST_GAIN = 1e-3  # −30 dBi: no real null is deeper
SCREEN_REFLECTION = 0.9  # of a curtain's screen: 26 dB from front to back
REFLECTOR_CURRENT = 0.7  # of a tuned reflector, over the dipole's: 15 dB from front to back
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


def array_factor(count: int, phase_step: FloatArray) -> Any:
    """The field of equal, evenly spaced sources."""
    pairs = [2 * np.cos(n / 2 * phase_step) for n in range(count - 1, 0, -2)]
    return sum(pairs, count % 2)


@dataclass(frozen=True)
class Vertical(Pattern):
    """A monopole on a good earth system. Without a height, a quarter wave at every frequency."""

    ground: Ground = LAND
    height_m: float | None = None

    is_vertical = True
    is_directional = False

    def _angle(self, frequency_mhz: Any) -> Any:
        """Its electrical height."""
        if self.height_m is None:
            return math.pi / 2
        return 2 * math.pi / LIGHT_KM_PER_MS * self.height_m * np.asarray(frequency_mhz, float)

    def _emitted(self, frequency_mhz: Any) -> Any:
        """The mean square of its field over perfect ground, through the sky."""
        angle, sine = np.asarray(self._angle(frequency_mhz))[..., None], np.arange(0.005, 1, 0.01)
        return np.mean((np.cos(angle * sine) - np.cos(angle)) ** 2 / (1 - sine * sine), axis=-1)

    def surface_gain(self, frequency_mhz: Any) -> Any:
        return 2 * (1 - np.cos(self._angle(frequency_mhz))) ** 2 / self._emitted(frequency_mhz)

    def gain_dbi(
        self, frequency_mhz: FloatArray, azimuth_deg: FloatArray, elevation_deg: FloatArray
    ) -> FloatArray:
        elevation, angle = np.minimum(elevation_deg, 89.5) * RAD, self._angle(frequency_mhz)
        sine = np.sin(elevation)
        direct = np.cos(angle * sine) - np.cos(angle)
        direct = direct + 1j * (np.sin(angle * sine) - sine * np.sin(angle))
        field = direct + reflection(self.ground, frequency_mhz, sine)[1] * direct.conj()
        gain = _squared(field) / np.cos(elevation) ** 2 / (2 * self._emitted(frequency_mhz))
        return to_db(np.maximum(gain, LEAST_GAIN))


class Direction(NamedTuple):
    """The cosine and sine of the azimuth, and the cosines to the antenna's three axes."""

    ahead: FloatArray
    aside: FloatArray
    forward: FloatArray
    sideways: FloatArray
    up: FloatArray

    def of_broadside(self, power: FloatArray) -> tuple[FloatArray, FloatArray]:
        """The horizontally and the vertically polarised power of wires across the bearing."""
        return power * self.ahead**2, power * (self.aside * self.up) ** 2

    def of_currents(self, along: Any, across: Any) -> tuple[FloatArray, FloatArray]:
        """The same from the summed currents along the bearing and across it."""
        return (
            _squared(across * self.ahead - along * self.aside),
            _squared(along * self.ahead + across * self.aside) * self.up**2,
        )


class Horizontal(Pattern):
    """Horizontal wires. The gain is over the power that they emit."""

    ground: Ground
    is_horizontal = True

    def _free_powers(self, frequency_mhz: Any, towards: Direction) -> tuple[FloatArray, FloatArray]:
        """The pattern without ground, to any scale: horizontally and vertically polarised."""
        raise NotImplementedError

    def _centre_wavelengths(self, frequency_mhz: Any) -> Any:
        raise NotImplementedError

    def _powers(
        self, frequency_mhz: Any, azimuth_deg: FloatArray, elevation_deg: FloatArray
    ) -> tuple[FloatArray, FloatArray]:
        """What goes to the sky in a direction; and that with what the ground takes beneath it."""
        ahead, aside = np.cos(azimuth_deg * RAD), np.sin(azimuth_deg * RAD)
        up, level = np.sin(elevation_deg * RAD), np.cos(elevation_deg * RAD)
        free = self._free_powers(
            frequency_mhz, Direction(ahead, aside, level * ahead, level * aside, up)
        )
        lag = 4 * math.pi * self._centre_wavelengths(frequency_mhz) * up
        cosine, sine = np.cos(lag), np.sin(lag)
        sky, emitted = 0 * free[0], 0 * free[0]
        horizontal, vertical = reflection(self.ground, frequency_mhz, up)
        for share, image in zip(free, (horizontal, -vertical)):
            beat = 2 * (image.real * cosine + image.imag * sine)
            sky = sky + share * (1 + _squared(image) + beat)
            emitted = emitted + share * (2 + beat)
        return sky, emitted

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
def _mean_power_db(antenna: Horizontal, node: float) -> float:
    """The emitted power, spread over the sphere."""
    azimuth_deg = np.arange(1, 360, 2, dtype=np.float32)
    elevation_deg = np.arange(0.25, 90, 0.5, dtype=np.float32)[:, None]
    _, emitted = antenna._powers(2 ** (node / NODES_PER_OCTAVE), azimuth_deg, elevation_deg)
    return float(to_db(math.pi / 4 * np.mean(emitted * np.cos(elevation_deg * RAD))))


def dipole_field(half_waves: Any, cosine: FloatArray) -> FloatArray:
    """The summed current of a dipole, against the cosine of the angle to its wire."""
    half = math.pi / 2 * half_waves
    return (np.cos(half * cosine) - np.cos(half)) / np.maximum(1 - cosine**2, 1e-4)


def tuned_reflector(scale: Any, forward: FloatArray) -> FloatArray:
    """The factor on the power of a dipole a quarter wave behind, whose current leads by 90°."""
    q = REFLECTOR_CURRENT
    return 1 + q * q + 2 * q * np.cos(math.pi / 2 * (1 - scale * forward))


@dataclass(frozen=True)
class Dipole(Horizontal):
    """Half a wavelength long at every frequency."""

    height_m: float
    ground: Ground = LAND

    def _free_powers(self, frequency_mhz: Any, towards: Direction) -> tuple[FloatArray, FloatArray]:
        return towards.of_broadside(dipole_field(np.ones_like(towards.up), towards.sideways) ** 2)

    def _centre_wavelengths(self, frequency_mhz: Any) -> Any:
        return self.height_m / LIGHT_KM_PER_MS * frequency_mhz


class Resonant(Horizontal):
    """Its sizes are in wavelengths at a design frequency; without one, at each frequency."""

    design_mhz: float | None
    is_rebuilt: bool  # far from the design frequency, it is taken as built for the frequency

    def is_off_design(self, frequency_mhz: Any) -> Any:
        ratio, (low, high) = frequency_mhz / (self.design_mhz or frequency_mhz), DESIGN_RATIOS
        return (ratio < low - 1e-6) | (ratio > high + 1e-6)

    def gain_dbi(
        self, frequency_mhz: FloatArray, azimuth_deg: FloatArray, elevation_deg: FloatArray
    ) -> FloatArray:
        arrays, is_off = (
            (frequency_mhz, azimuth_deg, elevation_deg),
            self.is_off_design(frequency_mhz),
        )
        if not (self.is_rebuilt and np.any(is_off)):
            return super().gain_dbi(*arrays)
        rebuilt = replace(self, design_mhz=None).gain_dbi(*arrays)  # type: ignore[type-var]
        return rebuilt if np.all(is_off) else np.where(is_off, rebuilt, super().gain_dbi(*arrays))

    def _scale(self, frequency_mhz: Any) -> Any:
        return frequency_mhz / (self.design_mhz or frequency_mhz)


@dataclass(frozen=True)
class Curtain(Resonant):
    """The array HR m/n/h of Recommendation ITU-R BS.705.

    At the design frequency its dipoles are half a wavelength long and as far apart, and the
    screen or the tuned reflector is a quarter behind them.
    """

    columns: int  # m, dipoles in a row
    rows: int  # n
    height_wavelengths: float  # h, of the lowest row
    has_screen: bool = True
    design_mhz: float | None = None
    slew_deg: float = 0.0  # clockwise
    ground: Ground = LAND
    is_rebuilt: bool = False
    is_tuned: bool = False  # it has a tuned reflector

    @property
    def beam_deg(self) -> float:
        return self.slew_deg % 360

    def _free_powers(self, frequency_mhz: Any, towards: Direction) -> tuple[FloatArray, FloatArray]:
        scale = self._scale(frequency_mhz)
        step, slew = math.pi * scale, math.sin(self.slew_deg * RAD)
        field = array_factor(self.columns, step * (towards.sideways - slew))
        field = field * array_factor(self.rows, step * towards.up)
        power = (field * dipole_field(scale, towards.sideways)) ** 2
        if self.is_tuned:
            power = power * tuned_reflector(scale, towards.forward)
        elif self.has_screen:
            q = SCREEN_REFLECTION
            power = power * (1 + q * q - 2 * q * np.cos(step * np.maximum(towards.forward, 0)))
        return towards.of_broadside(power)

    def _centre_wavelengths(self, frequency_mhz: Any) -> Any:
        return (self.height_wavelengths + (self.rows - 1) / 4) * self._scale(frequency_mhz)
