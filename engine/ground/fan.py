"""The edges of the ground as a transmitter sees them.

In the transmitter's azimuthal equidistant plane every path is a straight ray. Only edges within
reach are projected, never whole polygons, so 180°, the poles and the antipode need no care.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..common.arrays import ComplexArray, FloatArray, IntArray, ragged_range
from ..common.cancelling import checkpoint
from ..geo import geodesy, projection
from .groundmap import LONGEST_EDGE_KM, GroundMap
from .plane import SERIES_TO_KM, in_plane, on_ellipsoid_km

NUDGE_KM = 1.3e-10 + 0.7e-10j  # so that no vertex or edge lies exactly on the origin
CHORD_TOLERANCE_KM = 1e-4
WIDEST_SPAN = 0.1
NEAREST_KM = 1e-12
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


class _Spans(NamedTuple):
    """Parts of edges, each with its two angles and its distances there."""

    edge: IntArray
    sign: FloatArray
    low: FloatArray
    high: FloatArray
    low_km: FloatArray
    high_km: FloatArray


def _fan_of(
    start: ComplexArray, end: ComplexArray, zone: IntArray, near_km: FloatArray, radius_km: float
) -> Fan:
    at_start = np.angle(start).astype(np.float32)
    at_end = np.angle(end).astype(np.float32)
    start_km = _length(start)
    end_km = _length(end)
    is_rising = at_end > at_start
    spans = _Spans(
        edge=np.arange(start.size),
        sign=np.sign(at_end - at_start),
        low=np.minimum(at_start, at_end),
        high=np.maximum(at_start, at_end),
        low_km=np.where(is_rising, start_km, end_km),
        high_km=np.where(is_rising, end_km, start_km),
    )
    # Nearly every edge of a coast is narrow enough to be one span.
    is_wide = spans.high - spans.low > _widest_span(radius_km + 4 * LONGEST_EDGE_KM)
    is_kept = ~is_wide & (spans.high > spans.low)
    if is_wide.any():
        cut = _cut(_Spans(*(values[is_wide] for values in spans)), start, end, near_km)
        spans = _Spans(*map(np.concatenate, zip(spans, cut)))
        is_kept = np.append(is_kept, cut.high > cut.low)
    order = np.flatnonzero(is_kept)
    order = order.take(sorting_order(spans.low.take(order)))
    edge, sign, low, high, low_km, high_km = (values.take(order) for values in spans)

    inverse_at_low = 1 / np.maximum(low_km, NEAREST_KM)
    inverse_at_high = 1 / np.maximum(high_km, NEAREST_KM)
    turn = np.maximum(high - low, 1e-20).astype(float)
    square = turn * turn
    slope = (inverse_at_high - inverse_at_low * (1 - square / 2)) / (turn * (1 - square / 6))
    return Fan(
        radius_km=radius_km,
        origin_zone=0,
        zone=zone.take(edge),
        sign=sign,
        near_km=near_km.astype(np.float32).take(edge),
        low=low,
        high=high,
        inverse_at_low=inverse_at_low.astype(np.float32),
        inverse_slope=slope.astype(np.float32),
    )


def _widest_span(far_km: FloatArray | float) -> FloatArray:
    """Return the widest span at a distance, where the series errs by r · span⁴ / 50."""
    return np.minimum(np.sqrt(np.sqrt(50 * CHORD_TOLERANCE_KM / far_km)), WIDEST_SPAN)


def _cut(whole: _Spans, start: ComplexArray, end: ComplexArray, near_km: FloatArray) -> _Spans:
    """Return the narrow spans of some whole edges. The other arrays run by edge."""
    # An edge across the angle ±π becomes two spans, which end just beyond it.
    low, high, limit = whole.low.astype(float), whole.high.astype(float), np.pi + 1e-6
    wraps = high - low > np.pi
    plain, split = np.flatnonzero(~wraps), np.flatnonzero(wraps)
    part = np.concatenate([plain, split, split])
    low, high = (
        np.concatenate([low[plain], high[split], np.full(split.size, -limit)]),
        np.concatenate([high[plain], np.full(split.size, limit), low[split]]),
    )

    far_km = np.maximum(whole.low_km, whole.high_km)
    count = np.maximum(np.ceil((high - low) / _widest_span(far_km[part])), 1).astype(int)
    span, step = np.repeat(np.arange(part.size), count), ragged_range(np.zeros_like(count), count)
    angles = np.empty((2, span.size), dtype=np.float32)
    angles[0] = low[span] + step * ((high - low) / count)[span]
    angles[1, :-1] = angles[0, 1:]
    last = np.cumsum(count) - 1
    angles[1, last] = high

    # A span starts at a vertex, or where a ray meets its edge.
    own = part[span]
    edge = whole.edge[own]
    distance_km = np.empty(angles.shape)
    distance_km[0] = whole.low_km[own]
    inner = np.flatnonzero((step > 0) | (span >= plain.size))
    distance_km[0, inner] = _meeting_km(start, end, edge[inner], angles[0, inner])
    distance_km[1, :-1] = distance_km[0, 1:]
    distance_km[1, last] = whole.high_km[part]
    inner = last[plain.size :]
    distance_km[1, inner] = _meeting_km(start, end, edge[inner], angles[1, inner])
    low_km, high_km = np.minimum(np.maximum(distance_km, near_km[edge]), far_km[own])
    sign = np.where(wraps, -whole.sign, whole.sign)[own]
    return _Spans(edge, sign, angles[0], angles[1], low_km, high_km)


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
