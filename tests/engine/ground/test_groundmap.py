import numpy as np
import pytest
from shapely.geometry import Polygon, box

from radioreach.engine.common.errors import InputError
from radioreach.engine.domain.groundwave import LAND, SEA, Ground
from radioreach.engine.ground.constants import typical_permittivity
from radioreach.engine.ground.groundmap import GroundMap
from radioreach.engine.ground.sections import PathSplitter

DRY = Ground(0.0003, 7)


def grounds_at(ground, *places):
    return [ground.grounds[zone] for zone in ground.zone_at(*np.transpose(places))]


@pytest.mark.parametrize("step", [1, -1])
def test_the_smaller_polygon_wins_in_either_order(step):
    ground = GroundMap([box(0, 0, 10, 10), box(8, 4, 12, 6)][::step], [LAND, DRY][::step])
    assert grounds_at(ground, (1, 1), (9, 5), (11, 5), (11, 1)) == [LAND, DRY, DRY, SEA]


def test_of_equal_polygons_the_later_wins():
    assert grounds_at(GroundMap([box(0, 0, 1, 1)] * 2, [LAND, DRY]), (0.5, 0.5)) == [DRY]


def test_a_window_does_not_change_which_is_smaller():
    polygons = [box(0, 0, 40, 1), box(-2, -2, 3, 3)]  # the first is larger, but not in the window
    ground = GroundMap(polygons, [LAND, DRY], windows=[(-2, -2, 2, 2)])
    assert grounds_at(ground, (1, 0.5)) == [DRY]


def test_a_bow_tie_keeps_both_its_wings():
    ground = GroundMap([Polygon([(0, 0), (2, 2), (2, 0), (0, 2)])], [LAND])
    assert grounds_at(ground, (0.2, 1), (1.8, 1), (1, 0.2)) == [LAND, LAND, SEA]
    assert ground.repaired == 1


def test_a_hole_that_strays_outside_adds_no_land():
    polygon = Polygon(box(0, 0, 2, 2).exterior, [box(1, 0.5, 3, 1.5).exterior])
    assert grounds_at(GroundMap([polygon], [LAND]), (0.5, 1), (1.5, 1), (2.5, 1)) == [
        LAND,
        SEA,
        SEA,
    ]


def test_polygons_without_area_are_ignored():
    ground = GroundMap([Polygon(), Polygon([(0, 0), (1, 1), (2, 2)])], [LAND, LAND])
    assert grounds_at(ground, (1, 1)) == [SEA]


def test_a_path_through_a_corner_or_along_an_edge_has_no_empty_sections():
    ground = GroundMap([Polygon([(1, 0), (2, 1), (0, 1)]), box(3, 0, 4, 1)], [LAND, LAND])
    (path,) = PathSplitter(ground).split(0, 0, 5, 0)
    assert (np.diff(path.ends_km) > 1).all()
    assert path.distance_km == pytest.approx(556.597, abs=0.001)  # 5° of the equator


def test_coordinates_far_beyond_the_earth_are_refused_at_once():
    with pytest.raises(InputError, match="vertices; the limit is 20,000,000"):
        GroundMap([box(0, 0, 1e12, 1e12)], [LAND], crs="EPSG:3857")


def test_permittivity_follows_the_standard_grounds():
    values = [typical_permittivity(sigma) for sigma in (1e-6, 0.001, 0.003**0.5 * 0.1, 5)]
    assert values == pytest.approx([3, 15, 26, 70])
