"""The coastline that ships with QGIS. It loads without numpy, for the menu."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication, QgsVectorLayer

from ...engine.common.errors import InputError
from ...engine.common.i18n import tr
from ...engine.jobs.settings.ground import GROUND


def coastline_layer() -> QgsVectorLayer:
    path = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    layer = QgsVectorLayer(f"{path}|layername=countries", tr("QGIS's coastline"), "ogr", options)
    if not layer.isValid():
        raise InputError(
            tr(
                "This QGIS has no built-in coastline (“{path}”). Choose a layer for {setting}."
            ).format(path=path, setting=GROUND.title)
        )
    return layer
