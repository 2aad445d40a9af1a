"""Where two features meet: columns and interferers, the worst case, and the assumed month."""

import re

import numpy as np
import pytest

from support.tools import Log, points, read_map, run

AM = 1
NEW = "TEMPORARY_OUTPUT"
DODOMA = (35.75, -6.17)
STATION = {"FREQUENCY_KHZ": 603, "POWER_KW": 50, "SERVICE": AM}
ASSUMED = "July is assumed"
NOT_COUNTED = "other stations were not counted"


def interference(*wanted, log=None, interferers=((14, 52),), output="USABLE_FIELD", **more):
    values = {**STATION, "RADIUS_KM": 100, "PIXEL_SIZE": 20_000, output: NEW, **more}
    others = points(*interferers)
    found = run("interference", log, TRANSMITTERS=points(*wanted), INTERFERERS=others, **values)
    return read_map(found[output]).values


def night_map(**more):
    log = Log()
    values = {**STATION, "PIXEL_SIZE": 20_000, "MARGIN": NEW, **more}
    run("nightcoverage", log, TRANSMITTERS=points(DODOMA), **values)
    return log


def paths(receiver, **more):
    log = Log()
    values = {**STATION, "NIGHT": True, "OUTPUT": NEW, **more}
    run("groundwavepaths", log, TRANSMITTERS=points(DODOMA), RECEIVERS=points(receiver), **values)
    return log


def number_after(words, text):
    return float("".join(re.search(rf"{words} (\d[\d\s]*)", text)[1].split()))


@pytest.mark.parametrize(
    ("setting", "typed", "cell", "time_of_day"),
    [("R12", 150, 150, 0), ("RX_HEIGHT_M", 10, 10, 1), ("SEASON", 1, "winter", 1)],
)
def test_a_column_of_the_wanted_station_reaches_the_interferers(setting, typed, cell, time_of_day):
    column = interference((10, 50, {setting.lower(): cell}), TIME_OF_DAY=time_of_day)
    expected = interference((10, 50), TIME_OF_DAY=time_of_day, **{setting: typed})
    np.testing.assert_array_equal(column, expected)
    assert np.nanmax(abs(column - interference((10, 50), TIME_OF_DAY=time_of_day))) > 0.01


def test_wanted_stations_that_differ_in_their_sunspots_are_told():
    log = Log()
    wanted = (10, 50, {"r12": 150}), (10.5, 50, {"r12": 20})
    differing = interference(*wanted, log=log)
    assert "The wanted stations differ in" in log.warned
    assert np.nanmax(differing) == np.nanmax(interference((10, 50), (10.5, 50), R12=20))


def test_the_worst_case_names_the_interferer_of_the_worst_hour():
    """At noon only the weak neighbour is heard; at midnight the far station's sky wave rules."""
    both = (11, 50, {"power_kw": 0.001}), (22, 50, {"power_kw": 1000})
    values = {"interferers": both, "output": "INTERFERER", "MONTH": 7, "WANTED_WAVE": 1}
    assert np.nanmedian(interference((10, 50), HOUR_UTC="12", **values)) == 1
    assert np.nanmedian(interference((10, 50), HOUR_UTC="12,0", WORST_CASE=True, **values)) == 2


def test_a_night_map_gives_the_worst_month_and_its_area():
    warned = night_map().warned
    assert number_after("against", warned) == pytest.approx(910_000, rel=0.05)
    assert NOT_COUNTED in warned
    typed = night_map(MONTH=int(number_after("In month", warned)), RADIUS_KM=100, PIXEL_SIZE=2000)
    served_km2 = number_after("or more over about", typed.text[typed.text.index("Margin, month") :])
    assert number_after("only about", warned) == pytest.approx(served_km2, rel=0.1)
    assert served_km2 <= 21_000  # that of January
    assert ASSUMED not in typed.warned and NOT_COUNTED not in typed.warned


@pytest.mark.parametrize("tool", ["groundwavecoverage", "interference"])
@pytest.mark.parametrize(("place", "is_flattered"), [(DODOMA, True), ((-95, 35), False)])
def test_july_flatters_only_where_it_is_the_quiet_season(tool, place, is_flattered):
    log = Log()
    values = {"FREQUENCY_KHZ": 518, "POWER_KW": 1, "SERVICE": 2, "HOUR_UTC": 22, "MARGIN": NEW}
    if tool == "interference":
        values.update(INTERFERERS=points((0, 0)), TIME_OF_DAY=1)
    run(tool, log, TRANSMITTERS=points(place), PIXEL_SIZE=20_000, **values)
    assert (ASSUMED in log.warned) == is_flattered


def test_a_noise_map_tells_of_a_noisier_month():
    log = Log()
    run("radionoise", log, EXTENT="30,40,-10,0", PIXEL_SIZE=1, HOUR_UTC=22, NOISE=NEW)
    assert ASSUMED in log.warned


def test_paths_tell_of_a_worse_month_and_of_the_sky_wave():
    far = (35.75, -9)
    warned = paths(far).warned
    assert "“night_margin_db” is up to" in warned and NOT_COUNTED in warned
    assert ASSUMED not in paths(far, MONTH=7).warned
    assert ASSUMED not in paths((*far, {"month": 7})).warned
    assert NOT_COUNTED not in paths((35.75, -6.2)).warned


def test_paths_name_the_setting_that_needs_another_frequency():
    with pytest.raises(Exception, match=r"\(NIGHT\).*no night values can be computed"):
        paths((36, -6), FREQUENCY_KHZ=77.5)
