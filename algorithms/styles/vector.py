"""QML for points, lines and polygons."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsReadWriteContext,
    QgsRendererCategory,
    QgsRendererRange,
)

from ..core.compat import LINES, POINTS
from .attach import new_style
from .scales import Scale

NO_SERVICE_COLOUR = "#b8bec5"
OUTLINE = "#1d2733"
FAR = 1e12


def symbol(kind: Any, colour: str) -> Any:
    if kind == POINTS:
        return QgsMarkerSymbol.createSimple(
            {"color": colour, "outline_color": OUTLINE, "size": "3"}
        )
    if kind == LINES:
        return QgsLineSymbol.createSimple({"color": colour, "width": "0.7", "capstyle": "flat"})
    fill = QgsFillSymbol.createSimple(
        {"color": colour, "outline_color": OUTLINE, "outline_width": "0.15"}
    )
    fill.setOpacity(0.7)
    return fill


def graduated_style(kind: Any, column: str, scale: Scale) -> str:
    """Colour by a column of numbers. What is below service, or NULL, is grey."""
    ranges = [
        QgsRendererRange(
            max(c.low, -FAR), min(c.high, FAR), symbol(kind, c.colour or NO_SERVICE_COLOUR), c.label
        )
        for c in reversed(scale.classes())  # the first that fits wins, so a break counts upwards
    ]
    return qml_of(QgsGraduatedSymbolRenderer(f'coalesce("{column}", {-FAR:.0f})', ranges))


def categorised_style(kind: Any, column: str, colours: Mapping[Any, str]) -> str:
    """A colour for each value of a column."""
    categories = [
        QgsRendererCategory(value, symbol(kind, colour), str(value))
        for value, colour in colours.items()
    ]
    return qml_of(QgsCategorizedSymbolRenderer(column, categories))


def qml_of(renderer: Any) -> str:
    document, root = new_style()
    root.setAttribute("styleCategories", "Symbology")
    root.appendChild(renderer.save(document, QgsReadWriteContext()))
    return str(document.toString())
