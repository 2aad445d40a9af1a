"""The ground wave of each transmitter on a tile."""

from __future__ import annotations

import copy
import threading
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, ClassVar

import numpy as np

from ..common.arrays import BoolArray, FloatArray, IntArray
from ..common.progress import counted
from ..domain.groundwave import DISTANCE_KM
from ..geo import geodesy, projection
from ..ground.fan import fan_around
from ..ground.groundmap import GroundMap
from ..ground.plane import SERIES_TO_KM, directions_in_plane, to_near_plane
from ..maps.tile import Tile, Window
from .edge_sum import EdgeSum
from .homogeneous import near_field_db, unattenuated_dbuv_m
from .transmitter import Transmitter

POSITION_TOLERANCE_KM = 1e-4
COARSE_KM = 15.0  # such pixels are placed sooner one by one than by interpolation
CACHE_BYTES = 200e6


@dataclass
class Patch:
    """The pixels of a tile that one transmitter reaches. Arrays are float32, NaN beyond it."""

    index: int
    transmitter: Transmitter
    window: Window
    distance_km: FloatArray  # at least 1 m, the shortest that the method takes
    angle: FloatArray  # anticlockwise from east, in radians
    field_dbuv_m: FloatArray

    @property
    def bearing_deg(self) -> FloatArray:
        return 90 - np.degrees(self.angle)


class FieldMapper:
    """Prepares each transmitter's edges and tables on first use, and keeps them for other tiles."""

    is_level: ClassVar[bool] = True  # only then can a sketch of the ground foretell its field

    def __init__(
        self,
        transmitters: Sequence[Transmitter],
        ground: GroundMap,
        *,
        rx_height_m: float | Sequence[float] = 0,
        near_field: bool = False,
    ) -> None:
        self.transmitters = transmitters
        self.ground = ground
        self.rx_heights_m = np.full(len(transmitters), rx_height_m).tolist()
        self._near_field = near_field
        self._discs = np.array([(t.lon_deg, t.lat_deg, t.radius_km) for t in transmitters]).T
        self._reaches_km: Mapping[int, FloatArray] = {}
        self._start_cache()

    def _start_cache(self) -> None:
        self._cache: dict[int, EdgeSum] = {}
        self._cache_lock = threading.Lock()
        self._locks = [threading.Lock() for _ in self.transmitters]

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "_cache": None, "_cache_lock": None, "_locks": None}

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.__dict__.update(state)
        self._start_cache()

    def within(self, reaches_km: Mapping[int, FloatArray]) -> FieldMapper:
        """A mapper that is asked for no pixel beyond these reaches, as `fan_around` has them."""
        other = copy.copy(self)
        other._reaches_km = reaches_km
        return other

    def patches(self, tile: Tile) -> Iterator[Patch]:
        windows = dict(tile.windows_within(*self._discs))
        for index in counted(list(windows)):
            if patch := self.patch(tile, index, windows[index], windows):
                yield patch

    def patch(
        self,
        tile: Tile,
        index: int,
        window: Window,
        in_use: Collection[int],
        is_chosen: BoolArray | None = None,
        is_needed: Callable[[IntArray, FloatArray, FloatArray], BoolArray] | None = None,
    ) -> Patch | None:
        """`in_use` are the tile's transmitters. Of the window's pixels, only those that are chosen.

        `is_needed` picks again among these, by their flat indices, distances and angles.
        """
        transmitter = self.transmitters[index]
        plane = _plane_of(transmitter, tile, window)
        shape, plane = plane.shape[1:], plane.reshape(2, -1)
        pixels = np.arange(plane.shape[1]) if is_chosen is None else np.flatnonzero(is_chosen)
        east, north = (plane if is_chosen is None else plane.take(pixels, 1)).astype(np.float32)
        distance_km = np.maximum(np.sqrt(east * east + north * north), DISTANCE_KM.low)
        found = [pixels, distance_km, np.arctan2(north, east)]
        found = _kept(found, distance_km <= transmitter.radius_km)
        pixels, distance_km, angle = _kept(found, is_needed(*found)) if is_needed else found
        if not pixels.size:
            return None
        attenuation_db = self._edge_sum(index, in_use).attenuation_db(distance_km, angle)
        found = [distance_km, angle, self.field_dbuv_m(index, distance_km, angle, attenuation_db)]
        if pixels.size < plane.shape[1]:
            for number, beyond in enumerate((np.nan, 0, np.nan)):
                whole = np.full(plane.shape[1], beyond, dtype=np.float32)
                whole[pixels], found[number] = found[number], whole
        return Patch(index, transmitter, window, *(values.reshape(shape) for values in found))

    def field_dbuv_m(
        self, index: int, distance_km: FloatArray, angle: FloatArray, attenuation_db: FloatArray
    ) -> FloatArray:
        transmitter = self.transmitters[index]
        field = attenuation_db + unattenuated_dbuv_m(distance_km)
        field += transmitter.emrp_dbkw + transmitter.antenna.gain_db(90 - np.degrees(angle))
        if self._near_field:
            field += near_field_db(distance_km, transmitter.wave)
        return field

    def _edge_sum(self, index: int, in_use: Collection[int]) -> EdgeSum:
        with self._locks[index]:
            if made := self._cache.get(index):
                return made
            site, reach_km = self.transmitters[index], self._reaches_km.get(index)
            radius_km = site.radius_km if reach_km is None else min(reach_km.max(), site.radius_km)
            fan = fan_around(self.ground, site.lon_deg, site.lat_deg, radius_km, reach_km)
            heights_m = site.height_m, self.rx_heights_m[index]
            made = EdgeSum(fan, self.ground.grounds, site.wave, *heights_m)
            self._keep(index, made, in_use)
            return made

    def _keep(self, index: int, made: EdgeSum, in_use: Collection[int]) -> None:
        """Only what this tile does not use makes room, since the next needs much the same."""
        with self._cache_lock:
            free = CACHE_BYTES - sum(kept.nbytes for kept in self._cache.values())
            for other in [other for other in self._cache if other not in in_use]:
                if free > 0:
                    break
                free += self._cache.pop(other).nbytes
            if free > 0:
                self._cache[index] = made


def _plane_of(site: Transmitter, tile: Tile, window: Window) -> FloatArray:
    """East and north in km, by row and column."""
    is_near, grid = site.radius_km < SERIES_TO_KM, tile.grid
    to_plane = partial(to_near_plane if is_near else geodesy.to_plane, site.lon_deg, site.lat_deg)
    if is_near and grid.pixel_size * projection.describe(grid.crs).km_per_unit > COARSE_KM:
        return directions_in_plane(site.lon_deg, site.lat_deg, tile.directions[(..., *window)])
    return tile.sample(to_plane, tolerance=POSITION_TOLERANCE_KM, window=window)


def _kept(arrays: list[FloatArray], is_kept: BoolArray) -> list[FloatArray]:
    return arrays if is_kept.all() else [values[is_kept] for values in arrays]
