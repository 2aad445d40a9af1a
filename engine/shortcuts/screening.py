"""Looking over a whole map with a sketch of each station, to compute it only where it matters."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..common.arrays import BoolArray, FloatArray, IntArray, dot
from ..common.progress import counted
from ..geo import geodesy
from ..groundwave.mapper import FieldMapper, Patch
from ..groundwave.transmitter import Transmitter
from ..lfmf.variability import MEDIAN, Variability
from ..maps.combine import WHOLE
from ..maps.tile import Tile, Window
from .lattice import Lattice, over_corners
from .shortlist import GAP_DB, Estimate, is_heard
from .sketch import Footprint, Sketch

SKETCH_PX = 50_000  # screening costs as much for a station as computing it at this many pixels


def is_worth_screening(mapper: FieldMapper, lattice: Lattice) -> bool:
    """Tell whether sketching the stations spares more work than it costs."""
    if not mapper.is_level:
        return False
    counts = np.zeros(lattice.lon_deg[::4, ::4].shape)
    for site in mapper.transmitters:
        cosine = dot(geodesy.unit_vectors(site.lon_deg, site.lat_deg), lattice.vectors[:, ::4, ::4])
        counts += cosine > math.cos(site.radius_km / geodesy.MEAN_RADIUS_KM)
    spared_px = np.maximum(counts - 2, 0).sum() * (4 * lattice.step_px) ** 2
    return bool(spared_px > SKETCH_PX * len(mapper.transmitters))


def cells_within(lattice: Lattice, site: Transmitter) -> BoolArray:
    """Those that its radius may reach."""
    cosine = dot(geodesy.unit_vectors(site.lon_deg, site.lat_deg), lattice.vectors)
    nearest = np.arccos(over_corners(np.maximum, cosine).clip(-1, 1)) * geodesy.MEAN_RADIUS_KM
    return ~(nearest > 1.01 * site.radius_km + lattice.side_km)


def sketch_all(
    mapper: FieldMapper, variabilities: Sequence[Variability], lattice: Lattice
) -> tuple[Estimate, dict[int, Footprint]]:
    """By station; one that does not reach the map has no footprint."""
    estimate, footprints = Estimate.silent(len(mapper.transmitters), lattice.shape), {}

    def level_dbuv_m(index: int, km: FloatArray, angle: FloatArray, loss: FloatArray) -> FloatArray:
        field = mapper.field_dbuv_m(index, km, angle, loss)
        patch = Patch(index, mapper.transmitters[index], WHOLE, km, angle, field)
        return (variabilities[index] if variabilities else MEDIAN).on(patch)

    for index, site in counted(list(enumerate(mapper.transmitters))):
        if cells_within(lattice, site).any():
            level = partial(level_dbuv_m, index)
            sketch = Sketch(site, mapper.ground, mapper.rx_heights_m[index], level)
            of_one, footprints[index] = sketch.on(lattice)
            estimate.put(index, of_one)
    return estimate, footprints


@dataclass(frozen=True)
class Screen:
    """A mapper that knows in which cells each station is needed."""

    mapper: FieldMapper
    lattice: Lattice
    is_chosen: BoolArray  # by station and cell
    high_db: FloatArray  # likewise, as in `Estimate`; half precision will do
    footprints: dict[int, Footprint]  # of those that are needed at all

    @classmethod
    def of(
        cls,
        mapper: FieldMapper,
        lattice: Lattice,
        is_chosen: BoolArray,
        estimate: Estimate,
        footprints: Mapping[int, Footprint],
    ) -> Screen:
        """Nothing is known of a cell at the rim of the Earth, so all are chosen there."""
        is_chosen = (is_chosen & is_heard(estimate.high)) | lattice.is_broken
        needed = np.flatnonzero(is_chosen.any(axis=(1, 2))).tolist()
        if not lattice.is_broken.any():
            mapper = mapper.within(
                {n: footprints[n].reach_km(lattice, is_chosen[n]) for n in needed}
            )
        high_db = estimate.high.astype(np.float16)
        high_db[:, lattice.is_broken] = np.inf
        kept = {index: footprints[index] for index in needed}
        return cls(mapper, lattice, is_chosen, high_db, kept)

    def patches(self, tile: Tile, stations: Sequence[int] | None = None) -> Iterator[Patch]:
        """Each station in its cells, in the order of the list."""
        stations = self.stations_on(tile) if stations is None else stations
        for index in counted(stations):
            if patch := self.patch(tile, index, stations):
                yield patch

    def patch(self, tile: Tile, index: int, in_use: Sequence[int]) -> Patch | None:
        window = self.lattice.window_of(self.is_chosen[index], tile)
        if window is None:
            return None
        is_chosen = self.lattice.spread(self.is_chosen[index], tile, window)
        return self.mapper.patch(tile, index, window, in_use, is_chosen)

    def winners(self, tile: Tile, best_db: Callable[[int, Window], FloatArray]) -> Iterator[Patch]:
        """Each station only where it may exceed the best so far, and so the likeliest first."""
        stations = self.stations_on(tile)
        high_db = self.high_db[(stations, *self.lattice.under(tile))].astype(np.float32)
        wins = np.count_nonzero(high_db == high_db.max(axis=0, initial=-np.inf), axis=(1, 2))
        for index in counted([stations[place] for place in np.argsort(-wins, kind="stable")]):
            window = self.lattice.window_of(self.is_chosen[index], tile) or WHOLE
            least_db = best_db(index, window) - np.float32(GAP_DB)
            high_db = np.where(self.is_chosen[index], self.high_db[index], np.float16(np.nan))
            is_chosen = self.lattice.spread(high_db.astype(np.float32), tile, window) >= least_db
            if is_chosen.any():
                window, inner = _tightened(window, is_chosen)
                may_win = partial(_may_win, self.footprints[index], least_db[inner].ravel())
                if patch := self.mapper.patch(
                    tile, index, window, stations, is_chosen[inner], may_win
                ):
                    yield patch

    def stations_on(self, tile: Tile) -> list[int]:
        is_on = self.is_chosen[(slice(None), *self.lattice.under(tile))].any(axis=(1, 2))
        return np.flatnonzero(is_on).tolist()


def _may_win(
    footprint: Footprint, least_db: FloatArray, pixels: IntArray, km: FloatArray, angle: FloatArray
) -> BoolArray:
    return footprint.highest_db(km, angle) >= least_db.take(pixels)


def _tightened(window: Window, is_chosen: BoolArray) -> tuple[Window, Window]:
    """The least window that holds a window's chosen pixels: in the tile, and in that window."""
    rows, columns = (np.flatnonzero(is_chosen.any(axis=axis))[[0, -1]] + [0, 1] for axis in (1, 0))
    outer = slice(*(rows + window[0].start).tolist()), slice(*(columns + window[1].start).tolist())
    return outer, (slice(*rows), slice(*columns))
