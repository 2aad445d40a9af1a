"""Small tools for settings that are one number on a map and an array at points."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable
from typing import Any, TypeVar

import numpy as np

from ..common.arrays import BoolArray, FloatArray

T = TypeVar("T")
Values = Any  # a number, or an array that broadcasts against the places


def like(values: Values, model: Values) -> FloatArray:
    """`values` in single precision if `model` is, since numpy 2 widens to the wider of the two."""
    is_single = getattr(model, "dtype", None) == np.float32
    return np.asarray(values, dtype=np.float32 if is_single else float)


def given_or(given: Values, otherwise: Callable[[], Values]) -> Values:
    """`given`, with its gaps (NaN) filled by `otherwise`, which is called only if there are any."""
    is_gap = np.isnan(given)
    if not is_gap.any():
        return given
    found = otherwise()
    return found if is_gap.all() else np.where(is_gap, found, like(given, found))


def only_where(is_valid: Values, values: Values) -> Values:
    """NaN elsewhere."""
    if np.ndim(is_valid) <= np.ndim(values) and np.all(is_valid):
        return values
    return np.where(is_valid, values, like(np.nan, values))


def picked(settings: T, index: Any) -> T:
    """A dataclass of settings for some of its rows; one row gives plain numbers."""
    if isinstance(settings, np.ndarray) and settings.ndim:
        return settings[index].item() if isinstance(index, int) else settings[index]
    if not dataclasses.is_dataclass(settings) or isinstance(settings, type):
        return settings
    names = [field.name for field in dataclasses.fields(settings)]
    changes = {name: picked(getattr(settings, name), index) for name in names}
    return dataclasses.replace(settings, **changes)


def at(is_chosen: BoolArray, values: Values) -> Values:
    """The values at the chosen places, in a row; one number stays as it is."""
    return np.broadcast_to(values, is_chosen.shape)[is_chosen] if np.ndim(values) else values


def count(is_counted: Values) -> int:
    return int(np.count_nonzero(is_counted))


def sine(angle_deg: Values) -> Values:
    return np.sin(angle_deg * (np.pi / 180))


def cosine(angle_deg: Values) -> Values:
    """Exactly 0 at 90°, where rounding could make it negative."""
    return sine(90 - angle_deg)


def power(base: Values, exponent: Values) -> Values:
    """For a positive base; several times faster than `**` on most processors."""
    return np.exp(exponent * np.log(base))
