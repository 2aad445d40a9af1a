import numpy as np
import pytest

from radioreach.engine.nightwave.fading import LF_FADING, MF_FADING, composite_dbuv_m, swing_db
from radioreach.engine.nightwave.modes import modes

MODES = {  # by distance: ms and degrees of 1E, 2E, 1F and 2F
    50: [(0.521, 75.7), (1.178, 82.8), (1.311, 83.3), (2.773, 86.6)],
    100: [(0.413, 63.0), (1.042, 75.7), (1.173, 76.8), (2.621, 83.3)],
    200: [(0.280, 44.3), (0.827, 63.0), (0.950, 64.7), (2.346, 76.8)],
    500: [(0.140, 20.5), (0.478, 37.9), (0.575, 39.7), (1.722, 59.4)],
    1000: [(0.091, 9.0), (0.281, 20.5), (0.360, 21.1), (1.151, 39.7)],
}


@pytest.mark.parametrize("precision", [np.float32, np.float64])
def test_delays_and_elevations(precision):
    km, expected = np.array(list(MODES), dtype=precision), np.array(list(MODES.values()))
    for index, mode in enumerate(modes(220).values()):
        assert mode.delay_ms(km) == pytest.approx(expected[:, index, 0], abs=0.00051)
        assert mode.elevation_deg(km) == pytest.approx(expected[:, index, 1], abs=0.051)


def test_a_mode_ends_at_its_horizon():
    one_hop = modes(220)["1E"]
    for values in one_hop.delay_ms, one_hop.elevation_deg:
        assert np.isnan(values(np.array([2240, 2245]))).tolist() == [False, True]
    assert one_hop.later_within_km(0.413) == pytest.approx(100, abs=0.5)
    assert one_hop.later_within_km(1) == 0


@pytest.mark.parametrize(
    ("ratio", "expected"),
    [(0.5, (0.43, 0.97, 2.06)), (1, (1.50, 3.01, 5.34)), (2, (4.23, 6.99, 10.29))],
)
def test_the_exact_deciles_and_median_that_replace_table_2(ratio, expected):
    sky = 20 * np.log10(ratio) + 3 * np.array([-1.2816, 0, 1.2816])
    assert composite_dbuv_m(0, sky) == pytest.approx(expected, abs=0.005)


def test_the_swing_of_two_waves():
    assert swing_db(np.array([6, -8, 10, 0])) == pytest.approx([9.6, 7.3, 5.7, np.inf], abs=0.05)


@pytest.mark.parametrize(
    ("fading", "shares", "median_min", "mean_min"),
    [
        (LF_FADING, (0.9272, 0.5066, 0.2826), 5.12, 8.79),
        (MF_FADING, (0.9308, 0.3261, 0.1586), 3.30, 5.61),
    ],
)
def test_the_time_above_the_median(fading, shares, median_min, mean_min):
    law = fading.above_median.law
    assert [law.longer_than(t) for t in (0, 1, 5, 10)] == pytest.approx([1, *shares], abs=5e-5)
    assert law.longer_than(median_min) == pytest.approx(0.5, abs=0.001)
    assert law.mean_min == pytest.approx(mean_min, abs=0.005)


@pytest.mark.parametrize(
    ("events", "mean_min", "min_per_hour"),
    [
        (LF_FADING.fade, 2.99, 6.2),
        (LF_FADING.excursion, 3.28, 6.9),
        (MF_FADING.fade, 2.92, 6.2),
        (MF_FADING.excursion, 4.21, 7.7),
    ],
)
def test_the_time_beyond_a_decile(events, mean_min, min_per_hour):
    assert events.law.mean_min == pytest.approx(mean_min, abs=0.005)
    assert mean_min * np.mean(events.rates) == pytest.approx(min_per_hour, abs=0.05)
    area = sum(events.law.longer_than(t) for t in np.arange(0.05, 100, 0.1)) / 10
    assert area == pytest.approx(mean_min, abs=0.005)


def test_a_gamma_law_of_order_two_by_hand():
    assert LF_FADING.fade.law.longer_than(5) == pytest.approx((1 + 3.35) * np.exp(-3.35))


def test_rates_by_local_hour():
    hours = np.array([18, 22.5, 0, 3, 12, 27])
    assert MF_FADING.fade.per_hour(hours) == pytest.approx(
        [1.5, 2.3, 2.5, 2.1, np.nan, 2.1], nan_ok=True
    )
    assert np.isnan(LF_FADING.fade.per_hour(np.array(3)))
