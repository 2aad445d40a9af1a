"""Output parameters: where a result goes, and numbers for later steps of a model."""

from __future__ import annotations

import math
import re
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputRasterLayer,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterRasterDestination,
    QgsVectorFileWriter,
)

from ...engine.errors import InputError
from ...engine.files import writing
from ...engine.i18n import tr
from .definitions import QgisParameter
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
                run.destinations[self.id] = Reserved(path, run.staging.draft(path))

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
        if path and not driver_of(Path(path)):
            raise InputError(
                tr("{setting}: “{path}” names no format. End it with .gpkg, for example.").format(
                    setting=self.title, path=path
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
        is_provider = re.match(r"\w{2,}:", target) or "|" in target  # memory:, ogr:, postgres:
        if is_provider or self.is_appended(run) or target == QgsProcessing.TEMPORARY_OUTPUT:
            run.destinations[self.id] = Reserved(target, None)
        else:
            super().reserve(run)

    def is_appended(self, run: Run) -> bool:
        value = run.raw(self.id)
        return isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()


def driver_of(path: Path) -> str:
    return str(QgsVectorFileWriter.driverForExtension(path.suffix[1:]))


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
    outputs = [item for item in run.declared if isinstance(item, Destination)]
    for output in outputs:
        output.reserve(run)
    if outputs and not run.destinations:
        raise InputError(
            tr("No output was asked for. Give a destination for one of: {ids}.").format(
                ids=", ".join(output.id for output in outputs)
            )
        )
