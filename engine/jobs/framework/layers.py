"""The settings that name a layer, an extent or a table, which a run's host opens."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import Any

from ...common.errors import InputError
from ...common.i18n import tr
from ...domain import MOST_PAIRS
from ...lists.columns.numbers import Number
from ...lists.columns.parameter import Parameter
from ...lists.tables import AnyTable, Table
from .ports import POINTS, Bounds, Crs, Feature, RasterSource, Shape, VectorSource
from .run import Run


class Layer(Parameter):
    """A vector layer of one of these `shapes`. In QGIS its selection and filter are respected."""

    def __init__(
        self, id: str, label: str, *shapes: Shape, optional: bool = False, **more: Any
    ) -> None:
        super().__init__(id, label, **more)
        self.shapes = shapes
        self.optional = optional

    def is_given(self, run: Run) -> bool:
        return run.raw(self.id) is not None

    def is_same_as(self, run: Run, other: Layer) -> bool:
        """Tell whether one layer was given for both settings."""
        mine = run.raw(self.id)
        theirs = run.raw(other.id)
        is_frame = hasattr(mine, "columns") or hasattr(theirs, "columns")  # it compares by cell
        return mine is theirs or (not is_frame and bool(mine == theirs))

    def source(self, run: Run) -> VectorSource:
        source = run.host.vector(run, self)
        if source is None:
            text = tr("{setting}: the layer cannot be opened. Choose a vector layer.")
            raise InputError(text.format(setting=self.title))
        if not source.title and source.first() is None:  # QGIS has made it anew from its address
            text = tr(
                "{setting}: the layer is empty. If it was a temporary one, it is gone: make it "
                "again, or choose another."
            )
            raise InputError(text.format(setting=self.title))
        run.sources[self.id] = source.title
        if source.crs and not source.crs.is_geographic and _could_be_degrees(source.bounds()):
            run.warn(
                tr(
                    "The CRS of “{layer}” is {crs}, but its coordinates look like degrees. If they "
                    "are, assign EPSG:4326 in the layer's properties."
                ).format(layer=source.title, crs=source.crs.label)
            )
        return source

    def crs(self, source: VectorSource) -> Crs:
        """Return the CRS of a layer that must have positions."""
        if not source.has_geometry:
            first = source.first()
            raise InputError(
                tr(
                    "{setting}: “{layer}” is a table without positions. Its columns are {columns}. "
                    "If it has latitudes and longitudes, bring it in with the tool “Import "
                    "transmitters”; otherwise add them first."
                ).format(
                    setting=self.title,
                    layer=source.title,
                    columns=self.table(source, [first] if first else [], Table).examples(),
                )
            )
        if source.crs is None:
            raise no_crs(self, source.title)
        return source.crs

    def no_features(self, source: VectorSource) -> InputError:
        return InputError(
            tr(
                "{setting}: “{layer}” has no features. Add some, or clear its filter or "
                "“Selected features only”."
            ).format(setting=self.title, layer=source.title)
        )

    def table(
        self, source: VectorSource, features: Sequence[Feature], kind: type[AnyTable]
    ) -> AnyTable:
        columns = {
            field.name: [_cell(feature.cells[index]) for feature in features]
            for index, field in enumerate(source.fields)
        }
        ids = [feature.id for feature in features]
        used = {field.name: field.used_for for field in source.fields if field.used_for}
        return kind(self.id, source.title or tr(self.label), columns, ids, source.fields, used=used)


def no_crs(setting: Parameter, layer_title: str) -> InputError:
    return InputError(
        tr(
            "{setting}: “{layer}” has no CRS, so its coordinates have no meaning. Assign "
            "one in the layer's properties: EPSG:4326 for longitude and latitude."
        ).format(setting=setting.title, layer=layer_title)
    )


def _cell(value: Any) -> Any:
    """Later QGIS types a CSV's column of 0 or 1 as true or false, even a month or a power."""
    return int(value) if isinstance(value, bool) else value


def _could_be_degrees(bounds: Bounds | None) -> bool:
    if bounds is None:
        return False
    west, south, east, north = bounds
    farthest_x = max(-west, east)
    farthest_y = max(-south, north)
    return farthest_x + farthest_y > 0 and farthest_x <= 360 and farthest_y <= 90


class Points(Layer):
    needed_cells: Mapping[str, float] = MappingProxyType({})  # of a point that stands in for it

    def __init__(self, id: str, label: str, *, most: int = MOST_PAIRS, **more: Any) -> None:
        super().__init__(id, label, POINTS, **more)
        self.most = most


class RasterLayer(Parameter):
    def __init__(self, id: str, label: str, *, optional: bool = False, **more: Any) -> None:
        super().__init__(id, label, **more)
        self.optional = optional

    def is_given(self, run: Run) -> bool:
        return run.raw(self.id) is not None

    def source(self, run: Run) -> RasterSource:
        source = run.host.raster(run, self)
        if source is None:
            text = tr("{setting}: the layer cannot be read. Choose a raster file.")
            raise InputError(text.format(setting=self.title))
        return source


class RasterOrConductivityMap(RasterLayer):
    """A raster, or the text file of the FCC's map M3."""


class BandNumber(Number):
    """A band of the raster `INPUT`."""


class Extent(Parameter):
    optional = True

    def is_given(self, run: Run) -> bool:
        return run.raw(self.id) is not None


class MapCrs(Parameter):
    """The CRS of a map."""


class TypedTable(Parameter):
    """A small table that is typed in. Its value is the cells, row after row."""

    def __init__(self, id: str, label: str, headers: Sequence[str], **more: Any) -> None:
        super().__init__(id, label, **more)
        self.headers = headers  # marked with `N_`
