"""The same list, however it was saved."""

import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from osgeo import ogr
from qgis.core import QgsProcessingException, QgsVectorLayer

from radioreach.engine.lists.files import opening
from support.tools import Log, rows, run

LIST = """\
Station,Freq (kHz),Power (MW),Lat,Lon,Mast
Médi Un,171,1.6,35.5,-2.25,380.5
Crête,1215.5,0.002,35.25,25.125,60
"""
STATIONS = [("Médi Un", 171, 1600, 35.5, -2.25), ("Crête", 1215.5, 2, 35.25, 25.125)]
HEADER, FIRST, SECOND = LIST.splitlines()
EUROPEAN = LIST.replace(",", ";").replace(".", ",")


def quoted(text, separator):
    lines = (line.split(separator) for line in text.splitlines())
    return "\n".join(",".join(f'"{cell}"' for cell in line) for line in lines)


SAVED = {
    "plain": LIST,
    **{code: LIST.encode(code) for code in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be")},
    **{code: LIST.encode(code) for code in ("utf-32", "cp1252")},
    "stray byte": LIST.encode().replace("ê".encode(), b"\xea"),
    "loose accents": unicodedata.normalize("NFD", LIST),
    "no-break spaces": LIST.replace(" ", "\xa0"),
    "NUL padding": LIST.replace("Un", "Un\0\0\0\0\0") + "\x1a",
    "CRLF": LIST.replace("\n", "\r\n"),
    "CR": LIST.replace("\n", "\r"),
    "decimal commas": EUROPEAN,
    "quoted decimal commas": quoted(EUROPEAN, ";"),
    "Excel's hint": "sep=;\n" + EUROPEAN,
    "tabs": LIST.replace(",", "\t"),
    "bars": LIST.replace(",", " | "),
    "Arabic commas": LIST.replace(",", "،"),
    "spare separator": LIST.replace("380.5", "380.5,"),
    "aligned": LIST.replace(",", "   "),
    "single spaces": LIST.replace(",", " ").replace("Médi Un", '"Médi Un"'),
    "padded": LIST.replace(",", " , "),
    "trailing separators": LIST.replace("\n", ",\n"),
    "capitals": LIST.replace(HEADER, HEADER.upper().replace("MAST", "Mast")),
    "small letters": LIST.replace(HEADER, HEADER.lower().replace("mast", "Mast")),
    "blank rows": f"\n{HEADER}\n\n,,,,,\n{FIRST}\n  \n{SECOND}\n\n",
    "title": "Stations of 2024, with latitude, longitude\nSource: survey; 2 rows\n\n" + LIST,
    "padded title": "Long wave stations;;;;;\n" + EUROPEAN,
    "comment": "# exported today\n# " + LIST,
    "units below": f"Station,Freq,Power,Lat,Lon,Mast\n,kHz,MW,deg,deg,\n{FIRST}\n{SECOND}",
    "minutes": LIST.replace("35.5,-2.25", "35°30'N,2°15'W").replace("25.125", "25°07'30\"E"),
    "minus sign": LIST.replace("-", "−"),
    "thousands": LIST.replace("1215.5", '"1,215.5"'),
}


@pytest.mark.parametrize("way", SAVED)
def test_the_same_layer(importer, way):
    result = importer(SAVED[way])
    assert result.stations == STATIONS
    assert [row["Mast"] for row in result.rows] == [380.5, 60]
    assert result.results["UNREAD_COUNT"] == 0
    assert result.layer.crs().authid() == "EPSG:4326"


@pytest.mark.parametrize(
    ("code", "logged"), [("utf-8", "UTF-8"), ("utf-16", "UTF-16"), ("cp1252", "Windows-1252")]
)
def test_the_log_names_the_encoding(importer, code, logged):
    assert f"ENCODING: {logged}" in importer(LIST.encode(code)).log.text


@pytest.mark.parametrize(
    ("header", "name", "code"),
    [
        ("Название;Частота, кГц;Мощность, Вт;Широта;Долгота", "Маяк", "windows-1251"),
        ("الاسم;التردد (كيلوهرتز);القدرة (واط);خط العرض;خط الطول", "الرياض", "windows-1256"),
        ("Sender;Sendefrequenz kHz;Leistung W;Breite;Länge", "Königs", "windows-1252"),
        ("Állomás;Frekvencia (kHz);Teljesítmény (W);Szél. (°N);Hossz. (°E)", "Győr", "cp1250"),
        ("名称;频率kHz;功率(W);纬度;经度", "北京", "gbk"),
    ],
)
def test_other_languages(importer, header, name, code):
    text = f"{header}\n{name};549;500;40,5;35,25\n"
    expected = [(name, 549, 0.5, 40.5, 35.25)]
    assert importer(text).stations == expected
    assert importer(text.encode(code), ENCODING=code).stations == expected


def test_another_script_read_as_western_is_pointed_out(importer):
    data = "name,lat,lon\nМаяк,55,37\n".encode("cp1251")
    assert "windows-1251" in importer(data).warnings


@pytest.mark.parametrize(
    ("content", "values", "words"),
    [
        (LIST, {"ENCODING": "klingon"}, ["ENCODING", "klingon"]),
        (LIST, {"ENCODING": "base64"}, ["ENCODING", "base64"]),
        (LIST.encode("cp1252"), {"ENCODING": "UTF-8"}, ["Line 2", "ENCODING"]),
        (LIST, {"HEADER_LINE": 9}, ["HEADER_LINE", "9"]),
        ("", {}, ["no stations"]),
        (HEADER, {}, ["no stations"]),
        (bytes([0, 1, 2, 3, 65]) * 200, {}, ["neither a spreadsheet nor text"]),
        (b"PK\x03\x04 broken", {}, ["cannot be opened as a spreadsheet"]),
    ],
)
def test_a_file_that_cannot_be_read(importer, content, values, words):
    message = importer.refusal(content, **values)
    assert all(word in message for word in words), message


def test_a_missing_file_a_folder_and_one_too_large(importer, tmp_path, monkeypatch):
    assert "cannot be read" in importer.refusal(tmp_path / "none.csv")
    assert "cannot be read" in importer.refusal(tmp_path)
    monkeypatch.setattr(opening, "MOST_MEGABYTES", 1)
    assert "larger than 1 MB" in importer.refusal(LIST * 10_000)
    assert "more than 100,000 rows" in importer.refusal("lat,lon\n" + "1,2\n" * 100_000)


def test_unreadable_rows_are_listed_by_line(importer):
    lines = [
        "Title",
        "name,frequency_khz,power_kw,lat,lon,note",
        'A,518,1,50,5,"two\nlines"',
        "",
        "B,five,1,50,5,",
        "C,518,1,,5,",
        "D, Harbour,518,1,50,5,shifted",
        'E,518,1,50,5,"left open',
        "F,518,-1,50,5,",
        "G,518,1,95,5,",
        'H,518,2,51,6,size 12"',
    ]
    result = importer("\n".join(lines), UNREAD="memory:")
    assert [station[0] for station in result.stations] == ["A", "E", "H"]
    assert result.rows[0]["note"] == "two\nlines"
    unread = rows(result.results["UNREAD"])
    assert [row["line"] for row in unread] == [6, 7, 8, 10, 11]
    assert unread[0]["text"] == "B,five,1,50,5,"
    reasons = ["“five” is not a number", "“lat” is empty", "cells is 7, not 6", "-1 kW", "swapped"]
    for row, reason in zip(unread, reasons):
        assert reason in row["problem"]
        assert f"Line {row['line']} is left out" in result.warnings
    assert (result.results["IMPORTED_COUNT"], result.results["UNREAD_COUNT"]) == (3, 5)


def test_every_one_of_many_unreadable_lines_is_in_the_log(importer):
    result = importer("name,lat,lon\nA,50,5\n" + "B,x,5\n" * 300)
    assert ", ".join(map(str, range(3, 303))) in result.warnings


def test_a_row_of_words_is_not_taken_for_the_header(importer):
    result = importer("name,kHz,kW,lat,lon\nbad,x,y,z,w\nB,198,1,52,1\n")
    assert result.stations == [("B", 198, 1, 52, 1)]
    assert "Line 2 is left out" in result.warnings


def test_a_slip_into_an_empty_last_column_is_noticed(importer):
    result = importer("name,kW,lat,lon,note\nA,1,5,52,1,\nB,1,52,1,\n")
    assert result.stations == [("B", None, 1, 52, 1)]
    assert "Line 2 is left out" in result.warnings


def test_a_short_row_is_pointed_out(importer):
    result = importer("lat,lon,kHz,kW\n50,5,518,1\n51,6,490,2\n52,7,300\n")
    assert result.stations[2] == (None, 300, None, 52, 7)
    assert "too few cells; the last are taken to be empty: 4" in result.warnings


def test_between_spaces_a_value_cannot_slip_into_the_next_column(importer):
    result = importer(
        "id kHz lat lon kW\nA 518 50 5 1 North Sea\nB 490 51 6 2\nC 300 52 7 3\n"
        "Radio 1 50 51 6 2\nD 51 6 2\n"
    )
    assert [row["remark"] for row in result.rows] == ["North Sea", None, None]
    assert "in lines 5, 6." in result.warnings


def test_other_columns_keep_their_meaning(importer):
    result = importer(
        "name;lat;lon;code;hour_utc;gain;NAME;fid;;serial\n"
        "=1+1;50,5;5;007;6,18;−1,5;<b>R&D</b>;7;;12345678901234567890\n"
    )
    assert result.rows == [
        {
            "name": "=1+1",
            "code": "007",
            "hour_utc": "6,18",
            "gain": -1.5,
            "NAME_2": "<b>R&D</b>",
            "fid_2": 7,
            "serial": "12345678901234567890",
        }
    ]


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
def test_a_saved_layer_is_styled_and_whole(importer, tmp_path, suffix):
    path = tmp_path / "محطات 1" / f"stations.{suffix}"
    path.parent.mkdir()
    run("importtransmitters", INPUT=importer.path(LIST), OUTPUT=path)
    assert [(row["name"], row["power_kw"]) for row in rows(path)] == [
        ("Médi Un", 1600),
        ("Crête", 2),
    ]
    assert QgsVectorLayer(str(path)).labeling().settings().fieldName == "name"


def test_cancelling_writes_nothing(importer, tmp_path):
    log = Log()
    log.progressChanged.connect(log.cancel)
    run("importtransmitters", log, INPUT=importer.path(LIST), OUTPUT=tmp_path / "out.gpkg")
    assert [path.name for path in tmp_path.iterdir()] == ["list.csv"]


def workbook(path, sheets):
    """The first row of a sheet is a title. A column is numeric if its last cell is."""
    book = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    for name, lines in sheets.items():
        sheet = book.CreateLayer(name)
        for index in range(len(lines[-1])):
            sheet.CreateField(ogr.FieldDefn("Title" if index == 0 else " " * index, ogr.OFTString))
        for line in lines:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for index, cell in enumerate(line):
                feature.SetField(index, cell)
            sheet.CreateFeature(feature)
    return path


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_a_workbook(importer, tmp_path, suffix):
    table = [line.split(",") for line in LIST.splitlines()]
    other = [["name", "lat", "lon"], ["Z", "50", "5"]]
    wrong = ["Lost", "171", "1", "north", "2", "3"]
    sheets = {"Notes": [["Read me"]], "LF": [[], *table, [], wrong], "More": other}
    path = workbook(tmp_path / f"محطات.{suffix}", sheets)
    result = importer(path)
    assert result.stations == STATIONS
    assert "Line 7 is left out" in result.warnings
    assert "not read: “More”" in result.warnings
    for sheet in ("more", "3"):
        assert importer(path, SHEET=sheet).stations == [("Z", None, None, 50, 5)]
    assert "Notes, LF, More" in importer.refusal(path, SHEET="HF")


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_numbers_in_a_workbook_are_not_taken_for_thousands(importer, tmp_path, suffix):
    path = tmp_path / f"list.{suffix}"
    book = ogr.GetDriverByName(suffix.upper()).CreateDataSource(str(path))
    sheet = book.CreateLayer("MF")
    cells = {"lat": "50,5", "lon": "5,25", "MHz": 1.215, "kW": 1.125}
    for name in cells:
        sheet.CreateField(ogr.FieldDefn(name, ogr.OFTString if name[0] == "l" else ogr.OFTReal))
    feature = ogr.Feature(sheet.GetLayerDefn())
    for name, cell in cells.items():
        feature.SetField(name, cell)
    sheet.CreateFeature(feature)
    del sheet, book
    assert importer(path).stations == [(None, 1215, 1.125, 50.5, 5.25)]


CELLS = st.one_of(
    st.text(max_size=8),
    st.text("0123456789.,-°'\" NSEWkHzM;|\n", max_size=8),
    st.sampled_from([*LIST.replace("\n", ",").split(","), "lat_min", "position", "unit", "x", "N"]),
)


@settings(max_examples=150)
@given(
    st.one_of(
        st.binary(max_size=60),
        st.builds(
            lambda start, separator, lines: start + "\n".join(map(separator.join, lines)),
            st.sampled_from(["", HEADER + "\n", LIST]),
            st.sampled_from(",,,;\t| "),
            st.lists(st.lists(CELLS, min_size=4, max_size=6), max_size=4),
        ),
    )
)
def test_any_content_gives_a_layer_or_a_message(importer, content):
    try:
        stations = importer(content).stations
    except QgsProcessingException as error:
        assert "Traceback" not in str(error)
    else:
        assert stations
        assert all(abs(lat) <= 90 and abs(lon) <= 180 for *_, lat, lon in stations)
