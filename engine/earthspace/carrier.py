"""The carrier and the earth station's dish."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..common.arrays import to_db, to_power
from ..domain import earthspace as domain
from ..domain.earthspace import Edition, Polarisation
from .geometry import Look
from .values import Values, given_or

DISH_GAIN_DB = 20.407  # of an ideal dish of 1 m at 1 GHz


@dataclass(frozen=True)
class Signal:
    """The carrier and the earth station's dish. A tilt replaces the polarisation."""

    frequency_ghz: Values
    dish_m: Values = 1.2
    efficiency: Values = 0.65
    polarisation: Values = Polarisation.CIRCULAR
    skew_offset_deg: Values = 0.0
    tilt_deg: Values = math.nan
    edition: Edition = Edition.P618_14

    def __post_init__(self) -> None:
        domain.FREQUENCY_GHZ.check(self.frequency_ghz)
        domain.DISH_M.check(self.dish_m)
        domain.EFFICIENCY.check(self.efficiency)

    def tilt_at(self, look: Look | None) -> Values:
        """The field's angle from the local horizontal. Where the skew is unknown, it is 0."""

        def linear_deg() -> Values:
            skew_deg = np.nan_to_num(look.skew_deg) if look else 0.0
            return skew_deg + self.skew_offset_deg + 90 * is_vertical

        is_vertical = self.polarisation == Polarisation.VERTICAL
        circular_deg = np.where(self.polarisation == Polarisation.CIRCULAR, 45.0, math.nan)
        return given_or(self.tilt_deg, lambda: given_or(circular_deg, linear_deg))

    @property
    def gain_dbi(self) -> Values:
        return DISH_GAIN_DB + to_db(self.efficiency * (self.dish_m * self.frequency_ghz) ** 2)


def dish_of_gain_m(gain_dbi: Values, frequency_ghz: Values, efficiency: Values) -> Values:
    """The dish with this gain. It has the same effective area, and so the same scintillation."""
    return np.sqrt(to_power(gain_dbi - DISH_GAIN_DB) / efficiency) / frequency_ghz
