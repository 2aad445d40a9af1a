import numpy as np
import pytest
from pyproj import Geod
from qgis.core import QgsApplication

from support import read_columns
from support.tools import Log, box, column, layer, points, refusal, rows, run

GEOD = Geod(ellps="WGS84")
WORLD = box(-180, -90, 180, 90)


def north_of(km, lon=10, lat=0):
    return GEOD.fwd(lon, lat, 0, km * 1e3)[:2]


def paths(tx=None, rx=None, log=None, **more):
    """By default: 1 MHz and 1 kW over 10 km of land, for which LFMF gives 80.4562 dB(µV/m)."""
    values = {
        "TRANSMITTERS": tx or points((10, 0)),
        "RECEIVERS": rx or points(north_of(10)),
        "GROUND": layer("Polygon", [(WORLD, {"ground": "land"})]),
        "FREQUENCY_KHZ": 1000,
        "OUTPUT": "TEMPORARY_OUTPUT",
    }
    return run("groundwavepaths", log, **{**values, **more})


def test_the_reference_paths(reference):
    table = read_columns(reference / "ground-wave" / "mixed.csv")
    sites = dict(
        zip(table["site"], zip(table["tx_lon_deg"], table["tx_lat_deg"], table["frequency_khz"]))
    )
    result = paths(
        points(*[(x, y, {"site": s, "frequency_khz": f}) for s, (x, y, f) in sites.items()]),
        points(
            *[
                (x, y, {"site": s})
                for x, y, s in zip(table["rx_lon_deg"], table["rx_lat_deg"], table["site"])
            ]
        ),
        PAIR_BY="site",
        GROUND=QgsApplication.pkgDataPath() + "/resources/data/world_map.gpkg|layername=countries",
    )["OUTPUT"]
    if not np.array_equal(column(result, "sections"), table["sections"]):
        from qgis.core import Qgis

        assert Qgis.QGIS_VERSION_INT >= 32300
        pytest.skip(
            "the reference paths cross the coastline of QGIS 3.22, and this QGIS has another"
        )
    assert column(result, "distance_km") == pytest.approx(table["distance_km"], abs=0.001)
    assert column(result, "field_dbuv_m") == pytest.approx(table["field_dbuv_per_m"], abs=0.05)


def test_land_sea_land_with_its_sections_and_report(tmp_path):
    """LFMF and equations 1 to 3 give 49.2530 for 30 km of land, 50 of sea and 20 of land."""
    ground = [(box(9, -1, 11, north_of(30)[1]), {}), (box(9, north_of(80)[1], 11, 2), {})]
    result = paths(
        points((10, 0, {"name": "<b>R&D</b>"})),
        points(north_of(100)),
        GROUND=layer("Polygon", ground),
        SECTIONS=tmp_path / "sections.gpkg",
        REPORT=tmp_path / "report.html",
    )
    (path,) = rows(result["OUTPUT"])
    assert path["field_dbuv_m"] == pytest.approx(49.2530, abs=0.02)
    assert path["basic_loss_db"] == pytest.approx(141.986 - 49.2530, abs=0.02)
    assert column(result["SECTIONS"], "length_km") == pytest.approx([30, 50, 20], abs=1e-4)
    assert column(result["SECTIONS"], "conductivity_s_m") == pytest.approx([0.003, 5, 0.003])
    assert (tmp_path / "sections.qml").exists()
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "&lt;b&gt;R&amp;D&lt;/b&gt;" in page
    assert "<b>" not in page
    assert "<svg" in page


@pytest.mark.parametrize(
    ("settings", "gain_db"),
    [
        ({}, 0),
        ({"POWER_KW": 10}, 10),
        ({"CMF_V": 3000}, 20),
        ({"POWER_KIND": 3}, -4.77),
        ({"POWER_KIND": 4}, -2.62),
        ({"POWER_KIND": "erp", "POWER_KW": "100 W", "REFRACTIVITY": "315"}, -12.62),
        ({"MAST_EFFICIENCY": 0.1}, -10),
        ({"MAST_EFFICIENCY": 0.5, "MAST_HEIGHT_M": 149.896}, 2.06 - 3.01),  # a half-wave mast
        ({"MAST_HEIGHT_M": 149.896, "POWER_KIND": 1}, 0),
        ({"PATTERN_DB": "6, 0, 20, 0"}, -6),
        ({"PATTERN_DB": "90:-10, 270:-2"}, -6),
    ],
)
def test_ways_to_state_the_power(settings, gain_db):
    (path,) = rows(paths(**settings)["OUTPUT"])
    assert path["field_dbuv_m"] == pytest.approx(80.4562 + gain_db, abs=0.02)
    assert path["basic_loss_db"] == pytest.approx(141.986 - 80.4562, abs=0.02)


def test_a_column_that_says_emrp_is_not_reduced_by_the_efficiency():
    log = Log()
    result = paths(points((10, 0, {"EMRP (kW)": 10})), log=log, MAST_EFFICIENCY=0.1)
    assert column(result["OUTPUT"], "field_dbuv_m") == pytest.approx([90.4562], abs=0.02)
    assert "MAST_EFFICIENCY" in log.warned


@pytest.mark.parametrize("columns", [{"MaxERP_W": 1000}, {"power_kw": 1, "power_kind": "erp"}])
def test_other_ways_in_which_a_list_says_erp(columns):
    result = paths(points((10, 0, columns)))
    assert column(result["OUTPUT"], "field_dbuv_m") == pytest.approx([80.4562 - 2.62], abs=0.02)


def test_heights_and_polarisation_reach_the_model():
    result = paths(
        rx=points((*north_of(100), {"rx_height_m": 10})),
        GROUND=layer("Polygon", [(WORLD, {"ground": "Medium dry ground"})]),
        FREQUENCY_KHZ=10_000,
        TX_HEIGHT_M=10,
        POLARISATION=1,
    )
    assert column(result["OUTPUT"], "field_dbuv_m") == pytest.approx([-10.1040], abs=0.02)


def test_warnings_for_raised_antennas():
    log = Log()
    paths(log=log, rx=points(north_of(0.1)), FREQUENCY_KHZ=30_000, TX_HEIGHT_M=50, RX_HEIGHT_M=50)
    assert "direct and reflected rays" in log.text
    log = Log()
    paths(log=log, FREQUENCY_KHZ=5000, POWER_KW=1, TX_HEIGHT_M=5)
    assert not log.warnings
    paths(
        log=log,
        FREQUENCY_KHZ=2000,
        TX_HEIGHT_M=50,
        GROUND=None,
        CONDUCTIVITY_S_M=0.0005,
        PERMITTIVITY=3,
    )
    assert "height limit of P.368, 49.2 m" in log.text  # 1.2 · √0.0005 · 149.9^1.5


def test_the_near_field_is_least_at_kr_of_root_two():
    rx = points(north_of(2**0.5 * 299.792458 / (2 * np.pi) / 1e3))
    far, near = (
        column(paths(rx=rx, NEAR_FIELD=on)["OUTPUT"], "field_dbuv_m") for on in (False, True)
    )
    assert near - far == pytest.approx([-1.25], abs=0.01)


def test_snr_of_a_city_receiver_by_hand():
    """At noon in winter city noise (76.8 dB at 1 MHz, +11 dB for 10 % of the time) is all."""
    settings = {"rx": points(north_of(10, lat=60)), "MAN_MADE": 0, "MONTH": 1, "BANDWIDTH_HZ": 1000}
    for percent, noise_db in (50, 76.8), (90, 87.8):
        result = paths(points((10, 60)), TIME_PERCENT=percent, **settings)["OUTPUT"]
        assert column(result, "snr_db") == pytest.approx(
            [80.4562 - (noise_db + 30 - 95.5)], abs=0.02
        )


def test_a_row_for_each_month_and_hour():
    result = rows(paths(MONTH="12-1", HOUR_UTC="6,18")["OUTPUT"])
    assert [(row["month"], row["hour_utc"]) for row in result] == [
        (12, 6),
        (12, 18),
        (1, 6),
        (1, 18),
    ]


def test_an_hour_that_may_be_local_time_is_not_used_and_the_log_says_so():
    log = Log()
    (row,) = rows(paths(rx=points((*north_of(10), {"Hour": 3})), log=log, HOUR_UTC=6)["OUTPUT"])
    assert row["hour_utc"] == 6
    assert "name it “hour_utc”" in log.warned


def test_receivers_keep_their_columns_and_clashes_are_renamed(tmp_path):
    rx = points((*north_of(10), {"fid": 1, "note": "=1+1", "Field_dBuV_m": 77}))
    result = rows(paths(points((10, 0), (10, 0.01)), rx, OUTPUT=tmp_path / "p.gpkg")["OUTPUT"])
    assert [(r["rx_fid"], r["note"], r["rx_Field_dBuV_m"]) for r in result] == [(1, "=1+1", 77)] * 2


def test_a_path_out_of_range_is_null_and_the_others_stand():
    log = Log()
    result = paths(rx=points((10, 0, {"name": "Same"}), north_of(10), (-170, 0)), log=log)
    assert [row["field_dbuv_m"] for row in rows(result["OUTPUT"])] == [
        None,
        pytest.approx(80.4562, abs=0.02),
        None,
    ]
    assert "Same" in log.warned


def test_pairing_takes_numbers_and_text_alike():
    tx = points((10, 0, {"link": 1}), (11, 0, {"link": 2}))
    rx = points((10, 1, {"LINK": "2"}), (10, 2, {"LINK": "1"}), (10, 3, {"LINK": "3"}))
    log = Log()
    result = rows(paths(tx, rx, log, PAIR_BY="LINK")["OUTPUT"])
    assert [(row["transmitter"], row["receiver"]) for row in result] == [("#1", "#2"), ("#2", "#1")]
    assert "feature 3" in log.text
    message = refusal(
        "groundwavepaths",
        TRANSMITTERS=points((0, 0)),
        RECEIVERS=rx,
        PAIR_BY="LINK",
        OUTPUT="memory:",
    )
    assert "no column “LINK”" in message


def test_the_built_in_coast_has_no_false_sea_at_180_degrees():
    result = paths(points((179, 67)), points((-179.5, 67)), GROUND=None)["OUTPUT"]
    assert column(result, "sections") == [1]
    assert len(next(result.getFeatures()).geometry().asMultiPolyline()) == 2


def test_the_receivers_give_what_the_transmitter_lacks_and_no_more():
    """By LFMF: 80.4562 at 1 MHz over 10 km of land, and 11.2449 over 300 km."""
    log = Log()
    tx = points((10, 0, {"name": "A", "erp_kw": 10}))
    rx = points(
        (*north_of(10), {"frequency_khz": 1000}),
        (*north_of(10), {}),
        (*north_of(300), {"frequency_khz": 1000, "power_kw": 1}),
        (*north_of(300), {"frequency_khz": 1000}),
    )
    result = paths(tx, rx, log, FREQUENCY_KHZ=200, NIGHT=True, REPORT="TEMPORARY_OUTPUT")["OUTPUT"]
    assert column(result, "frequency_khz").tolist() == [1000, 200, 1000, 1000]
    assert column(result, "field_dbuv_m")[[0, 2, 3]] == pytest.approx(
        [90.4562 - 2.62, 21.2449 - 2.62, 21.2449 - 2.62], abs=0.02
    )
    assert [row["transmitter"] for row in rows(result)] == ["A"] * 4
    assert "“frequency_khz” of “layer” at the other end serves" in log.warned


def test_the_receivers_may_give_the_frequency_but_a_received_power_is_not_read():
    log = Log()
    rx = points((*north_of(10), {"frequency_mhz": 1, "power_dbm": -20}))
    result = paths(rx=rx, log=log, FREQUENCY_KHZ=None)["OUTPUT"]
    assert column(result, "field_dbuv_m") == pytest.approx([80.4562], abs=0.02)
    assert "“power_dbm” of “layer” at the other end" not in log.warned


@pytest.mark.parametrize("header", ["mast_efficiency_percent", "Antenna efficiency (%)"])
def test_an_efficiency_in_percent(header):
    result = paths(points((10, 0, {header: 10})))["OUTPUT"]
    assert column(result, "field_dbuv_m") == pytest.approx([70.4562], abs=0.02)
