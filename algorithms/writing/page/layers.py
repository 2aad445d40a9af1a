"""The layers of a report's map.

All are drawn in the raster's CRS, into which we project them ourselves: QGIS would smear a
country that holds the projection's antipode, and leave out what lies past 180°.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from qgis.core import Qgis, QgsFeature, QgsGeometry, QgsPointXY, QgsRasterLayer, QgsVectorLayer
from shapely.geometry import MultiPolygon
from shapely.geometry.base import BaseGeometry

from ....engine.i18n import tr
from ....engine.servicearea.coasts import coasts
from ....engine.servicearea.globe import Window, merged
from ....engine.servicearea.raster import Surface
from ...framework.compat import LINES, make_field
from ..geometries import line_geometry, qgis_geometry
from ..styles import vector
from ..styles.attach import apply_style
from ..styles.choose import holds_listed_values, own_scale
from ..styles.raster import raster_renderer

FINEST_PART = 3000  # of the map's side; no finer detail is drawn
WIDE_DEG2 = 4000  # on a larger map, fjords and islands run together unless their line is thin


def land_and_coasts(
    window: Window, crs: Any, countries: Sequence[BaseGeometry]
) -> tuple[QgsVectorLayer, QgsVectorLayer]:
    detail_deg = math.sqrt(window.footprint.area) / FINEST_PART
    plain = [
        merged([country.simplify(detail_deg, preserve_topology=False)]) for country in countries
    ]
    land = [("", qgis_geometry(MultiPolygon(window.polygons(country)))) for country in plain]
    lines = window.lines(coasts(countries).simplify(detail_deg, preserve_topology=False))
    style = vector.coast_style(0.1 if window.footprint.area > WIDE_DEG2 else 0.19)
    return (
        _layer("MultiPolygon", tr("Land"), crs, land, vector.land_style()),
        _layer("MultiLineString", tr("Coastline"), crs, [("", line_geometry(lines))], style),
    )


def outlines(
    window: Window, crs: Any, shapes: Sequence[BaseGeometry], labels: Sequence[str]
) -> QgsVectorLayer:
    """As lines, so that no cut at 180° shows."""
    rows = [
        (label, line_geometry(window.lines(coasts([shape]))))
        for label, shape in zip(labels, shapes)
    ]
    style = vector.outline_style("name", labels, kind=LINES)
    return _layer("MultiLineString", tr("Service area"), crs, rows, style)


def transmitters(window: Window, crs: Any, sites: Sequence[Mapping[str, Any]]) -> QgsVectorLayer:
    lonlat = np.array([(site["lon_deg"], site["lat_deg"]) for site in sites], dtype=float)
    rows = [
        (str(site.get("name", "")), QgsGeometry.fromPointXY(QgsPointXY(*point.tolist())))
        for points in window.points(lonlat)
        for site, point in zip(sites, points)
        if np.isfinite(point).all()
    ]
    return _layer("Point", tr("Transmitters"), crs, rows, vector.transmitter_style())


def _layer(
    kind: str, name: str, crs: Any, rows: Sequence[tuple[str, QgsGeometry]], style: str
) -> QgsVectorLayer:
    layer = QgsVectorLayer(f"{kind}?crs=EPSG:4326", name, "memory")
    layer.setCrs(crs)
    layer.dataProvider().addAttributes([make_field("name", str)])
    layer.updateFields()
    features = []
    for label, geometry in rows:
        feature = QgsFeature(layer.fields())
        feature.setAttributes([label])
        feature.setGeometry(geometry)
        features.append(feature)
    layer.dataProvider().addFeatures(features)
    apply_style(layer, style)
    return layer


def styled_copy(source: QgsRasterLayer, surface: Surface) -> QgsRasterLayer:
    """With the layer's colours if somebody gave it some, otherwise with the raster's own style."""
    band = surface.info.bands[surface.band - 1]
    layer, renderer = source.clone(), source.renderer()
    layer.setName(band.description or source.name())
    layer.setScaleBasedVisibility(False)
    kind = renderer.type() if renderer else ""
    if kind == "singlebandpseudocolor":
        copy = layer.renderer()
        (copy.setInputBand if hasattr(copy, "setInputBand") else copy.setBand)(surface.band)
    elif kind != "paletted" or renderer.usesBands() != [surface.band]:
        layer.setRenderer(raster_renderer(own_scale(surface), surface.band))
    if not holds_listed_values(surface.info.tags):
        resampling = type(layer.dataProvider()).ResamplingMethod.Bilinear
        layer.dataProvider().setZoomedInResamplingMethod(resampling)
        layer.setResamplingStage(Qgis.RasterResamplingStage.Provider)
    return layer
