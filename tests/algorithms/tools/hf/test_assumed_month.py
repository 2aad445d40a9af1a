"""In Europe 14 MHz stays open on July's evenings, and closes soon after sunset in January."""

import re

import numpy as np
import pytest

from support.tools import Log, column, points, read_map, run

ASSUMED = "July is assumed"
EVENING = {"FREQUENCY_MHZ": 14, "POWER_KW": 1, "HOUR_UTC": 21, "R12": 50}
EUROPE = (10, 50)
SUMMER = {"start_date": "2026-06-01", "stop_date": "2026-08-31"}


def mapped(tool="hfcoverage", station=EUROPE, output="RELIABILITY", **more):
    log = Log()
    values = {**EVENING, "PIXEL_SIZE": 4, output: "TEMPORARY_OUTPUT", **more}
    if tool == "hfinterference":
        values["INTERFERERS"] = points((100, 0, {"frequency_mhz": 20}))
    found = run(tool, log, TRANSMITTERS=points(station), **values)
    return read_map(found[output]), log.warned


def circuit(station=EUROPE, **more):
    log = Log()
    ends = {"TRANSMITTERS": points(station), "RECEIVERS": points((-4, 40))}
    found = run("hfcircuits", log, **ends, **{**EVENING, **more}, OUTPUT="memory:")
    return found["OUTPUT"], log.warned


def number_after(words, text):
    return float("".join(re.search(rf"{words} (\d[\d\s]*)", text)[1].split()))


@pytest.mark.parametrize("tool", ["hfcoverage", "hfinterference"])
def test_a_map_gives_the_worst_month_and_its_area(tool):
    _, warned = mapped(tool, POWER_KW=10)
    assert number_after("In month", warned) == 1
    for month, words in (1, "only about"), (7, "in July"):
        made, typed = mapped(tool, POWER_KW=10, MONTH=month)
        _, lat = made.lonlat(*np.nonzero(made.values[0] >= 50))
        area_km2 = (4 * 111.2) ** 2 * np.cos(np.radians(lat)).sum()
        assert number_after(words, warned) == pytest.approx(area_km2, rel=0.15)
        assert ASSUMED not in typed


def test_a_circuit_gives_the_worst_month_and_its_reliability():
    _, warned = circuit()
    assert number_after("In month", warned) == 1
    for month, words in (1, "of only"), (7, "in July"):
        output, typed = circuit(MONTH=month)
        (percent,) = column(output, "reliability_percent")
        assert number_after(words, warned) == pytest.approx(percent, abs=0.5)
        assert ASSUMED not in typed


@pytest.mark.parametrize("columns", [{"month": 7}, SUMMER])
def test_months_that_a_station_does_not_use_are_not_tried(columns):
    assert ASSUMED not in mapped(station=(*EUROPE, columns))[1]
    assert ASSUMED not in circuit((*EUROPE, columns))[1]


def test_july_does_not_flatter_a_southern_evening():
    assert ASSUMED not in mapped(station=(20, -35))[1]


def test_a_map_of_the_muf_has_no_worse_month():
    assert ASSUMED not in mapped(output="MUF")[1]


def test_months_before_the_table_of_sunspots_are_not_tried():
    """It begins in April 1958."""
    assert "In month 1," not in mapped(R12=None, YEAR=1958)[1]
    assert "In month 1," not in circuit(R12=None, YEAR=1958)[1]
