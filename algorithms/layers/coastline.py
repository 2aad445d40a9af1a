"""The countries that ship with QGIS, whose rim is the plain coastline."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication, QgsVectorLayer

from ...engine.common.i18n import tr


def countries_layer(table: str = "countries") -> QgsVectorLayer | None:
    """Open the countries that ship with QGIS, or their provinces; None if this one has none."""
    path = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    layer = QgsVectorLayer(f"{path}|layername={table}", tr("QGIS's coastline"), "ogr", options)
    return layer if layer.isValid() else None
