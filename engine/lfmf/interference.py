"""Usable field strength: what a wanted signal must reach among interferers, and its map."""

from __future__ import annotations

import itertools
import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..arrays import FloatArray, to_db, to_power
from ..cancelling import checkpoint
from ..domain import nightwave
from ..groundwave.mapper import FieldMapper
from ..lazy import lazy
from ..maps.airtime import ALWAYS_ON, Airtime
from ..maps.combine import Combine, Combiner
from ..maps.runner import TileResult
from ..maps.tile import Tile, Window
from ..nightwave.coverage import SkyMapper, by_time
from ..nightwave.fading import composite_dbuv_m
from ..nightwave.path import Places
from ..noise.reception import Times
from .reception import Reception
from .variability import Variability

# The sixth of equal fields is less than half the root sum of five, so no more can ever count.
MOST_COUNTED = 5
NEGLIGIBLE_DB = 30.0  # a nuisance field this far under the minimum adds 0.004 dB


class Nuisance:
    """Sums nuisance fields, each an interferer's field plus its protection ratio, one by one."""

    def __init__(self, shape: tuple[int, ...], *, by_exclusion: bool) -> None:
        self._by_exclusion = by_exclusion
        self._powers = np.zeros((MOST_COUNTED if by_exclusion else 1, *shape), dtype=np.float32)
        self._highest_db = np.full(shape, -np.inf, dtype=np.float32)
        self._mast_db: FloatArray | None = None
        self.strongest = np.zeros(shape, dtype=np.float32)  # 1 for the first interferer, 0 for none

    def add(self, interferer: int, nuisance_dbuv_m: FloatArray) -> None:
        """An interferer on a mast of its own. NaN is no signal."""
        self.offer(interferer, nuisance_dbuv_m)
        self.close_mast()

    def offer(self, interferer: int, nuisance_dbuv_m: FloatArray) -> None:
        """One row of a mast, of which only the strongest counts."""
        np.copyto(self.strongest, interferer + 1, where=nuisance_dbuv_m > self._highest_db)
        np.fmax(self._highest_db, nuisance_dbuv_m, out=self._highest_db)
        earlier = self._mast_db
        self._mast_db = nuisance_dbuv_m if earlier is None else np.fmax(earlier, nuisance_dbuv_m)

    def close_mast(self) -> None:
        if self._mast_db is None:
            return
        power, self._mast_db = np.fmax(to_power(np.minimum(self._mast_db, 350)), 0), None
        if not self._by_exclusion:
            self._powers[0] += power
            return
        for held in self._powers:  # largest first
            held[...], power = np.maximum(held, power), np.minimum(held, power)

    def usable_dbuv_m(self, minimum_dbuv_m: FloatArray | float) -> FloatArray:
        """The power sum with the minimum field; or the root sum of squares with 50 % exclusion.

        That rule (47 CFR 73.182) leaves the minimum field out of its sum, so it is only a floor.
        """
        total = self._powers[0]
        if not self._by_exclusion:
            return to_db(total + to_power(minimum_dbuv_m))
        for power in self._powers[1:]:
            total = total + power * (4 * power >= total)
        return np.maximum(to_db(total), minimum_dbuv_m)


class Wanted(NamedTuple):
    min_field_dbuv_m: float | None  # None leaves it to the noise
    ratios_db: dict[int, float]  # the protection ratio against each interferer that counts


@dataclass(frozen=True)
class Stations:
    """Ground waves, and at night sky waves."""

    ground: FieldMapper
    variabilities: Sequence[Variability]
    sky: SkyMapper | None = None
    airtime: Airtime = ALWAYS_ON  # the rows of an interfering mast must follow one another


@dataclass(frozen=True)
class Interference:
    """Gives those of USABLE_FIELD, MARGIN, FIELD and INTERFERER that are in `outputs`.

    What belongs to one wanted transmitter is that of the best server. INTERFERER holds the
    strongest of the first time. With `noise`, the minimum field is at least the noise plus the
    required SNR.
    """

    stations: Stations
    wanted: Sequence[Wanted]
    interferers: Stations | None
    times: Times = field(default_factory=Times)
    outputs: Collection[str] = ("USABLE_FIELD", "MARGIN")
    combine: Combine = Combine.STRONGEST
    by_exclusion: bool = False
    noise: Reception | None = None

    @property
    def tile_px(self) -> int:
        """Every wanted transmitter on a tile holds its sums until the last interferer is added."""
        layers = len(self.wanted) * self._held
        return 256 if layers <= 32 else 128 if layers <= 256 else 64 if layers <= 2048 else 32

    @lazy
    def _held(self) -> int:
        """How many of the times differ."""
        if self.noise:
            return len(self.times)
        skies = [group.sky for group in (self.stations, self.interferers) if group and group.sky]
        times = [group.airtime.times for group in (self.stations, self.interferers) if group]
        return max([*times, *(len(sky.suns) for sky in skies)])

    def __call__(self, tile: Tile) -> TileResult:
        patches = list(self.stations.ground.patches(tile))
        if not patches:
            return TileResult({})
        has_sky = self.stations.sky or (self.interferers and self.interferers.sky)
        pixels = Places.on(tile) if has_sky else None
        sums = [
            Nuisance((self._held, *patch.distance_km.shape), by_exclusion=self.by_exclusion)
            for patch in patches
        ]
        ratios = [self.wanted[patch.index].ratios_db for patch in patches]
        masts = self.interferers.airtime.masts if self.interferers else ()
        levels = self._interfering(tile, set().union(*ratios), pixels)
        for _, of_mast in itertools.groupby(levels, lambda row: masts[row[0]] if masts else row[0]):
            for interferer, level in of_mast:
                for patch, nuisance, ratios_db in zip(patches, sums, ratios):
                    if interferer in ratios_db:
                        nuisance.offer(
                            interferer, level[(..., *patch.window)] + ratios_db[interferer]
                        )
            for nuisance in sums:
                nuisance.close_mast()

        combiner = Combiner(
            self.combine, len(self.wanted), (self._held, *tile.shape), self.stations.airtime.masts
        )
        for patch, nuisance in zip(patches, sums):
            checkpoint()
            level = self.stations.variabilities[patch.index].on(patch)
            if self.stations.sky and pixels:
                level = composite_dbuv_m(level, self.stations.sky.over(patch, pixels).field_dbuv_m)
            level = self.stations.airtime.gate(patch.index, level)
            level = np.broadcast_to(level, nuisance.strongest.shape)
            usable = nuisance.usable_dbuv_m(self._minimum(tile, patch.index, patch.window))
            carried = {"USABLE_FIELD": usable, "INTERFERER": nuisance.strongest}
            carried = {name: values + 0 * level for name, values in carried.items()}  # NaN beyond
            combiner.add(
                patch.index, level, summed={"FIELD": level}, carried=carried, window=patch.window
            )
        return self._result(combiner)

    def _result(self, combiner: Combiner) -> TileResult:
        fields, usable, strongest = map(combiner.bands, ("FIELD", "USABLE_FIELD", "INTERFERER"))
        if fields is None or usable is None or strongest is None:
            return TileResult({})
        margin = fields - usable
        timed = {"FIELD": fields, "USABLE_FIELD": usable, "MARGIN": margin}
        arrays = {name: by_time(bands, self._held, self.times) for name, bands in timed.items()}
        arrays["INTERFERER"] = np.nan_to_num(strongest[:: self._held]).astype(np.uint16)
        counts = {
            "reached": int(np.count_nonzero(combiner.server[0])),
            "values": int(np.count_nonzero(margin == margin)),
            "served": int(np.count_nonzero(margin >= 0)),
        }
        return TileResult({key: arrays.get(key) for key in self.outputs}, counts)

    def _minimum(self, tile: Tile, index: int, window: Window) -> FloatArray | float:
        fixed = self.wanted[index].min_field_dbuv_m
        minimum = -math.inf if fixed is None else fixed
        snr_db = self.noise.services[index].required_snr_db if self.noise else None
        if self.noise is None or snr_db is None:
            return minimum
        floors = self.noise.floors_dbuv_m(tile, index)[(..., *window)]
        return np.maximum(floors + snr_db, minimum)

    def _interfering(
        self, tile: Tile, needed: set[int], pixels: Places | None
    ) -> Iterator[tuple[int, FloatArray]]:
        """The field of each on the whole tile, by time. Its sky wave outruns its radius."""
        if self.interferers is None or not needed:
            return
        patches = self.interferers.ground.patches(tile)
        patch = next(patches, None)
        for index in sorted(needed):
            checkpoint()
            while patch and patch.index < index:
                patch = next(patches, None)
            level = np.full((1, *tile.shape), np.nan, dtype=np.float32)
            if patch and patch.index == index:
                level[0][patch.window] = self.interferers.variabilities[index].on(patch)
            sky = self.interferers.sky
            if (
                sky
                and pixels
                and nightwave.FREQUENCY_KHZ.holds(sky.transmitters[index].frequency_khz)
            ):
                level = composite_dbuv_m(level, sky.everywhere(tile, index, pixels).field_dbuv_m)
            yield index, self.interferers.airtime.gate(index, level)
