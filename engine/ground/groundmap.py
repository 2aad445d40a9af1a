"""The ground of a job: disjoint zones, held as their boundaries."""

from __future__ import annotations

from collections.abc import Hashable, Sequence

import numpy as np
from numpy.typing import ArrayLike
from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry

from ..common.arrays import FloatArray, IntArray, ragged_range
from ..common.cancelling import checkpoint
from ..common.errors import InputError
from ..common.i18n import tr
from ..common.lazy import lazy
from ..domain import MOST_VERTICES
from ..domain.groundwave import SEA, Ground
from ..geo import geodesy, projection
from ..geo.geodesy import Bounds
from ..maps.grid import world_of
from .overlay import disjoint_zones
from .runs import Runs

LONGEST_EDGE_KM = 5.0  # such an edge strays from the geodesic by 0.3 m at most
BACKGROUND = 0  # the zone of all that no polygon covers


class GroundMap:
    """Polygons with a ground each, in any CRS; their edges are straight in that CRS.

    Invalid polygons are repaired, and where two overlap the smaller wins. Polygons of one ground
    form one zone, unless `keys` (one for each polygon) tell them apart. `windows` (see
    `windows_around`) limits the work to the area needed.

    `grounds` and `keys` run by zone. The boundaries are lines laid end to end in `xy`; the edge
    from vertex i to i + 1 has zone `edge_zone[i]` on its left, or is no edge if that is 0.
    """

    def __init__(
        self,
        polygons: Sequence[BaseGeometry] = (),
        grounds: Sequence[Ground] = (),
        *,
        background: Ground = SEA,
        crs: str = projection.WGS84,
        keys: Sequence[Hashable] | None = None,
        windows: Sequence[Bounds] | None = None,
    ) -> None:
        if len(polygons) != len(grounds):
            raise InputError(tr("Give one ground for each polygon."))
        keys = [Ground(*ground) for ground in grounds] if keys is None else keys
        ground_of = dict(zip(keys, grounds))
        zone_of = {key: zone for zone, key in enumerate(ground_of, start=1)}
        self.crs = crs
        self.keys: list[Hashable] = [None, *ground_of]
        self.grounds = [Ground(*ground) for ground in (background, *ground_of.values())]

        info = projection.describe(crs)
        shapes, self.repaired = disjoint_zones(
            polygons, [zone_of[key] for key in keys], windows, world_of(crs)
        )
        longest = LONGEST_EDGE_KM / info.km_per_unit
        self.xy, self.edge_zone = shortened(*boundaries_of(shapes), longest)
        self.lon_deg, self.lat_deg = projection.to_lonlat(crs, *self.xy.T)
        self.vectors = geodesy.unit_vectors(self.lon_deg, self.lat_deg).astype(np.float32)
        self.is_mirrored = self._is_mirrored()

    @lazy
    def runs(self) -> Runs:
        return Runs(self.vectors, self.xy[:, 1])

    @lazy
    def directions(self) -> FloatArray:
        """The `vectors` in double precision, with x, y and z on the first axis."""
        return geodesy.unit_vectors(self.lon_deg, self.lat_deg, axis=0)

    def zone_at(self, lon_deg: ArrayLike, lat_deg: ArrayLike) -> IntArray:
        """The zone of each point, as a winding number weighted by zone.

        Unlike shapely's test, this may run on several threads at once.
        """
        x, y = projection.from_lonlat(self.crs, geodesy.wrap_deg(lon_deg), lat_deg)
        shape, order = x.shape, np.argsort(y.ravel())
        x, y = x.ravel()[order], y.ravel()[order]
        if projection.describe(self.crs).is_geographic:
            x, y = np.where(x == 180, -180, x), np.minimum(y, 90 - 1e-12)
        vertices = self.runs.spanning(y)
        below = np.searchsorted(y, self.xy[:, 1][vertices])
        spans = np.flatnonzero(np.diff(below))
        spans = spans[(vertices[spans + 1] - vertices[spans] == 1)]
        spans = spans[self.edge_zone[vertices[spans]] > 0]
        edges = vertices[spans]
        first = np.minimum(below[spans], below[spans + 1])
        count = np.abs(below[spans + 1] - below[spans])
        total = np.zeros(x.size)
        for part in np.array_split(np.arange(edges.size), count.sum() // 1_000_000 + 1):
            checkpoint()
            point = ragged_range(first[part], count[part])
            edge = np.repeat(edges[part], count[part])
            (x0, y0), (x1, y1) = self.xy[edge].T, self.xy[edge + 1].T
            is_east = x0 + (y[point] - y0) / (y1 - y0) * (x1 - x0) > x[point]
            total += np.bincount(point, is_east * np.sign(y1 - y0) * self.edge_zone[edge], x.size)
        zones = np.empty(x.size, dtype=int)
        zones[order] = total.clip(0, len(self.grounds) - 1)
        return zones.reshape(shape)

    def _is_mirrored(self) -> bool:
        """Whether the CRS shows the Earth as from below, as some south-oriented grids do."""
        info = projection.describe(self.crs)
        if info.is_geographic or not self.xy.size:
            return False
        corners = np.median(self.xy, axis=0) + np.array([[0, 0], [1, 0], [0, 1]]) / info.km_per_unit
        origin, east, north = geodesy.unit_vectors(*projection.to_lonlat(self.crs, *corners.T))
        return bool(np.cross(east - origin, north - origin) @ origin < 0)


def boundaries_of(shapes: dict[int, list[Polygon]]) -> tuple[FloatArray, IntArray]:
    """Return `xy` and `edge_zone` for the disjoint polygons of each zone."""
    rings: list[FloatArray] = [np.empty((0, 2))]
    zones: list[IntArray] = [np.empty(0, dtype=int)]
    for zone, polygons in shapes.items():
        for polygon in polygons:
            checkpoint()
            for number, ring in enumerate([polygon.exterior, *polygon.interiors]):
                xy = np.asarray(ring.coords)[:, :2]
                x, y = (xy - xy[0]).T
                is_anticlockwise = np.sum(x[:-1] * y[1:] - x[1:] * y[:-1]) > 0
                rings.append(xy if is_anticlockwise == (number == 0) else xy[::-1])
                zones.append(np.append(np.full(len(xy) - 1, zone), BACKGROUND))
    return np.concatenate(rings), np.concatenate(zones)


def shortened(xy: FloatArray, edge_zone: IntArray, longest: float) -> tuple[FloatArray, IntArray]:
    """Return the same boundaries with every long edge cut into equal pieces."""
    step = np.zeros_like(xy)
    np.subtract(xy[1:], xy[:-1], out=step[:-1])
    # Only an edge with a long side can be long, and few have one.
    is_wide = np.abs(step) > longest / 2
    long = np.flatnonzero((is_wide[:, 0] | is_wide[:, 1]) & (edge_zone > 0))
    pieces = np.ones(len(xy))
    pieces[long] = np.ceil(np.hypot(*step[long].T) / longest)
    if pieces.sum() > MOST_VERTICES:
        raise too_many_vertices(pieces.sum())
    count = pieces.astype(int)
    edge = np.repeat(long, count[long])
    piece = ragged_range(np.zeros_like(long), count[long])
    vertices = np.repeat(xy, count, axis=0)
    first = np.cumsum(count) - count
    vertices[first[edge] + piece] += (piece / count[edge])[:, None] * step[edge]
    return vertices, np.repeat(edge_zone, count)


def too_many_vertices(count: float) -> InputError:
    return InputError(
        tr(
            "The ground within reach has {count} vertices; the limit is {most}. Check the layer's "
            "CRS, simplify it, or reduce RADIUS_KM."
        ).format(count=f"{count:,.0f}", most=f"{MOST_VERTICES:,}")
    )
