"""Rasters as users bring them, written with GDAL."""

import numpy as np
from osgeo import gdal, osr

from radioreach.engine.maps.dem import Dem
from radioreach.engine.maps.geotiff import read_info
from radioreach.engine.maps.raster import RasterSurface

from . import read_columns


def write_raster(path, values, transform, crs="EPSG:4326", unit="", nodata=None, description=""):
    """`values` are rows and columns, or bands of them."""
    bands = np.asarray(values, dtype=float).reshape(-1, *np.shape(values)[-2:])
    count, height, width = bands.shape
    made = gdal.GetDriverByName("GTiff").Create(str(path), width, height, count, gdal.GDT_Float32)
    made.SetGeoTransform(transform)
    if crs:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(crs)
        made.SetProjection(reference.ExportToWkt())
    for number, band in enumerate(bands, start=1):
        made.GetRasterBand(number).WriteArray(band)
    first = made.GetRasterBand(1)
    first.SetUnitType(unit)
    first.SetDescription(description)
    if nodata is not None:
        first.SetNoDataValue(nodata)
    return str(path)


def open_band(path, band=1):
    info = read_info(path)
    return RasterSurface(str(path), info, info.crs, band)


def open_dem(path):
    info = read_info(path)
    return Dem(str(path), info, info.crs)


def terrain_table(reference, name):
    """The rows of a file of reference values, with numbers as numbers."""
    columns = read_columns(reference / "terrain" / name)
    return [dict(zip(columns, row)) for row in zip(*(cells.tolist() for cells in columns.values()))]
