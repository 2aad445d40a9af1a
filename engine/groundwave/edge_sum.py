"""Millington's method for every pixel of a map, as an exact sum over the edges of the ground.

Write A(r) for the attenuation in dB over the background ground, and D(r) for the excess of
another ground's over it. Equation 3 of Annex 2 then separates: a pixel at distance d has

    A(d) + D(d) of the ground at the transmitter + Σ ± [D(r) − D(d − r) − D(d)] / 2,

with a term for each edge that its path crosses at a distance r < d: plus on leaving a ground,
minus on entering. The order of the crossings does not matter, so no path is ever traced.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..common.arrays import ComplexArray, FloatArray, IntArray
from ..common.cancelling import checkpoint
from ..domain.groundwave import Ground
from ..ground.fan import Fan, sorting_order
from .homogeneous import attenuation_db, height_gains_db
from .wave import Wave

PAIRS_AT_ONCE = 120_000  # edge-pixel pairs: large enough to free Python's lock, small for the cache


def node_step(wave: Wave) -> float:
    """The step of the tables, in √km: attenuation goes as √r near 0. It errs by 0.002 dB."""
    if wave.polarisation == "horizontal":
        return 0.003
    return min(0.03, 0.06 / math.sqrt(wave.wavenumber_per_km / 2))


@lru_cache(maxsize=2048)
def _attenuation_table(wave: Wave, ground: Ground, step: float, nodes: int) -> FloatArray:
    distance_km = (np.arange(nodes + 1) * step) ** 2
    near_km, far_km = np.split(
        distance_km, [np.searchsorted(distance_km, wave.flat_earth_limit_km)]
    )
    far_db = np.interp(far_km, *_far_table(wave, ground)) if far_km.size else ()
    return np.append(attenuation_db(near_km, wave, ground), far_db)


@lru_cache(maxsize=4096)
def _far_table(wave: Wave, ground: Ground) -> tuple[FloatArray, FloatArray]:
    """Where the series is costly, the attenuation is nearly linear. This errs by 0.0005 dB."""
    distance_km = wave.flat_earth_limit_km * np.exp(np.append(0.03 * np.arange(220), 7))
    return distance_km, attenuation_db(distance_km, wave, ground)


class Tables(NamedTuple):
    """The terms of the sum in dB, at even steps of √km from 0. All but the first run by zone."""

    base: FloatArray  # A + D of the ground at the transmitter, with the antennas' gains over it
    half_excess: FloatArray  # D / 2
    rx_excess: FloatArray | None  # of a raised receiver's gain, over that on the background

    @classmethod
    def of(
        cls,
        wave: Wave,
        grounds: Sequence[Ground],
        origin: int,
        step: float,
        nodes: int,
        heights_m: tuple[float, float],
    ) -> Tables:
        """The first of `grounds` is the background, and `origin` the transmitter's."""
        tables = np.stack([_attenuation_table(wave, ground, step, nodes) for ground in grounds])
        half_excess = (tables - tables[0]) / 2
        if not any(heights_m):
            return cls(tables[origin], half_excess, None)
        distance_km = (np.arange(nodes + 1) * step) ** 2
        gains = np.array([height_gains_db(distance_km, wave, one, *heights_m) for one in grounds])
        base = tables[origin] + gains[origin].sum(axis=0)
        return cls(base, half_excess, gains[:, 1] - gains[0, 1])


def _lines(values: FloatArray) -> ComplexArray:
    """Each interval of a table as intercept + j·slope, so that one look-up fetches both."""
    slope = np.diff(values, axis=-1)
    intercept = values[..., :-1] - slope * np.arange(slope.shape[-1])
    return (intercept + 1j * slope).astype(np.complex64).ravel()


def _look_up(lines: ComplexArray, position: FloatArray, offset: IntArray | int = 0) -> FloatArray:
    index = position.astype(np.intp)
    index += offset
    line = lines.take(index, mode="clip")
    return line.real + line.imag * position


class EdgeSum:
    """One transmitter's attenuation at any point within the radius of its fan."""

    def __init__(
        self,
        fan: Fan,
        grounds: Sequence[Ground],
        wave: Wave,
        tx_height_m: float = 0,
        rx_height_m: float = 0,
    ) -> None:
        self._fan = fan
        self._per_km = np.float32(node_step(wave) ** -2)  # position in a table is √(r · this)
        self._nodes = nodes = 128 * math.ceil((math.sqrt(fan.radius_km * self._per_km) + 2) / 128)
        zones = np.union1d(np.flatnonzero(np.bincount(fan.zone)), [0, fan.origin_zone])
        base, half_excess, excess = Tables.of(
            wave,
            [grounds[zone] for zone in zones],
            int(np.searchsorted(zones, fan.origin_zone)),
            node_step(wave),
            nodes,
            (tx_height_m, rx_height_m),
        )
        self._rx_gain = None if excess is None else _lines(np.stack([-excess, excess], axis=1))
        self._base = _lines(base)
        # Each zone has a table for leaving it, then the negative of that for entering it.
        self._crossing = _lines(np.stack([half_excess, -half_excess], axis=1))
        self._row_of_zone = np.searchsorted(zones, np.arange(len(grounds)))
        self._offset = (2 * self._row_of_zone.take(fan.zone) + (fan.sign < 0)) * nodes
        self.nbytes = self._crossing.nbytes + self._offset.nbytes + fan.nbytes

    def attenuation_db(self, distance_km: FloatArray, angle: FloatArray) -> FloatArray:
        """For float32 vectors of points in the fan's plane; angles as in `Fan`."""
        fan = self._fan
        scaled = distance_km * self._per_km
        total = _look_up(self._base, np.sqrt(scaled))
        edges = np.flatnonzero(
            (fan.near_km < distance_km.max()) & (fan.low <= angle.max()) & (fan.high > angle.min())
        )
        if edges.size:
            order = sorting_order(angle)
            total[order] += self._sum_over(edges, scaled.take(order), angle.take(order))
        return total

    def _sum_over(self, edges: IntArray, scaled: FloatArray, angle: FloatArray) -> FloatArray:
        """With the pixels sorted by angle, each edge faces one run of them."""
        first = np.searchsorted(angle, self._fan.low.take(edges))
        high = self._fan.high.take(edges)
        # On a coarse map most edges face no pixel, and their end need not be sought.
        facing = np.flatnonzero(np.append(angle, np.float32(np.inf)).take(first) < high)
        edges, first = edges.take(facing), first.take(facing)
        count = np.searchsorted(angle, high.take(facing)) - first
        total = np.zeros(angle.shape, dtype=np.float32)
        if not edges.size:
            return total

        cuts = np.flatnonzero(np.diff(np.cumsum(count) // PAIRS_AT_ONCE)) + 1
        for part in map(slice, [0, *cuts], [*cuts, None]):
            checkpoint()
            start = first[part][0]  # the fan is sorted by angle too
            pixel = _runs(first[part] - start, count[part], step=1)
            edge = _runs(edges[part], count[part], step=0)
            terms = self._crossings(edge, scaled[start:].take(pixel), angle[start:].take(pixel))
            sums = np.bincount(pixel, terms)
            total[start : start + sums.size] += sums

        # The terms in D(d) need only the net number of crossings of each ground.
        rows = self._row_of_zone.take(self._fan.zone.take(edges))
        position = np.sqrt(scaled)
        for row in np.flatnonzero(np.bincount(rows)):
            here = rows == row
            starts, sign = first[here], self._fan.sign[edges[here]]
            start, stops = starts[0], starts + count[here]
            steps = np.bincount(np.r_[starts, stops] - start, np.r_[sign, -sign])
            net = np.cumsum(steps[:-1], dtype=np.float32)
            run = slice(start, start + net.size)
            total[run] -= net * _look_up(self._crossing, position[run], 2 * row * self._nodes)
        return total

    def _crossings(self, edge: IntArray, scaled: FloatArray, angle: FloatArray) -> FloatArray:
        """± [D(r) − D(d − r)] / 2. An edge beyond the pixel has r = d, and cancels against D(d)."""
        offset = self._offset.take(edge)
        before = np.minimum(self._per_km / self._fan.inverse_distance(edge, angle), scaled)
        terms = _look_up(self._crossing, np.sqrt(before), offset)
        terms -= _look_up(self._crossing, np.sqrt(scaled - before), offset)
        if self._rx_gain is not None:
            terms += (before < scaled) * _look_up(self._rx_gain, np.sqrt(scaled), offset)
        return terms


def _runs(starts: IntArray, counts: IntArray, step: int) -> IntArray:
    """Runs of one or more numbers, end to end. `np.repeat` is slower, and holds Python's lock."""
    ends = np.cumsum(counts)
    steps = np.full(ends[-1], step, dtype=np.intp)
    steps[0] = starts[0]
    steps[ends[:-1]] = np.diff(starts) - step * (counts[:-1] - 1)
    return np.cumsum(steps, out=steps)
