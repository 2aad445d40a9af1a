"""Contour lines become polygons: joined, closed, or closed along the satellite's horizon."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from functools import reduce
from typing import Any, NamedTuple

import numpy as np
from shapely.geometry import LineString, Point, Polygon
from shapely.ops import linemerge

from ..common.arrays import BoolArray, FloatArray
from ..common.cancelling import checkpoint
from ..common.errors import InputError
from ..common.i18n import tr
from .nesting import WITHIN, Contour, Peak, polygons_of
from .values import cosine, sine

# Angles at the Earth's centre from the point beneath a geostationary satellite. Its horizon is
# at 81.3°; contours are often cut a few degrees of elevation short of it.
NEAR_HORIZON_DEG, BEYOND_HORIZON_DEG = 70.0, 83.0
# The gap between a line's ends, as a share of its length.
CLOSED, CLOSABLE = 0.01, 0.35
SLIVER_DEG2 = 1.0  # less is left over where two outlines of the horizon differ
TOUCHING_DEG2 = 1e-6  # areas that share less only touch
# A step of a line is a leap if it is longer than real contours have, and far longer than the
# line's median step, which spares a shape that was drawn with a few corners.
LEAP_DEG, LEAP_OVER_MEDIAN = 40.0, 3.0


class Line(NamedTuple):
    level: float
    points: FloatArray  # rows of x and y
    label: str = ""


class _Side(NamedTuple):
    line: Line
    area: Any  # shapely's, between the line and the shorter way round the horizon


def leaps(points: FloatArray) -> BoolArray:
    """Tell for each step of a line in degrees whether it is a leap."""
    lon_deg, lat_deg = points.T
    along_axis = sine(lat_deg[:-1]) * sine(lat_deg[1:])
    across_axis = cosine(lat_deg[:-1]) * cosine(lat_deg[1:]) * cosine(np.diff(lon_deg))
    steps_deg = np.degrees(np.arccos(np.clip(along_axis + across_axis, -1, 1)))
    return steps_deg > max(LEAP_DEG, LEAP_OVER_MEDIAN * float(np.median(steps_deg)))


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
    pieces = [piece for line in _joined(lines) for piece in _cut_at_leaps(line, satellite_lon_deg)]
    for line in pieces:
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


def _cut_at_leaps(line: Line, satellite_lon_deg: float) -> list[Line]:
    """Return a line's pieces, without the leaps from one point of the horizon to another."""
    points = line.points
    is_on_horizon = _from_satellite(points, satellite_lon_deg)[0] > NEAR_HORIZON_DEG
    is_cut = leaps(points) & is_on_horizon[:-1] & is_on_horizon[1:]
    if not is_cut.any():
        return [line]
    pieces = np.split(points, np.flatnonzero(is_cut) + 1)
    length = np.hypot(*np.diff(points, axis=0).T).sum()
    if math.dist(points[0], points[-1]) <= CLOSED * length:
        pieces = [np.vstack([pieces[-1], pieces[0]]), *pieces[1:-1]]
    return [line._replace(points=piece) for piece in pieces if np.ptp(piece, axis=0).any()]


def _beside(points: FloatArray, lon_deg: float) -> FloatArray:
    return points - (360 * np.rint((points[0, 0] - lon_deg) / 360), 0)


def _distinct(lines: Sequence[Line]) -> list[Line]:
    """Return each line once, in whichever direction its copies run."""
    found: dict[tuple[float, bytes], Line] = {}
    for line in lines:
        course = min(line.points.tobytes(), line.points[::-1].tobytes())
        found.setdefault((line.level, course), line)
    return list(found.values())


def _joined(lines: Sequence[Line]) -> list[Line]:
    """The pieces of a level that meet end to end are one line."""
    pieces: dict[float, list[Line]] = defaultdict(list)
    whole: list[Line] = []
    for line in _distinct(lines):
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
    """Return the areas that the lines of one level cut from the disc in view."""
    level = lines[0].level
    centres = _centres(level, others, peaks, lon_deg)
    sides = [_smaller_side(line, lon_deg) for line in lines]
    sides = [side for side in sides if not _is_within_a_wider_beam(side, sides, centres)]
    groups = _groups_without_crossings(sides)
    regions = [
        reduce(lambda one, other: one.symmetric_difference(other), (side.area for side in group))
        for group in groups
    ]
    rings = [Polygon(c.rings[0]).buffer(0) for c in others if c.level == level]
    if _is_beam_outside(regions[0], regions[1:], rings, centres):
        disc = Polygon(_rim(np.arange(360.0), lon_deg))
        regions[0] = disc.difference(regions[0].buffer(1e-9))
    return [
        Contour(level, part, group[0].line.label, [side.line.points for side in group])
        for group, region in zip(groups, regions)
        for part in polygons_of(region)
        if Polygon(part[0]).area > SLIVER_DEG2
    ]


def _centres(
    level: float, contours: Sequence[Contour], peaks: Sequence[Peak], lon_deg: float
) -> list[Any]:
    """Return points that must have at least this level, with the highest peak first."""
    by_level = sorted(peaks, reverse=True)
    high_enough = by_level[:1] + [peak for peak in by_level[1:] if peak.level >= level]
    centres = [Point(_beside(np.array([peak[1:]]), lon_deg)[0]) for peak in high_enough]
    higher = [Polygon(c.rings[0]).buffer(0) for c in contours if c.level > level]
    return centres + [shape.representative_point() for shape in higher if not shape.is_empty]


def _smaller_side(line: Line, lon_deg: float) -> _Side:
    first_deg, last_deg = _from_satellite(line.points[[0, -1]], lon_deg)[1]
    sweep_deg = (first_deg - last_deg + 180) % 360 - 180
    rim = _rim(last_deg + np.linspace(0, sweep_deg, int(abs(sweep_deg)) + 2), lon_deg)
    return _Side(line, Polygon(np.vstack([line.points, rim])).buffer(0))


def _is_within_a_wider_beam(side: _Side, sides: Sequence[_Side], centres: Sequence[Any]) -> bool:
    """Tell whether the level holds on both sides of a line, so that the line bounds nothing."""
    if not any(map(side.area.contains, centres)):
        return False
    around = [
        other.area
        for other in sides
        if other.area.area > side.area.area
        and other.area.intersection(side.area).area > WITHIN * side.area.area
    ]
    if not around:
        return False
    between = min(around, key=lambda area: area.area).difference(side.area)
    return any(map(between.contains, centres))


def _groups_without_crossings(sides: Sequence[_Side]) -> list[list[_Side]]:
    """Group the lines, the longest first. Lines that cross belong to different beams."""
    groups: list[list[_Side]] = []
    for side in sorted(sides, key=lambda side: -LineString(side.line.points).length):
        checkpoint()
        for group in groups:
            if not any(_cross(side, other) for other in group):
                group.append(side)
                break
        else:
            groups.append([side])
    return groups


def _cross(one: _Side, other: _Side) -> bool:
    lines_cross = LineString(one.line.points).crosses(LineString(other.line.points))
    return lines_cross or _overlap_in_part(one.area, other.area)


def _overlap_in_part(one: Any, other: Any) -> bool:
    shared_deg2 = one.intersection(other).area
    return bool(TOUCHING_DEG2 < shared_deg2 < WITHIN * min(one.area, other.area))


def _is_beam_outside(
    region: Any, other_regions: Sequence[Any], rings: Sequence[Any], centres: Sequence[Any]
) -> bool:
    """Tell whether a beam lies on the larger side of its lines; with nothing to go by, it does not.

    `other_regions` and `rings` are the other areas of its level: cut by the horizon, and closed.
    """
    for centre in centres:
        if not any(area.contains(centre) for area in (*other_regions, *rings)):
            return not region.contains(centre)
    if other_regions or not centres or not region.contains(centres[0]):
        return False
    # Beyond a closed contour of the same level, these lines bound side lobes.
    around = [ring for ring in rings if ring.contains(centres[0])]
    return not any(_overlap_in_part(ring, region) for ring in around)
