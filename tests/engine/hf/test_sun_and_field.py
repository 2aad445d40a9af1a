import numpy as np
import pytest

from radioreach.engine.geo.geomagnetism import dipole_latitude_deg, magnetic_field
from radioreach.engine.geo.sun import Sun


def test_field_matches_the_itu_softwares_check_value():
    field = magnetic_field(-87.9047, 41.9786, 1800)
    assert field.gyrofrequency_mhz == pytest.approx(0.7337, abs=1e-4)
    assert np.radians(field.dip_deg) == pytest.approx(1.2417, abs=1e-4)


def test_compass_points_west_in_london_and_east_in_san_francisco_in_1960():
    declination = magnetic_field([0, -122.4], [51.5, 37.8]).declination_deg
    assert declination == pytest.approx([-8, 17.5], abs=1.5)


def test_field_is_finite_at_the_poles():
    assert np.isfinite(magnetic_field([0, 77], [90, -90], 300)).all()


def test_dipole_latitude_counts_from_its_pole():
    latitude = dipole_latitude_deg([-69, -69, 111], [78.5, 0, 0], (-69, 78.5))
    assert latitude == pytest.approx([90, 11.5, -11.5], abs=1e-5)


def test_sun_agrees_with_the_almanac_for_london_on_15_december():
    sun = Sun.at(12)
    assert sun.declination_deg == pytest.approx(-23.27, abs=0.1)
    assert sun.rise_and_set_utc(-0.13, 51.5) == pytest.approx((7.99, 15.86), abs=0.05)
    assert sun.zenith_deg(-0.13, 51.5) == pytest.approx(74.8, abs=0.1)


def test_sun_neither_rises_nor_sets_near_the_poles():
    sun = Sun.at(6)
    assert sun.half_day_h([90, 80, -80, -90]).tolist() == [12, 12, 0, 0]
    assert np.isnan(sun.rise_and_set_utc(0, [80, -80])).all()
