"""The quantities of Wait's theory for one frequency, polarisation and atmosphere."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass

from ..common.constants import LIGHT_KM_S
from ..common.errors import InputError
from ..common.i18n import tr
from ..domain import groundwave as domain
from ..domain.groundwave import Ground

VACUUM_PERMITTIVITY_F_M = 8.854187817e-12


@dataclass(frozen=True)
class Wave:
    """The time factor is exp(+jωt)."""

    frequency_khz: float
    polarisation: str = "vertical"
    refractivity: float = 315.0

    def __post_init__(self) -> None:
        domain.FREQUENCY_KHZ.check(self.frequency_khz)
        domain.REFRACTIVITY.check(self.refractivity)
        if self.polarisation not in domain.POLARISATIONS:
            raise InputError(
                tr("The polarisation is “{value}”; it must be vertical or horizontal.").format(
                    value=self.polarisation
                )
            )

    @property
    def wavelength_m(self) -> float:
        return LIGHT_KM_S / self.frequency_khz

    @property
    def wavenumber_per_km(self) -> float:
        return 2e3 * math.pi / self.wavelength_m

    @property
    def effective_radius_km(self) -> float:
        return 6370 / (1 - 0.04665 * math.exp(0.005577 * self.refractivity))

    @property
    def nu(self) -> float:
        return (self.wavenumber_per_km * self.effective_radius_km / 2) ** (1 / 3)

    @property
    def flat_earth_limit_km(self) -> float:
        """Where the residue series takes over from the flat earth."""
        return 80 / (self.frequency_khz / 1e3) ** (1 / 3)

    def impedance(self, ground: Ground) -> complex:
        """The normalised surface impedance Δ."""
        omega = 2e3 * math.pi * self.frequency_khz
        loss = ground.conductivity_s_m / (omega * VACUUM_PERMITTIVITY_F_M)
        eta = complex(ground.permittivity, -loss)
        root = cmath.sqrt(eta - 1)
        return root / eta if self.polarisation == "vertical" else root
