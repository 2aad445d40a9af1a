"""From the contours of a beam to the zones between them: which lies in which, and what is a dip."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from shapely.geometry import LineString, Point, Polygon
from shapely.ops import unary_union

from ..common.arrays import FloatArray
from ..common.cancelling import checkpoint
from .contours import Zone

WITHIN = 0.98  # of its area: drawn contours touch and cross a little
THINNING = 3e-4  # of a line's size, by which it may move before distances to it are taken


class Contour(NamedTuple):
    level: float
    rings: Sequence[FloatArray]  # of one polygon, each closed, with rows of x and y
    label: str = ""
    lines: Sequence[FloatArray] = ()  # where the level holds, if that is not the whole outer ring


class Peak(NamedTuple):
    level: float
    x: float
    y: float


def polygons_of(geometry: Any) -> Iterator[list[FloatArray]]:
    """The rings of each polygon."""
    for part in getattr(geometry, "geoms", ()):
        yield from polygons_of(part)
    if geometry.geom_type == "Polygon" and not geometry.is_empty:
        yield [np.asarray(ring.coords)[:, :2] for ring in (geometry.exterior, *geometry.interiors)]


def edges_of(lines: Sequence[FloatArray]) -> FloatArray:
    return np.vstack([np.hstack([line[:-1], line[1:]]) for line in lines]).T


def zones_of(
    contours: Sequence[Contour], peaks: Sequence[Peak] = (), first: int = 0
) -> tuple[list[Zone], list[str]]:
    """The zones of one beam, numbered from `first`, and the labels of its dips.

    A contour inside one of its own level is a dip: the level falls through it, so its ground has
    the next level down. A lower contour straight inside a higher has its own level. Either is
    another beam, and no dip, if the level rises again within it.
    """
    nest = _Nest(contours)
    contours, levels = nest.contours, sorted({contour.level for contour in contours})
    parents: list[int | None] = []
    falls: list[bool] = []  # whether the level falls inwards through each contour
    sunken = set()
    for index, contour in enumerate(contours):
        parent = next(iter(nest.around[index]), None)
        is_falling = False
        if parent is not None and contour.level <= contours[parent].level:
            outer = contours[parent].level
            highest = max((contours[i].level for i in nest.within[index]), default=-math.inf)
            if falls[parent] or (contour.level == outer and highest <= outer):
                is_falling = contour.level < outer or not falls[parent]
            elif highest < outer:
                sunken.add(index)
            else:
                lower = (i for i in nest.around[index] if contours[i].level < contour.level)
                parent = next(lower, None)
        parents.append(parent)
        falls.append(is_falling)

    children = defaultdict(list)
    for index, parent in enumerate(parents):
        children[parent].append(index)
    zones = []
    for index, contour in enumerate(contours):
        level, shape = contour.level, nest.shapes[index]
        guides: dict[float, list[FloatArray]] = defaultdict(list)
        for own in (index, *(child for child in children[index] if child not in sunken)):
            guides[contours[own].level] += _guide_lines(contours[own])
        points = [p for p in peaks if p.level > level and shape.contains(Point(p.x, p.y))]
        if falls[index]:
            level = max((lower for lower in levels if lower < level), default=math.nan)
            points = [Peak(level, *shape.representative_point().coords[0])]
        for peak in () if children[index] else points:
            guides[peak.level].append(np.array([peak[1:], peak[1:]]))
        edges = [(at, edges_of(lines)) for at, lines in guides.items() if lines]
        inner = [first + child for child in children[index]]
        zones.append(Zone(level, edges_of(contour.rings), inner, edges))
    return zones, [c.label for i, c in enumerate(contours) if falls[i] or i in sunken]


class _Nest:
    """The contours from the largest down, each once, with those `around` and `within` each.

    A hole that other contours fill is closed, so that bands nest as whole polygons do.
    """

    def __init__(self, contours: Sequence[Contour]) -> None:
        drawn = [_shape(contour.rings) for contour in contours]
        boxes = _boxes(drawn)
        whole = []
        for contour in contours:
            checkpoint()
            holes = [ring for ring in contour.rings[1:] if not _is_filled(ring, drawn, boxes)]
            rings = [contour.rings[0], *holes]
            whole.append((contour._replace(rings=rings), _shape(rings)))
        whole.sort(key=lambda pair: (-pair[1].area, pair[0].level))

        self.contours: list[Contour] = []
        self.shapes: list[Any] = []
        self.around: list[list[int]] = []  # the smallest first
        self.within: dict[int, list[int]] = defaultdict(list)
        boxes = np.full((len(whole), 4), np.nan)
        for contour, shape in whole:
            checkpoint()
            near = _near(shape, boxes)[::-1]
            around = [
                i for i in near if self.shapes[i].intersection(shape).area > WITHIN * shape.area
            ]
            twins = [i for i in around if shape.area > 0.999 * self.shapes[i].area]
            if any(self.contours[i].level == contour.level for i in twins):
                continue  # as when a KML file has both the fill and the outline
            for outer in around:
                self.within[outer].append(len(self.shapes))
            boxes[len(self.shapes)] = _boxes([shape])
            self.contours.append(contour)
            self.shapes.append(shape)
            self.around.append(around)


def _shape(rings: Sequence[FloatArray]) -> Any:
    return Polygon(rings[0], list(rings[1:])).buffer(0)


def _boxes(shapes: Sequence[Any]) -> FloatArray:
    return np.array([shape.bounds or [math.nan] * 4 for shape in shapes]).reshape(-1, 4)


def _near(shape: Any, boxes: FloatArray) -> list[int]:
    (box,) = _boxes([shape])
    return np.flatnonzero(
        ((boxes[:, :2] < box[2:]) & (boxes[:, 2:] > box[:2])).all(axis=1)
    ).tolist()


def _is_filled(ring: FloatArray, shapes: Sequence[Any], boxes: FloatArray) -> bool:
    hole = _shape([ring])
    parts = [shapes[i].intersection(hole) for i in _near(hole, boxes)]
    return bool(unary_union([p for p in parts if p.area > 0]).area > 0.9999 * hole.area)


def _guide_lines(contour: Contour) -> list[FloatArray]:
    lines = []
    for line in contour.lines or contour.rings[:1]:
        tolerance = THINNING * float(np.ptp(line, axis=0).max())
        thinned = np.asarray(LineString(line).simplify(tolerance).coords)
        # Where a polygon was cut at 180°, the cut is no contour.
        is_cut = (np.abs(thinned[:-1, 0]) == 180) & (thinned[:-1, 0] == thinned[1:, 0])
        lines += [part for part in np.split(thinned, np.flatnonzero(is_cut) + 1) if len(part) > 1]
    return lines
