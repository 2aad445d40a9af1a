"""Polygons of a layer as shapely's geometries."""

from __future__ import annotations

from shapely.geometry.base import BaseGeometry

from ...common.errors import InputError
from ...common.i18n import tr
from ...ground.overlay import polygons_of
from ...lists.shapes import Regions
from ...lists.tables import Table
from ...servicearea.globe import merged, to_globe
from ..framework.layers import Layer
from ..framework.ports import Feature
from ..framework.run import Run


def shape_of(feature: Feature, label: str) -> BaseGeometry:
    """Return a flat geometry with straight edges. It may be invalid or empty."""
    shape = feature.geometry.shape()
    if shape is None:
        text = tr("The geometry of {feature} cannot be read. Repair or remove it.")
        raise InputError(text.format(feature=label))
    return shape


def polygon_of(feature: Feature, layer: Layer, label: str) -> BaseGeometry:
    """Return the shape of a feature, which must be a polygon or empty."""
    shape = shape_of(feature, label)
    if not shape.is_empty and next(polygons_of(shape), None) is None:
        text = tr("{setting} needs polygons, and {feature} is none. Choose a polygon layer.")
        raise InputError(text.format(setting=layer.title, feature=label))
    return shape


def read_shapes(run: Run, layer: Layer) -> Regions:
    """A layer's polygons, repaired."""
    source = layer.source(run)
    crs = layer.crs(source).name
    features = list(source.features())
    table, shapes = layer.table(source, features, Table), []
    for row, feature in enumerate(features):
        shape = polygon_of(feature, layer, table.label(row))
        try:
            shapes.append(to_globe(merged([shape]), crs))
        except InputError as error:
            raise InputError(f"{table.label(row)}: {error}") from None
    return Regions(table, shapes)
