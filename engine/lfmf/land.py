"""The share of a path that lies over land, and how cold the winter is there."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

import numpy as np

from .. import RESOURCES
from ..common.arrays import FloatArray, ragged_range
from ..common.cancelling import checkpoint
from ..domain.groundwave import Ground
from ..geo import geodesy
from ..geo.geodesy import Disc
from ..ground.fan import Fan, fan_around
from ..ground.groundmap import GroundMap
from ..ground.sections import Sections

WATER_FROM = Ground(1, 60)  # no soil has either constant; P.368's waters have 70 and 80
MOST_KEPT_EDGES = 3_000_000
CROSSINGS_AT_ONCE = 1_000_000
NODE_STEP_DEG = 0.75


@cache
def _winter_map_c() -> FloatArray:
    with np.load(RESOURCES / "lfmf" / "p1510_winter.npz") as data:
        return data["tenths_c"] / 10


def winter_temperature_c(lon_deg: float, lat_deg: float) -> float:
    """The mean of January, or of July south of the equator (ITU-R P.1510)."""
    nodes = _winter_map_c()
    down = (lat_deg + 90) / NODE_STEP_DEG
    across = (float(geodesy.wrap_deg(lon_deg)) + 180) / NODE_STEP_DEG
    row, columns = min(int(down), len(nodes) - 2), np.arange(nodes.shape[1])
    south, north = (np.interp(across, columns, line) for line in nodes[row : row + 2])
    return float(south + (down - row) * (north - south))


def is_land(grounds: Sequence[Ground]) -> FloatArray:
    """1 for land, and 0 for the sea and fresh water."""
    return (np.array(grounds, dtype=float) < WATER_FROM).all(axis=1).astype(float)


def land_share(path: Sections, land: FloatArray, distance_km: FloatArray | float) -> FloatArray:
    """Up to distances along a path. `land` is `is_land`, by zone."""
    land_km = np.cumsum(np.diff(path.ends_km, prepend=0) * land[path.zones])
    covered_km = np.interp(distance_km, np.append(0, path.ends_km), np.append(0, land_km))
    return covered_km / np.maximum(distance_km, 1e-9)


class LandMap:
    """The same for the pixels of a map, from the shores that each ray crosses."""

    def __init__(self, ground: GroundMap) -> None:
        self._ground, self._land = ground, is_land(ground.grounds)
        self._fans: dict[Disc, Fan] = {}

    def share(self, disc: Disc, distance_km: FloatArray, angle: FloatArray) -> FloatArray:
        """From the disc's centre. Angles are those of a `Patch`; a distance of NaN is left out."""
        land = self._land
        if land.min() == land.max():
            return np.full(distance_km.shape, land[0])
        fan, pixels = self._fan(disc), np.flatnonzero(distance_km == distance_km)
        pixels = pixels[np.argsort(angle.ravel()[pixels])]
        km, angles = distance_km.ravel()[pixels], angle.ravel()[pixels]
        step = fan.sign * (land[0] - land[fan.zone])  # +1 where a ray comes ashore
        shores = np.flatnonzero((step != 0) & (fan.near_km < km.max(initial=0)))
        first = np.searchsorted(angles, fan.low[shores])
        count = np.searchsorted(angles, fan.high[shores]) - first
        total = np.full(km.size, land[fan.origin_zone])
        for part in np.array_split(np.arange(shores.size), count.sum() // CROSSINGS_AT_ONCE + 1):
            checkpoint()
            ray, edge = ragged_range(first[part], count[part]), np.repeat(shores[part], count[part])
            beyond = 1 - 1 / (fan.inverse_distance(edge, angles[ray]) * km[ray])
            total += np.bincount(ray, step[edge] * np.maximum(beyond, 0), km.size)
        shares = np.zeros(distance_km.size)
        shares[pixels] = total.clip(0, 1)
        return shares.reshape(distance_km.shape)

    def _fan(self, disc: Disc) -> Fan:
        fan = self._fans.get(disc)
        if fan is None:
            if sum(kept.zone.size for kept in list(self._fans.values())) > MOST_KEPT_EDGES:
                self._fans = {}
            fan = self._fans[disc] = fan_around(self._ground, *disc)
        return fan
