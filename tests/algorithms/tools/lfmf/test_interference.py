import json
import pickle

import numpy as np
import pytest
from pyproj import Geod

from radioreach.engine.groundwave import field_strength
from radioreach.engine.maps import runner
from support.tools import Log, box, column, layer, points, read_map, refusal, run

GEOD = Geod(ellps="WGS84")
HERE = (10, 50)
ONE_PIXEL = {"EXTENT": "9.95,10.05,49.95,50.05 [EPSG:4326]", "PIXEL_SIZE": 0.1}
FROM_1_KW = 80.4562  # dB(µV/m) by LFMF, at 1 MHz over 10 km of land
DAY, EXCLUSION = {"TIME_OF_DAY": 1}, {"RULE": 1}
ALL = ("USABLE_FIELD", "MARGIN", "FIELD", "INTERFERER")


def land():
    return layer("Polygon", [(box(-60, 0, 80, 85), {})])


def station(bearing, km=10, **columns):
    return (*GEOD.fwd(*HERE, bearing, km * 1e3)[:2], columns)


def giving(field_dbuv_m, bearing, **columns):
    return station(bearing, power_kw=10 ** ((field_dbuv_m - FROM_1_KW) / 10), **columns)


def interference(tmp_path, others, tx=None, log=None, **more):
    values = {
        "TRANSMITTERS": tx or points(station(0)),
        "INTERFERERS": points(*others),
        "FREQUENCY_KHZ": 1000,
        "GROUND": land(),
        **ONE_PIXEL,
        **more,
    }
    files = {name: tmp_path / f"{name}.tif" for name in ALL}
    result = run("interference", log, **values, **files)
    return {**result, **{name: read_map(path) for name, path in files.items()}}


def usable(tmp_path, others, **more):
    return interference(tmp_path, others, **more)["USABLE_FIELD"].values[:, 0, 0]


@pytest.mark.parametrize(
    ("rule", "ratio_db", "expected"), [({}, 30, 68.63), (EXCLUSION, 26, 67.76)]
)
def test_the_worked_example(tmp_path, rule, ratio_db, expected):
    """A minimum field of 60 dB(µV/m), and nuisance fields of 55, 66 and 63."""
    others = [giving(n - ratio_db, n, name=f"<{n}>") for n in (55, 66, 63)]
    maps = interference(tmp_path, others, **DAY, **rule)
    assert maps["USABLE_FIELD"].at(*HERE) == pytest.approx([expected], abs=0.02)
    assert maps["MARGIN"].at(*HERE) == pytest.approx([FROM_1_KW - expected], abs=0.02)
    tags = maps["INTERFERER"].dataset.GetMetadata()
    assert json.loads(tags["CATEGORIES"])[int(maps["INTERFERER"].at(*HERE)[0]) - 1] == "<66>"
    assert "unverified" in tags["NOTES"]
    assert maps["SERVED_PERCENT"] == 100


@pytest.mark.parametrize(
    ("wanted", "other", "ratio_db"),
    [
        ({}, {"frequency_khz": 1009}, 30 - 29),
        ({}, {"Freq (MHz)": 0.99}, 30 - 35.5),
        ({"PROTECTION_RATIO_DB": 8}, {}, 8),
        ({}, {"service": "DRM_A2"}, 30 + 6.6),
        ({"SERVICE": 3}, {}, 15.3),
        ({"SERVICE": 3, "DRM_CODING": 0, "INTERFERER_SERVICE": 1}, {}, 6.7 - 6.7),
        ({"SERVICE": 6}, {"frequency_khz": 1009}, 15.9 - 11.1),
        ({"SERVICE": 2}, {}, 8),
    ],
)
def test_protection_ratios(tmp_path, wanted, other, ratio_db):
    khz = other.get("frequency_khz", 1e3 * other.get("Freq (MHz)", 1))
    found = usable(tmp_path, [station(90, **other)], MIN_FIELD_DBUV_M=0, **DAY, **wanted)
    assert found == pytest.approx([field_strength(10, khz, 0.003, 22) + ratio_db], abs=0.01)


@pytest.mark.parametrize(("rule", "percent", "ratio_db"), [({}, 50, 30), (EXCLUSION, 10, 26)])
def test_at_night_a_distant_station_comes_by_its_sky_wave(tmp_path, rule, percent, ratio_db):
    far = station(100, 2500, power_kw=500, mast_height_m=100)
    path = run(
        "groundwavepaths",
        TRANSMITTERS=points(far),
        RECEIVERS=points(HERE),
        FREQUENCY_KHZ=1000,
        NIGHT=True,
        TIME_PERCENT=percent,
        OUTPUT="memory:",
    )["OUTPUT"]
    found = usable(tmp_path, [far], MIN_FIELD_DBUV_M=30, **rule)
    assert found == pytest.approx(column(path, "skywave_dbuv_m") + ratio_db, abs=0.01)
    assert usable(tmp_path, [far], **DAY, **rule) == pytest.approx([60], abs=0.005)
    noon, midnight = usable(tmp_path, [far], MIN_FIELD_DBUV_M=30, HOUR_UTC="11,23", MONTH=1, **rule)
    assert (noon, midnight) == pytest.approx((30, found[0]), abs=0.01)


def test_a_list_may_hold_the_wanted_stations_other_channels_and_other_periods(tmp_path):
    listed = [
        station(0, name="A", frequency_khz=1000, power_kw=1, period="UNL"),
        giving(40, 180, name="B", frequency_khz=1000, period="DAY"),
        giving(70, 180, name="B", frequency_khz=1000, period="NIG"),
        station(90, name="C", frequency_khz=1030, power_kw=100, period="DAY"),
    ]
    log = Log()
    maps = interference(tmp_path, listed, points(*listed), log, COMBINE=2, **DAY)
    expected = [70.41, FROM_1_KW + 30, 60]
    assert maps["USABLE_FIELD"].at(*HERE) == pytest.approx(expected, abs=0.02)
    assert "Taken to be a wanted station" in log.text
    assert usable(tmp_path, listed, tx=points(*listed), **DAY) == pytest.approx([60])  # C is best


def test_another_name_on_the_wanted_mast_is_no_interferer_but_a_mast_beside_it_is(tmp_path):
    log = Log()
    assert usable(tmp_path, [station(0, name="Other")], log=log, **DAY) == pytest.approx([60])
    assert "own mast" in log.warned
    maps = interference(tmp_path, [station(1, name="Other")], log=log, **DAY)
    assert maps["MARGIN"].at(*HERE) == pytest.approx([-30], abs=0.001)
    assert "same name" in log.warned
    assert usable(tmp_path, [station(0)], **DAY) == pytest.approx([60])  # one layer given twice


def test_a_typed_antenna_and_a_what_if_frequency_are_the_wanted_stations_alone(tmp_path):
    tx = points(station(0, frequency_khz=600))
    others = [giving(40, 90, frequency_khz=1000), station(180, frequency_khz=600, power_kw=1)]
    maps = interference(tmp_path, others, tx, USE_COLUMNS=False, PATTERN_DB="10,10", **DAY)
    assert maps["USABLE_FIELD"].at(*HERE) == pytest.approx([70.41], abs=0.02)
    assert maps["FIELD"].at(*HERE) == pytest.approx([FROM_1_KW - 10], abs=0.02)


def test_the_interferers_have_their_own_choice_of_column(tmp_path):
    others = [station(90, a=1000, b=10**-1.04562)]
    choice = {"INTERFERER_POWER_KW_FIELD": "b", "INTERFERER_FREQUENCY_KHZ_FIELD": "a"}
    assert usable(tmp_path, others, **choice, **DAY) == pytest.approx([100], abs=0.02)


def test_without_a_minimum_field_the_noise_sets_it(tmp_path):
    """In a city in winter: 76.8 dB at 1 MHz, and 11 dB more for 10 % of the time."""
    log, settings = Log(), {"MAN_MADE": 0, "MONTH": 1, **DAY}
    others = [station(90, frequency_khz=1100)]
    found = usable(tmp_path, others, log=log, SERVICE=2, **settings)
    assert found == pytest.approx([87.8 + 26.99 - 95.5 + 8], abs=0.02)
    assert "No interferer" in log.text
    found = usable(tmp_path, others, WITH_NOISE=True, MIN_FIELD_DBUV_M=40, **settings)
    assert found == pytest.approx([76.8 + 39.54 - 95.5 + 36.5], abs=0.02)


def test_a_whole_map_is_the_sum_of_the_night_maps(tmp_path):
    grid = {"EXTENT": "6,16,47,53 [EPSG:4326]", "PIXEL_SIZE": 0.03, "GROUND": None}
    others = [station(300, 500, power_kw=20), station(90, 250, power_kw=2)]
    maps = interference(tmp_path, others, RADIUS_KM=300, **grid)
    fields = []
    for stations in others, [station(0)]:
        values = {"TRANSMITTERS": points(*stations), "FREQUENCY_KHZ": 1000, "COMBINE": 2}
        run("nightcoverage", FIELD=tmp_path / "night.tif", **values, **grid)
        fields.append(read_map(tmp_path / "night.tif").values)
    expected = 10 * np.log10(1e6 + (10 ** (fields[0] / 10 + 3)).sum(axis=0))
    inside = np.isfinite(maps["MARGIN"].values[0])
    assert 0.3 < inside.mean() < 0.7
    assert np.abs(maps["USABLE_FIELD"].values[0] - expected)[inside].max() < 0.02
    assert np.abs(maps["MARGIN"].values[0] - fields[1][0] + expected)[inside].max() < 0.02
    assert np.array_equal(np.isfinite(maps["USABLE_FIELD"].values[0]), inside)
    assert np.array_equal(np.unique(maps["INTERFERER"].values[0][inside]), [1, 2])


def test_the_job_can_go_to_another_process(tmp_path, monkeypatch):
    others, settings = [station(90, 300, towers="1 0 0 0 90; 1 90 90 0 90")], {"WITH_NOISE": True}
    expected, write_maps = usable(tmp_path, others, **settings), runner.write_maps

    def pickled(job, *arguments, **options):
        return write_maps(pickle.loads(pickle.dumps(job)), *arguments, **options)

    monkeypatch.setattr(runner, "write_maps", pickled)
    assert usable(tmp_path, others, **settings) == expected


def test_the_night_refuses_what_the_day_takes(tmp_path):
    assert np.isfinite(usable(tmp_path, [station(90)], FREQUENCY_KHZ=2182, **DAY))
    values = {"TRANSMITTERS": points(HERE), "INTERFERERS": points(station(90))}
    message = refusal("interference", FREQUENCY_KHZ=2182, MARGIN=tmp_path / "m.tif", **values)
    assert "150 to 1700 kHz" in message
    log = Log()
    usable(tmp_path, [station(90, frequency_khz=1710)], log=log, FREQUENCY_KHZ=1700)
    assert "ground wave alone" in log.text


def test_a_required_snr_without_noise_is_said_to_have_no_effect(tmp_path):
    log = Log()
    found = usable(tmp_path, [giving(30, 90)], log=log, REQUIRED_SNR_DB=60, **DAY)
    assert found == pytest.approx([63.01], abs=0.02)  # 60 with a nuisance field of 30 + 30
    assert any("REQUIRED_SNR_DB" in text and "WITH_NOISE" in text for text in log.warnings)


def test_columns_names_a_power_for_each_layer(tmp_path):
    def margin_db(wanted, other, **more):
        values = {"FREQUENCY_KHZ": 999, "RADIUS_KM": 50, "PIXEL_SIZE": 20_000, "SERVICE": 1}
        layers = {"TRANSMITTERS": points((-30, 0, wanted)), "INTERFERERS": points((-31, 0, other))}
        run("interference", **layers, **values, **more, MARGIN=tmp_path / "margin.tif")
        return read_map(tmp_path / "margin.tif").values

    named = pytest.approx(margin_db({"power_kw": 40}, {"power_kw": 4}), nan_ok=True)
    assert margin_db({"a": 40}, {"b": 4}, COLUMNS="POWER_KW=a; POWER_KW=b") == named
    both = {"a": 40, "b": 4}
    assert margin_db(both, both, COLUMNS="POWER_KW=a; INTERFERERS.POWER_KW=b") == named
