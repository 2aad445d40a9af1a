import json

import numpy as np
import pytest
from pyproj import Geod
from qgis.core import QgsRasterLayer

from support.tools import Log, box, column, layer, points, read_map, refusal, run

GEOD = Geod(ellps="WGS84")
LIMNOS = (25.181, 39.906)
ALL = ("SKYWAVE", "FIELD", "RATIO", "DELAY", "SNR")
# On the meridian of the geomagnetic pole, the geomagnetic latitude is the latitude plus 11.5°.
AT_45 = (-69, 33.5)


def night(tmp_path, tx=None, log=None, outputs=ALL, **more):
    values = {"TRANSMITTERS": tx or points(LIMNOS), "FREQUENCY_KHZ": 1000, **more}
    files = {name: tmp_path / f"{name}.tif" for name in outputs}
    result = run("nightcoverage", log, **values, **files)
    return {**result, **{name: read_map(path) for name, path in files.items()}}


def one_pixel(tmp_path, km, **more):
    """A path whose midpoint has a geomagnetic latitude of 45°."""
    start, (lon, lat) = (GEOD.fwd(*AT_45, bearing, km * 500)[:2] for bearing in (180, 0))
    extent = f"{lon - 0.05},{lon + 0.05},{lat - 0.05},{lat + 0.05} [EPSG:4326]"
    maps = night(tmp_path, points(start), EXTENT=extent, PIXEL_SIZE=0.1, **more)
    return {name: maps[name].values[:, 0, 0] for name in more.get("outputs", ALL)}


def test_a_pixel_has_the_check_values(tmp_path):
    pixel = one_pixel(tmp_path, 500, POWER_KW=100, DELAY_MODE=4)
    sky = 44.13 + 20 + 20 * np.log10(np.cos(np.radians(20.5)))
    assert pixel["SKYWAVE"] == pytest.approx([sky], abs=0.05)
    assert pixel["DELAY"] == pytest.approx([0.140, 0.478, 0.575, 1.722], abs=0.001)
    ground = pixel["RATIO"] + sky
    both = 10 * np.log10(10 ** (ground / 10) + 10 ** (sky / 10))
    assert pixel["FIELD"] == pytest.approx(both, abs=0.05)


@pytest.mark.parametrize(
    ("settings", "change_db"),
    [
        ({"SEA_GAIN_DB": 4}, 4),
        ({"TIME_PERCENT": 10}, 7),  # 0.2 · 45 − 2
        ({"TIME_PERCENT": 90, "VARIATION": 1}, -1.282 * 3),
        ({"SERVICE": 2}, -7),  # NAVTEX asks for 90 % of the time
        ({"FREQUENCY_KHZ": 198}, 3.2),
        ({"MAST_HEIGHT_M": 149.896, "POWER_KIND": 1}, 20 * np.log10(0.7762 / 0.9367)),
        ({"TOWERS": "1 0 0 0 180", "POWER_KIND": 1}, 20 * np.log10(0.7762 / 0.9367)),
    ],
)
def test_settings_reach_the_sky_wave(tmp_path, settings, change_db):
    sky = one_pixel(tmp_path, 500, outputs=("SKYWAVE",), **settings)["SKYWAVE"]
    assert sky == pytest.approx([44.13 - 0.568 + change_db], abs=0.05)


@pytest.mark.parametrize(
    ("place", "radius_km", "settings"),
    [
        (LIMNOS, 900, {"R12": 120, "TIME_PERCENT": 95, "VARIATION": 2, "SEASON": 2}),
        ((7.5, 9), 4000, {"MONTH": 3, "HOUR_UTC": 19, "TOWERS": "1 0 0 0 90; 0.6 -90 90 30 120"}),
        ((179, -17), 3500, {"SERVICE": 6, "PLACE_PERCENT": 95, "MONTH": 1, "HOUR_UTC": 16}),
        ((0, 90), 2500, {"FREQUENCY_KHZ": 200, "DAY_PERCENT": 90, "MONTH": 12, "HOUR_UTC": 12}),
    ],
)
def test_the_map_agrees_with_the_path_tool(tmp_path, place, radius_km, settings):
    settings = {
        "FREQUENCY_KHZ": 1000,
        "REQUIRED_SNR_DB": 10,
        "GROUND": layer("Polygon", [(box(0, 0, 26, 41), {})]),
        **settings,
    }
    grid = {"RADIUS_KM": radius_km, "PIXEL_SIZE": radius_km * 12}
    maps = night(tmp_path, points(place), outputs=(*ALL, "MARGIN"), **grid, **settings)
    computed = np.argwhere(np.isfinite(maps["FIELD"].values[0]))
    row, col = np.random.default_rng(7).choice(computed, 120, replace=False).T
    receivers = points(*zip(*maps["FIELD"].lonlat(row, col)))
    values = {"TRANSMITTERS": points(place), "RECEIVERS": receivers, "OUTPUT": "memory:"}
    paths = run("groundwavepaths", NIGHT=True, **values, **settings)["OUTPUT"]
    for raster, name in {
        "SKYWAVE": "skywave_dbuv_m",
        "FIELD": "night_field_dbuv_m",
        "RATIO": "ratio_db",
        "DELAY": "delay_1e_ms",
        "SNR": "night_snr_db",
        "MARGIN": "night_margin_db",
    }.items():
        expected, tolerance = column(paths, name), 0.001 if raster == "DELAY" else 0.05
        assert np.isfinite(expected).sum() > 20
        found = maps[raster].values[0, row, col]
        assert found == pytest.approx(expected, abs=tolerance, nan_ok=True), raster


@pytest.mark.parametrize(("km", "ratio_db"), [(82, 8), (111, 0), (153, -8)])
def test_the_fading_zone_over_wet_ground_lies_within_two_percent(tmp_path, km, ratio_db):
    ground = layer("Polygon", [(box(-80, 20, -60, 50), {"ground": "wet_ground"})])
    nearer, farther = (
        one_pixel(tmp_path, km * factor, outputs=("RATIO",), GROUND=ground)["RATIO"]
        for factor in (0.98, 1.02)
    )
    assert nearer > ratio_db > farther


def test_by_day_there_is_no_sky_wave_and_the_log_says_so(tmp_path):
    log = Log()
    maps = night(tmp_path, log=log, HOUR_UTC="10,18,22", RADIUS_KM=200, PIXEL_SIZE=10_000)
    noon, dusk, midnight = maps["SKYWAVE"].at(26, 40.5)
    assert np.isnan(noon)
    assert 8 < midnight - dusk < 12.4  # the sun sets there at about 17:45 UTC in July
    assert np.isfinite(maps["FIELD"].at(26, 40.5)).all()
    assert "in daylight" in log.text
    assert maps["SNR"].dataset.GetRasterBand(2).GetDescription() == "SNR, month 7, 18:00 UTC"


def test_the_ways_to_combine_transmitters(tmp_path):
    tx = points((*LIMNOS, {"name": "A"}), (27, 38, {"name": "B", "frequency_khz": 600}))
    settings = {"EXTENT": "24,28,37,41 [EPSG:4326]", "PIXEL_SIZE": 0.1, "HOUR_UTC": "18,23"}
    each = night(tmp_path, tx, COMBINE=2, **settings)
    values = {name: each[name].values.reshape(2, -1, 40, 40) for name in ALL}
    is_first = values["FIELD"][0] >= values["FIELD"][1]
    best = night(tmp_path, tx, COMBINE=0, **settings)
    assert np.array_equal(best["SKYWAVE"].values, values["SKYWAVE"].max(axis=0))
    for name in ("FIELD", "RATIO", "SNR"):
        assert best[name].values == pytest.approx(np.where(is_first, *values[name]), abs=1e-3)
    assert np.array_equal(best["DELAY"].values, np.where(is_first[0], *values["DELAY"]))
    summed = night(tmp_path, tx, COMBINE=1, **settings)
    for name in ("FIELD", "SKYWAVE"):
        total = 10 * np.log10((10 ** (values[name] / 10)).sum(axis=0))
        assert summed[name].values == pytest.approx(total, abs=1e-3)


def test_the_reference_time_has_a_band_for_each_month(tmp_path):
    maps = night(tmp_path, MONTH="1,7", RADIUS_KM=200, PIXEL_SIZE=20_000)
    assert np.array_equal(*maps["FIELD"].values, equal_nan=True)
    winter, summer = maps["SNR"].at(26, 40.5)
    assert winter > summer


def test_the_outputs_are_styled_and_say_what_is_unverified(tmp_path):
    log = Log()
    maps = night(tmp_path, log=log, RADIUS_KM=400, PIXEL_SIZE=8000, FADING_THRESHOLD_DB=6)
    tags = maps["RATIO"].dataset.GetMetadata()
    assert "unverified" in tags["NOTES"]
    assert "Table 2" in tags["NOTES"]
    assert "50 to 12000 km" in " ".join(json.loads(tags["WARNINGS"]))
    assert maps["DELAY"].dataset.GetRasterBand(1).GetUnitType() == "ms"
    assert "DRM mode A: later than the guard interval of 2.67 ms: 2F within 84 km." in log.text
    assert "DRM mode B: every delay is inside" in log.text
    ratio = maps["RATIO"].values[np.isfinite(maps["RATIO"].values)]
    assert maps["FADING_ZONE_PERCENT"] == pytest.approx(100 * np.mean(np.abs(ratio) < 6))
    styled = QgsRasterLayer(str(tmp_path / "RATIO.tif"))
    shade = styled.renderer().shader().rasterShaderFunction().shade
    assert [shade(value)[4] > 0 for value in (-7, -5, 0, 5, 7)] == [False, True, True, True, False]


def test_a_map_far_from_its_transmitter_has_no_warning(tmp_path):
    log = Log()
    one_pixel(tmp_path, 500, log=log, POWER_KW=1)
    assert [text for text in log.warnings if "lie in the sea" not in text] == []  # its mast does


def test_day_rows_of_a_list_are_left_out(tmp_path):
    day, at_night = ({"period": "DAY", "power_kw": 100}, {"period": "NIG", "power_kw": 1})
    settings = {"outputs": ("FIELD",), "RADIUS_KM": 100, "PIXEL_SIZE": 10_000, "COMBINE": 1}
    expected = night(tmp_path, **settings)["FIELD"].values
    log = Log()
    found = night(tmp_path, points((*LIMNOS, day), (*LIMNOS, at_night)), log, **settings)
    assert np.array_equal(found["FIELD"].values, expected, equal_nan=True)
    assert "Column “period”" in log.text
    values = {"TRANSMITTERS": points((*LIMNOS, day)), "FREQUENCY_KHZ": 1000}
    assert "PERIOD_ROWS" in refusal("nightcoverage", FIELD=tmp_path / "none.tif", **values)


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"FREQUENCY_KHZ": 149}, ["FREQUENCY_KHZ", "149 kHz", "150 to 1700 kHz"]),
        ({"FREQUENCY_KHZ": 1701}, ["150 to 1700 kHz"]),
        ({"TRANSMITTERS": {"name": "HF", "frequency_khz": 4209.5}}, ["“HF”", "150 to 1700 kHz"]),
        ({"SEA_GAIN_DB": -1}, ["SEA_GAIN_DB", "0 to 20 dB"]),
        ({"PLANNING_VALUES": "missing.csv"}, ["PLANNING_VALUES", "cannot be opened"]),
        ({"MARGIN": "TEMPORARY_OUTPUT"}, ["MARGIN", "SERVICE"]),
    ],
)
def test_bad_settings_are_named(tmp_path, settings, words):
    tx = points((*LIMNOS, settings.get("TRANSMITTERS", {})))
    values = {"FREQUENCY_KHZ": 518, "FIELD": tmp_path / "field.tif", **settings, "TRANSMITTERS": tx}
    message = refusal("nightcoverage", **values)
    assert [word for word in words if word not in message] == []
    assert list(tmp_path.iterdir()) == []
