"""The engine's shapes as QGIS's geometries."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsGeometry, QgsLineString, QgsMultiLineString, QgsPointXY
from shapely.geometry.base import BaseGeometry

from ...engine.common.arrays import FloatArray


def line_geometry(parts: Sequence[FloatArray]) -> QgsGeometry:
    """From the parts that `geodesy.geodesic_line` gives."""
    lines = QgsMultiLineString()
    for part in parts:
        lines.addGeometry(QgsLineString(*part.T.tolist()))
    return QgsGeometry(lines)


def points_at(lon_deg: FloatArray, lat_deg: FloatArray) -> list[QgsGeometry]:
    places = zip(lon_deg.tolist(), lat_deg.tolist())
    return [QgsGeometry.fromPointXY(QgsPointXY(lon, lat)) for lon, lat in places]


def qgis_geometry(shape: BaseGeometry) -> QgsGeometry:
    geometry = QgsGeometry()
    if not shape.is_empty:
        geometry.fromWkb(shape.wkb)
    return geometry
