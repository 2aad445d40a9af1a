"""The Earth-space tools read a DEM as the ground wave does."""

import math

import numpy as np
import pytest

from radioreach.engine.earthspace.horizon import Relief
from radioreach.engine.earthspace.nodes import Places
from support.rasters import open_dem, write_raster
from support.tools import Log, points, read_map, refusal, rows, run

SITE = (10, 45)
AROUND = (9, 0.1, 0, 46, 0, -0.1)
PLATEAU_M = 1219.2  # 4000 feet
LINK = {"SATELLITE_LON_DEG": 10, "FREQUENCY_GHZ": 20}
TOOLS = {
    "satellitelinks": LINK,
    "sitediversity": {**LINK, "MARGIN_DB": 5},
    "lowanglefading": {"FREQUENCY_GHZ": 20, "ELEVATION_DEG": 2, "PL_PERCENT": 5},
    "nongsoavailability": {"FREQUENCY_GHZ": 20, "MARGIN_DB": 6},
    "conditionalfade": {**LINK, "RAIN_DB": 5, "TARGET_FREQUENCY_GHZ": 30, "MARGIN_DB": 10},
    "satellitecoverage": {**LINK, "EXTENT": "9.5,10.5,44.5,45.5", "PIXEL_SIZE": 0.5},
}


def plateau(path, height, **more):
    return write_raster(path, np.full((20, 20), height), AROUND, **more)


def results(tool, folder, log=None, **settings):
    values = {**TOOLS[tool], **settings}
    if tool == "satellitecoverage":
        made = run(tool, log, ATTENUATION=folder / "fade.tif", **values)
        return read_map(made["ATTENUATION"]).values.ravel().tolist()
    if tool == "sitediversity":
        values["SECOND_SITES"] = points((10.1, 45))
    found = rows(run(tool, log, RECEIVERS=points(SITE), OUTPUT="memory:", **values)["OUTPUT"])
    return [cell for row in found for cell in row.values() if isinstance(cell, float)]


@pytest.mark.parametrize("tool", TOOLS)
def test_a_plateau_in_feet_is_the_same_in_metres(tool, tmp_path):
    in_metres = results(tool, tmp_path, DEM=plateau(tmp_path / "m.tif", PLATEAU_M))
    stated = plateau(tmp_path / "ft.tif", 4000, unit="ft")
    unstated = plateau(tmp_path / "bare.tif", 4000)
    assert results(tool, tmp_path, DEM=stated) == pytest.approx(in_metres, rel=1e-5)
    assert results(tool, tmp_path, DEM=unstated, DEM_UNIT=2) == pytest.approx(in_metres, rel=1e-5)
    assert results(tool, tmp_path, DEM=unstated) != pytest.approx(in_metres, rel=1e-5)


def test_the_horizon_of_a_plateau_in_feet(tmp_path):
    """Its edge is 0.0995° of latitude, 11.057 km, south of a dish at sea level."""
    heights_ft = np.zeros((200, 20))
    heights_ft[119:] = 4000
    dem = write_raster(
        tmp_path / "d.tif", heights_ft, (9.99, 0.001, 0, 45.02, 0, -0.001), unit="ft"
    )
    values = {**LINK, "DEM": dem, "HORIZON": True, "DISH_HEIGHT_M": 0, "OUTPUT": "memory:"}
    (row,) = rows(run("satellitelinks", RECEIVERS=points(SITE), **values)["OUTPUT"])
    slope = PLATEAU_M / 11_057 - 11.057 / (2 * 8495)
    assert row["horizon_deg"] == pytest.approx(math.degrees(math.atan(slope)), abs=0.01)


@pytest.mark.parametrize(
    ("crs", "height", "typed", "is_guess"),
    [
        ("EPSG:2263", 1000 / 0.3048, {}, True),
        ("EPSG:2263", 1000, {"DEM_UNIT": 1}, False),
        ("EPSG:2263+5703", 1000, {}, False),
        ("EPSG:2263+6360", 1000 / 0.3048, {}, False),
        ("EPSG:32118+6360", 1000 / 0.3048, {}, False),
    ],
    ids=["feet", "typed", "feet across, metres up", "feet both ways", "metres across, feet up"],
)
def test_a_crs_gives_the_unit_of_a_plateau_of_1000_m(tmp_path, crs, height, typed, is_guess):
    """In New York, with both State Plane grids covering the dish, which looks over the plateau."""
    log = Log()
    dem = write_raster(tmp_path / "d.tif", np.full((9, 9), height), (0, 2e5, 0, 9e5, 0, -2e5), crs)
    values = {**LINK, **typed, "SATELLITE_LON_DEG": -74, "HORIZON": True, "OUTPUT": "memory:"}
    site = points((-74, 40.7, {"altitude_m": 1010}), (-74, 40.7))
    mast, ground = rows(run("satellitelinks", log, RECEIVERS=site, DEM=dem, **values)["OUTPUT"])
    assert ground["altitude_m"] == pytest.approx(1000, abs=0.01)
    assert mast["horizon_deg"] < 0 and mast["snr_db"] is not None
    assert ("read as feet" in log.warned) == is_guess


def test_a_plateau_of_1000_m_in_feet_keeps_its_fade(tmp_path):
    """The fade is that of a typed altitude, and far from that of a summit of 3281 m."""

    def total_db(**values):
        made = run("satellitelinks", RECEIVERS=points(SITE), OUTPUT="memory:", **LINK, **values)
        return rows(made["OUTPUT"])[0]["total_db"]

    in_feet = total_db(DEM=plateau(tmp_path / "ft.tif", 1000 / 0.3048, unit="ft"))
    assert in_feet == pytest.approx(total_db(ALTITUDE_M=1000), abs=0.001)
    assert in_feet > 3 * total_db(ALTITUDE_M=3281)


def test_voids_and_doubtful_units(tmp_path):
    tool = "satellitelinks"
    void = plateau(tmp_path / "void.tif", -32768)
    assert results(tool, tmp_path, DEM=void) == results(tool, tmp_path)
    values = {**LINK, "RECEIVERS": points(SITE), "OUTPUT": "memory:"}
    assert "DEM_UNIT" in refusal(tool, DEM=plateau(tmp_path / "high.tif", 12_000), **values)


@pytest.mark.parametrize(
    "transform",
    [
        (179, 0.1, 0, 1, 0, -0.1),
        (-181, 0.1, 0, -1, 0, 0.1),
        (179, 0, 0.1, 1, -0.1, 0),
        (178.6, 0.08, 0.06, 0.2, 0.06, -0.08),
    ],
    ids=["north-up", "south-up", "on its side", "rotated"],
)
def test_a_sloping_plane_across_180(tmp_path, transform):
    column, row = np.meshgrid(np.arange(20) + 0.5, np.arange(20) + 0.5)
    lon = transform[0] + transform[1] * column + transform[2] * row
    lat = transform[3] + transform[4] * column + transform[5] * row
    heights = 500 + 100 * (lon % 360 - 180) + 200 * lat
    dem = open_dem(write_raster(tmp_path / "plane.tif", heights, transform))
    places = Places([179.8, -179.7, 170], [0.1, -0.2, 0])
    assert dem.at(places) == pytest.approx([500, 490, np.nan], abs=1e-3, nan_ok=True)


def test_a_ridge_beyond_the_edge_of_a_dem_of_the_world(tmp_path):
    """Along the equator the crest is 0.2° away, which is 22.264 km."""
    heights = np.zeros((4, 3600))
    heights[:, 0] = 3000
    dem = open_dem(write_raster(tmp_path / "world.tif", heights, (-180, 0.1, 0, 0.2, 0, -0.1)))
    slope = 3 / 22.264 - 22.264 / (2 * 8495)
    found = Relief(dem).horizon_deg(Places([179.85, -179.75], [0, 0]), np.array([90, 270]))
    assert found == pytest.approx([math.degrees(math.atan(slope))] * 2, abs=0.01)
