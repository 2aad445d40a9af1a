"""Filling in the electrical constants of a ground. It loads without numpy."""

from __future__ import annotations

import bisect
import math

from ..domain.groundwave import STANDARD_GROUNDS

_LADDER = (
    "very_dry_ground",
    "dry_ground",
    "medium_dry_ground",
    "land",
    "wet_ground",
    "very_good_land",
    "sea_low_salinity",
    "sea",
)

_CONDUCTIVITY_S_M, _PERMITTIVITY = zip(*(STANDARD_GROUNDS[key][1] for key in _LADDER))
_LOGS = [math.log(conductivity_s_m) for conductivity_s_m in _CONDUCTIVITY_S_M]


def typical_permittivity(conductivity_s_m: float) -> float:
    """For maps that give conductivity alone: interpolated in log σ along the standard grounds."""
    log = min(max(math.log(conductivity_s_m), _LOGS[0]), _LOGS[-1])
    above = min(bisect.bisect_right(_LOGS, log), len(_LOGS) - 1)
    low, high = _PERMITTIVITY[above - 1 : above + 1]
    return low + (high - low) * (log - _LOGS[above - 1]) / (_LOGS[above] - _LOGS[above - 1])
