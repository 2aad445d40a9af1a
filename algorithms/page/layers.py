"""The layers of a report's map.

All are drawn in the raster's CRS, into which we project them ourselves: QGIS would smear a
country that holds the projection's antipode, and leave out what lies past 180°.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsColorRampShader,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from shapely.geometry.base import BaseGeometry

from ...engine.common.i18n import tr
from ...engine.geo.lines import multiline_wkb
from ...engine.jobs.framework.ports import LINES
from ...engine.maps.raster import RasterSurface
from ...engine.maps.stored_scales import holds_listed_values, own_scale
from ...engine.servicearea.coasts import coasts
from ...engine.servicearea.globe import Window
from ..compat import make_field
from ..layers.loaded import apply_style
from ..layers.vectors import qgis_geometry
from ..styles import vector
from ..styles.raster import raster_renderer
from .caption import band_title, name_of


def outlines(
    window: Window, crs: Any, shapes: Sequence[BaseGeometry], labels: Sequence[str]
) -> QgsVectorLayer:
    """As lines, so that no cut at 180° shows."""
    rows = [
        (label, line_geometry(window.lines(coasts([shape]))))
        for label, shape in zip(labels, shapes)
    ]
    style = vector.outline_style("name", labels, kind=LINES)
    return memory_layer("MultiLineString", tr("Service area"), crs, rows, style)


def own_copy(layer: Any) -> Any:
    """Return a copy of a layer. QGIS may delete one that is not ours whenever it handles events."""
    copy = layer.clone()
    if layer.providerType() == "memory" and not copy.featureCount():
        copy.dataProvider().addFeatures(list(layer.getFeatures()))
    return copy


def context(layer: Any, window: Window, crs: Any) -> tuple[Any, bool]:
    """A copy of a user's layer, which keeps its style, and whether it belongs in the legend."""
    copy = own_copy(layer)
    if not isinstance(layer, QgsVectorLayer):
        return copy, False
    request = QgsFeatureRequest().setDestinationCrs(crs, layer.transformContext()).setLimit(1)
    return copy, any(
        True for _ in copy.getFeatures(request.setFilterRect(QgsRectangle(*window.bounds)))
    )


def transmitters(window: Window, crs: Any, sites: Sequence[Mapping[str, Any]]) -> QgsVectorLayer:
    lonlat = np.array([(site["lon_deg"], site["lat_deg"]) for site in sites], dtype=float)
    west, south, east, north = window.bounds
    rows = [
        (name_of(site), QgsGeometry.fromPointXY(QgsPointXY(*point.tolist())))
        for points in window.points(lonlat)
        for site, point in zip(sites, points)
        if west <= point[0] <= east and south <= point[1] <= north
    ]
    return memory_layer("Point", tr("Transmitters"), crs, rows, vector.transmitter_style())


def memory_layer(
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


def line_geometry(parts: Sequence[Any]) -> QgsGeometry:
    """Return one geometry of lines, each with a row of x and y for each vertex."""
    return qgis_geometry(multiline_wkb(parts))


def styled_copy(source: QgsRasterLayer, surface: RasterSurface) -> QgsRasterLayer:
    """With the layer's colours if somebody gave it some, otherwise with the raster's own style."""
    band = surface.band_info
    layer, renderer = source.clone(), source.renderer()
    layer.setName(band_title(band.description) or source.name())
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


def class_limits(raster: QgsRasterLayer) -> tuple[list[float], list[bool]]:
    """The upper limit of each class, and whether it is drawn. A smooth ramp has no classes."""
    renderer = raster.renderer()
    if renderer.type() == "paletted":
        items = renderer.classes()
    else:
        ramp = renderer.shader().rasterShaderFunction() if renderer.shader() else None
        is_discrete = ramp and ramp.colorRampType() == QgsColorRampShader.Type.Discrete
        items = ramp.colorRampItemList() if ramp and is_discrete else []
    limits = [item.value for item in items]
    if limits != sorted(limits):
        return [], []
    return limits, [item.color.alpha() > 0 for item in items]
