"""Spellings that differ between QGIS 3.22 and 4."""

from __future__ import annotations

from typing import Any

from qgis.core import NULL, Qgis, QgsField, QgsProcessing, QgsProcessingParameterDefinition
from qgis.PyQt.QtCore import QMetaType, QVariant

ADVANCED = QgsProcessingParameterDefinition.Flag.FlagAdvanced
POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
TABLE = QgsProcessing.SourceType.TypeVector

HAS_BAND_TIMES = Qgis.QGIS_VERSION_INT >= 33800


def is_null(value: Any) -> bool:
    return value is None or (isinstance(value, QVariant) and value == NULL)


def make_field(name: str, kind: type) -> QgsField:
    """A column of `float`, `int` or `str`."""
    if Qgis.QGIS_VERSION_INT >= 33800:
        types = {float: QMetaType.Type.Double, int: QMetaType.Type.Int, str: QMetaType.Type.QString}
    else:
        types = {float: QVariant.Double, int: QVariant.Int, str: QVariant.String}
    return QgsField(name, types[kind])
