"""Polygons of a layer as shapely's geometries."""

from __future__ import annotations

import math

from qgis.core import QgsFeature
from shapely import wkb
from shapely.errors import ShapelyError
from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry

from ...engine.common.errors import InputError
from ...engine.common.i18n import tr
from ...engine.lists.shapes import Regions
from ...engine.lists.tables import Table
from ...engine.servicearea.globe import merged, to_globe
from ..framework.layers import Layer, engine_crs, features_of
from ..framework.run import Run


def to_shapely(feature: QgsFeature, label: str) -> BaseGeometry:
    """A flat geometry with straight edges. It may be invalid or empty."""
    geometry = feature.geometry()
    if geometry.isEmpty():
        return Polygon()
    if geometry.requiresConversionToStraightSegments():
        geometry.convertToStraightSegment(math.radians(0.25))
    if geometry.constGet().is3D() or geometry.constGet().isMeasure():
        geometry.get().dropZValue()
        geometry.get().dropMValue()
    if geometry.boundingBox().isFinite():
        for mend in (lambda: geometry, geometry.makeValid):  # GEOS refuses an unclosed ring
            try:
                return wkb.loads(bytes(mend().asWkb()))
            except ShapelyError:
                continue
    raise InputError(
        tr("The geometry of {feature} cannot be read. Repair or remove it.").format(feature=label)
    )


def read_shapes(run: Run, layer: Layer) -> Regions:
    """A layer's polygons, repaired."""
    source = layer.source(run)
    crs = engine_crs(layer.crs(source))
    features = list(features_of(source))
    table, shapes = layer.table(source, features, Table), []
    for row, feature in enumerate(features):
        shape = to_shapely(feature, table.label(row))
        if not shape.is_empty and feature.geometry().constGet().dimension() < 2:
            raise InputError(
                tr(
                    "{setting} needs polygons, and {feature} is none. Choose a polygon layer."
                ).format(setting=layer.title, feature=table.label(row))
            )
        try:
            shapes.append(to_globe(merged([shape]), crs))
        except InputError as error:
            raise InputError(f"{table.label(row)}: {error}") from None
    return Regions(table, shapes)
