"""Masts beside a straight coast."""

import pytest
from shapely.geometry import box

from radioreach.engine.domain.groundwave import LAND
from radioreach.engine.ground.groundmap import GroundMap
from radioreach.engine.groundwave.shore import masts_at_sea, masts_on_the_shore
from radioreach.engine.groundwave.transmitter import Transmitter

KM_PER_DEG = 111.319  # on the equator


def masts(frequency_khz, *inland_km):
    return [Transmitter(km / KM_PER_DEG, 0, frequency_khz) for km in inland_km]


def test_the_sizes_are_those_of_lfmf_with_millingtons_method():
    """At 4 MHz, 1 km of land before the sea costs 5.66 dB, and 1.2 km 3.82 dB more than 0.2 km."""
    ground = GroundMap([box(0, -2, 2, 2)], [LAND])
    sites = masts(4000, -0.5, 0.2, 1, 8)
    assert masts_at_sea(ground, sites, LAND) == [(0, pytest.approx(5.66, abs=0.02))]
    assert dict(masts_on_the_shore(ground, sites)) == pytest.approx({1: 3.82, 2: 5.66}, abs=0.02)


def test_a_narrow_channel_is_no_coast():
    ground = GroundMap([box(0, -2, 2, 2), box(-2, -2, -0.002, 2)], [LAND, LAND])
    assert masts_on_the_shore(ground, masts(4000, 1)) == []
