"""A print layout from a template: filling its items, and exporting it."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsExpressionContextUtils,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
    QgsReadWriteContext,
    QgsRectangle,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QFont, QFontMetricsF, QImage
from qgis.PyQt.QtXml import QDomDocument

from ....engine.errors import InputError
from ....engine.files import cannot_write
from ....engine.geodesy import Bounds
from ....engine.i18n import tr

MOST_LEGEND_ROWS = 22
LONGEST_LEGEND_LINE = 34
MM_PER_POINT = 25.4 / 72


def literal(text: str) -> str:
    """A legend evaluates what stands in [% %]. This evaluates to the text itself."""
    return text.replace("[%", "[% '[' || '%' %]")


def round_number(value: float) -> float:
    """The largest of 1, 2, 5, 10 … that is no more than `value`."""
    decade = 10.0 ** math.floor(math.log10(value))
    return max((decade * n for n in (2, 5) if decade * n <= value), default=decade)


class Page:
    """It has a project of its own, so that the user's stays as it is. Close it after use."""

    def __init__(self, template: Path) -> None:
        self._project = QgsProject()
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

    def explain(self, layers: Sequence[Any]) -> None:
        """Fill the legend."""
        for legend in self._items(QgsLayoutItemLegend):
            legend.setAutoUpdateModel(False)
            legend.setLinkedMap(self.map)
            legend.setWrapString("\n")
            root = legend.model().rootGroup()
            root.removeAllChildren()
            for layer in layers:
                _add_to_legend(legend.model(), root.addLayer(layer), layer)
            legend.adjustBoxSize()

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

    def export(self, draft: Path, path: str, dpi: float) -> None:
        exporter = QgsLayoutExporter(self.layout)
        if draft.suffix.lower() == ".pdf":
            settings = QgsLayoutExporter.PdfExportSettings()
            settings.dpi, settings.appendGeoreference, settings.exportMetadata = dpi, False, False
            settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
            result = exporter.exportToPdf(str(draft), settings)
            # Qt reports no failure while it writes.
            is_written = result == QgsLayoutExporter.ExportResult.Success and (
                draft.read_bytes().rstrip().endswith(b"%%EOF")
            )
        else:
            image = exporter.renderPageToImage(0, dpi=dpi)
            is_written = image.convertToFormat(QImage.Format.Format_RGB32).save(str(draft), "PNG")
        if not is_written:
            raise cannot_write(path, tr("the disk is full or failed"))

    def _items(self, kind: type) -> list[Any]:
        return [item for item in self.layout.items() if isinstance(item, kind)]


def _add_to_legend(model: Any, node: Any, layer: Any) -> None:
    def fitted(text: str) -> str:
        lines = textwrap.wrap(text, LONGEST_LEGEND_LINE, max_lines=3, placeholder=" …")
        return literal("\n".join(lines))

    labels = [str(item.data(Qt.ItemDataRole.DisplayRole)) for item in model.layerLegendNodes(node)]
    rows = list(range(len(labels)))
    if isinstance(layer, QgsRasterLayer):
        classes = layer.renderer().legendSymbologyItems()
        if len(classes) in (len(labels), len(labels) - 1):  # QGIS 3.26 heads them with the band
            rows = [row for row, (_, c) in zip(rows[-len(classes) :], classes) if c.alpha()]
    title = layer.name()
    if len(rows) > MOST_LEGEND_ROWS:
        text = tr("{title}: the first {shown} of {count}")
        title = text.format(title=title, shown=MOST_LEGEND_ROWS, count=len(rows))
    node.setUseLayerName(False)
    node.setName(fitted(title))
    if labels and not model.legendNodeEmbeddedInParent(node):
        for row in rows[:MOST_LEGEND_ROWS]:
            QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, row, fitted(labels[row]))
        QgsMapLayerLegendUtils.setLegendNodeOrder(node, rows[:MOST_LEGEND_ROWS])
        QgsLegendRenderer.setNodeLegendStyle(node, QgsLegendStyle.Style.Subgroup)
    model.refreshLayerLegend(node)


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
