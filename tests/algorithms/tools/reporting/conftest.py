import numpy as np
import pytest
from osgeo import gdal, osr

from support.tools import points, run

AWKWARD_NAMES = ("<b>R&D</b>", "=1+1", "[% 1+1 %]")


@pytest.fixture
def foreign(tmp_path):
    """Writes a raster that is not ours, from rows of values (or bands of them)."""

    def write(values, transform=(10, 1, 0, 50, 0, -1), crs="EPSG:4326", name="foreign", **tags):
        bands = np.array(values, dtype=float, ndmin=3)
        path = tmp_path / f"{name}.tif"
        size = bands.shape[::-1]
        dataset = gdal.GetDriverByName("GTiff").Create(str(path), *size, gdal.GDT_Float32)
        if transform:
            dataset.SetGeoTransform(transform)
        if crs:
            reference = osr.SpatialReference()
            reference.SetFromUserInput(crs)
            dataset.SetProjection(reference.ExportToWkt())
        dataset.SetMetadata(tags)
        for number, band in enumerate(bands, start=1):
            dataset.GetRasterBand(number).SetNoDataValue(-9999)
            dataset.GetRasterBand(number).WriteArray(np.nan_to_num(band, nan=-9999))
        return path

    return write


@pytest.fixture(scope="module")
def awkward(qgis, tmp_path_factory):
    """Maps of stations whose names look like markup, a formula and an expression."""
    folder = tmp_path_factory.mktemp("awkward")
    sites = [(24 + n, 38 + n / 2, {"name": name}) for n, name in enumerate(AWKWARD_NAMES)]
    maps = run(
        "groundwavecoverage",
        TRANSMITTERS=points(*sites),
        FREQUENCY_KHZ=518,
        RADIUS_KM=150,
        PIXEL_SIZE=5000,
        COMBINE=2,
        FIELD=folder / "field.tif",
        SERVER=folder / "server.tif",
    )
    return {**maps, "names": AWKWARD_NAMES}
