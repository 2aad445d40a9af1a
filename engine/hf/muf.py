"""The operational MUF and the spread of MUFs over the month: § 3.6, with P.1239 and P.1240."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..common.arrays import FloatArray, IntArray
from ..geo.sun import HORIZON_DEG
from . import tables
from .ccir import stored
from .far import Far
from .geometry import Path, Place
from .ionosphere import Epoch
from .modes import Modes
from .numerics import single, wrap
from .reliability import chance_percent

E_UPPER, E_LOWER = 1.05, 0.95
HIGH_POWER_DBW = 30
NORTHERN_SEASON = (0, 0, 1, 1, 2, 2, 2, 2, 1, 1, 0, 0)  # winter, equinox, summer; not Table 2's


class Mufs(NamedTuple):
    """The upper decile is exceeded on 10 % of the days and the lower on 90 %."""

    basic_upper_mhz: FloatArray
    basic_lower_mhz: FloatArray
    operational_mhz: FloatArray
    operational_upper_mhz: FloatArray
    operational_lower_mhz: FloatArray

    @classmethod
    def of_modes(cls, modes: Modes, path: Path, epoch: Epoch, eirp_dbw: FloatArray) -> Mufs:
        middle, muf_mhz = path.middle, modes.muf_mhz * modes.exists
        e_mhz, f2_mhz = muf_mhz[modes.e].max(axis=0, initial=0), muf_mhz[modes.f2].max(axis=0)
        upper, lower = decile_factors(middle, middle, epoch)
        operational_mhz = f2_mhz * _operational_ratio(middle, epoch, eirp_dbw)
        return cls(
            np.maximum(f2_mhz * upper, e_mhz * E_UPPER),
            np.maximum(f2_mhz * lower, e_mhz * E_LOWER),
            np.maximum(operational_mhz, e_mhz),
            np.maximum(operational_mhz * upper, e_mhz * E_UPPER),
            np.maximum(operational_mhz * lower, e_mhz * E_LOWER),
        )

    @classmethod
    def of_far(cls, far: Far, path: Path, epoch: Epoch) -> Mufs:
        upper, lower = decile_factors(far.governing, path.middle, epoch)
        basic, operational = far.basic_muf_mhz, far.upper_mhz
        return cls(
            basic * upper, basic * lower, operational, operational * upper, operational * lower
        )

    def days_percent(self, basic_mhz: FloatArray, frequency_mhz: FloatArray) -> FloatArray:
        """Return the share of the days on which a frequency is below the path's basic MUF.

        Source: Recommendation ITU-R P.533, § 3.6, the probability of ionospheric support.
        """
        return chance_percent(
            basic_mhz - frequency_mhz,
            basic_mhz - self.basic_lower_mhz,
            self.basic_upper_mhz - basic_mhz,
        )


def _season(middle: Place, month: int) -> IntArray:
    north = NORTHERN_SEASON[month - 1]
    return np.where(middle.lat_deg < 0, 2 - north, north)


def _operational_ratio(middle: Place, epoch: Epoch, eirp_dbw: FloatArray) -> FloatArray:
    sun, edition = epoch.sun, epoch.edition
    if edition.day_by_sun:
        is_day = sun.zenith_deg(middle.lon_deg, middle.lat_deg) < HORIZON_DEG
    else:
        sunrise, sunset = sun.rise_and_set_utc(middle.lon_deg, middle.lat_deg)
        is_day = (sunrise < sun.hour_utc) & (sun.hour_utc < sunset)
    is_strong = (eirp_dbw > HIGH_POWER_DBW + 1e-4) & edition.high_power_ratio
    ratios = single(tables.OPERATIONAL_RATIO)
    return ratios[is_strong.astype(int), _season(middle, epoch.month), 1 - is_day]


def decile_factors(place: Place, middle: Place, epoch: Epoch) -> tuple[FloatArray, FloatArray]:
    """The upper and lower decile of the F2 MUF over its median, in the season of `middle`."""
    edition = epoch.edition
    local_h = epoch.sun.hour_utc + (place.lon_deg / 15 if edition.true_local_time else 0)
    hour, steps = np.floor(local_h), np.abs(place.lat_deg) / 5
    row = np.minimum(np.floor(steps), 17)
    activity = (epoch.r12 >= 50).astype(int) + (epoch.r12 > 100)
    first = ((_season(middle, epoch.month) * 3 + activity) * 19 + row.astype(int)) * 24
    table = stored("deciles").reshape(2, -1)

    def at(hour: FloatArray) -> FloatArray:
        index = first + wrap(hour, 24).astype(int)
        below, above = table.take(index, axis=1), table.take(index + 24, axis=1)
        return below + (above - below) * (steps - row)

    before = at(hour)
    upper, lower = before + (at(hour + 1) - before) * (local_h - hour)
    return np.full_like(upper, edition.upper_decile) if edition.upper_decile else upper, lower


def days_supported_percent(
    modes: Modes, path: Path, epoch: Epoch, frequency_mhz: FloatArray
) -> FloatArray:
    """The share of the days on which each mode's MUF is above a frequency."""
    is_e = modes.signed_hops < 0
    upper, lower = decile_factors(path.middle, path.middle, epoch)
    upper, lower = np.where(is_e, E_UPPER, upper), np.where(is_e, E_LOWER, lower)
    return chance_percent(1 - frequency_mhz / modes.muf_mhz, 1 - lower, upper - 1)
