"""The ground wave, the year, the warnings, and the tables of many rows."""

import numpy as np
import pytest
from qgis.core import QgsRenderContext, QgsVectorLayer

from radioreach.engine.jobs.framework import row_runner
from support.tools import Log, column, points, read_map, refusal, rows, run

AT_SEA = {"FREQUENCY_MHZ": 2.182, "POWER_KW": 1, "HOUR_UTC": 13, "YEAR": 2020}
VERTICALS = {"TX_ANTENNA": 2, "RX_ANTENNA": 2}


def circuits(tx=(-20, 45), rx=(-20, 45.9), **values):
    log, ends = Log(), {"TRANSMITTERS": points(tx), "RECEIVERS": points(rx)}
    output = run("hfcircuits", log, **{**ends, "OUTPUT": "memory:", **AT_SEA, **values})["OUTPUT"]
    return rows(output), log


def test_verticals_at_sea_have_the_ground_wave_of_p368():
    (row,), log = circuits(**VERTICALS)
    # 67.9 for a short monopole; a quarter wave has 0.39 dB more.
    assert (row["groundwave_dbuv_m"], row["field_dbuv_m"]) == pytest.approx((68.3, 68.3), abs=0.1)
    assert (row["reliability_percent"], row["dominant_mode"]) == (100, "ground")
    # P.372: a short monopole gives E − 20 lg f − 108.5 dBW.
    assert row["power_dbw"] == pytest.approx(68.3 - 6.78 - 108.5 + 0.39, abs=0.2)
    assert not log.warnings


def test_it_crosses_the_real_ground_and_the_map_agrees(tmp_path):
    values = {**AT_SEA, **VERTICALS, "CONDUCTIVITY_S_M": 0.01}
    paths = {name: tmp_path / f"{name}.tif" for name in ("FIELD", "SNR")}
    frame = {"EXTENT": "-3,0,49,51 [EPSG:4326]", "PIXEL_SIZE": 0.5}
    run("hfcoverage", TRANSMITTERS=points((-1.3, 51.2)), **paths, **values, **frame)
    (row,), _ = circuits((-1.3, 51.2), (-1.25, 50.25), **values)
    assert 35 < row["groundwave_dbuv_m"] < 62
    mapped = [read_map(path).at(-1.25, 50.25)[0] for path in paths.values()]
    assert mapped == pytest.approx([row["field_dbuv_m"], row["snr_db"]], abs=0.2)


def test_a_ground_wave_that_is_left_out_is_warned_of_only_if_stronger(tmp_path):
    (row,), log = circuits(GROUND_WAVE=2, **VERTICALS)
    assert row["groundwave_dbuv_m"] is None and "68 dB(µV/m) at 100 km" in log.warned
    assert not circuits((20, 22), (20, 24.5), FREQUENCY_MHZ=5)[1].warnings  # the Sahara
    (row,), log = circuits(GROUND_WAVE=1)
    assert row["field_dbuv_m"] == pytest.approx(67.9 - 4.77, abs=0.1) and not log.warnings
    frame = {"EXTENT": "-22,-18,44,46 [EPSG:4326]", "PIXEL_SIZE": 0.5, "FIELD": tmp_path / "f.tif"}
    run("hfcoverage", log, TRANSMITTERS=points((-20, 45)), **AT_SEA, **frame)
    assert "The ground wave is left out" in log.warned


def test_the_year_gives_each_month_its_sunspots_and_a_typed_number_wins(tmp_path):
    far = {"rx": (10, 45), "FREQUENCY_MHZ": 10}
    found, log = circuits(YEAR=2014, MONTH="4,12", **far)
    assert [row["r12"] for row in found] == pytest.approx([69.8, 55.3], abs=0.1)
    assert "2014-04, observed" in log.text
    assert "2027-07, predicted" in circuits(YEAR=2027, **far)[1].text
    (row,), log = circuits(R12=7, **far)
    assert row["r12"] == 7 and "(YEAR) does not give" in log.warned
    (row,), log = circuits(YEAR=None, **far)
    assert row["r12"] == 50 and "R12 = 50 is assumed" in log.warned

    values = {"YEAR": 2014, "MONTH": "4,12", "HOUR_UTC": 13, "PIXEL_SIZE": 20}
    paths = {name: tmp_path / f"{name}.tif" for name in ("MUF", "FOF2")}
    run("hfcoverage", TRANSMITTERS=points((-20, 45)), **paths, **values)
    found, _ = circuits(rx=(10, 40), **values)
    mufs = [row["basic_muf_mhz"] for row in found]
    assert read_map(paths["MUF"]).at(10, 40) == pytest.approx(mufs, abs=0.01)
    found, _ = circuits((10, 40), (10, 40.01), **values)
    overhead = [row["fof2_mhz"] for row in found]
    assert read_map(paths["FOF2"]).at(10, 40) == pytest.approx(overhead, abs=0.01)
    assert all(2.5 < row["foe_mhz"] < 4 for row in found)


def test_no_frequency_is_the_best_where_none_works(tmp_path):
    paths = {name: tmp_path / f"{name}.tif" for name in ("BEST_FREQUENCY", "BEST_RELIABILITY")}
    run("hfcoverage", TRANSMITTERS=points((0, 52)), FREQUENCY_MHZ="7,14", PIXEL_SIZE=20, **paths)
    best, reliability = (read_map(path).values for path in paths.values())
    assert np.isnan(best).any() and (np.isnan(best) == (reliability < 10)).all()


def test_sir_is_the_wanted_power_over_the_late_modes():
    values = {"DIGITAL": True, "TIME_WINDOW_MS": 0.5, "FREQUENCY_MHZ": 4, "HOUR_UTC": 0}
    (row,), _ = circuits(rx=(-10, 45), AMPLITUDE_RATIO_DB=50, **values)
    late_dbw = 10 * np.log10(10 ** (row["power_dbw"] / 10) - 10 ** (row["wanted_power_dbw"] / 10))
    assert row["sir_db"] == pytest.approx(row["wanted_power_dbw"] - late_dbw, abs=0.02)


@pytest.mark.parametrize(
    ("values", "warning"),
    [
        ({"TX_ANTENNA": 3}, "turned along each path"),
        ({"TX_ANTENNA": 3, "TX_CURTAIN": "RH 155/68/40"}, "turned along each path"),
        ({"TX_ANTENNA": 3, "TX_CURTAIN": "HQ 1/0.3"}, None),
        ({"TX_ANTENNA": 3, "TX_BEARING_DEG": 90}, None),
        ({"TX_ANTENNA": 3, "TX_BEARING_DEG": 90, "TX_DESIGN_MHZ": 20}, "0.7 to 1.4 times"),
        ({"TX_ANTENNA": 1, "TX_BEARING_DEG": 90, "TX_HEIGHT_M": 4}, "1 to 5 dB too good"),
        ({"TX_ANTENNA": 1, "TX_BEARING_DEG": 90, "TX_HEIGHT_M": 5}, None),
    ],
)
def test_warnings_of_antennas(values, warning):
    log = circuits(rx=(10, 45), FREQUENCY_MHZ=10, **values)[1]
    assert warning in log.warned if warning else not log.warnings


def test_the_hfccs_headers_have_the_slew_in_the_azimuth():
    def field(**cells):
        found, _ = circuits((-20, 45, {"antenna": "AHR(S)4/4/0.5", **cells}), (10, 45))
        return found[0]["field_dbuv_m"]

    assert field(AZIMUTH=80, SLW=20) == field(tx_bearing_deg=60, tx_slew_deg=20)


def network(**more):
    return {
        "TRANSMITTERS": points((0, 52, {"name": "A"}), (5, 45, {"name": "B"})),
        "RECEIVERS": points((20, 40, {"name": "X"}), (-9, 39, {"name": "Y", "hour_utc": "3-4"})),
        "FREQUENCY_MHZ": "5,14",
        "HOUR_UTC": "0,6,12",
        "OUTPUT": "memory:",
        **more,
    }


def test_batches_and_blocks_change_no_row(monkeypatch):
    whole = run("hfcircuits", **network(MODES="memory:"))
    monkeypatch.setattr(row_runner, "BLOCK_PAIRS", 3)
    monkeypatch.setattr(row_runner, "BATCH_ROWS", 7)
    parts = run("hfcircuits", **network(MODES="memory:"))
    assert len(rows(whole["OUTPUT"])) == 20
    for output, name in ("OUTPUT", "snr_db"), ("OUTPUT", "drawn"), ("MODES", "delay_ms"):
        expected = column(whole[output], name)
        assert column(parts[output], name) == pytest.approx(expected, abs=1e-3, nan_ok=True)
    assert parts["MEAN_RELIABILITY_PERCENT"] == pytest.approx(whole["MEAN_RELIABILITY_PERCENT"])


def test_too_many_rows_are_counted_from_columns_too():
    many = points(*((n, 0, {"month": "1-12"}) for n in range(60)))
    values = network(TRANSMITTERS=many, RECEIVERS=many, HOUR_UTC="0-23")
    assert "2,073,600 rows" in refusal("hfcircuits", **values)


def test_one_line_is_drawn_for_a_pair_and_the_report_opens_with_the_answer(tmp_path):
    found = run("hfcircuits", **network(OUTPUT=tmp_path / "c.gpkg", REPORT=tmp_path / "c.html"))
    layer, context = QgsVectorLayer(found["OUTPUT"]), QgsRenderContext()
    renderer = layer.renderer()
    renderer.startRender(context, layer.fields())
    drawn = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        drawn += [feature] * len(renderer.symbolsForFeature(feature, context))
    renderer.stopRender(context)
    assert [one["transmitter"] + one["receiver"] for one in drawn] == ["AX", "AY", "BX", "BY"]
    first = column(layer, "reliability_percent")[:6].reshape(3, 2)
    assert drawn[0]["reliability_percent"] == np.median(first.max(axis=1))

    page = (tmp_path / "c.html").read_text(encoding="utf-8")
    answer = page[: page.index("<nav>")]
    assert "<svg" not in answer and page.count('href="#circuit3"') == 2
    assert f">{(5, 14)[first[0].argmax()]}</strong><br>{first[0].max():.0f}%" in answer


FT8_AT_NIGHT = {"FREQUENCY_MHZ": 10, "POWER_KW": 0.1, "PRESET": 3, "HOUR_UTC": 2, "MONTH": 1}


def test_the_share_of_days_follows_the_deciles_of_the_muf():
    (row,), _ = circuits(rx=(-20, 55))
    mufs = [row[f"basic_muf{part}_mhz"] for part in ("_lower", "", "_upper")]
    found, _ = circuits(rx=(-20, 55), FREQUENCY_MHZ=",".join(map(str, [2, *mufs, 30])))
    assert [row["muf_days_percent"] for row in found] == pytest.approx([100, 90, 50, 10, 0], 1e-3)
    assert list(row)[-2:] == ["drawn", "muf_days_percent"]


def test_a_reliability_far_above_the_muf_is_warned_of(tmp_path):
    report = tmp_path / "report.html"
    (row,), log = circuits(rx=(-20, 50.4), REPORT=report, **FT8_AT_NIGHT)
    assert row["basic_muf_mhz"] < 5 and row["reliability_percent"] > 10
    assert row["muf_days_percent"] == 0 and "rests on scatter" in log.warned
    page = report.read_text(encoding="utf-8")
    assert "Days below the MUF" in page and "rests on scatter" in page
    for other in {"FREQUENCY_MHZ": 2.5}, {"REQUIRED_SNR_DB": 70}, {"rx": (-20, 45.5), **VERTICALS}:
        assert "scatter" not in circuits(**{"rx": (-20, 50.4), **FT8_AT_NIGHT, **other})[1].warned


@pytest.mark.parametrize(
    ("tool", "output"),
    [
        ("hfcoverage", "RELIABILITY"),
        ("hfcoverage", "BEST_FREQUENCY"),
        ("hfinterference", "RELIABILITY"),
    ],
)
def test_a_map_far_above_the_muf_is_warned_of(tmp_path, tool, output):
    values = {**AT_SEA, **FT8_AT_NIGHT, "TRANSMITTERS": points((-20, 45))}
    values.update({"EXTENT": "-21,-19,50,52", "PIXEL_SIZE": 0.1, output: tmp_path / "map.tif"})
    if tool == "hfinterference":
        values["INTERFERERS"] = points((100, 0, {"frequency_mhz": 20}))
    for mhz, is_scatter in (10, True), (2.5, False):
        log = Log()
        run(tool, log, **{**values, "FREQUENCY_MHZ": mhz})
        stored = read_map(values[output]).dataset.GetMetadataItem("WARNINGS")
        assert ("about 400." in log.warned) == ("rests on scatter" in stored) == is_scatter
