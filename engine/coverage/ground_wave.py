"""The tile job of a ground-wave map."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..common.arrays import FloatArray
from ..domain.groundwave import DISTANCE_KM
from ..ground.groundmap import GroundMap
from ..groundwave.mapper import FieldMapper, Patch
from ..groundwave.transmitter import Transmitter
from ..lfmf.reception import Reception
from ..lfmf.variability import MEDIAN, Variability
from ..maps.airtime import ALWAYS_ON, Airtime
from ..maps.combine import WHOLE, Combine, Combiner
from ..maps.geotiff import Band, Layout
from ..maps.grid import Grid
from ..maps.runner import Summary, Target, TileResult, write_maps
from ..maps.tile import Tile, Window
from ..shortcuts import shortlist
from ..shortcuts.lattice import Lattice
from ..shortcuts.screening import Screen, is_worth_screening, sketch_all
from ..storage.files import PathLike

METHOD = "ITU-R P.368-10"


class Shortcut(NamedTuple):
    screen: Screen
    rests_db: Sequence[FloatArray]  # of a power sum: for any time, then for each that differs


@dataclass(frozen=True)
class Coverage:
    """Gives those of FIELD, SERVER, SNR and MARGIN in `outputs`; the last two need `reception`."""

    mapper: FieldMapper
    outputs: Collection[str] = ("FIELD",)
    combine: Combine = Combine.STRONGEST
    reception: Reception | None = None
    variabilities: Sequence[Variability] = ()  # by transmitter; without them, the median
    tile_px: int = 256
    airtime: Airtime = ALWAYS_ON  # the field is that of all who are on the air at any of the times
    shortcut: Shortcut | None = None

    def screened(self, grid: Grid) -> Coverage:
        count, masts = len(self.mapper.transmitters), self.airtime.masts
        if self.combine == Combine.EACH or count < 3:
            return self
        lattice = Lattice(grid, count)
        if not is_worth_screening(self.mapper, lattice):
            return self
        estimate, footprints = sketch_all(self.mapper, self.variabilities, lattice)
        times = shortlist.on_air(self.airtime, count)
        groups = [tuple(sorted(set().union(*times))), *(times if self._is_timed else ())]
        summed = dict.fromkeys(groups if self.combine == Combine.POWER_SUM else ())
        is_chosen = np.zeros(estimate.high.shape, dtype=bool)
        for rows in set(groups):
            is_chosen |= shortlist.contenders(estimate, rows)
        for rows in summed:
            is_chosen |= shortlist.weighty(estimate, shortlist.by_mast(rows, masts))
        if summed:
            shortlist.whole_masts(is_chosen, masts)
        screen = Screen.of(self.mapper, lattice, is_chosen, estimate, footprints)
        is_chosen |= lattice.is_broken
        rests = {
            rows: shortlist.rest_db(estimate, shortlist.by_mast(rows, masts), is_chosen)
            for rows in summed
        }
        rests_db = [rests[rows] for rows in groups if summed]
        return replace(self, shortcut=Shortcut(screen, rests_db))

    @property
    def _is_timed(self) -> bool:
        return bool(self.reception and self.airtime.is_on)

    def _patches(self, tile: Tile, combiner: Combiner, timed: Combiner) -> Iterator[Patch]:
        if self.shortcut is None:
            return self.mapper.patches(tile)
        if self.shortcut.rests_db:
            return self.shortcut.screen.patches(tile)

        def best_db(index: int, window: Window) -> FloatArray:
            """What a station must exceed at one of its times."""
            if timed is combiner:
                return combiner.best_db[0][window]
            is_on = np.array(self.airtime.is_on[index])
            return timed.best_db[(is_on, *window)].min(axis=0, initial=np.inf)

        return self.shortcut.screen.winners(tile, best_db)

    def __call__(self, tile: Tile) -> TileResult:
        airtime, count = self.airtime, len(self.mapper.transmitters)
        combiner = timed = Combiner(self.combine, count, (1, *tile.shape), airtime.masts)
        if self._is_timed:
            timed = Combiner(self.combine, count, (airtime.times, *tile.shape), airtime.masts)
        at_antenna = 0
        for patch in self._patches(tile, combiner, timed):
            if airtime.is_on and not any(airtime.is_on[patch.index]):
                continue
            variability = self.variabilities[patch.index] if self.variabilities else MEDIAN
            level = variability.on(patch)[None]
            combiner.add(patch.index, level, summed={"FIELD": level}, window=patch.window)
            if timed is not combiner:
                level = airtime.gate(patch.index, level)
                timed.add(patch.index, level, summed={"FIELD": level}, window=patch.window)
            at_antenna += int(np.count_nonzero(patch.distance_km <= np.float32(DISTANCE_KM.low)))
        if self.shortcut and self.shortcut.rests_db:
            lattice = self.shortcut.screen.lattice
            rests = np.stack([lattice.blend(rest, tile, WHOLE) for rest in self.shortcut.rests_db])
            combiner.add_rest("FIELD", rests[:1])
            if timed is not combiner:
                timed.add_rest("FIELD", rests[1:])
        arrays = {"FIELD": combiner.bands("FIELD"), "SERVER": combiner.server}
        fields = timed.bands("FIELD")
        if self.reception and fields is not None:
            arrays["SNR"], arrays["MARGIN"] = self.reception.on(
                tile, fields.reshape(-1, *timed.server.shape), timed.server, self.combine
            )
        counts = {"at_antenna": at_antenna, "reached": int(np.count_nonzero(combiner.server))}
        return TileResult({key: arrays.get(key) for key in self.outputs}, counts)


def write_field_map(
    path: PathLike, transmitters: Sequence[Transmitter], ground: GroundMap, grid: Grid | None = None
) -> Summary:
    """Write a GeoTIFF of the strongest field, by default on a grid that fits the transmitters."""
    discs = np.array([(site.lon_deg, site.lat_deg, site.radius_km) for site in transmitters])
    layout = Layout([Band("Field strength", "dB(µV/m)")], {"RECOMMENDATION": METHOD})
    job = Coverage(FieldMapper(transmitters, ground))
    return write_maps(job, grid or Grid.around(*discs.T), {"FIELD": Target(path, layout)})
