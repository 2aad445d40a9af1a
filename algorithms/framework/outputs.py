"""Output parameters: where a result goes, and numbers for later steps of a model."""

from __future__ import annotations

import errno
import math
import os
import re
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputRasterLayer,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterRasterDestination,
    QgsProcessingUtils,
)

from ...engine.common.errors import InputError
from ...engine.common.i18n import tr
from ...engine.storage.files import writing
from .compat import TABLE
from .definitions import QgisParameter
from .formats import ending_of, table_endings
from .inputs import Written, inputs_of, is_geopackage
from .run import Run


class Reserved(NamedTuple):
    path: str
    draft: Path | None  # write here; None for a layer in memory or in a database


class Destination(QgisParameter):
    """An output. `by_default` decides whether the dialog makes an optional one unasked."""

    def __init__(
        self, id: str, label: str, *, optional: bool = True, by_default: bool = False, **more: Any
    ) -> None:
        super().__init__(id, label, **more)
        self.optional, self.by_default = optional, by_default or not optional

    @property
    def options(self) -> dict[str, bool]:
        return {"optional": self.optional, "createByDefault": self.by_default}

    def path(self, run: Run) -> str:
        raise NotImplementedError

    def reserve(self, run: Run) -> None:
        if run.raw(self.id) is not None or not self.optional:
            path = self.path(run)
            if path:
                self._refuse_layer_name(path)
                run.claim(Written(self.title, path))
                run.destinations[self.id] = Reserved(path, run.staging.draft(path))

    def _refuse_layer_name(self, path: str) -> None:
        if "|" in Path(path).name:
            raise InputError(
                tr(
                    "{setting}: “{path}” is no file's name. Only a table in a GeoPackage can be "
                    "named so, as in results.gpkg|layername=paths."
                ).format(setting=self.title, path=path)
            )

    def draft(self, run: Run) -> Path:
        """The file to write. It takes the output's name only if the whole run succeeds."""
        reserved = run.destinations[self.id]
        run.results[self.id] = reserved.path
        return reserved.draft


class File(Destination):
    def __init__(self, id: str, label: str, file_filter: str, **more: Any) -> None:
        super().__init__(id, label, **more)
        self.file_filter = file_filter

    def definition(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFileDestination(
            self.id, tr(self.label), self.file_filter, **self.options
        )

    def path(self, run: Run) -> str:
        return str(run.tool.parameterAsFileOutput(run.parameters, self.id, run.context))

    def write_text(self, run: Run, text: str) -> None:
        with writing(run.destinations[self.id].path):
            self.draft(run).write_text(text, encoding="utf-8", errors="replace")


class PageFile(File):
    def path(self, run: Run) -> str:
        path = super().path(run)
        if Path(path).suffix.lower() not in (".pdf", ".png"):
            raise InputError(
                tr("{setting} is a PDF or a PNG: end “{path}” with .pdf or .png.").format(
                    setting=self.title, path=path
                )
            )
        return path


class Raster(Destination):
    def definition(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterRasterDestination(self.id, tr(self.label), **self.options)

    def path(self, run: Run) -> str:
        path = str(run.tool.parameterAsOutputLayer(run.parameters, self.id, run.context))
        if path and Path(path).suffix.lower() not in (".tif", ".tiff"):
            raise InputError(
                tr("{setting} is written as a GeoTIFF: end “{path}” with .tif.").format(
                    setting=self.title, path=path
                )
            )
        return path


class Features(Destination):
    """`kind` is POINTS, LINES, POLYGONS or TABLE of `compat`."""

    def __init__(self, id: str, label: str, kind: Any, **more: Any) -> None:
        super().__init__(id, label, **more)
        self.kind = kind

    def definition(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFeatureSink(self.id, tr(self.label), self.kind, **self.options)

    def path(self, run: Run) -> str:
        path = str(run.tool.parameterAsOutputLayer(run.parameters, self.id, run.context))
        self._refuse_layer_name(path)
        endings = table_endings(has_geometry=self.kind != TABLE)
        if path and ending_of(path) not in endings:
            raise InputError(
                tr(
                    "{setting}: “{path}” names no format that can hold these rows and columns. "
                    "End it with one of {endings}."
                ).format(
                    setting=self.title,
                    path=path,
                    endings=", ".join(f".{ending}" for ending in endings),
                )
            )
        return path

    def reserve(self, run: Run) -> None:
        value = run.raw(self.id)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value, _ = value.sink.valueAsString(run.context.expressionContext())
        if not value and self.optional:
            return
        target = str(value or QgsProcessing.TEMPORARY_OUTPUT)
        path, table = file_and_table(target)
        is_provider = re.match(r"\w{2,}:", target)  # memory:, ogr:, postgres:
        if self.is_appended(run) or target == QgsProcessing.TEMPORARY_OUTPUT:
            run.destinations[self.id] = Reserved(target, None)
        elif table and is_geopackage(path):
            self._reserve_table(run, path, table)
        elif is_provider:
            if target.startswith("ogr:"):
                run.claim(Written(self.title, path, table))
            run.destinations[self.id] = Reserved(target, None)
        else:
            super().reserve(run)

    def _reserve_table(self, run: Run, path: str, table: str) -> None:
        """The tables that a run adds to one GeoPackage share a draft."""
        address, file = f"{path}|layername={table}", os.path.realpath(path)
        run.claim(Written(self.title, path, table))
        if file not in run.geopackages:
            is_there = os.path.isfile(file)
            with writing(path):
                if is_there and not os.access(file, os.W_OK):
                    raise OSError(errno.EACCES, os.strerror(errno.EACCES))
            run.geopackages[file] = (run.staging.scratch if is_there else run.staging.draft)(file)
        run.destinations[self.id] = Reserved(address, run.geopackages[file])
        value = run.raw(self.id)
        if isinstance(value, QgsProcessingOutputLayerDefinition) and value.destinationProject:
            details = QgsProcessingContext.LayerDetails(
                value.destinationName or table,
                value.destinationProject,
                self.id,
                QgsProcessingUtils.LayerHint.Vector,
            )
            run.context.addLayerToLoadOnCompletion(address, details)

    def is_appended(self, run: Run) -> bool:
        value = run.raw(self.id)
        return isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()


def file_and_table(target: str) -> tuple[str, str]:
    """Of `ogr:dbname='a.gpkg' table="x"` or `a.gpkg|layername=x`; a plain file has no table."""
    address = target.removeprefix("ogr:")
    if address != target and "dbname=" in address:
        uri = QgsDataSourceUri(address)
        return uri.database(), uri.table() or Path(uri.database()).stem
    named = re.fullmatch(r"(.+)\|layername=([^|]+)", address, re.IGNORECASE)
    return (named[1], named[2]) if named else (address, "")


class Figure(QgisParameter):
    """A numeric output."""

    def definition(self) -> Any:
        return QgsProcessingOutputNumber(self.id, tr(self.label))

    def set(self, run: Run, value: float | None) -> None:
        run.results[self.id] = float(value) if value is not None and math.isfinite(value) else None


class SameRaster(QgisParameter):
    def definition(self) -> Any:
        return QgsProcessingOutputRasterLayer(self.id, tr(self.label))


def reserve_outputs(run: Run) -> None:
    """Find out now, not after the work, that an output cannot be written."""
    run.inputs = list(inputs_of(run))
    outputs = [item for item in run.declared if isinstance(item, Destination)]
    for output in outputs:
        output.reserve(run)
    if outputs and not run.destinations:
        raise InputError(
            tr("No output was asked for. Give a destination for one of: {ids}.").format(
                ids=", ".join(output.id for output in outputs)
            )
        )
