"""A print layout from a template: filling its items."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsExpressionContextUtils,
    QgsLayoutFrame,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemManualTable,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsProject,
    QgsReadWriteContext,
    QgsRectangle,
    QgsTableCell,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QFont, QFontMetricsF
from qgis.PyQt.QtXml import QDomDocument

from ...engine.common.errors import InputError
from ...engine.common.i18n import tr
from ...engine.geo.geodesy import Bounds
from .legend import fill_legend
from .paper import Paper

LABEL_SHARE = 0.6  # of the table's width
MM_PER_POINT = 25.4 / 72


def round_number(value: float) -> float:
    """The largest of 1, 2, 5, 10 … that is no more than `value`."""
    decade = 10.0 ** math.floor(math.log10(value))
    return max((decade * n for n in (2, 5) if decade * n <= value), default=decade)


class Page:
    """It has a project of its own, so that the user's stays as it is. Close it after use."""

    def __init__(self, template: Path) -> None:
        self._project = QgsProject()
        self._paper: Paper | None = None
        self.layout = QgsPrintLayout(self._project)
        document = QDomDocument()
        try:
            document.setContent(template.read_bytes())
        except OSError:
            document.clear()
        if document.documentElement().tagName() == "Layout":
            self.layout.loadFromTemplate(document, QgsReadWriteContext())
        maps = [item for item in self._items(QgsLayoutItemMap) if not item.rect().isEmpty()]
        if not maps:
            raise InputError(
                tr(
                    "“{path}” is no layout template with a map. In QGIS's layout designer, add a "
                    "map and choose Layout ▸ Save as Template."
                ).format(path=template)
            )
        self.map = max(maps, key=lambda m: (m.id() == "map", m.rect().width() * m.rect().height()))

    def close(self) -> None:
        self.layout.clear()
        self._project.clear()  # releases the raster's file

    def arrange(self, paper: Paper) -> None:
        """Move the items of the standard template to their places on this paper."""
        self._paper = paper
        self.layout.pageCollection().page(0).setPageSize(QgsLayoutSize(*paper.size_mm))
        for name, (left, top, width, height) in paper.boxes().items():
            item = self.layout.itemById(name)
            item.attemptResize(QgsLayoutSize(width, height))
            item.attemptMove(QgsLayoutPoint(left, top))
        for legend in self._items(QgsLayoutItemLegend):
            legend.setColumnCount(paper.legend_columns)

    def frame(self, crs: Any, bounds: Bounds) -> Bounds:
        """Show at least these bounds, and return those that fill the map's frame."""
        self._project.setCrs(crs)
        self.map.setCrs(crs)
        self.map.setMapRotation(0)
        west, south, east, north = bounds
        size = self.map.rect()
        half = max((east - west) / size.width(), (north - south) / size.height()) / 2
        x, y = (west + east) / 2, (south + north) / 2
        across, up = half * size.width(), half * size.height()
        shown = x - across, y - up, x + across, y + up
        if crs.isGeographic() and up > 90:  # the frame then ends at the poles
            shown = x - across, -90, x + across, 90
        self.map.setExtent(QgsRectangle(*shown))
        return shown

    def show(self, layers: Sequence[Any]) -> None:
        """The first is drawn on top."""
        self._project.addMapLayers(list(layers), False)
        self.map.setFollowVisibilityPreset(False)
        self.map.setLayers(list(layers))
        self.map.setKeepLayerSet(True)

    def write(self, variables: Mapping[str, str]) -> None:
        for name, value in variables.items():
            QgsExpressionContextUtils.setLayoutVariable(self.layout, name, value)
        for label in self._items(QgsLayoutItemLabel):
            if "@report_" in label.text() and label.mode() == QgsLayoutItemLabel.Mode.ModeFont:
                _shrink_to_fit(label)

    def explain(self, layers: Sequence[Any], classes: Collection[int] | None) -> None:
        """Fill the legend. Of a raster, only these `classes` are listed, if they are known."""
        for legend in self._items(QgsLayoutItemLegend):
            legend.setLinkedMap(self.map)
            fill_legend(legend, layers, classes, self._paper and self._paper.legend[2:])

    def tabulate(self, rows: Sequence[tuple[str, str]]) -> None:
        """Fill the table whose frame has the id `settings`."""
        for frame in self._items(QgsLayoutFrame):
            if frame.id() == "settings" and isinstance(
                frame.multiFrame(), QgsLayoutItemManualTable
            ):
                _fill_table(frame.multiFrame(), frame.rect(), rows)

    def measure(self, units_per_km: float | None) -> None:
        """Set the scale bar; without a scale that holds for the whole map, leave it out."""
        for bar in self._items(QgsLayoutItemScaleBar):
            if units_per_km is None:
                bar.setVisibility(False)
                continue
            segment_km = round_number(self.map.extent().width() / units_per_km / 8)
            bar.setLinkedMap(self.map)
            bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceUnknownUnit)
            bar.setUnitLabel(tr("km"))
            bar.setMapUnitsPerScaleBarUnit(units_per_km)
            bar.setUnitsPerSegment(segment_km * units_per_km)
            bar.resizeToMinimumWidth()

    def _items(self, kind: type) -> list[Any]:
        return [item for item in self.layout.items() if isinstance(item, kind)]


def _fill_table(table: Any, box: QRectF, rows: Sequence[tuple[str, str]]) -> None:
    """In the largest type, up to the template's, in which all rows fit."""
    pairs = 2 if box.width() > 3 * box.height() else 1  # side by side, in a flat box
    depth = math.ceil(len(rows) / pairs)
    padded = [*rows, ("", "")][: depth * pairs]
    cells = [[text for row in padded[n::depth] for text in row] for n in range(depth)]
    table.setTableContents([list(map(QgsTableCell, row)) for row in cells])
    room_mm = box.width() / pairs - 4 * table.cellMargin() - 1
    table.setColumnWidths([LABEL_SHARE * room_mm, (1 - LABEL_SHARE) * room_mm] * pairs)
    text = table.contentTextFormat()
    table.refresh()
    while table.totalSize().height() > box.height() and text.size() > 3:
        text.setSize(0.93 * text.size())
        table.setContentTextFormat(text)
        table.setCellMargin(0.8 * table.cellMargin())
        table.refresh()


def _shrink_to_fit(label: Any) -> None:
    has_format = hasattr(label, "textFormat")  # from QGIS 3.24
    font = label.textFormat().font() if has_format else label.font()
    size = label.textFormat().size() if has_format else font.pointSizeF()
    probe = QFont(font)
    probe.setPixelSize(100)
    flags = Qt.TextFlag.TextWordWrap
    while size > 3:
        scale = 100 / (size * MM_PER_POINT)
        frame = QRectF(0, 0, 0.97 * label.rect().width() * scale, label.rect().height() * scale)
        needed = QFontMetricsF(probe).boundingRect(frame, flags, label.currentText())
        if needed.height() <= frame.height() and needed.width() <= frame.width():
            break
        size *= 0.95
    if has_format:
        text_format = label.textFormat()
        text_format.setSize(size)
        label.setTextFormat(text_format)
    else:
        font.setPointSizeF(size)
        label.setFont(font)
