"""Elevation tiles and antenna files as they are downloaded, in QGIS and in the shell."""

import csv
import shutil
import zipfile

import numpy as np
import pytest
from osgeo import gdal

from radioreach.engine.cli import main
from support import ROOT
from support.rasters import write_raster
from support.tools import points, refusal, rows, run

FILES = ROOT / "tests" / "cases" / "files"
SITE = (8.5, 47.5)
LINK = {"SATELLITE_LON_DEG": 10, "FREQUENCY_GHZ": 20}


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """The working folder, with a list of the site."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "site.csv").write_text("name,lon,lat\nSite,8.5,47.5\n")
    return tmp_path


@pytest.fixture(params=["qgis", "shell"])
def result(request, folder):
    """Return a function that gives one number of a tool's row for the site."""

    def in_qgis(tool, name, **settings):
        (row,) = rows(run(tool, RECEIVERS=points(SITE), OUTPUT="memory:", **settings)["OUTPUT"])
        return row[name]

    def in_shell(tool, name, **settings):
        words = [tool, "--receivers", "site.csv", "--output", "out.csv"]
        for setting, value in settings.items():
            words += [f"--{setting.lower().replace('_', '-')}", str(value)]
        assert main(words) == 0
        with open("out.csv", encoding="utf-8-sig") as file:
            (row,) = csv.DictReader(file)
        return float(row[name])

    return in_qgis if request.param == "qgis" else in_shell


def assert_height(result, dem, height_m, **more):
    found = result("satellitelinks", "total_db", DEM=dem, **LINK, **more)
    typed = result("satellitelinks", "total_db", ALTITUDE_M=height_m, **LINK)
    assert found == pytest.approx(typed, abs=1e-3)


def dem_refusal(dem):
    return refusal("satellitelinks", RECEIVERS=points(SITE), DEM=dem, OUTPUT="memory:", **LINK)


def tile(path, west, unit):
    return write_raster(path, np.full((10, 10), 4000), (west, 0.1, 0, 48, 0, -0.1), unit=unit)


def joined(folder, *units):
    tiles = [tile(folder / f"r&d {n}.tif", 8 + n, unit) for n, unit in enumerate(units)]
    gdal.BuildVRT(str(folder / "dem.vrt"), tiles).FlushCache()
    return str(folder / "dem.vrt")


@pytest.mark.parametrize("name", ["N47E008.SRTMGL3.hgt.zip", "tile (1).zip"])
def test_a_zipped_srtm_tile(result, folder, name):
    """It is copied, since QGIS adds its statistics to an archive that it loads."""
    shutil.copy(FILES / "N47E008.SRTMGL3.hgt.zip", folder / name)
    assert_height(result, folder / name, 500)


def test_a_zipped_geotiff(result, folder):
    with zipfile.ZipFile("dem.zip", "w") as archive:
        archive.write(tile(folder / "a.tif", 8, "m"), "a.tif")
    assert_height(result, folder / "dem.zip", 4000)


@pytest.mark.parametrize("result", ["shell"], indirect=True)
def test_a_zipped_geotiff_beside_other_files(result, folder):
    with zipfile.ZipFile("dem.zip", "w") as archive:
        archive.write(tile(folder / "a.tif", 8, "m"), "tiles/a.tif")
        archive.writestr("readme.txt", "Heights")
    assert_height(result, folder / "dem.zip", 4000)


def test_an_archive_of_several_rasters_is_refused(folder, capsys):
    with zipfile.ZipFile("dem.zip", "w") as archive:
        for name in ("heights.tif", "mask.tif"):
            archive.write(tile(folder / name, 8, "m"), name)
    line = "satellitelinks --receivers site.csv --satellite-lon-deg 10 --frequency-ghz 20"
    assert main([*line.split(), "--dem", "dem.zip"]) != 0
    assert "several rasters (heights.tif, mask.tif)" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("units", "height_m"), [(("ft", "ft"), 1219.2), (("feet", "ft"), 1219.2), (("", "m"), 4000)]
)
def test_a_virtual_raster_has_the_unit_of_its_tiles(result, folder, units, height_m):
    assert_height(result, joined(folder, *units), height_m)


def test_virtual_rasters_within_and_one_that_converts(result, folder):
    gdal.BuildVRT("outer.vrt", [joined(folder, "ft", "ft")]).FlushCache()
    assert_height(result, folder / "outer.vrt", 1219.2)
    in_feet = tile(folder / "ft.tif", 8, "ft")
    gdal.Translate("metres.vrt", in_feet, scaleParams=[[0, 10000, 0, 3048]]).FlushCache()
    assert_height(result, folder / "metres.vrt", 1219.2)


@pytest.mark.parametrize("other", ["m", ""])
def test_tiles_that_disagree_need_a_typed_unit(result, folder, other):
    dem = joined(folder, "ft", other)
    message = dem_refusal(dem)
    assert all(words in message for words in ("r&d 0.tif (ft)", "r&d 1.tif", "DEM_UNIT"))
    assert_height(result, dem, 1219.2, DEM_UNIT=2)


def test_an_antenna_file_without_an_ending(result, folder):
    (folder / "hf.geojson").write_text('{"type": "Point", "coordinates": [0, 55]}')
    circuit = {
        "TRANSMITTERS": folder / "hf.geojson",
        "FREQUENCY_MHZ": 7,
        "MONTH": 1,
        "HOUR_UTC": 12,
    }
    isotropic = result("hfcircuits", "field_dbuv_m", **circuit)
    found = result("hfcircuits", "field_dbuv_m", TX_ANTENNA_FILE=FILES / "constant", **circuit)
    assert found - isotropic == pytest.approx(6, abs=0.01)
