"""Contour lines become polygons: joined, closed, or closed along the satellite's horizon."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from functools import reduce
from typing import Any, NamedTuple

import numpy as np
from shapely.geometry import Point, Polygon
from shapely.ops import linemerge

from ..common.arrays import FloatArray
from ..common.errors import InputError
from ..common.i18n import tr
from .nesting import Contour, Peak, polygons_of
from .values import cosine, sine

# Angles at the Earth's centre from the point beneath a geostationary satellite. Its horizon is
# at 81.3°; contours are often cut a few degrees of elevation short of it.
NEAR_HORIZON_DEG, BEYOND_HORIZON_DEG = 70.0, 83.0
# The gap between a line's ends, as a share of its length.
CLOSED, CLOSABLE = 0.01, 0.35
SLIVER_DEG2 = 1.0  # less is left over where two outlines of the horizon differ


class Line(NamedTuple):
    level: float
    points: FloatArray  # rows of x and y
    label: str = ""


def unwrapped(points: FloatArray) -> FloatArray:
    """Degrees that run on across 180°, where they jumped."""
    jumps = np.rint(np.diff(points[:, 0], prepend=points[0, 0]) / 360)
    return np.column_stack([points[:, 0] - 360 * np.cumsum(jumps), points[:, 1]])


def closed(
    lines: Sequence[Line], peaks: Sequence[Peak], satellite_lon_deg: float
) -> tuple[list[Contour], list[str]]:
    """The polygons, and the labels of the lines whose ends had to be joined straight.

    The longitude is NaN if it is unknown, or if the lines are not in degrees.
    """
    contours, forced, cut = [], [], defaultdict(list)
    for line in _joined(lines):
        points = line.points
        gap = math.dist(points[0], points[-1])
        length = np.hypot(*np.diff(points, axis=0).T).sum()
        ends_deg = _from_satellite(points[[0, -1]], satellite_lon_deg)[0]
        if gap > CLOSED * length and (ends_deg > NEAR_HORIZON_DEG).all():
            turns = np.rint((points[0, 0] - satellite_lon_deg) / 360)
            cut[line.level].append(line._replace(points=points - (360 * turns, 0)))
        elif gap > CLOSABLE * length or len(points) < 3:
            raise InputError(
                tr(
                    "The contour {feature} is not closed, and does not end on the satellite's "
                    "horizon. Close it, or leave it out."
                ).format(feature=line.label)
            )
        else:
            forced += [line.label] * int(gap > CLOSED * length)
            contours.append(Contour(line.level, [np.vstack([points, points[:1]])], line.label))
    if not math.isnan(satellite_lon_deg):
        contours = [c._replace(rings=[_beside(c.rings[0], satellite_lon_deg)]) for c in contours]
    for level in sorted(cut, reverse=True):
        contours += _along_horizon(cut[level], contours, peaks, satellite_lon_deg)
    return contours, forced


def _beside(points: FloatArray, lon_deg: float) -> FloatArray:
    return points - (360 * np.rint((points[0, 0] - lon_deg) / 360), 0)


def _joined(lines: Sequence[Line]) -> list[Line]:
    """The pieces of a level that meet end to end are one line."""
    pieces: dict[float, list[Line]] = defaultdict(list)
    whole: list[Line] = []
    for line in lines:
        is_ring = (line.points[0] == line.points[-1]).all()
        (whole if is_ring else pieces[line.level]).append(line)
    for level, some in pieces.items():
        merged = linemerge([line.points.tolist() for line in some])
        for part in getattr(merged, "geoms", [merged]):
            points = np.asarray(part.coords)
            own = next(line for line in some if (line.points == points[0]).all(axis=1).any())
            whole.append(Line(level, points, own.label))
    return whole


def _from_satellite(points: FloatArray, lon_deg: float) -> tuple[FloatArray, FloatArray]:
    """The angle from the point beneath it, and the bearing from there, in degrees."""
    east_deg, lat_deg = points[:, 0] - lon_deg, points[:, 1]
    bearing = np.arctan2(cosine(lat_deg) * sine(east_deg), sine(lat_deg))
    return np.degrees(np.arccos(cosine(lat_deg) * cosine(east_deg))), np.degrees(bearing)


def _rim(bearing_deg: FloatArray, lon_deg: float) -> FloatArray:
    sin, cos = sine(BEYOND_HORIZON_DEG), cosine(BEYOND_HORIZON_DEG)
    east, lat = np.arctan2(sin * sine(bearing_deg), cos), np.arcsin(sin * cosine(bearing_deg))
    return np.column_stack([lon_deg + np.degrees(east), np.degrees(lat)])


def _along_horizon(
    lines: Sequence[Line], others: Sequence[Contour], peaks: Sequence[Peak], lon_deg: float
) -> list[Contour]:
    """The lines of one level part the disc in view; the beam's side of them is kept."""

    def side(line: Line) -> Any:
        first_deg, last_deg = _from_satellite(line.points[[0, -1]], lon_deg)[1]
        sweep_deg = (first_deg - last_deg + 180) % 360 - 180
        rim = _rim(last_deg + np.linspace(0, sweep_deg, int(abs(sweep_deg)) + 2), lon_deg)
        return Polygon(np.vstack([line.points, rim])).buffer(0)

    level, label = lines[0].level, lines[0].label
    region = reduce(lambda one, other: one.symmetric_difference(other), map(side, lines))
    higher = [Polygon(c.rings[0]).buffer(0) for c in others if c.level > level]
    centres = [Point(_beside(np.array([peak[1:]]), lon_deg)[0]) for peak in sorted(peaks)[::-1]]
    centres += [shape.representative_point() for shape in higher if not shape.is_empty]
    if centres:  # with nothing to go by, the smaller side
        # Beyond a closed contour of the same level, these lines bound side lobes.
        rings = sum(Polygon(c.rings[0]).contains(centres[0]) for c in others if c.level == level)
        if region.contains(centres[0]) == bool(rings % 2):
            region = Polygon(_rim(np.arange(360.0), lon_deg)).difference(region.buffer(1e-9))
    drawn = [line.points for line in lines]
    parts = (rings for rings in polygons_of(region) if Polygon(rings[0]).area > SLIVER_DEG2)
    return [Contour(level, rings, label, drawn) for rings in parts]
