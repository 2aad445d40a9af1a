import numpy as np
import pytest
from pyproj import Geod

from support.tools import Log, box, column, layer, points, refusal, rows, run

GEOD = Geod(ellps="WGS84")
SITE = (10, 50)
STRIPS = {
    "west": box(8, 48, 9.7, 52),
    "middle": box(9.7, 48, 10.4, 52),
    "east": box(10.4, 48, 12, 52),
}
TRUTH = [0.001, 0.008, 0.02]


def strips(columns, more=()):
    features = [(wkt, {"name": name, **own}) for (name, wkt), own in zip(STRIPS.items(), columns)]
    return layer("Polygon", [*features, *more])


def places(count, seed=1, farthest_km=120):
    rng = np.random.default_rng(seed)
    bearings, km = rng.uniform(0, 360, count), rng.uniform(2, farthest_km, count)
    return list(zip(*GEOD.fwd([SITE[0]] * count, [SITE[1]] * count, bearings, km * 1e3)[:2]))


def fields(where, ground, tx=None, **more):
    values = {"TRANSMITTERS": tx or points(SITE), "FREQUENCY_KHZ": 1000, "GROUND": ground, **more}
    result = run("groundwavepaths", RECEIVERS=points(*where), OUTPUT="memory:", **values)
    return column(result["OUTPUT"], "field_dbuv_m")


def survey(count=300, noise_db=2.0, seed=1, **more):
    """Rows of measurements over the three true grounds."""
    where = places(count, seed)
    levels = fields(where, strips([{"conductivity_s_m": sigma} for sigma in TRUTH]), **more)
    levels += np.random.default_rng(seed).normal(0, noise_db, count)
    return [(*place, {"field_dbuv_m": level}) for place, level in zip(where, levels)]


def fit(measurements, log=None, **more):
    values = {
        "TRANSMITTERS": points(SITE),
        "FREQUENCY_KHZ": 1000,
        "GROUND": strips([{}] * 3),
        "MEASUREMENTS": points(*measurements),
        "OUTPUT": "memory:",
    }
    return run("fitconductivity", log, **{**values, **more})


@pytest.mark.parametrize(("seed", "start"), [(1, 0.003), (2, 0.00003), (3, 1)])
def test_three_grounds_from_300_noisy_measurements(seed, start):
    result = fit(survey(seed=seed), GROUND=strips([{"conductivity_s_m": start}] * 3))
    assert column(result["OUTPUT"], "conductivity_s_m") == pytest.approx(TRUTH, rel=0.25)
    assert result["RMS_AFTER_DB"] == pytest.approx(2, abs=0.2)
    assert result["RMS_BEFORE_DB"] > 5
    assert [row["fit_status"] for row in rows(result["OUTPUT"])] == ["fitted"] * 3


def test_exact_measurements_give_the_exact_ground_with_raised_antennas_and_a_fitted_power():
    log, heights = Log(), {"TX_HEIGHT_M": 20, "RX_HEIGHT_M": 30}
    result = fit(survey(80, 0, POWER_KW=0.25, **heights), log, FIT_POWER=True, **heights)
    assert column(result["OUTPUT"], "conductivity_s_m") == pytest.approx(TRUTH, rel=0.01)
    assert "-6.0 dB" in log.text


def test_polygons_that_the_data_do_not_constrain_are_named_and_keep_their_values(tmp_path):
    more = [
        (box(30, 10, 31, 11), {"name": "<b>Far</b>", "conductivity_s_m": 0.0123}),
        (box(10.6, 49, 10.6001, 51), {"name": "Ditch", "conductivity_s_m": 0.005}),
    ]
    log, ground = Log(), strips([{"conductivity_s_m": 0.003}] * 3, more)
    result = fit(survey(150), log, GROUND=ground, REPORT=tmp_path / "report.html")
    far, ditch = rows(result["OUTPUT"])[3:]
    assert (far["conductivity_s_m"], far["fit_paths"]) == (0.0123, 0)
    assert (ditch["conductivity_s_m"], ditch["fit_status"]) == (0.005, "unconstrained")
    assert ditch["fit_paths"] > 10
    assert "Ditch" in log.warned
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    kept = page.partition("<h2>Not constrained")[2].partition("<h2>")[0]
    assert ("&lt;b&gt;Far" in kept, "Ditch" in kept, "west" in kept) == (True, True, False)
    assert "<b>" not in page
    assert page.count("<svg xmlns") == 2
    assert f"{result['RMS_BEFORE_DB']:.2f}" in page


def test_a_value_that_the_data_rule_out_is_replaced_even_if_only_roughly():
    where = places(60, farthest_km=40)
    levels = fields(where, layer("Polygon", [(box(8, 48, 12, 52), {"ground": "sea"})]))
    measured = [(*place, {"field_dbuv_m": level}) for place, level in zip(where, levels)]
    (row,) = rows(fit(measured, GROUND=layer("Polygon", [(box(8, 48, 12, 52), {})]))["OUTPUT"])
    assert row["fit_status"] == "rough"
    assert row["conductivity_s_m"] > 0.1


@pytest.mark.parametrize(
    "columns",
    [
        {"Conductivity (S/m)": 0.003, "epsilon": 15},
        {"sigma_ms_m": 3, "ground": "wet_ground"},
        {"gnd_cond": 3},
        {"ground": "land", "fid": 7, "fit_status": "x"},
    ],
)
def test_the_other_tools_take_the_output_as_their_ground(tmp_path, columns):
    measured = survey(60, 0)
    result = fit(measured, GROUND=strips([columns] * 3), OUTPUT=tmp_path / "ground.gpkg")
    found = fields([row[:2] for row in measured], result["OUTPUT"])
    errors = found - [row[2]["field_dbuv_m"] for row in measured]
    assert np.sqrt(np.mean(errors**2)) == pytest.approx(result["RMS_AFTER_DB"], abs=1e-6)
    assert result["RMS_AFTER_DB"] < result["RMS_BEFORE_DB"] / 10
    assert [row["name"] for row in rows(result["OUTPUT"])] == list(STRIPS)
    if "epsilon" in columns:
        assert column(result["OUTPUT"], "permittivity") == pytest.approx([15] * 3)
        assert column(result["OUTPUT"], "was_Conductivity (S/m)") == pytest.approx([0.003] * 3)


def test_a_class_has_one_value_also_where_nothing_was_measured():
    more = [(box(30, 10, 31, 11), {"soil": "clay", "conductivity_s_m": 0.1})]
    columns = [{"soil": soil, "conductivity_s_m": 0.003} for soil in ("rock", None, "clay")]
    result = fit(survey(60, 0), GROUND=strips(columns, more), FIT_BY="soil")
    assert column(result["OUTPUT"], "conductivity_s_m") == pytest.approx([*TRUTH, 0.02], rel=0.01)


def test_without_a_ground_layer_the_countries_are_fitted():
    where = places(40)
    levels = fields(where, None, CONDUCTIVITY_S_M=0.01, PERMITTIVITY=30)
    measured = [(*p, {"E (mV/m)": 10 ** (level / 20 - 3)}) for p, level in zip(where, levels)]
    result = fit(measured, GROUND=None)
    (fitted,) = [row for row in rows(result["OUTPUT"]) if row["fit_status"] == "fitted"]
    assert "Germany" in fitted.values()
    assert fitted["conductivity_s_m"] == pytest.approx(0.01, rel=0.01)
    assert fields(where, result["OUTPUT"]) == pytest.approx(levels, abs=0.05)


@pytest.mark.parametrize("told_by", ["transmitter", "frequency_khz", "link"])
def test_each_measurement_has_its_own_transmitter(told_by):
    sites = [
        (*SITE, {"name": "A", "frequency_khz": 1000, "link": 1}),
        (11, 50.2, {"name": "B", "frequency_khz": 600, "link": 2}),
    ]
    measured = [
        (x, y, {**level, told_by: site[2].get(told_by, site[2]["name"])})
        for site in reversed(sites)
        for x, y, level in survey(30, 0, tx=points(site))
    ]
    pairing = {"PAIR_BY": "link"} if told_by == "link" else {}
    result = fit(measured, TRANSMITTERS=points(*sites), **pairing)
    assert column(result["OUTPUT"], "conductivity_s_m") == pytest.approx(TRUTH, rel=0.01)


def test_what_cannot_be_used_is_left_out_with_a_warning():
    log = Log()
    odd = [(*SITE, {"name": "At the mast", "field_dbuv_m": 130}), (10, 51, {"name": "Blank"})]
    assert fit([*odd, *survey(40, 0)], log)["RMS_AFTER_DB"] < 0.05
    assert "Blank" in log.text
    assert "At the mast" in log.text


def test_cancelling_in_mid_fit_writes_nothing(tmp_path):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 50 and log.cancel())
    fit(survey(20), log, OUTPUT=tmp_path / "ground.gpkg", REPORT=tmp_path / "report.html")
    assert "Cancelled" in log.text
    assert list(tmp_path.iterdir()) == []


def test_a_wrong_power_is_pointed_out_and_one_measurement_changes_little():
    log = Log()
    fit(survey(40, 0, POWER_KW=1000), log)
    assert "does not explain" in log.text
    result = fit([(10, 50.01, {"field_dbuv_m": 107})])
    assert column(result["OUTPUT"], "conductivity_s_m") == pytest.approx([0.003] * 3)


@pytest.mark.parametrize(
    ("measured", "sites", "words"),
    [
        ({"level": 50}, [SITE], ["field_dbuv_m", "FIELD_DBUV_M_FIELD"]),
        ({"field_dbuv_m": 5000}, [SITE], ["field_dbuv_m", "feature 1", "5000"]),
        ({"field_dbuv_m": 50}, [SITE, (11, 50)], ["which transmitter", "PAIR_BY"]),
        ({"field_dbuv_m": 50, "frequency_khz": 600}, [SITE], ["600 kHz", "1000 kHz"]),
        ({"field_dbuv_m": 50}, [(10, 51)], ["No measurement lies"]),
    ],
)
def test_bad_measurements_are_named(measured, sites, words):
    values = {"TRANSMITTERS": points(*sites), "MEASUREMENTS": points((10, 51, measured))}
    message = refusal("fitconductivity", FREQUENCY_KHZ=1000, OUTPUT="memory:", **values)
    assert [word for word in words if word not in message] == []
