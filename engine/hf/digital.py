"""Digital systems: spreads by P.842; multimode interference and equatorial scatter by P.533-14."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..common.arrays import DB_PER_LN, BoolArray, FloatArray
from .circuits import DigitalSystem
from .numerics import NO_SIGNAL_DB, choose, clip, or_nan, single, sum_db, wrap
from .reliability import LOWER_FADING_DB, UPPER_FADING_DB, chance_percent

SIR_DECILE_DB = math.hypot(UPPER_FADING_DB, LOWER_FADING_DB)
SCATTERED_DB = 10 * math.log10(0.056)
SCATTER_DELAY_MS, SCATTER_DOPPLER_HZ = 1.0, 3.0  # standard deviations


class Spreads(NamedTuple):
    """The median spreads, and how often each stays within the system's limit."""

    time_ms: FloatArray
    frequency_hz: FloatArray
    time_percent: FloatArray
    frequency_percent: FloatArray

    @classmethod
    def of(
        cls,
        system: DigitalSystem,
        distance_km: FloatArray,
        frequency_mhz: FloatArray,
        basic_muf_mhz: FloatArray,
    ) -> Spreads:
        """Above the MUF one mode is left, so nothing is spread."""
        room = np.maximum(1 - np.square(frequency_mhz / basic_muf_mhz), 0)
        near = np.minimum(2.5e7 * room / np.maximum(distance_km, 1) ** 2, 7 - 0.00175 * distance_km)
        far = np.minimum(0.0427 * room * distance_km**0.65, 3.5)
        time_ms = choose(distance_km <= 2000, near, far)
        doppler_hz = 0.02 * frequency_mhz * time_ms
        time_decile, doppler_decile = 0.15 * time_ms, 0.1 * doppler_hz
        return cls(
            time_ms,
            doppler_hz,
            chance_percent(system.time_spread_limit_ms - time_ms, time_decile, time_decile),
            chance_percent(
                system.frequency_spread_limit_hz - doppler_hz, doppler_decile, doppler_decile
            ),
        )


class Multimode(NamedTuple):
    """The modes as a receiver with a time window sorts them."""

    wanted_db: FloatArray  # their power sum
    interference_db: FloatArray  # NO_SIGNAL_DB if there is none
    is_scattered: BoolArray  # scatter, when it occurs, spills out of a window
    is_wanted: BoolArray  # by mode
    is_late: BoolArray  # by mode; one that is too weak to count is neither

    @classmethod
    def of(
        cls, system: DigitalSystem, power_db: FloatArray, delay_ms: FloatArray, f2: slice
    ) -> Multimode:
        """The modes are stacked; one that is absent has the power NO_SIGNAL_DB."""
        floor_db = np.maximum(power_db.max(axis=0) - system.amplitude_ratio_db, NO_SIGNAL_DB / 2)
        counts = power_db >= floor_db
        closing_ms = choose(counts, delay_ms, 1e3).min(axis=0) + system.time_window_ms
        is_in_time = delay_ms <= closing_ms
        is_wanted = counts & is_in_time
        is_late = counts & ~is_in_time
        late_db = choose(is_late, power_db, NO_SIGNAL_DB)

        time_sigmas = (closing_ms - delay_ms[f2]) / SCATTER_DELAY_MS
        doppler_sigmas = system.frequency_window_hz / 2 / SCATTER_DOPPLER_HZ
        sigmas = np.minimum(choose(is_in_time[f2], time_sigmas, doppler_sigmas), doppler_sigmas)
        spill_db = power_db[f2] + SCATTERED_DB - DB_PER_LN / 2 * np.square(sigmas)
        return cls(
            sum_db(choose(is_wanted, power_db, NO_SIGNAL_DB)),
            sum_db(late_db),
            (spill_db >= floor_db).any(axis=0),
            is_wanted,
            is_late,
        )


def interference_percent(system: DigitalSystem, sir_db: FloatArray) -> FloatArray:
    """How often the signal-to-interference ratio suffices; always, where it is NaN."""
    decile = single(SIR_DECILE_DB)
    margin_db = np.nan_to_num(sir_db - system.required_sir_db, nan=1e3)
    return chance_percent(margin_db, decile, decile)


def sir_db(wanted_db: FloatArray, interference_db: FloatArray) -> FloatArray:
    """NaN if nothing interferes."""
    return or_nan(wanted_db) - or_nan(interference_db)


def far_spread_ms(distance_km: FloatArray) -> FloatArray:
    """The spread of the composite mode, which the time window must hold."""
    return 3 + 2 * (distance_km - 7000) / 13000


def scatter_probability(
    dip_deg: FloatArray, local_h: FloatArray, r12: FloatArray, month: int
) -> FloatArray:
    """The chance of equatorial scatter at a control point, from 0 to 1."""

    def ramp(x: FloatArray) -> FloatArray:
        """The cubic from 0 to 1 that each of the Recommendation's three transitions is."""
        x = clip(x, 0, 1)
        return x * x * (3 - 2 * x)

    local_h = wrap(local_h, 24)
    by_time = ramp((7 - local_h) / 4) + ramp(local_h - 19)
    by_month = 0.55 + 0.45 * math.sin(math.radians(60 * (month - 1.5)))
    return ramp((25 - np.abs(dip_deg)) / 10) * by_time * np.minimum(0.1 + 0.008 * r12, 1) * by_month
