"""A ground-wave transmitter, what all paths share, and the limits of the method for them."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from .. import domain
from ..antennas.mast import Antenna, Mast
from ..common.arrays import FloatArray
from ..domain.groundwave import DISTANCE_KM, SEA, Ground
from .homogeneous import field_strength
from .wave import Wave

RAISED_LIMIT = 0.1  # of k·h₁·h₂/d, which the flat-earth height gain takes to be small


@dataclass(frozen=True)
class Transmitter:
    lon_deg: float
    lat_deg: float
    frequency_khz: float
    emrp_kw: float = 1.0  # where the antenna's gain is 0 dB
    radius_km: float = 500.0  # of its map
    height_m: float = 0.0  # of the feed above the ground: 0 for a base-fed mast
    antenna: Antenna = field(default_factory=Mast)
    polarisation: str = "vertical"
    refractivity: float = 315.0

    def __post_init__(self) -> None:
        domain.LONGITUDE_DEG.check(self.lon_deg)
        domain.LATITUDE_DEG.check(self.lat_deg)
        domain.Range(domain.POWER_KW.label, 1e-30, math.inf).check(self.emrp_kw)
        DISTANCE_KM.check(self.radius_km)

    @property
    def wave(self) -> Wave:
        return Wave(self.frequency_khz, self.polarisation, self.refractivity)

    @property
    def emrp_dbkw(self) -> float:
        return 10 * math.log10(self.emrp_kw)


def height_limit_m(wave: Wave, ground: Ground) -> float:
    """The antenna height up to which the method holds (recommends 3); stated for ε ≪ 60λσ only."""
    if ground.permittivity >= 60 * wave.wavelength_m * ground.conductivity_s_m:
        return math.inf
    return 1.2 * math.sqrt(ground.conductivity_s_m) * wave.wavelength_m**1.5


def raised_antenna_range_km(wave: Wave, tx_height_m: float, rx_height_m: float) -> float:
    """Within this distance two raised antennas need direct and reflected rays, which it lacks."""
    return wave.wavenumber_per_km * tx_height_m * rx_height_m / 1e6 / RAISED_LIMIT


def audible_radius_km(frequency_khz: float, emrp_kw: float, floor_dbuv_m: float) -> float:
    """A radius beyond which the field lies under a floor, even over sea."""
    radii_km = np.geomspace(10, DISTANCE_KM.high, 61).round()
    return _first_under(radii_km, frequency_khz, emrp_kw, floor_dbuv_m)


def useful_radius_km(frequency_khz: float, emrp_kw: float) -> float:
    """A radius that holds any service: where the field over sea sinks under typical noise.

    That level is taken as 20 dB(µV/m) up to 1 MHz, falling by 20 dB a decade above.
    """
    radii_km = np.array([10, 20, 30, 50, 75, 100, 150, *range(200, 1000, 100), 1000, 1500, 2000])
    floor_dbuv_m = 20 - 20 * math.log10(max(frequency_khz / 1e3, 1))
    return _first_under(radii_km, frequency_khz, emrp_kw, floor_dbuv_m)


def _first_under(
    radii_km: FloatArray, frequency_khz: float, emrp_kw: float, floor_dbuv_m: float
) -> float:
    fields = field_strength(radii_km, frequency_khz, *SEA) + 10 * math.log10(emrp_kw)
    return float(radii_km[min(int((fields > floor_dbuv_m).sum()), radii_km.size - 1)])
