"""A raster that is packed in a ZIP file, as elevation tiles are when they are downloaded."""

from __future__ import annotations

import os
import zipfile

from ..common.errors import some_of
from ..common.i18n import tr

ZIP_PREFIX = "/vsizip/"  # QGIS puts it before the name of an archive
RASTER_ENDINGS = (".hgt", ".tif", ".tiff", ".asc", ".bil", ".flt", ".img", ".dem", ".dt1", ".dt2")


def raster_in_archive(path: str) -> str:
    """Return GDAL's name for the one raster in a ZIP file, and any other path as it is.

    Raises `OSError` if the archive holds several rasters.
    """
    if not path.lower().endswith(".zip"):
        return path
    archive_path = path.removeprefix(ZIP_PREFIX)
    try:
        with zipfile.ZipFile(archive_path) as archive:
            names = archive.namelist()
    except (OSError, ValueError, zipfile.BadZipFile):
        return path  # GDAL says what is wrong with it
    rasters = [
        name
        for name in names
        if name.lower().endswith(RASTER_ENDINGS) and not name.startswith("__MACOSX/")
    ]
    if len(rasters) > 1:
        text = tr("it holds several rasters ({names}), so it must be unpacked first")
        raise OSError(text.format(names=some_of(rasters, 3)))
    if not rasters:
        return path
    return f"{ZIP_PREFIX}{{{os.path.abspath(archive_path)}}}/{rasters[0]}"
