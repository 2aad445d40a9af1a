"""A thinned copy of one band of a map, and what can be read from it at a glance."""

from __future__ import annotations

import copy
import math
from dataclasses import replace

import numpy as np

from ..common.arrays import BoolArray, FloatArray
from ..geo import geodesy
from .grid import Grid
from .pixel_areas import pixel_areas_km2
from .tile import Tile

MOST_PX = 500  # along a side
SECTORS = 36
PAIRS_AT_ONCE = 2_000_000


class Overview:
    """Every `step`th pixel, both ways."""

    def __init__(self, grid: Grid) -> None:
        self.step = math.ceil(max(grid.width, grid.height) / MOST_PX)
        shift = (self.step - 1) / 2 * grid.pixel_size
        self.grid = replace(
            grid,
            west=grid.west - shift,
            north=grid.north + shift,
            pixel_size=grid.pixel_size * self.step,
            width=math.ceil(grid.width / self.step),
            height=math.ceil(grid.height / self.step),
        )
        self.values = np.full((self.grid.height, self.grid.width), np.nan, dtype=np.float32)

    def add(self, tile: Tile, values: FloatArray) -> None:
        kept = values[-tile.row % self.step :: self.step, -tile.column % self.step :: self.step]
        top, left = math.ceil(tile.row / self.step), math.ceil(tile.column / self.step)
        self.values[top : top + kept.shape[0], left : left + kept.shape[1]] = kept

    def negated(self) -> Overview:
        """Return a copy with the other sign, to measure what lies below a threshold."""
        other = copy.copy(self)
        other.values = -self.values
        return other

    def span(self) -> tuple[float, float] | None:
        values = self.values[np.isfinite(self.values)]
        return (float(values.min()), float(values.max())) if values.size else None

    def area_km2(self, threshold: float) -> float:
        areas = pixel_areas_km2(Tile(self.grid, 0, 0, *self.values.shape))
        return float(areas[self.values >= threshold].sum())

    def is_cut(self, threshold: float) -> bool:
        """Whether the area at or above it runs up to the map's edge, or to nodata."""
        return bool((beside(np.isnan(self.values)) & (self.values >= threshold)).any())

    def reach_km(self, threshold: float, lon_deg: FloatArray, lat_deg: FloatArray) -> list[float]:
        """How far that area reaches from the nearest of these points: at least, and at most.

        The least is over the directions from a single point, and is left out for several.
        """
        is_met = self.values >= threshold
        lon, lat = self.grid.lonlat(*np.nonzero(is_met & beside(~is_met)))
        sites, rim = geodesy.unit_vectors(lon_deg, lat_deg), geodesy.unit_vectors(lon, lat)
        parts = np.array_split(rim, 1 + len(rim) * len(sites) // PAIRS_AT_ONCE)
        nearest = np.concatenate([(part @ sites.T).argmax(axis=1) for part in parts])
        km, bearing_deg = geodesy.inverse(lon_deg[nearest], lat_deg[nearest], lon, lat)
        farthest = np.zeros(SECTORS)
        np.fmax.at(farthest, (bearing_deg % 360 * SECTORS / 360).astype(int) % SECTORS, km)
        is_round = np.ptp(sites, axis=0).max() < 1e-5 and farthest.all()
        return [float(farthest.min())] * bool(is_round) + [float(farthest.max())]


def beside(mask: BoolArray, *, at_edge: bool = True) -> BoolArray:
    """Return the pixels next to one of the mask, and with `at_edge` those next to the edge."""
    padded = np.pad(mask, 1, constant_values=at_edge)
    return padded[:-2, 1:-1] | padded[2:, 1:-1] | padded[1:-1, :-2] | padded[1:-1, 2:]
