"""Reading vector layers into tables."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any, TypeVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsFeatureRequest,
    QgsPointXY,
    QgsProcessingFeatureSource,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSource,
    QgsWkbTypes,
)

from ...engine.cancelling import checkpoint
from ...engine.domain import MOST_PAIRS
from ...engine.errors import InputError
from ...engine.i18n import tr
from ..core.compat import POINTS, is_null
from ..core.parameter import Parameter
from .columns import is_lwpc_list
from .numerals import plain_number
from .settings import cell_error
from .tables import Sites, Table

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

    from ..core.run import Run

AnyTable = TypeVar("AnyTable", bound=Table)


def wgs84() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:4326")


def engine_crs(crs: QgsCoordinateReferenceSystem) -> str:
    """A CRS as the engine names it."""
    if crs.authid().startswith("EPSG:"):
        return str(crs.authid())
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))


class Layer(Parameter):
    """A vector layer. Its selection and filter are respected."""

    def __init__(
        self, id: str, label: str, kind: Any, *, optional: bool = False, **more: Any
    ) -> None:
        super().__init__(id, label, **more)
        self.kind, self.optional = kind, optional

    def definitions(self) -> Iterator[QgsProcessingParameterDefinition]:
        yield QgsProcessingParameterFeatureSource(
            self.id, tr(self.label), [self.kind], optional=self.optional
        )

    def is_given(self, run: Run) -> bool:
        return run.raw(self.id) is not None

    def source(self, run: Run) -> QgsProcessingFeatureSource:
        source = run.tool.parameterAsSource(run.parameters, self.id, run.context)
        if source is None:
            raise InputError(
                tr("{setting}: the layer cannot be opened. Choose a vector layer.").format(
                    setting=self.title
                )
            )
        run.sources[self.id] = source.sourceName()  # never its address, which may hold a password
        return source

    def crs(self, source: QgsProcessingFeatureSource) -> QgsCoordinateReferenceSystem:
        if source.wkbType() == QgsWkbTypes.Type.NoGeometry:
            first = list(features_of(source, QgsFeatureRequest().setLimit(1)))
            raise InputError(
                tr(
                    "{setting}: “{layer}” is a table without positions. Its columns are {columns}. "
                    "If it has latitudes and longitudes, bring it in with the tool “Import "
                    "transmitters”; otherwise add them first."
                ).format(
                    setting=self.title,
                    layer=source.sourceName(),
                    columns=self.table(source, first, Table).examples(),
                )
            )
        if not source.sourceCrs().isValid():
            raise InputError(
                tr(
                    "{setting}: “{layer}” has no CRS, so its coordinates have no meaning. Assign "
                    "one in the layer's properties: EPSG:4326 for longitude and latitude."
                ).format(setting=self.title, layer=source.sourceName())
            )
        return source.sourceCrs()

    def no_features(self, source: QgsProcessingFeatureSource) -> InputError:
        return InputError(
            tr(
                "{setting}: “{layer}” has no features. Add some, or clear its filter or "
                "“Selected features only”."
            ).format(setting=self.title, layer=source.sourceName())
        )

    def table(self, source: Any, features: Sequence[QgsFeature], kind: type[AnyTable]) -> AnyTable:
        rows = [[None if is_null(cell) else cell for cell in f.attributes()] for f in features]
        names = source.fields().names()
        columns = {name: [row[index] for row in rows] for index, name in enumerate(names)}
        ids = [feature.id() for feature in features]
        return kind(self.id, source.sourceName() or tr(self.label), columns, ids, source.fields())


def features_of(source: Any, request: QgsFeatureRequest | None = None) -> Iterator[QgsFeature]:
    """All features, invalid ones too: we repair those, whatever Processing is set to do."""
    skip_checks = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    flags = [skip_checks] if isinstance(source, QgsProcessingFeatureSource) else []
    for feature in source.getFeatures(request or QgsFeatureRequest(), *flags):
        checkpoint()
        yield feature


def to_shapely(feature: QgsFeature, label: str) -> BaseGeometry:
    """A flat geometry with straight edges. It may be invalid or empty."""
    from shapely import wkb
    from shapely.errors import ShapelyError
    from shapely.geometry import Polygon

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


class Points(Layer):
    def __init__(self, id: str, label: str, *, most: int = MOST_PAIRS, **more: Any) -> None:
        super().__init__(id, label, POINTS, **more)
        self.most = most

    def read(self, run: Run) -> Sites:
        """The points in WGS 84, with longitudes from −180° to 180°."""
        import numpy as np

        source = self.source(run)
        crs = self.crs(source)
        self._check_count(source, source.featureCount())
        features, points = [], []
        for feature in features_of(source):
            geometry = feature.geometry()
            is_point = geometry.type() == QgsWkbTypes.GeometryType.PointGeometry
            parts = [QgsPointXY(vertex) for vertex in geometry.vertices()] if is_point else []
            points += parts or [None]
            features += [feature] * max(len(parts), 1)
            self._check_count(source, len(points))
        if not features:
            raise self.no_features(source)

        sites = self.table(source, features, Sites)
        _refuse_west_positive(sites, points)
        missing = [row for row, point in enumerate(points) if point is None]
        if missing:
            raise InputError(
                tr(
                    "There is no point for {features}. Give each a position, or filter it out."
                ).format(features=sites.labels(missing))
            )
        transform = transform_to_wgs84(run, crs, self.title)
        places = []
        for row, point in enumerate(points):
            checkpoint()
            places.append(lonlat(point, transform, partial(sites.label, row)))
        sites.lon_deg, sites.lat_deg = np.array(places).T
        return sites

    def _check_count(self, source: Any, count: int) -> None:
        if count > self.most:
            raise InputError(
                tr(
                    "{setting}: “{layer}” has more than {most} points, the limit. Select or filter "
                    "those that you need."
                ).format(setting=self.title, layer=source.sourceName(), most=f"{self.most:,}")
            )


def transform_to_wgs84(
    run: Run, crs: QgsCoordinateReferenceSystem, title: str
) -> QgsCoordinateTransform:
    """QGIS would pass coordinates through a transform that is not valid, unchanged."""
    transform = QgsCoordinateTransform(crs, wgs84(), run.context.transformContext())
    if not transform.isValid():
        raise InputError(
            tr(
                "{setting}: the CRS “{crs}” cannot be turned into longitude and latitude. Assign "
                "another."
            ).format(setting=title, crs=crs.userFriendlyIdentifier())
        )
    return transform


def lonlat(
    point: QgsPointXY, transform: QgsCoordinateTransform, label: Callable[[], str]
) -> tuple[float, float]:
    """A point in WGS 84, with a longitude from −180° to 180°. `label` names it in an error."""
    x, y = point.x(), point.y()
    if transform.sourceCrs().isGeographic() and abs(y) > 90:
        raise InputError(
            tr(
                "The latitude of {feature} is {latitude}°, beyond 90°. Longitude and latitude may "
                "be swapped (x is the longitude), or the CRS may be wrong."
            ).format(feature=label(), latitude=f"{y:.10g}")
        )
    try:
        place = transform.transform(point)
        lon, lat = place.x(), place.y()
    except QgsCsException:
        lon = lat = math.nan
    if not (abs(lon) <= 360 and abs(lat) <= 90):
        raise InputError(
            tr(
                "The position of {feature}, ({x}, {y}), is not on the Earth. Correct it, or the "
                "CRS."
            ).format(feature=label(), x=f"{x:.10g}", y=f"{y:.10g}")
        )
    return lon if abs(lon) <= 180 else (lon + 180) % 360 - 180, lat


def _refuse_west_positive(sites: Sites, points: Sequence[QgsPointXY | None]) -> None:
    """Loaded as it stands, LWPC's list has every station on the wrong side of Greenwich."""
    column = sites.column_named("lon")
    if column is None or not is_lwpc_list(sites.columns):
        return
    for row, (cell, point) in enumerate(zip(sites.columns[column], points)):
        number = plain_number(str(cell))
        if number and point is not None and math.isclose(number, point.x()):
            problem = tr("“{value}” counts westwards in LWPC's list, but QGIS counts eastwards.")
            remedy = tr("Bring the file in with the tool “Import transmitters”.")
            raise cell_error(sites, row, column, problem.format(value=cell), remedy)
