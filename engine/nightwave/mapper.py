"""The night's sky wave of each transmitter on a tile."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import numpy as np

from ..common.arrays import FloatArray
from ..common.cancelling import checkpoint
from ..common.lazy import lazy
from ..geo import geodesy
from ..geo.sun import Sun
from ..groundwave.mapper import Patch
from ..groundwave.transmitter import Transmitter
from ..maps.tile import Tile
from ..maps.times import Times
from .path import Places, SkyPath
from .skywave import Night, SkyWave

MIDNIGHT = Times(local_hour=0)  # the noise that goes with the reference time of the night
POLAR_FROM_DEG = 65.0  # no lower latitude has a polar day
KM_PER_DEG = 110.5  # of latitude, at least


class SkyPatch(NamedTuple):
    """Arrays have the axes (time, row, column)."""

    median_dbuv_m: FloatArray
    field_dbuv_m: FloatArray  # exceeded for the percentage of time

    def less(self, loss_db: float) -> SkyPatch:
        return SkyPatch(*(level - loss_db for level in self)) if loss_db else self


@dataclass(frozen=True)
class SkyMapper:
    """The sky wave of each transmitter on a tile. `nights` runs by transmitter."""

    transmitters: Sequence[Transmitter]
    nights: Sequence[Night]
    times: Times = MIDNIGHT
    is_within_radii: bool = False  # it is asked only `over` the transmitters' patches
    at_reference_time: Sequence[bool] = ()  # by transmitter: the hours do not move its sky wave

    @lazy
    def _sites(self) -> Places:
        return Places.at(*np.transpose([(t.lon_deg, t.lat_deg) for t in self.transmitters]))

    @lazy
    def suns(self) -> list[Sun | None]:
        """By time; None is the reference time, and a single one stands for every month."""
        months, hours = self.times.months, self.times.hours_utc
        if self.at_reference_time and all(self.at_reference_time):
            hours = [None] * len(hours)
        highest_deg = max(abs(t.lat_deg) + t.radius_km / KM_PER_DEG for t in self.transmitters)
        if self.is_within_radii and highest_deg < POLAR_FROM_DEG and set(hours) == {None}:
            return [None]
        return [None if hour is None else Sun.at(m, hour) for m in months for hour in hours]

    def suns_of(self, index: int) -> Sequence[Sun | None]:
        """Return `suns` for one transmitter."""
        keeps_reference = bool(self.at_reference_time) and self.at_reference_time[index]
        return [None] * len(self.suns) if keeps_reference else self.suns

    def over(self, patch: Patch, pixels: Places) -> SkyPatch:
        """Where a transmitter's ground wave was computed; `pixels` are those of the tile."""
        return self._on(
            patch.index, pixels.within(patch.window), patch.distance_km, patch.bearing_deg
        )

    def everywhere(self, tile: Tile, index: int, pixels: Places) -> SkyPatch:
        site = self.transmitters[index]
        to_plane = partial(geodesy.to_plane, site.lon_deg, site.lat_deg)
        east, north = tile.sample(to_plane, tolerance=1e-3).astype(np.float32)
        distance_km = np.sqrt(east * east + north * north)
        return self._on(index, pixels, distance_km, np.degrees(np.arctan2(east, north)))

    def _on(
        self, index: int, pixels: Places, distance_km: FloatArray, bearing_deg: FloatArray
    ) -> SkyPatch:
        path = SkyPath(self._sites.pick(index, pixels), pixels, distance_km, bearing_deg)
        wave = SkyWave(self.transmitters[index], path, self.nights[index])
        median = np.empty((len(self.suns), *distance_km.shape), dtype=np.float32)
        farthest_km = np.fmax.reduce(distance_km, axis=None)
        may_be_polar = (
            abs(self.transmitters[index].lat_deg) + farthest_km / KM_PER_DEG > POLAR_FROM_DEG
        )
        for time, sun in enumerate(self.suns_of(index)):
            checkpoint()
            median[time] = wave.median_dbuv_m(sun)
            if sun is None and may_be_polar:
                month = self.times.months[time // len(self.times.hours_utc)]
                median[time] -= wave.reference_loss_db(month)
        is_median = self.nights[index].time_percent == 50
        return SkyPatch(median, median if is_median else median + wave.spread_db)
