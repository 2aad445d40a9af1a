import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsProcessingException

from support import read_columns
from support.tools import Log, column, points, refusal, rows, run

LONDON = (-0.14, 51.5)


def links(*stations, log=None, **settings):
    values = {"SATELLITE_LON_DEG": 28.2, "FREQUENCY_GHZ": 12, **settings}
    result = run("satellitelinks", log, RECEIVERS=points(*stations), OUTPUT="memory:", **values)
    return rows(result["OUTPUT"])


@pytest.mark.parametrize(("edition", "floor", "total"), [(0, 5, "ed14"), (1, 1, "ed10")])
def test_1500_cases_from_itur(reference, edition, floor, total):
    t = read_columns(reference / "earth-space" / "cases.csv")
    names = {"frequency_ghz": "f_ghz", "time_percent": "p_percent"}
    names |= {name: name for name in ("elevation_deg", "tilt_deg", "dish_m", "efficiency")}
    stations = [
        (lon, lat, {"altitude_m": 1000 * t["hs_km"][i], **{n: t[c][i] for n, c in names.items()}})
        for i, (lon, lat) in enumerate(zip(t["lon_deg"], t["lat_deg"]))
    ]
    found = links(*stations, SATELLITE_LON_DEG=None, FREQUENCY_GHZ=None, EDITION=edition)
    # Edition 10 has 0.0052 σ² where the table has 0.0053 σ².
    p = t["p_percent"]
    canting = np.select([p <= 0.001, p <= 0.01, p <= 0.1], [15, 10, 5], 0)
    xpd_db = t["xpd_ed14_db"] - edition * 1e-4 * canting**2 * (0.85 - 0.05 * np.log10(p))
    expected = {
        "rain_db": t["rain_db"],
        "scintillation_db": t["scintillation_db"],
        "gas_db": t[f"gas_floor{floor}_db"],
        "cloud_db": t[f"cloud_floor{floor}_db"],
        "total_db": t[f"total_{total}_db"],
        "xpd_db": xpd_db,
    }
    for name, values in expected.items():
        ours = np.array([row[name] for row in found], dtype=float)
        assert ours == pytest.approx(values, abs=0.002, nan_ok=True), name


def test_the_budget_by_hand():
    dish = {"DISH_M": 0.6, "EFFICIENCY": 0.7}
    (link,) = links(LONDON, EIRP_DBW=52, BANDWIDTH_HZ=27e6, TIME_PERCENT=0.1, **dish)
    assert link["elevation_deg"] == pytest.approx(25.3955, abs=1e-4)
    assert link["azimuth_deg"] == pytest.approx(145.4076, abs=1e-4)
    assert link["skew_deg"] == pytest.approx(20.8745, abs=1e-4)
    flux_w_m2 = 10 ** ((52 - link["total_db"]) / 10) / (4 * math.pi * 39_026_020**2)
    assert link["flux_dbw_m2"] == pytest.approx(10 * math.log10(flux_w_m2), abs=0.001)
    assert link["field_dbuv_m"] == pytest.approx(
        10 * math.log10(flux_w_m2 * 376.73) + 120, abs=0.002
    )
    passed = 10 ** (-(link["rain_db"] + link["gas_db"] + link["cloud_db"]) / 10)
    assert link["sky_noise_k"] == pytest.approx(275 * (1 - passed) + 2.7 * passed)
    assert 5 < link["sky_noise_k"] - (link["system_noise_k"] - 150) < 15  # the clear sky's share
    carrier_w = flux_w_m2 * 0.7 * math.pi * 0.3**2
    noise_w = 1.380649e-23 * link["system_noise_k"] * 27e6
    assert link["snr_db"] == pytest.approx(10 * math.log10(carrier_w / noise_w), abs=0.003)
    assert link["degradation_db"] > link["total_db"]


def test_the_field_is_the_median_unless_a_percentage_is_asked_for():
    empty, median, rare = links(*((*LONDON, {"time_percent": p}) for p in (None, 50, 0.1)))
    unfaded_db = 10 * math.log10(1e5 * 376.73 / (4 * math.pi * 39_026_020**2)) + 120
    assert empty["field_dbuv_m"] == pytest.approx(unfaded_db - median["total_db"], abs=0.002)
    assert rare["field_dbuv_m"] == pytest.approx(unfaded_db - rare["total_db"], abs=0.002)
    assert (empty["time_percent"], empty["field_percent"], rare["field_percent"]) == (0.1, 50, 0.1)
    for name in ("total_db", "xpd_db", "snr_db"):
        assert empty[name] == rare[name]


def test_a_g_over_t_a_noise_figure_and_an_uplink():
    (plain,) = links(LONDON)
    gt_dbk = plain["dish_gain_dbi"] - 10 * math.log10(150)
    (by_gt,) = links((*LONDON, {"G/T (dB/K)": gt_dbk}), NOISE_TEMPERATURE_K=999)
    assert by_gt["snr_db"] == pytest.approx(plain["snr_db"])
    (parts,) = links(LONDON, NOISE_FIGURE_DB=1, FEED_LOSS_DB=0, GROUND_NOISE_K=20)
    assert parts["system_noise_k"] == pytest.approx(parts["sky_noise_k"] + 20 + 75.09, abs=0.01)
    (up,) = links(LONDON, UPLINK=True, GT_DBK=5, EIRP_DBW=70)
    loss_db = up["free_space_db"] + up["total_db"]
    assert up["snr_db"] == pytest.approx(70 - loss_db + 5 + 228.599 - 75.563, abs=0.001)
    with pytest.raises(QgsProcessingException, match="GT_DBK"):
        links(LONDON, UPLINK=True)


def test_availability_for_a_margin_or_a_required_snr_and_its_ends():
    (known,) = links(LONDON, TIME_PERCENT=0.05)
    found = links(
        (*LONDON, {"margin_db": known["total_db"]}),
        (*LONDON, {"required_snr_db": known["snr_db"]}),
        (*LONDON, {"margin_db": 100}),
        (*LONDON, {"required_snr_db": 60}),
    )
    assert [row["availability_percent"] for row in found] == pytest.approx(
        [99.95, 99.95, 99.999, 50]
    )
    assert [row["availability_limit"] for row in found] == [None, None, "or better", "or worse"]


def test_the_worst_month():
    (month,) = links(LONDON, TIME_PERCENT=1, WORST_MONTH=True)
    (year,) = links(LONDON, TIME_PERCENT=(1 / 2.85) ** (1 / 0.87))
    assert month["total_db"] == pytest.approx(year["total_db"])
    (back,) = links(LONDON, WORST_MONTH=True, MARGIN_DB=month["total_db"])
    assert back["availability_percent"] == pytest.approx(99, abs=1e-4)
    with pytest.raises(QgsProcessingException, match=r"0\.007\d*% or more"):
        links(LONDON, TIME_PERCENT=0.001, WORST_MONTH=True)


def test_scintillation_from_temperature_and_humidity_agrees_with_that_from_nwet():
    # 60% of 23.39 hPa at 293.15 K, times the enhancement of 1.004, in 72 e/T + 3.75e5 e/T².
    weather, nwet, mapped = links(
        (*LONDON, {"temperature_c": 20, "humidity_percent": 60}), (*LONDON, {"nwet": 64.95}), LONDON
    )
    assert weather["scintillation_db"] == pytest.approx(nwet["scintillation_db"], rel=1e-3)
    assert mapped["scintillation_db"] < 0.9 * nwet["scintillation_db"]


def test_a_result_out_of_range_is_null_and_the_others_stand():
    log = Log()
    hidden, low, high, l_band, often, dry = links(
        (-150, 0, {"name": "Pacific"}),
        (*LONDON, {"elevation_deg": 3}),
        (*LONDON, {"elevation_deg": 90}),
        (*LONDON, {"frequency_ghz": 1.5}),
        (*LONDON, {"time_percent": 20}),
        (*LONDON, {"r001_mm_h": 0}),
        log=log,
        TIME_PERCENT=0.1,
    )
    assert hidden["elevation_deg"] < 0
    assert {hidden[name] for name in ("rain_db", "total_db", "xpd_db", "snr_db")} == {None}
    assert 0 < low["rain_db"] < low["total_db"] and low["snr_db"] < low["clear_snr_db"]
    for link in (high, l_band, often, dry):
        assert link["xpd_db"] is None and link["total_db"] > 0
    assert often["rain_db"] == dry["rain_db"] == dry["any_fade_percent"] == 0
    assert l_band["faraday_deg"] == pytest.approx(48) and high["faraday_deg"] is None
    for words in ("horizon of “Pacific”", "below 5°", "4 GHz or more", "Above 5%", "ionosphere"):
        assert words in "".join(log.warnings)
    assert links((*LONDON, {"elevation_deg": 80}), EXTEND_XPD=False)[0]["xpd_db"] is None


def test_polarisation_letters_and_a_column_of_heights_called_elevation():
    log = Log()
    h, v, circular = links(
        *((*LONDON, {"pol": pol, "elevation": 30}) for pol in ("H", "V", "RHCP")), log=log
    )
    assert [h["tilt_deg"], v["tilt_deg"], circular["tilt_deg"]] == pytest.approx(
        [20.8745, 110.8745, 45], abs=1e-3
    )
    assert h["rain_db"] > circular["rain_db"] > v["rain_db"]
    assert h["elevation_deg"] == pytest.approx(25.3955, abs=1e-3) and "names no unit" in log.text


def test_satellites_from_a_layer():
    satellites = points(
        (28.2, 0, {"name": "A", "eirp_dbw": 50}), (-30, 0, {"name": "B", "eirp_dbw": 40})
    )
    a, b = links(LONDON, TRANSMITTERS=satellites, SATELLITE_LON_DEG=None)
    assert (a["satellite"], b["satellite"], b["eirp_dbw"]) == ("A", "B", 40)
    assert a["snr_db"] == pytest.approx(links(LONDON)[0]["snr_db"])
    assert b["azimuth_deg"] > 180


def test_refusals_say_what_to_do():
    common = {"RECEIVERS": points(LONDON), "FREQUENCY_GHZ": 12, "OUTPUT": "memory:"}
    assert "ELEVATION_DEG" in refusal("satellitelinks", **common)
    message = refusal("satellitelinks", **common, ELEVATION_DEG=30, TIME_PERCENT=99.9)
    for words in ("TIME_PERCENT", "rain takes 0.001 to 5%", "XPD takes 0.001 to 1%", "type 0.1"):
        assert words in message
    assert "1 to 55 GHz" in refusal("satellitelinks", **{**common, "FREQUENCY_GHZ": 11_700})


def test_the_report_has_curves_and_keeps_names_as_text(tmp_path):
    stations = points((*LONDON, {"name": "<b>R&D</b>"}), (-150, 0))
    values = {"SATELLITE_LON_DEG": 28.2, "FREQUENCY_GHZ": 4, "OUTPUT": tmp_path / "links.gpkg"}
    result = run("satellitelinks", RECEIVERS=stations, REPORT=tmp_path / "links.html", **values)
    page = (tmp_path / "links.html").read_text()
    assert "&lt;b&gt;R&amp;D" in page and "<b>R" not in page
    assert page.count('role="img"') == 2 and "Faraday" in page and "P.840-8" in page
    assert result["LOWEST_SNR_DB"] == pytest.approx(column(result["OUTPUT"], "snr_db")[0])


@given(
    st.sampled_from(["frequency_ghz", "elevation_deg", "pol", "time_percent", "nwet", "gt_dbk"]),
    st.one_of(st.text(max_size=6), st.floats(allow_nan=False), st.floats(0, 60)),
)
def test_any_cell_gives_a_result_or_an_input_error(name, cell):
    try:
        assert len(links((*LONDON, {name: cell}))) == 1
    except QgsProcessingException as error:
        assert "Traceback" not in str(error) and name in str(error)


def test_a_satellite_in_another_orbit_and_one_that_is_astray():
    log = Log()
    satellites = points((*LONDON, {"altitude_km": 550}), (0, 40, {"name": "Madrid"}))
    low, _ = links((*LONDON, {"altitude_km": 1}), TRANSMITTERS=satellites, log=log)
    assert (low["elevation_deg"], low["range_km"]) == pytest.approx((90, 549))
    assert "geostationary satellite: “Madrid”" in log.text
