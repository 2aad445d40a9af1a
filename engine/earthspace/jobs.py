"""The tile jobs of low-angle fading and of non-geostationary availability."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..maps.runner import TileJob, TileResult
from ..maps.tile import Tile
from .climate import Climate, Local
from .geometry import Look, Satellite
from .lowangle import Ducting, LowAngle, is_by_step
from .nodes import Places
from .orbit import OrbitLink
from .path import Signal
from .values import Values, count


@dataclass(frozen=True)
class LowLink:
    satellite: Satellite
    signal: Signal
    ducting: Ducting
    percent: Values
    elevation_deg: float  # NaN: as the satellite is seen


@dataclass(frozen=True)
class LowAngleMap(TileJob):
    """FADE, with a band for each link. It counts the pixels with `no_value`, or `by_step`."""

    links: Sequence[LowLink]
    local: Local
    tile_px: int = 128

    def __call__(self, tile: Tile) -> TileResult:
        places, is_on_earth = Places.of_tile(tile, float)
        climate, missed, by_step = Climate(places, self.local), 0, 0
        bands = np.full((len(self.links), *tile.shape), np.nan, dtype=np.float32)
        for band, link in zip(bands, self.links):
            look = Look(places, climate.altitude_km, link.satellite, link.elevation_deg)
            is_seen = (look.elevation_deg > 0) & is_on_earth
            if is_seen.any():
                fading = LowAngle(climate, link.signal, link.ducting, look.elevation_deg)
                np.copyto(band, fading.fade_db(link.percent), where=is_seen, casting="same_kind")
                missed += count(is_seen & np.isnan(band))
                path = link.signal, link.ducting, look.elevation_deg
                by_step += count(is_seen & is_by_step(climate, *path, link.percent))
        return TileResult({"FADE": bands}, {"no_value": missed, "by_step": by_step})


@dataclass(frozen=True)
class OrbitMap(TileJob):
    """AVAILABILITY, with the three bands of a `Service`. It counts the pixels `unseen`."""

    link: OrbitLink
    local: Local
    tile_px: int = 128

    def __call__(self, tile: Tile) -> TileResult:
        places, is_on_earth = Places.of_tile(tile)
        bands = np.where(is_on_earth, self.link.service(Climate(places, self.local)), np.nan)
        unseen = count(bands[-1] == 0)
        return TileResult({"AVAILABILITY": bands.astype(np.float32)}, {"unseen": unseen})
