"""Splitting geodesics into sections of one ground each.

All paths go down a tree of the ground's edges together, so that the work follows the number of
crossings, however the ends are paired.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..common.arrays import FloatArray, IntArray
from ..common.cancelling import checkpoint
from ..geo import geodesy, projection
from .arcs import Arcs
from .groundmap import GroundMap

SHORTEST_KM = 1e-6
BRANCHES = 4
PAIRS_AT_ONCE = 20_000  # of a path and a branch of the tree
NEAR = 3e-6  # radians, 20 m: no edge bends so far from its chord


@dataclass(frozen=True)
class Sections:
    """A path from a transmitter: where each section ends, and its zone of the `GroundMap`."""

    bearing_deg: float
    ends_km: FloatArray
    zones: IntArray

    @property
    def distance_km(self) -> float:
        return float(self.ends_km[-1])

    @property
    def starts_km(self) -> FloatArray:
        return np.append(0.0, self.ends_km[:-1])

    def up_to(self, distance_km: float) -> Sections:
        count = int(np.searchsorted(self.ends_km[:-1], distance_km))
        ends_km = np.append(self.ends_km[:count], distance_km)
        return Sections(self.bearing_deg, ends_km, self.zones[: count + 1])


class PathSplitter:
    """Cuts geodesics where they meet the boundaries of a ground map.

    If all paths stay `within` some discs, naming those saves the work on the other edges.
    """

    def __init__(self, ground: GroundMap, within: Sequence[geodesy.Disc] | None = None) -> None:
        self._ground = ground
        if within is None:
            edges = np.flatnonzero(ground.edge_zone)
        else:
            edges = np.unique(np.concatenate([ground.runs.near(*disc) for disc in within]))
            edges = edges[ground.edge_zone[edges] > 0]
        edges = edges[np.isfinite(ground.lon_deg[edges] + ground.lon_deg[edges + 1])]
        self._edges = edges[_neighbourly_order(ground.lon_deg[edges], ground.lat_deg[edges])]
        ends = ground.vectors[self._edges].T, ground.vectors[self._edges + 1].T
        self._levels = _tree(np.minimum(*ends), np.maximum(*ends))

    def split(
        self, lon_deg: ArrayLike, lat_deg: ArrayLike, to_lon_deg: ArrayLike, to_lat_deg: ArrayLike
    ) -> list[Sections]:
        """The path between each pair of points. The arguments broadcast."""
        lon, lat, *to = np.broadcast_arrays(
            *np.atleast_1d(lon_deg, lat_deg, to_lon_deg, to_lat_deg)
        )
        distance_km, bearing_deg = geodesy.inverse(lon, lat, *to)
        path, end_km, step = self._cuts(Arcs(lon, lat, bearing_deg, distance_km), distance_km)
        zones = self._zones(np.stack([lon, lat, bearing_deg]), path, end_km, step)
        is_last = np.append((path[:-1] != path[1:]) | (zones[:-1] != zones[1:]), True)
        end_km, zones = end_km[is_last], zones[is_last]
        stops = np.cumsum(np.bincount(path[is_last])).tolist()
        return [
            Sections(bearing, end_km[start:stop], zones[start:stop])
            for bearing, start, stop in zip(bearing_deg.tolist(), [0, *stops], stops)
        ]

    def _cuts(self, arcs: Arcs, distance_km: FloatArray) -> tuple[IntArray, FloatArray, IntArray]:
        """Each section's path, its end, and what the number of the zone gains there."""
        every = np.arange(distance_km.size)
        found = [(every, distance_km, 0 * every)]
        for path, edge in self._near(arcs, every, 0 * every, len(self._levels) - 1):
            path, km, step = self._crossings(arcs, path, edge)
            is_within = (km > SHORTEST_KM) & (km < distance_km[path] - SHORTEST_KM)
            found.append((path[is_within], km[is_within], step[is_within]))
        path, km, step = map(np.concatenate, zip(*found))
        order = np.argsort(km)
        order = order[np.argsort(path[order], kind="stable")]
        path, km, step = path[order], km[order], step[order]
        # A boundary between two zones is an edge of each.
        first = np.flatnonzero(np.append(True, (np.diff(path) > 0) | (np.diff(km) > SHORTEST_KM)))
        return path[first], km[first], np.add.reduceat(step, first)

    def _near(
        self, arcs: Arcs, path: IntArray, branch: IntArray, level: int
    ) -> Iterator[tuple[IntArray, IntArray]]:
        """Pairs of a path and an edge that it may cross, among those under its `branch`."""
        for start in range(0, path.size if self._edges.size else 0, PAIRS_AT_ONCE):
            checkpoint()
            some = slice(start, start + PAIRS_AT_ONCE)
            balls = self._levels[level].take(branch[some], axis=2)
            twig, pair = np.nonzero(arcs.may_meet(path[some], balls))
            paths, twigs = path[some].take(pair), BRANCHES * branch[some].take(pair) + twig
            if level:
                yield from self._near(arcs, paths, twigs, level - 1)
            else:
                yield paths, self._edges.take(twigs)

    def _crossings(
        self, arcs: Arcs, path: IntArray, edge: IntArray
    ) -> tuple[IntArray, FloatArray, IntArray]:
        """An edge is straight in the ground's CRS: here, a parabola through its middle."""
        ground = self._ground
        left, along = arcs.place(path, ground.directions.take(edge + np.array([[0], [1]]), axis=1))
        kept = np.flatnonzero((left[0] > 0) != (left[1] > 0))
        path, edge, left, along = path[kept], edge[kept], left[:, kept], along[:, kept]
        middle = projection.to_lonlat(ground.crs, *((ground.xy[edge] + ground.xy[edge + 1]).T / 2))
        mid_left, mid_along = arcs.place(path, geodesy.unit_vectors(*middle).T)
        # The root between 0 and 1, in the form that does not cancel.
        bend = 2 * (left[0] + left[1]) - 4 * mid_left
        slope, sign = left[1] - left[0] - bend, np.where(left[0] > 0, 1, -1)
        root = np.sqrt(np.maximum(slope * slope - 4 * bend * left[0], 0))
        share = (2 * sign * left[0] / np.maximum(root - sign * slope, 1e-300)).clip(0, 1)
        bend = 2 * (along[0] + along[1]) - 4 * mid_along
        km = arcs.distance_km(path, along[0] + share * (along[1] - along[0] + bend * (share - 1)))
        return path, km, (-sign if ground.is_mirrored else sign) * ground.edge_zone[edge]

    def _zones(
        self, starts: FloatArray, path: IntArray, end_km: FloatArray, step: IntArray
    ) -> IntArray:
        """Two sections of a path are looked up, and the rest follow from the crossings.

        If the two disagree, as on a path that grazes a boundary, all of its sections are.
        """
        first = np.flatnonzero(np.diff(path, prepend=-1))
        start_km = np.roll(end_km, 1)
        start_km[first] = 0
        length_km = end_km - start_km

        def looked_up(section: IntArray, share: FloatArray | float) -> IntArray:
            # Not the middle: a path drawn between round numbers can touch a vertex there.
            km = start_km[section] + share * length_km[section]
            lon_deg, lat_deg, bearing_deg = starts[:, path[section]]
            return self._ground.zone_at(*geodesy.forward(lon_deg, lat_deg, bearing_deg, km))

        gained = np.cumsum(step) - step
        is_longest = length_km == np.maximum.reduceat(length_km, first)[path]
        longest = np.flatnonzero(is_longest)[np.searchsorted(path[is_longest], path[first])]
        last = np.append(first[1:], path.size) - 1
        anchors = np.stack([longest, np.where(longest == last, first, last)])
        offset, other = looked_up(anchors, np.array([[0.47], [0.61]])) - gained[anchors]
        zones = gained + offset[path]
        is_wrong = (zones < 0) | (zones >= len(self._ground.grounds)) | (offset != other)[path]
        if is_wrong.any():
            doubtful = np.flatnonzero(np.isin(path, path[is_wrong]))
            zones[doubtful] = looked_up(doubtful, 0.47)
        return zones


def _neighbourly_order(lon_deg: FloatArray, lat_deg: FloatArray) -> IntArray:
    """Along Morton's curve, on which most points are near those next to them."""
    bits = ((np.stack([lon_deg, lat_deg]) + 180) * (2**24 / 361)).astype(np.int64)
    for shift in 16, 8, 4, 2, 1:
        bits = (bits | bits << shift) & ((2**64 - 1) // (2**shift + 1))
    return np.argsort(2 * bits[0] + bits[1])


def _tree(low: FloatArray, high: FloatArray) -> list[FloatArray]:
    """Balls round boxes, then round groups of them. Axes: x, y, z and radius; twig; branch."""
    levels: list[FloatArray] = []
    while low.shape[1] > (1 if levels else 0):
        spare = np.full((3, -low.shape[1] % BRANCHES), np.nan, dtype=np.float32)
        low, high = (
            np.hstack([side, spare]).reshape(3, -1, BRANCHES).transpose(0, 2, 1).copy()
            for side in (low, high)
        )
        radius = np.linalg.norm(high - low, axis=0) / 2 + np.float32(NEAR)
        levels.append(np.concatenate([(low + high) / 2, radius[None]]))
        low, high = np.fmin.reduce(low, axis=1), np.fmax.reduce(high, axis=1)
    return levels
