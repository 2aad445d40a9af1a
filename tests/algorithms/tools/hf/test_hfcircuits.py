import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsDistanceArea, QgsProcessingException

from support import read_columns
from support.tools import Log, column, points, refusal, rows, run

LONDON, NEW_YORK = (-0.1, 51.5), (-74.0, 40.7)


def settings(tx=None, rx=None, **more):
    return {
        "TRANSMITTERS": points((*LONDON, tx or {})),
        "RECEIVERS": points((*NEW_YORK, rx or {})),
        "FREQUENCY_MHZ": 7.1,
        "MONTH": 3,
        "HOUR_UTC": 2,
        "OUTPUT": "memory:",
        **more,
    }


def circuit(tx=None, rx=None, log=None, **more):
    return rows(run("hfcircuits", log, **settings(tx, rx, **more))["OUTPUT"])[0]


def test_reference_columns_work_as_they_stand_on_either_layer(reference):
    table = read_columns(reference / "hf" / "circuits.csv")
    inputs = list(table)[: list(table).index("distance_km")]
    for full, bare in (("tx", "rx"), ("rx", "tx")):
        layers = {
            end: points(
                *(
                    (
                        table[f"{end}_lon_deg"][n],
                        table[f"{end}_lat_deg"][n],
                        {name: table[name][n] for name in names},
                    )
                    for n in range(60)
                )
            )
            for end, names in ((full, table if full == "rx" else inputs), (bare, ["case"]))
        }
        output = run(
            "hfcircuits",
            TRANSMITTERS=layers["tx"],
            RECEIVERS=layers["rx"],
            PAIR_BY="case",
            EDITION=2,
            OUTPUT="memory:",
        )["OUTPUT"]
        counts = table["field_dbuv_m"][:60] > -100
        for ours, theirs in [
            ("distance_km", "distance_km"),
            ("operational_muf_mhz", "op_muf_mhz"),
            ("power_dbw", "rx_power_dbw"),
            ("snr_db", "snr_db"),
            ("reliability_percent", "bcr_pct"),
        ]:
            assert column(output, ours)[counts] == pytest.approx(
                table[theirs][:60][counts], abs=0.05
            )


def test_a_row_for_each_month_hour_and_frequency():
    values = settings(MONTH="1,7", HOUR_UTC="22-0", FREQUENCY_MHZ="7.1, 14.2")
    found = rows(run("hfcircuits", **values)["OUTPUT"])
    assert [(row["month"], row["hour_utc"], row["frequency_mhz"]) for row in found] == [
        (month, hour, mhz) for month in (1, 7) for hour in (22, 23, 0) for mhz in (7.1, 14.2)
    ]
    assert found[0]["luf_mhz"] == found[1]["luf_mhz"]
    assert found[0]["dominant_mode"] == "2F2"


def test_the_line_follows_the_route_and_is_cut_at_180_degrees():
    measure = QgsDistanceArea()
    measure.setEllipsoid("WGS84")
    for long_path, length_km, parts in ((0, 5573, 1), (1, 40030 - 5573, 2)):
        output = run("hfcircuits", **settings(rx={"long_path": long_path}))["OUTPUT"]
        feature = next(output.getFeatures())
        line = feature.geometry().asMultiPolyline()
        assert feature["distance_km"] == pytest.approx(length_km, abs=2)
        assert measure.measureLength(feature.geometry()) / 1e3 == pytest.approx(
            length_km, rel=0.005
        )
        assert (len(line), *line[-1][-1]) == pytest.approx((parts, *NEW_YORK))


def test_the_modes_add_up_to_the_circuit():
    result = run("hfcircuits", **settings(TX_ANTENNA=1, RX_ANTENNA=2, MODES="memory:"))
    assert [row["mode"] for row in rows(result["MODES"])] == [f"{n}F2" for n in range(2, 8)]
    for name in ("field_dbuv_m", "power_dbw"):
        total_db = 10 * np.log10(np.sum(10 ** (column(result["MODES"], name) / 10)))
        assert column(result["OUTPUT"], name) == pytest.approx([total_db], abs=1e-3)


def test_a_far_path_has_no_modes():
    assert rows(run("hfcircuits", **settings(LONG_PATH=True, MODES="memory:"))["MODES"]) == []


def test_no_signal_is_null():
    row = circuit(EDITION=1, HOUR_UTC=14, FREQUENCY_MHZ=2)
    assert (row["field_dbuv_m"], row["snr_db"], row["dominant_mode"]) == (None, None, None)
    assert row["reliability_percent"] == 0
    assert row["basic_muf_mhz"] > 10


def test_presets_give_way_to_typed_values_and_columns():
    ssb = circuit()["snr_db"]
    assert circuit(PRESET=2)["snr_db"] - ssb == pytest.approx(7.78, abs=0.01)  # 3000 Hz / 500 Hz
    assert circuit(PRESET=2, BANDWIDTH_HZ=300)["snr_db"] - ssb == pytest.approx(10, abs=0.01)
    at_median = circuit(rx={"preset": "FT8", "bandwidth_hz": 3000, "required_snr_db": ssb})
    assert at_median["reliability_percent"] == pytest.approx(50, abs=0.01)


def test_solar_activity_by_any_index():
    assert circuit()["r12"] == 50
    assert circuit(SUNSPOT_NUMBER_V2=150)["r12"] == pytest.approx(90)
    assert circuit(rx={"sfi": 145.4}, R12=10)["r12"] == pytest.approx(100)
    assert circuit(rx={"r12": 10}, SOLAR_FLUX_SFU=145.4, USE_COLUMNS=False)["r12"] == pytest.approx(
        100
    )
    assert "Empty one" in refusal("hfcircuits", **settings(R12=10, SOLAR_FLUX_SFU=100))
    gap = points((*NEW_YORK, {"r12": 10}), (0, 0, {"name": "Null Island"}))
    assert "Null Island" in refusal("hfcircuits", **settings(RECEIVERS=gap))


@pytest.mark.parametrize(
    ("name", "r12", "warnings"),
    [("SSN", 150, 1), ("Sunspot number", 150, 1), ("R12", 150, 0), ("ssn_v2", 90, 0)],
)
def test_a_sunspot_column_that_names_no_scale_is_used_with_a_warning(name, r12, warnings):
    log = Log()
    assert circuit(rx={name: 150}, log=log)["r12"] == pytest.approx(r12)
    assert sum("before 2015" in text for text in log.warnings) == warnings


@pytest.mark.parametrize(
    ("name", "value", "gain_db"),
    [("tx_power_dbkw", 10, 10), ("eirp_dbw", 30, 0), ("ERP (kW)", 1, 2.15), ("emrp_kw", 1, 4.77)],
)
def test_kinds_of_power(name, value, gain_db):
    found = circuit({name: value})["field_dbuv_m"] - circuit()["field_dbuv_m"]
    assert found == pytest.approx(gain_db, abs=0.01)


@pytest.mark.parametrize(("kind", "gain_db"), [("erp", 2.15), ("transmitter", 0)])
def test_an_imported_list_keeps_its_kind_of_power(kind, gain_db):
    found = circuit({"power_kw": 1, "power_kind": kind})["field_dbuv_m"]
    assert found - circuit()["field_dbuv_m"] == pytest.approx(gain_db, abs=0.01)


def test_a_radiated_power_is_not_given_a_second_gain():
    assert "erp_kw" in refusal("hfcircuits", **settings({"erp_kw": 100}, TX_ANTENNA=3))


def test_antennas_from_columns():
    def field(tx, rx=None):
        return circuit({"tx_antenna": "curtain", **tx}, rx)["field_dbuv_m"]

    aimed = field({"azimuth_deg": 288.3})
    assert aimed - circuit()["field_dbuv_m"] == pytest.approx(20, abs=1.5)
    assert field({}, {"azimuth_deg": 100}) == pytest.approx(aimed, abs=0.01)  # not the receiver's
    assert field({"tx_bearing_deg": 108.3}) == pytest.approx(aimed - 25.6, abs=0.2)
    assert field({"tx_curtain": "HR 2/2/0,5"}) < aimed - 5


def test_each_row_may_have_its_own_antenna():
    antennas = [
        {"rx_antenna": "dipole", "rx_height_m": 20},
        {"rx_antenna": "isotropic", "rx_height_m": 20},
        {"rx_antenna": "vertical", "rx_height_m": 20, "long_path": 1},
        {"rx_antenna": "dipole", "rx_height_m": 5, "long_path": 1},
    ]
    receivers = points(*((*NEW_YORK, antenna) for antenna in antennas))
    together = rows(run("hfcircuits", **settings(RECEIVERS=receivers, POWER_KW=10))["OUTPUT"])
    for antenna, row in zip(antennas, together):
        alone = circuit(rx=antenna, POWER_KW=10)
        assert row["snr_db"] == pytest.approx(alone["snr_db"], abs=1e-3)
        assert row["luf_mhz"] == alone["luf_mhz"]
    assert together[0]["snr_db"] > together[1]["snr_db"] + 1


def test_an_antenna_file_alone_is_enough(tmp_path):
    path = tmp_path / "هوائي 1.11"
    path.write_text("Flat\n3\n2.0\n11\n0\n" + ("4 " * 10 + "\n") * 9 + "4\n")
    log, plain = Log(), circuit()
    found = circuit(log=log, RX_ANTENNA_FILE=path)
    assert found["snr_db"] - plain["snr_db"] == pytest.approx(6, abs=1e-3)
    assert found["field_dbuv_m"] == plain["field_dbuv_m"]
    assert "2 dB, is added" in log.text
    path.write_text("Flat\n3\n2.0\n11\n0\n4 x\n")
    assert f"{path}”, line 6" in refusal("hfcircuits", **settings(TX_ANTENNA_FILE=path))


def test_digital_results_only_for_digital_rows():
    both = points((*NEW_YORK, {"digital": 1}), (*NEW_YORK, {"digital": 0}))
    first, second = rows(run("hfcircuits", **settings(RECEIVERS=both))["OUTPUT"])
    assert first["time_spread_ms"] > 0
    assert first["overall_reliability_percent"] <= first["reliability_percent"]
    assert second["time_spread_ms"] is None
    assert "time_spread_ms" not in circuit()


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"FREQUENCY_MHZ": "7, 31"}, ("FREQUENCY_MHZ", "31 MHz", "2 to 30")),
        ({"FREQUENCY_MHZ": None}, ("FREQUENCY_MHZ", "empty")),
        ({"MONTH": 13}, ("MONTH", "13", "1 to 12")),
        ({"rx": {"name": "Pier", "month": 13}}, ("month", "Pier", "13")),
        ({"tx": {"frequency_khz": 518}}, ("frequency_khz", "0.518 MHz")),
        ({"TX_ANTENNA": 4}, ("TX_ANTENNA_FILE", "empty")),
        ({"TX_CURTAIN": "HR 4/4"}, ("TX_CURTAIN", "HR 4/4/0.5")),
        ({"TX_CURTAIN": "HR 9/4/1"}, ("TX_CURTAIN", "1 to 8")),
    ],
)
def test_refusals(values, words):
    message = refusal("hfcircuits", **settings(**values))
    assert all(word in message for word in words), message


def test_report_has_the_charts_and_keeps_names_as_text(tmp_path):
    path = tmp_path / "report.html"
    result = run("hfcircuits", **settings({"name": "<b>R&D</b>"}, REPORT=path))
    page = path.read_text(encoding="utf-8")
    assert "&lt;b&gt;R&amp;D&lt;/b&gt;" in page
    assert "<b>" not in page
    assert all(
        words in page for words in ("MUF and LUF by hour", "by hour and frequency", "7.1 MHz")
    )
    assert page.count('role="img"') == 3
    assert result["MEAN_RELIABILITY_PERCENT"] == rows(result["OUTPUT"])[0]["reliability_percent"]


@given(
    name=st.sampled_from(
        [
            "frequency_mhz",
            "r12",
            "long_path",
            "preset",
            "tx_antenna",
            "tx_curtain",
            "tx_bearing_deg",
        ]
    ),
    text=st.text(max_size=12) | st.from_regex(r"\AH?R? ?\d/\d/[\d.,]{1,3}\Z"),
)
def test_random_text_gives_a_result_or_an_input_error(name, text):
    try:
        assert circuit({name: text}, TX_ANTENNA=3)["basic_muf_mhz"] > 0
    except QgsProcessingException as error:
        assert "Traceback" not in str(error)
