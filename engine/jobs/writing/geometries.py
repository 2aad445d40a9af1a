"""The geometries of outputs, as WKB. None stands for a feature without one."""

from __future__ import annotations

import struct
from collections.abc import Iterable

from shapely.geometry import MultiPolygon
from shapely.geometry.base import BaseGeometry

from ...ground.overlay import polygons_of

LITTLE_ENDIAN = 1
POINT_TYPE = 1


def points_wkb(lon_deg: Iterable[float], lat_deg: Iterable[float]) -> list[bytes]:
    """Return a point for each place."""
    places = zip(lon_deg, lat_deg)
    return [struct.pack("<BIdd", LITTLE_ENDIAN, POINT_TYPE, lon, lat) for lon, lat in places]


def multipolygon_wkb(shape: BaseGeometry) -> bytes | None:
    """Return the polygons of a shape as one multipolygon."""
    if shape.geom_type != "MultiPolygon":
        shape = MultiPolygon(list(polygons_of(shape)))
    return None if shape.is_empty else bytes(shape.wkb)
