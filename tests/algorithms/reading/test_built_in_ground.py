"""The coast, ice, lakes and the Baltic; and the warnings of guessed land and of masts at sea."""

import json
import re

import numpy as np
import pytest

from radioreach.algorithms.layers.coastline import countries_layer
from support import read_columns
from support.tools import Log, box, column, layer, points, read_map, refusal, rows, run

MICHIGAN = (-88.5, 43.5), (-85.8, 43.5)
BALTIC = (19.5, 56), (19.5, 56.5)


def paths(start, end, log=None, **more):
    values = {"TRANSMITTERS": points(start), "RECEIVERS": points(end), "FREQUENCY_KHZ": 1000}
    return run("groundwavepaths", log, OUTPUT="memory:", SECTIONS="memory:", **{**values, **more})


def conductivities(*ends, **more):
    return column(paths(*ends, **more)["SECTIONS"], "conductivity_s_m").tolist()


@pytest.mark.parametrize(
    ("ends", "now", "plain"),
    [
        (MICHIGAN, [0.003, 0.01, 0.003], [0.003]),
        (((-82.2, 45.3), (-82.2, 45.7)), [0.01, 0.003], [0.003]),  # to an island in Lake Huron
        (((-40, 72), (-38, 72)), [0.00003], [0.003]),
        (((179, -86), (-179, -86)), [0.00003], [0.003]),
        (BALTIC, [1], [5]),
        (((3, 56), (4, 56)), [5], [5]),
        (((50.5, 42), (51, 42)), [5], [5]),  # the Caspian
    ],
    ids=["lake", "island", "greenland", "antarctica", "baltic", "north sea", "caspian"],
)
def test_the_built_in_ground(ends, now, plain):
    assert conductivities(*ends) == now
    assert conductivities(*ends, PLAIN_COASTLINE=True) == plain


def test_real_coast_stations_against_the_full_resolution(reference):
    table = read_columns(reference / "ground-wave" / "coast_paths.csv")
    pairs = [{"pair": n} for n in range(len(table["field_dbuv_m"]))]
    starts, ends = (
        points(*zip(table[f"{end}_lon_deg"], table[f"{end}_lat_deg"], pairs))
        for end in ("tx", "rx")
    )
    values = {"TRANSMITTERS": starts, "RECEIVERS": ends, "PAIR_BY": "pair", "FREQUENCY_KHZ": 2182}
    result = run("groundwavepaths", OUTPUT="memory:", **values)["OUTPUT"]
    errors_db = column(result, "field_dbuv_m") - table["field_dbuv_m"]
    assert np.sqrt(np.mean(errors_db**2)) < 0.5


def test_the_plain_coastline_is_the_map_of_qgis():
    ends = (25.181, 39.906), (23.7, 38)
    countries = countries_layer()
    given = column(paths(*ends, GROUND=countries)["SECTIONS"], "end_km")
    plain = column(paths(*ends, PLAIN_COASTLINE=True)["SECTIONS"], "end_km")
    assert plain == pytest.approx(given, abs=1e-6)


def test_masts_at_sea_get_one_warning_with_its_size():
    """By LFMF and Millington, 1 km of land before 99 km of sea costs 3.1 dB at 2182 kHz."""
    log = Log()
    ships = [(3, 56, {"name": "Ekofisk"}), (3, 56, {"name": "Ekofisk"}), (4, 56, {"name": "Dan"})]
    stations = points(*ships, (9, 52, {"name": "Inland"}))
    paths((3, 56), (3, 57), log, TRANSMITTERS=stations, FREQUENCY_KHZ=2182)
    assert re.findall(r"in the sea.*: (.*)\. On land.* (\S+) dB", log.warned) == [
        ("2 (Ekofisk, Dan)", "3.1")
    ]
    assert "near the coast" not in log.warned


@pytest.mark.parametrize(("frequency_khz", "is_warned"), [(4000, True), (518, False)])
def test_a_mast_on_the_shore_is_warned_of_if_it_matters(frequency_khz, is_warned, tmp_path):
    log = Log()
    values = {"RADIUS_KM": 20, "PIXEL_SIZE": 4000, "FIELD": tmp_path / "a.tif"}
    dunes = points((-1.243, 44.5))  # of the Landes, a kilometre from the Atlantic
    run("groundwavecoverage", log, TRANSMITTERS=dunes, FREQUENCY_KHZ=frequency_khz, **values)
    assert ("near the coast" in log.warned) == is_warned
    assert "in the sea" not in log.warned


def test_a_fit_has_each_country_within_the_true_coast():
    start, end = (-72.5, 18.55), (-69.9, 19.6)  # across Hispaniola, and out to sea
    values = {"TRANSMITTERS": points(start), "FREQUENCY_KHZ": 1000, "OUTPUT": "memory:"}
    field = rows(paths(start, end)["OUTPUT"])[0]["field_dbuv_m"]
    fit = run("fitconductivity", MEASUREMENTS=points((*end, {"field_dbuv_m": field})), **values)
    assert fit["RMS_BEFORE_DB"] == pytest.approx(0, abs=0.001)
    crossed = {row["NAME"] for row in rows(fit["OUTPUT"]) if row["fit_paths"]}
    assert {"Haiti", "Dominican Rep."} <= crossed


def test_typed_grounds_hold_for_their_own_kind():
    typed = {"CONDUCTIVITY_S_M": 0.008, "LAKE_CONDUCTIVITY_S_M": 0.027}
    assert conductivities(*MICHIGAN, **typed) == [0.008, 0.027, 0.008]
    assert conductivities(*BALTIC, BACKGROUND_CONDUCTIVITY_S_M=0.7) == [0.7]


def doubts(log):
    """The two changes in dB and the distance, of each warning."""
    pattern = r"assumed.* by (\S+) to (\S+) dB at (\S+) km.*importground"
    return [tuple(map(float, found)) for found in re.findall(pattern, log.warned)]


def test_assumed_land_is_warned_of_with_its_size(tmp_path):
    """By LFMF, over 100 km at 1 MHz: −8.5 dB for 1 mS/m and +23.5 dB for 30 mS/m."""
    log, kansas = Log(), (-100, 39)
    paths(kansas, (-100, 39.9007), log)
    assert doubts(log) == [pytest.approx((-8.5, 23.5, 100), abs=0.11)]

    log, values = Log(), {"TRANSMITTERS": points(kansas), "FREQUENCY_KHZ": 1000, "POWER_KW": 50}
    run(
        "groundwavecoverage",
        log,
        RADIUS_KM=100,
        PIXEL_SIZE=2000,
        FIELD=tmp_path / "a.tif",
        **values,
    )
    assert doubts(log) == [pytest.approx((-8.5, 23.5, 100), abs=0.5)]
    notes = json.loads(read_map(tmp_path / "a.tif").dataset.GetMetadataItem("NOTES"))
    assert "The land's conductivity was assumed." in notes


@pytest.mark.parametrize(
    ("ends", "more", "count"),
    [
        (MICHIGAN, {"CONDUCTIVITY_S_M": 0.003}, 0),
        (((1.9, 52.5), (3, 52.5)), {}, 0),  # all sea, with land in reach
        (MICHIGAN, {"GROUND": {"ground": "land"}}, 0),
        (MICHIGAN, {"GROUND": {}}, 1),
    ],
)
def test_only_land_that_is_a_guess_and_carries_a_path_is_warned_of(ends, more, count):
    if "GROUND" in more:
        more = {"GROUND": layer("Polygon", [(box(-90, 40, -80, 50), more["GROUND"])])}
    log = Log()
    paths(*ends, log, **more)
    assert len(doubts(log)) == count


def test_the_ground_under_many_stations_is_a_line_for_each_ground():
    log, inland = Log(), [(8 + n / 100, 50) for n in range(40)]
    stations = points(*inland, (7, 54.5, {"name": "Lightship"}))
    paths((8, 50), (9, 51), log, TRANSMITTERS=stations)
    lines = [line for line in log.lines if line.startswith("Ground under")]
    assert len(lines) == 2
    assert "Lightship" in lines[0]


def test_a_fit_of_the_built_in_ground_keeps_its_lakes():
    start, end = MICHIGAN
    values = {"TRANSMITTERS": points(start), "FREQUENCY_KHZ": 1000, "OUTPUT": "memory:"}
    field = rows(paths(start, end)["OUTPUT"])[0]["field_dbuv_m"]
    fit = run("fitconductivity", MEASUREMENTS=points((*end, {"field_dbuv_m": field})), **values)
    assert fit["RMS_BEFORE_DB"] == pytest.approx(0, abs=0.001)
    assert conductivities(start, end, GROUND=fit["OUTPUT"]) == pytest.approx(
        [0.003, 0.01, 0.003], 0.2
    )


def test_too_many_unknowns_are_refused_before_any_path_is_traced(monkeypatch):
    monkeypatch.setattr("radioreach.engine.jobs.reading.measurements.map_ground", None)
    cells = [(x / 20, y / 20) for x in range(36) for y in range(36)]
    ground = layer(
        "Polygon", [(box(x, y, x + 0.05, y + 0.05), {"ground": "land"}) for x, y in cells]
    )
    measured = points(*[(x + 0.02, y + 0.02, {"field_dbuv_m": 50}) for x, y in cells])
    values = {"TRANSMITTERS": points((0.9, 0.9)), "FREQUENCY_KHZ": 1000, "OUTPUT": "memory:"}
    assert "the limit is 1000" in refusal(
        "fitconductivity", GROUND=ground, MEASUREMENTS=measured, **values
    )
