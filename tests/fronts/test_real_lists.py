"""Lists in the shapes that published ones have."""

import gzip
import json
import re
import zipfile
from pathlib import Path

import pytest

from radioreach.engine.api import InputError, run
from radioreach.engine.storage import vectors
from radioreach.engine.storage.spreadsheets import write_spreadsheet
from support import ROOT

FILES = ROOT / "tests" / "cases" / "files"


def imported(path, *columns, **settings):
    """For each station its longitude and latitude, and then these columns."""
    rows = run("importtransmitters", input=path, **settings)["output"]
    places = [[round(degrees, 3) for degrees in row.geometry.coords[0]] for row in rows]
    return [(*place, *map(row.get, columns)) for place, row in zip(places, rows)]


@pytest.mark.parametrize(
    ("name", "column", "first"),
    [
        ("schedule_megawatt.txt", "power_kw", (-3, 35, 1600)),
        ("schedule_flags.txt", "frequency_khz", (120.5, 23.5, 1557)),
        ("schedule_shift_jis.txt", "Location", (120.05, 30.4, "Town山口県")),
    ],
)
def test_aokis_schedule(name, column, first):
    assert imported(FILES / name, column)[0] == first
    assert imported(FILES / name, "name", "power_kw")[1] == (10, 48, "Bravo", 50)


@pytest.mark.parametrize("encoding", ["shift_jis", None])
def test_a_japanese_schedule_may_be_named_so_or_saved_again(encoding):
    text = (FILES / "schedule_shift_jis.txt").read_bytes().decode("shift_jis")
    Path("list.txt").write_bytes(text.encode(encoding or "utf-8"))
    assert imported("list.txt", "ADM", encoding=encoding)[0] == (120.05, 30.4, "XXX")


def test_a_row_that_aoki_marks_as_silent_is_left_out_for_that_reason():
    Path("list.txt").write_text((FILES / "schedule_flags.txt").read_text().replace("*", "x"))
    result = run("importtransmitters", input="list.txt", unread=True)
    assert [row["name"] for row in result["output"]] == ["Bravo"]
    assert [(row["line"], row["problem"]) for row in result["unread"]] == [
        (3, "The list marks it as off the air (x).")
    ]


def test_a_number_that_runs_over_a_columns_edge_is_not_cut():
    lines = [
        "Name      Lat   Lon   kHz     kW ",
        "--------- ----- ----- ------- ---",
        "Alfa      50.0  10.0  171    1600",
        "Bravo     51.0  11.0  999      50",
        "Charlie   52.0  12.0  603       5",
    ]
    Path("list.txt").write_text("\n".join(lines))
    assert imported("list.txt", "frequency_khz", "power_kw")[0] == (10, 50, 171, 1600)


CANADA = [
    (-106.5, 51.333, "DAY", 10),
    (-106, 51, "NIG", 1),
]


def test_canadas_day_site_from_a_csv_and_from_a_lone_dbf():
    header, *lines = [
        line.split(",") for line in (FILES / "canada_day_site.csv").read_text().split()
    ]
    kinds = [str, str, str, float, str, int, int, str, int, int, int, int]
    rows = [([kind(cell) for kind, cell in zip(kinds, line)], None) for line in lines]
    columns = list(map(vectors.Column, header, kinds))
    vectors.write_layer(Path("amstatio.dbf"), columns, rows, shape="", crs="")
    for path in FILES / "canada_day_site.csv", "amstatio.dbf":
        stations = imported(path, "period", "power_kw")
        assert stations[:2] == CANADA
        assert {station[:2] for station in stations[2:]} == {(-79.5, 45)}


@pytest.mark.parametrize("filler", "= ")
def test_points_whose_names_start_with_a_hash(filler):
    Path("list.geo").write_text((FILES / "points_with_hash.geo").read_text().replace("=", filler))
    assert imported("list.geo") == [(10.25, 60.5), (-70.5, -33.75)]


def test_wkt_under_any_header():
    assert imported(FILES / "beacons_wkt.csv") == [(10.5, 54.25), (-4.5, 50.25)]


RECORDS = [
    {"name": "Alfa", "site": {"lat": 50.5, "lon": 10}, "frequency_mhz": 1.215},
    {"name": "Bravo", "site": {"lat": -3, "lon": -70.25}, "frequency_mhz": 0.999, "note": None},
]


@pytest.mark.parametrize(
    "text",
    [
        json.dumps(RECORDS, indent=1),
        json.dumps({"count": 2, "stations": RECORDS}),
        "\n".join(map(json.dumps, RECORDS)),
    ],
)
@pytest.mark.parametrize("name", ["list.json", "list.json.gz"])
def test_json_records_plain_or_packed(text, name):
    Path(name).write_bytes(gzip.compress(text.encode()) if ".gz" in name else text.encode())
    assert imported(name, "frequency_khz") == [(10, 50.5, 1215), (-70.25, -3, 999)]
    paths = run("groundwavepaths", transmitters=name, receivers="towns.csv")["output"]
    assert [row["transmitter"] for row in paths] == ["Alfa", "Alfa", "Bravo", "Bravo"]


@pytest.mark.parametrize(
    ("name", "data", "message"),
    [
        ("a.json", b'[{"name": "A", "coordinates": [10, 50]}]', "No latitude and longitude"),
        ("a.json", b'[{"name": "A", ', "cannot be read"),
        ("a.json", b'{"a": [{"x": 1}], "b": [{"x": 2}]}', "not one list of records"),
        ("a.csv.gz", gzip.compress(b"lat,lon\n1,2\n" * 99)[:-12], "damaged or incomplete"),
        ("a.csv.gz", gzip.compress(b"0" * 50_000_001, 1), "larger than 50 MB"),
        ("a.dbf", b"no table", "a.dbf"),
    ],
    ids=range(6),
)
def test_a_file_that_is_unclear_or_damaged_is_refused(name, data, message):
    Path(name).write_bytes(data)
    with pytest.raises(InputError, match=message):
        run("importtransmitters", input=name)


@pytest.mark.parametrize("name", ["list.xlsx", "list.ods"])
def test_a_text_in_a_workbook_is_as_doubtful_as_in_a_csv(name):
    header = ["name", "lat", "lon", "Freq (kHz)", "Power (kW)"]
    write_spreadsheet(Path(name), header, [["Alfa", "50,5", "10,25", "1.215", 1.125]])
    Path("list.csv").write_text(";".join(header) + "\nAlfa;50,5;10,25;1.215;1,125\n")
    assert imported(name, "frequency_khz", "power_kw") == [(10.25, 50.5, 1215, 1.125)]
    assert imported("list.csv", "frequency_khz") == [(10.25, 50.5, 1215)]


@pytest.mark.parametrize(("system", "serial"), [("", 46110), ('date1904="1"', 44648)])
def test_a_workbook_may_count_its_dates_from_1904(system, serial):
    """Both serial numbers are 29 March 2026."""
    main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
    write_spreadsheet(Path("plain.xlsx"), ["name", "lat", "lon", "since"], [["A", 50, 10, serial]])
    with zipfile.ZipFile("plain.xlsx") as plain, zipfile.ZipFile("list.xlsx", "w") as dated:
        for name in set(plain.namelist()) - {"xl/styles.xml"}:
            xml = plain.read(name).decode().replace("<sheets>", f"<workbookPr {system}/><sheets>")
            dated.writestr(name, re.sub(rf"<c([^>]*)><v>{serial}", rf'<c\1 s="1"><v>{serial}', xml))
        formats = '<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs>'
        dated.writestr("xl/styles.xml", f"<styleSheet {main}>{formats}</styleSheet>")
    assert imported("list.xlsx", "since") == [(10, 50, "2026/03/29")]


@pytest.mark.parametrize("name", ["S", "W"])
def test_a_name_is_no_hemisphere(name):
    Path("list.csv").write_text(f"name,lat,lon\n{name},35,95\n")
    assert imported("list.csv", "name") == [(95, 35, name)]
