"""Which interferers a map must compute in each cell, and the sum of all the others."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ..common.arrays import BoolArray, FloatArray, power_sum_db, to_db
from ..common.progress import counted, share, uncounted
from ..domain import nightwave
from ..geo import geodesy
from ..groundwave.mapper import FieldMapper, Patch
from ..groundwave.transmitter import Transmitter
from ..lfmf.variability import Variability
from ..maps.airtime import ALWAYS_ON, Airtime
from ..maps.combine import WHOLE
from ..maps.grid import Grid
from ..maps.tile import Tile, Window
from ..maps.times import Times
from ..nightwave.fading import composite_dbuv_m
from ..nightwave.mapper import SkyMapper
from ..nightwave.path import Places
from . import shortlist
from .lattice import Lattice, over_corners
from .mesh import bend_of
from .screening import Screen, cells_within, sketch_all
from .shortlist import SILENT_DB, Estimate

# A ground wave this far under its own sky wave is left out. Exclusion needs more, since there
# the least change can decide whether a field counts.
UNDER_SKY_DB = {False: 30.0, True: 45.0}
SKY_GAP_DB = 0.1
# With fewer interferers or pixels, screening costs more than it saves.
LEAST_INTERFERERS = 4
LEAST_PX = 60_000


@dataclass(frozen=True)
class Stations:
    """Ground waves, and at night sky waves."""

    ground: FieldMapper
    variabilities: Sequence[Variability]
    sky: SkyMapper | None = None
    airtime: Airtime = ALWAYS_ON  # the rows of an interfering mast must follow one another

    def at(self, times: Times) -> Stations:
        """Return the same stations at other times."""
        sky = self.sky and replace(self.sky, times=times)
        return replace(self, sky=sky, airtime=self.airtime.at(times))

    def is_worth_screening(self, grid: Grid) -> bool:
        """Tell whether sketching them as interferers spares more work than it costs."""
        are_many = len(self.variabilities) >= LEAST_INTERFERERS
        return self.ground.is_level and are_many and grid.width * grid.height >= LEAST_PX

    def sky_of(self, index: int) -> SkyMapper | None:
        """If the station has a sky wave."""
        if self.sky and nightwave.FREQUENCY_KHZ.holds(self.sky.transmitters[index].frequency_khz):
            return self.sky
        return None

    def levels(
        self, tile: Tile, needed: set[int], pixels: Places | None
    ) -> Iterator[tuple[int, FloatArray]]:
        """The field of each on the whole tile, by time. Its sky wave outruns its radius."""
        patches = uncounted(self.ground.patches(tile))
        patch = next(patches, None) if needed else None
        for index in counted(sorted(needed)):
            while patch and patch.index < index:
                patch = next(patches, None)
            level = self.ground_level(tile, patch if patch and patch.index == index else None)
            if (sky := self.sky_of(index)) and pixels:
                level = composite_dbuv_m(level, sky.everywhere(tile, index, pixels).field_dbuv_m)
            yield index, self.airtime.gate(index, level)

    def ground_level(self, tile: Tile, patch: Patch | None) -> FloatArray:
        level = np.full((1, *tile.shape), np.nan, dtype=np.float32)
        if patch:
            level[0][patch.window] = self.variabilities[patch.index].on(patch)
        return level


class Victim(NamedTuple):
    """What sets a wanted station's usable field."""

    site: Transmitter
    least_dbuv_m: float | None
    added_db: Mapping[int, float]  # to the field of each interferer that counts


@dataclass(frozen=True)
class Rivals:
    """Stands in for the interferers' `Stations` on one grid."""

    stations: Stations
    ground: Screen
    is_chosen: BoolArray  # by interferer and cell
    rests_db: Sequence[FloatArray]  # by victim, at `corners` and by time; none by exclusion

    @classmethod
    def on(
        cls,
        grid: Grid,
        stations: Stations,
        victims: Sequence[Victim],
        exclusion_share: float | None,
        *,
        named_times: int,
    ) -> Rivals:
        """Screen the interferers, and keep the strongest at each of the first `named_times`."""
        keys = [(one.least_dbuv_m, *one.added_db.items()) for one in victims]
        kinds, count = dict(zip(keys, victims)), len(stations.variabilities)
        times = max(len(stations.sky.suns) if stations.sky else 1, stations.airtime.times)
        lattice = Lattice(grid, count * (2 + times // 3) + 2 * len(kinds) * times)
        is_served = {key: np.zeros(lattice.shape, dtype=bool) for key in kinds}
        for key, victim in zip(keys, victims):
            is_served[key] |= cells_within(lattice, victim.site)
        with share(0, 0.6):
            ground, footprints = sketch_all(stations.ground, stations.variabilities, lattice)
        with share(0.6, 0.8):
            terms = _Terms(stations, lattice, ground)

        is_chosen, hears_ground = np.zeros((2, *ground.high.shape), dtype=bool)
        for time in counted(range(times), 0.8):
            limits, doubts, ground_excess_db = terms.at(time)
            hears_ground |= ground_excess_db > -UNDER_SKY_DB[exclusion_share is not None]
            for key, victim in counted(list(kinds.items())):
                rows, masts, added_db, least_db = terms.heard_by(victim, time)
                own, every = limits.of(rows, added_db), range(len(rows))
                if exclusion_share is None:
                    is_needed = shortlist.weighty(doubts.of(rows, added_db), masts, least_db)
                else:
                    gap_db = SKY_GAP_DB - 2 * float(to_db(exclusion_share))
                    is_needed = shortlist.contenders(own, every, gap_db)
                    most_db = own.high.max(axis=0, initial=SILENT_DB)
                    is_needed &= most_db + to_db(1 + exclusion_share**-2) > least_db
                if time < named_times:
                    is_needed |= shortlist.contenders(own, every, SKY_GAP_DB)
                is_chosen[rows] |= is_needed & is_served[key]
        shortlist.whole_masts(is_chosen, stations.airtime.masts)
        screen = Screen.of(stations.ground, lattice, is_chosen & hears_ground, ground, footprints)
        is_chosen |= lattice.is_broken

        rests: dict[object, list[FloatArray]] = {key: [] for key in kinds}
        for time in range(times if exclusion_share is None else 0):
            limits = terms.at(time)[0] if times > 1 else limits
            for key, victim in kinds.items():
                rows, masts, added_db, least_db = terms.heard_by(victim, time)
                own = limits.of(rows, added_db)
                rests[key].append(shortlist.rest_db(own, masts, is_chosen[rows], least_db))
        stacked = {key: np.stack(rest, axis=1) for key, rest in rests.items() if rest}
        return cls(stations, screen, is_chosen, [stacked[key] for key in keys if stacked])

    def levels(
        self, tile: Tile, needed: set[int], pixels: Places | None
    ) -> Iterator[tuple[int, FloatArray]]:
        """As `Stations.levels`, but NaN in the cells where an interferer is not chosen."""
        lattice, stations = self.ground.lattice, self.stations
        is_on = self.is_chosen[(slice(None), *lattice.under(tile))].any(axis=(1, 2))
        chosen = sorted(needed.intersection(np.flatnonzero(is_on).tolist()))
        for index in counted(chosen):
            level = stations.ground_level(tile, self.ground.patch(tile, index, chosen))
            if (sky := stations.sky_of(index)) and pixels:
                window = lattice.window_of(self.is_chosen[index], tile) or WHOLE
                is_chosen = lattice.spread(self.is_chosen[index], tile, window)
                level = level.repeat(len(sky.suns), axis=0)
                part = level[(..., *window)]
                sky_dbuv_m = _sky_at(sky, index, tile, pixels, window, is_chosen)
                part[:, is_chosen] = composite_dbuv_m(part[:, is_chosen], sky_dbuv_m)
            yield index, stations.airtime.gate(index, level)

    def rest_dbuv_m(self, victim: int, tile: Tile, window: Window) -> FloatArray | None:
        """By time: the power sum of the nuisance fields that `levels` leaves out."""
        if not self.rests_db:
            return None
        return self.ground.lattice.blend(self.rests_db[victim], tile, window)


class _Terms:
    """Both waves of every interferer on the lattice."""

    def __init__(self, stations: Stations, lattice: Lattice, ground: Estimate) -> None:
        self._stations, self._ground, self._side_km = stations, ground, lattice.side_km
        self._on_air = shortlist.on_air(stations.airtime, len(ground.high))
        nodes, self._skies = lattice.nodes, {}
        places = Places.on(nodes) if stations.sky else None
        for index in counted(range(len(ground.high))):
            if (sky := stations.sky_of(index)) and places:
                self._skies[index] = sky.everywhere(nodes, index, places).field_dbuv_m

    def at(self, time: int) -> tuple[Estimate, Estimate, FloatArray]:
        """Limits; others as far apart as interpolation may err; and ground over sky, at most."""
        low, level, high = (part.copy() for part in self._ground)
        doubt, excess_db = high.copy(), np.where(high > SILENT_DB, np.inf, -np.inf).astype("f4")
        unseen_db = np.nan_to_num(self._side_km / 200).astype(np.float32) ** 2
        for index, of_times in self._skies.items():
            sky = of_times[time % len(of_times)]
            bend_db = np.minimum(bend_of(sky), 20) + unseen_db
            least, most = over_corners(np.minimum, sky), over_corners(np.fmax, sky)
            # A smooth sky wave is interpolated well, however much it changes across a cell.
            width_db = np.fmin(5 * bend_db + (most - least) ** 2 / 8, 40)
            doubt[index] = power_sum_db(
                power_sum_db(high[index], least), most + to_db(0.23 * width_db + 1e-9)
            )
            excess_db[index] = np.fmin(excess_db[index], high[index] - least)
            low[index] = power_sum_db(low[index], least)
            high[index] = power_sum_db(high[index], most + bend_db / 2)
            level[index] = power_sum_db(level[index], sky)
        return Estimate(low, level, high), Estimate(low, level, doubt), excess_db

    def heard_by(
        self, victim: Victim, time: int
    ) -> tuple[list[int], list[list[int]], list[float], float]:
        """The rows on the air; their places in that by mast; what is added to each; the minimum."""
        masts = self._stations.airtime.masts
        rows = [row for row in self._on_air[time % len(self._on_air)] if row in victim.added_db]
        return (
            rows,
            shortlist.by_mast(range(len(rows)), [masts[row] for row in rows if masts]),
            [victim.added_db[row] for row in rows],
            SILENT_DB if victim.least_dbuv_m is None else victim.least_dbuv_m,
        )


def _sky_at(
    sky: SkyMapper, index: int, tile: Tile, pixels: Places, window: Window, is_chosen: BoolArray
) -> FloatArray:
    """By time and chosen pixel of the window."""
    site, chosen = sky.transmitters[index], np.flatnonzero(is_chosen)

    def in_a_row(values: FloatArray) -> FloatArray:
        return values.reshape(len(values), 1, -1).take(chosen, axis=2)

    to_plane = partial(geodesy.to_plane, site.lon_deg, site.lat_deg)
    east, north = in_a_row(tile.sample(to_plane, tolerance=1e-3, window=window)).astype(np.float32)
    km = np.sqrt(east * east + north * north)
    patch = Patch(index, site, WHOLE, km, np.arctan2(north, east), km)
    return sky.over(patch, Places(*map(in_a_row, pixels.within(window)))).field_dbuv_m[:, 0]
