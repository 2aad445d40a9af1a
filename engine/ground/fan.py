"""The edges of the ground as a transmitter sees them.

In the transmitter's azimuthal equidistant plane every path is a straight ray. Only edges within
reach are projected, never whole polygons, so 180°, the poles and the antipode need no care.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..common.arrays import ComplexArray, FloatArray, IntArray
from ..common.cancelling import checkpoint
from ..geo import geodesy, projection
from .groundmap import LONGEST_EDGE_KM, GroundMap
from .plane import SERIES_TO_KM, in_plane, on_ellipsoid_km

NUDGE_KM = 1.3e-10 + 0.7e-10j  # so that no vertex or edge lies exactly on the origin
CHORD_TOLERANCE_KM = 1e-4
WIDEST_SPAN = 0.1
REFINEMENT = 16
VERTICES_AT_ONCE = 16_000
ALL_ROUND_KM = 5.0  # the edges that tell the ground at the origin


@dataclass(frozen=True)
class Fan:
    """Edges sorted by angle (radians anticlockwise from east, −π to π, in float32).

    An edge faces the angles from `low` up to but excluding `high`, so a ray through a vertex
    meets exactly one of its two edges. Across a span, 1/r is a·cos δ + b·sin δ of the turn δ
    from `low`, and the spans are so narrow that two terms of each series do.
    """

    radius_km: float
    origin_zone: int
    zone: IntArray
    sign: FloatArray  # +1 where a ray leaves the zone, −1 where it enters
    near_km: FloatArray
    low: FloatArray
    high: FloatArray
    inverse_at_low: FloatArray  # a
    inverse_slope: FloatArray  # b

    @property
    def nbytes(self) -> int:
        return sum(own.nbytes for own in vars(self).values() if isinstance(own, np.ndarray))

    def inverse_distance(self, edge: IntArray, angle: FloatArray) -> FloatArray:
        """1/r, per km, at which rays meet edges that face them."""
        turn, a = angle - self.low.take(edge), self.inverse_at_low.take(edge)
        inverse = self.inverse_slope.take(edge)
        inverse *= turn
        bend = inverse * np.float32(1 / 3)
        bend += a
        bend *= turn
        bend *= turn
        bend *= np.float32(0.5)
        inverse -= bend
        inverse += a
        return np.maximum(inverse, 1e-6, out=inverse)


def fan_around(
    ground: GroundMap,
    lon_deg: float,
    lat_deg: float,
    radius_km: float,
    reach_km: FloatArray | None = None,
) -> Fan:
    """With a reach for each of `runs.SECTORS` angles, the fan holds only within that."""
    within_km = radius_km if reach_km is None else np.maximum(reach_km, ALL_ROUND_KM)
    vertices = ground.runs.near(lon_deg, lat_deg, np.minimum(within_km, radius_km))
    cosine = geodesy.cosine_to(ground.vectors.take(vertices, axis=0), lon_deg, lat_deg)
    is_near = cosine > math.cos((1.01 * radius_km + 4 * LONGEST_EDGE_KM) / geodesy.MEAN_RADIUS_KM)
    start, end, zone, near_km = _edges_of(ground, lon_deg, lat_deg, vertices[is_near])
    kept = np.flatnonzero(near_km < radius_km)
    start, end, zone, near_km = start[kept], end[kept], zone[kept], near_km[kept]
    fan = _fan_of(start, end, zone, near_km, radius_km)

    # The transmitter may stand on an edge. So take the zone of a point that is clear of all edges
    # and walk back, by the same crossings that the pixels will use.
    step_km = min(radius_km / 2, 2.0)
    turn = np.arange(1, 13)
    candidates = step_km * np.sqrt(turn / 12) * np.exp(2.399963j * turn)
    is_close = near_km < 2 * step_km
    clearance = _distance_to(candidates[:, None], start[is_close], end[is_close])
    point = candidates[clearance.min(axis=1, initial=np.inf).argmax()]
    angle = np.float32(np.angle(point))
    found = ground.zone_at(*geodesy.forward(lon_deg, lat_deg, 90 - np.degrees(angle), abs(point)))
    facing = np.flatnonzero((fan.low <= angle) & (angle < fan.high))
    crossed = facing[fan.inverse_distance(facing, np.full(facing.size, angle)) * abs(point) > 1]
    cover = np.bincount(fan.zone[crossed], fan.sign[crossed], len(ground.grounds)).astype(float)
    cover[found] += 1
    cover[0] = 0.5  # the background, unless a zone covers the origin
    return replace(fan, origin_zone=int(cover.argmax()))


def _edges_of(
    ground: GroundMap, lon_deg: float, lat_deg: float, vertices: IntArray
) -> tuple[ComplexArray, ComplexArray, IntArray, FloatArray]:
    """Ends, as east + j·north in km, the zone on the left, and the least distance."""

    def by_geodesics(lon: FloatArray, lat: FloatArray) -> ComplexArray:
        east, north = geodesy.to_plane(lon_deg, lat_deg, lon, lat)
        return east + 1j * north

    def projected(part: IntArray) -> ComplexArray:
        checkpoint()
        points = in_plane(lon_deg, lat_deg, on_ellipsoid_km(ground.directions.take(part, axis=1)))
        far = np.flatnonzero(~(points.real**2 + points.imag**2 < SERIES_TO_KM**2))
        if far.size:
            points[far] = by_geodesics(ground.lon_deg[part[far]], ground.lat_deg[part[far]])
        return points + NUDGE_KM

    parts = np.array_split(vertices, vertices.size // VERTICES_AT_ONCE + 1)
    plane = np.concatenate([projected(part) for part in parts])
    kept = np.flatnonzero((np.diff(vertices) == 1) & (ground.edge_zone[vertices[:-1]] > 0))
    ends, edge = plane.take(np.stack([kept, kept + 1])), vertices.take(kept)
    zone, near_km = ground.edge_zone[edge], _distance_to(0j, *ends)

    # The first metres of a path weigh most: follow the edges next to the transmitter closely.
    is_next = was_next = near_km < _length(ends[1] - ends[0])
    if is_next.any():
        native = np.stack([ground.xy[edge[is_next]], ground.xy[edge[is_next] + 1]])
        pieces = [(ends[:, ~is_next], zone[~is_next])]
        for _ in range(2):
            xy = np.linspace(native[0], native[1], REFINEMENT + 1)
            points = by_geodesics(*projection.to_lonlat(ground.crs, xy[..., 0], xy[..., 1]))
            points += NUDGE_KM
            points[0], points[-1] = ends[:, is_next]
            ends = np.stack([points[:-1].ravel(), points[1:].ravel()])
            zone = np.tile(zone[is_next], REFINEMENT)
            is_next = _distance_to(0j, *ends) < np.abs(ends[1] - ends[0])
            native = np.stack([xy[:-1].reshape(-1, 2), xy[1:].reshape(-1, 2)])[:, is_next]
            pieces.append((ends[:, ~is_next], zone[~is_next]))
        pieces.append((ends[:, is_next], zone[is_next]))
        ends, zone = map(np.hstack, zip(*pieces))
        refined = ends[:, pieces[0][1].size :]
        near_km = np.append(near_km[~was_next], _distance_to(0j, *refined))
    start, end = ends[::-1] if ground.is_mirrored else ends
    return start, end, zone, near_km


def _distance_to(point: ComplexArray | complex, a: ComplexArray, b: ComplexArray) -> FloatArray:
    edge = b - a
    to_point = point - a
    square = np.maximum(edge.real**2 + edge.imag**2, 1e-300)
    along = (to_point.real * edge.real + to_point.imag * edge.imag) / square
    return _length(along.clip(0, 1) * edge - to_point)


def _length(points: ComplexArray) -> FloatArray:
    """Return `np.abs`, several times faster, since no length on the Earth can overflow."""
    return np.sqrt(points.real**2 + points.imag**2)


def _fan_of(
    start: ComplexArray, end: ComplexArray, zone: IntArray, near_km: FloatArray, radius_km: float
) -> Fan:
    at_start, at_end = (np.angle(point).astype(np.float32).astype(float) for point in (start, end))
    wraps = np.abs(at_end - at_start) > np.pi
    sign = np.where(wraps, -1, 1) * np.sign(at_end - at_start)

    # An edge across the angle ±π becomes two spans, which end just beyond it.
    low, high, limit = np.minimum(at_start, at_end), np.maximum(at_start, at_end), np.pi + 1e-6
    plain, split = np.flatnonzero(~wraps & (sign != 0)), np.flatnonzero(wraps)
    edge = np.concatenate([plain, split, split])
    low, high = (
        np.concatenate([low[plain], high[split], np.full(split.size, -limit)]),
        np.concatenate([high[plain], np.full(split.size, limit), low[split]]),
    )

    # The series errs by r · span⁴ / 50.
    start_km, end_km = _length(start), _length(end)
    far_km = np.maximum(start_km, end_km)
    widest = np.minimum(np.sqrt(np.sqrt(50 * CHORD_TOLERANCE_KM / far_km[edge])), WIDEST_SPAN)
    count = np.maximum(np.ceil((high - low) / widest), 1).astype(int)
    span = np.repeat(np.arange(edge.size), count)
    last = np.cumsum(count) - 1
    later = np.flatnonzero(span[1:] == span[:-1]) + 1  # few edges have a second span
    own = span[later]
    angles = np.empty((2, span.size), dtype=np.float32)
    angles[0] = low.take(span)
    step = later - (last[own] - count[own] + 1)
    angles[0, later] = low[own] + step * ((high[own] - low[own]) / count[own])
    angles[1, :-1] = angles[0, 1:]
    angles[1, last] = high

    # A span starts at a vertex, or where a ray meets its edge.
    distance_km = np.empty(angles.shape)
    distance_km[0] = np.where(sign > 0, start_km, end_km)[edge[span]]
    inner = np.union1d(later, np.flatnonzero(span >= plain.size))
    distance_km[0, inner] = _meeting_km(start, end, edge[span[inner]], angles[0, inner])
    distance_km[1, :-1] = distance_km[0, 1:]
    distance_km[1, last] = np.where(sign > 0, end_km, start_km)[edge]
    inner = last[plain.size :]
    distance_km[1, inner] = _meeting_km(start, end, edge[plain.size :], angles[1, inner])

    order = np.flatnonzero(angles[1] > angles[0])
    order = order[sorting_order(angles[0].take(order))]
    angles, edge = angles.take(order, axis=1), edge[span[order]]
    limits = np.maximum(near_km, 1e-12)[edge], far_km[edge]
    inverse = 1 / np.minimum(np.maximum(distance_km.take(order, axis=1), limits[0]), limits[1])
    turn = np.maximum(angles[1] - angles[0], 1e-20).astype(float)
    slope = (inverse[1] - inverse[0] * (1 - turn * turn / 2)) / (turn * (1 - turn * turn / 6))
    sign, near_km, inverse_at_low, slope = (
        values.astype(np.float32) for values in (sign[edge], near_km[edge], inverse[0], slope)
    )
    return Fan(radius_km, 0, zone[edge], sign, near_km, angles[0], angles[1], inverse_at_low, slope)


def _meeting_km(
    start: ComplexArray, end: ComplexArray, edge: IntArray, angle: FloatArray
) -> FloatArray:
    a, along, angle = start[edge], end[edge] - start[edge], angle.astype(float)
    with np.errstate(divide="ignore", invalid="ignore"):
        km = (np.conj(a) * along).imag / (np.cos(angle) * along.imag - np.sin(angle) * along.real)
    # A rounded angle can miss an edge that points at the origin, or meet its line behind.
    return np.where(km > 0, km, np.inf)


def sorting_order(angle: FloatArray) -> IntArray:
    """`argsort` for float32, as two radix passes: numpy has that method for 16 bits only."""
    bits = angle.view(np.int32)
    keys = bits ^ ((bits >> 31) & 0x7FFFFFFF)  # integers in the order of the floats
    order = np.argsort(keys.astype(np.uint16), kind="stable")
    return order.take(np.argsort((keys >> 16).astype(np.int16).take(order), kind="stable"))
