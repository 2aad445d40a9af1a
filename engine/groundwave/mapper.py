"""The ground wave of each transmitter on a tile."""

from __future__ import annotations

import threading
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from .. import geodesy
from ..arrays import FloatArray
from ..cancelling import checkpoint
from ..domain.groundwave import DISTANCE_KM
from ..ground.fan import fan_around
from ..ground.groundmap import GroundMap
from ..maps.tile import Tile, Window
from .edge_sum import EdgeSum
from .homogeneous import near_field_db, unattenuated_dbuv_m
from .transmitter import Transmitter

POSITION_TOLERANCE_KM = 1e-4
CACHE_BYTES = 300e6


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

    def __init__(
        self,
        transmitters: Sequence[Transmitter],
        ground: GroundMap,
        *,
        rx_height_m: float | Sequence[float] = 0,
        near_field: bool = False,
    ) -> None:
        self.transmitters = transmitters
        self._ground = ground
        self._rx_heights_m = np.full(len(transmitters), rx_height_m).tolist()
        self._near_field = near_field
        self._discs = np.array([(t.lon_deg, t.lat_deg, t.radius_km) for t in transmitters]).T
        self._start_cache()

    def _start_cache(self) -> None:
        self._cache: dict[int, EdgeSum] = {}
        self._cached_bytes = 0
        self._locks = [threading.Lock() for _ in self.transmitters]

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "_cache": None, "_locks": None}

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.__dict__.update(state)
        self._start_cache()

    def patches(self, tile: Tile) -> Iterator[Patch]:
        for index, window in tile.windows_within(*self._discs):
            checkpoint()
            transmitter = self.transmitters[index]
            to_plane = partial(geodesy.to_plane, transmitter.lon_deg, transmitter.lat_deg)
            plane = tile.sample(to_plane, tolerance=POSITION_TOLERANCE_KM, window=window)
            east, north = plane.astype(np.float32)
            distance_km = np.maximum(np.sqrt(east * east + north * north), DISTANCE_KM.low)
            is_inside = distance_km <= transmitter.radius_km
            if is_inside.any():
                angle = np.arctan2(north, east)
                field = np.full(distance_km.shape, np.nan, dtype=np.float32)
                field[is_inside] = self._field(index, distance_km[is_inside], angle[is_inside])
                distance_km[~is_inside] = np.nan
                yield Patch(index, transmitter, window, distance_km, angle, field)

    def _field(self, index: int, distance_km: FloatArray, angle: FloatArray) -> FloatArray:
        transmitter = self.transmitters[index]
        field = self._edge_sum(index).attenuation_db(distance_km, angle)
        field += unattenuated_dbuv_m(distance_km)
        field += transmitter.emrp_dbkw + transmitter.antenna.gain_db(90 - np.degrees(angle))
        if self._near_field:
            field += near_field_db(distance_km, transmitter.wave)
        return field

    def _edge_sum(self, index: int) -> EdgeSum:
        with self._locks[index]:
            if index in self._cache:
                return self._cache[index]
            site = self.transmitters[index]
            fan = fan_around(self._ground, site.lon_deg, site.lat_deg, site.radius_km)
            heights_m = site.height_m, self._rx_heights_m[index]
            made = EdgeSum(fan, self._ground.grounds, site.wave, *heights_m)
            if self._cached_bytes > CACHE_BYTES:
                self._cache, self._cached_bytes = {}, 0
            self._cache[index] = made
            self._cached_bytes += made.nbytes
            return made
