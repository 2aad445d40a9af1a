"""A planner's questions: Mbit/s, the terrain, end to end, low paths, and long lists."""

import json
import math

import numpy as np
import pytest
from osgeo import gdal, osr

from radioreach.engine import RESOURCES
from radioreach.engine.earthspace import horizon
from radioreach.engine.earthspace.nodes import Places
from radioreach.engine.earthspace.throughput import Modem
from radioreach.engine.geo import geodesy
from radioreach.engine.jobs.framework import row_runner
from radioreach.engine.maps import blocks
from support import ROOT
from support.rasters import open_dem
from support.tools import Log, column, points, read_map, refusal, rows, run

LONDON, LAGOS, SVALBARD = (-0.14, 51.5), (3.38, 6.52), (15.6, 78.23)
LINK = {"SATELLITE_LON_DEG": 7, "FREQUENCY_GHZ": 12, "EIRP_DBW": 50}
NIGERIA = {"EXTENT": "2.5,14.7,4,14 [EPSG:4326]", "PIXEL_SIZE": 0.25}


def links(*stations, log=None, **settings):
    values = {**LINK, "OUTPUT": "memory:", **settings}
    return rows(run("satellitelinks", log, RECEIVERS=points(*stations), **values)["OUTPUT"])


def mapped(tmp_path, output, log=None, **settings):
    path = tmp_path / f"{output}.tif"
    run("satellitecoverage", log, **{**LINK, **settings, output: path})
    return read_map(path)


@pytest.mark.parametrize(
    ("is_s2_only", "names", "rates"),
    [
        (True, [None, "QPSK 1/2", "8PSK 2/3", "16APSK 5/6"], [0, 29.67, 59.42, 99.01]),
        (False, [None, "QPSK 11/20", "16APSK 3/5-L", "32APSK 32/45"], [0, 32.66, 71.10, 105.31]),
    ],
)
def test_modes_and_rates_in_36_mhz(is_s2_only, names, rates):
    modem = Modem(is_s2_only=is_s2_only)
    mode = modem.mode(np.array([-3.0, 2, 8, 12]))
    assert modem.names(mode) == names
    assert modem.rate_mbps(mode, 36e6) == pytest.approx(rates, abs=0.006)


def test_the_modems_settings_reach_the_rate():
    (plain,) = links(LONDON)
    (row,) = links(
        LONDON, OTHER_LOSSES_DB=plain["snr_db"] - 8, MODCODS=1, ROLL_OFF=0.35, MODCOD_MARGIN_DB=0
    )
    # Es/N0 is 9.30 dB: enough for 16APSK 2/3 (8.97 dB), not for 3/4 (10.21 dB).
    assert row["modcod"] == "16APSK 2/3"
    assert row["throughput_mbps"] == pytest.approx(36 / 1.35 * (43_040 - 80) / 16_290, abs=0.01)


def test_the_mean_rate_is_the_mean_of_the_rates_over_the_year():
    edges = np.geomspace(0.001, 50, 601)
    stations = [(*LAGOS, {"time_percent": p}) for p in [*np.sqrt(edges[1:] * edges[:-1]), 50]]
    found = links(*stations, FREQUENCY_GHZ=20)
    mean = np.dot([row["throughput_mbps"] for row in found], [*np.diff(edges), 50]) / 100
    assert found[0]["mean_throughput_mbps"] == pytest.approx(mean, rel=5e-4)
    assert found[0]["throughput_mbps"] == 0 < mean < found[-1]["throughput_mbps"]


def test_the_throughput_map_agrees_with_its_stations(tmp_path):
    link = {"AVAILABILITY_PERCENT": 99.5, "UPLINK_SNR_DB": 20}
    made, diagonal = mapped(tmp_path, "THROUGHPUT", **NIGERIA, **link), np.arange(40)
    found = links(*zip(*made.lonlat(diagonal, diagonal)), **link)
    for band, name in zip(made.values, ("throughput_mbps", "mean_throughput_mbps")):
        assert band[diagonal, diagonal] == pytest.approx([row[name] for row in found], abs=0.01)
    key = f"{made.values[2, 0, 0]:.0f}={found[0]['modcod']};"
    assert key in made.dataset.GetRasterBand(3).GetMetadata()["MODCODS"]


def test_end_to_end():
    (plain,) = links(LONDON)
    losses = {"OTHER_LOSSES_DB": plain["snr_db"] - 12}
    (row,) = links((*LONDON, {"Uplink C/N (dB)": 20, "C/I (dB)": 22}), **losses)
    assert (row["path_snr_db"], row["snr_db"]) == pytest.approx((12, 11.00), abs=0.005)
    (back,) = links(
        LONDON, **losses, UPLINK_SNR_DB=20, INTERFERENCE_RATIO_DB=22, REQUIRED_SNR_DB=row["snr_db"]
    )
    assert back["availability_percent"] == pytest.approx(99.9, abs=1e-4)
    (up,) = links(LONDON, UPLINK=True, GT_DBK=60, EIRP_DBW=80, INTERFERENCE_RATIO_DB=22)
    assert up["clear_snr_db"] == pytest.approx(22, abs=0.01) and up["snr_db"] < 20.5


def dem(path, heights, transform, epsg):
    file = gdal.GetDriverByName("GTiff").Create(
        str(path), *heights.shape[::-1], 1, gdal.GDT_Float32
    )
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(epsg)
    file.SetProjection(crs.ExportToWkt())
    file.SetGeoTransform(transform)
    file.GetRasterBand(1).WriteArray(heights)
    return path


def test_a_ridge_hides_the_satellite_from_stations_and_pixels(tmp_path):
    heights = np.full((300, 40), 200.0)
    heights[250] = 1200  # one pixel wide, along 69.7495° N
    link = {"DEM": dem(tmp_path / "dem.tif", heights, (6.98, 0.001, 0, 70, 0, -0.001), 4326)}
    link |= {"HORIZON": True, "DISH_HEIGHT_M": 0}
    near, far = (float(geodesy.forward(7, 69.7495, 0, km)[1]) for km in (4, 5))
    log = Log()
    hidden, clear, off = links((7, near, {"name": "Valley"}), (7, far), (9, 60), log=log, **link)
    assert clear["horizon_deg"] == pytest.approx(11.29, abs=0.01) and clear["snr_db"] > 0
    assert hidden["horizon_deg"] > hidden["elevation_deg"] > 11
    assert {hidden[n] for n in ("snr_db", "field_dbuv_m", "availability_percent", "modcod")} == {
        None
    }
    assert off["horizon_deg"] is None and off["snr_db"] > 0
    assert "1 station(s): “Valley”" in log.warned and "Taken as clear" in log.warned
    assert links((7, near), **{**link, "DISH_HEIGHT_M": 250})[0]["snr_db"] > 0

    made = mapped(tmp_path, "SNR", log, **link, PIXEL_SIZE=0.002)
    found = links(*zip(*made.lonlat(np.arange(150), np.full(150, 10))), **link)
    is_hidden = np.isnan(made.values[0])
    assert is_hidden[:, 10].tolist() == [row["snr_db"] is None for row in found]
    # The shadow is 1000 m / tan 11.9° = 4.74 km long, and a pixel 223 m.
    assert is_hidden[:, 10].sum() == 21 and f"from {is_hidden.sum()} pixels" in log.text
    assert "DEM" in refusal(
        "satellitelinks", RECEIVERS=points(LONDON), **LINK, HORIZON=True, OUTPUT="memory:"
    )


@pytest.mark.parametrize("most_blocks", [48, 2])
def test_the_horizon_against_a_walk_along_each_geodesic(tmp_path, monkeypatch, most_blocks):
    monkeypatch.setattr(horizon, "MOST_SURVEYED_BLOCKS", most_blocks)
    monkeypatch.setattr(blocks, "MOST_BLOCKS", most_blocks)
    rng, (y, x) = np.random.default_rng(3), np.mgrid[:700, :700]
    heights = 900 + 500 * np.sin(x / 23) * np.cos(y / 31) + 400 * np.sin((x + 2 * y) / 97)
    surface = open_dem(dem(tmp_path / "d.tif", heights, (4e5, 100, 0, 7.1e6, 0, -100), 32632))
    lon, lat, azimuth = rng.uniform([7.2, 63.5, 0], [8.2, 63.95, 360], (25, 3)).T
    found = horizon.Relief(surface).horizon_deg(Places(lon, lat), azimuth, height_m=10)
    km = np.arange(0.02, 100, 0.04)[:, None]
    rise_km = (
        surface.at(Places(*geodesy.forward(lon, lat, azimuth, km)))
        - surface.at(Places(lon, lat))
        - 10
    ) / 1000
    walked = np.nanmax(np.degrees(np.arctan((rise_km - km**2 / (2 * 8494.7)) / km)), axis=0)
    assert found == pytest.approx(walked, abs=0.03)


def test_svalbard_has_a_budget_and_is_told_what_it_rests_on():
    log, link = Log(), {"SATELLITE_LON_DEG": -0.8}
    (row,) = links(SVALBARD, log=log, **link)
    fade = run(
        "lowanglefading", RECEIVERS=points(SVALBARD), FREQUENCY_GHZ=12, **link, OUTPUT="memory:"
    )
    assert row["elevation_deg"] == pytest.approx(2.6, abs=0.1)
    assert row["scintillation_db"] == pytest.approx(fade["DEEPEST_FADE_DB"])
    wet_db = row["rain_db"] + row["cloud_db"]
    assert row["total_db"] == pytest.approx(
        row["gas_db"] + math.hypot(wet_db, row["scintillation_db"])
    )
    assert 50 < row["availability_percent"] < 99.9 and "PL_PERCENT" in log.warned
    log = Log()
    (calm,) = links((*SVALBARD, {"pl_percent": 1}), log=log, **link)
    assert calm["total_db"] < row["total_db"] - 3 and "PL_PERCENT" not in log.warned


def test_the_log_owns_up_to_the_step_at_5_degrees():
    link = {
        "RECEIVERS": points((20, 70)),
        "FREQUENCY_GHZ": 20,
        "WATER_FRACTION": 1,
        "OUTPUT": "memory:",
    }
    for elevation, percent, is_told in ((4.99, 0.01, True), (5.01, 0.01, True), (4.99, 5, False)):
        log = Log()
        run(
            "lowanglefading",
            log,
            **link,
            WORST_MONTH=True,
            ELEVATION_DEG=elevation,
            TIME_PERCENT=percent,
        )
        assert ("Recommendation's own" in log.warned) == is_told


def test_nigeria_has_xpd_and_several_classes_of_each_map(tmp_path):
    log = Log()
    tags = mapped(tmp_path, "XPD", log, **NIGERIA).dataset.GetMetadata()
    assert np.isfinite(read_map(tmp_path / "XPD.tif").values).all()
    assert "up to 60°" in log.warned and "up to 60°" in tags["WARNINGS"]
    for output in ("FIELD", "SNR", "ATTENUATION", "THROUGHPUT"):
        made = mapped(tmp_path, output, **NIGERIA)
        breaks = json.loads(made.dataset.GetMetadata()["RADIOREACH_SCALE"])["breaks"]
        assert len(np.unique(np.digitize(made.values[0], breaks))) >= 5, output


def test_the_rim_of_the_disc_does_not_set_its_classes(tmp_path):
    made = mapped(tmp_path, "FIELD", PIXEL_SIZE=2)
    breaks = json.loads(made.dataset.GetMetadata()["RADIOREACH_SCALE"])["breaks"]
    classes = np.bincount(np.digitize(made.values[np.isfinite(made.values)], breaks))
    assert classes.max() < 0.4 * classes.sum()


def test_the_vapour_density_moves_the_gas_loss():
    text = (ROOT / "tests/cases/columns/vapour_density.csv").read_text()
    densities = [float(line.split(",")[-1]) for line in text.splitlines()[1:]]
    link = {"FREQUENCY_GHZ": 22.235, "ELEVATION_DEG": 90}
    dry, humid = links(*((*LONDON, {"vapour_g_m3": rho}) for rho in densities), **link)
    # P.676 has about 0.52 dB at the zenith for 7.5 g/m³, nearly all of it from the vapour.
    assert (humid["gas_db"] - dry["gas_db"]) / 18 == pytest.approx(0.46 / 7.5, rel=0.25)


@pytest.mark.parametrize("tool", ["satellitelinks", "lowanglefading", "sitediversity"])
def test_an_availability_is_typed_as_such(tool):
    link = {
        "RECEIVERS": points(LONDON),
        "FREQUENCY_GHZ": 20,
        "SATELLITE_LON_DEG": 7,
        "OUTPUT": "memory:",
    }
    link |= {"SECOND_SITES": points((0, 51.5)), "MARGIN_DB": 5} if tool == "sitediversity" else {}
    typed, plain = (
        rows(run(tool, **link, **{name: value})["OUTPUT"])
        for name, value in (("AVAILABILITY_PERCENT", 99.5), ("TIME_PERCENT", 0.5))
    )
    assert typed == plain
    assert "(AVAILABILITY_PERCENT), or 0.5 here" in refusal(tool, **link, TIME_PERCENT=99.5)
    assert "not both" in refusal(tool, **link, TIME_PERCENT=1, AVAILABILITY_PERCENT=99.5)


def test_rain_is_scaled_in_polarisation():
    link = {"FREQUENCY_GHZ": 20, "TARGET_FREQUENCY_GHZ": 20, "OUTPUT": "memory:"}
    tilts, log = {"TILT_DEG": 0, "TARGET_TILT_DEG": 90}, Log()
    link |= {"ELEVATION_DEG": 20}
    for london, within_db in ({"RAIN_HEIGHT_KM": 2.4, "TIME_PERCENT": 0.04}, 0.03), ({}, 0.15):
        found = run("scalemeasurements", **link, **tilts, **london, RAIN_DB=9)
        assert found["SCALED_RAIN_DB"] == pytest.approx(8.0, abs=within_db)
    del link["ELEVATION_DEG"]
    path = {"ELEVATION_DEG": 40, "TIME_PERCENT": 0.01}
    h, v = links(*((*LAGOS, {"tilt_deg": tilt}) for tilt in (0, 90)), FREQUENCY_GHZ=20, **path)
    found = run("scalemeasurements", **link, **tilts, **path, RAIN_DB=h["rain_db"])
    assert found["SCALED_RAIN_DB"] == pytest.approx(v["rain_db"], rel=0.02)
    run("scalemeasurements", log, **link, **tilts, RAIN_DB=9)
    assert "30° is assumed" in log.warned


def test_columns_of_the_uplink_and_of_the_dishs_gain():
    station = (
        *LONDON,
        {
            "Uplink frequency (GHz)": 14.25,
            "Downlink frequency (GHz)": 11.7,
            "Antenna gain (dBi)": 43,
        },
    )
    log = Log()
    (down,) = links(station, log=log, FREQUENCY_GHZ=None)
    (up,) = links(station, log=log, FREQUENCY_GHZ=None, UPLINK=True, GT_DBK=3)
    assert (down["frequency_ghz"], up["frequency_ghz"]) == (11.7, 14.25) and not log.warnings
    assert down["dish_gain_dbi"] == pytest.approx(43)
    (again,) = links(
        (*LONDON, {name: down[name] for name in ("dish_gain_dbi", "free_space_db")}), DISH_M=3
    )
    assert again["dish_gain_dbi"] > 49


@pytest.mark.parametrize(
    ("output", "more", "is_told"),
    [
        ("ATTENUATION", {}, False),
        ("AVAILABILITY", {"MARGIN_DB": 5}, False),
        ("AVAILABILITY", {}, True),
        ("FLUX", {}, True),
    ],
)
def test_50_dbw_is_warned_of_only_where_it_counts(tmp_path, output, more, is_told):
    log = Log()
    mapped(tmp_path, output, log, **NIGERIA, EIRP_DBW=None, **more)
    assert ("50 dBW" in log.warned) == is_told


@pytest.mark.parametrize(
    ("idle", "others"),
    [
        ("FEED_LOSS_DB", {}),
        ("NOISE_TEMPERATURE_K", {"GT_DBK": 20}),
        ("HUMIDITY_PERCENT", {"NWET": 50}),
        ("SKEW_OFFSET_DEG", {}),
        ("PL_PERCENT", {}),
        ("DISH_HEIGHT_M", {}),
    ],
)
def test_a_setting_that_cannot_move_the_result_is_named(idle, others):
    log = Log()
    assert links(LONDON, log=log, **others, **{idle: 7}) == links(LONDON, **others)
    assert f"({idle}) has no effect" in log.warned


def test_iridium_is_always_in_view_and_a_guess_is_warned_of(tmp_path):
    link = {"RECEIVERS": points((0, 0)), "FREQUENCY_GHZ": 20, "BIN_DEG": 10, "OUTPUT": "memory:"}
    link |= {
        "ORBIT_ALTITUDE_KM": 780,
        "INCLINATION_DEG": 86.4,
        "SATELLITE_COUNT": 66,
        "MIN_ELEVATION_DEG": 8.2,
    }
    sets = [
        f"2026-01-01T00:00:00,14.342,0,86.4,{31.6 * plane},0,{(slot + plane / 2) * 360 / 11 % 360}"
        for plane in range(6)
        for slot in range(11)
    ]
    header = (
        "EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY"
    )
    (tmp_path / "omm.csv").write_text("\n".join([header, *sets]))
    for orbits, percent in (
        ({"PLANES": 6, "PHASING": 3, "NODE_SPREAD_DEG": 189.6}, 100),
        ({"ELEMENTS": tmp_path / "omm.csv"}, 100),
        ({}, 72.5),
    ):
        log = Log()
        found = run("nongsoavailability", log, **link, **orbits)["OUTPUT"]
        assert column(found, "visible_percent") == pytest.approx(percent, abs=0.1)
        assert ("independent" in log.warned) == (not orbits)
    assert "among 7 planes" in refusal("nongsoavailability", **link, PLANES=7)
    assert "0 to 5" in refusal("nongsoavailability", **link, PLANES=6, PHASING=6)


@pytest.mark.parametrize(
    "tool",
    ["satellitelinks", "sitediversity", "lowanglefading", "conditionalfade", "nongsoavailability"],
)
def test_batches_change_neither_rows_nor_log_nor_report(tmp_path, monkeypatch, tool):
    satellites = points((7, 0, {"frequency_ghz": 12}), (88, 0, {"frequency_ghz": None}))
    link = {
        "satellitelinks": {"TRANSMITTERS": satellites},
        "sitediversity": {
            "TRANSMITTERS": satellites,
            "SECOND_SITES": points(LAGOS),
            "MARGIN_DB": 5,
        },
        "lowanglefading": {"TRANSMITTERS": satellites},
        "conditionalfade": {"TRANSMITTERS": satellites, "RAIN_DB": 3, "TARGET_FREQUENCY_GHZ": 30},
        "nongsoavailability": {"BIN_DEG": 10, "MIN_ELEVATION_DEG": 60},
    }[tool] | {"RECEIVERS": RESOURCES / "samples" / "vsat_sites.geojson", "FREQUENCY_GHZ": 20}
    found, page = [], tmp_path / "report.html"
    page.write_text("")
    for size in (5000, 5):
        monkeypatch.setattr(row_runner, "BATCH_ROWS", size)
        log, shown = Log(), []
        log.progressChanged.connect(shown.append)
        made = run(tool, log, **link, OUTPUT="memory:", REPORT=page)
        found.append((rows(made["OUTPUT"]), sorted(log.warnings), page.read_text().count("<svg")))
    (whole, *said), (parted, *again) = found
    assert parted == [pytest.approx(row) for row in whole] and said == again
    assert shown == sorted(shown) and len(set(shown)) >= 2
