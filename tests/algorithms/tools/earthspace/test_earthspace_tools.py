"""Site diversity, low-angle fading, non-geostationary orbits and scaling."""

import numpy as np
import pytest

from support import read_columns
from support.tools import Log, column, layer, points, read_map, refusal, rows, run

MIAMI = (-80.205, 25.768)


def diversity(firsts, seconds, log=None, **settings):
    sites = {"RECEIVERS": points(*firsts), "SECOND_SITES": points(*seconds)}
    return run("sitediversity", log, **sites, OUTPUT="memory:", **settings)["OUTPUT"]


@pytest.mark.parametrize(
    ("name", "tolerance", "share"),
    [("site_diversity_cases", 0.01, 0.95), ("itu83_p618_site_diversity", 1e-4, 1)],
)
def test_joint_outage_of_the_reference_cases(reference, name, tolerance, share):
    t = read_columns(reference / "earth-space" / f"{name}.csv")

    def sites(n, **shared):
        own = {
            "altitude_m": 1000 * t[f"hs{n}_km"],
            "elevation_deg": t[f"elevation{n}_deg"],
            "margin_db": t[f"threshold{n}_db"],
            **shared,
        }
        return [
            (lon, lat, {"pair": row, **{name: values[row] for name, values in own.items()}})
            for row, (lon, lat) in enumerate(zip(t[f"lon{n}_deg"], t[f"lat{n}_deg"]))
        ]

    firsts = sites(1, frequency_ghz=t["f_ghz"], tilt_deg=t["tilt_deg"])
    found = diversity(firsts, sites(2), PAIR_BY="pair")
    assert column(found, "separation_km") == pytest.approx(t["separation_km"], rel=1e-6)
    error = np.abs(column(found, "joint_outage_percent") / t["joint_outage_percent"] - 1)
    assert (error <= tolerance).mean() >= share


def test_diversity_grows_with_distance_and_its_gain_ends_at_20_km(tmp_path):
    seconds = [(MIAMI[0], MIAMI[1] + step) for step in (0, 0.09, 0.5)]
    link = {"FREQUENCY_GHZ": 20, "MARGIN_DB": 8}
    log, page = Log(), tmp_path / "diversity.html"
    same, near, far = rows(
        diversity([MIAMI], seconds, log, **link, SATELLITE_LON_DEG=MIAMI[0], REPORT=page)
    )
    assert same["improvement"] == pytest.approx(1) and same["gain_db"] == 0
    assert 1 < near["improvement"] < far["improvement"]
    a = near["rain_db"]  # the baseline lies along the azimuth
    by_hand = (0.78 * a - 1.94 * (1 - np.exp(-0.11 * a))) * np.exp(-0.5)
    by_hand *= 1 - np.exp(-0.59 * (1 - np.exp(-0.1 * a)) * near["separation_km"])
    assert near["gain_db"] == pytest.approx(by_hand * (1 + 0.006 * near["elevation_deg"]))
    assert far["gain_db"] is None and "within 20 km" in log.text
    assert page.read_text().count('role="img"') == 3

    angle = {"elevation_deg": near["elevation_deg"]}
    (blind,) = rows(diversity([(*MIAMI, angle)], seconds[1:2], **link))
    assert blind["gain_db"] is None
    assert blind["improvement"] == pytest.approx(near["improvement"], rel=0.01)
    (across,) = rows(diversity([(*MIAMI, angle)], seconds[1:2], **link, AZIMUTH_DEG=270))
    assert across["gain_db"] == pytest.approx(1.18 * near["gain_db"])


def test_a_dry_site_never_fades_and_a_margin_must_be_positive():
    link = {"FREQUENCY_GHZ": 20, "ELEVATION_DEG": 30}
    (pair,) = rows(diversity([MIAMI], [(-80, 26, {"r001_mm_h": 0})], **link, MARGIN_DB=5))
    assert pair["joint_outage_percent"] == 0 and pair["improvement"] is None
    sites = {"RECEIVERS": points(MIAMI), "SECOND_SITES": points(MIAMI), "OUTPUT": "memory:"}
    assert "MARGIN_DB" in refusal("sitediversity", **sites, **link, MARGIN_DB=0)


@pytest.mark.parametrize("regime", ["deep", "shallow"])
def test_low_angle_tables_of_the_itu(reference, regime):
    t = read_columns(reference / "earth-space" / f"itu83_p618_low_angle_{regime}.csv")
    t["water_fraction"] = (t["c0"] - 76) / 6
    names = "pl_percent", "f_ghz", "elevation_deg", "p_percent", "water_fraction"
    stations = [
        (lon, lat, {name: t[name][row] for name in names})
        for row, (lon, lat) in enumerate(zip(t["lon_deg"], t["lat_deg"]))
    ]
    found = run("lowanglefading", RECEIVERS=points(*stations), DISH_M=1, OUTPUT="memory:")["OUTPUT"]
    assert column(found, "fade_db") == pytest.approx(t["fade_db"], abs=1e-6)
    assert {row["regime"] for row in rows(found)} == {regime}


@pytest.mark.parametrize("edition", [0, 1])
def test_the_low_angle_map_agrees_with_its_stations(tmp_path, edition):
    link = {"SATELLITE_LON_DEG": 1, "FREQUENCY_GHZ": 12, "EDITION": edition, "WATER_FRACTION": 0.5}
    grid = {"EXTENT": "10,11,72,84 [EPSG:4326]", "PIXEL_SIZE": 0.25}
    fade = read_map(run("lowanglefading", **link, **grid, FADE=tmp_path / "fade.tif")["FADE"])
    stations = points(*zip(*fade.lonlat(np.arange(48), np.zeros(48))))
    page = tmp_path / "fade.html"
    found = run("lowanglefading", **link, RECEIVERS=stations, OUTPUT="memory:", REPORT=page)[
        "OUTPUT"
    ]
    assert fade.values[0, :, 0] == pytest.approx(column(found, "fade_db"), abs=1e-3, nan_ok=True)
    assert {row["regime"] for row in rows(found)} == {None, "deep", "shallow", "scintillation"}
    assert "<svg" in page.read_text()


def test_enhancement_belongs_to_edition_10():
    link = {"RECEIVERS": points((0, 50)), "ELEVATION_DEG": 2, "FREQUENCY_GHZ": 12}
    link |= {"TIME_PERCENT": 99, "OUTPUT": "memory:"}
    (row,) = rows(run("lowanglefading", **link, EDITION=1)["OUTPUT"])
    assert row["fade_db"] < 0 and row["regime"] == "enhancement"
    assert "Edition 10" in refusal("lowanglefading", **link)


def test_the_dialogs_default_outputs_suit_a_map_alone_and_stations_alone(tmp_path):
    temporary = {"OUTPUT": "TEMPORARY_OUTPUT", "FADE": "TEMPORARY_OUTPUT", "PIXEL_SIZE": 10}
    mapped = run("lowanglefading", **temporary, SATELLITE_LON_DEG=0, FREQUENCY_GHZ=12)
    assert "FADE" in mapped and "OUTPUT" not in mapped
    stations = points((0, 50, {"elevation_deg": 2, "frequency_ghz": 12}))
    listed = run("lowanglefading", **temporary, RECEIVERS=stations)
    assert "OUTPUT" in listed and "FADE" not in listed
    assert "No map" in refusal(
        "lowanglefading", RECEIVERS=stations, OUTPUT="memory:", FADE=tmp_path / "fade.tif"
    )
    assert "RECEIVERS" in refusal("nongsoavailability", FREQUENCY_GHZ=12, OUTPUT="memory:")


def test_the_non_geostationary_map_agrees_with_its_stations(tmp_path):
    link = {"FREQUENCY_GHZ": 20, "SATELLITE_COUNT": 500, "BIN_DEG": 10}
    path, page = tmp_path / "orbit.tif", tmp_path / "orbit.html"
    run("nongsoavailability", **link, PIXEL_SIZE=15, AVAILABILITY=path)
    made = read_map(path)
    stations = points(*zip(*made.lonlat(np.arange(12), np.arange(12) * 2)))
    found = run("nongsoavailability", **link, RECEIVERS=stations, OUTPUT="memory:", REPORT=page)
    for band, name in zip(made.values, ("availability", "overall", "visible")):
        expected = pytest.approx(column(found["OUTPUT"], f"{name}_percent"), abs=1e-3, nan_ok=True)
        assert band[np.arange(12), np.arange(12) * 2] == expected
    assert np.isnan(made.values[0, 0]).all() and 90 < found["LOWEST_AVAILABILITY_PERCENT"] < 100
    assert "<svg" in page.read_text()


def test_one_step_of_elevation_is_a_fixed_link():
    link = {"RECEIVERS": points((0, 45)), "FREQUENCY_GHZ": 30, "MARGIN_DB": 9, "OUTPUT": "memory:"}
    orbit = {"MIN_ELEVATION_DEG": 80, "BIN_DEG": 10, "CONSTANT_MARGIN": True}
    moving = run("nongsoavailability", **link, **orbit)["LOWEST_AVAILABILITY_PERCENT"]
    fixed = run("satellitelinks", **link, ELEVATION_DEG=85)["LOWEST_AVAILABILITY_PERCENT"]
    assert moving == pytest.approx(fixed, abs=1e-9)


def test_scaling_typed_values_and_a_table():
    link = {"FREQUENCY_GHZ": 12, "TARGET_FREQUENCY_GHZ": 20, "OUTPUT": "memory:"}
    typed = run("scalemeasurements", **link, RAIN_DB=5, XPD_DB=30)
    assert typed["SCALED_RAIN_DB"] == pytest.approx(12.657, abs=0.002)
    assert typed["SCALED_XPD_DB"] == pytest.approx(30 - 4.437, abs=0.001)

    log, measured = Log(), {"attenuation_db": 5, "xpd_db": 30}
    table = layer("None", [("", measured), ("", {**measured, "target_frequency_ghz": 40})])
    both, one = rows(
        run("scalemeasurements", log, **link, INPUT=table, TARGET_TILT_DEG=0)["OUTPUT"]
    )
    assert both["scaled_xpd_db"] == pytest.approx(30 - 4.437 + 14.9485, abs=0.001)
    assert one["scaled_xpd_db"] is None and one["scaled_rain_db"] > 30 and "4 to 30" in log.text
    assert "7 to 55" in refusal("scalemeasurements", **{**link, "FREQUENCY_GHZ": 4}, RAIN_DB=1)
    assert "nothing to scale" in refusal("scalemeasurements", **link)


def test_the_conditional_fade_of_the_itus_example(reference):
    t = read_columns(reference / "earth-space" / "itu83_p618_frequency_scaling.csv")
    stations = [
        (-77, 39, {"rain_db": a1, "margin_db": a2}) for a1, a2 in zip(t["a1_db"], t["a2_db"])
    ]
    link = {"ELEVATION_DEG": 10, "FREQUENCY_GHZ": 20, "TARGET_FREQUENCY_GHZ": 30}
    found = run("conditionalfade", RECEIVERS=points(*stations), **link, OUTPUT="memory:")["OUTPUT"]
    assert column(found, "exceeded_percent") == pytest.approx(100 * t["probability"], abs=0.01)


def test_the_conditional_fade_is_near_the_equiprobable_one():
    link = {"RECEIVERS": points(MIAMI), "ELEVATION_DEG": 40, "RAIN_DB": 5, "OUTPUT": "memory:"}
    (row,) = rows(
        run("conditionalfade", **link, FREQUENCY_GHZ=12, TARGET_FREQUENCY_GHZ=20)["OUTPUT"]
    )
    assert row["lower_decile_db"] < row["median_db"] < row["upper_decile_db"]
    assert row["median_db"] == pytest.approx(12.657, rel=0.2)
    assert "higher" in refusal("conditionalfade", **link, FREQUENCY_GHZ=20, TARGET_FREQUENCY_GHZ=12)
