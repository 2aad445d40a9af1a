"""The P.1321 settings, services, towers and periods of the two ground-wave tools."""

import contextlib

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pyproj import Geod
from qgis.core import QgsProcessingException

from support.tools import Log, box, column, layer, points, read_map, refusal, rows, run

GEOD = Geod(ellps="WGS84")
SITE = (10, 60)
MEDIAN = 80.4562  # dB(µV/m) by LFMF: 1 kW at 1 MHz over 10 km of land
CARDIOID = "1 0 0 0 90; 1 -90 90 0 90"


def towards(bearing, km=10, **columns):
    return (*GEOD.fwd(*SITE, bearing, km * 1e3)[:2], columns)


def common(tx=None):
    land = layer("Polygon", [(box(-180, -90, 180, 90), {"ground": "land"})])
    return {"TRANSMITTERS": tx or points(SITE), "GROUND": land, "FREQUENCY_KHZ": 1000}


def paths(tx=None, rx=None, log=None, **more):
    values = {**common(tx), "RECEIVERS": rx or points(towards(0)), "OUTPUT": "memory:"}
    return run("groundwavepaths", log, **{**values, **more})["OUTPUT"]


def pixel(tmp_path, output, log=None, **more):
    """The map's value 10 km north of the transmitter, and the tool's results."""
    lon, lat, _ = towards(0)
    extent = f"{lon - 0.05},{lon + 0.05},{lat - 0.05},{lat + 0.05} [EPSG:4326]"
    values = {**common(), "EXTENT": extent, "PIXEL_SIZE": 0.1, output: tmp_path / "map.tif"}
    result = run("groundwavecoverage", log, **{**values, **more})
    found = read_map(tmp_path / "map.tif")
    return found.values[0, 0, 0], found.dataset, result


@pytest.mark.parametrize(
    ("settings", "change_db"),
    [
        ({"PLACE_PERCENT": 95}, -1.645 * 3.7),
        ({"PLACE_PERCENT": 95, "DAY_PERCENT": 90, "SURROUNDINGS": 1}, -1.645 * 4 - 1.282 * 2.4),
        ({"PLACE_PERCENT": 90, "DAY_PERCENT": 90, "IN_QUADRATURE": True}, -1.282 * 4.410),
        ({"SEASON": 2, "JANUARY_TEMPERATURE_C": 4, "SURROUNDINGS": 2}, -3.077 / 2),
        ({"SEASON": 1, "SEASONAL_RANGE_DB": 6}, 3),
        ({"TOWERS": CARDIOID}, 0.39 + 3.01),
        ({"TOWERS": CARDIOID, "MAST_EFFICIENCY": 0.5}, 0.39),
        ({"TOWERS": "1,0,0,0,90;1,0 90 90 0 90", "POWER_KIND": 1}, -30.46),
        ({"TOWERS": CARDIOID, "ARRAY_RMS_MV_M": 3000}, 23.01),
        ({"TOWERS": CARDIOID, "CMF_V": 3000, "ARRAY_PATTERN": 1}, 20 + 0.427),
        ({"TOWERS": CARDIOID, "AUGMENTATIONS": "0 30 600"}, 6.02),
        ({"TOWERS": "1 0 45 180 90; 1 -90 90 0 90 prev"}, 0.39 + 3.01),
    ],
)
def test_settings_reach_both_tools(tmp_path, settings, change_db):
    expected = pytest.approx(MEDIAN + change_db, abs=0.02)
    assert column(paths(**settings), "field_dbuv_m")[0] == expected
    assert pixel(tmp_path, "FIELD", **settings)[0] == expected


def test_the_season_at_lf_and_columns_of_the_receivers():
    rx = points(
        towards(0, 200, season="Year", woodland_percent=0),
        towards(0, 200, season="Winter", woodland_percent=10),
        towards(0, 200, season="summer", woodland_percent=70),
    )
    fields = column(paths(rx=rx, FREQUENCY_KHZ=250), "field_dbuv_m")
    assert fields - fields[0] == pytest.approx([0, 3.70 / 2, -8.39 / 2], abs=0.005)


def test_a_map_says_what_it_shows_and_where_a_formula_is_stretched(tmp_path):
    log = Log()
    _, dataset, _ = pixel(tmp_path, "FIELD", log, DAY_PERCENT=90, PLACE_PERCENT=95, SEASON=2)
    description = "Field strength, 95% of places, 90% of days, Summer"
    assert dataset.GetRasterBand(1).GetDescription() == description
    assert "20 to 120 km" in log.text
    assert "20 to 120 km" in dataset.GetMetadata()["WARNINGS"]
    assert "P.1321" in dataset.GetMetadata()["RECOMMENDATION"]


@pytest.mark.parametrize(
    ("settings", "margin_db"),
    [
        ({"SERVICE": 2}, MEDIAN - (87.8 + 26.99 - 95.5) - 8),
        ({"SERVICE": 2, "TIME_PERCENT": 50, "BANDWIDTH_HZ": 9000}, MEDIAN - 20.84 - 8),
        ({"SERVICE": 1}, MEDIAN - 60),
        ({"SERVICE": 1, "MIN_FIELD_DBUV_M": 40}, MEDIAN - 20.84 - 36.5),
        ({"SERVICE": 3, "DRM_CODING": 0}, MEDIAN - 33.1),
    ],
)
def test_a_service_fills_in_what_is_not_typed(tmp_path, settings, margin_db):
    """City noise in winter: 76.8 dB at 1 MHz, or 20.84 dB(µV/m) in 9 kHz; 11 dB more for 90 %."""
    settings, expected = {"MAN_MADE": 0, "MONTH": 1, **settings}, pytest.approx(margin_db, abs=0.02)
    assert column(paths(**settings), "margin_db")[0] == expected
    value, dataset, _ = pixel(tmp_path, "MARGIN", **settings)
    assert value == expected
    assert "unverified" in dataset.GetMetadata()["NOTES"]


def test_a_services_limits_are_recorded_and_passed_on(tmp_path):
    _, dataset, result = pixel(tmp_path, "SNR", SERVICE=2)
    tags = dataset.GetMetadata()
    assert (tags["SETTING_BANDWIDTH_HZ"], tags["SETTING_TIME_PERCENT"]) == ("500", "90")
    assert (result["SNR_THRESHOLD_DB"], result["FIELD_THRESHOLD_DBUV_M"]) == (8, None)


def test_a_column_called_service_may_mean_something_else():
    log = Log()
    (row,) = rows(
        paths(points((*SITE, {"service": "Radio 4", "season": "A22", "period": 3})), log=log)
    )
    assert (row["field_dbuv_m"], "margin_db" in row) == (pytest.approx(MEDIAN, abs=0.02), False)
    assert [word for word in ("Radio 4", "A22", "“period”") if word not in log.text] == []
    mixed = points((*SITE, {"service": "NAVTEX"}), (*SITE, {"service": "NAVTX"}))
    values = {**common(mixed), "RECEIVERS": points(towards(0)), "OUTPUT": "memory:"}
    assert "NAVTX" in refusal("groundwavepaths", **values)


def test_columns_called_place_day_and_towers_are_not_misread():
    tx, rx = points((*SITE, {"towers": 3})), points(towards(0, place="Oslo", day=12))
    assert column(paths(tx, rx), "field_dbuv_m") == pytest.approx([MEDIAN], abs=0.02)
    rx = points(towards(0, place="Oslo", **{"Locations (%)": 95}))
    assert column(paths(rx=rx), "field_dbuv_m") == pytest.approx([MEDIAN - 6.09], abs=0.02)


def test_rows_for_day_and_night():
    powers = {"DAY": 10, "NIG": 0.1, "CRI": 5, "UNL": 1}
    tx = points(*[(*SITE, {"period": period, "power_kw": kw}) for period, kw in powers.items()])
    assert column(paths(tx), "emrp_dbkw") == pytest.approx([10, 0])
    assert column(paths(tx, PERIOD_ROWS=2), "emrp_dbkw") == pytest.approx([-10, 0])
    assert len(rows(paths(tx, PERIOD_ROWS=3))) == 4
    both = rows(paths(tx, NIGHT=True))
    assert [(row["period"], row["night_snr_db"] is None) for row in both] == [
        ("day", True),
        ("night", False),
        ("unlimited", False),
    ]


def test_the_nights_columns_and_report(tmp_path):
    """The path's midpoint has a geomagnetic latitude of 45°."""
    start, end = (GEOD.fwd(-69, 33.5, bearing, 250e3)[:2] for bearing in (180, 0))
    tx, log = points((*start, {"name": "<b>R&D</b>"})), Log()
    settings = {"GROUND": None, "CONDUCTIVITY_S_M": 5, "REPORT": tmp_path / "report.html"}
    (row,) = rows(paths(tx, points(end), log, NIGHT=True, **settings))
    expected = {
        "skywave_dbuv_m": 44.13 - 0.568,
        "geomagnetic_lat_deg": 45,
        "in_fading_zone": 1,
        "delay_1e_ms": 0.140,
        "delay_2f_ms": 1.722,
        "fade_per_hour": 2.5,
        "fade_mean_min": 2.92,
        "excursion_per_hour": 2.1,
        "above_median_mean_min": 5.61,
        "above_median_long_percent": 32.61,
    }
    assert {name: row[name] for name in expected} == pytest.approx(expected, abs=0.01)
    assert row["ratio_db"] == pytest.approx(row["field_dbuv_m"] - row["skywave_dbuv_m"])
    assert "860 km at 539 kHz" in log.text
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    shown = ("1.722", "Per hour", "Sky wave, reference time", "guard interval", "Table 2")
    assert [text for text in shown if text not in page] == []
    assert "<b>" not in page


def test_night_values_out_of_range_are_null_and_the_others_stand():
    tx, log = points((*SITE, {"frequency_khz": 518}), (*SITE, {"frequency_khz": 4209.5})), Log()
    rx = points(towards(0), towards(0, 11_000), towards(0, 13_000), SITE)
    result = paths(tx, rx, log, NIGHT=True)
    assert np.isfinite(column(result, "night_field_dbuv_m")).tolist() == [1, 1, 0, 0, 0, 0, 0, 0]
    assert np.isfinite(column(result, "field_dbuv_m")).tolist() == [1, 0, 0, 0] * 2
    assert [
        text for text in ("150 to 1700 kHz", "extrapolated", "Beyond") if text not in log.text
    ] == []
    values = {**common(), "RECEIVERS": rx, "FREQUENCY_KHZ": 100, "OUTPUT": "memory:"}
    assert "150 to 1700 kHz" in refusal("groundwavepaths", NIGHT=True, **values)


@pytest.mark.parametrize(
    ("towers", "words"),
    [
        ("1 0 0 0", ["TOWERS", "“1 0 0 0”", "1 -90 90 0 90"]),
        ("1,000 0 0 0 90", ["TOWERS", "1,000"]),
        ("1 0 0 0 90; 1 0 90 0 400", ["1 0 90 0 400", "270"]),
        ("1 0 0 0 90; 1 180 0 0 90", ["feature 1", "cancel"]),
    ],
)
def test_bad_towers_are_named(towers, words):
    values = {**common(), "RECEIVERS": points(towards(0)), "OUTPUT": "memory:"}
    message = refusal("groundwavepaths", TOWERS=towers, **values)
    assert [word for word in words if word not in message] == []


@given(
    st.sampled_from(["towers", "augmentations", "service", "season", "period", "place_percent"]),
    st.one_of(st.text(max_size=20), st.text("0123456789 ,;.-e", max_size=30)),
)
def test_any_text_in_a_column_gives_a_result_or_an_input_error(name, text):
    try:
        paths(points((*SITE, {"towers": CARDIOID, name: text})))
    except QgsProcessingException as error:
        assert "Traceback" not in str(error)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("key,value\nam.min_field_mf_dbuv_m,65.5\n", "utf-8"),
        ("My plan\r\n\r\nValue;Key;Note\r\n65,5;AM.MIN_FIELD_MF_DBUV_M;é\r\n;;\r\n", "cp1252"),
        ("key\tvalue\nam.min_field_mf_dbuv_m\t1.8836 mV/m\n", "utf-16"),
        ('"key","value"\r"am.min_field_mf_dbuv_m","65,5"\r', "utf-8-sig"),
    ],
)
def test_the_planning_values_can_be_replaced(tmp_path, text, encoding):
    (tmp_path / "plan.csv").write_bytes(text.encode(encoding))
    value, dataset, _ = pixel(
        tmp_path, "MARGIN", SERVICE=1, MONTH=1, PLANNING_VALUES=tmp_path / "plan.csv"
    )
    assert value == pytest.approx(MEDIAN - 65.5, abs=0.02)
    assert "am.min_field_mf_dbuv_m=65." in dataset.GetMetadata()["SETTING_PLANNING_VALUES"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("am.co_channel_db,27", ["key and value"]),
        ("key,value\n\nam.cochannel_db,27", ["line 3", "am.co_channel_db"]),
        ("key,value\nam.co_channel_db,27,5", ["line 2", "decimal comma"]),
        ("key,value\nam.co_channel_db,", ["line 2", "must be a number"]),
        ("key,value\nam.bandwidth_hz,9", ["line 2", "20 to 100000"]),
        ("key,value\nam.co_channel_db,27\nam.co_channel_db,28", ["line 3", "twice"]),
    ],
)
def test_a_bad_table_of_planning_values_is_named(tmp_path, text, words):
    (tmp_path / "plan.csv").write_text(text)
    values = {**common(), "FIELD": tmp_path / "f.tif", "PLANNING_VALUES": tmp_path / "plan.csv"}
    message = refusal("groundwavecoverage", **values)
    assert [word for word in ["plan.csv", *words] if word not in message] == []


def test_the_shipped_table_reads_as_a_users_and_any_bytes_give_values_or_an_input_error(tmp_path):
    from radioreach.engine.common.errors import InputError
    from radioreach.engine.domain.planning_values import SHIPPED, TABLE
    from radioreach.engine.jobs.reading.planning_values import read_values
    from radioreach.engine.lists.columns.reader import Reader

    values = read_values(Reader({}), TABLE)
    assert len(values) == len(TABLE.read_text().splitlines()) - 3  # the header and two empty rows
    assert all(SHIPPED[key] == value for key, value in values.items())

    @given(
        st.sampled_from([b"", b"key,value\n", b"key;value\nam.co_channel_db;"]),
        st.binary(max_size=40),
    )
    def read(start, rest):
        (tmp_path / "any.csv").write_bytes(start + rest)
        with contextlib.suppress(InputError):
            assert np.isfinite(list(read_values(Reader({}), tmp_path / "any.csv").values())).all()

    read()
