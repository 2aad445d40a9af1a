"""QML for points, lines and polygons."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsReadWriteContext,
    QgsRendererCategory,
    QgsRendererRange,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...engine.common.i18n import tr
from ...engine.domain.groundwave import LAKE, ORIGIN_COLUMN, SEA
from ...engine.jobs.framework.ports import LINES, POINTS, POLYGONS, Shape
from ...engine.maps.scales import SOIL, Scale, blend, ground_colour
from .attach import new_style

SOIL_BREAKS_MS_M = (0.3, 1.5, 3, 6, 9, 14, 22, 500)
ICE_COLOUR = "#eef6fb"
NO_SERVICE_COLOUR = "#b8bec5"
OUTLINE = "#1d2733"
LAND = "#e9e5dc"
OUTLINE_COLOURS = ("#d7301f", "#1d2733", "#aa4499", "#e69f00")
DASHES = ("solid", "dash", "dot", "dash dot", "dash dot dot")
FAR = 1e12


def symbol(kind: Shape, colour: str) -> Any:
    if kind == POINTS:
        return QgsMarkerSymbol.createSimple(
            {"color": colour, "outline_color": OUTLINE, "size": "3"}
        )
    if kind == LINES:
        return _cased_line(colour, 0.7, OUTLINE, capstyle="flat")
    fill = QgsFillSymbol.createSimple(
        {"color": colour, "outline_color": OUTLINE, "outline_width": "0.15"}
    )
    fill.setOpacity(0.7)
    return fill


def graduated_style(kind: Shape, column: str, scale: Scale) -> str:
    """Colour by a column of numbers. What is below service, or NULL, is grey."""
    ranges = [
        QgsRendererRange(
            max(c.low, -FAR), min(c.high, FAR), symbol(kind, c.colour or NO_SERVICE_COLOUR), c.label
        )
        for c in reversed(scale.classes())  # the first that fits wins, so a break counts upwards
    ]
    return qml_of(QgsGraduatedSymbolRenderer(f'coalesce("{column}", {-FAR:.0f})', ranges))


def marked_rows_style(
    kind: Shape, column: str, scale: Scale, marker: str, labels: tuple[str, str]
) -> str:
    """`graduated_style` for the rows that have 1 in `marker`; the others can be switched on."""
    rule, value = QgsRuleBasedRenderer.Rule, f'coalesce("{column}", {-FAR:.0f})'
    root = rule(None)
    for mark, label in zip((1, 0), labels):
        group = rule(None, filterExp=f'"{marker}" = {mark}', label=label)
        group.setActive(bool(mark))
        for c in reversed(scale.classes()):
            within = f"{value} >= {max(c.low, -FAR):.15g} AND {value} < {min(c.high, FAR):.15g}"
            drawn = symbol(kind, c.colour or NO_SERVICE_COLOUR)
            group.appendChild(rule(drawn, filterExp=within, label=c.label))
        root.appendChild(group)
    return qml_of(QgsRuleBasedRenderer(root))


def categorised_style(kind: Shape, column: str, colours: Mapping[Any, str]) -> str:
    """A colour for each value of a column."""
    categories = [
        QgsRendererCategory(value, symbol(kind, colour), str(value))
        for value, colour in colours.items()
    ]
    return qml_of(QgsCategorizedSymbolRenderer(column, categories))


def outline_style(
    column: str,
    labels: Iterable[str],
    first_colour: int = 0,
    tint: int = 20,
    kind: Shape = POLYGONS,
) -> str:
    """Outlines that let a map beneath them show. Their dashes tell them apart in grey print."""
    categories = []
    for index, label in enumerate(dict.fromkeys(labels), start=first_colour):
        colour = QColor(OUTLINE_COLOURS[index % len(OUTLINE_COLOURS)])
        rim = {
            "outline_color": colour.name(),
            "outline_width": "0.45",
            "outline_style": DASHES[index % len(DASHES)],
            "joinstyle": "round",
        }
        if kind == LINES:
            drawn = QgsLineSymbol.createSimple(rim)
        else:
            inside = f"{colour.red()},{colour.green()},{colour.blue()},{tint}"
            drawn = QgsFillSymbol.createSimple({"color": inside, **rim})
        categories.append(QgsRendererCategory(label, drawn, label))
    return qml_of(QgsCategorizedSymbolRenderer(column, categories))


def transmitter_style(column: str = "name", is_mast: bool = True) -> str:
    """A triangle for a mast or a dot for a place, labelled from a column."""
    form = {"name": "triangle", "size": "3.2"} if is_mast else {"name": "circle", "size": "2"}
    marker = QgsMarkerSymbol.createSimple({**form, "color": "#ffffff", "outline_color": OUTLINE})
    marker.symbolLayer(0).setStrokeWidth(0.35)
    return qml_of(QgsSingleSymbolRenderer(marker), _labels(column))


def soil_style(column: str) -> str:
    """Return the same classes for every area, so that an edited polygon finds its own."""
    unit = tr("mS/m")
    spans = [f"{low:g} – {high:g}" for low, high in zip(SOIL_BREAKS_MS_M, SOIL_BREAKS_MS_M[1:])]
    classes = [(0.0, ICE_COLOUR, tr("Ice"))]
    for number, (low, span) in enumerate(zip(SOIL_BREAKS_MS_M, spans)):
        classes.append((low / 1e3, blend(SOIL, number / (len(spans) - 1)), f"{span} {unit}"))
    classes.append((SOIL_BREAKS_MS_M[-1] / 1e3, ground_colour(SEA), tr("Sea")))
    classes.insert(0, (-1.0, ground_colour(LAKE), tr("Lake")))
    highs = [*(low for low, _, _ in classes[1:]), FAR]
    ranges = [
        QgsRendererRange(low, high, QgsFillSymbol.createSimple(_unlined(colour)), label)
        for (low, colour, label), high in zip(classes, highs)
    ]
    value = f"""if("{ORIGIN_COLUMN}" = 'lake', -1, "{column}")"""
    return qml_of(QgsGraduatedSymbolRenderer(value, ranges[::-1]))


def _unlined(colour: str) -> dict[str, str]:
    return {"color": colour, "outline_color": colour, "outline_width": "0"}


def border_style(column: str) -> str:
    """Return thin outlines through which a map shows, labelled from a column."""
    form = {"style": "no", "outline_color": OUTLINE, "outline_width": "0.2"}
    return qml_of(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(form)), _labels(column))


def _labels(column: str) -> QgsVectorLayerSimpleLabeling:
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.6)
    halo.setOpacity(0.9)
    text = QgsTextFormat()
    text.setSize(8)
    text.setColor(QColor(OUTLINE))
    text.setBuffer(halo)
    labels = QgsPalLayerSettings()
    labels.fieldName, labels.dist = column, 2.0
    labels.setFormat(text)
    return QgsVectorLayerSimpleLabeling(labels)


def land_style() -> str:
    fill = QgsFillSymbol.createSimple(_unlined(LAND))
    return qml_of(QgsSingleSymbolRenderer(fill))


def line_style(colour: str, width_mm: float, rim_alpha: int) -> str:
    line = _cased_line(colour, width_mm, f"255,255,255,{rim_alpha}")
    return qml_of(QgsSingleSymbolRenderer(line))


def _cased_line(colour: str, width_mm: float, casing: str, **more: str) -> Any:
    """A line with a rim, so that it shows on any background."""
    line, core = (
        QgsLineSymbol.createSimple({"color": c, "width": str(mm), "joinstyle": "round", **more})
        for c, mm in ((casing, width_mm + 0.2), (colour, width_mm))
    )
    line.appendSymbolLayer(core.takeSymbolLayer(0))
    line.symbolLayer(0).setLocked(True)  # the symbol's colour is then that of its core
    return line


def qml_of(renderer: Any, labeling: Any = None) -> str:
    document, root = new_style()
    root.setAttribute("styleCategories", "Symbology|Labeling" if labeling else "Symbology")
    if labeling:
        root.setAttribute("labelsEnabled", "1")
        root.appendChild(labeling.save(document, QgsReadWriteContext()))
    root.appendChild(renderer.save(document, QgsReadWriteContext()))
    return str(document.toString())
