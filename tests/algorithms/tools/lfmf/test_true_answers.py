"""Where a right formula could give a wrong answer, and the physical limits of any answer."""

import numpy as np
import pytest
from pyproj import Geod

from support.tools import Log, box, column, layer, points, read_map, refusal, rows, run

GEOD = Geod(ellps="WGS84")
HERE, ATLANTIC, LIMNOS = (10, 50), (-35, 40), (25.2, 39.9)
AM, NAVTEX, DRM = 1, 2, 3
WINTER, SUMMER = 1, 2


def land(*bounds):
    return layer("Polygon", [(box(*bounds or (-10, 20, 60, 85)), {"conductivity_s_m": 0.003})])


def away(km, bearing=90, start=HERE):
    return GEOD.fwd(*start, bearing, km * 1e3)[:2]


def pixel(lon, lat):
    extent = f"{lon - 0.005},{lon + 0.005},{lat - 0.005},{lat + 0.005} [EPSG:4326]"
    return {"EXTENT": extent, "PIXEL_SIZE": 0.01 - 1e-12, "CRS": "EPSG:4326"}


def paths(ends, start=HERE, log=None, **more):
    values = {"FREQUENCY_KHZ": 999, "POWER_KW": 100, "GROUND": land(), "OUTPUT": "memory:", **more}
    places = {"TRANSMITTERS": points(start), "RECEIVERS": points(*ends)}
    return run("groundwavepaths", log, **places, **values)["OUTPUT"]


def path(end, **more):
    (row,) = rows(paths([end], **more))
    return row


@pytest.fixture
def mapped(tmp_path):
    def make(tool, outputs, sites=(HERE,), log=None, **more):
        values = {"FREQUENCY_KHZ": 999, "POWER_KW": 100, "GROUND": land(), **more}
        if tool == "interference":
            values.setdefault("INTERFERERS", points(*sites))
        files = {name: tmp_path / f"{name}.tif" for name in outputs.split()}
        result = run(tool, log, TRANSMITTERS=points(*sites), **values, **files)
        return {**result, **{name: read_map(file) for name, file in files.items()}}

    return make


def test_am_is_not_served_in_the_fading_zone_and_drm_is(mapped):
    row = path(away(70), NIGHT=True, SERVICE=AM, TIME_PERCENT=90)
    assert row["night_field_dbuv_m"] > 60
    assert (
        row["night_margin_db"] == pytest.approx(abs(row["ratio_db"]) - 8) and row["swing_db"] > 30
    )
    for tool in "nightcoverage", "interference":
        am, drm = (
            mapped(tool, "MARGIN", SERVICE=one, TIME_PERCENT=90, **pixel(*away(70)))[
                "MARGIN"
            ].values
            for one in (AM, DRM)
        )
        assert am.item() == pytest.approx(row["night_margin_db"], abs=0.05)
        assert drm.item() > 10


def test_drm_bears_only_so_much_after_its_guard_interval():
    row = path(away(70), NIGHT=True, SERVICE=DRM, F_HEIGHT_KM=600)
    kept = (1 - (row["delay_1f_ms"] - 2.67) / 24) ** 2
    expected = 10 * np.log10((10 ** (row["ratio_db"] / 10) + kept) / (1 - kept)) - 16.3
    assert row["night_margin_db"] == pytest.approx(expected)


def test_the_worst_case_is_the_least_of_every_month_and_hour(mapped):
    given = {"sites": [LIMNOS], "FREQUENCY_KHZ": 518, "POWER_KW": 0.1, "SERVICE": NAVTEX}
    given.update(RADIUS_KM=900, PIXEL_SIZE=30_000)
    noon, worst = Log(), Log()
    mapped("groundwavecoverage", "MARGIN", log=noon, **given)
    every = mapped("groundwavecoverage", "MARGIN", MONTH="1,4,7,10", HOUR_UTC="0-23", **given)
    every = every["MARGIN"].values
    found = mapped("groundwavecoverage", "MARGIN", log=worst, WORST_CASE=True, **given)["MARGIN"]
    np.testing.assert_allclose(found.values, every.min(axis=0)[None], atol=0.02)
    assert "local noon" in noon.warned and "local noon" not in worst.warned
    april = mapped("groundwavecoverage", "MARGIN", WORST_CASE=True, MONTH=4, **given)["MARGIN"]
    np.testing.assert_allclose(april.values[0], every[24:48].min(axis=0), atol=0.02)


@pytest.mark.parametrize("hours", [None, "19,23,2"])
def test_the_worst_case_of_every_tool_agrees_with_the_paths(mapped, hours):
    given = {"SERVICE": NAVTEX, "WORST_CASE": True, "HOUR_UTC": hours, "POWER_KW": 1}
    row, place = path(away(200), NIGHT=True, **given), pixel(*away(200))
    every = paths([away(200)], SERVICE=NAVTEX, POWER_KW=1, MONTH="1-12", HOUR_UTC=hours or "0-23")
    assert row["margin_db"] == pytest.approx(column(every, "margin_db").min(), abs=1e-3)
    for tool, name, more in (
        ("groundwavecoverage", "margin_db", {}),
        ("nightcoverage", "night_margin_db", {}),
        ("interference", "margin_db", {"TIME_OF_DAY": 1}),
    ):
        found = mapped(tool, "MARGIN FIELD", **given, **place, **more)
        assert found["MARGIN"].values.item() == pytest.approx(row[name], abs=0.05)
        assert found["FIELD"].values.size == 1


def test_a_short_mast_takes_its_loss_or_warns():
    given = {"start": ATLANTIC, "FREQUENCY_KHZ": 518, "POWER_KW": 1, "MAST_HEIGHT_M": 20}
    lossy, lossless, end = Log(), Log(), away(1, start=ATLANTIC)
    row = path(end, log=lossy, TOWER_LOSS_OHM=10, **given)
    assert row["field_dbuv_m"] == pytest.approx(96.08, abs=0.04)
    path(end, log=lossless, **given)
    assert "0.47 Ω" in lossless.warned and "TOWER_LOSS_OHM" not in lossy.warned


@pytest.mark.parametrize("season", [WINTER, SUMMER])
def test_the_sea_has_no_seasons(season):
    row = path(away(1, start=ATLANTIC), start=ATLANTIC, POWER_KW=1, SEASON=season)
    assert row["field_dbuv_m"] == pytest.approx(109.54, abs=0.02)


def test_the_seasonal_range_goes_by_the_share_of_land(mapped):
    shore = away(20, 0)[1]
    given = {"GROUND": land(0, 40, 20, shore), "SEASON": SUMMER, "JANUARY_TEMPERATURE_C": -10}
    assert path(away(80, 0), **given)["seasonal_db"] == pytest.approx(-16.5 / 2 / 4, abs=0.01)
    for season in WINTER, SUMMER:
        given.update(SEASON=season, GROUND=land(9.8, 50.1, 10.5, 50.5))
        found = mapped("groundwavecoverage", "FIELD", RADIUS_KM=90, PIXEL_SIZE=11_000, **given)
        at = np.nonzero(np.isfinite(found["FIELD"].values[0]))
        expected = column(paths(list(zip(*found["FIELD"].lonlat(*at))), **given), "field_dbuv_m")
        is_apart = expected < 140
        assert found["FIELD"].values[0][at][is_apart] == pytest.approx(expected[is_apart], abs=0.05)


def test_the_winter_is_that_of_the_place():
    madrid, moscow = (-3.7, 40.4), (37.6, 55.75)
    mild, cold = (path(away(50, start=p), start=p, SEASON=SUMMER) for p in (madrid, moscow))
    assert mild["seasonal_db"] == pytest.approx(-16.5 * 4 / 13 / 2)  # over +4 °C
    assert cold["seasonal_db"] == pytest.approx(-16.5 * 12 / 13 / 2, abs=0.5)  # about −8 °C


def test_a_synchronised_network(mapped):
    given = {"sites": [away(50), away(50, 270)], "COMBINE": 1, "TIME_OF_DAY": 1, **pixel(*HERE)}
    for typed, expected in (8, -8), (None, -8), (12, -12):
        found = mapped("interference", "MARGIN", PROTECTION_RATIO_DB=typed, **given)
        assert found["MARGIN"].values.item() == pytest.approx(expected, abs=0.07)
    one = path(away(50))["field_dbuv_m"]
    drm = mapped("interference", "MARGIN", SERVICE=DRM, **given)["MARGIN"].values.item()
    assert drm == pytest.approx(one + 3.01 - 39.8, abs=0.05)


def test_a_drm_station_beyond_the_guard_interval_interferes(mapped):
    sites = [away(100, start=ATLANTIC), away(1300, 270, ATLANTIC)]
    near, far = (path(ATLANTIC, start=site)["field_dbuv_m"] for site in sites)
    late = 1 - (1 - (1200 / 299.792 - 2.67) / 24) ** 2
    given = {"COMBINE": 1, "TIME_OF_DAY": 1, "SERVICE": DRM, "MIN_FIELD_DBUV_M": -50}
    found = mapped("interference", "USABLE_FIELD", sites, **given, **pixel(*ATLANTIC))
    expected = far + 10 * np.log10(late) + 15.3
    assert near > far and found["USABLE_FIELD"].values.item() == pytest.approx(expected, abs=0.05)


@pytest.mark.parametrize(("khz", "ratio_db"), [(1000, 26), (1010, 6), (990, 6), (1020, None)])
def test_the_fccs_ratios(mapped, khz, ratio_db):
    other = points((*away(40), {"frequency_khz": khz}))
    given = {"FREQUENCY_KHZ": 1000, "RULE": 1, "TIME_OF_DAY": 1, "MIN_FIELD_DBUV_M": 0}
    found = mapped("interference", "USABLE_FIELD", INTERFERERS=other, **given, **pixel(*away(20)))
    expected = path(away(20), FREQUENCY_KHZ=khz)["field_dbuv_m"] + ratio_db if ratio_db else 0
    assert found["USABLE_FIELD"].values.item() == pytest.approx(expected, abs=0.05)


def test_the_noise_map_is_the_noise_of_the_snr(tmp_path):
    given = {"FREQUENCY_KHZ": 518, "MONTH": 7, "HOUR_UTC": 12, "TIME_PERCENT": 90}
    run("radionoise", QUANTITY=1, NOISE=tmp_path / "n.tif", **given, **pixel(25, 39))
    expected = path((25, 39), start=LIMNOS, **given)["noise_dbuv_m"]
    assert read_map(tmp_path / "n.tif").values.item() == pytest.approx(expected, abs=0.01)


def test_the_served_area_does_not_depend_on_the_radius(mapped):
    given = {"TIME_OF_DAY": 1, "PIXEL_SIZE": 3000, "POWER_KW": 10}
    alone = mapped("interference", "MARGIN", RADIUS_KM=100, **given)
    km = np.arange(20, 100.0)
    fields = column(paths([away(d) for d in km], POWER_KW=10), "field_dbuv_m")
    assert alone["SERVED_KM2"] == pytest.approx(np.pi * np.interp(-60, -fields, km) ** 2, rel=0.02)
    assert alone["SERVED_PERCENT"] == 100
    for radius in 100, 300:
        found = mapped(
            "interference", "MARGIN", INTERFERERS=points(away(120)), RADIUS_KM=radius, **given
        )
        share = 100 * found["SERVED_KM2"] / alone["SERVED_KM2"]
        assert found["SERVED_PERCENT"] == pytest.approx(share, rel=0.03) and share < 80


def test_the_polar_day_has_no_sky_wave(mapped):
    tromso, svalbard = (18.96, 69.65), (15.6, 78.2)
    june, december = rows(paths([svalbard], start=tromso, NIGHT=True, MONTH="6,12"))
    assert june["skywave_dbuv_m"] is None
    sky = mapped("nightcoverage", "SKYWAVE", [tromso], MONTH="6,12", **pixel(*svalbard))["SKYWAVE"]
    expected = [np.nan, december["skywave_dbuv_m"]]
    assert sky.values.ravel() == pytest.approx(expected, abs=0.05, nan_ok=True)


def test_indoors_every_signal_is_weaker(mapped):
    log = Log()
    out, within = (path(away(150), log=log, NIGHT=True, INDOOR_LOSS_DB=db) for db in (0, 12))
    for name in "field_dbuv_m", "skywave_dbuv_m", "night_field_dbuv_m", "snr_db":
        assert within[name] == pytest.approx(out[name] - 12)
    assert "10 to 30" in log.text and "through the E layer" in log.text
    given = {"INDOOR_LOSS_DB": 12, **pixel(*away(150))}
    for tool in "nightcoverage", "interference":
        found = mapped(tool, "FIELD", **given)["FIELD"].values.item()
        assert found == pytest.approx(within["night_field_dbuv_m"], abs=0.05)


def test_too_many_rows_are_refused_before_any_is_read(monkeypatch):
    monkeypatch.setattr("radioreach.engine.jobs.reading.paths.read_links", None)
    many = points(*[(n / 100, 50) for n in range(100)])
    given = {"FREQUENCY_KHZ": 999, "MONTH": "1-12", "HOUR_UTC": "0-23", "OUTPUT": "memory:"}
    assert "2,880,000 rows" in refusal(
        "groundwavepaths", TRANSMITTERS=many, RECEIVERS=many, **given
    )


@pytest.mark.parametrize("seed", range(4))
def test_physical_limits_over_random_settings(mapped, seed):
    random = np.random.default_rng(seed)
    km = 10 ** random.uniform(-1, 3, 12)
    ends = [away(d, random.uniform(0, 360)) for d in km]
    given = {
        "FREQUENCY_KHZ": float(random.uniform(*((150, 300), (300, 1700))[seed % 2])),
        "GROUND": land(9, 49.5, 13, 50.2),
        "SEASON": WINTER,
        "JANUARY_TEMPERATURE_C": float(random.uniform(-20, 5)),
        "SERVICE": int(random.integers(1, 5)),
    }
    found = [paths(ends, NIGHT=True, TIME_PERCENT=p, **given) for p in (10, 50, 90, 99)]
    assert (column(found[0], "field_dbuv_m") <= 129.55 - 20 * np.log10(km)).all()
    for name in "margin_db", "night_margin_db":
        assert (np.diff([column(one, name) for one in found], axis=0) <= 1e-9).all()
    others = [away(random.uniform(50, 900), random.uniform(0, 360)) for _ in range(3)]
    given.update(RADIUS_KM=200, PIXEL_SIZE=25_000)
    fewer, more = (
        mapped("interference", "MARGIN", INTERFERERS=points(*others[:n]), **given)["MARGIN"].values
        for n in (2, 3)
    )
    assert np.nanmax(more - fewer) <= 1e-4
