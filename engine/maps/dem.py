"""A user's elevation model: a raster that is read in metres, whatever its unit and its voids."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ..common.arrays import FloatArray
from ..common.errors import InputError
from ..common.i18n import tr
from ..domain.earthspace import TERRAIN_M
from .raster import RasterSurface

VOID_MARKS = (-9999, -32767, -32768, 9999, 32767, 65535)  # in files that declare no nodata
VOID_FROM_M = 1e5  # no mistake of unit gives such a height, so it marks a void too
PLAINLY_A_HEIGHT = 9000  # in metres or a smaller unit, less is no void's mark and no mistake
FOOT_M = 0.3048


def metres_in(unit: str) -> float | None:
    """Return the metres in a unit such as “m”, “metres_above_sea_level” or “us_survey_foot”."""
    words = set(unit.split("_"))
    for pattern, metres in (
        (r"f(oo|ee)?t(us)?", FOOT_M),
        ("cm|centimet.*", 0.01),
        ("dm|decimet.*", 0.1),
    ):
        if any(re.fullmatch(pattern, word) for word in words):
            return metres
    return 1 if re.fullmatch(r"((elevation|height)_)?(m|м|masl|met(re|er)s?)(_.*)?", unit) else None


@dataclass(frozen=True, eq=False)
class Dem(RasterSurface):
    """All that it gives is in metres. A height above any mountain is refused."""

    metres_per_unit: float = 1

    def _from_file(self, rows: slice, columns: slice) -> FloatArray:
        values = super()._from_file(rows, columns)
        lowest = np.fmin.reduce(values, axis=None, initial=0)
        highest = np.fmax.reduce(values, axis=None, initial=0)
        if max(-lowest, highest) < PLAINLY_A_HEIGHT:
            return values if self.metres_per_unit == 1 else values * self.metres_per_unit
        is_void = ~(np.abs(values) < VOID_FROM_M / self.metres_per_unit)
        values[is_void | np.isin(values, VOID_MARKS)] = np.nan
        heights_m = values * self.metres_per_unit
        heights_m[heights_m < TERRAIN_M.low] = np.nan
        if (heights_m > TERRAIN_M.high).any():
            raise InputError(
                tr(
                    "The DEM “{layer}” has a height of {height} m, above any mountain. If it is in "
                    "feet, say so in DEM_UNIT. If that value marks a void, make it the layer's "
                    "no-data value."
                ).format(layer=self.title, height=f"{np.nanmax(heights_m):.0f}")
            )
        return heights_m
