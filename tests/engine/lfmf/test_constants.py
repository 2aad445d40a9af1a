"""The printed numbers of P.1321 and 47 CFR 73, each through the function that uses it."""

import numpy as np
import pytest

from radioreach.engine.antennas.mast import radiation_resistance_ohm
from radioreach.engine.antennas.towers import Augmentation, Standard, Tower, TowerArray, Towers
from radioreach.engine.coverage.interference import Nuisance
from radioreach.engine.domain.planning_values import PlanningValues
from radioreach.engine.groundwave.transmitter import Transmitter
from radioreach.engine.lfmf.land import is_land, winter_temperature_c
from radioreach.engine.lfmf.variability import Variability
from radioreach.engine.maps.grid import Grid
from radioreach.engine.maps.pixel_areas import pixel_areas_km2
from radioreach.engine.maps.tile import tiles_of
from radioreach.engine.nightwave.fading import fading_of
from radioreach.engine.nightwave.modes import through_e_within_km
from radioreach.engine.nightwave.points import path_to
from radioreach.engine.nightwave.skywave import Night, SkyWave


@pytest.mark.parametrize(("where", "range_db"), [("country", 16.5), ("town", 15), ("city", 10)])
@pytest.mark.parametrize(("january_c", "table_1"), [(4, 4), (0, 8), (-10, 13), (-16, 15)])
def test_the_seasonal_range_at_mf(where, range_db, january_c, table_1):
    winter = Variability(season="winter", surroundings=where, january_c=january_c)
    assert 2 * winter.seasonal_db(np.array(50.0), 1000) == pytest.approx(range_db * table_1 / 13)


@pytest.mark.parametrize(
    ("khz", "name", "rates"),
    [
        (155, "above_median", [2.3, 2.7, 3.1, 3.7, 4.1, 4.6, 4.4, 3.9, 3.5]),
        (155, "fade", [1.5, 1.75, 2, 2.3, 2.6, 2.6, 2.3, 2, 1.7]),
        (155, "excursion", [1.6, 1.8, 1.9, 2.1, 2.25, 2.4, 2.4, 2.3, 2.2]),
        (539, "above_median", [1.8, 2, 2.3, 2.7, 2.9, 3.2, 3.5, 3.5, 3, 2.7]),
        (539, "fade", [1.5, 1.7, 1.9, 2.1, 2.2, 2.4, 2.5, 2.4, 2.3, 2.1]),
        (539, "excursion", [1.4, 1.5, 1.7, 1.8, 1.9, 2, 2.1, 2.1, 2, 1.8]),
    ],
)
def test_tables_3_and_4_from_18_00(khz, name, rates):
    hours = (18 + np.arange(len(rates))) % 24
    assert getattr(fading_of(khz), name).per_hour(hours) == pytest.approx(rates)


@pytest.mark.parametrize(
    ("lon", "lat", "added_db"),
    [(59, -30, 0), (61, -30, 3), (-121, -30, 3), (-119, -30, 0), (130, -10, 0), (130, -12, 3)],
)
def test_the_bounds_of_region_3(lon, lat, added_db):
    site = Transmitter(lon, lat - 0.5, 1000)
    nights = Night(), Night(values=PlanningValues({"sky.south_constant_db": 107}))
    own, plain = (SkyWave(site, path_to(site, lon, lat + 0.5), n).median_dbuv_m() for n in nights)
    assert own - plain == pytest.approx(added_db)


def field_mv_m(array, bearings):
    return array.peak_mv_m * 10 ** (array.gain_db(np.array(bearings, dtype=float)) / 20)


def test_the_sample_of_73_150_c():
    parts = (1, -128.5, 0), (1.89, 0, 110), (1, 128.5, 220)
    towers = Towers(tuple(Tower(*part, 285, 90) for part in parts))
    constant, _ = towers.sized(0, rms_mv_m=685, emrp_kw=1, input_kw=5)
    assert constant == pytest.approx(323.6, abs=0.05)
    found = field_mv_m(TowerArray(towers, constant, Standard(5)), [0, 105, 235, 247])
    assert found == pytest.approx([28.86, 1286.78, 23.48, 89.87], abs=0.01)


@pytest.mark.parametrize("centres", [(175, 185), (185, 175), (-175, 175)])
def test_augmentations_apply_in_order_of_bearing(centres):
    towers = Towers((Tower(1, 0, 0, 0, 90), Tower(1, -90, 90, 0, 90)))
    standard = Standard(1, [Augmentation(centre, 40, 100) for centre in centres])
    found = field_mv_m(TowerArray(towers, towers.constant_mv_m(1), standard), [175, 185])
    assert found[0] == pytest.approx(111, abs=0.8) and found[1] == pytest.approx(100)


def test_the_radiation_resistances_of_the_textbooks():
    found = [radiation_resistance_ohm(deg) for deg in (3.6, 90, 180)]
    assert found == pytest.approx([40 * np.pi**2 / 1e4, 36.56, 99.5], rel=0.005)


@pytest.mark.parametrize(
    ("share", "fields", "counted"),
    [(0.5, [1, 0.6, 0.59, 0.58], 3), (0.25, [1, 0.26, 0.25], 2), (0.25, [1] * 20, 17)],
)
def test_the_exclusion_rules(share, fields, counted):
    nuisance = Nuisance((1,), by_exclusion=True, share=share)
    for number, mv_m in enumerate(reversed(fields)):
        nuisance.add(number, np.array([20 * np.log10(mv_m)]))
    expected = 10 * np.log10(np.sum(np.square(fields[:counted])))
    assert nuisance.usable_dbuv_m(-99) == pytest.approx(expected, abs=1e-4)


def test_waters_are_not_land():
    assert is_land([(5, 70), (1, 80), (0.003, 80), (0.03, 40), (1e-5, 3)]).tolist() == [
        0,
        0,
        0,
        1,
        1,
    ]


def test_the_winter_is_july_in_the_south():
    winnipeg, canberra = winter_temperature_c(-97.1, 49.9), winter_temperature_c(149.1, -35.3)
    assert (winnipeg, canberra) == pytest.approx((-16.4, 5.7), abs=1.5)  # their climate normals


def test_the_secant_law_at_the_e_layer():
    assert through_e_within_km(500) == 0
    assert through_e_within_km(707) == pytest.approx(200, rel=0.01)  # 45° at 100 km


def test_the_pixels_of_the_world_add_up_to_its_area():
    grid = Grid.covering("EPSG:4326", (-180, -90, 180, 90), 1)
    total = sum(pixel_areas_km2(tile).sum() for tile in tiles_of(grid, 128))
    assert total == pytest.approx(510_065_622, rel=1e-3)
