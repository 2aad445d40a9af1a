"""The time that the highest satellite of a constellation spends at each elevation."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple, Protocol

import numpy as np

from ..common.arrays import FloatArray
from ..common.cancelling import checkpoint
from .nodes import Places

NODES_PER_DEG = 10  # of latitude; the time in view is interpolated between them
GOLDEN = (5**0.5 - 1) / 2  # its multiples fall evenly, and in step with no orbit


class Passes(NamedTuple):
    """The first axis runs over the steps of elevation."""

    time_fraction: FloatArray  # of all time
    range_db: FloatArray  # the free-space loss beyond that at the zenith


class Orbits(Protocol):
    @property
    def edges_deg(self) -> FloatArray: ...

    def passes(self, places: Places) -> Passes: ...


def elevation_edges_deg(mask_deg: float, bin_deg: float) -> FloatArray:
    return np.append(np.arange(mask_deg, 90 - 1e-6, bin_deg), 90)


def by_latitude(lat_deg: FloatArray, of_node: Callable[[float], FloatArray]) -> FloatArray:
    """Interpolate a row of values that depends on latitude alone, along a new first axis."""
    position = np.asarray(lat_deg) * NODES_PER_DEG
    below = np.floor(position + 1e-6)
    share = np.where(position - below > 1e-6, position - below, 0)
    nodes, index = np.unique([below, below + (share > 0)], return_inverse=True)
    rows = []
    for node in nodes.tolist():
        checkpoint()
        rows.append(of_node(node / NODES_PER_DEG))
    table, (lower, upper) = np.array(rows).T, index.reshape(2, *position.shape)
    return table[:, lower] * (1 - share) + table[:, upper] * share
