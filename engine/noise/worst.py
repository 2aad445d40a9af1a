"""The months and hours at which the noise is highest."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import ArrayLike

from ..common.arrays import FloatArray
from ..common.cancelling import checkpoint
from ..maps.times import EVERY_HOUR
from .atmospheric import levels_1mhz_db, quarter_of
from .figure import power_sum
from .sources import sources

SCOUTS = 17  # along each side of a tile
POINTS_AT_ONCE = 4096


def figures_by_hour_db(
    lon_deg: FloatArray,
    lat_deg: FloatArray,
    month: int,
    hours_utc: Sequence[float],
    settings: Sequence[FloatArray],
) -> FloatArray:
    """By hour and point. `settings` are each point's MHz, environment and percentage of time."""
    mhz, environment, percent = settings
    hours = np.array(hours_utc, dtype=float)[:, None]
    levels = levels_1mhz_db(lon_deg, lat_deg, month).astype(np.float32)
    parts = sources(lon_deg, lat_deg, month, hours, mhz, environment, levels_db=levels)
    return power_sum(parts).not_exceeded_db(percent)


def noisiest_hour_utc(
    lon_deg: FloatArray, lat_deg: FloatArray, month: FloatArray, *settings: FloatArray
) -> FloatArray:
    """The whole hour at each point, in its month. See `figures_by_hour_db`."""
    hours = np.empty(len(month))
    for value in np.unique(month):
        rows = np.flatnonzero(month == value)
        for at in np.array_split(rows, len(rows) // POINTS_AT_ONCE + 1):
            checkpoint()
            own = [values[at] for values in settings]
            figures = figures_by_hour_db(lon_deg[at], lat_deg[at], int(value), EVERY_HOUR, own)
            hours[at] = figures.argmax(axis=0)
    return hours


def noisiest_times(
    lon_deg: FloatArray,
    lat_deg: FloatArray,
    months: Sequence[int],
    hours_utc: Sequence[float],
    settings: Sequence[ArrayLike],
) -> Iterator[tuple[int, list[float]]]:
    """The months, each with its hours, that are the worst somewhere on a tile.

    The noise is smooth, so a lattice of pixels finds them, with one more for each frequency.
    """
    shape = lon_deg.shape
    sides = (np.linspace(0, size - 1, min(size, SCOUTS)).astype(int) for size in shape)
    scouts = np.ravel_multi_index(np.ix_(*sides), shape).ravel()
    for values in settings:
        if np.ndim(values):
            scouts = np.append(scouts, np.unique(values, return_index=True)[1])
    lon, lat, *own = (np.broadcast_to(a, shape).flat[scouts] for a in (lon_deg, lat_deg, *settings))
    unlike = list({quarter_of(month): month for month in months}.values())
    figures = np.concatenate([figures_by_hour_db(lon, lat, m, hours_utc, own) for m in unlike])
    which, hour = np.divmod(np.unique(figures.argmax(axis=0)), len(hours_utc))
    for number in np.unique(which).tolist():
        yield unlike[number], [hours_utc[n] for n in hour[which == number]]
