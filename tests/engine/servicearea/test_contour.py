import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from shapely.geometry import Point, box

from radioreach.engine.common.cancelling import cancel_when
from radioreach.engine.common.errors import Cancelled, InputError
from radioreach.engine.servicearea import contour as module


def contour(values, threshold):
    return module.contour(lambda rows: values[rows], *values.shape, threshold).polygons


def radius(size=120):
    y, x = np.mgrid[:size, :size] + 0.5
    return np.hypot(x - size / 2 - 0.2, y - size / 2 + 0.1)


def test_a_cone_gives_its_circle():
    disc = contour(-radius(), -40)
    assert disc.area == pytest.approx(np.pi * 40**2, rel=2e-4)
    assert disc.length == pytest.approx(2 * np.pi * 40, rel=2e-4)


def test_an_island_in_a_lake_in_an_island():
    rings = contour(np.cos(radius() * np.pi / 20) * (radius() < 55) - 1e-9, 0)
    assert sorted(len(part.interiors) for part in rings.geoms) == [0, 1]
    assert rings.area == pytest.approx(np.pi * (10**2 + 50**2 - 30**2), rel=1e-3)


def test_the_edge_of_nodata_is_smooth_and_keeps_its_area():
    disc = contour(np.where(radius() < 40, 1.0, np.nan), 0)
    assert disc.area == pytest.approx(np.pi * 40**2, rel=2e-3)
    assert disc.length == pytest.approx(2 * np.pi * 40, rel=0.01)  # stairs would add 5%


def test_the_edge_of_the_raster_is_followed_exactly():
    assert contour(np.ones((3, 70)), 1).equals(box(0, 0, 70, 3))
    assert contour(np.ones((1, 1)), 1).equals(box(0, 0, 1, 1))
    assert contour(np.tile([0.0, 1, 2, 3], (2, 1)), 1.25).equals(box(1.75, 0, 4, 2))


def test_a_value_stored_as_float32_meets_its_own_threshold():
    assert contour(np.full((2, 2), 99.7, dtype=np.float32), 99.7).area == 4


def test_a_saddle_follows_its_middle():
    values = np.array([[1.0, 0], [0, 1]])
    assert [len(contour(values, level).geoms) for level in (0.4, 0.6)] == [1, 2]


CELLS = st.sampled_from([0, 1, 1, 2, 3, np.nan, np.inf, 2.0**127, -(2.0**127)])


@settings(max_examples=100)
@given(arrays(np.float32, st.tuples(st.integers(1, 14), st.integers(1, 14)), elements=CELLS))
def test_polygons_are_valid_and_hold_just_the_centres_that_meet_the_threshold(values):
    area = contour(values, 1)
    assert area.is_valid
    for (row, column), value in np.ndenumerate(values):
        assert area.contains(Point(column + 0.5, row + 0.5)) == (1 <= value < np.inf)


def test_ragged_nodata_stays_valid_and_strips_change_nothing(monkeypatch):
    random = np.random.default_rng(1)
    values = np.where(random.random((60, 50)) < 0.4, np.nan, random.random((60, 50)))
    whole = contour(values, 0.02)
    monkeypatch.setattr(module, "STRIP_PX", 50)
    assert whole.is_valid
    assert contour(values, 0.02).wkb == whole.wkb


def test_limit_and_cancelling(monkeypatch):
    with cancel_when(lambda: True), pytest.raises(Cancelled):
        contour(radius(), 40)
    monkeypatch.setattr(module, "MOST_VERTICES", 100)
    with pytest.raises(InputError, match="more than 100 vertices"):
        contour(radius(), 40)
