"""Terrain in the ground wave of a map, and the maps of the terrain's effect and of the ASF."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..common.arrays import FloatArray
from ..common.i18n import N_
from ..groundwave.mapper import FieldMapper, Patch
from ..maps.airtime import ALWAYS_ON, Airtime
from ..maps.combine import Combine, Combiner
from ..maps.runner import TileJob, TileResult
from ..maps.scales import DB, LOSS, Scale
from ..maps.tile import Tile
from .radials import Mast, Radials, Table, mast_of

LAYERS = ("TERRAIN", "ASF")
TERRAIN_SCALE = Scale(
    "terrain",
    N_("Effect of the terrain"),
    DB,
    (-10, -6, -3, -1, 1, 3, 6, 10),
    ("#7f3b08", "#e08214", "#f7f7f7", "#67a9cf", "#1c4f8f"),  # a loss is brown, and a gain blue
)
ASF_SCALE = Scale(
    "asf", N_("Additional secondary factor"), N_("µs"), (0.5, 1, 2, 4), LOSS, is_fitted=True
)


class TerrainMapper(FieldMapper):
    """Level ground's patches, with the terrain's effect added."""

    is_level = False

    def __init__(self, *level: Any, radials: Mapping[Mast, Radials], **more: Any) -> None:
        super().__init__(*level, **more)
        self._radials = [radials[mast_of(site)] for site in self.transmitters]

    def patches(self, tile: Tile) -> Iterator[Patch]:
        for patch in super().patches(tile):
            if self._radials[patch.index].terrain_db:
                patch.field_dbuv_m += self.layer("TERRAIN", patch)
            yield patch

    def layer(self, name: str, patch: Patch) -> FloatArray:
        radials = self._radials[patch.index]
        table: Table | None = radials.terrain_db if name == "TERRAIN" else radials.asf_us
        if table is None:
            return 0 * patch.distance_km
        return table.at(radials.radial(patch.bearing_deg), patch.distance_km).astype(np.float32)


@dataclass(frozen=True)
class WithTerrain(TileJob):
    """A job, and those of TERRAIN and ASF in `outputs`: each that of the strongest ground wave."""

    job: TileJob
    mapper: TerrainMapper
    outputs: Collection[str] = LAYERS
    combine: Combine = Combine.STRONGEST
    airtime: Airtime = ALWAYS_ON

    @property
    def tile_px(self) -> int:
        return self.job.tile_px

    @property
    def bytes_per_px(self) -> int:
        return self.job.bytes_per_px

    def __call__(self, tile: Tile) -> TileResult:
        result, is_on = self.job(tile), self.airtime.is_on
        names = [name for name in LAYERS if name in self.outputs]
        combiner = Combiner(self.combine, len(self.mapper.transmitters), (1, *tile.shape))
        for patch in self.mapper.patches(tile):
            if not is_on or any(is_on[patch.index]):
                layers = {name: self.mapper.layer(name, patch)[None] for name in names}
                level = patch.field_dbuv_m[None]
                combiner.add(patch.index, level, summed={}, carried=layers, window=patch.window)
        arrays = {**result.arrays, **{name: combiner.bands(name) for name in names}}
        return TileResult(arrays, result.counts)
