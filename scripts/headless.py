"""Starting QGIS without a window, with the plugin loaded."""

from __future__ import annotations

import sys
from functools import cache
from typing import Any

from qgis.analysis import QgsNativeAlgorithms
from qgis.core import QgsApplication, QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer


@cache
def start_qgis() -> Any:
    application = QgsApplication([], False)
    application.initQgis()
    sys.path.append(QgsApplication.pkgDataPath() + "/python/plugins")
    from processing.core.Processing import Processing

    Processing.initialize()
    if not application.processingRegistry().providerById("native"):
        application.processingRegistry().addProvider(QgsNativeAlgorithms())
    return application


@cache
def start_plugin() -> Any:
    start_qgis()
    from .. import classFactory

    plugin = classFactory(None)
    plugin.initProcessing()
    return plugin


def point_layer(*lonlats: tuple[float, float]) -> QgsVectorLayer:
    layer = QgsVectorLayer("Point?crs=EPSG:4326", "points", "memory")
    for lonlat in lonlats:
        feature = QgsFeature()
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*lonlat)))
        layer.dataProvider().addFeature(feature)
    return layer
