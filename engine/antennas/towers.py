"""Directional arrays of towers (47 CFR 73.150). Fields are in mV/m at 1 km; lengths in degrees."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..common.arrays import FloatArray, to_db
from ..common.errors import InputError
from ..common.i18n import tr
from ..common.lazy import lazy
from ..domain.towers import Tower
from .mast import CMF_OF_1_KW_V, MV_M_PER_AMPERE, NULL_FLOOR, current_moment, vertical_pattern

HEMISPHERE_MV_M = 244.86  # of 1 kW spread evenly over the sky
ALL_ROUND_DEG = np.arange(0, 360, 0.25)


class Augmentation(NamedTuple):
    bearing_deg: float
    span_deg: float
    field_mv_m: float


@dataclass(frozen=True)
class Towers:
    """The theoretical pattern of an array, less its constant K."""

    towers: Sequence[Tower]

    def power(self, bearing_deg: ArrayLike, elevation_deg: ArrayLike = 0) -> FloatArray:
        """|Σ Fᵢ·fᵢ(θ)·exp(j(Sᵢ·cos θ·cos(φᵢ − φ) + ψᵢ))|²."""
        bearing, level = np.radians(bearing_deg), np.cos(np.radians(elevation_deg))
        north, east = level * np.cos(bearing), level * np.sin(bearing)
        shapes = {(tower.height_deg, tower.loading_deg) for tower in self.towers}
        patterns = {shape: vertical_pattern(elevation_deg, *shape) for shape in shapes}
        real = imaginary = 0 * north
        for tower in self.towers:
            spacing, towards = math.radians(tower.spacing_deg), math.radians(tower.bearing_deg)
            phase = spacing * math.cos(towards) * north + spacing * math.sin(towards) * east
            phase = phase + math.radians(tower.phase_deg)
            field = tower.ratio * patterns[tower.height_deg, tower.loading_deg]
            real, imaginary = real + field * np.cos(phase), imaginary + field * np.sin(phase)
        return real * real + imaginary * imaginary

    @lazy
    def _along_the_ground(self) -> FloatArray:
        power = self.power(ALL_ROUND_DEG)
        if not power.max() > 1e-6 * self.root_sum_square**2:
            raise InputError(tr("The towers cancel in every direction. Check spacings and phases."))
        return power

    @property
    def root_sum_square(self) -> float:
        return math.hypot(*(tower.ratio for tower in self.towers))

    @property
    def peak(self) -> float:
        return math.sqrt(self._along_the_ground.max())

    @property
    def rms(self) -> float:
        """R(0)."""
        return math.sqrt(self._along_the_ground.mean())

    def constant_mv_m(self, power_kw: float, loss_ohm: float = 0.0) -> float:
        """K for a power into the array, with a loss resistance in each tower.

        That resistance is at the current's loop, or at the base of a tower too short to have one.
        """
        nodes, weights = np.polynomial.legendre.leggauss(48)
        elevation_deg = 45 * (nodes + 1)
        mean = self.power(ALL_ROUND_DEG[::8], elevation_deg[:, None]).mean(axis=1)
        integral = math.pi / 4 * float(weights @ (mean * np.cos(np.radians(elevation_deg))))
        amperes = [
            tower.ratio
            / (MV_M_PER_AMPERE * current_moment(tower.height_deg, tower.loading_deg))
            * math.sin(math.radians(min(tower.height_deg + tower.loading_deg, 90)))
            for tower in self.towers
        ]
        lost_kw = loss_ohm * math.hypot(*amperes) ** 2 / 1e3
        return math.sqrt(power_kw / (integral / HEMISPHERE_MV_M**2 + lost_kw))

    def sized(
        self, loss_ohm: float, *, rms_mv_m: float | None, emrp_kw: float, input_kw: float | None
    ) -> tuple[float, float]:
        """K and the power into the array.

        K follows from the published r.m.s. field, or else the input power, or else the e.m.r.p.
        of the pattern's maximum.
        """
        constant_mv_m = CMF_OF_1_KW_V * math.sqrt(emrp_kw) / self.peak
        of_1_kw = self.constant_mv_m(1, loss_ohm)
        if rms_mv_m:
            constant_mv_m = rms_mv_m / self.rms
        elif input_kw:
            constant_mv_m = of_1_kw * math.sqrt(input_kw)
        return constant_mv_m, input_kw or (constant_mv_m / of_1_kw) ** 2


@dataclass(frozen=True)
class Standard:
    """What turns a theoretical pattern into the FCC's standard one."""

    power_kw: float
    augmentations: Sequence[Augmentation] = ()
    tall_tower_factor: float = 0.25


@dataclass(frozen=True)
class TowerArray:
    """An antenna whose 0 dB is the maximum of its theoretical pattern along the ground."""

    towers: Towers
    constant_mv_m: float  # K
    standard: Standard | None = None

    @property
    def peak_mv_m(self) -> float:
        return self.constant_mv_m * self.towers.peak

    def gain_db(self, bearing_deg: FloatArray, elevation_deg: ArrayLike = 0) -> FloatArray:
        bearing = np.asarray(bearing_deg)
        elevation = np.asarray(elevation_deg, dtype=np.result_type(bearing, np.float32))
        square = self._square(bearing, elevation) / self.peak_mv_m**2
        return to_db(np.maximum(square, 1e-12 if self.standard else NULL_FLOOR**2))

    def _square(self, bearing_deg: FloatArray, elevation_deg: FloatArray) -> FloatArray:
        square = self.constant_mv_m**2 * self.towers.power(bearing_deg, elevation_deg)
        if self.standard is None:
            return square
        fill = _filled(bearing_deg, *self._fill)
        return 1.05**2 * square + fill * self._g_square(elevation_deg, self.standard)

    @lazy
    def _fill(self) -> tuple[float, list[tuple[float, float, float]]]:
        """(1.05 Q)²; and each augmentation's centre, its span, and the square that it adds there.

        They are applied in order of bearing, each to the pattern so far (47 CFR 73.152).
        """
        standard = self.standard or Standard(0)
        q_mv_m = max(
            0.025 * self.constant_mv_m * self.towers.root_sum_square,
            10 * math.sqrt(max(standard.power_kw, 1)),
        )
        everywhere = (1.05 * q_mv_m) ** 2
        added: list[tuple[float, float, float]] = []
        for centre, span, field_mv_m in sorted(standard.augmentations, key=lambda a: a[0] % 360):
            so_far = (1.05 * self.constant_mv_m) ** 2 * float(self.towers.power(centre))
            so_far += float(_filled(np.array(centre), everywhere, added))
            added.append((centre, span, field_mv_m**2 - so_far))
        return everywhere, added

    def _g_square(self, elevation_deg: FloatArray, standard: Standard) -> FloatArray:
        shortest = min(self.towers.towers, key=lambda tower: tower.height_deg + tower.loading_deg)
        square = vertical_pattern(elevation_deg, shortest.height_deg, shortest.loading_deg) ** 2
        if shortest.height_deg + shortest.loading_deg <= 180:
            return square
        return (square + standard.tall_tower_factor**2) / (1 + standard.tall_tower_factor**2)


def _filled(
    bearing_deg: FloatArray, everywhere: float, added: Sequence[tuple[float, float, float]]
) -> FloatArray | float:
    fill: FloatArray | float = everywhere
    for centre_deg, span_deg, square in added:
        offset = np.abs((bearing_deg - centre_deg + 180) % 360 - 180) / span_deg
        fill = fill + square * np.cos(math.pi * np.minimum(offset, 0.5)) ** 2
    return fill
