import sys

import numpy as np
import pytest
import shapely
from shapely.geometry import Polygon, box

from radioreach.engine.geo.shapely_compat import containment, even_odd

SQUARE = [(0, 0), (4, 0), (4, 4), (0, 4)]


@pytest.mark.parametrize(
    ("shell", "holes", "area"),
    [
        ([(0, 0), (4, 4), (4, 0), (0, 4)], [], 8),  # a bow tie
        ([(0, 0), (4, 0), (9, 0), (4, 0), (4, 4), (0, 4)], [], 16),  # a spike
        (SQUARE, [[(0, 1), (2, 1), (2, 3), (0, 3)]], 12),  # a hole along the edge
        ([(0, 0), (1, 1), (2, 2)], [], 0),
        ([(1, 1)] * 4, [], 0),
    ],
)
def test_the_repair_without_make_valid(shell, holes, area):
    repaired = even_odd(Polygon(shell, holes))
    assert repaired.is_valid
    assert repaired.area == pytest.approx(area)


def test_points_in_an_area_without_the_compiled_module(monkeypatch):
    monkeypatch.delattr(shapely, "contains_xy", raising=False)
    monkeypatch.setitem(sys.modules, "shapely.vectorized", None)
    contains = containment(box(0, 0, 2, 2))
    assert contains(np.array([1.0, 3.0]), np.array([1.0, 1.0])).tolist() == [True, False]
