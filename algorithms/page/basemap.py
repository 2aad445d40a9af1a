"""What places a map for its reader: land, coasts, borders, the countries' names and a graticule."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsGeometry,
    QgsNullSymbolRenderer,
    QgsPalLayerSettings,
    QgsPointXY,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor
from shapely.geometry import MultiLineString, MultiPolygon, Polygon
from shapely.geometry.base import BaseGeometry

from ...engine.common.i18n import tr
from ...engine.geo.geodesy import Bounds
from ...engine.jobs.settings.ground import GROUND, PLAIN_SOURCE
from ...engine.jobs.writing.geometries import multipolygon_wkb
from ...engine.jobs.writing.provenance import SETTING_PREFIX
from ...engine.servicearea import drawn
from ...engine.servicearea.coasts import built_in_land, coasts, rim
from ...engine.servicearea.globe import Window, merged
from ..layers.vectors import qgis_geometry
from ..styles import vector
from .layers import line_geometry, memory_layer

FINEST_PART = 3000  # of the map's side; no finer detail is drawn
WIDE_DEG2 = 4000  # on a larger map, fjords and islands run together unless their line is thin
LABEL_INSETS = (0.024, 0.017)  # of a parallel's from the left, and a meridian's from the top
GREY = "#4d5965"

Countries = Sequence[tuple[str, BaseGeometry]]


def base_map(
    window: Window, crs: Any, countries: Countries, tags: Mapping[str, str]
) -> tuple[list[Any], QgsVectorLayer]:
    """Return the layers that lie over the raster, and the land beneath it.

    The coast is the built-in one, unless the raster's `tags` say that it was computed on QGIS's.
    """
    detail_deg = math.sqrt(window.footprint.area) / FINEST_PART
    shapes = [shape for _, shape in countries]
    width_mm = 0.1 if window.footprint.area > WIDE_DEG2 else 0.19

    def visible(polygons: Sequence[BaseGeometry]) -> list[Polygon]:
        simple = [one.simplify(detail_deg, preserve_topology=False) for one in polygons]
        return window.polygons(merged(simple))

    parts = [visible([shape]) for shape in shapes]
    if shapes and tags.get(SETTING_PREFIX + GROUND.id) == PLAIN_SOURCE:
        coast = coasts(shapes)
        lands = parts
    else:
        pieces = built_in_land(_widened(window, detail_deg), least_deg=detail_deg)
        coast = MultiLineString(rim([ring for piece in pieces for ring in piece]))
        lands = [visible([Polygon(shell, holes) for shell, *holes in pieces])]

    def lines(name: str, geometry: BaseGeometry, style: str) -> QgsVectorLayer:
        found = window.lines(geometry.simplify(detail_deg, preserve_topology=False))
        return memory_layer("MultiLineString", name, crs, [("", line_geometry(found))], style)

    roomy = [(name, drawn.largest_part(own, window)) for (name, _), own in zip(countries, parts)]
    names = [(name, _middle(part)) for name, part in roomy if part is not None and name]
    above = [
        memory_layer("Point", "", crs, names, _labels_style(7.5, is_italic=True)),
        *_graticule(window, crs),
        lines(tr("Coastline"), coast, vector.line_style(vector.OUTLINE, width_mm, 100)),
        lines("", drawn.borders(shapes), vector.line_style(GREY, width_mm, 100)),
    ]
    land = [("", qgis_geometry(multipolygon_wkb(MultiPolygon(own)))) for own in lands if own]
    return above, memory_layer("MultiPolygon", tr("Land"), crs, land, vector.land_style())


def _widened(window: Window, by_deg: float) -> list[Bounds]:
    """Return boxes round the map, so that no side of a block on its frame is taken for a coast."""
    boxes = [part.bounds for part in window.footprint.geoms]
    return [(w - by_deg, s - by_deg, e + by_deg, n + by_deg) for w, s, e, n in boxes]


def _middle(polygon: BaseGeometry) -> QgsGeometry:
    return qgis_geometry(polygon.wkb).poleOfInaccessibility(math.sqrt(polygon.area) / 50)[0]


def _graticule(window: Window, crs: Any) -> list[QgsVectorLayer]:
    """A meridian is labelled where it meets the top, and a parallel at the left."""
    west, south, east, north = window.bounds
    left, top = west + LABEL_INSETS[0] * (east - west), north - LABEL_INSETS[1] * (north - south)
    edges = {
        True: QgsGeometry.fromPolylineXY([QgsPointXY(left, top), QgsPointXY(east, top)]),
        False: QgsGeometry.fromPolylineXY([QgsPointXY(left, south), QgsPointXY(left, top)]),
    }
    lines, labels = [], []
    for label, is_meridian, parts in drawn.graticule(window):
        line = line_geometry([part for part in parts if np.isfinite(part).all()])
        lines.append(("", line))
        crossing = line.intersection(edges[is_meridian])
        if not crossing.isEmpty():
            labels.append((label, QgsGeometry.fromPointXY(QgsPointXY(crossing.vertexAt(0)))))
    return [
        memory_layer("Point", "", crs, labels, _labels_style(6)),
        memory_layer("MultiLineString", "", crs, lines, vector.line_style("29,39,51,64", 0.1, 0)),
    ]


def _labels_style(points: float, *, is_italic: bool = False) -> str:
    text = QgsTextFormat()
    font = text.font()
    font.setItalic(is_italic)
    text.setFont(font)
    text.setSize(points)
    text.setColor(QColor(GREY))
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.45)
    text.buffer().setOpacity(0.7)
    labels = QgsPalLayerSettings()
    labels.fieldName, labels.priority = "name", 1  # a transmitter's name comes first
    labels.placement = type(labels.placement).OverPoint
    labels.setFormat(text)
    return vector.qml_of(QgsNullSymbolRenderer(), QgsVectorLayerSimpleLabeling(labels))
