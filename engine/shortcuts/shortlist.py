"""Which of many stations a map must compute in each cell of a lattice.

Every map with several stations decides it here, from a cheap `Estimate` of each. A station is
computed where it may be the strongest. In a sum it is also computed where the doubt about it
matters; the others are added at the cell's corners, and that small rest is interpolated.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..common.arrays import BoolArray, FloatArray, to_db, to_power
from ..common.cancelling import checkpoint
from ..maps.airtime import Airtime
from .lattice import corners

SILENT_DB = -3000.0  # no signal
GAP_DB = 1.0  # by which a station's upper limit may miss the best, and it is still computed
DOUBT_SHARE = 0.15  # of a sum: the widths between the limits of all in its rest, together
EDGE_WEIGHT = np.float32(8)  # where a signal ends within a cell, all of its width is error
CELLS_AT_ONCE = 500_000  # times the stations


class Estimate(NamedTuple):
    """Levels in dB, of one station or with stations on the first axis."""

    low: FloatArray  # by cell: limits for all its pixels
    level: FloatArray  # by node
    high: FloatArray

    @classmethod
    def silent(cls, stations: int, cells: tuple[int, int]) -> Estimate:
        nodes = cells[0] + 1, cells[1] + 1
        shapes = cells, nodes, cells
        return cls(*(np.full((stations, *shape), SILENT_DB, np.float32) for shape in shapes))

    def of(self, stations: Sequence[int], added_db: Sequence[float]) -> Estimate:
        """Some stations, each raised by so much."""
        added = np.array(added_db, dtype=np.float32)[:, None, None]
        return Estimate(*(part[list(stations)] + added for part in self))

    def put(self, station: int, estimate: Estimate) -> None:
        for whole, part in zip(self, estimate):
            whole[station] = part


def is_heard(level_db: FloatArray) -> BoolArray:
    """Silence stays so when something is added to it."""
    return level_db > SILENT_DB + 500


def contenders(estimate: Estimate, rows: Sequence[int], gap_db: float = GAP_DB) -> BoolArray:
    """By station and cell: whether it may come this near to the strongest of `rows`."""
    floor_db = np.full(estimate.low.shape[1:], SILENT_DB, dtype=np.float32)
    for row in rows:
        np.maximum(floor_db, estimate.low[row], out=floor_db)
    is_chosen = np.zeros(estimate.high.shape, dtype=bool)
    for row in rows:
        is_chosen[row] = (estimate.high[row] >= floor_db - gap_db) & is_heard(estimate.high[row])
    return is_chosen


def weighty(
    estimate: Estimate, masts: Sequence[Sequence[int]], least_db: FloatArray | float = SILENT_DB
) -> BoolArray:
    """By station and cell: whether a power sum must have its true level.

    The sum is of `least_db`, and of the strongest of each mast's rows.
    """
    is_chosen = np.zeros(estimate.high.shape, dtype=bool)
    height, width = estimate.high.shape[1:]
    least_db = np.broadcast_to(np.float32(least_db), (height, width))
    step = max(CELLS_AT_ONCE // (width * max(len(masts), 1)), 1)
    rows = [row for mast in masts for row in mast]
    starts = np.cumsum([0, *map(len, masts)])[:-1]
    for top in range(0, height if rows else 0, step):
        checkpoint()
        part = slice(top, top + step)
        low, high = (limit[:, part][rows] for limit in (estimate.low, estimate.high))
        if len(rows) > len(masts):
            low, high = (np.maximum.reduceat(limit, starts) for limit in (low, high))
        floor_db = np.maximum(low.max(axis=0), least_db[part])
        least = _relative(low, floor_db)
        doubt = (_relative(high, floor_db) - least) * (1 + EDGE_WEIGHT * ~is_heard(low))
        allowed = DOUBT_SHARE * (least.sum(axis=0) + _relative(least_db[part], floor_db))
        rising = np.sort(np.moveaxis(doubt, 0, -1).copy())
        limit = np.where(np.cumsum(rising, axis=-1) > allowed[..., None], rising, np.inf).min(-1)
        is_weighty = ((doubt >= limit) | ~is_heard(floor_db)) & is_heard(high)
        is_chosen[rows, part] = np.repeat(is_weighty, list(map(len, masts)), axis=0)
    return is_chosen


def rest_db(
    estimate: Estimate,
    masts: Sequence[Sequence[int]],
    is_chosen: BoolArray,
    least_db: FloatArray | float = SILENT_DB,
) -> FloatArray:
    """At the `corners` of each cell, the power sum of the masts that are not chosen there."""
    floor_db = np.full(estimate.low.shape[1:], least_db, dtype=np.float32)
    for mast in masts:
        np.maximum(floor_db, estimate.low[list(mast)].max(axis=0), out=floor_db)
    total = np.full((4, *floor_db.shape), 1e-5, dtype=np.float32)  # so that it has a logarithm
    for mast in masts:
        checkpoint()
        at_corners = np.stack(corners(estimate.level[list(mast)].max(axis=0)))
        total += _relative(at_corners, floor_db) * ~is_chosen[mast[0]]
    return to_db(total) + floor_db


def on_air(airtime: Airtime, stations: int) -> list[tuple[int, ...]]:
    """For each time of a map, the stations that are on the air."""
    times = zip(*airtime.is_on) if airtime.is_on else [[True] * stations]
    return [tuple(np.flatnonzero(is_on).tolist()) for is_on in times]


def whole_masts(is_chosen: BoolArray, masts: Sequence[int]) -> None:
    """Choose all rows of a mast where one is, so that no mast is also in the rest."""
    for rows in by_mast(range(len(masts)), masts):
        is_chosen[rows] = is_chosen[rows].any(axis=0)


def by_mast(rows: Sequence[int], masts: Sequence[int]) -> list[list[int]]:
    """`masts` names each station's; without it each has its own."""
    groups: dict[int, list[int]] = {}
    for row in rows:
        groups.setdefault(masts[row] if masts else row, []).append(row)
    return list(groups.values())


def _relative(level_db: FloatArray, floor_db: FloatArray) -> FloatArray:
    return to_power(np.clip(level_db - floor_db, -200, 200))
