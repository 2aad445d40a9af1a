"""`engine.api` makes the GeoTIFF that the tool makes from the same list and settings."""

import numpy as np
import pytest
from shapely.geometry import box as shapely_box

from radioreach.engine import api
from radioreach.engine.common.errors import InputError
from support.tools import box, layer, read_map, run

MF = """name,lat,lon,Freq (kHz),Power (kW),period,mast_height_m,pattern_db
Day,50,10,999,50,DAY,75,"0,3,20,3"
Night,50,10,999,5,NIG,75,
Other,50.5,11,1305,2,UNL,,
"""
HF = """name,lat,lon,Freq (kHz),Power (kW),tx_antenna,tx_bearing_deg,hour_utc
A,52,0,9600,100,curtain,120,"6,18"
B,40,20,9600,10,vertical,,6
"""
SATELLITES = "name,lat,lon,Frequency (GHz),EIRP (dBW)\nEast,0,13,12,52\nWest,0,-30,20,55\n"
NEAR = {"radius_km": 150, "pixel_size": 5000}


def assert_same(tmp_path, tool, function, text, settings, own=None, **of_tool):
    stations = None
    if text:
        (tmp_path / "list.csv").write_text(text)
        stations = api.read_stations(tmp_path / "list.csv")
        imported = run("importtransmitters", INPUT=tmp_path / "list.csv", OUTPUT="memory:")
        of_tool["TRANSMITTERS"] = imported["OUTPUT"]
    function(stations, tmp_path / "api.tif", **settings, **own or {})
    values = {name.upper(): value for name, value in settings.items()}
    run(tool, FIELD=tmp_path / "tool.tif", **values, **of_tool)

    ours, theirs = (read_map(tmp_path / name) for name in ("api.tif", "tool.tif"))
    assert np.isfinite(ours.values).mean() > 0.2
    np.testing.assert_allclose(ours.values, theirs.values, atol=1e-4)

    def described(made):
        dataset = made.dataset
        tags = "RADIOREACH_TOOL", "RADIOREACH_SCALE", "RECOMMENDATION", "NOTES", "EDITION"
        bands = [dataset.GetRasterBand(n + 1).GetDescription() for n in range(dataset.RasterCount)]
        place = dataset.GetGeoTransform(), dataset.GetProjection()
        return place, bands, [dataset.GetMetadataItem(name) for name in tags]

    assert described(ours) == described(theirs)


@pytest.mark.parametrize(
    ("tool", "function", "more"),
    [
        ("groundwavecoverage", api.ground_wave_map, {}),
        ("groundwavecoverage", api.ground_wave_map, {"combine": 2, "rx_height_m": 10}),
        ("groundwavecoverage", api.ground_wave_map, {"every_pixel": True}),
        ("groundwavecoverage", api.ground_wave_map, {"radius_km": None}),
        ("nightcoverage", api.night_map, {}),
        ("nightcoverage", api.night_map, {"hour_utc": "20,2", "month": 1, "time_percent": 90}),
    ],
)
def test_over_the_built_in_ground(tmp_path, tool, function, more):
    settings = {**NEAR, "conductivity_s_m": 0.01, **more}
    assert_same(tmp_path, tool, function, MF, settings)


def test_one_polygon_of_the_world_makes_all_land(tmp_path):
    land = layer("Polygon", [(box(0, 40, 20, 60), {})])
    own = {"ground": [(shapely_box(-180, -90, 180, 90), None)]}
    settings = {**NEAR, "radius_km": 500, "pixel_size": 20_000, "conductivity_s_m": 0.01}
    assert_same(tmp_path, "groundwavecoverage", api.ground_wave_map, MF, settings, own, GROUND=land)


def test_over_polygons_and_an_extent(tmp_path):
    ground = layer("Polygon", [(box(9, 49, 10.5, 51), {"ground": "wet_ground"})])
    own = {"ground": [(shapely_box(9, 49, 10.5, 51), api.Ground(0.01, 30))]}
    settings = {"extent": "8,12,48,52 [EPSG:4326]", "pixel_size": 0.1}
    assert_same(
        tmp_path, "groundwavecoverage", api.ground_wave_map, MF, settings, own, GROUND=ground
    )


def test_hf(tmp_path):
    land = layer("Polygon", [(box(-20, 20, 60, 70), {})])
    for sun in {"r12": 80}, {"year": 2019}:
        settings = {"month": 3, "extent": "10,30,35,45 [EPSG:4326]", "pixel_size": 0.5, **sun}
        assert_same(tmp_path, "hfcoverage", api.hf_map, HF, settings, GROUND=land)


@pytest.mark.parametrize(
    ("text", "settings"),
    [
        (SATELLITES, {"time_percent": 0.1}),
        (None, {"satellite_lon_deg": 13, "frequency_ghz": 20, "eirp_dbw": 48}),
    ],
)
def test_satellites(tmp_path, text, settings):
    assert_same(
        tmp_path, "satellitecoverage", api.satellite_map, text, {**settings, "pixel_size": 4}
    )


def test_a_misspelt_keyword_is_refused_with_the_right_one(tmp_path):
    with pytest.raises(InputError, match="frequency_ghz"):
        api.satellite_map(None, tmp_path / "a.tif", satellite_lon_deg=13, frequncy_ghz=20)
