"""Opening what a program or the shell gives for a layer: a list, a vector file or an object."""

from __future__ import annotations

import os
import zipfile
from pathlib import Path
from typing import Any

from ..common.errors import InputError, quoted, some_of
from ..common.i18n import tr
from ..jobs.framework.layers import Layer, Points
from ..jobs.framework.outputs import file_and_table
from ..jobs.framework.ports import RasterSource
from ..jobs.framework.run import Run
from ..jobs.reading.list_as_layer import read_list_as_layer
from ..lists.columns.parameter import Parameter
from ..lists.files.opening import ENDINGS
from ..lists.tables import Sites
from ..maps.geotiff import read_info
from ..storage import vectors
from ..storage.files import ending_of
from .places import crs_named
from .rows import Rows
from .sources import PlainSource, source_of_file, source_of_object, source_of_sites

# GeoJSON is a layer as it stands. The importer reads the others better than GDAL alone does.
LIST_ENDINGS = {*ENDINGS} - {"geojson", "json"}


def open_vector(run: Run, layer: Layer) -> PlainSource | None:
    """Return the layer of a setting; None if its value is nothing of the kind."""
    given = _given(run, layer)
    if isinstance(given, Sites):
        return source_of_sites(given)
    if not isinstance(given, str):
        return source_of_object(given, given.title if isinstance(given, Rows) else layer.id.lower())
    path, table = file_and_table(given)
    _check_exists(layer, path)
    if isinstance(layer, Points) and not table and _is_a_list(path):
        return source_of_sites(read_list_as_layer(run, layer, path))
    names = vectors.layer_names(path)
    if not names:
        return None
    if table and table not in names:
        raise InputError(
            tr("{setting}: “{path}” has no layer “{layer}”. Choose one of: {layers}.").format(
                setting=layer.title, path=path, layer=table, layers=some_of(names, 12)
            )
        )
    others = [quoted(name) for name in names[1:] if name != "layer_styles"]
    if others and not table:
        text = tr(
            "{setting}: only the layer “{layer}” is read, and not {others}. Name another as in "
            "{example}."
        )
        example = f"{Path(path).name}|layername={names[1]}"
        run.warn(
            text.format(
                setting=layer.title, layer=names[0], others=some_of(others), example=example
            )
        )
    return source_of_file(vectors.read_layer(path, table or 0), Path(path).stem)


def open_raster(run: Run, layer: Parameter) -> RasterSource | None:
    """Return the raster of a setting; None if its value is not the name of one."""
    path = _given(run, layer)
    if not isinstance(path, str):
        return None
    try:
        wkt = read_info(path).crs
    except InputError as error:
        _check_exists(layer, path)
        raise InputError(f"{layer.title}: {error}") from None
    crs = crs_named(wkt) if wkt else None
    return RasterSource(path, Path(path).stem, crs.name if crs else "")


def _given(run: Run, layer: Parameter) -> Any:
    given = run.raw(layer.id)
    if given is None:
        raise InputError(tr("{setting} is empty. Choose a file.").format(setting=layer.title))
    return given


def _check_exists(layer: Parameter, path: str) -> None:
    try:
        os.stat(path)
    except (OSError, ValueError) as error:
        raise InputError(
            tr("{setting}: “{path}” cannot be read: {reason}. Choose another file.").format(
                setting=layer.title, path=path, reason=getattr(error, "strerror", error)
            )
        ) from None


def _is_a_list(path: str) -> bool:
    if ending_of(path) == "zip" and zipfile.is_zipfile(path):  # a season, or a packed shapefile
        return not vectors.layer_names(path)
    if ending_of(path) in LIST_ENDINGS:
        return True
    if ending_of(path) == "json":  # plain records, unless GDAL finds features in it
        return not vectors.layer_names(path)
    return (
        os.path.isfile(path)
        and ending_of(path) not in vectors.DRIVERS
        and not vectors.layer_names(path)
    )
