"""A vector layer of QGIS as the source of a job."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDataProvider,
    QgsExpression,
    QgsFeatureRequest,
    QgsField,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingFeatureSource,
    QgsRectangle,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...engine.common.cancelling import checkpoint
from ...engine.jobs.framework.ports import Bounds, Feature
from ...engine.lists.tables import Field
from ..compat import plain_cell
from .crs import plain_crs, wgs84

CURVE_STEP_RAD = math.radians(0.25)


class LayerGeometry:
    def __init__(self, geometry: QgsGeometry) -> None:
        self._geometry = geometry

    def points(self) -> list[tuple[float, float]]:
        if self._geometry.type() != QgsWkbTypes.GeometryType.PointGeometry:
            return []
        return [(vertex.x(), vertex.y()) for vertex in self._geometry.vertices()]

    def shape(self) -> Any:
        from shapely import errors, wkb
        from shapely.geometry import Polygon

        geometry = QgsGeometry(self._geometry)
        if geometry.isEmpty():
            return Polygon()
        if geometry.requiresConversionToStraightSegments():
            geometry.convertToStraightSegment(CURVE_STEP_RAD)
        if geometry.constGet().is3D() or geometry.constGet().isMeasure():
            geometry.get().dropZValue()
            geometry.get().dropMValue()
        if geometry.boundingBox().isFinite():
            for mend in (lambda: geometry, geometry.makeValid):  # GEOS refuses an unclosed ring
                try:
                    return wkb.loads(bytes(mend().asWkb()))
                except errors.ShapelyError:
                    continue
        return None

    def vertex_count(self) -> int:
        return 0 if self._geometry.isNull() else int(self._geometry.constGet().nCoordinates())


class LayerSource:
    """`source` is a layer, or Processing's view of one with its selection and filter."""

    def __init__(self, source: Any, transforms: QgsCoordinateTransformContext) -> None:
        self._source = source
        self._transforms = transforms
        self.title: str = source.sourceName()
        self.fields = [_plain_field(field) for field in source.fields()]
        self.has_geometry: bool = source.wkbType() != QgsWkbTypes.Type.NoGeometry
        self.crs = plain_crs(source.sourceCrs())

    def count(self) -> int:
        return int(self._source.featureCount())

    def bounds(self) -> Bounds | None:
        box = self._source.sourceExtent()
        return bounds_of(box) if box.xMinimum() <= box.xMaximum() else None

    def features(self, window: Bounds | None = None) -> Iterator[Feature]:
        request = QgsFeatureRequest(QgsRectangle(*window)) if window else QgsFeatureRequest()
        return self._features(request)

    def first(self) -> Feature | None:
        return next(self._features(QgsFeatureRequest().setLimit(1)), None)

    def first_above(self, column: str, value: float) -> Feature | None:
        condition = f"{QgsExpression.quotedColumnRef(column)} > {value}"
        return next(self._features(QgsFeatureRequest().setFilterExpression(condition)), None)

    def to_lonlat(self, points: Sequence[tuple[float, float]]) -> list[tuple[float, float]]:
        transform = QgsCoordinateTransform(self._source.sourceCrs(), wgs84(), self._transforms)
        places = []
        for x, y in points:
            checkpoint()
            try:
                place = transform.transform(QgsPointXY(x, y))
                places.append((place.x(), place.y()))
            except QgsCsException:
                places.append((math.nan, math.nan))
        return places

    def _features(self, request: QgsFeatureRequest) -> Iterator[Feature]:
        """Give invalid features too: a job repairs those, whatever Processing is set to do."""
        skip_checks = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        flags = [skip_checks] if isinstance(self._source, QgsProcessingFeatureSource) else []
        for feature in self._source.getFeatures(request, *flags):
            checkpoint()
            cells = [plain_cell(cell) for cell in feature.attributes()]
            yield Feature(feature.id(), cells, LayerGeometry(feature.geometry()))


def _plain_field(field: QgsField) -> Field:
    return Field(field.name(), float if field.isNumeric() else str, native=QgsField(field))


def bounds_of(box: QgsRectangle) -> Bounds:
    return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()


def layers_in(path: str, name: str) -> list[QgsVectorLayer]:
    """Return every layer of a file. Each folder of a KML file is one."""
    whole = QgsVectorLayer(path, name, "ogr")
    parts = whole.dataProvider().subLayers() if whole.isValid() else []
    numbers = dict.fromkeys(part.split(QgsDataProvider.sublayerSeparator())[0] for part in parts)
    return [QgsVectorLayer(f"{path}|layerid={number}", name, "ogr") for number in numbers]


def qgis_geometry(wkb: bytes | None) -> QgsGeometry:
    geometry = QgsGeometry()
    if wkb:
        geometry.fromWkb(wkb)
    return geometry
