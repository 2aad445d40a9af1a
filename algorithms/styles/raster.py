"""QML for a raster. It is built without opening the layer, which would read all its pixels."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from qgis.core import (
    Qgis,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsDateTimeRange,
    QgsPalettedRasterRenderer,
    QgsRasterLayerTemporalProperties,
    QgsRasterShader,
    QgsReadWriteContext,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime
from qgis.PyQt.QtGui import QColor

from ...engine.maps.scales import Scale
from ..compat import HAS_BAND_TIMES
from .attach import new_style

OPACITY = 0.85


def raster_style(scale: Scale, bands: Sequence[Any] = (), band: int = 1) -> str:
    document, root = new_style()
    pipe = root.appendChild(document.createElement("pipe")).toElement()
    renderer = raster_renderer(scale, band)
    renderer.writeXml(document, pipe)
    times = _band_times(bands) if HAS_BAND_TIMES else {}
    if len(times) > 1:
        temporal = QgsRasterLayerTemporalProperties()
        temporal.setMode(Qgis.RasterTemporalMode.FixedRangePerBand)
        temporal.setFixedRangePerBand(times)
        temporal.setIsActive(True)
        temporal.writeXml(root, document, QgsReadWriteContext())
    return str(document.toString())


def raster_renderer(scale: Scale, band: int = 1) -> Any:
    classes = scale.classes()
    if scale.names:
        entries = [
            QgsPalettedRasterRenderer.Class(c.low, QColor(c.colour), c.label) for c in classes
        ]
        renderer = QgsPalettedRasterRenderer(None, band, entries)
    else:
        ramp = QgsColorRampShader(scale.breaks[0], scale.breaks[-1])
        ramp.setColorRampType(QgsColorRampShader.Type.Discrete)
        ramp.setColorRampItemList(
            [
                QgsColorRampShader.ColorRampItem(
                    _just_below(c.high), QColor(c.colour or "#00ffffff"), c.label
                )
                for c in classes
            ]
        )
        legend = QgsColorRampLegendNodeSettings()
        legend.setUseContinuousLegend(False)
        ramp.setLegendSettings(legend)
        shader = QgsRasterShader(scale.breaks[0], scale.breaks[-1])
        shader.setRasterShaderFunction(ramp)
        renderer = QgsSingleBandPseudoColorRenderer(None, band, shader)
        renderer.setClassificationMin(scale.breaks[0])
        renderer.setClassificationMax(scale.breaks[-1])
    renderer.setOpacity(OPACITY)
    return renderer


def _just_below(value: float) -> float:
    """QGIS counts a break with the class below it; a threshold belongs to the one above."""
    return value if value == math.inf else value - 1e-6 * max(abs(value), 1)


def _band_times(bands: Sequence[Any]) -> dict[int, QgsDateTimeRange]:
    """The first band of each month and hour, on the 15th of that month in this year."""
    first: dict[tuple[int, float], int] = {}
    for number, band in enumerate(bands, start=1):
        if "HOUR_UTC" in band.tags:
            time = int(band.tags.get("MONTH", 1)), float(band.tags["HOUR_UTC"]) % 24
            first.setdefault(time, number)
    ranges = {}
    for (month, hour), number in first.items():
        day = QDateTime(QDate(QDate.currentDate().year(), month, 15), QTime(0, 0), Qt.TimeSpec.UTC)
        start = day.addSecs(round(hour * 3600))
        ranges[number] = QgsDateTimeRange(start, start.addSecs(3600), True, False)
    return ranges
