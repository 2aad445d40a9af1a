import numpy as np
import pytest

from radioreach.engine.antennas.mast import Mast, mast_gain_db, vertical_pattern
from radioreach.engine.antennas.towers import Augmentation, Standard, Tower, TowerArray, Towers
from radioreach.engine.common.errors import InputError

CARDIOID = Towers((Tower(1, 0, 0, 0, 90), Tower(1, -90, 90, 0, 90)))


def field_mv_m(array, bearings, elevation=0):
    return array.peak_mv_m * 10 ** (array.gain_db(np.array(bearings, dtype=float), elevation) / 20)


@pytest.mark.parametrize(
    ("height", "mv_m", "gain_db", "pattern"),
    [
        (0.5, 299.9, 0, (0.9397, 0.8660, 0.6428, 0.5000)),
        (60, 305.6, 0.16, (0.9291, 0.8453, 0.6071, 0.4648)),
        (90, 313.7, 0.39, (0.9143, 0.8165, 0.5589, 0.4178)),
        (120, 326.7, 0.74, (0.8898, 0.7698, 0.4837, 0.3458)),
        (180, 380.2, 2.06, (0.7855, 0.5774, 0.2008, 0.0873)),
        (190, 394.5, 2.38, (0.7547, 0.5222, 0.1256, 0.0211)),
        (225, 443.6, 3.40, (0.5815, 0.2194, -0.2588, -0.3040)),
    ],
)
def test_a_single_mast(height, mv_m, gain_db, pattern):
    found = vertical_pattern([0, 20, 30, 50, 60, 90], height)
    assert found == pytest.approx([1, *pattern, 0], abs=5e-5)
    assert mast_gain_db(height) == pytest.approx(gain_db, abs=0.005)
    assert Towers((Tower(1, 0, 0, 0, height),)).constant_mv_m(1) == pytest.approx(mv_m, abs=0.05)


def test_a_top_loaded_mast_and_a_filled_null():
    assert vertical_pattern(30, 120, 20) == pytest.approx(0.7364, abs=5e-5)
    assert Mast(190).gain_db(np.zeros(1), 63.5) == pytest.approx(20 * np.log10(0.03))


def test_the_cardioid():
    assert np.sqrt(CARDIOID.power([0, 90, 180])) == pytest.approx([2, 2**0.5, 0], abs=1e-9)
    assert (CARDIOID.rms, CARDIOID.peak) == pytest.approx((2**0.5, 2))
    # In quadrature the towers' powers simply add, so K is one tower's field over √2.
    assert CARDIOID.constant_mv_m(4) == pytest.approx(2 * 313.7 / 2**0.5, abs=0.1)
    # At 60° the spacing looks like 45°.
    expected = 0.4178 * 2 * np.cos(np.radians(135 / 2))
    assert np.sqrt(CARDIOID.power(180, 60)) == pytest.approx(expected, abs=1e-4)


def test_the_r_m_s_field_against_the_bessel_function():
    """J₀(π) = −0.304242."""
    pair = Towers((Tower(1, 0, 0, 0, 90), Tower(0.5, 0, 180, 37, 90)))
    assert pair.rms**2 == pytest.approx(1.25 - 0.304242, abs=1e-6)


def test_a_tall_towers_sign_is_kept_in_the_sum():
    mixed = Towers((Tower(1, 0, 0, 0, 90), Tower(1, 0, 0, 0, 225)))
    assert np.sqrt(mixed.power(0, 60)) == pytest.approx(0.4178 - 0.3040, abs=1e-4)


def test_a_loss_of_one_ohm_beside_a_quarter_waves_36_6():
    single = Towers((Tower(1, 0, 0, 0, 90),))
    assert single.constant_mv_m(1, 1) == pytest.approx(313.7 * (36.56 / 37.56) ** 0.5, abs=0.1)


def test_the_standard_pattern_and_an_augmentation():
    array = TowerArray(CARDIOID, 500, Standard(4))  # Q is 10·√4, above 0.025 · 500 · √2
    assert field_mv_m(array, [0, 180]) == pytest.approx([1.05 * np.hypot(1000, 20), 21])
    assert field_mv_m(TowerArray(CARDIOID, 1000, Standard(4)), [180]) == pytest.approx(
        37.12, abs=0.01
    )
    augmented = TowerArray(CARDIOID, 500, Standard(4, [Augmentation(180, 40, 60)]))
    added = (
        field_mv_m(augmented, [-180, 170, 200, 0]) ** 2 - field_mv_m(array, [180, 170, 200, 0]) ** 2
    )
    assert added == pytest.approx(np.array([1, 0.5, 0, 0]) * (60**2 - 21**2), abs=1e-6)


def test_over_a_tall_array_the_standard_pattern_has_no_null():
    tall = TowerArray(Towers((Tower(1, 0, 0, 0, 225),)), 400, Standard(1))
    assert field_mv_m(tall, [0], 90) == pytest.approx([10.5 * 0.25 / 1.030776])


def test_a_tower_placed_from_the_one_before():
    placed = Tower(1, 0, 90, 90, 90).counted_from(Tower(1, 0, 90, 0, 90))
    assert (placed.spacing_deg, placed.bearing_deg) == pytest.approx((90 * 2**0.5, 45))


def test_towers_that_cancel_are_refused():
    with pytest.raises(InputError, match="cancel"):
        Towers((Tower(1, 0, 0, 0, 90), Tower(1, 180, 0, 0, 90))).sized(
            0, rms_mv_m=None, emrp_kw=1, input_kw=1
        )
