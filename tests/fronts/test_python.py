"""`api.run`: what it takes as a layer, what it gives back, and what it refuses."""

import datetime
import json
import logging
import math
import os
from pathlib import Path

import numpy as np
import pytest
from shapely.geometry import Point, box

from radioreach.engine import api
from radioreach.engine.api import InputError, run
from radioreach.engine.common.cancelling import cancel_when
from radioreach.engine.common.errors import Cancelled
from radioreach.engine.jobs.catalogue import JOBS
from radioreach.engine.jobs.framework.layers import Layer, RasterLayer
from radioreach.engine.jobs.framework.outputs import Destination, Figure, Raster
from radioreach.engine.maps.geotiff import read_band, read_info
from radioreach.engine.storage import vectors

# NTIA's LFMF for 1 kW on 1000 kHz over 0.003 S/m and ε 22, at 10 km and at 300 km.
OVER_LAND_DBUV_M = pytest.approx([80.456, 11.245], abs=0.005)
PATHS = {"transmitters": "list.csv", "receivers": "towns.csv"}
SMALL = {"transmitters": "list.csv", "radius_km": 50, "pixel_size": 5000}


def fields(result):
    return [row["field_dbuv_m"] for row in result["output"]]


def collection(*features, **more):
    made = [
        {"type": "Feature", "geometry": shape.__geo_interface__, "properties": cells}
        for shape, cells in features
    ]
    return {"type": "FeatureCollection", "features": made, **more}


class Frame:
    """As a GeoDataFrame, whose GeoJSON does not name its CRS."""

    def __init__(self, crs, *features):
        self.crs = crs
        self.__geo_interface__ = collection(*features)


def test_rows_come_back_as_dictionaries_with_their_geometry():
    result = run("groundwavepaths", **PATHS)
    assert fields(result) == OVER_LAND_DBUV_M
    assert [row["receiver"] for row in result["output"]] == ["Near", "Far"]
    assert json.loads(json.dumps(result["output"]))[0]["transmitter"] == "Alpha"
    assert result["output"][0].geometry.bounds == pytest.approx((10, 50, 10, 50.089904))
    assert len(result["output"].__geo_interface__["features"]) == 2
    assert result.answer.startswith("Rows: 2. The ground wave is from 11.2 to 80.5")


def test_a_warning_reaches_the_logger_and_the_map(caplog):
    with caplog.at_level(logging.WARNING, "radioreach"):
        result = run("groundwavecoverage", **SMALL, field="field.tif")
    (warning,) = [text for text in result.warnings if "was assumed" in text]
    assert warning in caplog.messages
    assert warning in json.loads(read_info("field.tif").tags["WARNINGS"])
    assert result["field"] == "field.tif"
    assert result["peak_field_dbuv_m"] == pytest.approx(np.nanmax(read_band("field.tif")))


NORTH_SEA = {
    "transmitters": [Point(3, 56)],
    "receivers": [Point(3, 56.09)],
    "frequency_khz": 1000,
}


def test_without_ground_the_coast_is_built_in():
    assert fields(run("groundwavepaths", **NORTH_SEA)) == pytest.approx([89.5], abs=0.1)


def test_the_plain_coastline_needs_the_file_of_qgis(monkeypatch, tmp_path):
    monkeypatch.setenv("QGIS_PREFIX_PATH", str(tmp_path))
    with pytest.raises(InputError, match=r"PLAIN_COASTLINE.*world_map\.gpkg"):
        run("groundwavepaths", **NORTH_SEA, plain_coastline=True)


def test_without_countries_all_land_is_fitted_as_one(monkeypatch, tmp_path):
    """LFMF gives 80.456 dB(µV/m) at 10 km over 0.003 S/m."""
    monkeypatch.setenv("QGIS_PREFIX_PATH", str(tmp_path))
    monkeypatch.setattr("radioreach.engine.jobs.reading.ground.FITTED_AROUND_KM", 100)
    measured = collection((Point(10, 50.089904), {"field_dbuv_m": 80.456}))
    start = {"conductivity_s_m": 0.01, "permittivity": 22}
    result = run("fitconductivity", transmitters="list.csv", measurements=measured, **start)
    assert any("all land is fitted as one" in text for text in result.warnings)
    assert result["output"][0]["name"] == "Land"
    assert result["output"][0]["conductivity_s_m"] == pytest.approx(0.003, rel=0.05)


def test_with_ground_the_rest_is_sea():
    land = collection((box(9, 49, 11, 53), {"conductivity_s_m": 0.003, "permittivity": 22}))
    result = run("groundwavepaths", **PATHS, ground=land)
    assert fields(result) == OVER_LAND_DBUV_M
    at_sea = run("groundwavepaths", **PATHS, ground=[box(9, 49, 9.5, 53)])
    assert fields(at_sea)[0] == pytest.approx(89.5, abs=0.1)  # 300 mV/m at 1 km, with no loss


STATION = {"name": "Alpha", "frequency_khz": 1000, "power_kw": np.float32(1), "note": math.nan}
MERCATOR = Point(1113194.908, 6446275.841)  # of 10° E, 50° N


@pytest.mark.parametrize(
    "layer",
    [
        collection((Point(10, 50), STATION)),
        collection((Point(10, 50, 120), STATION))["features"],
        collection((MERCATOR, STATION), crs={"properties": {"name": "EPSG:3857"}}),
        Frame("EPSG:3857", (MERCATOR, STATION)),
        Path("list.csv"),
    ],
)
def test_a_layer_may_be_an_object(layer):
    assert fields(run("groundwavepaths", **{**PATHS, "transmitters": layer})) == OVER_LAND_DBUV_M


@pytest.mark.parametrize("name", ["a.gpkg", "a.gpkg|layername=masts", "a.shp", "a.geojson", True])
def test_the_output_of_one_run_is_a_layer_of_the_next(name):
    stations = run("importtransmitters", input="list.csv", output=name)["output"]
    assert fields(run("groundwavepaths", **{**PATHS, "transmitters": stations})) == OVER_LAND_DBUV_M


def test_a_frame_without_a_crs_is_not_taken_for_degrees():
    with pytest.raises(InputError, match="has no CRS"):
        run("groundwavepaths", **{**PATHS, "transmitters": Frame(None, (Point(10, 50), STATION))})


def test_a_file_of_several_layers_says_which_is_read():
    for table in "first", "second":
        run("importtransmitters", input="list.csv", output=f"both.gpkg|layername={table}")
    result = run("groundwavepaths", **{**PATHS, "transmitters": "both.gpkg"})
    assert any("“first” is read, and not “second”" in text for text in result.warnings)
    with pytest.raises(InputError, match="first, second"):
        run("groundwavepaths", **{**PATHS, "transmitters": "both.gpkg|layername=third"})


def test_a_lists_missing_power_may_be_typed_or_named():
    Path("list.csv").write_text("name,lat,lon,Freq (kHz),Power (kW),Night\nAlpha,50,10,1000,9,1\n")
    assert fields(run("groundwavepaths", **PATHS, columns="POWER_KW=Night")) == OVER_LAND_DBUV_M
    Path("list.csv").write_text("name,lat,lon,Freq (kHz)\nAlpha,50,10,1000\n")
    result = run("groundwavepaths", **PATHS, power_kw=1)
    assert fields(result) == OVER_LAND_DBUV_M
    assert not any("NULL" in text for text in result.warnings)


def test_a_line_of_a_list_that_cannot_be_read_is_a_warning_of_the_run():
    Path("towns.csv").write_text("Town,Lat,Lon\nNear,50.089904,10\nLost,,\nFar,52.696509,10\n")
    result = run("groundwavepaths", **PATHS)
    assert fields(result) == OVER_LAND_DBUV_M
    assert any("3" in text and "ine" in text for text in result.warnings)


def test_a_receivers_own_columns_keep_their_types():
    cells = {"name": "Near", "staff": 7, "since": datetime.date(2020, 2, 29), "note": None}
    receivers = collection((Point(10, 50.089904), cells))
    run("groundwavepaths", transmitters="list.csv", receivers=receivers, output="paths.gpkg")
    layer = vectors.read_layer("paths.gpkg")
    row = dict(zip((column.name for column in layer.columns), layer.rows[0]))
    assert {name: row[name] for name in cells} == cells


@pytest.mark.parametrize(
    "extent",
    [(178, -18, -178, -16), np.array([178, -18, 182, -16]), "178,-178,-18,-16 [EPSG:4326]"],
)
def test_an_extent_may_cross_the_antimeridian(extent):
    run("radionoise", frequency_khz=518, extent=extent, pixel_size=0.5, noise="noise.tif")
    info = read_info("noise.tif")
    assert (info.transform[0], info.width, info.height) == (178, 8, 4)


def test_an_enum_takes_its_number_or_its_word():
    margins = [
        run("groundwavepaths", **PATHS, service=service)["output"][0]["margin_db"]
        for service in ("am", 1, "1", np.int64(1))
    ]
    assert len(set(margins)) == 1


@pytest.mark.parametrize(
    ("function", "frequency_khz", "column", "value"),
    [
        (api.hf_map, 14000, "long_path", 1),
        (api.hf_map, 14000, "r12", 150),
        (api.hf_map, 14000, "time_percent", 90),
        (api.night_map, 1000, "r12", 150),
        (api.night_map, 1000, "time_percent", 10),
    ],
)
def test_the_map_functions_read_every_column(function, frequency_khz, column, value):
    def mapped(header, cell, **typed):
        Path("list.csv").write_text(f"lat,lon,kHz,kW{header}\n50,10,{frequency_khz},1{cell}\n")
        stations = api.read_stations("list.csv")
        function(stations, "map.tif", extent=(20, 40, 30, 50), pixel_size=2, **typed)
        return read_band("map.tif")

    from_column = mapped(f",{column}", f",{value}")
    np.testing.assert_array_equal(from_column, mapped("", "", **{column: value}))
    assert np.nanmax(np.abs(from_column - mapped("", ""))) > 1


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"radius": 50}, "The nearest are: radius_km"),
        ({"transmitters": None}, r"\(TRANSMITTERS\) is empty"),
        ({"transmitters": "missing.gpkg"}, "“missing.gpkg” cannot be read"),
        ({"ground": "list.csv"}, "a table without positions"),
        ({"field": None}, "No output was asked for"),
        ({"field": True}, "needs the name of a file"),
        ({"field": "field.png"}, "end “field.png” with .tif"),
        ({"field": "missing/field.tif"}, "Cannot write"),
        ({"crs": "EPSG:999999"}, "no known CRS"),
        ({"extent": "1,2,3"}, "xmin,xmax,ymin,ymax"),
        ({"frequency_khz": 5}, "10 to 30000 kHz"),
    ],
)
def test_bad_input_is_refused_by_name_and_writes_nothing(settings, message):
    with pytest.raises(InputError, match=message):
        run("groundwavecoverage", **{**SMALL, "field": "field.tif", **settings})
    assert sorted(os.listdir()) == ["list.csv", "towns.csv"]


@pytest.mark.parametrize("tool", ["coveragereport", "groundwave", None])
def test_only_a_tool_that_needs_no_qgis_runs(tool):
    with pytest.raises(InputError, match="no tool that runs without QGIS"):
        run(tool)


NONSENSE = [
    object(),
    b"x",
    math.nan,
    -1e300,
    10**400,
    "\0",
    ["a", None],
    [[1, 2]],
    {"a": 1},
    1j,
    True,
]


@pytest.mark.parametrize("job", JOBS, ids=lambda job: job.NAME)
def test_no_value_of_any_setting_gives_another_error(job):
    """Each call fails, if only for want of its other settings."""
    for setting in job.declared():
        for value in NONSENSE if not isinstance(setting, Figure) else ():
            with pytest.raises(InputError):
                run(job.NAME, **{setting.id.lower(): value})


@pytest.mark.parametrize("job", JOBS, ids=lambda job: job.NAME)
def test_no_output_replaces_a_layer_that_the_run_reads(job):
    layers = [one for one in job.declared() if isinstance(one, (Layer, RasterLayer))]
    for output in (one for one in job.declared() if isinstance(one, Destination)):
        path = "a.tif" if isinstance(output, Raster) else "a.csv"
        Path(path).write_text("mine")
        needed = {"threshold": 1} if job.NAME == "servicearea" else {}
        for layer in layers:
            with pytest.raises(InputError, match=rf"\({output.id}\) would replace .*{layer.id}"):
                run(job.NAME, **{layer.id: path, output.id: f"./{path}"}, **needed)
        assert Path(path).read_text() == "mine"


def test_only_the_named_outputs_are_made_if_any_is_named():
    result = run("groundwavepaths", **PATHS, sections=True, report="report.html")
    assert set(result) == {"sections", "report"}
    assert "Alpha" in Path("report.html").read_text(encoding="utf-8")
    with pytest.raises(KeyError, match="only sections, report"):
        result["output"]


def test_a_cancelled_run_changes_no_file():
    Path("field.tif").write_text("earlier")
    with pytest.raises(Cancelled), cancel_when(lambda: len(os.listdir()) > 3):
        run("groundwavecoverage", **SMALL, field="field.tif")
    assert Path("field.tif").read_text() == "earlier"
    assert len(os.listdir()) == 3


def test_a_style_that_an_earlier_result_left_is_named():
    Path("field.qml").write_text("<qgis/>")
    result = run("groundwavecoverage", **SMALL, field="field.tif")
    assert any("“field.qml” is the style of an earlier result" in one for one in result.warnings)


def test_a_receivers_level_is_no_transmitters_power():
    Path("list.csv").write_text("name,lat,lon,Freq (kHz)\nAlpha,50,10,1000\n")
    Path("towns.csv").write_text(
        "name,lat,lon,power_dbm\nNear,50.089904,10,-20\nFar,52.696509,10,-90\n"
    )
    result = run("groundwavepaths", **PATHS, power_kw=1)
    assert fields(result) == OVER_LAND_DBUV_M
    assert {"lat": 50.089904, "power_dbm": -20}.items() <= result["output"][0].items()


def test_a_list_may_give_several_frequencies_in_a_cell():
    Path("list.csv").write_text('name,lat,lon,frequency_mhz\nAlpha,50,10,"5,9.6"\n')
    rows = run("hfcircuits", **PATHS, hour_utc=12)["output"]
    assert [row["frequency_mhz"] for row in rows] == [5, 9.6] * 2


def test_a_list_of_earth_stations_is_in_gigahertz():
    Path("towns.csv").write_text("name,lat,lon,frequency\nNear,50,10,20\n")
    rows = run("satellitelinks", receivers="towns.csv", satellite_lon_deg=13)["output"]
    assert rows[0]["frequency_ghz"] == 20


@pytest.mark.parametrize(
    ("header", "cell", "settings"),
    [
        ("power", "1000", {"power_kw_field_unit": "W"}),
        ("Power (kW)", "tbd", {"use_columns": False, "power_kw": 1}),
        ("Power (kW)", "1\nBeta,-60,100,1000,n/a", {"power_kw": 1}),
    ],
)
def test_the_tools_own_settings_decide_how_a_lists_power_is_read(header, cell, settings):
    Path("list.csv").write_text(f"name,lat,lon,Freq (kHz),{header}\nAlpha,50,10,1000,{cell}\n")
    assert fields(run("groundwavepaths", **PATHS, **settings))[:2] == OVER_LAND_DBUV_M


def test_an_import_into_a_plain_table_says_that_the_points_are_lost():
    assert (
        "holds no points" in run("importtransmitters", input="list.csv", output="a.csv").warnings[0]
    )


def test_the_map_functions_take_what_they_always_took():
    stations = api.read_stations("list.csv")
    summary = api.ground_wave_map(stations, "a.gtiff", radius_km=50, pixel_size=5000, threads=0)
    assert summary.highest["FIELD"] == np.nanmax(read_band("a.gtiff"))
    assert sorted(os.listdir()) == ["a.gtiff", "list.csv", "towns.csv"]


@pytest.mark.parametrize("tool", ["nightcoverage", "groundwavepaths"])
def test_another_stations_schedule_leaves_the_worst_night_as_it_is(tool):
    def margin_db(*rows):
        Path("list.csv").write_text("\n".join(["name,lat,lon,kHz,kW,Time (UTC)", *rows]))
        asked = {"transmitters": "list.csv", "service": "navtex", "month": 1, "worst_case": True}
        if tool == "groundwavepaths":
            return run(tool, **asked, receivers="towns.csv", night=True)["output"][1][
                "night_margin_db"
            ]
        run(tool, **asked, extent=(10, 55, 11, 56), pixel_size=1, margin="margin.tif")
        return read_band("margin.tif")[0, 0]

    always = "A,50,10,1000,100,"
    assert margin_db(always, "B,40,30,1200,0.001,1400-2200") == pytest.approx(margin_db(always))
    assert margin_db(always + "1300-1200") == pytest.approx(margin_db(always))
