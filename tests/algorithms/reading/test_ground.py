"""Ground layers as users bring them, seen through the sections of a path."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsVectorFileWriter

from support.tools import Log, box, column, layer, points, read_map, refusal, rows, run

WEST, EAST = box(9, -1, 11, 1), box(11, -1, 13, 1)


def values(ground, **more):
    """A path along the equator from 10° E to 12° E."""
    ends = {"TRANSMITTERS": points((10, 0)), "RECEIVERS": points((12, 0))}
    return {**ends, "FREQUENCY_KHZ": 500, "GROUND": ground, "SECTIONS": "memory:", **more}


def halves(west, east):
    return layer("Polygon", [(WEST, west), (EAST, east)], name="soil")


def grounds(ground, log=None, **more):
    sections = rows(run("groundwavepaths", log, **values(ground, **more))["SECTIONS"])
    return [(round(row["conductivity_s_m"], 9), round(row["permittivity"], 1)) for row in sections]


@pytest.mark.parametrize(
    ("west", "east"),
    [
        ({"conductivity_s_m": 0.001}, {"conductivity_s_m": 5}),
        ({"conductivity_s_per_m": 0.001, "permittivity_rel": 15}, {"conductivity_s_per_m": 5}),
        ({"Conductivity (mS/m)": 1}, {"Conductivity (mS/m)": 5000}),
        ({"Leitfähigkeit [mS/m]": "1,0"}, {"Leitfähigkeit [mS/m]": "5000"}),
        ({"conductivity": "1 mS/m"}, {"conductivity": "5 S/m"}),
        ({"sigma": 1}, {"sigma": 5000}),  # only mS/m is in range
        ({"conductivi": 0.001}, {"conductivi": 5}),  # cut by a shapefile; only S/m is plausible
        ({"gnd_cond": 1}, {"gnd_cond": 5000}),
        ({"gnd_cond": 1}, {"gnd_cond": None}),  # the atlas has no value over the sea
        ({"GND_COND": 1}, {"GND_COND": 0}),
        ({"ground": "Medium dry ground"}, {"ground": "SEA"}),
        ({"ground": "my field", "conductivity_s_m": 0.001}, {"ground": "sea"}),
    ],
)
def test_ways_to_give_the_ground(west, east):
    assert grounds(halves(west, east)) == [(0.001, 15), (5, 70)]


@pytest.mark.parametrize(
    "table",
    [
        [311, "dry_ground", "", "Water", "0.02", 80],
        [["311", "0.0003", None], ["water", 0.02, "80"], ["", "", ""]],
        "311,dry ground,,water,20 mS/m,80",
    ],
)
def test_a_table_of_classes(table):
    ground = halves({"cover": "311"}, {"cover": "water"})
    assert grounds(ground, GROUND_CLASS_FIELD="cover", GROUND_CLASSES=table) == [
        (0.0003, 7),
        (0.02, 80),
    ]


def test_the_typed_land_serves_where_the_layer_gives_none():
    log = Log()
    ground = halves({"conductivity_s_m": 0.01}, {"conductivity_s_m": None})
    assert grounds(ground, log, CONDUCTIVITY_S_M=0.002, PERMITTIVITY=10) == [
        (0.01, 10),
        (0.002, 10),
    ]
    assert "feature 2 of “soil”" in log.warned
    assert grounds(ground, CONDUCTIVITY_S_M=0.002, USE_COLUMNS=False) == [(0.002, 22)]


def test_a_what_if_run_on_the_power_keeps_the_ground():
    ground = halves({"ground": "wet"}, {"ground": "dry"})
    assert grounds(ground, POWER_KW=5, USE_COLUMNS=False) == [(0.01, 30), (0.0003, 7)]


def test_the_background():
    ground = layer("Polygon", [(WEST, {})])
    assert grounds(ground, BACKGROUND=2) == [(0.003, 22), (0.003, 80)]
    assert grounds(ground, BACKGROUND_CONDUCTIVITY_S_M=4, BACKGROUND_PERMITTIVITY=81)[1] == (4, 81)


@pytest.mark.parametrize(
    ("east", "more", "words"),
    [
        ({"conductivity_s_m": None}, {}, ["NULL", "feature 2 of “soil”", "CONDUCTIVITY_S_M"]),
        ({"conductivity_s_m": 0}, {}, ["conductivity_s_m", "feature 2", "is 0 S/m"]),
        ({"conductivity_s_m": -1}, {}, ["feature 2", "is -1 S/m"]),
        ({"conductivity_s_m": float("nan")}, {}, ["feature 2", "nan"]),
        ({"conductivity_s_m": 5000}, {}, ["feature 2", "5000", "mS/m"]),
        ({"conductivity_s_m": 1, "permittivity": 0.5}, {}, ["feature 2", "PERMITTIVITY"]),
        ({"ground": "swamp"}, {}, ["feature 2", "“swamp”", "wet_ground", "GROUND_CLASSES"]),
        ({"c": "bog"}, {"GROUND_CLASS_FIELD": "c", "GROUND_CLASSES": ["x", "sea", ""]}, ["“bog”"]),
        (
            {"c": "x"},
            {"GROUND_CLASS_FIELD": "c", "GROUND_CLASSES": ["x", "5000", ""]},
            ["row 1", "5000"],
        ),
        ({"c": "x"}, {"GROUND_CLASSES": ["x", "sea", ""]}, ["GROUND_CLASS_FIELD"]),
    ],
)
def test_a_wrong_ground_is_named(east, more, words):
    message = refusal("groundwavepaths", **values(halves({"conductivity_s_m": 1}, east), **more))
    assert [word for word in words if word not in message] == [], message


def test_a_conductivity_without_a_unit_is_asked_about():
    ground = halves({"conductivity": 1}, {"conductivity": 4})
    assert "S/m, mS/m" in refusal("groundwavepaths", **values(ground))
    assert grounds(ground, CONDUCTIVITY_S_M_FIELD_UNIT=2)[0] == (0.001, 15)


@pytest.mark.parametrize(
    ("kind", "wkt"),
    [
        ("CurvePolygon", "CURVEPOLYGON(CIRCULARSTRING(10.5 0, 11.5 0, 10.5 0))"),
        (
            "PolygonZM",
            "POLYGON ZM((10.5 -1 5 1, 11.5 -1 5 1, 11.5 1 9 1, 10.5 1 9 1, 10.5 -1 5 1))",
        ),
        ("Polygon", "POLYGON((10.5 -1, 11.5 -1, 11.5 1, 10.5 1))"),  # not closed
        ("Polygon", "POLYGON((10.5 -1, 11.5 -1, 11.5 1, 10.5 3, 11.5 3, 10.5 1, 10.5 -1))"),
        ("Polygon", box(370.5, -1, 371.5, 1)),
        (
            "MultiPolygon",  # the parts overlap
            "MULTIPOLYGON(((10.5 -1,11.2 -1,11.2 1,10.5 1,10.5 -1)),"
            "((11 -1,11.5 -1,11.5 1,11 1,11 -1)))",
        ),
    ],
)
def test_awkward_geometries_give_one_degree_of_land(kind, wkt):
    sections = run("groundwavepaths", **values(layer(kind, [(wkt, {}), (None, {})])))["SECTIONS"]
    assert column(sections, "length_km") == pytest.approx([55.66, 111.32, 55.66], abs=0.01)


def test_a_shapefile_in_another_crs(tmp_path):
    ground = layer(
        "Polygon", [(box(1e6, -1e5, 1224514.4, 1e5), {"conductivity_s_m": 0.001})], "EPSG:3857"
    )
    path = str(tmp_path / "ground.shp")
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "ESRI Shapefile"
    QgsVectorFileWriter.writeAsVectorFormatV3(ground, path, ground.transformContext(), options)
    sections = run("groundwavepaths", **values(path))["SECTIONS"]
    assert column(sections, "length_km") == pytest.approx([111.32, 111.32], abs=0.01)
    assert column(sections, "conductivity_s_m") == pytest.approx([0.001, 5])


def test_layers_that_cannot_be_ground():
    no_crs = layer("Polygon", [(WEST, {})])
    no_crs.setCrs(QgsCoordinateReferenceSystem())
    for ground, words in [
        (no_crs, "has no CRS"),
        (layer("Polygon", []), "has no features"),
        (layer("Polygon", [(box(4e5, 5e6, 5e5, 6e6), {})]), "CRS may be wrong"),
        (layer("LineString", [("LINESTRING(9 0, 12 1)", {})]), "needs polygons"),
    ]:
        assert words in refusal("groundwavepaths", **values(ground))


def test_a_ground_layer_out_of_reach_is_a_warning():
    log = Log()
    assert grounds(layer("Polygon", [(box(100, 0, 101, 1), {})]), log) == [(5, 70)]
    assert "within reach" in log.warned


@given(
    st.sampled_from(["conductivity", "gnd_cond", "permittivity", "ground"]), st.text(), st.text()
)
def test_any_text_gives_a_result_or_an_input_error(name, first, second):
    try:
        found = grounds(halves({name: first}, {name: second}))
    except QgsProcessingException as error:
        assert "Traceback" not in str(error)
        assert "“soil”" in str(error)
    else:
        assert np.isfinite(found).all()


def test_a_sea_out_of_reach_still_shows_a_columns_unit():
    def inland(name):
        return layer("Polygon", [(box(9, -1, 13, 1), {name: 1}), (box(60, 0, 70, 9), {name: 5000})])

    assert grounds(inland("conductivity")) == [(0.001, 15)]
    assert "mS/m?" in refusal("groundwavepaths", **values(inland("conductivity_s_m")))


@pytest.mark.parametrize(
    ("columns", "more", "is_doubted"),
    [
        ({"conductivity_s_m": 15}, {}, True),
        ({"conductivity_s_m": 5}, {}, False),
        ({}, {"CONDUCTIVITY_S_M": 3}, True),
        ({}, {"CONDUCTIVITY_S_M": 0.03}, False),
    ],
)
def test_a_conductivity_that_looks_like_ms_per_m_is_doubted(columns, more, is_doubted):
    log = Log()
    grounds(halves(columns, columns), log, **more)
    assert any("If mS/m was meant" in text for text in log.warnings) == is_doubted


def test_in_a_what_if_run_typed_constants_win_and_empty_ones_come_from_columns():
    named = halves({"ground": "wet_ground"}, {"ground": "dry_ground"})
    assert grounds(named, USE_COLUMNS=False, PERMITTIVITY=9) == [(0.01, 9), (0.0003, 9)]
    numbers = halves(*({"conductivity_s_m": 0.001, "permittivity": value} for value in (4, 12)))
    assert grounds(numbers, USE_COLUMNS=False, CONDUCTIVITY_S_M=0.02) == [(0.02, 4), (0.02, 12)]


def test_a_background_of_land_does_not_keep_the_seas_permittivity():
    west = layer("Polygon", [(WEST, {"ground": "land"})])
    assert grounds(west, BACKGROUND_CONDUCTIVITY_S_M=0.001)[1] == (0.001, 15)
    assert grounds(west, BACKGROUND_CONDUCTIVITY_S_M=0.001, BACKGROUND=2)[1] == (0.001, 80)


def test_a_class_with_two_grounds_is_refused():
    table = ["a", "sea", "", "A", "land", ""]
    ground = halves({"class": "a"}, {"class": "a"})
    assert "given twice" in refusal("groundwavepaths", **values(ground, GROUND_CLASSES=table))


@pytest.mark.parametrize(
    ("west", "east", "tx_lon"), [(19e6, 21e6, 179), (19e6, 22e6, 183), (-20.1e6, 20.1e6, 180)]
)
def test_a_web_mercator_polygon_may_run_on_past_180(west, east, tx_lon):
    """LFMF gives 11.2449 dB(µV/m) at 1 MHz over 300 km of land."""
    land = layer("Polygon", [(box(west, -1e6, east, 1e6), {"ground": "land"})], crs="EPSG:3857")
    lon = tx_lon + 300 / 111.319491 - 360
    shared = {"TRANSMITTERS": points((tx_lon, 0)), "FREQUENCY_KHZ": 1000, "GROUND": land}
    path = run("groundwavepaths", RECEIVERS=points((lon, 0)), OUTPUT="memory:", **shared)["OUTPUT"]
    assert column(path, "field_dbuv_m") == pytest.approx([11.2449], abs=0.02)
    pixel = {"EXTENT": f"{lon - 0.05},{lon + 0.05},-0.05,0.05 [EPSG:4326]", "PIXEL_SIZE": 0.1}
    field = run("groundwavecoverage", FIELD="TEMPORARY_OUTPUT", **pixel, **shared)["FIELD"]
    assert read_map(field).values.ravel() == pytest.approx([11.2449], abs=0.02)
