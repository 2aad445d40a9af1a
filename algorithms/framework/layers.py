"""Vector and raster layers as inputs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessing,
    QgsProcessingFeatureSource,
    QgsProcessingParameterBand,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterRasterLayer,
    QgsRasterLayer,
    QgsWkbTypes,
)

from ...engine.common.cancelling import checkpoint
from ...engine.common.errors import InputError
from ...engine.common.i18n import tr
from ...engine.domain import MOST_PAIRS
from ...engine.lists.columns.numbers import Number
from ...engine.lists.tables import AnyTable, Table
from .compat import POINTS, plain_cell
from .definitions import QgisParameter
from .run import Run


def wgs84() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:4326")


def engine_crs(crs: QgsCoordinateReferenceSystem) -> str:
    """A CRS as the engine names it."""
    if crs.authid().startswith("EPSG:"):
        return str(crs.authid())
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))


class Layer(QgisParameter):
    """A vector layer. Its selection and filter are respected."""

    def __init__(
        self, id: str, label: str, kind: Any, *, optional: bool = False, **more: Any
    ) -> None:
        super().__init__(id, label, **more)
        self.kind, self.optional = kind, optional

    def definition(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFeatureSource(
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
        crs = source.sourceCrs()
        if crs.isValid() and not crs.isGeographic() and _could_be_degrees(source.sourceExtent()):
            run.warn(
                tr(
                    "The CRS of “{layer}” is {crs}, but its coordinates look like degrees. If they "
                    "are, assign EPSG:4326 in the layer's properties."
                ).format(layer=source.sourceName(), crs=crs.userFriendlyIdentifier())
            )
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
        rows = [list(map(_cell, feature.attributes())) for feature in features]
        names = source.fields().names()
        columns = {name: [row[index] for row in rows] for index, name in enumerate(names)}
        ids = [feature.id() for feature in features]
        return kind(self.id, source.sourceName() or tr(self.label), columns, ids, source.fields())


def _cell(value: Any) -> Any:
    """Later QGIS types a CSV's column of 0 or 1 as true or false, even a month or a power."""
    return int(value) if isinstance(value, bool) else plain_cell(value)


def _could_be_degrees(box: Any) -> bool:
    x, y = max(-box.xMinimum(), box.xMaximum()), max(-box.yMinimum(), box.yMaximum())
    return bool(box.xMinimum() <= box.xMaximum() and x + y > 0 and x <= 360 and y <= 90)


def features_of(source: Any, request: QgsFeatureRequest | None = None) -> Iterator[QgsFeature]:
    """All features, invalid ones too: we repair those, whatever Processing is set to do."""
    skip_checks = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    flags = [skip_checks] if isinstance(source, QgsProcessingFeatureSource) else []
    for feature in source.getFeatures(request or QgsFeatureRequest(), *flags):
        checkpoint()
        yield feature


class Points(Layer):
    def __init__(self, id: str, label: str, *, most: int = MOST_PAIRS, **more: Any) -> None:
        super().__init__(id, label, POINTS, **more)
        self.most = most


class RasterLayer(QgisParameter):
    def __init__(self, id: str, label: str, *, optional: bool = False, **more: Any) -> None:
        super().__init__(id, label, **more)
        self.optional = optional

    def definition(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterRasterLayer(self.id, tr(self.label), optional=self.optional)

    def is_given(self, run: Run) -> bool:
        return run.raw(self.id) is not None

    def layer(self, run: Run) -> QgsRasterLayer:
        layer = run.tool.parameterAsRasterLayer(run.parameters, self.id, run.context)
        if layer is None or not layer.isValid() or layer.providerType() != "gdal":
            raise InputError(
                tr("{setting}: the layer cannot be read. Choose a raster file.").format(
                    setting=self.title
                )
            )
        return layer


class MapLayers(QgisParameter):
    """Any number of layers of any kind."""

    def definition(self) -> QgsProcessingParameterDefinition:
        kind = QgsProcessing.SourceType.TypeMapLayer
        return QgsProcessingParameterMultipleLayers(self.id, tr(self.label), kind, optional=True)

    def layers(self, run: Run) -> list[Any]:
        given = run.raw(self.id)
        found = run.tool.parameterAsLayerList(run.parameters, self.id, run.context) if given else []
        count = len(given) if isinstance(given, list) else bool(given)
        if len(found) < count or not all(layer.isValid() for layer in found):
            text = tr("{setting}: a layer cannot be opened. Repair it, or leave it out.")
            raise InputError(text.format(setting=self.title))
        return list(found)


class Extent(QgisParameter):
    def definition(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterExtent(self.id, tr(self.label), optional=True)


class Crs(QgisParameter):
    def definition(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterCrs(self.id, tr(self.label), optional=True)


class BandNumber(Number, QgisParameter):
    """A band of the raster `INPUT`."""

    def definition(self) -> QgsProcessingParameterDefinition:
        # Optional, since QGIS 3.22 refuses to use the default of a band that is left out.
        return QgsProcessingParameterBand(self.id, tr(self.label), self.default, "INPUT", True)
