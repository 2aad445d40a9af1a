"""What a file of geodata holds, and which other files belong to it."""

from __future__ import annotations

import os
import warnings
from contextlib import suppress
from typing import NamedTuple

from . import vectors


class Contents(NamedTuple):
    files: list[str]  # its own, and all others that GDAL reads with it
    tables: list[str]  # the names of its vector and raster layers


def contents_of(path: str) -> Contents:
    """Return what a file holds; nothing if it is missing or is no geodata."""
    if not os.path.isfile(path):
        return Contents([], [])
    try:
        files, rasters = _through_gdal(path)
    except (ImportError, ValueError):
        files, rasters = _through_rasterio(path)
    tables = [*vectors.layer_names(path), *rasters]
    return Contents(files, [name for name in tables if name != "layer_styles"])


def _through_gdal(path: str) -> Contents:
    from osgeo import gdal

    with suppress(RuntimeError):  # whether `osgeo` raises is a switch that others own
        dataset = gdal.OpenEx(path)
        if dataset is not None:
            rasters = [name.rpartition(":")[2] for name, _ in dataset.GetSubDatasets()]
            if dataset.RasterCount:
                rasters.append(dataset.GetMetadataItem("IDENTIFIER") or "")
            return Contents(dataset.GetFileList() or [], rasters)
    return Contents([], [])


def _through_rasterio(path: str) -> Contents:
    import rasterio

    with suppress(OSError), warnings.catch_warnings():
        warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
        with rasterio.open(path) as dataset:
            rasters = [name.rpartition(":")[2] for name in dataset.subdatasets]
            if dataset.count:
                rasters.append(dataset.tags().get("IDENTIFIER", ""))
            return Contents(list(dataset.files), rasters)
    return Contents([], [])
