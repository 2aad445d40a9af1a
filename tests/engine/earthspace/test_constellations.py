"""Time in view, against satellites that are flown through time one by one, and against SGP4."""

import json
import math
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from radioreach.engine.common.errors import InputError
from radioreach.engine.earthspace.fleet import Elements, Fleet
from radioreach.engine.earthspace.nodes import Places
from radioreach.engine.earthspace.orbit import Constellation
from radioreach.engine.lists.columns.reader import Reader
from radioreach.engine.lists.satellites.elements import read_elements
from radioreach.engine.lists.satellites.text_file import TextFile

EARTH_KM = 6378.137
FILE = TextFile("ELEMENTS", "Elements")
# Two of the test sets of Vallado and others (AIAA 2006-6753): Molniya 2-14 and CBERS 2.
MOLNIYA = """MOLNIYA 2-14
1 08195U 75081A   06176.33215444  .00000099  00000-0  11873-3 0   813
2 08195  64.1586 279.0717 6877146 264.7651  20.2257  2.00491383225656
"""
CBERS = """1 28057U 03049A   06177.78615833  .00000060  00000-0  35940-4 0  1836
2 28057  98.4283 247.6961 0000884  88.1964 271.9322 14.35478080140550
"""
OMM = {
    "OBJECT_NAME": "MOLNIYA 2-14",
    "EPOCH": "2006-06-25T07:58:18.143616",
    "MEAN_MOTION": 2.00491383,
    "ECCENTRICITY": 0.6877146,
    "INCLINATION": 64.1586,
    "RA_OF_ASC_NODE": 279.0717,
    "ARG_OF_PERICENTER": 264.7651,
    "MEAN_ANOMALY": 20.2257,
}


def flown_deg(altitude_km, inclination, total, planes, phasing, spread, lat):
    """The highest elevation at random instants of a year."""
    seconds = np.random.default_rng(8).uniform(0, 3e7, (min(2_000_000 // total, 40_000), 1))
    radius = EARTH_KM + altitude_km
    plane, slot = np.divmod(np.arange(total), total // planes)
    u = 2 * np.pi * (slot * planes + phasing * plane) / total + seconds * math.sqrt(
        398_600.4 / radius**3
    )
    node = np.radians(plane * spread / planes) - 7.2921e-5 * seconds
    i, phi = math.radians(inclination), math.radians(lat)
    x = np.cos(node) * np.cos(u) - np.sin(node) * np.sin(u) * math.cos(i)
    cos = (x * math.cos(phi) + np.sin(u) * math.sin(i) * math.sin(phi)).max(axis=1)
    return np.degrees(np.arctan2(cos - EARTH_KM / radius, np.sqrt(1 - cos**2)))


@pytest.mark.parametrize(
    ("pattern", "lat"),
    [
        ((780, 86.4, 1, 1, 0, 360), 50),
        ((780, 86.4, 66, 6, 3, 189.6), 0),
        ((1414, 52, 48, 8, 1, 360), -62.35),
        ((8062, 0, 12, 1, 0, 360), 40),
        ((1000, 55, 24, 6, 2, 360), 30),
        ((600, 98, 15, 5, 1, 180), 75),
    ],
)
def test_the_time_at_each_elevation_against_a_flight(pattern, lat):
    altitude, inclination, total, *walker = pattern
    orbit = Constellation(altitude, inclination, total, 8.2, 5, *walker)
    flown = (flown_deg(*pattern, lat) > orbit.edges_deg[:, None]).mean(axis=1)
    assert orbit.time_above(np.array([lat]))[:, 0] == pytest.approx(flown, abs=0.008)


@pytest.mark.parametrize(
    ("orbit", "walker", "lats", "phased", "independent"),
    [
        ((780, 86.4, 1, 8.2), (1, 0), [0, 50], [1.9, 3.1], [1.9, 3.1]),
        ((780, 86.4, 66, 8.2), (6, 3, 189.6), [0, 30, 50], [100] * 3, [72.5, 77.8, 87.5]),
        ((1414, 52, 48, 10), (8, 1), [0, 40], [100] * 2, [88.3, 96.5]),
        ((8062, 0, 12, 15), (1, 0), [0, 40], [100] * 2, [97.9, 90.8]),
    ],
)
def test_patterns_that_were_designed_to_leave_no_gap(orbit, walker, lats, phased, independent):
    for pattern, percent in ((walker, phased), ((), independent)):
        found = Constellation(*orbit, 10, *pattern).time_above(np.array(lats))[0]
        assert 100 * found == pytest.approx(percent, abs=0.06)


def elements_of(tmp_path, text, encoding="utf-8"):
    (tmp_path / "sets").write_bytes(text.encode(encoding))
    run = Reader({"ELEMENTS": str(tmp_path / "sets")}, [FILE])
    return read_elements(run, FILE), "".join(run.warnings)


def by_sgp4(text, lon, lat, mask_deg, instants=20_011):
    """The share of the ten days after the newest epoch with a satellite above the mask."""
    api = pytest.importorskip("sgp4.api", reason="the package sgp4 is not installed")
    from sgp4.propagation import gstime

    lines = [line for line in text.splitlines() if line[:2] in ("1 ", "2 ")]
    sats = [api.Satrec.twoline2rv(one[:69], two[:69]) for one, two in zip(lines[::2], lines[1::2])]
    start, days = max(s.jdsatepoch + s.jdsatepochF for s in sats), np.linspace(0, 9.9727, instants)
    _, km, _ = api.SatrecArray(sats).sgp4(np.full(instants, start), days)
    shares = []
    for east, phi in zip(np.radians(lon), np.radians(lat)):
        turn = gstime(start) + 2 * np.pi * 1.00273790935 * days + east
        up = np.column_stack(
            [np.cos(phi) * np.cos(turn), np.cos(phi) * np.sin(turn), np.sin(phi) + 0 * turn]
        )
        ray = km - up * [1, 1, 0.99330562] * EARTH_KM / math.sqrt(
            1 - 0.00669438 * math.sin(phi) ** 2
        )
        sin = (ray * up).sum(axis=2) / np.linalg.norm(ray, axis=2)
        shares.append((sin > math.sin(math.radians(mask_deg))).any(axis=0).mean())
    return np.array(shares)


def in_view(elements, lon, lat, mask_deg):
    return Fleet(elements, mask_deg, 10).passes(Places(lon, lat)).time_fraction.sum(axis=0)


PLACES = [37.6, -75, 150, 20], [55.7, 45, -30, 80]


@pytest.mark.parametrize(
    "numbers", [["08195"], ["28057", "06251"], ["00005"], ["28129"], ["09880", "21897", "14128"]]
)
def test_real_satellites_against_sgp4(tmp_path, numbers):
    sgp4 = pytest.importorskip("sgp4", reason="the package sgp4 is not installed")
    lines = (Path(sgp4.__file__).parent / "SGP4-VER.TLE").read_text().splitlines()
    text = "\n".join(line for line in lines if line[2:7] in numbers)
    found = in_view(elements_of(tmp_path, text)[0], *PLACES, 10)
    assert found == pytest.approx(by_sgp4(text, *PLACES, 10), abs=0.01)


def test_shares_that_sgp4_gave(tmp_path):
    for text, shares in (
        (MOLNIYA, [0.7095, 0.6266, 0.0003, 0.7947]),
        (CBERS, [0.0331, 0.0247, 0.0204, 0.0801]),
    ):
        found = in_view(elements_of(tmp_path, text)[0], *PLACES, 10)
        assert found == pytest.approx(shares, abs=0.003)


def test_a_walker_pattern_as_elements_gives_the_patterns_times_and_ranges():
    sets = [
        Elements(0, 12.62, 0, 52, 45 * plane, 0, 60 * slot + 7.5 * plane)
        for plane in range(8)
        for slot in range(6)
    ]
    fleet, places = Fleet(sets, 10, 10), Places([0, 0], [0, -20])
    ours, walker = fleet.passes(places), Constellation(1414, 52, 48, 10, 10, 8, 1).passes(places)
    assert fleet.altitude_km == pytest.approx(1414, abs=2)
    assert ours.time_fraction == pytest.approx(walker.time_fraction, abs=0.01)
    assert ours.range_db[1:, 0] == pytest.approx(walker.range_db[1:], abs=0.2)


FORMS = {
    "tle": MOLNIYA.replace("\n", "  \r\n"),
    "alpha-5": MOLNIYA.replace("08195", "A8195"),
    "shrunk": "\n".join(" ".join(line.split()) for line in MOLNIYA.splitlines()),
    "json": json.dumps([OMM]),
    "csv": ",".join(OMM) + "\n" + ",".join(map(str, OMM.values())),
    "excel": ";".join(OMM).lower()
    + "\n"
    + ";".join(str(v).replace(".", ",") for v in OMM.values()),
    "xml": "<ndm>" + "".join(f"<{k} units='x'>{v}</{k}>" for k, v in OMM.items()) + "</ndm>",
    "kvn": "".join(f"{k} = {v} [x]\n" for k, v in OMM.items()).replace("06-25T", "176T"),
}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_every_form_of_a_set_reads_the_same(tmp_path, form, encoding):
    (found,), _ = elements_of(tmp_path, FORMS[form], encoding)
    assert found == pytest.approx((2453911.83215444 - 2451545, *list(OMM.values())[2:]), abs=1e-8)


@pytest.mark.parametrize("form", ["json", "csv", "excel", "xml", "kvn"])
@pytest.mark.parametrize("key", ["SEMI_MAJOR_AXIS", "SEMIMAJOR_AXIS"])
def test_a_semi_major_axis_for_the_mean_motion(tmp_path, form, key):
    """The geostationary radius gives one revolution in a sidereal day, 86,164.09 s."""
    text = FORMS[form].replace("MEAN_MOTION", key).replace("mean_motion", key.lower())
    text = text.replace("2.00491383", "42164.17").replace("2,00491383", "42164,17")
    (found,), _ = elements_of(tmp_path, text)
    assert found.revolutions_a_day == pytest.approx(86_400 / 86_164.09, abs=1e-7)
    with pytest.raises(InputError, match="SEMI_MAJOR_AXIS"):
        elements_of(tmp_path, text.replace("42164", "42164000"))


def test_one_stale_set_is_named(tmp_path):
    text = (Path(__file__).parents[2] / "cases" / "files" / "one_stale_set.csv").read_text()
    found, warned = elements_of(tmp_path, text)
    assert len(found) == 30
    assert "19 days older" in warned
    assert "doubtful: #1 “SAT-0”. " in warned
    assert "span" not in warned


def test_damaged_repeated_and_stale_sets(tmp_path):
    for text, words in (
        (MOLNIYA[:-20], "line 3"),
        (MOLNIYA.rsplit("\n", 2)[0] + "\n" + CBERS, "damaged"),
        (FORMS["csv"].replace("64.1586", "264"), "INCLINATION"),
        (FORMS["csv"].replace("2006-06-25T", "25/06/2006 "), "EPOCH"),
        (FORMS["json"][:-1], "JSON"),
        ("No GP data found", "0 satellites"),
    ):
        with pytest.raises(InputError, match=words):
            elements_of(tmp_path, text)
    later = MOLNIYA.replace("06176.", "06276.")
    found, warned = elements_of(tmp_path, later + CBERS + MOLNIYA + CBERS)
    assert len(found) == 2
    assert all(words in warned for words in ("2 sets", "checksum", "span 99 days"))


@settings(max_examples=60)
@given(
    st.sampled_from(list(FORMS.values())),
    st.integers(0, 300),
    st.integers(0, 9),
    st.text(max_size=3),
)
def test_any_damage_gives_elements_or_an_input_error(tmp_path_factory, text, at, cut, new):
    try:
        found, _ = elements_of(tmp_path_factory.getbasetemp(), text[:at] + new + text[at + cut :])
    except InputError as error:
        assert "ELEMENTS" in str(error)
    else:
        assert np.isfinite(found).all()
