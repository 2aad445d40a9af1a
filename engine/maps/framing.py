"""The grid that is asked for, with what is left open fitted to the job."""

from __future__ import annotations

from dataclasses import dataclass

from numpy.typing import ArrayLike

from ..geo.geodesy import Bounds
from ..geo.projection import WGS84, describe
from .grid import Grid, world_bounds


@dataclass(frozen=True)
class Framing:
    crs: str | None = None
    bounds: Bounds | None = None  # in `crs`
    pixel_size: float | None = None

    def around(self, lon_deg: ArrayLike, lat_deg: ArrayLike, radius_km: ArrayLike) -> Grid:
        """Without bounds, the grid holds a disc round each point."""
        if self.bounds:
            return Grid.covering(self.crs or WGS84, self.bounds, self.pixel_size)
        return Grid.around(lon_deg, lat_deg, radius_km, crs=self.crs, pixel_size=self.pixel_size)

    def world(self, side_px: int, bounds_deg: Bounds | None = None) -> Grid:
        """Without bounds, the globe (in degrees, its part `bounds_deg`) with `side_px` across."""
        crs = self.crs or WGS84
        part = bounds_deg if describe(crs).is_geographic else None
        west, south, east, north = bounds = self.bounds or part or world_bounds(crs)
        return Grid.covering(
            crs, bounds, self.pixel_size or max(east - west, north - south) / side_px
        )
