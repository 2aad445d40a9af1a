"""The stations of an HF map, and its bands."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..common.arrays import IntArray
from ..ground.groundmap import GroundMap
from ..groundwave.mapper import FieldMapper
from . import ground_wave
from .circuits import Circuits
from .sunspots import sunspots_in


class Station(NamedTuple):
    circuits: Circuits  # the pixels take the receiver's place
    months: Sequence[int]
    hours_utc: Sequence[float]
    frequencies_mhz: Sequence[float]
    year: int | None = None
    takes_sunspots: bool = False  # of that year, in place of the circuits' R12
    ground_wave: FieldMapper | None = None

    def circuits_in(self, month: int) -> Circuits:
        if not (self.year and self.takes_sunspots):
            return self.circuits
        return self.circuits._replace(r12=sunspots_in(self.year, month).r12)


class Axes(NamedTuple):
    """The bands of a map. A station is off the air in those that its own lists lack."""

    months: Sequence[int]
    hours_utc: Sequence[float]
    frequencies_mhz: Sequence[float | None]  # None alone: each station's own, single frequency

    @classmethod
    def of(cls, stations: Sequence[Station]) -> Axes:
        months, hours, frequencies = (
            tuple(dict.fromkeys(value for values in lists for value in values))
            if len(set(map(tuple, lists))) == 1
            else tuple(sorted(set().union(*lists)))
            for lists in zip(*(station[1:4] for station in stations))
        )
        is_each_own = len(frequencies) > 1 and all(len(s.frequencies_mhz) == 1 for s in stations)
        return cls(months, hours, (None,) if is_each_own else frequencies)

    def slots(self, station: Station) -> IntArray:
        if tuple(self.frequencies_mhz) == (None,):
            return np.array([0])
        return np.array([self.frequencies_mhz.index(mhz) for mhz in station.frequencies_mhz])


def with_ground_waves(
    stations: Sequence[Station], has: Any, ground_within: Callable[[list[Any]], GroundMap]
) -> list[Station]:
    """Those that `has` marks get theirs. `ground_within` gives the ground in some discs."""
    senders = {n: s for n, s in enumerate(stations) if has[n] and s.months and s.hours_utc}
    if not senders:
        return list(stations)
    discs = {
        (*(float(deg[0]) for deg in s.circuits[:2]), ground_wave.reach_km(min(s.frequencies_mhz)))
        for s in senders.values()
    }
    ground = ground_within(sorted(discs))
    return [
        s._replace(ground_wave=ground_wave.mapper_of(s.circuits, s.frequencies_mhz, ground))
        if n in senders
        else s
        for n, s in enumerate(stations)
    ]
