"""Which stations a ground-wave map must compute in each cell, and the sum of all the others."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..common.arrays import FloatArray
from ..groundwave.mapper import FieldMapper, Patch
from ..lfmf.variability import Variability
from ..maps.airtime import Airtime
from ..maps.combine import WHOLE, Combine, Combiner
from ..maps.grid import Grid
from ..maps.tile import Tile, Window
from . import shortlist
from .lattice import Lattice
from .screening import Screen, is_worth_screening, sketch_all

LEAST_STATIONS = 3  # with fewer, none can be left out


@dataclass(frozen=True)
class Servers:
    """Stands in for the mapper of a ground-wave map on one grid."""

    screen: Screen
    airtime: Airtime
    rests_db: Sequence[FloatArray]  # of a power sum: for any time, then for each that differs

    @classmethod
    def on(
        cls,
        grid: Grid,
        mapper: FieldMapper,
        *,
        variabilities: Sequence[Variability],
        combine: Combine,
        airtime: Airtime,
        is_timed: bool,
    ) -> Servers | None:
        """Screen the stations, for each time too if `is_timed`. Return None if it would not pay."""
        count = len(mapper.transmitters)
        if combine == Combine.EACH or count < LEAST_STATIONS:
            return None
        lattice = Lattice(grid, count)
        if not is_worth_screening(mapper, lattice):
            return None
        estimate, footprints = sketch_all(mapper, variabilities, lattice)
        times = shortlist.on_air(airtime, count)
        groups = [tuple(sorted(set().union(*times))), *(times if is_timed else ())]
        summed = dict.fromkeys(groups if combine == Combine.POWER_SUM else ())
        is_chosen = np.zeros(estimate.high.shape, dtype=bool)
        for rows in set(groups):
            is_chosen |= shortlist.contenders(estimate, rows)
        for rows in summed:
            is_chosen |= shortlist.weighty(estimate, shortlist.by_mast(rows, airtime.masts))
        if summed:
            shortlist.whole_masts(is_chosen, airtime.masts)
        screen = Screen.of(mapper, lattice, is_chosen, estimate, footprints)
        is_chosen |= lattice.is_broken
        rests = {
            rows: shortlist.rest_db(estimate, shortlist.by_mast(rows, airtime.masts), is_chosen)
            for rows in summed
        }
        return cls(screen, airtime, [rests[rows] for rows in groups if summed])

    def patches(self, tile: Tile, any_time: Combiner, timed: Combiner) -> Iterator[Patch]:
        """Yield each station where it can still matter to these combiners, which may be one."""
        if self.rests_db:
            return self.screen.patches(tile)

        def best_db(index: int, window: Window) -> FloatArray:
            """Return what a station must exceed at one of its times."""
            if timed is any_time:
                return any_time.best_db[0][window]
            is_on = np.array(self.airtime.is_on[index])
            return timed.best_db[(is_on, *window)].min(axis=0, initial=np.inf)

        return self.screen.winners(tile, best_db)

    def add_rests(self, tile: Tile, any_time: Combiner, timed: Combiner) -> None:
        """Add to each power sum the stations that `patches` left out."""
        if not self.rests_db:
            return
        rests = np.stack([self.screen.lattice.blend(rest, tile, WHOLE) for rest in self.rests_db])
        any_time.add_rest("FIELD", rests[:1])
        if timed is not any_time:
            timed.add_rest("FIELD", rests[1:])
