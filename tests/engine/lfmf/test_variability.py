import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from radioreach.engine.domain.lfmf import SEASONS, SURROUNDINGS
from radioreach.engine.lfmf.variability import (
    Variability,
    day_sigma_db,
    lf_seasonal_range_db,
    mf_seasonal_range_db,
)

KM = np.array(100.0)


def test_the_texts_examples_at_mf():
    found = [mf_seasonal_range_db(4, at_minus_10) for at_minus_10 in (10, 15, 18)]
    assert found == pytest.approx([3.1, 4.6, 5.5], abs=0.05)
    found = [mf_seasonal_range_db(celsius, 13) for celsius in (20, 0, -5, -10, -16, -30)]
    assert found == pytest.approx([4, 8, 10.5, 13, 15, 15])


def test_the_seasonal_range_at_lf():
    km = 2 * np.array([50, 100, 250, 500, 900, 2000, 10])  # at 250 kHz, q is half the distance
    little, much = (
        [3.30, 3.70, 5.50, 10.50, 23.70, 23.70, 3.05],
        [3.95, 8.39, 14.26, 18.71, 22.47, 22.47, 0],
    )
    assert lf_seasonal_range_db(km, 250, 30) == pytest.approx(little, abs=0.005)
    assert lf_seasonal_range_db(km, 250, 50) == pytest.approx(much, abs=0.005)
    assert lf_seasonal_range_db(km, 250, 40) == pytest.approx(np.mean([little, much], 0), abs=0.005)


def test_the_spread_between_days():
    assert day_sigma_db(np.array(1000), 200) == pytest.approx(3.53, abs=0.005)
    assert day_sigma_db(KM, 1000) == pytest.approx(2.4)


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({}, 0),
        ({"place_percent": 95}, -1.645 * 3.7),
        ({"place_percent": 10, "surroundings": "town"}, 1.282 * 4),
        ({"place_percent": 99, "surroundings": "city"}, -2.326 * 7.5),
        ({"place_percent": 90, "day_percent": 90}, -1.282 * (3.7 + 2.4)),
        ({"place_percent": 90, "day_percent": 90, "is_joint": True}, -1.282 * np.hypot(3.7, 2.4)),
        ({"season": "winter"}, 16.5 / 2),
        ({"season": "summer", "surroundings": "city", "january_c": 4}, -10 * 4 / 13 / 2),
        (
            {"season": "summer", "seasonal_range_db": 5, "place_percent": 90, "place_sigma_db": 0},
            -2.5,
        ),
    ],
)
def test_the_offset_at_1_mhz(settings, expected):
    assert Variability(**settings).offset_db(KM, 1000) == pytest.approx(expected, abs=0.005)


@pytest.mark.parametrize(
    ("settings", "khz", "km", "words"),
    [
        ({}, 20_000, 5000, []),
        ({"day_percent": 90, "place_percent": 90}, 1000, 100, []),
        ({"day_percent": 90}, 1000, 130, ["20 to 120 km"]),
        ({"place_percent": 90}, 200, 100, ["used at LF"]),
        ({"place_percent": 90}, 5000, 100, ["30 to 3000 kHz"]),
        ({"season": "winter", "january_c": 10}, 1000, 101, ["over sea", "100 km", "+4 °C"]),
        ({"season": "winter", "woodland_percent": 40}, 250, 1900, ["over sea", "30 to 50%", "900"]),
    ],
)
def test_a_formula_beyond_its_source_says_so(settings, khz, km, words):
    said = Variability(**settings).caveats(khz, km, km)
    assert len(said) == len(words)
    assert all(word in text for word, text in zip(words, said))


@given(
    st.builds(
        Variability,
        st.floats(0.1, 99.9),
        st.floats(0.1, 99.9),
        st.booleans(),
        st.sampled_from(list(SURROUNDINGS)),
        season=st.sampled_from(list(SEASONS)),
        january_c=st.floats(-60, 40),
        woodland_percent=st.floats(0, 100),
    ),
    st.floats(10, 30_000),
)
def test_any_settings_give_a_finite_offset(variability, khz):
    assert np.isfinite(variability.offset_db(np.array([0, 0.001, 1, 10_000]), khz)).all()
