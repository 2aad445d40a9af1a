"""Footprints with the faults and habits of operators' files."""

import json
import re

import numpy as np
import pytest
from shapely.geometry import mapping
from shapely.wkt import loads

from support import ROOT
from support.tools import Log, box, column, layer, points, refusal, run

FILES = ROOT / "tests" / "cases" / "files"
NAN = np.nan


def eirp(places, log=None, **settings):
    link = {"SATELLITE_LON_DEG": 100, "FREQUENCY_GHZ": 12, "OUTPUT": "memory:", **settings}
    found = run("satellitelinks", log, RECEIVERS=points(*places), **link)
    return pytest.approx(column(found["OUTPUT"], "eirp_dbw"), abs=0.02, nan_ok=True)


def to_horizon(south, north, east):
    """A beam that is open to the western horizon of a satellite at 100° E."""
    return f"LINESTRING(22 {south},{east} {south},{east} {north},22 {north})"


def drawn(folder, *shapes):
    """A file of lines and boresights, from the level and the WKT of each."""
    features = [
        {"type": "Feature", "properties": {"eirp_dbw": level}, "geometry": mapping(loads(wkt))}
        for level, wkt in shapes
    ]
    path = folder / "beams.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return path


def named(name, outer, inner):
    squares = [(box(90, -8, 110, 8), {name: outer}), (box(98, -2, 102, 2), {name: inner})]
    return layer("Polygon", squares)


@pytest.mark.parametrize("form", ["gxt", "kml"])
def test_overlapping_beams_that_reach_the_horizon(form, tmp_path):
    file = FILES / "two_beams_to_horizon.gxt"
    if form == "kml":
        marks = ""
        for contour in file.read_text().split("[C")[2:]:
            line = " ".join(re.findall(r"p\d+=(.*)", contour)).replace(";", ",")
            marks += "<Placemark><name>50 dBW</name><LineString><coordinates>"
            marks += f"{line}</coordinates></LineString></Placemark>"
        file = tmp_path / "beams.kml"
        file.write_text(
            f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{marks}</Document></kml>'
        )
    places = [(50, 32.5), (50, 25), (50, 40), (50, 15), (70, 32)]
    assert eirp(places, FOOTPRINT_FILE=file) == [50, 50, 50, NAN, NAN]


WIDE, NARROW = (50, to_horizon(0, 30, 60)), (50, to_horizon(10, 20, 50))
RING = 50, "LINESTRING(35 10,70 10,70 20,35 20,35 10)"


@pytest.mark.parametrize(
    ("shapes", "levels"),
    [
        ([WIDE, WIDE, (50, to_horizon(30, 0, 60))], [50, 50, NAN]),
        ([WIDE, NARROW], [NAN, 50, NAN]),  # a notch
        ([WIDE, NARROW, (53, "POINT(40 15)"), (52, "POINT(55 25)")], [50, 50, NAN]),
        ([WIDE, RING, (53, "POINT(40 15)")], [50, 50, NAN]),
        ([(50, to_horizon(n, n + 12, 50 + n)) for n in (0, 10, 20)], [50, 50, NAN]),
        ([WIDE, (50, to_horizon(25, 40, 65)), (53, "POINT(50 35)")], [50, 50, NAN]),
    ],
    ids=["twins", "notch", "spot", "closed", "chain", "one boresight"],
)
def test_other_beams_of_one_level_at_the_horizon(shapes, levels, tmp_path):
    assert eirp([(40, 15), (40, 5), (100, 0)], FOOTPRINT_FILE=drawn(tmp_path, *shapes)) == levels


def test_a_leap_along_the_horizon_is_named_and_left_out():
    log = Log()
    places = [(80, 20), (135, -25), (60, 25)]
    assert eirp(places, log, FOOTPRINT_FILE=FILES / "contour_leaps.gxt") == [40, NAN, 50]
    assert "leap more than 40° from one point to the next: [C2], line 34." in log.warned


def test_a_stray_point_is_named_but_a_large_box_is_not(tmp_path):
    stray = "LINESTRING(90 0,92 0,94 0,94 2,94 -60,92 4,90 4,90 2,90 0)"
    large = "LINESTRING(70 -30,130 -30,130 30,70 30,70 -30)"
    for wkt in (stray, large):
        log = Log()
        eirp([(91, 2)], log, FOOTPRINT_FILE=drawn(tmp_path, (50, wkt)))
        assert ("leap" in log.warned) == (wkt == stray)


def test_levels_that_look_like_gt():
    log = Log()
    eirp([(110, 30)], log, FOOTPRINT_FILE=FILES / "beam_GT.gxt")
    assert "only 14. Such levels look like G/T" in log.warned
    link = {"SATELLITE_LON_DEG": 100, "FREQUENCY_GHZ": 12, "OUTPUT": "memory:"}
    footprint = named("name", "7:10.0", "7:14.0")
    assert "G/T" in refusal(
        "satellitelinks", RECEIVERS=points((100, 0)), FOOTPRINT=footprint, **link
    )


@pytest.mark.parametrize(
    ("name", "outer", "inner", "is_warned"),
    [
        ("eirp_dbw", 10, 14, True),
        ("name", "G/T -6 dB", "G/T -2 dB", True),
        ("name", "G/T 10", "G/T 14", True),
        ("G/T (dB)", -6, -2, True),
        ("gt", 10, 14, True),
        ("eirp_dbw", 18, 30, False),
        ("name", "-6 dB", "-2 dB", False),
    ],
)
def test_layers_of_gt(name, outer, inner, is_warned):
    log = Log()
    eirp([(100, 0)], log, FOOTPRINT=named(name, outer, inner), EIRP_DBW=50)
    assert ("If they are G/T" in log.warned) == is_warned


def test_names_that_are_a_beam_and_a_level():
    file = {"FOOTPRINT_FILE": FILES / "beam_colon_level.kml", "SATELLITE_LON_DEG": 30}
    assert eirp([(20, 45), (18, 45), (10, 45)], **file) == [60, 54, NAN]
    two_beams = named("name", "7:54", "Spot A: 48")
    assert eirp([(100, 0)], FOOTPRINT=two_beams) == [54]
    assert eirp([(100, 0)], FOOTPRINT=two_beams, FOOTPRINT_BEAM="Spot A") == [48]
    assert eirp([(100, 0)], FOOTPRINT=named("name", "7:-6.0", "7:-2.0"), EIRP_DBW=50) == [48]


def test_a_contour_with_a_damaged_coordinate_is_named(tmp_path):
    file = drawn(tmp_path, (48, box(90, -8, 110, 8)), (52, box(98, -2, 102, 2)))
    file.write_text(file.read_text().replace("102.0", "null", 1))
    log = Log()
    assert eirp([(100, 0)], log, FOOTPRINT_FILE=file) == [48]
    assert "cannot be read: feature 1" in log.warned


def test_a_kml_file_in_a_code_page_is_refused_for_that(tmp_path):
    text = (FILES / "beam_colon_level.kml").read_text().replace("EIRP", "ЭИИМ")
    (tmp_path / "beam.kml").write_text(text, encoding="cp1251")
    link = {"SATELLITE_LON_DEG": 30, "FREQUENCY_GHZ": 12, "FOOTPRINT_FILE": tmp_path / "beam.kml"}
    assert "UTF-8" in refusal(
        "satellitelinks", RECEIVERS=points((20, 45)), OUTPUT="memory:", **link
    )


def test_satellites_without_a_footprint_are_one_warning():
    contours = layer("Polygon", [(box(90, -8, 110, 8), {"eirp_dbw": 48, "satellite": "A"})])
    satellites = points(*((100 + n, 0, {"name": name}) for n, name in enumerate("ABC")))
    link, log = {"FREQUENCY_GHZ": 12, "OUTPUT": "memory:", "FOOTPRINT": contours}, Log()
    run("satellitelinks", log, RECEIVERS=points((100, 5)), TRANSMITTERS=satellites, **link)
    (warning,) = (text for text in log.warnings if "no polygon" in text)
    assert "B" in warning
    assert "C" in warning
