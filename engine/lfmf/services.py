"""What a service needs of its signal, and its protection from others. See `values`."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ..common.arrays import FloatArray, to_db
from ..domain.lfmf import MF_FROM_KHZ, USUAL_CODING
from ..domain.planning_values import SHIPPED, PlanningValues
from ..maps.limits import ServiceLimit, shared_limit
from ..maps.scales import DBUV_M

SAME_KHZ = 1e-6
FIRST_ADJACENT_KHZ = 10.0  # the exclusion rules sum no channel beyond (47 CFR 73.182(k))


@dataclass(frozen=True)
class Service:
    """A limit that is None does not apply."""

    system: str | None = None  # a key of `domain.lfmf.SYSTEMS`
    coding: str = USUAL_CODING  # for DRM
    bandwidth_hz: float = 9000.0
    required_snr_db: float | None = None
    min_field_dbuv_m: float | None = None
    time_percent: float = 50.0

    @property
    def is_drm(self) -> bool:
        return str(self.system).startswith("drm")


def preset(
    system: str,
    frequency_khz: float,
    *,
    coding: str = USUAL_CODING,
    at_night: bool = False,
    values: PlanningValues = SHIPPED,
) -> Service:
    band = "lf" if frequency_khz < MF_FROM_KHZ else "mf"
    min_field: float | None
    if system.startswith("drm"):
        snr_db = _drm_snr_db(system, coding, values, at_night=at_night)
        min_field = round(snr_db + values[f"drm.receiver_noise_{band}_dbuv_m"], 9)
    else:
        snr_db = values[f"{system}.required_snr_db"]
        min_field = values.get(f"{system}.min_field_{band}_dbuv_m")
    time_percent = values.get(f"{system}.time_percent") or 50.0
    return Service(
        system, coding, values[f"{system}.bandwidth_hz"], snr_db, min_field, time_percent
    )


def _drm_snr_db(
    system: str, coding: str, values: PlanningValues, *, at_night: bool = False
) -> float:
    """It depends on the robustness mode, not on the occupancy that ends the system's key."""
    return values[f"{system[:-1]}.{coding}.{'night' if at_night else 'day'}_snr_db"]


def protection_ratio_db(
    wanted: Service,
    unwanted: str,
    offset_khz: FloatArray,
    *,
    co_channel_db: float | None = None,
    by_exclusion: bool = False,
    values: PlanningValues = SHIPPED,
) -> FloatArray:
    """By how much the wanted field must exceed one of the system `unwanted`; NaN if not at all.

    `co_channel_db` replaces the base to which the curve against offset is added. Where the table
    has no curve, the part of the unwanted band that lies in the wanted one counts as noise.
    """
    system, offset = wanted.system or "am", np.abs(offset_khz)
    if co_channel_db is None:
        co_channel_db = _base_db(wanted, unwanted, by_exclusion, values)
    curve = values.protection_curve(system, unwanted)
    if curve:
        offsets, relative_db = np.transpose(curve)
        added_db = np.interp(offset - SAME_KHZ, offsets, relative_db, right=np.nan)
        if by_exclusion and system == unwanted == "am":
            least_db = values["am.first_adjacent_exclusion_db"]
            is_counted = offset - SAME_KHZ <= FIRST_ADJACENT_KHZ
            added_db = np.where(is_counted, np.fmax(added_db, least_db), np.nan)
        return co_channel_db + added_db
    own_khz, other_khz = wanted.bandwidth_hz / 1e3, values[f"{unwanted}.bandwidth_hz"] / 1e3
    shared_khz = np.minimum((own_khz + other_khz) / 2 - offset, min(own_khz, other_khz))
    return co_channel_db + to_db(np.where(shared_khz > SAME_KHZ, shared_khz, np.nan) / other_khz)


def _base_db(wanted: Service, unwanted: str, by_exclusion: bool, values: PlanningValues) -> float:
    system = wanted.system or "am"
    base_db = values.get(f"protection.{system}.{unwanted}.base_db")
    if base_db is None:
        if system == "am":
            return values["am.co_channel_exclusion_db" if by_exclusion else "am.co_channel_db"]
        return wanted.required_snr_db or 0.0
    if system.startswith("drm"):
        own, usual = (_drm_snr_db(system, key, values) for key in (wanted.coding, USUAL_CODING))
        return base_db + own - usual
    return base_db


def field_limit(services: Iterable[Service]) -> ServiceLimit | None:
    """Return the least field of the services as a limit, if they all have the same."""
    return shared_limit((one.min_field_dbuv_m for one in services), DBUV_M)
