"""A transmitter's field on coarse rays and rings, and the limits that this sets between them.

Along each ray it is the sum of `edge_sum` over the true edges, in a few milliseconds for the
whole disc. It tells where a station may matter; only a small share of a sum is taken from it.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import lru_cache

import numpy as np

from ..common.arrays import BoolArray, FloatArray, IntArray, dot, matmul_here, ragged_range
from ..domain.groundwave import DISTANCE_KM
from ..geo import geodesy
from ..ground.groundmap import GroundMap
from ..ground.plane import ECCENTRICITY_2, across_radius_km, horizon
from ..ground.runs import SECTORS
from ..groundwave.edge_sum import Tables
from ..groundwave.transmitter import Transmitter
from .lattice import Lattice, over_corners
from .shortlist import SILENT_DB, Estimate

RAYS, RINGS = 360, 96  # the rings are at even steps of √km
RAY_STEP = 2 * math.pi / RAYS  # ray n has the angle (n + ½) steps − π, anticlockwise from east
DISTANCE_ERROR = 0.01  # of `Bearings`, at most
FAINTEST_DB = SILENT_DB * 2 / 3  # a weaker field counts as this, and so still as a signal
LEAST_DOUBT_DB = 0.5
COAST_DOUBT = 0.6  # of what a stretch of other ground as long as a ring is wide could do

Level = Callable[[FloatArray, FloatArray, FloatArray], FloatArray]  # of km, angle, attenuation


class Bearings:
    """Distances and angles from a place, on a sphere stretched to the ellipsoid's shape there."""

    def __init__(self, lon_deg: float, lat_deg: float) -> None:
        self._axes = np.array(horizon(lon_deg, lat_deg))
        sine = self._axes[2, 2]
        self._radius_km = float(across_radius_km(sine))
        self._axes[1] *= (1 - ECCENTRICITY_2) / (1 - ECCENTRICITY_2 * sine * sine)

    def local(self, vectors: FloatArray) -> list[FloatArray]:
        """East, north and up of unit vectors whose first axis is x, y, z."""
        return [dot(axis, vectors).astype(np.float32, copy=False) for axis in self._axes.tolist()]

    def distance_km(self, level: FloatArray, up: FloatArray) -> FloatArray:
        return self._radius_km * np.arctan2(level, up)

    def polar(self, vectors: FloatArray) -> tuple[FloatArray, FloatArray]:
        east, north, up = self.local(vectors)
        return self.distance_km(np.sqrt(east * east + north * north), up), np.arctan2(north, east)


class Sketch:
    """Bin (i, j) lies between rings i and i + 1, and between rays j and j + 1."""

    def __init__(
        self, site: Transmitter, ground: GroundMap, rx_height_m: float, level_dbuv_m: Level
    ) -> None:
        self._site, self._bearings = site, Bearings(site.lon_deg, site.lat_deg)
        # Few different radii, so that transmitters share their tables.
        outer_km = 2 ** (math.ceil(4 * math.log2(site.radius_km * (1 + 2 * DISTANCE_ERROR))) / 4)
        self._step = math.sqrt(outer_km) / RINGS
        self._rings_km = (np.arange(RINGS + 1) * self._step) ** 2
        attenuation, doubt_db = self._attenuation_db(ground, rx_height_m)
        distance_km, angle = np.broadcast_arrays(
            self._rings_km.clip(DISTANCE_KM.low)[:, None].astype(np.float32),
            _angle_of(np.arange(RAYS)).astype(np.float32),
        )
        self._level = np.fmax(level_dbuv_m(distance_km, angle, attenuation), FAINTEST_DB)
        self._level = np.hstack([self._level, self._level[:, :1]]).astype(np.float32)
        self._low = over_corners(np.minimum, self._level) - doubt_db
        self._high = over_corners(np.maximum, self._level) + doubt_db

    def _attenuation_db(
        self, ground: GroundMap, rx_height_m: float
    ) -> tuple[FloatArray, FloatArray]:
        """By ring and ray; and by bin, how far it may lie outside what the corners have."""
        site = self._site
        ray, km, zone, sign = self._crossings(ground)
        origin = self._origin_zone(ground, km[ray == 0], (sign * zone)[ray == 0])
        zones = np.union1d(np.flatnonzero(np.bincount(zone)), [0, origin])
        tables = Tables.of(
            site.wave,
            [ground.grounds[number] for number in zones],
            int(np.searchsorted(zones, origin)),
            self._step,
            RINGS,
            (site.height_m, rx_height_m),
        )
        total = np.repeat(tables.base.astype(np.float32)[:, None], RAYS, axis=1)
        doubt_db = np.zeros((RINGS, RAYS), dtype=np.float32)
        position = np.sqrt(km) / self._step
        ring = position.astype(int)
        slot, outer = ring * RAYS + ray, position - ring
        beyond = _roots_between()
        for row, number in enumerate(zones[1:], 1):
            here = np.flatnonzero(zone == number)
            shares = np.concatenate([(1 - outer[here]) * sign[here], outer[here] * sign[here]])
            weights = np.bincount(np.r_[slot[here], slot[here] + RAYS], shares, total.size)
            half = tables.half_excess[row]
            after = np.interp(beyond, np.arange(RINGS + 1), half)
            terms = (half - after - half[:, None]) * (beyond > 0)
            unseen_db = COAST_DOUBT * np.abs(np.diagonal(after, -1))
            if tables.rx_excess is not None:
                terms -= tables.rx_excess[row][:, None] * (beyond > 0)
                unseen_db += np.abs(tables.rx_excess[row][1:])
            total += matmul_here(
                terms.astype(np.float32), weights.reshape(total.shape).astype("f4")
            )
            bins = doubt_db.reshape(-1)
            bins[slot[here]] = np.maximum(bins[slot[here]], unseen_db[ring[here]])
        doubt_db[1:] = np.maximum(doubt_db[1:], doubt_db[:-1] / 3)
        doubt_db[1:] += doubt_db[0]  # what the first ring hides stays with the whole ray
        return total, np.maximum(doubt_db, np.roll(doubt_db, -1, axis=1)) + LEAST_DOUBT_DB

    def _crossings(self, ground: GroundMap) -> tuple[IntArray, FloatArray, IntArray, IntArray]:
        """Ray, distance and zone; and +1 where the ray leaves that zone, −1 where it enters."""
        site, outer_km = self._site, self._rings_km[-1]
        vertices = ground.runs.near(site.lon_deg, site.lat_deg, site.radius_km * 1.03)
        east, north, up = self._bearings.local(ground.vectors.take(vertices, axis=0).T)
        with np.errstate(invalid="ignore"):
            passed = _position_of(np.arctan2(north, east)).astype(np.int32)
        edge = np.flatnonzero(np.diff(passed))
        is_edge = (vertices[edge + 1] - vertices[edge] == 1) & (
            ground.edge_zone[vertices[edge]] > 0
        )
        edge = edge[is_edge & np.isfinite(up[edge] + up[edge + 1])]
        turn = (passed[edge + 1] - passed[edge] + RAYS // 2) % RAYS - RAYS // 2
        ray = ragged_range(passed[edge] + 1 + np.minimum(turn, 0), np.abs(turn)) % RAYS
        edge, sign = np.repeat(edge, np.abs(turn)), np.repeat(np.sign(turn), np.abs(turn))

        angle = _angle_of(np.arange(RAYS))
        cosine, sine, ends = np.cos(angle)[ray], np.sin(angle)[ray], np.stack([edge, edge + 1])
        east, north, up = east[ends], north[ends], up[ends]
        weight = np.abs(north * cosine - east * sine)[::-1] + 1e-20
        level = (weight * (east * cosine + north * sine)).sum(axis=0)
        km = self._bearings.distance_km(np.abs(level), (weight * up).sum(axis=0))
        kept = np.flatnonzero(km < outer_km * (1 - 1e-9))
        zone = ground.edge_zone[vertices[edge[kept]]]
        return ray[kept], km[kept], zone, -sign[kept] if ground.is_mirrored else sign[kept]

    def _origin_zone(self, ground: GroundMap, km: FloatArray, left: IntArray) -> int:
        """From a point of the first ray that is clear of its crossings, as in `fan_around`."""
        site, clear_km = self._site, min(self._site.radius_km, 2.0)
        stops_km = np.sort(np.r_[0, km[km < clear_km], clear_km])
        gap = np.diff(stops_km).argmax()
        at_km, bearing_deg = stops_km[gap : gap + 2].mean(), 90 - math.degrees(_angle_of(0))
        found = ground.zone_at(*geodesy.forward(site.lon_deg, site.lat_deg, bearing_deg, at_km))
        return int(np.clip(found + left[km < at_km].sum(), 0, len(ground.grounds) - 1))

    def on(self, lattice: Lattice) -> tuple[Estimate, Footprint]:
        km, angle = self._bearings.polar(lattice.vectors)
        km, angle, side_km = np.nan_to_num(km, nan=1e5), np.nan_to_num(angle), lattice.side_km
        nearest_km = over_corners(np.minimum, km) * (1 - DISTANCE_ERROR) - 0.8 * side_km
        is_reached = nearest_km <= self._site.radius_km
        is_within = over_corners(np.maximum, km) * (1 + DISTANCE_ERROR) <= self._site.radius_km
        half_km = float(side_km[is_reached].max(initial=0)) / 2

        down = np.minimum(np.sqrt(km) / self._step, RINGS - 1e-3)
        across = _position_of(angle)
        ring, ray = down.astype(np.intp), across.astype(np.intp)
        down, across = down - ring.astype(np.float32), across - ray.astype(np.float32)
        ray[ray == RAYS] = 0
        bins = ring * RAYS + ray
        low, high = (
            over_corners(fold, _widened(fold, table, self._rings_km, half_km).take(bins))
            for fold, table in ((np.minimum, self._low), (np.maximum, self._high))
        )
        low[~is_within], high[~is_reached] = SILENT_DB, SILENT_DB
        inner, outer = (
            self._level.take(at) * (1 - across) + self._level.take(at + 1) * across
            for at in (bins + ring, bins + ring + RAYS + 1)
        )
        level = np.where(km <= self._site.radius_km, inner + down * (outer - inner), SILENT_DB)
        high_db = np.ceil(self._high.clip(-3000, 3000) * 10).astype(np.int16)
        return Estimate(low, level, high), Footprint(self._bearings, self._step, half_km, high_db)


class Footprint:
    """What is kept of a sketch: the most that the field may be, and where the cells lie."""

    def __init__(
        self, bearings: Bearings, step: float, half_km: float, tenths_db: IntArray
    ) -> None:
        self._bearings, self._step, self._half_km = bearings, step, half_km
        self._tenths_db = tenths_db

    def highest_db(self, distance_km: FloatArray, angle: FloatArray) -> FloatArray:
        ring = np.minimum(np.sqrt(distance_km) / self._step, RINGS - 1).astype(np.intp)
        ray = _position_of(angle).astype(np.intp)
        ray[ray == RAYS] = 0
        return self._tenths_db.take(ring * RAYS + ray) * np.float32(0.1)

    def reach_km(self, lattice: Lattice, is_chosen: BoolArray) -> FloatArray:
        """By sector, a distance within which lies all of the chosen cells."""
        km, angle = self._bearings.polar(lattice.vectors[:, :-1, :-1][:, is_chosen])
        width_km = 1.5 * lattice.side_km[is_chosen]  # from this corner to any point of the cell
        across_km = geodesy.MEAN_RADIUS_KM * np.sin(km / geodesy.MEAN_RADIUS_KM)
        share = width_km / np.maximum(across_km, 1e-9)
        half = np.where(share < 1, np.arcsin(np.minimum(share, 1)) + 0.02, np.pi)
        first, last = (
            np.floor((angle + side + np.pi) * (SECTORS / (2 * np.pi))).astype(int)
            for side in (-half, half)
        )
        reach_km, count = np.zeros(SECTORS), last - first + 1
        far_km = np.repeat(km * (1 + DISTANCE_ERROR) + width_km, count)
        order = np.argsort(far_km)
        reach_km[ragged_range(first, count)[order] % SECTORS] = far_km[order]
        return reach_km


def _angle_of(ray: IntArray | int) -> FloatArray:
    return np.asarray((ray + 0.5) * RAY_STEP - math.pi)


def _position_of(angle: FloatArray) -> FloatArray:
    """In rays, from 0 up to `RAYS`, which is ray 0 again."""
    position = angle * np.float32(1 / RAY_STEP) + np.float32(RAYS / 2 - 0.5)
    position[position < 0] += RAYS
    return position


@lru_cache(maxsize=1)
def _roots_between() -> FloatArray:
    """√(d − r) in steps, for the rings d and r; 0 if r is not the nearer."""
    squares = np.arange(RINGS + 1) ** 2
    return np.sqrt(np.maximum(squares[:, None] - squares, 0))


def _widened(fold: np.ufunc, bins: FloatArray, rings_km: FloatArray, km: float) -> FloatArray:
    """The least or greatest of the bins about each, to about this far along and across."""
    middle_km = (rings_km[:-1] + rings_km[1:]) / 2
    result = bins.copy()
    for apart in range(1, RINGS):
        count = np.count_nonzero(middle_km[apart:] - rings_km[1 : RINGS + 1 - apart] < km)
        if not count:
            break
        fold(result[:count], bins[apart : apart + count], out=result[:count])
        fold(result[apart : apart + count], bins[:count], out=result[apart : apart + count])
    rays = np.where(middle_km > km, np.round(km / (middle_km * RAY_STEP)), RAYS)
    done = 0
    while done < RAYS // 2 and (count := np.count_nonzero(rays > done)):
        part, shift = result[:count], max(done, 1)
        wrapped = np.hstack([part[:, -shift:], part, part[:, :shift]])
        fold(part, fold(wrapped[:, :RAYS], wrapped[:, -RAYS:]), out=part)
        done += shift
    return result
