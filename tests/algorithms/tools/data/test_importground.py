"""Rasters and the FCC's file as ground layers."""

import numpy as np
import pytest
from pyproj import Transformer
from qgis.core import QgsRasterLayer, QgsVectorLayer
from shapely import wkt
from shapely.geometry import Point

from radioreach.engine.ground.groundmap import GroundMap
from support.rasters import terrain_table, write_raster
from support.tools import Log, column, points, read_map, refusal, rows, run

PLACE = (10, 0.5, 0, 51, 0, -0.5)
# A zone of 15 mS/m in 4 mS/m, with the sea to the east; one segment has the number of a tile.
SEQ = """\
        9999    3.0000   40.0000   96.0000   45.0000   88.00   27.00
           1   41.0000   94.0000   43.0000   94.0000   15.00    4.00
        9999   43.0000   92.0000   41.0000   93.0000    4.00   15.00
           3   41.0000   91.0000   43.0000   91.0000 5000.00    4.00
        9999    2.0000   40.0000   96.0000   45.0000   88.00   28.00
           4   42.0000   95.0000   42.0000   95.0000    2.00    2.00
           5   42.0000   90.0000   42.0000   89.0000    8.00    2.00
        9998    1.0000    1.0000    1.0000    1.0000    1.00    1.00
"""


def imported(source, log=None, **more):
    return run("importground", log, INPUT=source, OUTPUT="memory:", **more)["OUTPUT"]


def grounds(layer):
    return sorted({(row["conductivity_s_m"], round(row["permittivity"], 1)) for row in rows(layer)})


def ms_m_at(layer, lon, lat):
    shapes = [wkt.loads(feature.geometry().asWkt()) for feature in layer.getFeatures()]
    own = [(row["conductivity_s_m"], row["permittivity"]) for row in rows(layer)]
    ground = GroundMap(shapes, own, background=(0, 1))
    return np.array([1e3 * sigma for sigma, _ in ground.grounds])[ground.zone_at(lon, lat)]


@pytest.mark.parametrize(
    ("values", "file", "more"),
    [
        ([0.001, 5], {"unit": "S/m"}, {}),
        ([1, 5000], {"unit": "mS/m"}, {}),
        ([1, 5000], {"unit": "millisiemens per metre"}, {}),
        ([1, 5000], {"description": "Conductivity (mS m-1)"}, {}),
        ([-3, np.log10(5)], {"unit": "log10(S/m)"}, {}),
        ([-3, np.log10(5)], {"unit": "S/m", "description": "log10 of conductivity"}, {}),
        ([0.001, 5], {}, {"UNIT": 1}),
        ([1, 5000], {"unit": "S/m"}, {"UNIT": 2}),
        ([-3, np.log10(5)], {}, {"UNIT": 3}),
        ([1, 0, -1, 5000], {"nodata": -1}, {"UNIT": 2}),
        ([311, 512], {}, {"GROUND_CLASSES": [311, "medium_dry_ground", "", 512, "sea", ""]}),
        ([311, 7], {}, {"GROUND_CLASSES": [7, "sea", ""], "CONDUCTIVITY_S_M": 0.001}),
    ],
)
def test_ways_to_give_a_raster(tmp_path, values, file, more):
    path = write_raster(tmp_path / "soil.tif", [values], PLACE, **file)
    assert grounds(imported(path, **more)) == [(0.001, 15), (5, 70)]


@pytest.mark.parametrize(
    ("values", "file", "more", "words"),
    [
        ([1, 4], {}, {}, ["1 to 4", "UNIT", "GROUND_CLASSES"]),
        ([1, 2], {"unit": "log10 mS/m"}, {}, ["UNIT"]),
        ([1, 2], {"unit": "µS/m"}, {}, ["UNIT"]),
        ([1, 2], {"unit": "mS/cm"}, {}, ["UNIT"]),
        ([1, 5000], {}, {"UNIT": 1}, ["5000 S/m", "column 2", "UNIT"]),
        ([1, -9999], {}, {"UNIT": 2}, ["-9999", "no-data"]),
        ([-1, -1], {"nodata": -1}, {"UNIT": 2}, ["no values"]),
        ([0, 0], {}, {"UNIT": 2}, ["No cell"]),
        ([1, 2], {"crs": ""}, {"UNIT": 2}, ["no CRS"]),
        ([1, 2], {}, {"GROUND_CLASSES": [1, "sea", ""]}, ["classes 2", "CONDUCTIVITY_S_M"]),
    ],
)
def test_what_is_unclear_is_asked_about(tmp_path, values, file, more, words):
    path = write_raster(tmp_path / "soil.tif", [values], PLACE, **file)
    message = refusal("importground", INPUT=path, OUTPUT="memory:", **more)
    assert [word for word in words if word not in message] == [], message


def test_every_cell_keeps_its_value_in_valid_styled_polygons(tmp_path):
    values = np.random.default_rng(1).choice([0, 1, 3, 3, 3, 10], (24, 30))
    path = write_raster(tmp_path / "soil.tif", values, PLACE, unit="mS/m")
    output = run("importground", INPUT=QgsRasterLayer(path), OUTPUT=tmp_path / "soil.gpkg")
    layer = QgsVectorLayer(output["OUTPUT"])
    lon, lat = np.meshgrid(10.25 + 0.5 * np.arange(30), 50.75 - 0.5 * np.arange(24))
    assert ms_m_at(layer, lon, lat) == pytest.approx(values)
    assert all(feature.geometry().isGeosValid() for feature in layer.getFeatures())
    assert sorted(r.label() for r in layer.renderer().ranges()) == ["1 mS/m", "10 mS/m", "3 mS/m"]


def test_a_projected_raster_with_a_band_of_permittivity(tmp_path):
    bands = [[[2, 2, 8]], [[5, 9, 12]]]
    path = write_raster(tmp_path / "a.tif", bands, (5e5, 1e4, 0, 56e5, 0, -1e4), "EPSG:32632")
    layer = imported(path, UNIT=2, PERMITTIVITY_BAND=2)
    x = np.array([5.05e5, 5.25e5])
    lon, lat = Transformer.from_crs(32632, 4326, always_xy=True).transform(x, 0 * x + 5.595e6)
    ends = {"TRANSMITTERS": points((lon[0], lat[0])), "RECEIVERS": points((lon[1], lat[1]))}
    found = run("groundwavepaths", FREQUENCY_KHZ=500, GROUND=layer, SECTIONS="memory:", **ends)
    assert column(found["SECTIONS"], "length_km") == pytest.approx([5, 10, 5], abs=0.01)
    assert column(found["SECTIONS"], "permittivity") == pytest.approx([5, 9, 12])


def test_continuous_values_become_ten_classes_a_decade(tmp_path):
    values = np.geomspace(1, 10, 500)
    layer = imported(
        write_raster(tmp_path / "a.tif", [values], (10, 0.01, 0, 51, 0, -0.01)), UNIT=2
    )
    assert len(grounds(layer)) == 11
    found = ms_m_at(layer, 10.005 + 0.01 * np.arange(500), 50.995)
    assert abs(np.log10(found / values)).max() < 0.052


def test_noise_is_refused_and_larger_cells_mend_it(tmp_path):
    values = np.random.default_rng(2).choice([1, 3, 3, 3, 10], (900, 900))
    path = write_raster(tmp_path / "a.tif", values, (10, 0.001, 0, 51, 0, -0.001), unit="mS/m")
    assert "CELL_DEG" in refusal("importground", INPUT=path, OUTPUT="memory:")
    (only,) = imported(path, CELL_DEG=0.03).getFeatures()
    assert (only["conductivity_s_m"], only.geometry().area()) == pytest.approx((0.003, 0.81))


@pytest.mark.parametrize(("name", "encoding"), [("m3.seq", "ascii"), ("m3.txt", "utf-16")])
def test_the_fccs_file(tmp_path, name, encoding):
    (tmp_path / name).write_bytes(SEQ.replace("\n", "\r\n").encode(encoding))
    log = Log()
    layer = imported(tmp_path / name, log, CELL_DEG=0.1)
    assert grounds(layer) == [(0.004, 15), (0.015, 15), (5, 80)]
    found = ms_m_at(layer, [-94.5, -93.5, -92.55, -92.55, -90.5], [42, 42, 41.25, 42.75, 42])
    assert found == pytest.approx([4, 15, 4, 15, 5000])
    assert log.warnings == []


def test_codes_and_swapped_sides_are_named(tmp_path):
    (tmp_path / "m3.seq").write_text(SEQ.replace("   15.00    4.00", "  101.00    4.00"))
    log = Log()
    layer = imported(tmp_path / "m3.seq", log, CELL_DEG=0.1)
    shapes = [wkt.loads(feature.geometry().asWkt()) for feature in layer.getFeatures()]
    assert not any(shape.contains(Point(-93.5, 42)) for shape in shapes)
    assert "At 20 of 40 places" in log.warned
    assert "not conductivities: 101" in log.warned


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("  1  2  5000.0  1.0 CANADA\n 77.873115.027 77.900115.100\n", "r2.seq"),
        ("", "m3.seq"),
        (SEQ.replace("43.0000   94", "43.00x0   94"), "Line 2"),
        (SEQ.replace("3.0000   40", "2.0000   40"), "Line 4"),
        (SEQ[: 69 * 3], "cut short"),
    ],
    ids=range(5),
)
def test_a_file_that_is_not_m3_is_refused(tmp_path, text, words):
    (tmp_path / "r2.seq").write_text(text)
    assert words in refusal("importground", INPUT=tmp_path / "r2.seq", OUTPUT="memory:")


def test_a_raster_as_ground_is_answered_with_this_tool(tmp_path):
    path = write_raster(tmp_path / "soil.tif", [[1, 2]], PLACE)
    (tmp_path / "m3.seq").write_text(SEQ)
    values = {"TRANSMITTERS": points((10, 50)), "FREQUENCY_KHZ": 500, "FIELD": "TEMPORARY_OUTPUT"}
    for ground in path, QgsRasterLayer(path), tmp_path / "m3.seq":
        assert "importground" in refusal("groundwavecoverage", GROUND=ground, **values)


def test_the_real_sample_agrees_with_the_published_cells(reference):
    layer = imported(reference / "terrain/m3_sample.seq", CELL_DEG=0.05)
    extract = read_map(reference / "terrain/m3_extract.tif")
    lon, lat = extract.lonlat(*np.indices(extract.values.shape[1:]))
    found = ms_m_at(layer, lon, lat)
    for value, is_there, count in (30, lon < -92, 833), (15, lon > -88.7, 395):
        zone = is_there & np.isclose(found, value)
        assert np.count_nonzero(extract.values[0][zone] == value) == count


@pytest.mark.parametrize("name", ["m3_extract.tif", "m3_extract.gpkg"])
def test_paths_over_the_fccs_map(reference, name):
    table, source = terrain_table(reference, "m3_paths.csv"), reference / "terrain" / name
    ground = (
        {"GROUND": source, "PERMITTIVITY": 15} if "gpkg" in name else {"GROUND": imported(source)}
    )
    tx, rx = (
        points(
            *[(r[f"{end}_lon_deg"], r[f"{end}_lat_deg"], {"link": n}) for n, r in enumerate(table)]
        )
        for end in ("tx", "rx")
    )
    ends = {"TRANSMITTERS": tx, "RECEIVERS": rx, "PAIR_BY": "link"}
    paths = run("groundwavepaths", FREQUENCY_KHZ=1000, OUTPUT="memory:", **ends, **ground)["OUTPUT"]
    expected = [row["field_dbuv_per_m"] for row in table]
    assert column(paths, "field_dbuv_m") == pytest.approx(expected, abs=0.03)
