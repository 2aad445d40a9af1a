"""The edges of the ground as a transmitter sees them.

In the transmitter's azimuthal equidistant plane every path is a straight ray. Only edges within
reach are projected, never whole polygons, so 180°, the poles and the antipode need no care.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .. import geodesy, projection
from ..arrays import ComplexArray, FloatArray, IntArray, ragged_range
from ..cancelling import checkpoint
from .groundmap import LONGEST_EDGE_KM, GroundMap

NUDGE_KM = 1.3e-10 + 0.7e-10j  # so that no vertex or edge lies exactly on the origin
CHORD_TOLERANCE_KM = 1e-4
WIDEST_SPAN = 0.01
REFINEMENT = 16


@dataclass(frozen=True)
class Fan:
    """Edges sorted by angle (radians anticlockwise from east, −π to π, in float32).

    An edge faces the angles from `low` up to but excluding `high`, so a ray through a vertex
    meets exactly one of its two edges. The spans are so narrow that 1/r is linear across each.
    """

    radius_km: float
    origin_zone: int
    zone: IntArray
    sign: FloatArray  # +1 where a ray leaves the zone, −1 where it enters
    near_km: FloatArray
    low: FloatArray
    high: FloatArray
    inverse_at_low: FloatArray
    inverse_slope: FloatArray

    def inverse_distance(self, edge: IntArray, angle: FloatArray) -> FloatArray:
        """1/r, per km, at which rays meet edges that face them."""
        inverse = angle - self.low.take(edge)
        inverse *= self.inverse_slope.take(edge)
        inverse += self.inverse_at_low.take(edge)
        return np.maximum(inverse, 1e-6, out=inverse)


def fan_around(ground: GroundMap, lon_deg: float, lat_deg: float, radius_km: float) -> Fan:
    start, end, zone = _edges_within(ground, lon_deg, lat_deg, radius_km)
    fan = _fan_of(start, end, zone, radius_km)

    # The transmitter may stand on an edge. So take the zone of a point that is clear of all edges
    # and walk back, by the same crossings that the pixels will use.
    step_km = min(radius_km / 2, 2.0)
    turn = np.arange(1, 13)
    candidates = step_km * np.sqrt(turn / 12) * np.exp(2.399963j * turn)
    is_close = _distance_to(0j, start, end) < 2 * step_km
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


def _edges_within(
    ground: GroundMap, lon_deg: float, lat_deg: float, radius_km: float
) -> tuple[ComplexArray, ComplexArray, IntArray]:
    """Ends, as east + j·north in km, and the zone on the left."""

    def in_plane(lon: FloatArray, lat: FloatArray) -> ComplexArray:
        checkpoint()
        east, north = geodesy.to_plane(lon_deg, lat_deg, lon, lat)
        return east + 1j * north + NUDGE_KM

    reach = (1.01 * radius_km + 4 * LONGEST_EDGE_KM) / geodesy.MEAN_RADIUS_KM
    vertices = np.flatnonzero(geodesy.cosine_to(ground.vectors, lon_deg, lat_deg) > np.cos(reach))
    plane = np.concatenate(
        [
            in_plane(ground.lon_deg[part], ground.lat_deg[part])
            for part in np.array_split(vertices, vertices.size // 200_000 + 1)
        ]
    )
    kept = np.flatnonzero((np.diff(vertices) == 1) & (ground.edge_zone[vertices[:-1]] > 0))
    ends, zone = np.stack([plane[kept], plane[kept + 1]]), ground.edge_zone[vertices[kept]]
    native = np.stack([ground.xy[vertices[kept]], ground.xy[vertices[kept] + 1]])

    # The first metres of a path weigh most: follow the edges next to the transmitter closely.
    for _ in range(2):
        is_next = _distance_to(0j, *ends) < np.abs(ends[1] - ends[0])
        if not is_next.any():
            break
        xy = np.linspace(native[0, is_next], native[1, is_next], REFINEMENT + 1)
        points = in_plane(*projection.to_lonlat(ground.crs, xy[..., 0], xy[..., 1]))
        points[0], points[-1] = ends[:, is_next]
        ends = np.hstack([ends[:, ~is_next], [points[:-1].ravel(), points[1:].ravel()]])
        native = np.hstack([native[:, ~is_next], [xy[:-1].reshape(-1, 2), xy[1:].reshape(-1, 2)]])
        zone = np.concatenate([zone[~is_next], np.tile(zone[is_next], REFINEMENT)])

    start, end = ends[::-1] if ground.is_mirrored else ends
    within = _distance_to(0j, start, end) < radius_km
    return start[within], end[within], zone[within]


def _distance_to(point: ComplexArray | complex, a: ComplexArray, b: ComplexArray) -> FloatArray:
    along = ((point - a) * np.conj(b - a)).real / np.maximum(np.abs(b - a) ** 2, 1e-300)
    return np.abs(a + along.clip(0, 1) * (b - a) - point)


def _fan_of(start: ComplexArray, end: ComplexArray, zone: IntArray, radius_km: float) -> Fan:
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

    # A linear 1/r errs by r · span² / 8.
    near_km, far_km = _distance_to(0j, start, end), np.maximum(np.abs(start), np.abs(end))
    widest = np.minimum(np.sqrt(8 * CHORD_TOLERANCE_KM / far_km[edge]), WIDEST_SPAN)
    count = np.maximum(np.ceil((high - low) / widest), 1).astype(int)
    span = np.repeat(np.arange(edge.size), count)
    steps = ragged_range(np.zeros_like(count), count) + np.array([[0], [1]])
    angles = (low[span] + steps / count[span] * (high - low)[span]).astype(np.float32)
    angles[1, np.cumsum(count) - 1] = high

    order = np.flatnonzero(angles[1] > angles[0])
    order = order[np.argsort(angles[0, order])]
    angles, edge = angles[:, order], edge[span[order]]
    a, along = start[edge], (end - start)[edge]
    with np.errstate(divide="ignore", invalid="ignore"):
        distance_km = (np.conj(a) * along).imag / (np.exp(-1j * angles.astype(float)) * along).imag
    # A rounded angle can miss an edge that points at the origin, or meet its line behind.
    distance_km = np.where(distance_km > 0, distance_km, far_km[edge])
    inverse = 1 / distance_km.clip(np.maximum(near_km[edge], 1e-12), far_km[edge])
    slope = (inverse[1] - inverse[0]) / np.maximum(angles[1] - angles[0], 1e-20)
    sign, near_km, inverse_at_low, slope = (
        values.astype(np.float32) for values in (sign[edge], near_km[edge], inverse[0], slope)
    )
    low, high = angles.copy(order="C")
    return Fan(radius_km, 0, zone[edge], sign, near_km, low, high, inverse_at_low, slope)
