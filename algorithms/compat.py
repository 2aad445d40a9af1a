"""Spellings that differ between QGIS 3.22 and 4, and cells as Qt and as Python have them."""

from __future__ import annotations

import datetime
from typing import Any

from qgis.core import NULL, Qgis, QgsField, QgsProcessing, QgsProcessingParameterDefinition
from qgis.PyQt.QtCore import QDate, QDateTime, QMetaType, Qt, QTime, QVariant

from ..engine.jobs.framework.ports import Shape

ADVANCED = QgsProcessingParameterDefinition.Flag.FlagAdvanced
OPTIONAL = QgsProcessingParameterDefinition.Flag.FlagOptional

SOURCE_TYPES = {
    Shape.POINTS: QgsProcessing.SourceType.TypeVectorPoint,
    Shape.LINES: QgsProcessing.SourceType.TypeVectorLine,
    Shape.POLYGONS: QgsProcessing.SourceType.TypeVectorPolygon,
    Shape.TABLE: QgsProcessing.SourceType.TypeVector,
}

HAS_BAND_TIMES = Qgis.QGIS_VERSION_INT >= 33800


def is_null(value: Any) -> bool:
    return value is None or (isinstance(value, QVariant) and value == NULL)


def plain_cell(value: Any) -> Any:
    """An attribute as the engine takes it: None for NULL, and Python's dates and times."""
    if isinstance(value, (QDate, QTime)):
        convert = value.toPyDate if isinstance(value, QDate) else value.toPyTime
        return convert() if value.isValid() else None
    if isinstance(value, QDateTime):
        return _plain_moment(value) if value.isValid() else None
    return None if is_null(value) else value


def _plain_moment(moment: QDateTime) -> datetime.datetime:
    plain: datetime.datetime = moment.toPyDateTime()
    if moment.timeSpec() == Qt.TimeSpec.LocalTime:
        return plain
    offset = datetime.timedelta(seconds=moment.offsetFromUtc())
    return plain.replace(tzinfo=datetime.timezone(offset))


def qt_cell(value: Any) -> Any:
    """The reverse of `plain_cell`."""
    if isinstance(value, datetime.datetime):
        return QDateTime.fromString(value.isoformat(), Qt.DateFormat.ISODateWithMs)
    if isinstance(value, (datetime.date, datetime.time)):
        return QDate(value) if isinstance(value, datetime.date) else QTime(value)
    return value


def make_field(name: str, kind: type) -> QgsField:
    """A column of `float`, `int` or `str`."""
    if Qgis.QGIS_VERSION_INT >= 33800:
        types = {float: QMetaType.Type.Double, int: QMetaType.Type.Int, str: QMetaType.Type.QString}
    else:
        types = {float: QVariant.Double, int: QVariant.Int, str: QVariant.String}
    return QgsField(name, types[kind])
