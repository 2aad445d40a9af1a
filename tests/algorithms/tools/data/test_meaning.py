"""What a list's columns mean: positions, units, and the settings that settle a doubt."""

import pytest

from support.tools import Log, column, points, refusal, run


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Longitude,Latitude", "-4.25,52.5"),
        ("X,Y", "355.75,52.5"),
        ("tx_lat,tx_lon,rx_lat,rx_lon", "52.5,-4.25,1,2"),
        ("lat,lon,dme_lat,dme_lon", "52.5,-4.25,1,2"),
        ("lat_deg,lat_min,lat_sec,lat_dir,lon_deg,lon_min,lon_sec,lon_dir", "52,30,0,N,4,15,,W"),
        ("lat_d,lat_m,lat_s,lon_d,lon_m,lon_s", "52,29,60,-4,15,0"),
        ("Lat,Min,N/S,Lon,Min,E/W", "52,30,N,4,15,W"),
        ("Latitude,,,Longitude,,", "52,30,N,4,15,W"),
        ("lat,NS,lon,EW", "52.5,N,4.25,W"),
        ("Lat (DD.MMSS),Lon (DD.MMSS)", "52.3,-4.15"),
        ("Lat (°N),Long (°W)", "52.5,4.25"),
        ("Lat,Lon (W negative)", "52.5,-4.25"),
        ("Lat,Lon (E/W)", "52.5,-4.25"),
        ("Position", "52°30'N 4°15'W"),
        ("Lon/Lat", '"-4.25, 52.5"'),
        ("WKT", "POINT (-4.25 52.5)"),
        ("Leveys,Pituus", "52°30'N,4°15'W"),
        ("lat,lon,remark", "52.5,-4.25,rough position"),
    ],
)
def test_positions(importer, header, row):
    result = importer(f"name,kHz,{header}\nA,518,{row}\n")
    assert result.stations == [("A", 518, None, 52.5, -4.25)]


def test_a_neighbouring_column_is_not_taken_for_minutes_or_a_hemisphere(importer):
    result = importer("name,lat,Height (m),lon,id_letter\nA,50,30,5,W\n")
    assert result.stations == [("A", None, None, 50, 5)]


def test_a_row_of_whole_degrees_is_not_taken_for_the_header(importer):
    result = importer("name,lat,lon\nA,51°N,1°W\nB,52°N,2°W\n")
    assert [station[3:] for station in result.stations] == [(51, -1), (52, -2)]


def test_missing_minutes_do_not_make_minutes_of_the_seconds(importer):
    text = "lat_deg,lat_min,lat_sec,lon\n50,30,0,5\n50,30,0,6\n50,,30,5\n"
    assert "Line 4 is left out" in importer(text).warnings


def test_a_national_grid(importer):
    """The Ordnance Survey's worked example, at Caister; its WGS 84 position is 52.658, 1.716."""
    text = "name,Easting,Northing,lat,lon\nA,651409.903,313177.270,1,1\n"
    (station,) = importer(text, SOURCE_CRS="EPSG:27700").stations
    assert station[3:] == pytest.approx((52.6580, 1.7160), abs=2e-4)
    assert "SOURCE_CRS" in importer.refusal("name,Easting,Northing\nA,651409,313177\n")


def test_a_list_without_positions(importer):
    message = importer.refusal("kHz:75;Station:201;Lng:49;\n198;Droitwich;E;\n")
    assert all(part in message for part in ("latitude", "“kHz:75” (198)", "LATITUDE_FIELD"))


def test_swapped_coordinates(importer):
    message = importer.refusal("name,lat,lon\nTokyo,139.7,35.7\n")
    assert all(part in message for part in ("“lat”", "139.7", "beyond 90°", "swapped"))
    assert "swapped" in importer.refusal("name,lat,lon\nA,4°W,52°N\n")
    at_sea = importer("name,lat,lon\nA,-1.5,53.8\nB,-2.1,52.3\nC,-4.2,55.8\n")
    assert "columns are swapped" in at_sea.warnings


WEST = "name,lat,lon\nCutler,44.6,67.3\nMiami,25.8,80.3\nTrelew,-43.1,65.2\nHaiku,21.4,157.8\n"


def test_longitudes_that_count_westwards(importer):
    assert "LONGITUDE_POSITIVE" in importer(WEST).warnings
    result = importer(WEST + "Rugby,52.4,1.2E\n", LONGITUDE_POSITIVE=2)
    assert [station[4] for station in result.stations] == [-67.3, -80.3, -65.2, -157.8, 1.2]
    assert "at sea" not in result.warnings
    assert "LONGITUDE_POSITIVE" in importer.refusal("lat,Lon (W)\n52.5,-4.25\n")


def test_o_for_ost_or_ouest(importer):
    text = "lat,lon\n48°N,2°30'O\n"
    assert "LONGITUDE_POSITIVE" in importer.refusal(text)
    assert importer(text, LONGITUDE_POSITIVE=1).stations[0][4] == 2.5
    assert importer(text + "48°N,2°E\n").stations[0][4] == -2.5
    assert importer(text + "48°N,2°W\n").stations[0][4] == 2.5


def test_coordinates_show_the_decimal_mark(importer):
    result = importer("MHz;kW;lat;lon\n1,215;1,125;52,296;-2,106\n")
    assert result.stations == [(None, 1215, 1.125, 52.296, -2.106)]


def test_lwpc_s_list(importer):
    text = (
        "xmtr_id    freq     lat      lon    pwr incl headng alt\r\n"
        "ONE        24.0   44.6     67.25   1000   0     0    0  Maine, USA\r\n"
        "TWO         9.5  -21.8   -114.25      1   0     0    0  Australia\r\nend\r\n"
    )
    result = importer(text)
    assert result.stations == [("ONE", 24, 1000, 44.6, -67.25), ("TWO", 9.5, 1, -21.8, 114.25)]
    assert "read as west" in result.warnings
    assert "9.5 kHz, in these lines: 3" in result.warnings
    assert result.results["UNREAD_COUNT"] == 0
    assert importer(text, LONGITUDE_POSITIVE=1).stations[0][4] == 67.25


def test_the_fcc_s_query(importer):
    line = (
        "|KAAA  |590   kHz |AM |  |{} |Daytime |B |- |LIC |TOWN |NE |US |BL-1 |{}  kW |Directional "
        "| |- |5 |N |41 |18 |36.0 |W |95 |59 |24.0 | | 0.00 km | 0.00 mi | 0.00 deg |1 |a |b |\n"
    )
    result = importer(line.format("DAY", "5.0") + line.format("NIG", "0.118"))
    assert result.stations == [("KAAA", 590, 5, 41.31, -95.99), ("KAAA", 590, 0.118, 41.31, -95.99)]
    assert [(row["period"], row["power_kind"]) for row in result.rows] == [
        ("DAY", "transmitter"),
        ("NIG", "transmitter"),
    ]
    assert "day and night" in result.warnings
    assert "2 antennas as directional" in result.warnings


@pytest.mark.parametrize(
    "position", ["N|41|18|36|W|95|59|24", "41|18|36|N|95|59|24|W", "41°18'36N|95°59'24W"]
)
def test_without_a_header_the_values_tell(importer, position):
    result = importer(f"|KAAA|590 kHz|DAY|500 kW|{position}|\n")
    assert result.stations == [("KAAA", 590, 500, 41.31, -95.99)]


def test_without_a_header_or_units_columns_are_chosen_by_number(importer):
    text = "A,0.518,500,50,5\n"
    assert "“field_2” (0.518)" in importer.refusal(text)
    result = importer(
        text,
        LATITUDE_FIELD="4",
        LONGITUDE_FIELD="field_5",
        FREQUENCY_KHZ_FIELD="2",
        POWER_KW_FIELD="3",
        POWER_KW_FIELD_UNIT=1,
    )
    assert result.stations == [("A", 518, 0.5, 50, 5)]


@pytest.mark.parametrize(
    ("header", "cells", "words", "answer", "expected"),
    [
        (
            "freq",
            "15",
            ["“freq”", "“15”", "kHz, MHz"],
            {"FREQUENCY_KHZ_FIELD_UNIT": 3},
            (15e3, None),
        ),
        ("freq", "70000000", ["“freq”", "Hz"], {"FREQUENCY_KHZ_FIELD_UNIT": 2}, (7e7, None)),
        ("Power", "10", ["“Power”", "“10”", "W, kW, MW"], {"POWER_KW_FIELD_UNIT": 1}, (None, 0.01)),
        ("kW", '"1,500"', ["“kW”", "1500 or 1.5"], {"DECIMAL_MARK": 2}, (None, 1.5)),
        ("kW", '"1,500"', ["“kW”", "1500 or 1.5"], {"DECIMAL_MARK": 1}, (None, 1500)),
        ("Main kW,Spare kW", "5,1", ["“Main kW” (5)"], {"POWER_KW_FIELD": "spare kw"}, (None, 1)),
        ("kHz,Latitude", "518,51", ["“Latitude” (51)"], {"LATITUDE_FIELD": "lat"}, (518, None)),
    ],
)
def test_a_doubt_is_asked_and_a_setting_settles_it(
    importer, header, cells, words, answer, expected
):
    text = f"lat,lon,{header}\n50.5,5,{cells}\n"
    message = importer.refusal(text)
    assert all(word in message for word in [*words, *answer]), message
    assert importer(text, **answer).stations == [(None, *expected, 50.5, 5)]


def test_the_separator_header_and_name_can_be_told(importer):
    text = "lat;lon\nx;y;place;town\n5;50;Harbour;Ostend\n"
    result = importer(text, SEPARATOR=2, HEADER_LINE=2, NAME_FIELD="town")
    assert result.stations == [("Ostend", None, None, 50, 5)]


def test_one_wrong_row_does_not_hide_the_unit(importer):
    result = importer("lat,lon,Frequency\n50,5,518\n50,5,490\n50,5,518000\n")
    assert [station[1] for station in result.stations] == [518, 490, 518000]
    assert "read in kHz" in result.warnings
    assert "in these lines: 4" in result.warnings


def test_powers_that_are_words_or_missing(importer, tmp_path):
    text = "name,frequency_khz,lat,lon,power\nA,336,50,5,LOW\n"
    result = importer(text)
    assert (result.rows[0]["power_kw"], result.rows[0]["power"]) == (None, "LOW")
    assert "“power” holds words such as “LOW”" in result.warnings
    message = refusal("groundwavecoverage", TRANSMITTERS=result.layer, FIELD=tmp_path / "f.tif")
    assert "LOW" in message and "POWER_KW" in message
    assert importer(text, POWER_KW=0.025).rows[0]["power_kw"] == 0.025

    mixed = importer(text + "B,336,50,5,25 W\nC,336,50,5,\n")
    assert [row["power_kw"] for row in mixed.rows] == [None, 0.025, None]
    assert mixed.rows[0]["power"] == "LOW"
    assert "(NULL) for these lines: 2, 4." in mixed.warnings


def fields(transmitters, **settings):
    """North and south of 50° N, 5° E, over land."""
    receivers = points((5, 50.1), (5, 49.9))
    values = {"TRANSMITTERS": transmitters, "RECEIVERS": receivers, "OUTPUT": "memory:"}
    return column(run("groundwavepaths", **values, **settings)["OUTPUT"], "field_dbuv_m")


@pytest.mark.parametrize(
    ("header", "cell", "gain_db"),
    [
        ("EMRP (kW)", 1, 0),
        ("EIRPKW", 1, -4.77),
        ("e.i.r.p. (dBW)", 30, -4.77),
        ("MaxERP_W", 1000, 2.15 - 4.77),
    ],
)
def test_the_kind_of_power_survives(importer, header, cell, gain_db):
    """A short monopole has 4.77 dBi and a dipole 2.15. A radiated power takes no mast loss."""
    imported = importer(f"lat,lon,kHz,{header}\n50,5,1000,{cell}\n").layer
    one_kw = fields(points((5, 50)), FREQUENCY_KHZ=1000)
    assert fields(imported, MAST_EFFICIENCY=0.1) - one_kw == pytest.approx([gain_db] * 2, abs=0.01)


def test_ofcom_s_layout_keeps_the_pattern_in_use(importer):
    bearings = ",".join(map(str, range(0, 360, 10)))
    in_use = ",".join("20" if 90 < bearing < 270 else "0" for bearing in range(0, 360, 10))
    result = importer(
        f"Station,Frequency,In-Use EMRP (kW),{bearings},Licensed EMRP,{bearings},Lat,Long\n"
        f'A,1287,"1.000,000",{in_use},"4.000,000",{",".join(["3"] * 36)},50.0,5.0\n'
    )
    assert result.stations == [("A", 1287, 1, 50, 5)]
    assert (result.rows[0]["180"], result.rows[0]["180_2"]) == (20, 3)
    assert "appear twice" in result.warnings
    one_kw = fields(points((5, 50)), FREQUENCY_KHZ=1287)
    assert fields(result.layer) - one_kw == pytest.approx([0, -20], abs=0.01)


def test_a_row_of_totals_is_named(tmp_path):
    (tmp_path / "a.csv").write_text("name,lat,lon,power_kw\nA,10,20,5\nB,11,21,6\nTotal,21,41,11\n")
    log = Log()
    run("importtransmitters", log, INPUT=tmp_path / "a.csv", OUTPUT="memory:")
    assert "sums, not stations" in log.warned and "line 4" in log.warned
