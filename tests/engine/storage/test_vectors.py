"""Both backends pass the same tests. Files are checked with OGR itself or by plain parsing."""

import datetime as dt
import json
import os
import sqlite3
import struct
import subprocess
import sys
import tracemalloc
import zipfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from osgeo import gdal, ogr

from radioreach.engine.common.cancelling import cancel_when
from radioreach.engine.common.errors import Cancelled, InputError, OutputError
from radioreach.engine.lists.files import spreadsheet
from radioreach.engine.lists.files.placemarks import X, Y, read_placemarks
from radioreach.engine.storage import vectors
from radioreach.engine.storage.vectors import Column
from support import ROOT

POINT = struct.pack("<BIdd", 1, 1, 10.5, 48.25)
ENDINGS = [ending for ending in vectors.DRIVERS if ending not in ("xlsx", "ods", "parquet")]
COLUMNS = [Column("site", str), Column("geom", int), Column("geometry", float), Column("on", bool)]
ROWS = [[None, None, None, None], [None, None, None, None], ["محطة é", 2**40 + 1, 0.125, True]]
MOMENT = dt.datetime(2020, 1, 2, 3, 4, 5, 678000)
ZONED = MOMENT.replace(tzinfo=dt.timezone(dt.timedelta(hours=-3.5)))
KML = ROOT / "tests/cases/lists/stations.kml"


@pytest.fixture(autouse=True, params=["osgeo", "pyogrio"])
def backend(request, monkeypatch, capfd):
    if request.param == "pyogrio":
        pytest.importorskip("pyogrio", reason="pyogrio is not installed; scripts/test installs it")
    monkeypatch.setattr(vectors, "_loads", lambda module: module.startswith(request.param))
    monkeypatch.setattr(vectors, "BATCH_ROWS", 2)
    yield request.param
    assert capfd.readouterr().err == ""


def write(path, rows=ROWS, columns=COLUMNS, **how):
    how = {"shape": "Point", "crs": "EPSG:4326", **how}
    vectors.write_layer(path, columns, ((row, POINT) for row in rows), **how)
    return path


def by_ogr(path):
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    return [
        (feature.items(), feature.geometry() and feature.geometry().ExportToWkt())
        for feature in dataset.GetLayer(0)
    ]


def query(path, sql):
    with closing(sqlite3.connect(path)) as database:
        return database.execute(sql).fetchall()


def geojson(path, properties, geometry=None):
    features = [{"type": "Feature", "properties": one, "geometry": geometry} for one in properties]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return path


@pytest.mark.parametrize("case", [str.lower, str.upper])
@pytest.mark.parametrize("ending", ENDINGS)
def test_each_format_keeps_cells_and_nulls(tmp_path, ending, case):
    path = write(tmp_path / f"قائمة.v1.{case(ending)}", [["earlier", 1, 1.0, False]])
    write(path)
    assert path.name in os.listdir(tmp_path)
    assert all(name.startswith("قائمة.v1.") for name in os.listdir(tmp_path))
    (blank, _), _, (cells, shape) = by_ogr(path)
    assert cells["site"] == "محطة é"
    assert float(cells["geom"]) == pytest.approx(2**40 + 1, rel=1e-7 if ending == "kml" else 0)
    assert float(cells["geometry"]) == 0.125
    assert cells["on"] in (True, "1", "T")
    if ending not in ("tab", "mif"):
        assert {blank.get(column.name) for column in COLUMNS} <= {None, ""}
    assert shape is None if ending in ("csv", "dbf") else shape.startswith("POINT (10.5 48.25")
    assert vectors.count_and_names(path)[0] == 3


@pytest.mark.parametrize("count", [0, 3])
@pytest.mark.parametrize("ending", [ending for ending in ENDINGS if ending != "fgb"])
def test_a_table_without_geometry_or_rows(tmp_path, ending, count):
    path = write(tmp_path / f"a.{ending}", ROWS[:count], shape="", crs="")
    assert path.exists()
    if ending != "kml":
        assert vectors.count_and_names(path)[0] == count


@pytest.mark.parametrize("ending", ["gpkg", "geojson", "fgb", "sqlite", "gml", "shp", "csv"])
def test_dates_and_times_are_written(tmp_path, ending):
    columns = [Column("d", dt.date), Column("t", dt.time)]
    columns += [Column("naive", dt.datetime), Column("zoned", dt.datetime)]
    rows = [[MOMENT.date(), dt.time(6, 30), MOMENT, ZONED], [None] * 4]
    (cells, _), (blank, _) = read_quietly(write(tmp_path / f"a.{ending}", rows, columns))
    texts = [cells[column.name].replace("/", "-").replace("T", " ") for column in columns]
    assert texts[0].startswith("2020-01-02")
    assert texts[1] == "06:30:00"
    assert texts[2].rstrip("0") == "2020-01-02 03:04:05.678"
    assert texts[3].replace(":30", "30").replace("000", "") == "2020-01-02 03:04:05.678-0330"
    assert not any(blank[column.name] for column in columns)


def read_quietly(path):
    gdal.PushErrorHandler("CPLQuietErrorHandler")  # older GDAL wants UTC in a GeoPackage
    try:
        return by_ogr(path)
    finally:
        gdal.PopErrorHandler()


@pytest.mark.parametrize("ending", ["gpkg", "fgb", "geojson"])
def test_a_single_shape_becomes_a_multiple_one(tmp_path, ending):
    line = bytes(ogr.CreateGeometryFromWkt("LINESTRING (0 0,1 1)").ExportToWkb())
    path = tmp_path / f"a.{ending}"
    vectors.write_layer(path, [], [([], line)], shape="MultiLineString", crs="EPSG:3857")
    assert by_ogr(path) == [({}, "MULTILINESTRING ((0 0,1 1))")]
    assert vectors.read_layer(str(path)).crs == "EPSG:3857"


def test_a_geopackages_key(tmp_path):
    columns = [Column("fid", int), Column("site", str)]
    path = write(tmp_path / "a.gpkg", [[7, "A"], [9, "B"], [11, None]], columns, crs="")
    assert query(path, "SELECT fid, site FROM a") == [(7, "A"), (9, "B"), (11, None)]
    rows = [[7, "A"], [9, "B"], [11, None]]
    assert vectors.read_layer(str(path)) == ("a", "", True, columns, [7, 9, 11], rows, [POINT] * 3)
    write(path, [["x"]], [Column("fid", str)])
    assert query(path, "SELECT fid FROM a") == [("x",)]


def test_a_shapefile_cuts_names(tmp_path):
    path = write(tmp_path / "a.shp", [[1.5]], [Column("frequency_khz", float)])
    assert vectors.count_and_names(path) == (1, ["frequency_"])
    assert sorted(file.suffix for file in tmp_path.iterdir()) == [
        ".cpg", ".dbf", ".prj", ".shp", ".shx"
    ]  # fmt: skip


@pytest.mark.parametrize("ending", ["gpkg", "shp"])
def test_a_path_that_looks_like_an_archives_member(tmp_path, ending):
    (tmp_path / "new!").mkdir()
    path = write(tmp_path / "new!" / f"a!b.{ending}")
    assert len(by_ogr(path)) == 3
    assert len(vectors.read_layer(str(path)).rows) == 3


@pytest.mark.parametrize("error", [Cancelled, KeyboardInterrupt, RuntimeError])
@pytest.mark.parametrize("table", ["", "a"])
def test_an_error_of_the_rows_passes_and_changes_nothing(tmp_path, error, table):
    def rows():
        yield from ROWS
        raise error

    path = write(tmp_path / "a.gpkg")
    before = path.read_bytes()
    with pytest.raises(error):
        write(path, rows(), table=table)
    assert os.listdir(tmp_path) == ["a.gpkg"]
    assert path.read_bytes() == before


def test_a_failure_is_an_os_error(tmp_path):
    for path, how in [
        (tmp_path / "missing" / "a.gpkg", {}),
        (tmp_path / "a.doc", {}),
        (tmp_path / "a.gpkg", {"crs": "EPSG:999999"}),
        (tmp_path / "a.gpkg", {"rows": [[1], [1]], "columns": [Column("fid", int)]}),
        (tmp_path / "a.gpkg", {"rows": [["x"]], "columns": [Column("n", int)]}),
        (tmp_path / "a.fgb", {"shape": ""}),
    ]:
        with pytest.raises(OSError):
            write(path, **how)
    assert os.listdir(tmp_path) == []


def test_rows_are_streamed(tmp_path, monkeypatch):
    monkeypatch.setattr(vectors, "BATCH_ROWS", 200)
    tracemalloc.start()
    try:
        write(tmp_path / "a.kml", ([f"{n:2000}"] for n in range(4000)), COLUMNS[:1])
        assert tracemalloc.get_traced_memory()[1] < 4_000_000
    finally:
        tracemalloc.stop()


@pytest.fixture
def project(tmp_path):
    """A GeoPackage with a raster, two tables and a style."""
    path = tmp_path / "project.gpkg"
    raster = gdal.GetDriverByName("GPKG").Create(str(path), 4, 4, options=["RASTER_TABLE=map"])
    raster.SetGeoTransform((0, 1, 0, 0, 0, -1))
    raster.GetRasterBand(1).Fill(7)
    del raster
    for table in ("kept", "Result", "layer_styles"):
        write(path, [["old"]], COLUMNS[:1], table=table)
    return path


def test_adding_tables_loses_nothing_else(tmp_path, project):
    source = tmp_path / "new.gpkg"
    for table in ("result", "layer_styles"):
        write(source, table=table)
    write(source, table="plain", shape="")
    vectors.add_tables(source, str(project))
    for table in ("result", "plain"):
        assert query(project, f'SELECT site, geom, geometry, "on" FROM {table}') == [
            tuple(row) for row in ROWS
        ]
        assert vectors.read_layer(str(project), table).columns == [Column("fid", int), *COLUMNS]
    for table in ("kept", "layer_styles"):
        assert query(project, f"SELECT site FROM {table}") == [("old",)]
    assert query(project, "SELECT count(*) FROM map") == [(1,)]
    assert sorted(os.listdir(tmp_path)) == ["new.gpkg", "project.gpkg"]


def test_adding_tables_is_all_or_nothing(tmp_path, project):
    source = tmp_path / "new.gpkg"
    for table in ("kept", "map"):  # the second has the raster's name
        write(source, table=table)
    with pytest.raises(OutputError, match="Cannot write"):
        vectors.add_tables(source, str(project))
    assert query(project, "SELECT site FROM kept") == [("old",)]
    assert query(project, "SELECT count(tile_data) FROM map") == [(1,)]
    project.write_text("a letter")
    for target in (project, tmp_path / "missing.gpkg"):
        with pytest.raises(OutputError, match="Cannot write"):
            vectors.add_tables(source, str(target))
    assert project.read_text() == "a letter"
    assert sorted(os.listdir(tmp_path)) == ["new.gpkg", "project.gpkg"]


def test_cells_are_plain_values(tmp_path):
    cells = {
        "big": (2**60 + 1, 2**60 + 1),
        "small": (3, 3),
        "start": ("06:30:00", dt.time(6, 30)),
        "on": (False, False),
        "day": ("2020-01-02", MOMENT.date()),
        "seen": ("2020-01-02T03:04:05.678-03:30", ZONED),
        "list": ([1, 2], "[1, 2]"),
        "object": ({"a": 1}, '{ "a": 1 }'),
        "power": (0.1, 0.1),
    }
    path = geojson(tmp_path / "a.json", [{name: pair[0] for name, pair in cells.items()}, {}])
    layer = vectors.read_layer(str(path))
    expected = [pair[1] for pair in cells.values()]
    assert layer.columns == list(zip(cells, map(type, expected)))
    assert layer.rows == [expected, [None] * len(cells)]
    assert list(map(type, layer.rows[0])) == list(map(type, expected))
    assert layer.shapes_wkb == [None, None]


def test_shapes_are_flat_and_straight_and_text_is_valid(tmp_path):
    path = tmp_path / "a.csv"
    path.write_bytes(
        b'WKT,a\n"CIRCULARSTRING Z(0 0 1,1 1 1,2 0 1)",\xe9\n"POINT M(10.5 48.25 3)",b\n'
    )
    layer = vectors.read_layer(str(path))
    assert layer.shapes_wkb[0][:5] == struct.pack("<BI", 1, 2)
    assert layer.shapes_wkb[1] == POINT
    assert layer.rows[0][1] == "?"


@pytest.mark.parametrize("name", ["a.gpkg", "a.shp", "a.geojson", "a.kmz", "a.xlsx"])
@pytest.mark.parametrize("content", [None, b"", b'{"type": "FeatureCollection", "features": [{'])
def test_a_bad_file(tmp_path, name, content):
    path = tmp_path / name
    if content is not None:
        path.write_bytes(content)
    assert vectors.layer_names(str(path)) == []
    assert ThreadPoolExecutor(1).submit(vectors.count_and_names, path).result() == (0, [])
    with pytest.raises(InputError, match="Choose a vector file"):
        vectors.read_layer(str(path))


def test_a_file_that_breaks_off_is_refused(tmp_path):
    path = write(tmp_path / "a.shp")
    table = path.with_suffix(".dbf")
    table.write_bytes(table.read_bytes()[:-150])
    with pytest.raises(InputError):
        vectors.read_layer(str(path))


def test_choosing_a_layer_and_cancelling(project):
    path = str(project)
    assert sorted(vectors.layer_names(path)) == ["Result", "kept", "layer_styles"]
    assert vectors.read_layer(path, "RESULT").name == "Result"
    for how in ({"layer": "other"}, {"layer": 3}, {"drivers": ["GeoJSON"]}):
        with pytest.raises(InputError):
            vectors.read_layer(path, **how)
    with cancel_when(lambda: True), pytest.raises(Cancelled):
        vectors.read_layer(path)


class Run:
    def warn(self, text):
        pass

    info = warn


@pytest.mark.parametrize("ending", ["xlsx", "ods"])
def test_a_workbook_is_a_list(tmp_path, monkeypatch, ending):
    monkeypatch.setattr(type(spreadsheet.SHEET), "typed", lambda *_: None)
    path = tmp_path / f"a.{ending}"
    book = ogr.GetDriverByName(ending.upper()).CreateDataSource(str(path))
    book.CreateLayer("Empty")
    sheet = book.CreateLayer("MF")
    for name in ("lat", "lon"):
        sheet.CreateField(ogr.FieldDefn(name, ogr.OFTReal))
    for latitude in (50.5, None, None, 51.5):
        feature = ogr.Feature(sheet.GetLayerDefn())
        if latitude:
            feature.SetField(0, latitude)
        sheet.CreateFeature(feature)
    del sheet, book
    expected = [(1, ["lat", "lon"]), (2, [50.5, ""]), (5, [51.5, ""])]
    for most in (100, 3):
        monkeypatch.setattr(spreadsheet, "MOST_ROWS", most - 1)
        assert [row[:2] for row in spreadsheet.read_sheet(Run(), path).rows] == expected
    monkeypatch.setattr(spreadsheet, "MOST_ROWS", 1)
    assert len(spreadsheet.read_sheet(Run(), path).rows) == 2  # it stops one past the limit


def test_placemarks_are_a_list(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.KMZ", "w") as archive:
        archive.write(KML, "doc.kml")
    for path in (KML, tmp_path / "a.KMZ"):
        listing = read_placemarks(path)
        assert listing.columns["frequency"] == ["999 kHz", "1305 kHz"]
        assert listing.columns[Y] == ["48.000000000", "49.000000000"]
        assert listing.crs is None
    (tmp_path / "a.gpx").write_text(
        '<gpx version="1.1" creator="x"><wpt lat="48" lon="10">'
        "<time>2020-01-02T03:04:05Z</time><name>Hut</name></wpt></gpx>"
    )
    assert read_placemarks(tmp_path / "a.gpx").columns["time"] == ["2020/01/02 03:04:05+00"]
    points = {"type": "MultiPoint", "coordinates": [[1, 2, 9], [3, 4, 9]]}
    listing = read_placemarks(geojson(tmp_path / "a.json", [{"name": "A"}], points))
    assert listing.columns[X] == ["1.000000000", "3.000000000"]
    with pytest.raises(InputError, match="holds no points"):
        read_placemarks(geojson(tmp_path / "a.json", [{"name": "A"}]))


def test_a_missing_driver_is_named(tmp_path):
    data = '<ExtendedData><Data name="site"><value>A</value></Data></ExtendedData><Point>'
    path = tmp_path / "a.kml"
    path.write_text(KML.read_text().replace("<Point>", data))
    if vectors.has_driver("LIBKML"):
        assert read_placemarks(path).columns["site"] == ["A", "A"]
    else:
        with pytest.raises(InputError, match="driver LIBKML"):
            read_placemarks(path)
    path = tmp_path / "a.xls"
    path.write_bytes(spreadsheet.XLS_SIGNATURE)
    with pytest.raises(InputError, match="password" if vectors.has_driver("XLS") else "driver XLS"):
        spreadsheet.read_sheet(Run(), path)


def test_without_a_backend_the_message_says_what_to_install(tmp_path, monkeypatch):
    monkeypatch.setattr(vectors, "_loads", lambda module: False)
    assert "fgb" not in vectors.writable_endings(has_geometry=False)
    with pytest.raises(InputError, match="pip install pyogrio"):
        vectors.read_layer("a.gpkg")
    with pytest.raises(OutputError, match="pip install pyogrio"):
        write(tmp_path / "a.gpkg")


def test_each_backend_works_alone_and_loads_late(backend, plugins_folder, tmp_path):
    script = f"""
import pathlib, sys
sys.modules[{"osgeo" if backend == "pyogrio" else "pyogrio"!r}] = None
sys.path.insert(0, {str(plugins_folder)!r})
from radioreach.engine.storage import vectors
assert not any(map(sys.modules.get, ["numpy", "shapely", "osgeo", "pyogrio"]))
columns = [vectors.Column("a_name_that_is_cut", int)]
def write():
    vectors.write_layer(pathlib.Path("a.dbf"), columns, [([1], None)], shape="", crs="")
write()
from concurrent.futures import ThreadPoolExecutor
ThreadPoolExecutor(1).submit(write).result()
assert vectors.read_layer("a.dbf").rows == [[1]]
"""
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, check=True)
