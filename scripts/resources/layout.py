"""The standard template of the coverage report: A4, landscape. Lengths are in mm."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayoutFrame,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemManualTable,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendStyle,
    QgsPrintLayout,
    QgsProject,
    QgsReadWriteContext,
    QgsRectangle,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QFont

from ...algorithms.page.paper import LANDSCAPE

INK, GREY, SEA = QColor("#1d2733"), QColor("#4d5965"), QColor("#eef4f8")

# The variable that a label shows: its size in points, and whether it is a heading.
LABELS = {
    "title": (18, True),
    "subtitle": (9.5, False),
    "method_heading": (8.5, True),
    "method": (7, False),
    "settings_heading": (8.5, True),
}


def font(points: float, is_bold: bool = False) -> QFont:
    made = QFont("DejaVu Sans")
    made.setStyleHint(QFont.StyleHint.SansSerif)
    made.setPointSizeF(points)
    made.setBold(is_bold)
    return made


def write_template(path: Path) -> None:
    project = QgsProject()
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName("Coverage report")

    def place(item: Any, name: str) -> Any:
        x, y, width, height = LANDSCAPE.boxes()[name]
        item.setId(name)
        layout.addLayoutItem(item)
        item.attemptMove(QgsLayoutPoint(x, y))
        item.attemptResize(QgsLayoutSize(width, height))
        return item

    frame = place(QgsLayoutItemMap(layout), "map")
    frame.setExtent(QgsRectangle(0, 0, 198e4, 175e4))
    frame.setBackgroundColor(SEA)
    frame.setFrameEnabled(True)
    frame.setFrameStrokeColor(INK)
    frame.setFrameStrokeWidth(QgsLayoutMeasurement(0.2))

    for name, (points, is_heading) in LABELS.items():
        label = place(QgsLayoutItemLabel(layout), name)
        label.setText(f"[% @report_{name} %]")
        label.setHAlign(Qt.AlignmentFlag.AlignLeft)
        label.setFont(font(points, is_heading))
        label.setFontColor(INK if is_heading else GREY)

    table = QgsLayoutItemManualTable.create(layout)
    layout.addMultiFrame(table)
    cells = QgsTextFormat.fromQFont(font(7))
    cells.setColor(INK)
    table.setContentTextFormat(cells)
    table.setCellMargin(0.55)
    table.setGridColor(QColor("#c9d1d9"))
    table.setGridStrokeWidth(0.1)
    table.setVerticalGrid(False)
    table.setWrapBehavior(QgsLayoutItemManualTable.WrapBehavior.WrapText)
    table.setEmptyTableBehavior(QgsLayoutItemManualTable.EmptyTableMode.HideTable)
    table.addFrame(place(QgsLayoutFrame(layout, table), "settings"))

    legend = place(QgsLayoutItemLegend(layout), "legend")
    legend.setLinkedMap(frame)
    legend.setBoxSpace(0)
    legend.setBackgroundEnabled(False)
    legend.setFontColor(INK)
    legend.setSymbolHeight(3.8)
    legend.setDrawRasterStroke(False)
    styles = QgsLegendStyle.Style
    legend.setStyleFont(styles.Subgroup, font(8, True))
    legend.setStyleFont(styles.SymbolLabel, font(8))
    legend.setStyleMargin(styles.Subgroup, QgsLegendStyle.Side.Top, 3)
    legend.setStyleMargin(styles.Subgroup, QgsLegendStyle.Side.Bottom, 1)
    legend.setStyleMargin(styles.Symbol, QgsLegendStyle.Side.Top, 0.8)

    bar = QgsLayoutItemScaleBar(layout)
    bar.setStyle("Line Ticks Up")
    bar.setLinkedMap(frame)
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(2)
    bar.setUnitsPerSegment(2e5)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(0.8)
    bar.setBackgroundEnabled(True)
    bar.setBackgroundColor(QColor(255, 255, 255, 210))
    text = QgsTextFormat.fromQFont(font(7))
    text.setColor(INK)
    bar.setTextFormat(text)
    place(bar, "scale")

    layout.saveAsTemplate(str(path), QgsReadWriteContext())
    path.write_text(_with_lasting_ids(path.read_text(encoding="utf-8")), encoding="utf-8")


def _with_lasting_ids(xml: str) -> str:
    """QGIS draws new UUIDs each time, which would change the file at every build."""
    found = dict.fromkeys(re.findall(r"\{[0-9a-f-]{36}\}", xml))
    for number, uuid in enumerate(found, start=1):
        xml = xml.replace(uuid, f"{{00000000-0000-4000-8000-{number:012}}}")
    return xml
