"""Polygons between a CRS and the globe, and their area on the WGS 84 ellipsoid.

On the globe, a polygon is in longitude and latitude with straight edges, cut at 180°, and closed
along a pole that it holds.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator

import numpy as np
from shapely.affinity import translate
from shapely.geometry import MultiPolygon, Polygon, box
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..common.arrays import BoolArray, FloatArray, ragged_range
from ..common.cancelling import checkpoint
from ..common.errors import InputError
from ..common.i18n import tr
from ..geo import projection
from ..geo.geodesy import ELLIPSOID, Bounds, turns
from ..geo.shapely_compat import make_valid
from ..ground.overlay import polygons_of

STEP_KM = 10.0  # an edge this short is straight in any projection
STEP_DEG = 0.1
MOST_STEPS = 500  # across a geometry, so that one as large as the world takes longer steps
PIECE_KM = 5000.0  # a piece this small holds one pole at most
SNAP_DEG = 2.0**-30  # on this lattice, adding whole turns loses no digit
FARTHEST_KM = 100_000.0

Mapping = Callable[[FloatArray], FloatArray]


def rings_of(polygon: Polygon) -> list[FloatArray]:
    """The shell, then the holes."""
    return [np.asarray(ring.coords)[:, :2] for ring in (polygon.exterior, *polygon.interiors)]


def mapped(geometry: BaseGeometry, function: Mapping, step: float = math.inf) -> list[Polygon]:
    """The polygons with `function` applied to all vertices, which are at most `step` apart."""
    return [Polygon(shell, holes) for shell, *holes in _mapped_rings(geometry, function, step)]


def merged(polygons: Iterable[BaseGeometry]) -> MultiPolygon:
    """One valid geometry of polygons that may be invalid or overlap."""
    parts = [part for polygon in polygons for part in polygons_of(polygon)]
    whole = MultiPolygon(parts)
    if whole.is_valid:
        return whole
    valid = [piece for part in parts for piece in polygons_of(_valid(part))]
    return MultiPolygon(list(polygons_of(unary_union(valid))))


def overlap(first: BaseGeometry, second: BaseGeometry) -> MultiPolygon:
    checkpoint()
    return MultiPolygon(list(polygons_of(first.intersection(second))))


def to_globe(geometry: BaseGeometry, crs: str) -> MultiPolygon:
    """The part of a valid geometry that lies on the Earth."""
    if geometry.is_empty:
        return MultiPolygon()
    info = projection.describe(crs)
    if not np.abs(geometry.bounds).max() * info.km_per_unit < FARTHEST_KM:
        raise off_the_earth()
    if info.is_geographic:
        return _wrapped(mapped(_clipped(geometry), lambda xy: _to_wgs84(xy, crs)))
    west, south, east, north = geometry.bounds
    step = max(STEP_KM / info.km_per_unit, max(east - west, north - south) / MOST_STEPS)
    pieces = _pieces(geometry, PIECE_KM / info.km_per_unit, step)
    return _wrapped(polygon for piece in pieces for polygon in _unprojected(piece, crs, step))


class Window:
    """A box in a CRS, and what it shows of the globe. In degrees, it may run past 180°."""

    def __init__(self, bounds: Bounds, crs: str) -> None:
        west, south, east, north = self.bounds = bounds
        self.crs, self._is_geographic = crs, projection.describe(crs).is_geographic
        # A hair short of any seam of the projection, so that no edge jumps across the map.
        hair = 0 if self._is_geographic else 1e-7 * max(east - west, north - south)
        self.footprint = to_globe(box(west + hair, south + hair, east - hair, north - hair), crs)
        self._shifts = [360 * turn for turn in turns(west, east)] if self._is_geographic else [0]

    def polygons(self, geometry: BaseGeometry) -> list[Polygon]:
        visible = overlap(geometry, self.footprint)
        return [
            Polygon(shell + np.array([shift, 0]), [hole + np.array([shift, 0]) for hole in holes])
            for shell, *holes in _mapped_rings(visible, self._projected, STEP_DEG)
            for shift in self._shifts
        ]

    def lines(self, geometry: BaseGeometry) -> list[FloatArray]:
        visible = geometry.intersection(self.footprint)
        parts = [part for part in getattr(visible, "geoms", [visible]) if part.length]
        lines = [_densified(np.asarray(part.coords)[:, :2], STEP_DEG) for part in parts]
        return [
            line + np.array([shift, 0])
            for line in _applied(self._projected, lines)
            for shift in self._shifts
        ]

    def points(self, lonlat: FloatArray) -> list[FloatArray]:
        """Each point in every place where the box may show it; NaN where the CRS has none."""
        return [self._projected(lonlat) + np.array([shift, 0]) for shift in self._shifts]

    def _projected(self, lonlat: FloatArray) -> FloatArray:
        x, y = projection.from_lonlat(self.crs, *lonlat.T)
        return np.column_stack([_in_turn_of(lonlat[:, 0], x) if self._is_geographic else x, y])


def area_km2(geometry: BaseGeometry) -> float:
    total = 0.0
    for polygon in polygons_of(geometry):
        checkpoint()
        shell, *holes = (abs(_ring_area_km2(ring)) for ring in rings_of(polygon))
        total += shell - sum(holes)
    return total


def off_the_earth() -> InputError:
    return InputError(tr("The layer lies off the Earth. Its CRS may be wrong: check it."))


def _ring_area_km2(lonlat: FloatArray) -> float:
    """∮ z(φ) dλ, by Simpson's rule, with z the area from the equator for a radian of longitude."""
    lon, lat = np.radians(_densified(lonlat, 2.0).T)
    eccentricity = math.sqrt(ELLIPSOID.es)

    def zone_km2(latitude: FloatArray) -> FloatArray:
        sine = eccentricity * np.sin(latitude)
        return (
            (ELLIPSOID.b / 1e3) ** 2
            / (2 * eccentricity)
            * (sine / (1 - sine**2) + np.arctanh(sine))
        )

    ends, middles = zone_km2(lat), zone_km2((lat[:-1] + lat[1:]) / 2)
    return float(((ends[:-1] + 4 * middles + ends[1:]) / 6 - ends[0]) @ np.diff(lon))


def _densified(ring: FloatArray, step: float) -> FloatArray:
    spans = np.diff(ring, axis=0)
    counts = np.ceil(np.hypot(*spans.T) / step).clip(1, None).astype(int)
    if counts.max() == 1:
        return ring
    edge = np.repeat(np.arange(len(counts)), counts)
    fraction = ragged_range(np.zeros_like(counts), counts) / counts[edge]
    return np.vstack([ring[edge] + fraction[:, None] * spans[edge], ring[-1]])


def _mapped_rings(geometry: BaseGeometry, function: Mapping, step: float) -> list[list[FloatArray]]:
    polygons = []
    for polygon in polygons_of(geometry):
        checkpoint()
        polygons.append([_densified(ring, step) for ring in rings_of(polygon)])
    results = iter(_applied(function, [ring for polygon in polygons for ring in polygon]))
    return [[next(results) for _ in polygon] for polygon in polygons]


def _applied(function: Mapping, lines: list[FloatArray]) -> list[FloatArray]:
    """In one call, which is far quicker than one for each line."""
    ends = np.cumsum([len(line) for line in lines])
    return np.split(function(np.vstack(lines)), ends[:-1]) if lines else []


def _valid(polygon: Polygon) -> BaseGeometry:
    checkpoint()
    return polygon if polygon.is_valid else make_valid(polygon)


def _clipped(geometry: BaseGeometry) -> BaseGeometry:
    west, south, east, north = geometry.bounds
    if max(-south, north) <= 90:
        return geometry
    if max(-south, north) > 180:
        raise off_the_earth()
    return overlap(geometry, box(west, -90, east, 90))


def _to_wgs84(xy: FloatArray, crs: str) -> FloatArray:
    lon, lat = projection.to_lonlat(crs, *xy.T)
    return np.column_stack([_in_turn_of(xy[:, 0], lon), lat])


def _in_turn_of(former_deg: FloatArray, lon_deg: FloatArray) -> FloatArray:
    """Undo the wrapping that comes with a change of datum."""
    return lon_deg + 360 * np.round((former_deg - lon_deg) / 360)


def _pieces(geometry: BaseGeometry, size: float, step: float) -> Iterator[BaseGeometry]:
    """Squares of a large geometry. Neighbours share every vertex, so they join again exactly."""
    west, south, east, north = geometry.bounds
    if max(east - west, north - south) <= size:
        yield geometry
        return
    side = math.ceil(size / step / 0.9)
    corners = np.array([(0, 0), (side, 0), (side, side), (0, side), (0, 0)])
    lattice = _densified(corners, 1).round()
    for column in range(math.ceil((east - west + step) / size)):
        for row in range(math.ceil((north - south + step) / size)):
            nodes = (lattice + side * np.array([column, row])) * (size / side)
            yield overlap(geometry, Polygon(nodes + np.array([west, south]) - step / 2))


def _unprojected(piece: BaseGeometry, crs: str, step: float) -> Iterator[BaseGeometry]:
    for rings in _mapped_rings(piece, lambda xy: _onto_earth(xy, crs), step):
        shell, *holes = (_closed(ring) for ring in rings)
        if shell.bounds[2] - shell.bounds[0] < 360:
            middle = (shell.bounds[0] + shell.bounds[2]) / 2
            shifts = [360 * round((middle - hole.bounds[0]) / 360) for hole in holes]
            inner = [rings_of(hole)[0] + (shift, 0) for hole, shift in zip(holes, shifts)]
            polygon = Polygon(shell.exterior, inner)
            if not holes or polygon.is_valid:
                yield polygon
                continue
        yield _wrapped([shell]).difference(_wrapped(holes))


def _onto_earth(xy: FloatArray, crs: str) -> FloatArray:
    """Longitude and latitude. What lies beside a map of the world is drawn in to its rim."""
    tolerance = 1 / projection.describe(crs).km_per_unit

    def unprojected(points: FloatArray) -> tuple[FloatArray, BoolArray]:
        checkpoint()
        lon, lat = projection.to_lonlat(crs, *points.T)
        back = np.column_stack(projection.from_lonlat(crs, lon, lat))
        with np.errstate(invalid="ignore"):
            return np.column_stack([lon, lat]), np.hypot(*(back - points).T) < tolerance

    lonlat, is_on = unprojected(xy)
    if is_on.all():
        return lonlat
    middle = _middle_of_world(crs)
    outer = xy[~is_on]
    inner = np.broadcast_to(middle, outer.shape)
    for _ in range(20):
        half = (inner + outer) / 2
        is_inner = unprojected(half)[1][:, None]
        inner, outer = np.where(is_inner, half, inner), np.where(is_inner, outer, half)
    lonlat[~is_on] = unprojected(inner)[0]
    if not np.isfinite(lonlat).all():
        raise off_the_earth()
    return lonlat


def _middle_of_world(crs: str) -> FloatArray:
    x, y = projection.from_lonlat(crs, np.arange(-175, 180, 10), np.arange(-85, 90, 10)[:, None])
    if not np.isfinite(x).any():
        raise off_the_earth()
    return np.array([np.nanmedian(x), np.nanmedian(y)])


def _closed(lonlat: FloatArray) -> Polygon:
    """A ring with its longitudes running on past 180°; if it circles a pole, closed along it."""
    lon, lat = (np.round(lonlat / SNAP_DEG) * SNAP_DEG).T
    lon = lon - 360 * np.concatenate([[0], np.cumsum(np.round(np.diff(lon) / 360))])
    ring = np.column_stack([lon, lat])
    if lon[0] == lon[-1]:
        return Polygon(ring)
    start = int(np.abs(lat[:-1]).argmax())  # from here, the way to the pole is free
    ring = np.vstack([ring[start:-1], ring[: start + 1] + np.array([lon[-1] - lon[0], 0])])
    pole = math.copysign(90, lat[start])
    return Polygon(np.vstack([ring, (ring[-1, 0], pole), (ring[0, 0], pole)]))


def _wrapped(shapes: Iterable[BaseGeometry]) -> MultiPolygon:
    """Cut at 180°, and bring every part between −180° and 180°."""
    parts = []
    for polygon in (polygon for shape in shapes for polygon in polygons_of(shape)):
        west, _, east, _ = polygon.bounds
        if max(-west, east) <= 180:
            parts.append(polygon)
            continue
        whole = merged([polygon])
        for turn in turns(west, east):
            part = overlap(whole, box(360 * turn - 180, -90, 360 * turn + 180, 90))
            parts.append(part if part.is_empty else translate(part, -360 * turn))
    return merged(parts)
