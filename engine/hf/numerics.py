"""Quick arithmetic in single precision, and records of arrays that end in (hours, paths)."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from ..common.arrays import BoolArray, FloatArray, IntArray, to_db, to_power

T = TypeVar("T")

RAD = math.pi / 180  # a product is several times as fast as np.radians in single precision
NO_SIGNAL_DB = -1e6  # finite, so that sums and comparisons need no special case


def single(values: ArrayLike) -> FloatArray:
    return np.asarray(values, dtype=np.float32)


def choose(mask: BoolArray, if_true: Any, if_false: Any) -> FloatArray:
    """`np.where` for finite numbers, in a fifth of its time."""
    weight = single(mask)
    return weight * if_true + (1 - weight) * if_false


def clip(values: FloatArray, low: float, high: float) -> FloatArray:
    """`np.clip`, in a fifth of its time."""
    return np.minimum(np.maximum(values, low), high)


def wrap(values: FloatArray, period: float) -> FloatArray:
    """`values % period`, in a twentieth of its time. Rounding can give `period` itself."""
    return values - period * np.floor(values / period)


def slope_rad(rise: FloatArray, run: FloatArray) -> FloatArray:
    """`np.arctan2` for a run that is not negative, in half its time."""
    return np.arctan(rise / np.maximum(run, 1e-20))


def polynomial(x: FloatArray, coefficients: Sequence[float]) -> FloatArray:
    """The coefficients run from the constant up."""
    value = x * coefficients[-1]
    for coefficient in coefficients[-2:0:-1]:
        value += coefficient
        value *= x
    return value + coefficients[0]


def sum_db(levels_db: FloatArray) -> FloatArray:
    """The power sum along the first axis, without underflow."""
    top_db = levels_db.max(axis=0)
    return top_db + to_db(to_power(np.maximum(levels_db - top_db, -200)).sum(axis=0))


def or_nan(level_db: FloatArray) -> FloatArray:
    return np.where(level_db > NO_SIGNAL_DB / 2, level_db, np.nan)


def at_index(values: FloatArray, index: IntArray) -> FloatArray:
    """For each hour and path, the value at its own index along the first axis."""
    values = np.broadcast_to(values, (len(values), *index.shape))
    return np.take_along_axis(values, index[None], axis=0)[0]


class Curve:
    """A function as even, straight segments. It may jump where two of them meet."""

    def __init__(
        self, function: Callable[[FloatArray], FloatArray], low: float, high: float, step: float
    ) -> None:
        starts = low + step * np.arange(round((high - low) / step) + 1)
        first, last = function(starts + 1e-9 * step), function(starts + (1 - 1e-9) * step)
        self._values, self._rises = single(first), single(last - first)
        self._low, self._high, self._step = low, high, step

    def __call__(self, x: FloatArray) -> FloatArray:
        """`x` is not below the curve's start; beyond its end the last value holds."""
        position = np.minimum(x, self._high)
        if self._low:
            position -= self._low
        position *= 1 / self._step
        whole = np.floor(position)
        index = whole.astype(np.intp)
        position -= whole
        position *= self._rises.take(index, mode="clip")
        position += self._values.take(index, mode="clip")
        return position


def map_arrays(function: Callable[[FloatArray], FloatArray], record: T) -> T:
    """Apply a function to every array in nested tuples."""
    if isinstance(record, np.ndarray):
        return function(record)  # type: ignore[return-value]
    if not isinstance(record, tuple):
        return record
    parts = [map_arrays(function, part) for part in record]
    return getattr(record, "_make", tuple)(parts)  # type: ignore[return-value]


def of_paths(record: T, paths: IntArray) -> T:
    return map_arrays(lambda a: a if a.shape[-1] == 1 else a.take(paths, axis=-1), record)


def of_cases(record: T, hours: IntArray, paths: IntArray) -> T:
    """Pairs of an hour and a path, each as a path with its own hour."""

    def pick(array: FloatArray) -> FloatArray:
        *front, height, width = array.shape
        if height == width == 1:
            return array
        index = hours * (width if height > 1 else 0) + paths * (width > 1)
        return array.reshape(*front, 1, height * width).take(index, axis=-1)

    return map_arrays(pick, record)
