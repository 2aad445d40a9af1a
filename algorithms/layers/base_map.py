"""The built-in coast as layers, to lie under the samples."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsFeature, QgsVectorLayer

from ...engine.geo.lines import multiline_wkb, polygons_wkb
from ...engine.maps.grid import WORLD
from ...engine.servicearea.coasts import built_in_land, rim
from .vectors import qgis_geometry

PARTS_AT_ONCE = 100  # of a feature: neighbours, so that a view draws only those that it shows


def land_and_coast_layers() -> tuple[QgsVectorLayer, QgsVectorLayer]:
    """Return the built-in land of the whole world as polygons, and its shores as lines."""
    land = built_in_land([WORLD])
    shores = rim([ring for polygon in land for ring in polygon])
    polygons = (land[at : at + PARTS_AT_ONCE] for at in range(0, len(land), PARTS_AT_ONCE))
    lines = (shores[at : at + PARTS_AT_ONCE] for at in range(0, len(shores), PARTS_AT_ONCE))
    return (
        _layer_of("MultiPolygon", map(polygons_wkb, polygons)),
        _layer_of("MultiLineString", map(multiline_wkb, lines)),
    )


def _layer_of(kind: str, shapes_wkb: Iterable[bytes]) -> QgsVectorLayer:
    layer = QgsVectorLayer(f"{kind}?crs=EPSG:4326&index=yes", "", "memory")
    layer.setCustomProperty("skipMemoryLayersCheck", 1)  # it holds none of the user's work
    features = []
    for wkb in shapes_wkb:
        feature = QgsFeature()
        feature.setGeometry(qgis_geometry(wkb))
        features.append(feature)
    layer.dataProvider().addFeatures(features)
    layer.updateExtents()
    return layer
