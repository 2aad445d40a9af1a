"""The files that a run reads, so that no output replaces one."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsMapLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
)

from ...engine.common.errors import InputError
from ...engine.common.i18n import tr
from ...engine.storage.files import files_of, is_same_file
from .loaded import source_of

LAYER_HINTS = {  # by the type of a parameter
    "source": QgsProcessingUtils.LayerHint.Vector,
    "vector": QgsProcessingUtils.LayerHint.Vector,
    "raster": QgsProcessingUtils.LayerHint.Raster,
    **dict.fromkeys(("layer", "multilayer", "mesh"), QgsProcessingUtils.LayerHint.UnknownType),
}


class Input(NamedTuple):
    title: str  # of its setting
    path: str  # a file or a folder
    table: str | int | None = None  # its name or number in the file; None for all of the file
    layer_type: Any = None

    def files(self) -> list[Path]:
        if os.path.isdir(self.path):
            with suppress(OSError):
                return [path for path in Path(self.path).iterdir() if path.is_file()]
        return files_of(self.path)


class Written(NamedTuple):
    title: str
    path: str
    table: str = ""  # if only this one of the file is replaced


def inputs_of(run: Any) -> Iterator[Input]:
    """By QGIS's own types of parameter, so that every kind of setting is covered."""
    for parameter in run.declared:
        definition = run.tool.parameterDefinition(parameter.id)
        kind = definition.type() if definition else ""
        if kind == "file" or kind in LAYER_HINTS:
            given = run.evaluated(run.parameters.get(parameter.id))
            for value in given if isinstance(given, (list, tuple)) else [given]:
                if isinstance(value, QgsProcessingFeatureSourceDefinition):
                    value = run.evaluated(value.source)
                if isinstance(value, QgsProcessingOutputLayerDefinition):
                    value = run.evaluated(value.sink)
                if isinstance(value, (str, os.PathLike)) and str(value) and kind != "file":
                    found = QgsProcessingUtils.mapLayerFromString(
                        str(value), run.context, True, LAYER_HINTS[kind]
                    )
                    value = value if found is None else found
                if isinstance(value, QgsMapLayer):
                    yield from _of_layer(parameter.title, value)
                elif isinstance(value, (str, os.PathLike)) and str(value):
                    yield Input(parameter.title, str(value).strip().partition("|")[0])


def _of_layer(title: str, layer: QgsMapLayer) -> Iterator[Input]:
    parts = source_of(layer)
    paths = [parts["path"]] if parts.get("path") else []
    if paths:
        table = parts.get("layerName") or parts.get("layerId") or 0
        yield Input(title, paths[0], table, layer.type())
    for path in paths:  # a raster has a world file; a virtual one reads others, maybe virtual too
        if path.lower().endswith(".vrt") or (path == paths[0] and layer.providerType() == "gdal"):
            named = [name for name in _opened(path).files if name not in paths]
            paths += named
            yield from (Input(title, name) for name in named)


class _Contents(NamedTuple):
    files: list[str]
    tables: list[str]


def _opened(path: str) -> _Contents:
    from osgeo import gdal

    with suppress(RuntimeError):
        dataset = gdal.OpenEx(path) if os.path.isfile(path) else None
        if dataset is not None:
            tables = [dataset.GetLayer(n).GetName() for n in range(dataset.GetLayerCount())]
            rasters = [name.rpartition(":")[2] for name, _ in dataset.GetSubDatasets()]
            if dataset.RasterCount:
                rasters.append(dataset.GetMetadataItem("IDENTIFIER") or "")
            found = [name for name in (*tables, *rasters) if name != "layer_styles"]
            return _Contents(dataset.GetFileList() or [], found)
    return _Contents([], [])


def is_geopackage(path: str) -> bool:
    return path.lower().endswith(".gpkg")


def refuse_to_destroy(output: Written, source: Input) -> None:
    replaced = files_of(output.path)
    lost = [file for file in replaced if any(is_same_file(file, f) for f in source.files())]
    if not lost or (output.table and not _reads_table(source, output)):
        return
    message = tr(
        "{output} would replace “{path}”, which this run reads as {input}. Choose another name."
    ).format(
        output=output.title,
        path=f"{lost[0]}|layername={output.table}" if output.table else lost[0],
        input=source.title,
    )
    if is_geopackage(output.path) and not output.table:
        message += " " + _how_to_add(output.path)
    raise InputError(message)


def refuse_to_wipe(output: Written) -> None:
    """A GeoPackage of several layers is no earlier result of one output."""
    if is_geopackage(output.path) and not output.table:
        tables = _opened(output.path).tables
        if len(tables) > 1:
            text = tr("{output} would replace “{path}” with all of its {count} layers.")
            found = text.format(output=output.title, path=output.path, count=len(tables))
            raise InputError(f"{found} {_how_to_add(output.path)}")


def _reads_table(source: Input, output: Written) -> bool:
    tables = [name.lower() for name in _opened(output.path).tables]
    if isinstance(source.table, int):
        tables = tables[source.table : source.table + 1]
    elif source.table:
        tables = [source.table.lower()]
    return output.table.lower() in tables


def _how_to_add(path: str) -> str:
    return tr(
        "To add a layer to a GeoPackage, choose “Save to GeoPackage…” beside the output, or give "
        "{example}"
    ).format(example=f"{path}|layername=result")
