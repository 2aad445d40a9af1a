"""Every combination of some lists, such as months, hours and frequencies."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..common.arrays import FloatArray


def combinations(*lists: Sequence[float]) -> FloatArray:
    """A row for each list and a column for each combination, the last list fastest."""
    grid = np.empty((len(lists), *map(len, lists)))
    for axis, values in enumerate(lists):
        grid[axis] = np.reshape(values, (len(values), *[1] * (len(lists) - axis - 1)))
    return grid.reshape(len(lists), grid[0].size)
