"""Absorption in the lower ionosphere: eqs (18) to (20) and Figures 1 to 3."""

from __future__ import annotations

from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.polynomial.polynomial import polyval

from ..common.arrays import FloatArray
from ..geo.sun import Sun
from . import tables
from .ccir import FINE_GRID_DEG, Cell, low_field
from .geometry import Place
from .ionosphere import Epoch, foe_mhz
from .numerics import RAD, Curve, wrap

HIGHEST_DIP_DEG = 70.0


class Absorbers(NamedTuple):
    """The points, stacked, over which a mode's absorption is averaged."""

    strength: FloatArray  # AT_noon F(χ) / F(χ_noon)
    inverse_foe: FloatArray
    gyro_mhz: FloatArray  # longitudinal

    @classmethod
    def at(cls, place: Place, epoch: Epoch) -> Absorbers:
        month, cell, field = epoch.month, Cell.around(place, FINE_GRID_DEG), low_field()
        dip_deg = np.minimum(np.abs(cell.blend(field.modified_dip_deg)), HIGHEST_DIP_DEG - 1e-4)
        exponent = _diurnal_exponent(month)(np.copysign(dip_deg + 1e-5, place.lat_deg))
        at_noon = _noon_absorption(month, epoch.edition.southern_noon_absorption)(place.lat_deg)
        at_noon /= _solar_factor(_noon_zenith_deg(place, month), exponent)
        zenith_deg = epoch.sun.zenith_deg(place.lon_deg, place.lat_deg)
        return cls(
            at_noon * _solar_factor(zenith_deg, exponent),
            1 / foe_mhz(place, epoch, zenith_deg),
            np.abs(cell.blend(field.longitudinal_mhz)),
        )

    def vertical_loss(self, frequency_mhz: Any, cos_incidence: FloatArray) -> FloatArray:
        """The mean of the sum in eq. (18), with its division by (f + f_L)²."""
        terms = penetration()(frequency_mhz * cos_incidence * self.inverse_foe)
        terms *= self.strength
        terms /= np.square(frequency_mhz + self.gyro_mhz)
        return terms.sum(axis=0) / len(terms)


def longitudinal_gyro_mhz(place: Place) -> FloatArray:
    return np.abs(Cell.around(place, FINE_GRID_DEG).blend(low_field().longitudinal_mhz))


def _solar_factor(zenith_deg: FloatArray, exponent: FloatArray) -> FloatArray:
    """Eq. (19)."""
    cosine = np.cos(np.minimum(zenith_deg, 102) * (0.881 * RAD))
    return np.maximum(np.exp(exponent * np.log(cosine)), 0.02)


def _noon_zenith_deg(place: Place, month: int) -> FloatArray:
    first_deg, last_deg, equation_h = _day_of_sun(month)
    noon_h = wrap((12 - equation_h) - place.lon_deg / 15, 24)
    return np.abs(place.lat_deg - (first_deg + (last_deg - first_deg) / 24 * noon_h))


@cache
def _day_of_sun(month: int) -> tuple[float, float, float]:
    """The declination at 0 and 24 UTC, and the equation of time."""
    first_deg, last_deg = Sun.at(month, [0, 24]).declination_deg.tolist()
    return first_deg, last_deg, float(Sun.at(month).equation_of_time_h)


def _opposite(month: int) -> int:
    return (month + 5) % 12 + 1


@cache
def _noon_absorption(month: int, is_south_shifted: bool) -> Curve:
    """Figure 1, against latitude."""
    table = np.array(tables.NOON_ABSORPTION)

    def of_month(month: int, lat_deg: FloatArray) -> FloatArray:
        column = table[:, tables.NOON_ABSORPTION_COLUMN[month - 1]]
        return np.interp(np.abs(lat_deg), 2.5 * np.arange(len(table)), column)

    south = _opposite(month) if is_south_shifted else month
    return Curve(
        lambda lat: np.where(lat < 0, of_month(south, lat), of_month(month, lat)), -92.5, 90, 2.5
    )


@cache
def penetration() -> Curve:
    """Figure 2, against f cos i / foE."""

    def factor(x: FloatArray) -> FloatArray:
        below = polyval((x - 0.475) / 0.475, tables.PENETRATION_BELOW)
        above = polyval((x - 1.65) / 0.55, tables.PENETRATION_ABOVE)
        tail = np.interp(x, (2.2, 10), (0.36, 0.34))
        return np.minimum(np.select([x <= 1, x <= 2.2], [below, above], tail), 0.53) / 0.34

    return Curve(factor, 0, 10, 0.002)


@cache
def _diurnal_exponent(month: int) -> Curve:
    """Figure 3, against the size of the modified dip with the sign of the latitude."""

    def of_month(month: int, dip_deg: FloatArray) -> FloatArray:
        (bend, *low), (_, *high) = tables.DIURNAL_EXPONENT[2 * month - 2 : 2 * month]
        steep = polyval(2 * (dip_deg - bend) / (HIGHEST_DIP_DEG - bend) - 1, high)
        return np.where(dip_deg <= bend, polyval(2 * dip_deg / bend - 1, low), steep)

    def exponent(dip_deg: FloatArray) -> FloatArray:
        return np.where(dip_deg < 0, of_month(_opposite(month), -dip_deg), of_month(month, dip_deg))

    return Curve(exponent, -HIGHEST_DIP_DEG, HIGHEST_DIP_DEG, 0.125)
