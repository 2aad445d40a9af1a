"""The world as layers: QGIS's countries, and the built-in coast. It loads without numpy."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from qgis.core import QgsApplication, QgsFeature, QgsVectorLayer

from ...engine.common.i18n import tr

PARTS_AT_ONCE = 100  # of a feature: neighbours, so that a view draws only those that it shows


def countries_layer() -> QgsVectorLayer | None:
    """Open the countries that ship with QGIS; None if this one has none."""
    path = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    layer = QgsVectorLayer(f"{path}|layername=countries", tr("QGIS's coastline"), "ogr", options)
    return layer if layer.isValid() else None


def land_and_coast_layers() -> tuple[QgsVectorLayer, QgsVectorLayer]:
    """Return the built-in land of the whole world as polygons, and its shores as lines."""
    from ...engine.geo.lines import multiline_wkb, polygons_wkb
    from ...engine.maps.grid import WORLD
    from ...engine.servicearea.coasts import built_in_land, rim

    land = built_in_land([WORLD])
    shores = rim([ring for polygon in land for ring in polygon])
    polygons = (land[at : at + PARTS_AT_ONCE] for at in range(0, len(land), PARTS_AT_ONCE))
    lines = (shores[at : at + PARTS_AT_ONCE] for at in range(0, len(shores), PARTS_AT_ONCE))
    return (
        _layer_of("MultiPolygon", map(polygons_wkb, polygons)),
        _layer_of("MultiLineString", map(multiline_wkb, lines)),
    )


def _layer_of(kind: str, shapes_wkb: Iterable[bytes]) -> QgsVectorLayer:
    from .vectors import qgis_geometry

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
