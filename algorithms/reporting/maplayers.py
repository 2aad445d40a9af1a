"""The layers of a report's map.

All are drawn in the raster's CRS, into which we project them ourselves: QGIS would smear a
country that holds the projection's antipode, and leave out what lies past 180°.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsRectangle,
    QgsVectorLayer,
)
from shapely.geometry import MultiPolygon

from ...engine.ground.coastline import mended
from ...engine.i18n import tr
from ...engine.servicearea.coasts import coasts
from ...engine.servicearea.globe import Window, merged
from ..core.compat import LINES, make_field
from ..inputs.ground import coastline_layer
from ..inputs.layers import features_of, to_shapely
from ..outputs.features import line_geometry
from ..styles import vector
from ..styles.attach import apply_style
from .areas import qgis_geometry

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

FINEST_PART = 3000  # of the map's side; no finer detail is drawn
WIDE_DEG2 = 4000  # on a larger map, fjords and islands run together unless their line is thin


def land_and_coasts(window: Window, crs: Any) -> tuple[QgsVectorLayer, QgsVectorLayer]:
    source, found = coastline_layer(), {}
    for part in window.footprint.geoms:
        request = QgsFeatureRequest(QgsRectangle(*part.bounds).buffered(0.2))
        found.update({feature.id(): feature for feature in features_of(source, request)})
    shapes = [to_shapely(feature, "") for feature in found.values()]
    countries, detail_deg = mended(shapes, None), math.sqrt(window.footprint.area) / FINEST_PART
    plain = [
        merged([country.simplify(detail_deg, preserve_topology=False)]) for country in countries
    ]
    land = [("", qgis_geometry(MultiPolygon(window.polygons(country)))) for country in plain]
    lines = window.lines(coasts(countries).simplify(detail_deg, preserve_topology=False))
    style = vector.coast_style(0.1 if window.footprint.area > WIDE_DEG2 else 0.19)
    return (
        _layer("MultiPolygon", tr("Land"), crs, land, vector.land_style()),
        _layer("MultiLineString", tr("Coastline"), crs, [("", line_geometry(lines))], style),
    )


def outlines(
    window: Window, crs: Any, shapes: Sequence[BaseGeometry], labels: Sequence[str]
) -> QgsVectorLayer:
    """As lines, so that no cut at 180° shows."""
    rows = [
        (label, line_geometry(window.lines(coasts([shape]))))
        for label, shape in zip(labels, shapes)
    ]
    style = vector.outline_style("name", labels, kind=LINES)
    return _layer("MultiLineString", tr("Service area"), crs, rows, style)


def transmitters(window: Window, crs: Any, sites: Sequence[Mapping[str, Any]]) -> QgsVectorLayer:
    lonlat = np.array([(site["lon_deg"], site["lat_deg"]) for site in sites], dtype=float)
    rows = [
        (str(site.get("name", "")), QgsGeometry.fromPointXY(QgsPointXY(*point.tolist())))
        for points in window.points(lonlat)
        for site, point in zip(sites, points)
        if np.isfinite(point).all()
    ]
    return _layer("Point", tr("Transmitters"), crs, rows, vector.transmitter_style())


def _layer(
    kind: str, name: str, crs: Any, rows: Sequence[tuple[str, QgsGeometry]], style: str
) -> QgsVectorLayer:
    layer = QgsVectorLayer(f"{kind}?crs=EPSG:4326", name, "memory")
    layer.setCrs(crs)
    layer.dataProvider().addAttributes([make_field("name", str)])
    layer.updateFields()
    features = []
    for label, geometry in rows:
        feature = QgsFeature(layer.fields())
        feature.setAttributes([label])
        feature.setGeometry(geometry)
        features.append(feature)
    layer.dataProvider().addFeatures(features)
    apply_style(layer, style)
    return layer
