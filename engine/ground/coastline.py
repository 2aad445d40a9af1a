"""The plain coastline: the countries that ship with QGIS, mended and merged."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from shapely.geometry import MultiPolygon, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.prepared import prep

from ..common.arrays import FloatArray
from ..geo.geodesy import Bounds
from ..maps.grid import WORLD
from .overlay import disjoint_zones, polygons_of
from .rings import boxes_of, meet, rings_of

CUT_DEG = np.array([179.899, 89.899])  # the file is cut at 179.9° and 89.9°, give or take
FULL_DEG = np.array([180.0, 90.0])
CUT_MARGIN_DEG = 0.2  # more than the file stops short of 180° and of the South Pole
MANY_PARTS = 100
WORLD_SHARE = 0.3  # windows that hold more of the map's area might as well hold all


def widened(windows: Sequence[Bounds] | None) -> tuple[Bounds, ...]:
    """The whole world in place of much of it, so that one map serves every such job."""
    area = sum((east - west) * (north - south) for west, south, east, north in windows or ())
    return (WORLD,) if windows is None or area > WORLD_SHARE * 360 * 180 else tuple(windows)


def with_cut_margin(window: Bounds) -> Bounds:
    """Return where to seek the features of the file that meet a window once they are mended."""
    west, south, east, north = window
    margin = CUT_MARGIN_DEG
    return west - margin, south - margin, east + margin, north + margin


def mended(countries: list[BaseGeometry], windows: Sequence[Bounds] | None) -> list[BaseGeometry]:
    """Close the false strips of sea along 180° and round the South Pole, if a window sees them."""
    if windows is not None and all(_is_clear(window) for window in windows):
        return countries
    return [_stretched(country) for country in countries]


def merged_land(countries: Sequence[BaseGeometry], windows: Sequence[Bounds]) -> list[Polygon]:
    """Return the countries as disjoint polygons. Islands that touch nothing need no union."""
    parts = [part for country in countries for part in polygons_of(country)]
    if len(parts) < MANY_PARTS:
        return _merged(parts, windows)
    outlines = [np.concatenate([ring[1:] for ring in rings_of(part)]) for part in parts]
    owner = np.repeat(np.arange(len(parts)), [len(outline) for outline in outlines])
    places = np.concatenate(outlines) @ [1, 1j]
    order = np.argsort(places)
    twice = np.flatnonzero(np.diff(places[order]) == 0)
    boxes = boxes_of(outlines)
    is_alone = np.any(
        [((boxes[:, :2] > w[:2]) & (boxes[:, 2:] < w[2:])).all(1) for w in windows], 0
    )
    is_alone[owner[order[np.append(twice, twice + 1)]]] = False
    is_alone[is_alone] = [parts[n].is_valid for n in np.flatnonzero(is_alone)]
    is_near = np.any([meet(boxes, window) for window in windows], axis=0)
    joined = _merged([parts[n] for n in np.flatnonzero(is_near & ~is_alone)], windows)
    alone = [parts[n] for n in np.flatnonzero(is_alone)]
    mainland = prep(MultiPolygon(joined))
    enclaves = {n for n, part in enumerate(alone) if joined and mainland.intersects(part)}
    if enclaves:
        joined = _merged([*joined, *(alone[n] for n in sorted(enclaves))], windows)
    return [*joined, *(part for n, part in enumerate(alone) if n not in enclaves)]


def _merged(shapes: Sequence[BaseGeometry], windows: Sequence[Bounds]) -> list[Polygon]:
    return disjoint_zones(shapes, [1] * len(shapes), windows, WORLD)[0].get(1, [])


def _is_clear(bounds: Bounds) -> bool:
    return bool((np.abs(bounds) < np.tile(CUT_DEG, 2)).all())


def _stretched(country: BaseGeometry) -> BaseGeometry:
    if _is_clear(country.bounds):
        return country

    def stretched(ring: BaseGeometry) -> FloatArray:
        xy = np.asarray(ring.coords)[:, :2]
        return np.where(np.abs(xy) >= CUT_DEG, np.sign(xy) * FULL_DEG, xy)

    return MultiPolygon(
        [Polygon(stretched(part.exterior), part.interiors) for part in polygons_of(country)]
    )
