"""The antennas of Recommendation ITU-R BS.705 other than curtains, and all of them by name."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..common.arrays import FloatArray
from ..common.constants import LIGHT_KM_PER_MS
from ..common.i18n import N_
from ..domain.groundwave import LAND, Ground
from ..domain.hf_antennas import Designation
from .pattern import Pattern
from .wires import (
    RAD,
    Curtain,
    Direction,
    Horizontal,
    Resonant,
    Vertical,
    array_factor,
    dipole_field,
    tuned_reflector,
)

DIAGONAL = math.sqrt(0.5)


@dataclass(frozen=True)
class Tropical(Resonant):
    """T m/n/h: n rows of m dipoles, side by side at one height, which fire upwards."""

    columns: int
    rows: int
    height_wavelengths: float
    design_mhz: float | None = None
    slew_deg: float = 0.0  # from the zenith, along the dipoles
    ground: Ground = LAND
    is_rebuilt: bool = False

    def _free_powers(self, frequency_mhz: Any, towards: Direction) -> tuple[FloatArray, FloatArray]:
        scale = self._scale(frequency_mhz)
        step, slew = math.pi * scale, math.sin(self.slew_deg * RAD)
        field = dipole_field(scale, towards.sideways)
        field = field * array_factor(self.columns, step * (towards.sideways - slew))
        return towards.of_broadside((field * array_factor(self.rows, step * towards.forward)) ** 2)

    def _centre_wavelengths(self, frequency_mhz: Any) -> Any:
        return self.height_wavelengths * self._scale(frequency_mhz)


@dataclass(frozen=True)
class Quadrant(Resonant):
    """HQ n/h: a stack of pairs of dipoles that meet at a right angle, where they are fed."""

    rows: int
    height_wavelengths: float
    design_mhz: float | None = None
    ground: Ground = LAND
    is_rebuilt: bool = False

    is_directional = False

    def _free_powers(self, frequency_mhz: Any, towards: Direction) -> tuple[FloatArray, FloatArray]:
        scale = self._scale(frequency_mhz)
        stack = array_factor(self.rows, math.pi * scale * towards.up)
        cosines = (DIAGONAL * (towards.forward + side * towards.sideways) for side in (1, -1))
        right, left = (
            stack * dipole_field(scale, cosine) * np.exp(0.5j * math.pi * scale * cosine)
            for cosine in cosines
        )
        return towards.of_currents(right - left, right + left)

    def _centre_wavelengths(self, frequency_mhz: Any) -> Any:
        return (self.height_wavelengths + (self.rows - 1) / 4) * self._scale(frequency_mhz)


@dataclass(frozen=True)
class CrossedDipoles(Resonant):
    """HX h: two dipoles that cross at their centres, fed in quadrature."""

    height_wavelengths: float
    design_mhz: float | None = None
    ground: Ground = LAND
    is_rebuilt: bool = False

    is_directional = False

    def _free_powers(self, frequency_mhz: Any, towards: Direction) -> tuple[FloatArray, FloatArray]:
        scale = self._scale(frequency_mhz)
        along, across = (dipole_field(scale, c) for c in (towards.forward, towards.sideways))
        return towards.of_currents(along, 1j * across)

    def _centre_wavelengths(self, frequency_mhz: Any) -> Any:
        return self.height_wavelengths * self._scale(frequency_mhz)


@dataclass(frozen=True)
class Rhombic(Horizontal):
    """RH l/γ/h: a travelling wave on four wires. What its load takes is not counted."""

    side_m: float
    half_obtuse_deg: float
    height_m: float
    ground: Ground = LAND

    def _free_powers(self, frequency_mhz: Any, towards: Direction) -> tuple[FloatArray, FloatArray]:
        along, across = (f(self.half_obtuse_deg * RAD) for f in (math.sin, math.cos))
        wavelengths = self.side_m / LIGHT_KM_PER_MS * frequency_mhz
        # By how many cycles the wave on each pair of parallel sides falls behind the ray.
        right, left = (
            wavelengths * (1 - along * towards.forward - side * across * towards.sideways)
            for side in (1, -1)
        )
        both = np.sinc(right) * np.sinc(left)
        return towards.of_currents(both * along * (left - right), both * across * (left + right))

    def _centre_wavelengths(self, frequency_mhz: Any) -> Any:
        return self.height_m / LIGHT_KM_PER_MS * frequency_mhz


@dataclass(frozen=True)
class LogPeriodic(Horizontal):
    """Only its active region: the elements near resonance, as a dipole and a reflector."""

    heights_m: tuple[float, float]  # of the shortest and the longest element
    half_lengths_m: tuple[float, float]
    ground: Ground = LAND

    stand_in = N_("a dipole with a reflector, at the height of the resonant element")

    def _free_powers(self, frequency_mhz: Any, towards: Direction) -> tuple[FloatArray, FloatArray]:
        power = dipole_field(1.0, towards.sideways) ** 2 * tuned_reflector(1.0, towards.forward)
        return towards.of_broadside(power)

    def _centre_wavelengths(self, frequency_mhz: Any) -> Any:
        wavelength_m = LIGHT_KM_PER_MS / frequency_mhz
        lengths_m, heights_m = zip(*sorted(zip(self.half_lengths_m, self.heights_m)))
        return np.interp(wavelength_m / 4, lengths_m, heights_m).astype(np.float32) / wavelength_m


@dataclass(frozen=True)
class VerticalLogPeriodic(Vertical):
    stand_in = N_("a quarter-wave vertical, with no beam")


def pattern_of(
    name: Designation,
    ground: Ground = LAND,
    design_mhz: float | None = None,
    slew_deg: float = 0.0,
    *,
    is_rebuilt: bool = False,
) -> Pattern:
    """`is_rebuilt` is that of `Resonant`."""
    family, numbers = name
    resonant: dict[str, Any] = {"design_mhz": design_mhz, "is_rebuilt": is_rebuilt}
    if family == "RH":
        return Rhombic(numbers[0], numbers[1], numbers[2], ground)
    if family == "VM":
        return Vertical(ground, numbers[0])
    if family == "LPH":
        return LogPeriodic((numbers[2], numbers[3]), (numbers[4], numbers[5]), ground)
    if family == "LPV":
        return VerticalLogPeriodic(ground)
    if family == "HX":
        return CrossedDipoles(numbers[0], ground=ground, **resonant)
    if family == "HQ":
        return Quadrant(int(numbers[0]), numbers[1], ground=ground, **resonant)
    array = int(numbers[0]), int(numbers[1]), numbers[2]
    resonant.update(slew_deg=slew_deg, ground=ground)
    if family == "T":
        return Tropical(*array, **resonant)
    return Curtain(*array, has_screen=family == "HR", is_tuned=family == "CHR", **resonant)
