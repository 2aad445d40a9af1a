"""What a map shows: where each class of a raster lies, and the lines and names of its base map."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence

import numpy as np
from shapely.geometry import LineString, MultiLineString
from shapely.geometry.base import BaseGeometry

from ..common.arrays import FloatArray
from ..geo.geodesy import Bounds
from ..ground.overlay import polygons_of
from ..maps.raster import RasterSurface
from .globe import Window

MARGIN = 0.05  # of the longer side, round what is drawn
STEPS_DEG = (1 / 60, 1 / 30, 1 / 12, 1 / 6, 0.25, 0.5, 1, 2, 5, 10, 15, 30, 60)
MOST_LINES = 8
SMALLEST_NAMED = 0.004  # of the map's area


def class_bounds(surface: RasterSurface, upper_limits: Sequence[float]) -> dict[int, Bounds]:
    """The box of each class that has a pixel. A class holds what is up to its limit."""
    boxes = np.full((len(upper_limits) + 1, 4), np.inf)
    for strip, values in surface.strips():
        classes = np.where(np.isnan(values), -1, np.searchsorted(upper_limits, values))
        for index in np.flatnonzero(np.bincount(classes.ravel() + 1)[1:]):
            rows = strip.start + np.flatnonzero((classes == index).any(axis=1))
            columns = np.flatnonzero((classes == index).any(axis=0))
            found = columns[0], rows[0], -columns[-1] - 1, -rows[-1] - 1
            boxes[index] = np.minimum(boxes[index], found)
    with_pixels = np.flatnonzero(np.isfinite(boxes[:, 0])).tolist()
    return {index: surface.bounds_of(*abs(boxes[index])) for index in with_pixels}


def framed(boxes: Iterable[Bounds], whole: Bounds) -> Bounds:
    """A box round these, with a margin that ends where the raster does; without any, the whole."""
    corners = np.array(list(boxes) or [whole])
    (west, south), (east, north) = corners[:, :2].min(axis=0), corners[:, 2:].max(axis=0)
    margin = MARGIN * max(east - west, north - south)
    return (
        min(max(west - margin, whole[0]), west),
        min(max(south - margin, whole[1]), south),
        max(min(east + margin, whole[2]), east),
        max(min(north + margin, whole[3]), north),
    )


def meet(first: Bounds, second: Bounds) -> bool:
    return all(first[n] < second[n + 2] and second[n] < first[n + 2] for n in (0, 1))


def graticule(window: Window) -> Iterator[tuple[str, bool, list[FloatArray]]]:
    """Each line's label, whether it is a meridian, and its parts in the map's CRS."""
    boxes = np.array([part.bounds for part in window.footprint.geoms])
    width_deg = min(float((boxes[:, 2] - boxes[:, 0]).sum()), 360)
    south, north = boxes[:, 1].min(), boxes[:, 3].max()
    for is_meridian, span_deg in (True, width_deg), (False, north - south):
        step = next((s for s in STEPS_DEG if span_deg / s <= MOST_LINES), STEPS_DEG[-1])
        spans = boxes[:, ::2] if is_meridian else [(max(south, -89), min(north, 89))]
        marks = {
            n
            for low, high in spans
            for n in range(math.ceil(low / step), math.floor(high / step) + 1)
        }
        for degrees in sorted(n * step for n in marks if n * step > -180):
            along = np.linspace(-90, 90, 361) if is_meridian else np.linspace(-180, 180, 721)
            points = np.column_stack([np.full_like(along, degrees), along])
            lines = window.lines(LineString(points if is_meridian else points[:, ::-1]))
            if lines:
                yield _angle(degrees, "EW" if is_meridian else "NS"), is_meridian, lines


def _angle(degrees: float, sides: str) -> str:
    whole, minutes = divmod(round(abs(degrees) * 60), 60)
    side = "" if abs(degrees) in (0, 180) else sides[degrees < 0]
    return f"{whole}°{f'{minutes:02}′' if minutes else ''}{side}"


def borders(countries: Iterable[BaseGeometry]) -> MultiLineString:
    """The edges that two countries share, once each."""
    rings = [
        np.asarray(ring.coords)[:, :2]
        for land in countries
        for part in polygons_of(land)
        for ring in (part.exterior, *part.interiors)
    ]
    middles = [(ring[:-1] + ring[1:]) @ np.array([1, 1j]) for ring in rings]
    every = np.concatenate(middles or [np.empty(0)])
    _, first, edge = np.unique(every, return_index=True, return_inverse=True)
    is_repeat = first[edge] != np.arange(len(every))
    lines = []
    for ring, is_border in zip(rings, np.split(is_repeat, np.cumsum(list(map(len, middles)))[:-1])):
        runs = np.flatnonzero(np.diff(is_border, prepend=False, append=False)).reshape(-1, 2)
        lines += [ring[start : stop + 1] for start, stop in runs]
    return MultiLineString(lines)


def largest_part(parts: Sequence[BaseGeometry], window: Window) -> BaseGeometry | None:
    """That of a country, in the map's CRS, if it has room for a name."""
    west, south, east, north = window.bounds
    part = max(parts, key=lambda one: one.area, default=None)
    has_room = part is not None and part.area > SMALLEST_NAMED * (east - west) * (north - south)
    return part if has_room else None
