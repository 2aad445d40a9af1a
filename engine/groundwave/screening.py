"""Looking over a whole map with a sketch of each station, to compute it only where it matters."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from .. import geodesy
from ..arrays import BoolArray, FloatArray, dot
from ..lfmf.variability import MEDIAN, Variability
from ..maps.combine import WHOLE
from ..maps.lattice import Lattice
from ..maps.shortlist import GAP_DB, SILENT_DB, Estimate
from ..maps.tile import Tile, Window
from ..progress import counted
from .mapper import FieldMapper, Patch
from .sketch import Footprint, Sketch

LEAST_OVERLAP = 2.5  # stations to a pixel; with fewer, screening costs more than it saves


def is_worth_screening(mapper: FieldMapper, lattice: Lattice) -> bool:
    """A mapper of another class may change the field in ways that a sketch does not know."""
    if type(mapper) is not FieldMapper:
        return False
    counts = np.zeros(lattice.lon_deg[::4, ::4].shape)
    for site in mapper.transmitters:
        cosine = dot(geodesy.unit_vectors(site.lon_deg, site.lat_deg), lattice.vectors[:, ::4, ::4])
        counts += cosine > math.cos(site.radius_km / geodesy.MEAN_RADIUS_KM)
    return bool(counts.sum() > LEAST_OVERLAP * np.count_nonzero(counts))


def sketch_all(
    mapper: FieldMapper, variabilities: Sequence[Variability], lattice: Lattice
) -> tuple[Estimate, list[Footprint]]:
    """By station."""
    estimate, footprints = Estimate.silent(len(mapper.transmitters), lattice.shape), []

    def level_dbuv_m(index: int, km: FloatArray, angle: FloatArray, loss: FloatArray) -> FloatArray:
        field = mapper.field_dbuv_m(index, km, angle, loss)
        patch = Patch(index, mapper.transmitters[index], WHOLE, km, angle, field)
        return (variabilities[index] if variabilities else MEDIAN).on(patch)

    for index, site in counted(list(enumerate(mapper.transmitters))):
        sketch = Sketch(site, mapper.ground, mapper.rx_heights_m[index], partial(level_dbuv_m, index))
        of_one, footprint = sketch.on(lattice)
        estimate.put(index, of_one)
        footprints.append(footprint)
    return estimate, footprints


@dataclass(frozen=True)
class Screen:
    """A mapper that knows in which cells each station is needed."""

    mapper: FieldMapper
    lattice: Lattice
    is_chosen: BoolArray  # by station and cell
    footprints: dict[int, Footprint]  # of those that are needed at all

    @classmethod
    def of(
        cls,
        mapper: FieldMapper,
        lattice: Lattice,
        is_chosen: BoolArray,
        footprints: Sequence[Footprint],
    ) -> Screen:
        """Nothing is known of a cell at the rim of the Earth, so all are chosen there."""
        needed = np.flatnonzero((is_chosen | lattice.is_broken).any(axis=(1, 2))).tolist()
        if not lattice.is_broken.any():
            mapper = mapper.within({n: footprints[n].reach_km(lattice, is_chosen[n]) for n in needed})
        return cls(mapper, lattice, is_chosen | lattice.is_broken, {n: footprints[n] for n in needed})

    def stations_on(self, tile: Tile) -> list[int]:
        is_on = self.is_chosen[(slice(None), *self.lattice.under(tile))].any(axis=(1, 2))
        return np.flatnonzero(is_on).tolist()

    def patches(
        self,
        tile: Tile,
        stations: Sequence[int],
        best_db: Callable[[int, Window], FloatArray] | None = None,
    ) -> Iterator[Patch]:
        """Each only in its cells; with `best_db`, only at pixels where it may exceed that."""
        for index in counted(stations):
            window = self.lattice.window_of(self.is_chosen[index], tile)
            if window:
                is_chosen = self.lattice.spread(self.is_chosen[index], tile, window)
                least_db = best_db and best_db(index, window)
                narrow = partial(self._needed, index, is_chosen, least_db)
                if patch := self.mapper.patch(tile, index, window, narrow, stations):
                    yield patch

    def _needed(
        self,
        index: int,
        is_chosen: BoolArray,
        least_db: FloatArray | None,
        distance_km: FloatArray,
        angle: FloatArray,
    ) -> BoolArray:
        if least_db is None:
            return is_chosen
        high_db = self.footprints[index].highest_db(np.nan_to_num(distance_km), np.nan_to_num(angle))
        return is_chosen & (high_db + np.float32(GAP_DB) >= least_db)
