"""The parts of a ground layer that a job needs."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..geo import geodesy, projection
from ..geo.geodesy import Bounds, Disc
from ..maps.grid import WORLD

MARGIN_KM = 15.0


def windows_around(discs: Sequence[Disc], crs: str) -> list[Bounds] | None:
    """Disjoint boxes in `crs` that hold the discs, or None if the whole layer is needed."""
    is_geographic = projection.describe(crs).is_geographic
    boxes: list[Bounds] = []
    for lon_deg, lat_deg, radius_km in set(discs):
        reach_km = radius_km + MARGIN_KM
        if is_geographic:
            x, y = projection.from_lonlat(crs, lon_deg, lat_deg)
            found = geodesy.disc_bounds(float(x), float(y), reach_km)
        else:
            found = _projected_bounds(crs, lon_deg, lat_deg, reach_km)
        if not found or not np.isfinite(found).all():
            return None
        for bounds in found:
            boxes = _merge(boxes, bounds)
    return sorted(boxes)


def world_of(crs: str) -> Bounds | None:
    """The box of a map that repeats itself eastwards, as in degrees or Web Mercator."""
    if projection.describe(crs).is_geographic:
        return WORLD
    lon_deg = np.arange(-175.0, 190, 10)
    x, _ = projection.from_lonlat(crs, lon_deg, 10)
    if not projection.is_cylindrical(crs) or np.count_nonzero(np.diff(x) < 0) != 1:
        return None
    for _ in range(5):  # close in on the meridian where the map is torn
        step = np.diff(projection.from_lonlat(crs, lon_deg, 10)[0]).argmin()
        lon_deg = np.linspace(lon_deg[step], lon_deg[step + 1], 101)
    torn_deg = round(lon_deg[0], 6)
    edge, middle = projection.from_lonlat(crs, [torn_deg, torn_deg - 180], 10)[0].tolist()
    half = abs(edge - middle)
    return middle - half, -20 * half, middle + half, 20 * half


def _projected_bounds(crs: str, lon_deg: float, lat_deg: float, reach_km: float) -> list[Bounds]:
    """Nothing where the projection may tear the disc or send part of it far away."""
    if reach_km > 3000 or abs(lat_deg) + reach_km / geodesy.LEAST_KM_PER_DEG > 89:
        return []
    rim = geodesy.forward(lon_deg, lat_deg, np.arange(0, 360, 5), reach_km)
    x, y = projection.from_lonlat(crs, *rim)
    pad = 0.1 * max(np.ptp(x), np.ptp(y))
    return [(x.min() - pad, y.min() - pad, x.max() + pad, y.max() + pad)]


def _merge(boxes: list[Bounds], new: Bounds) -> list[Bounds]:
    while True:
        west, south, east, north = new
        met = [
            b for b in boxes if b[0] <= east and b[2] >= west and b[1] <= north and b[3] >= south
        ]
        if not met:
            return [*boxes, new]
        boxes = [box for box in boxes if box not in met]
        wests, souths, easts, norths = zip(new, *met)
        new = min(wests), min(souths), max(easts), max(norths)
