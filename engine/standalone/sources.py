"""A vector layer that is held in memory, as the source of a job."""

from __future__ import annotations

import datetime
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from shapely import wkb
from shapely.errors import ShapelyError
from shapely.geometry import Point, Polygon, shape
from shapely.geometry.base import BaseGeometry
from shapely.ops import transform

from ..common.cancelling import checkpoint
from ..common.lazy import lazy
from ..geo import projection
from ..jobs.framework.ports import LONLAT, Bounds, Crs, Feature
from ..lists.tables import Field, Sites
from ..storage import vectors
from .places import crs_named

PLAIN_KINDS = (bool, int, float, str, datetime.datetime, datetime.date, datetime.time)


class PlainGeometry:
    """`given` is WKB, a GeoJSON geometry, a shapely geometry, or None for no geometry."""

    def __init__(self, given: Any) -> None:
        self._given = given

    @lazy
    def _shape(self) -> BaseGeometry | None:
        given = self._given
        if given is None:
            return Polygon()
        try:
            made = wkb.loads(given) if isinstance(given, bytes) else shape(given)
        except (ShapelyError, ValueError, TypeError, KeyError, IndexError, AttributeError):
            return None
        return transform(lambda x, y, z=None: (x, y), made) if made.has_z else made

    @lazy
    def bounds(self) -> Bounds | None:
        """Its bounds; None if it is empty or cannot be read."""
        return None if self._shape is None or self._shape.is_empty else self._shape.bounds

    def points(self) -> list[tuple[float, float]]:
        made = self._shape
        if made is None or made.is_empty or not made.geom_type.endswith("Point"):
            return []
        return [(part.x, part.y) for part in getattr(made, "geoms", [made])]

    def shape(self) -> BaseGeometry | None:
        is_finite = all(map(math.isfinite, self.bounds or ()))
        return self._shape if is_finite else None

    def vertex_count(self) -> int:
        return 0 if self._shape is None else _vertex_count(self._shape)


def _vertex_count(geometry: BaseGeometry) -> int:
    if geometry.is_empty:
        return 0
    if geometry.geom_type == "Polygon":
        return sum(len(ring.coords) for ring in (geometry.exterior, *geometry.interiors))
    if hasattr(geometry, "geoms"):
        return sum(map(_vertex_count, geometry.geoms))
    return len(geometry.coords)


class PlainSource:
    """It implements `ports.VectorSource`, where each method is described."""

    def __init__(
        self,
        title: str,
        fields: list[Field],
        rows: Iterable[tuple[int, list[Any], Any]],  # the id, the cells and the geometry
        *,
        crs: Crs | None,
        has_geometry: bool = True,
    ) -> None:
        self.title = title
        self.fields = fields
        self.crs = crs
        self.has_geometry = has_geometry
        self._rows = [(fid, cells, PlainGeometry(geometry)) for fid, cells, geometry in rows]

    def count(self) -> int:
        return len(self._rows)

    def bounds(self) -> Bounds | None:
        boxes = [geometry.bounds for _, _, geometry in self._rows if geometry.bounds]
        if not boxes:
            return None
        west, south, east, north = zip(*boxes)
        return min(west), min(south), max(east), max(north)

    def features(self, window: Bounds | None = None) -> Iterator[Feature]:
        for fid, cells, geometry in self._rows:
            checkpoint()
            if window is None or _may_meet(geometry, window):
                yield Feature(fid, cells, geometry)

    def first(self) -> Feature | None:
        return next(self.features(), None)

    def first_above(self, column: str, value: float) -> Feature | None:
        index = [field.name for field in self.fields].index(column)
        known = (one for one in self.features() if one.cells[index] is not None)
        return next((one for one in known if one.cells[index] > value), None)

    def to_lonlat(self, points: Sequence[tuple[float, float]]) -> list[tuple[float, float]]:
        if self.crs is None or self.crs.name == LONLAT.name:
            return list(points)
        lon_deg, lat_deg = projection.to_lonlat(self.crs.name, *np.transpose(points))
        return list(zip(lon_deg.tolist(), lat_deg.tolist()))


def _may_meet(geometry: PlainGeometry, window: Bounds) -> bool:
    """One that cannot be read may lie anywhere, and is given to the job to refuse."""
    if geometry.shape() is None:
        return True
    if geometry.bounds is None:
        return False
    west, south, east, north = geometry.bounds
    return west <= window[2] and east >= window[0] and south <= window[3] and north >= window[1]


def source_of_file(layer: vectors.Layer, title: str) -> PlainSource:
    """Return a layer of a vector file."""
    return PlainSource(
        title,
        [Field(name, kind) for name, kind in layer.columns],
        zip(layer.ids, layer.rows, layer.shapes_wkb),
        crs=crs_named(layer.crs) if layer.crs else None,
        has_geometry=layer.has_geometry,
    )


def source_of_sites(sites: Sites) -> PlainSource:
    """Return the stations of an imported list. Their ids are the lines of its file."""
    points = map(Point, sites.lon_deg.tolist(), sites.lat_deg.tolist())
    source = _source_of_columns(sites.title, sites.columns, sites.feature_ids, points, LONLAT)
    source.fields = [one._replace(used_for=sites.used.get(one.name, "")) for one in source.fields]
    return source


def source_of_object(given: Any, title: str) -> PlainSource | None:
    """Return the features of GeoJSON, or of an object with `__geo_interface__`; otherwise None.

    They are in longitude and latitude, unless the object or the GeoJSON has a `crs`. A plain
    DataFrame is a table without positions.
    """
    described = getattr(given, "__geo_interface__", given)
    if described is given and hasattr(given, "columns") and hasattr(given, "to_dict"):
        described = [{"type": "Feature", "properties": row} for row in given.to_dict("records")]
    features = _features_of(described)
    if features is None:
        return None
    properties = [feature.get("properties") or {} for feature in features]
    names = dict.fromkeys(name for cells in properties for name in cells)
    columns = {str(name): [_plain(cells.get(name)) for cells in properties] for name in names}
    ids = [str(feature.get("id")) for feature in features]
    is_numbered = all(map(str.isdecimal, ids)) and len(set(ids)) == len(ids)
    numbers = list(map(int, ids)) if is_numbered else list(range(len(ids)))
    geometries = [feature.get("geometry") for feature in features]
    source = _source_of_columns(title, columns, numbers, geometries, _crs_of(given, described))
    source.has_geometry = not features or any(one is not None for one in geometries)
    return source


def _features_of(described: Any) -> list[Mapping[str, Any]] | None:
    if isinstance(described, Mapping):
        is_collection = described.get("type") == "FeatureCollection"
        described = described.get("features") if is_collection else [described]
    if not isinstance(described, (list, tuple)):
        return None
    items: list[Any] = [getattr(item, "__geo_interface__", item) for item in described]
    if not all(isinstance(item, Mapping) and "type" in item for item in items):
        return None
    features = [item if item["type"] == "Feature" else {"geometry": item} for item in items]
    is_sound = all(isinstance(one.get("properties") or {}, Mapping) for one in features)
    return features if is_sound else None


def _crs_of(given: Any, described: Any) -> Crs | None:
    if hasattr(given, "crs"):  # a GeoDataFrame's GeoJSON does not name it
        return None if given.crs is None else crs_named(given.crs)
    named = described.get("crs") if isinstance(described, Mapping) else None
    if isinstance(named, Mapping):
        named = (named.get("properties") or {}).get("name", "unknown")
    return crs_named(named) if named else LONLAT


def _plain(cell: Any) -> Any:
    """Return a cell in one of Python's own types, with None for pandas's NaN, NaT and NA."""
    cell = cell.item() if isinstance(cell, np.generic) else cell
    if cell is None or type(cell).__name__ in ("NAType", "NaTType"):
        return None
    if isinstance(cell, float) and math.isnan(cell):
        return None
    if isinstance(cell, (list, tuple, np.ndarray)):
        return ",".join(map(str, cell))
    return cell if isinstance(cell, PLAIN_KINDS) else str(cell)


def _source_of_columns(
    title: str,
    columns: Mapping[str, list[Any]],
    ids: Sequence[int],
    geometries: Iterable[Any],
    crs: Crs | None,
) -> PlainSource:
    fields = [Field(name, _kind_of(cells)) for name, cells in columns.items()]
    typed = [
        [cell if cell is None or field.kind is not str else str(cell) for cell in cells]
        for field, cells in zip(fields, columns.values())
    ]
    rows = ([cells[row] for cells in typed] for row in range(len(ids)))
    return PlainSource(title, fields, zip(ids, rows, geometries), crs=crs)


def _kind_of(cells: Iterable[Any]) -> type:
    """Return the one type that holds all these cells."""
    given = {type(cell) for cell in cells if cell is not None}
    kinds = {next(kind for kind in PLAIN_KINDS if issubclass(own, kind)) for own in given}
    if len(kinds) == 1:
        return kinds.pop()
    return float if kinds <= {bool, int, float} else str
