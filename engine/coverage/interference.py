"""Usable field strength: what a wanted signal must reach among interferers, and its map."""

from __future__ import annotations

import itertools
import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from ..common.arrays import FloatArray, to_db, to_power
from ..common.cancelling import checkpoint
from ..common.lazy import lazy
from ..common.progress import share as part_of_tile
from ..groundwave.mapper import Patch
from ..lfmf.echoes import Arrival, Network, OwnSkyWave
from ..lfmf.protection import NEGLIGIBLE_DB, Wanted
from ..lfmf.reception import Reception
from ..lfmf.services import Service
from ..maps.combine import Combine, Combiner
from ..maps.grid import Grid
from ..maps.pixel_areas import pixel_areas_km2
from ..maps.runner import TileJob, TileResult
from ..maps.tile import Tile, Window
from ..maps.times import Times
from ..nightwave.fading import composite_dbuv_m
from ..nightwave.path import Places
from ..shortcuts.rivals import Rivals, Stations, Victim
from .night import HELD_BYTES, at_time, by_time

__all__ = ["NEGLIGIBLE_DB", "Interference", "Nuisance", "Stations", "Wanted"]

UNSPOILT_MARGIN = "UNSPOILT_MARGIN"
POWER_BYTES = 4  # of one power in a sum
WANTED_BYTES = 24  # of a wanted station's other arrays, for each pixel and time


def _powers_held(*, by_exclusion: bool, share: float) -> int:
    """Of equal fields, the one after 1 + 1/share² is left out, so no more can ever count."""
    return 1 + round(share**-2) if by_exclusion else 1


class Nuisance:
    """Sums nuisance fields, each an interferer's field plus its protection ratio, one by one."""

    def __init__(self, shape: tuple[int, ...], *, by_exclusion: bool, share: float = 0.5) -> None:
        """By exclusion, a field under this share of the root sum so far is left out."""
        self._by_exclusion, self._share = by_exclusion, share
        most = _powers_held(by_exclusion=by_exclusion, share=share)
        self._powers = np.zeros((most, *shape), dtype=np.float32)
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

    def add_rest(self, nuisance_dbuv_m: FloatArray) -> None:
        """Weak interferers together, in a power sum."""
        self._powers[0] += to_power(nuisance_dbuv_m)

    def usable_dbuv_m(self, minimum_dbuv_m: FloatArray | float) -> FloatArray:
        """The power sum with the minimum field; or the root sum of squares with exclusion.

        That rule (47 CFR 73.182) leaves the minimum field out of its sum, so it is only a floor.
        """
        total = self._powers[0]
        if not self._by_exclusion:
            return to_db(total + to_power(minimum_dbuv_m))
        for power in self._powers[1:]:
            total = total + power * (power >= self._share**2 * total)
        return np.maximum(to_db(total), minimum_dbuv_m)


@dataclass(frozen=True)
class Interference(TileJob):
    """Gives those of USABLE_FIELD, MARGIN, FIELD and INTERFERER that are in `outputs`.

    It can also give UNSPOILT_MARGIN, the margin that there would be without interference.
    What belongs to one wanted transmitter is that of the best server. INTERFERER holds the
    strongest of the first time. With a schedule, that is the first time at which a pixel has one.
    In the worst case it is the worst such time. With `noise`, the minimum field is at least the
    noise plus the required SNR. The counts `served_m2` and `unspoilt_m2`, the area that would be
    served without interference, are summed over the bands of time.
    """

    stations: Stations
    wanted: Sequence[Wanted]
    interferers: Stations | None
    times: Times = field(default_factory=Times)
    outputs: Collection[str] = ("USABLE_FIELD", "MARGIN")
    combine: Combine = Combine.STRONGEST
    by_exclusion: bool = False
    noise: Reception | None = None
    exclusion_share: float = 0.5
    services: Sequence[Service] = ()  # by wanted transmitter, for `own_sky`
    own_sky: OwnSkyWave | None = None
    network: Network | None = None  # in INTERFERER it follows the last interferer
    rivals: Rivals | None = None  # the interferers, once screened

    def at(self, times: Times) -> Interference:
        """Return the same map at other times."""
        return replace(
            self,
            stations=self.stations.at(times),
            interferers=self.interferers and self.interferers.at(times),
            times=times,
            noise=self.noise and replace(self.noise, times=times),
        )

    def screened(self, grid: Grid) -> Interference:
        others = self.interferers
        if others is None or not others.is_worth_screening(grid):
            return self
        victims = [
            Victim(site, wanted.min_field_dbuv_m, self._added_db(index))
            for index, (site, wanted) in enumerate(
                zip(self.stations.ground.transmitters, self.wanted)
            )
        ]
        rule = self.exclusion_share if self.by_exclusion else None
        named_times = self._named_times if "INTERFERER" in self.outputs else 0
        rivals = Rivals.on(grid, others, victims, rule, named_times=named_times)
        return replace(self, rivals=rivals)

    def _added_db(self, index: int) -> dict[int, float]:
        """To each interferer's field, for a wanted station."""
        loss_db = self.stations.variabilities[index].indoor_loss_db
        return {row: ratio - loss_db for row, ratio in self.wanted[index].ratios_db.items()}

    @property
    def bytes_per_px(self) -> int:
        """Every wanted transmitter on a tile holds its sums until the last interferer is added."""
        powers = _powers_held(by_exclusion=self.by_exclusion, share=self.exclusion_share)
        sums = len(self.wanted) * (POWER_BYTES * powers + WANTED_BYTES)
        bands = len(self.wanted) if self.combine == Combine.EACH else 1
        return self._held * (sums + bands * HELD_BYTES)

    @lazy
    def _held(self) -> int:
        """How many of the times differ."""
        if self.noise and not self.times.is_worst:
            return len(self.times)
        skies = [group.sky for group in (self.stations, self.interferers) if group and group.sky]
        times = [group.airtime.times for group in (self.stations, self.interferers) if group]
        return max([*times, *(len(sky.suns) for sky in skies)])

    @property
    def _named_times(self) -> int:
        """How many of the times, from the first on, may give a pixel its INTERFERER."""
        groups = filter(None, (self.stations, self.interferers))
        has_schedule = any(group.airtime.is_on for group in groups)
        return self._held if has_schedule or self.times.is_worst else 1

    def __call__(self, tile: Tile) -> TileResult:
        with part_of_tile(0, 0.25):
            patches = list(self.stations.ground.patches(tile))
        if not patches:
            return TileResult({})
        has_sky = self.stations.sky or (self.interferers and self.interferers.sky)
        pixels = Places.on(tile) if has_sky else None
        sums = [
            Nuisance(
                (self._held, *patch.distance_km.shape),
                by_exclusion=self.by_exclusion,
                share=self.exclusion_share,
            )
            for patch in patches
        ]
        with part_of_tile(0.25, 0.85):
            self._add_interferers(tile, patches, sums, pixels)
        return self._result(tile, self._combined(tile, patches, sums, pixels))

    def _add_interferers(
        self, tile: Tile, patches: Sequence[Patch], sums: Sequence[Nuisance], pixels: Places | None
    ) -> None:
        if self.interferers is None:
            return
        added, masts = (
            [self._added_db(patch.index) for patch in patches],
            self.interferers.airtime.masts,
        )
        levels = (self.rivals or self.interferers).levels(tile, set().union(*added), pixels)
        for _, of_mast in itertools.groupby(levels, lambda row: masts[row[0]] if masts else row[0]):
            for interferer, level in of_mast:
                for patch, nuisance, added_db in zip(patches, sums, added):
                    if interferer in added_db:
                        nuisance.offer(
                            interferer, level[(..., *patch.window)] + added_db[interferer]
                        )
            for nuisance in sums:
                nuisance.close_mast()
        for patch, nuisance in zip(patches, sums):
            rest = self.rivals.rest_dbuv_m(patch.index, tile, patch.window) if self.rivals else None
            if rest is not None:
                nuisance.add_rest(rest)

    def _combined(
        self, tile: Tile, patches: Sequence[Patch], sums: Sequence[Nuisance], pixels: Places | None
    ) -> Combiner:
        shape, masts = (self._held, *tile.shape), self.stations.airtime.masts
        arrivals, limits = zip(*(self._arrival(patch, pixels) for patch in patches))
        useful = [one.level_dbuv_m for one in arrivals]
        if self.network:
            useful, rivals = self.network.split(arrivals, shape, masts)
            number = len(self.interferers.variabilities) if self.interferers else 0
            for one, nuisance in zip(arrivals, sums):
                nuisance.add(
                    number, rivals[(..., *one.window)] + self.network.ratio_db(one.station)
                )
        combiner = Combiner(self.combine, len(self.wanted), shape, masts)
        for one, field_dbuv_m, limit_db, nuisance in zip(arrivals, useful, limits, sums):
            checkpoint()
            level, minimum = one.level_dbuv_m, self._minimum(tile, one.station, one.window)
            carried = {
                "USABLE_FIELD": nuisance.usable_dbuv_m(minimum),
                "INTERFERER": nuisance.strongest,
                "MINIMUM": minimum,
                "LIMIT": limit_db,
            }
            combiner.add(
                one.station,
                level,
                summed={"FIELD": field_dbuv_m},
                carried={
                    name: values + 0 * level for name, values in carried.items()
                },  # NaN beyond
                window=one.window,
            )
        return combiner

    def _arrival(self, patch: Patch, pixels: Places | None) -> tuple[Arrival, FloatArray | float]:
        """A wanted signal, and its margin over the limit that its own sky wave sets."""
        checkpoint()
        index, km, variability = (
            patch.index,
            patch.distance_km,
            self.stations.variabilities[patch.index],
        )
        median = variability.median_on(patch)
        level = median + np.float32(variability.spread_db(km, patch.transmitter.frequency_khz))
        limit_db: FloatArray | float = math.nan
        if self.stations.sky and pixels:
            sky = self.stations.sky.over(patch, pixels).less(variability.indoor_loss_db)
            if self.own_sky:
                ratio_db = median - sky.median_dbuv_m
                limit_db = self.own_sky.margin_db(self.services[index], ratio_db, km)
            if self.own_sky is None or self.own_sky.is_wanted:
                level = composite_dbuv_m(level, sky.field_dbuv_m)
            if self.network:
                median = composite_dbuv_m(median, sky.median_dbuv_m)
        level, median = (
            np.broadcast_to(self.stations.airtime.gate(index, values), (self._held, *km.shape))
            for values in (level, median)
        )
        return Arrival(index, patch.window, km, level, median), limit_db

    def _result(self, tile: Tile, combiner: Combiner) -> TileResult:
        fields, usable, strongest, minimum, limit = (
            np.asarray(combiner.bands(name))
            for name in ("FIELD", "USABLE_FIELD", "INTERFERER", "MINIMUM", "LIMIT")
        )
        timed = partial(by_time, held=self._held, times=self.times)
        margin, unspoilt = (
            np.asarray(timed(np.fmin(fields - needed, limit))) for needed in (usable, minimum)
        )
        arrays = {
            "FIELD": timed(fields),
            "USABLE_FIELD": timed(usable, rank=np.negative),
            "MARGIN": margin,
            UNSPOILT_MARGIN: unspoilt,
            "INTERFERER": self._named(strongest, fields - usable),
        }
        counts = {"reached": int(np.count_nonzero(combiner.server.any(axis=0)))}
        if (unspoilt >= 0).any():
            areas_m2 = 1e6 * pixel_areas_km2(tile)
            for name, bands in ("served_m2", margin), ("unspoilt_m2", unspoilt):
                by_any = (bands >= 0).reshape(-1, self.times.bands, *tile.shape).any(axis=0)
                counts[name] = round(float((by_any * areas_m2).sum()))
        return TileResult({key: arrays.get(key) for key in self.outputs}, counts)

    def _named(self, strongest: FloatArray, margin_db: FloatArray) -> FloatArray:
        """Return the bands of INTERFERER, from the strongest and the margin at each time."""
        shape = (-1, self._held, *strongest.shape[-2:])
        strongest = np.nan_to_num(strongest.reshape(shape)[:, : self._named_times])
        rank = margin_db.reshape(shape)[:, : self._named_times] if self.times.is_worst else 0
        time = np.where(strongest > 0, rank, np.inf).argmin(axis=1)
        return at_time(strongest, time).astype(np.uint16)

    def _minimum(self, tile: Tile, index: int, window: Window) -> FloatArray | float:
        fixed = self.wanted[index].min_field_dbuv_m
        minimum = -math.inf if fixed is None else fixed
        snr_db = self.noise.services[index].required_snr_db if self.noise else None
        if self.noise is None or snr_db is None:
            return minimum
        floors = self.noise.floors_dbuv_m(tile, index, self._held)[(..., *window)]
        return np.maximum(floors + snr_db, minimum)
