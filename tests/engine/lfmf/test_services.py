import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from radioreach.engine.common.errors import InputError
from radioreach.engine.coverage.interference import Nuisance
from radioreach.engine.domain.lfmf import DRM_CODINGS, SYSTEMS
from radioreach.engine.domain.planning_values import PlanningValues
from radioreach.engine.lfmf.services import preset, protection_ratio_db


def test_the_minimum_fields_of_drm():
    def fields(khz, **more):
        return [preset("drm_a2", khz, coding=c, **more).min_field_dbuv_m for c in DRM_CODINGS]

    assert fields(200) == [39.1, 41.2, 44.6, 45.8, 47.6, 49.2]
    assert fields(1000) == [33.1, 35.2, 38.6, 39.8, 41.6, 43.2]
    assert fields(1000, at_night=True) == [33.9, 37.0, 39.4, 40.8, 43.7, 46.5]


@pytest.mark.parametrize(
    ("system", "khz", "expected"),
    [
        ("am", 200, (9000, 36.5, 66, 50)),
        ("am", 1000, (9000, 36.5, 60, 50)),
        ("navtex", 518, (500, 8, None, 90)),
        ("drm_b3", 1000, (10_000, 15.9, 40.4, 50)),
    ],
)
def test_presets(system, khz, expected):
    one = preset(system, khz)
    assert (
        one.bandwidth_hz,
        one.required_snr_db,
        one.min_field_dbuv_m,
        one.time_percent,
    ) == expected


def test_protection_against_offset():
    found = protection_ratio_db(preset("am", 1000), "am", np.array([0, -9, 9.5, 20, 20.1]))
    assert found == pytest.approx([30, 1, -2.25, -25.4, np.nan], abs=1e-4, nan_ok=True)
    found = protection_ratio_db(preset("drm_a2", 1000, coding="64qam_3"), "am", np.array([10]))
    assert found == pytest.approx([6.7 + 3.4 - 42.9], abs=1e-4)


def test_without_a_curve_the_shared_band_counts_as_noise():
    navtex = preset("navtex", 518)
    found = protection_ratio_db(navtex, "navtex", np.array([0, 0.25, 0.5]))
    assert found == pytest.approx([8, 4.99, np.nan], abs=0.005, nan_ok=True)
    assert protection_ratio_db(navtex, "drm_a3", np.array([4])) == pytest.approx(
        [8 - 13.01], abs=0.005
    )


@pytest.mark.parametrize("wanted", SYSTEMS)
def test_every_pair_of_systems_has_a_co_channel_ratio(wanted):
    ratios = [protection_ratio_db(preset(wanted, 999), other, np.zeros(1)) for other in SYSTEMS]
    assert np.isfinite(ratios).all()


def test_values_can_be_replaced_and_curves_added():
    rows = {"protection.navtex.am.0khz_db": 0, "protection.navtex.am.4.5khz_db": -40}
    values = PlanningValues(
        {**rows, "protection.navtex.am.base_db": 15, "navtex.min_field_mf_dbuv_m": 31}
    )
    navtex = preset("navtex", 518, values=values)
    assert navtex.min_field_dbuv_m == 31
    assert protection_ratio_db(navtex, "am", np.array([4.5]), values=values) == pytest.approx([-25])
    with pytest.raises(InputError, match=r"nearest is “am\.co_channel_db”"):
        PlanningValues({"am.cochannel_db": 27})
    with pytest.raises(InputError, match=r"am\.bandwidth_hz is 9;"):
        PlanningValues({"am.bandwidth_hz": 9})


def usable(fields, minimum, by_exclusion):
    nuisance = Nuisance((1,), by_exclusion=by_exclusion)
    for index, field in enumerate(fields):
        nuisance.add(index, np.array([field]))
    return nuisance.usable_dbuv_m(minimum)[0], nuisance.strongest[0]


def test_the_worked_example_of_usable_field():
    assert usable([55, np.nan, 66, 63], 60, False) == pytest.approx((68.63, 3), abs=0.005)
    assert usable([55, np.nan, 66, 63], 60, True) == pytest.approx((67.76, 3), abs=0.005)
    assert usable([], 60, True) == usable([np.nan], 60, True) == (60, 0)


@given(st.lists(st.floats(60, 68), min_size=1, max_size=15))
def test_the_exclusion_rule_as_it_is_worded(fields):
    total = 0
    for field in sorted((10 ** (level / 20) for level in fields), reverse=True):
        if field < total / 2 * (1 - 1e-9):
            break
        total = np.hypot(total, field)
    assert usable(fields, 0, True)[0] == pytest.approx(20 * np.log10(total), abs=1e-3)
