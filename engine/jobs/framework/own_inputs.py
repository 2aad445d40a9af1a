"""The files that a run reads, so that no output replaces one."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ...common.errors import InputError
from ...common.i18n import tr
from ...storage.contents import contents_of
from ...storage.files import files_of, is_same_file
from .ports import Input


class Written(NamedTuple):
    title: str
    path: str
    table: str = ""  # if only this one of the file is replaced


def files_behind_layer(layer: Input) -> Iterator[Input]:
    """Give a layer's own file, and the others that it reads.

    A raster may have a world file. A virtual layer reads other files, which may be virtual too.
    """
    yield layer
    paths = [layer.path]
    for path in paths:
        if path.lower().endswith(".vrt") or (path == layer.path and layer.is_raster):
            named = [name for name in contents_of(path).files if name not in paths]
            paths += named
            yield from (Input(layer.title, name) for name in named)


def _files_of_input(source: Input) -> list[Path]:
    if os.path.isdir(source.path):
        with suppress(OSError):
            return [path for path in Path(source.path).iterdir() if path.is_file()]
    return files_of(source.path)


def is_geopackage(path: str) -> bool:
    return path.lower().endswith(".gpkg")


def refuse_to_destroy(output: Written, source: Input) -> None:
    replaced = files_of(output.path)
    lost = [
        file for file in replaced if any(is_same_file(file, f) for f in _files_of_input(source))
    ]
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
        tables = contents_of(output.path).tables
        if len(tables) > 1:
            text = tr("{output} would replace “{path}” with all of its {count} layers.")
            found = text.format(output=output.title, path=output.path, count=len(tables))
            raise InputError(f"{found} {_how_to_add(output.path)}")


def _reads_table(source: Input, output: Written) -> bool:
    tables = [name.lower() for name in contents_of(output.path).tables]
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
