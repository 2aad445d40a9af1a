"""Filling in the electrical constants of a ground."""

from __future__ import annotations

import numpy as np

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
_CONDUCTIVITY_S_M, _PERMITTIVITY = np.transpose([STANDARD_GROUNDS[key][1] for key in _LADDER])


def typical_permittivity(conductivity_s_m: float) -> float:
    """For maps that give conductivity alone: interpolated in log σ along the standard grounds."""
    return float(np.interp(np.log(conductivity_s_m), np.log(_CONDUCTIVITY_S_M), _PERMITTIVITY))
