"""Old Pythons and packages, and grids that gave a wrong message."""

import re
import sys

import numpy as np
import pytest
import shapely
from osgeo import gdal

import radioreach
from radioreach.algorithms.adapter import packages
from radioreach.engine.geo.geodesy import inverse
from support.tools import Log, points, read_map, refusal, run

ROTATED = "PROJ:+proj=ob_tran +o_proj=longlat +o_lat_p=39.25 +o_lon_p=0 +lon_0=18 +datum=WGS84"


def test_an_old_python_is_told_what_is_needed(monkeypatch):
    monkeypatch.setattr(sys, "version_info", (3, 8, 7))
    with pytest.raises(RuntimeError, match=r"needs Python 3\.9 or later.* has Python 3\.8"):
        radioreach.classFactory(None)


@pytest.mark.parametrize(
    ("application", "program", "rest"),
    [("QGIS-LTR.app", "bin/pip3", "install"), ("QGIS.app", "python", "-m pip install")],
)
def test_the_advice_names_a_program_of_this_mac(tmp_path, monkeypatch, application, program, rest):
    folder = tmp_path / application / "Contents" / "MacOS"
    (folder / "bin").mkdir(parents=True)
    (folder / program).touch()
    monkeypatch.setattr(sys, "platform", "darwin")
    monkeypatch.setattr(sys, "executable", str(folder / "QGIS"))
    assert f"\n{folder / program} {rest} --user shapely" in packages.installation_advice("shapely")


def test_a_package_that_is_too_old_is_named_and_a_fault_of_ours_is_not_hidden(monkeypatch):
    assert packages.advice_for(AttributeError("ours")) is None
    monkeypatch.setattr(shapely, "__version__", "1.6.4.post2")
    assert "shapely 1.6.4.post2 is too old" in packages.advice_for(AttributeError("theirs"))


def test_an_extent_in_metres_without_a_crs(tmp_path):
    extent = "400000,600000,5400000,5600000"
    message = refusal("radionoise", EXTENT=extent, NOISE=tmp_path / "a.tif")
    assert "EXTENT is read as degrees, and 5600000 is no" in message
    assert "may be 90 at most" in refusal("radionoise", PIXEL_SIZE=100, NOISE=tmp_path / "a.tif")


@pytest.mark.parametrize("crs", [ROTATED, "EPSG:4805"])  # the second counts from Ferro
def test_a_crs_in_other_degrees_is_mapped_round_the_station(tmp_path, crs):
    station, log = {"TRANSMITTERS": points((17, 50)), "FREQUENCY_KHZ": 518}, Log()
    values = {"RADIUS_KM": 100, "CRS": crs, "PIXEL_SIZE": 0.05, "FIELD": tmp_path / "a.tif"}
    made = read_map(run("groundwavecoverage", log, **station, **values)["FIELD"])
    assert "No transmitter reaches" not in log.text
    distance_km, _ = inverse(17, 50, *made.lonlat(*np.nonzero(np.isfinite(made.values[0]))))
    assert np.isfinite(made.values).mean() == pytest.approx(np.pi / 4, abs=0.06)
    assert distance_km.max() == pytest.approx(100, abs=1)
    area = run("servicearea", INPUT=values["FIELD"], THRESHOLD="-100", OUTPUT="memory:")
    assert area["AREA_KM2"] == pytest.approx(np.pi * 100**2, rel=0.02)


def test_no_more_than_all_of_an_outline_is_cut(tmp_path):
    raster = gdal.GetDriverByName("GTiff").Create(
        str(tmp_path / "a.tif"), 6, 6, 1, gdal.GDT_Float32
    )
    raster.SetGeoTransform((0, 0.1, 0, 1, 0, -0.1))
    raster.SetProjection("EPSG:4326")
    raster.GetRasterBand(1).WriteArray(np.where(np.tri(6), 60, np.nan))
    del raster
    log = Log()
    run("servicearea", log, INPUT=tmp_path / "a.tif", THRESHOLD="50", OUTPUT="memory:")
    assert re.findall(r"(\d+)% of the outline", log.warned) == ["100"]
