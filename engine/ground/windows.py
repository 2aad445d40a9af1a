"""The parts of a ground layer that a job needs."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..geo import geodesy, projection
from ..geo.geodesy import Bounds, Disc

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
