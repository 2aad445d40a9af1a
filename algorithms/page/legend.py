"""The legend of a page."""

from __future__ import annotations

import textwrap
from collections.abc import Collection, Sequence
from typing import Any

from qgis.core import QgsLegendRenderer, QgsLegendStyle, QgsMapLayerLegendUtils, QgsRasterLayer
from qgis.PyQt.QtCore import Qt

from ...engine.common.i18n import tr

MOST_ROWS = 22  # of a layer
LONGEST_LINE = 42
MOST_SHRINKS = 10  # to about half the size
STYLES = QgsLegendStyle.Style


def fill_legend(
    legend: Any,
    layers: Sequence[Any],
    classes: Collection[int] | None,
    room_mm: tuple[float, ...] | None,
) -> None:
    legend.setAutoUpdateModel(False)
    legend.setWrapString("\n")
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for layer in layers:
        _add(legend.model(), root.addLayer(layer), layer, classes)
    for _ in range(MOST_SHRINKS if room_mm else 0):
        size = QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize()
        if room_mm and size.width() <= room_mm[0] and size.height() <= room_mm[1]:
            break
        _shrink(legend, 0.93)
    legend.adjustBoxSize()


def _shrink(legend: Any, factor: float) -> None:
    legend.setSymbolHeight(factor * legend.symbolHeight())
    for style in STYLES.Subgroup, STYLES.SymbolLabel:
        own = legend.rstyle(style)
        if hasattr(own, "textFormat"):  # from QGIS 3.30
            text = own.textFormat()
            text.setSize(factor * text.size())
            own.setTextFormat(text)
        else:
            font = own.font()
            font.setPointSizeF(factor * font.pointSizeF())
            own.setFont(font)
    for style in STYLES.Subgroup, STYLES.Symbol:
        top = QgsLegendStyle.Side.Top
        legend.setStyleMargin(style, top, factor * legend.style(style).margin(top))


def _literal(text: str) -> str:
    """A legend evaluates what stands in [% %]. This evaluates to the text itself."""
    return text.replace("[%", "[% '[' || '%' %]")


def _fitted(text: str) -> str:
    wrapper = textwrap.TextWrapper(LONGEST_LINE, max_lines=3, placeholder=" …")
    return _literal("\n".join(wrapper.fill(line) for line in text.split("\n")[:3]))


def _add(model: Any, node: Any, layer: Any, classes: Collection[int] | None) -> None:
    labels = [str(item.data(Qt.ItemDataRole.DisplayRole)) for item in model.layerLegendNodes(node)]
    rows = list(range(len(labels)))
    if isinstance(layer, QgsRasterLayer):
        items = layer.renderer().legendSymbologyItems()
        if len(items) in (len(labels), len(labels) - 1):  # QGIS 3.26 heads them with the band
            rows = [
                row
                for index, (row, (_, colour)) in enumerate(zip(rows[-len(items) :], items))
                if colour.alpha() and (classes is None or index in classes)
            ]
    title = layer.name()
    if len(rows) > MOST_ROWS:
        text = tr("{title}: the first {shown} of {count}")
        title = text.format(title=title, shown=MOST_ROWS, count=len(rows))
    node.setUseLayerName(False)
    node.setName(_fitted(title))
    if labels and not model.legendNodeEmbeddedInParent(node):
        for row in rows[:MOST_ROWS]:
            QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, row, _fitted(labels[row]))
        QgsMapLayerLegendUtils.setLegendNodeOrder(node, rows[:MOST_ROWS])
        QgsLegendRenderer.setNodeLegendStyle(node, STYLES.Subgroup)
    model.refreshLayerLegend(node)
