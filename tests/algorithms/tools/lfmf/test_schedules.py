"""The worst case follows a schedule, and a station is named though it starts late."""

import tracemalloc

import numpy as np
import pytest

from support.tools import Log, box, layer, points, read_map, rows, run

NAVTEX = 2
BY_DAY = 1
AFTERNOON = {"start_utc": "14:00", "stop_utc": "22:00"}
ITS_HOURS = "14-21"
SITE = (10, 50)
RIVAL = (13, 50)


def job(tool, log=None, **more):
    land = layer("Polygon", [(box(-10, 20, 60, 85), {"conductivity_s_m": 0.003})])
    values = {"FREQUENCY_KHZ": 518, "POWER_KW": 1, "SERVICE": NAVTEX, "GROUND": land, **more}
    return run(tool, log, **values)


def mapped(tool, output, station=None, log=None, **more):
    values = {"RADIUS_KM": 300, "PIXEL_SIZE": 60_000, output: "TEMPORARY_OUTPUT", **more}
    found = job(tool, log, TRANSMITTERS=points((*SITE, station or {})), **values)
    return read_map(found[output]).values


def rivals(*columns):
    return points(*[(*RIVAL, {"frequency_khz": 518, **own}) for own in columns])


@pytest.mark.parametrize("tool", ["groundwavecoverage", "nightcoverage", "interference"])
def test_the_worst_case_is_the_least_of_the_hours_on_the_air(tool):
    more = {"MONTH": "1,7"}
    if tool == "interference":
        more["INTERFERERS"] = rivals({"power_kw": 0.001})
    each_hour = mapped(tool, "MARGIN", HOUR_UTC=ITS_HOURS, **more)
    worst = mapped(tool, "MARGIN", AFTERNOON, WORST_CASE=True, **more)
    typed = mapped(tool, "MARGIN", AFTERNOON, WORST_CASE=True, HOUR_UTC="0-23", **more)
    np.testing.assert_allclose(worst[0], each_hour.min(axis=0), atol=1e-3)
    np.testing.assert_array_equal(worst, typed)


def test_a_path_has_its_worst_hour_while_it_is_on_the_air():
    def path(station, **more):
        ends = {"TRANSMITTERS": points((*SITE, station)), "RECEIVERS": points(RIVAL)}
        return rows(job("groundwavepaths", **ends, NIGHT=True, OUTPUT="memory:", **more)["OUTPUT"])

    mornings = {"start_utc": "08:00", "stop_utc": "11:00"}
    (worst,) = path(mornings, WORST_CASE=True)
    each_hour = path({}, MONTH="1-12", HOUR_UTC="8-10")
    assert worst["hour_utc"] in (8, 9, 10)
    for name in "margin_db", "night_margin_db":
        assert worst[name] == pytest.approx(min(row[name] for row in each_hour))
    assert [worst] == path(mornings, WORST_CASE=True, HOUR_UTC="0-23")


def test_a_schedule_of_the_whole_day_changes_nothing():
    whole_day = {"start_utc": "00:00", "stop_utc": "24:00"}
    np.testing.assert_array_equal(
        mapped("nightcoverage", "MARGIN", whole_day, WORST_CASE=True),
        mapped("nightcoverage", "MARGIN", WORST_CASE=True),
    )


def test_interferers_that_take_turns_are_not_added():
    """Two equal nuisance fields would be 3 dB stronger than one."""
    first = {"power_kw": 100, "start_utc": "00:00", "stop_utc": "12:00"}
    second = {"power_kw": 100, "start_utc": "12:00", "stop_utc": "24:00"}
    across = (RIVAL[0], RIVAL[1] + 0.002, {"frequency_khz": 518, **second})
    in_turn = points((*RIVAL, {"frequency_khz": 518, **first}), across)
    more = {"TIME_OF_DAY": BY_DAY, "WORST_CASE": True, "MONTH": 7, "MIN_FIELD_DBUV_M": 0}
    found = mapped("interference", "USABLE_FIELD", INTERFERERS=in_turn, **more)
    one = mapped("interference", "USABLE_FIELD", INTERFERERS=rivals({"power_kw": 100}), **more)
    assert np.nanmedian(found - one) == pytest.approx(0, abs=0.02)


@pytest.mark.parametrize("times", [{"HOUR_UTC": "3,20"}, {"WORST_CASE": True, "MONTH": 1}])
@pytest.mark.parametrize("output", ["SERVER", "DELAY"])
def test_a_station_that_is_off_in_the_first_hour_still_serves(output, times):
    log = Log()
    late = mapped("nightcoverage", output, AFTERNOON, log, **times)
    np.testing.assert_array_equal(late, mapped("nightcoverage", output, HOUR_UTC=20))
    assert "No transmitter reaches" not in log.warned


def test_the_worst_case_names_the_interferer_of_the_worst_hour():
    weak_then_strong = rivals({"power_kw": 0.001}, {"power_kw": 1000, **AFTERNOON})
    more = {"INTERFERERS": weak_then_strong, "TIME_OF_DAY": BY_DAY, "MIN_FIELD_DBUV_M": 0}
    named = mapped("interference", "INTERFERER", WORST_CASE=True, MONTH=7, **more)
    assert set(named[np.isfinite(named)]) == {2}
    named = mapped("interference", "INTERFERER", AFTERNOON, HOUR_UTC="3,20", **more)
    assert set(named[np.isfinite(named)]) == {2}


def test_the_times_of_the_worst_case_do_not_fill_the_memory():
    """One tile of 128 × 128 pixels with all 288 times would take 450 MB."""
    tracemalloc.start()
    try:
        mapped("nightcoverage", "FIELD", AFTERNOON, WORST_CASE=True, PIXEL_SIZE=4700, THREADS=1)
        peak_bytes = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak_bytes < 150e6
