"""P.618-10 §2.3.2 to §2.4.3, worked one number at a time and in the text's own direction: from a
fade to its percentage of time, where the product goes the other way.
"""

import itertools
import math
from math import log10

import numpy as np
import pytest

from radioreach.engine.domain.earthspace import Edition
from radioreach.engine.earthspace import lowangle
from radioreach.engine.earthspace.climate import Climate, Local
from radioreach.engine.earthspace.lowangle import Ducting, LowAngle
from radioreach.engine.earthspace.nodes import Places
from radioreach.engine.earthspace.path import Signal, SlantPath, Zenith, low_air_mass


def fading(lat, elevation, f=12, height_m=0, edition=Edition.P618_10, **ducting):
    climate = Climate(Places(0, lat), Local(altitude_m=height_m, nwet=50))
    ducting = Ducting(**{"pl_percent": 10, **ducting})
    return LowAngle(climate, Signal(f, edition=edition), ducting, np.array([float(elevation)]))


class Text:
    def __init__(self, lat, elevation, f, height_m, pl, water, is_month):
        psi, h, e = abs(lat), height_m / 1000, elevation
        bend = 1.728 + 0.5411 * e + 0.03723 * e * e  # P.834
        bend += h * (0.1815 + 0.06272 * e + 0.0138 * e * e) + h * h * (0.01727 + 0.008288 * e)
        self.theta = 1000 * math.radians(e + 1 / bend)
        self.f, self.psi, self.is_month, angle = f, psi, is_month, log10(1 + self.theta)
        c0 = 76 + 6 * water if water else 70 if height_m > 700 else 76  # Table 3
        c_lat = 0 if psi <= 53 else -53 + psi if psi < 60 else 7  # 35 to 37
        self.k = pl**1.5 * 10 ** (0.1 * (c0 + c_lat))  # 34
        if not is_month:
            swing = abs(math.cos(math.radians(2 * psi))) ** 0.7
            delta_g = -1.8 - 5.6 * log10(1.1 + swing if psi <= 45 else 1.1 - swing) + 4.5 * angle
            self.k *= 10 ** (-0.1 * delta_g)  # 42, 43
        self.spreading = self.between(2.27 - 1.16 * angle, 13 - 6.4 * angle)  # 24, 25
        self.a63 = self.between(2.27 - 1.16 * angle, 9.4 - 4.5 * angle)  # 44
        self.s0 = -1.6 - 3.2 * log10(f) + 4.2 * angle  # 48
        self.a_t = 25 if self.q_t(25) >= 0 else 35  # step 6

    def between(self, temperate, polar):
        temperate, polar = max(temperate, 0), max(polar, 0)
        if not self.is_month or self.psi < 53:
            return temperate
        change = polar - temperate
        return polar if self.psi > 60 else polar - 60 / 7 * change + change * self.psi / 7  # 26

    def deep_percent(self, fade):  # 39
        return self.k * self.f**0.9 * (1 + self.theta) ** -5.5 * 10 ** (-fade / 10)

    def q_t(self, a_t):
        p = 10 ** (-0.1 * self.a63 + log10(self.deep_percent(a_t)))  # 45
        q = -20 / a_t * log10(-math.log((100 - p) / 100))  # 46
        scale = (1 + 0.3 * 10 ** (-a_t / 20)) * 10 ** (-0.016 * a_t)
        return (q - 2) / scale - self.s0 * (10 ** (-a_t / 20) + a_t / 800)  # 47

    def percent(self, fade):
        y = fade - self.a63
        if y >= self.a_t:
            return self.deep_percent(fade)
        shape = self.q_t(self.a_t) + self.s0 * (10 ** (-y / 20) + y / 800)
        q = 2 + 10 ** (-0.016 * y) * (1 + 0.3 * 10 ** (-y / 20)) * shape  # 50
        return 100 * (1 - math.exp(-(10 ** (-q * y / 20))))  # 49


PATHS = [  # latitude, elevation, GHz, height in m, pL, water
    (20, 2, 12, 0, 10, 0),
    (-44, 1.5, 6, 600, 5, 0),
    (48, 3.5, 30, 800, 20, 0),
    (56, 2.5, 20, 50, 3, 0.5),
    (-58, 1.2, 4, 1500, 8, 0),
    (70, 3, 11, 10, 2, 1),
    (78, 1.6, 12, 0, 4, 0),
    (20, 0.6, 2, 0, 10, 0),
]


@pytest.mark.parametrize(("path", "is_month"), itertools.product(PATHS, [False, True]))
def test_edition_10_against_its_text(path, is_month):
    text, (*where, pl, water) = Text(*path, is_month), path
    ours = fading(*where, pl_percent=pl, water_fraction=water, is_worst_month=is_month)
    assert ours.beam_spreading_db == pytest.approx(text.spreading, abs=1e-9)
    assert ours.path_km == pytest.approx(min(14_000 * (1 + text.theta) ** -1.3, 300))  # 38
    fades = [text.a63 + depth for depth in (0.5, 3, 10, 20, 24, 30, 34, 40)]
    fades = [fade for fade in fades if text.percent(fade) >= 0.001]
    assert len(fades) >= 3
    found = ours.fade_db(np.array([text.percent(fade) for fade in fades]))
    assert found == pytest.approx(fades, abs=1e-4)


def test_the_cases_take_both_branches_of_step_6():
    assert {Text(*path, month).a_t for path in PATHS for month in (False, True)} == {25, 35}


def test_the_shallow_fades_end_at_a_shape_factor_of_minus_1_5():
    inside, outside = (Text(20, 0.6, f, 0, 10, 0, False) for f in (12, 20))
    assert outside.q_t(35) < -1.5 < inside.q_t(35)
    assert fading(20, 0.6).fade_db(inside.percent(10)) == pytest.approx(10, abs=1e-4)
    assert np.isnan(fading(20, 0.6, 20).fade_db(20))
    assert fading(20, 0.6, 20).gapless_db(20) > 0


def test_the_path_is_at_most_300_km():
    assert fading(50, 0.2).path_km == 300


@pytest.mark.parametrize("rise", [1, 6, 9.5, 11])
def test_enhancement_by_p530(rise):
    text = Text(50, 1.5, 12, 0, 10, 0, False)
    a001 = 10 * log10(text.deep_percent(0) / 0.01)
    percent = 10 ** ((-1.7 + 0.2 * a001 - max(rise, 10)) / 3.5)
    if rise < 10:
        q_s = 2.05 * (-20 / 10 * log10(-math.log(1 - percent / 58.21))) - 20.3
        shape = q_s + 12 * (10 ** (-rise / 20) + rise / 800)
        q = 8 + (1 + 0.3 * 10 ** (-rise / 20)) * 10 ** (-0.7 * rise / 20) * shape
        percent = 58.21 * (1 - math.exp(-(10 ** (-q * rise / 20))))
    assert fading(50, 1.5).fade_db(100 - percent) == pytest.approx(text.a63 - rise, abs=1e-4)


def test_from_4_to_5_degrees_edition_10_takes_the_larger_fade_only_over_water():
    inland, coastal = (fading(70, 4.2, water_fraction=r).fade_db(0.01) for r in (0, 1))
    text = Text(70, 4.2, 12, 0, 10, 1, False)
    assert text.percent(coastal[0]) == pytest.approx(0.01)
    plain = (
        fading(70, 5).fade_db(0.01)
        * (math.sin(math.radians(5)) / math.sin(math.radians(4.2))) ** 1.2
    )
    assert inland == pytest.approx(plain, rel=0.01) and inland < coastal
    assert Text(70, 3.9, 12, 0, 10, 0, False).percent(
        fading(70, 3.9).fade_db(0.01)[0]
    ) == pytest.approx(0.01)


@pytest.mark.parametrize("is_month", [False, True])
def test_edition_14_leaves_the_deep_fades_and_meets_the_scintillation_at_their_slopes(is_month):
    def fade(elevation):
        return fading(40, elevation, edition=Edition.P618_14, is_worst_month=is_month).fade_db(0.1)[
            0
        ]

    low, high = 0.1, 5.0
    for _ in range(30):  # to where equation 39 gives 25 dB
        middle = (low + high) / 2
        is_deeper = Text(40, middle, 12, 0, 10, 0, is_month).deep_percent(25) > 0.1
        low, high = (middle, high) if is_deeper else (low, middle)
    assert fade(low + 1e-6) == pytest.approx(25, abs=1e-3)
    assert fade(low + 0.002) - 25 == pytest.approx(25 - fade(low - 0.002), rel=0.02)
    # The text takes the slope by the true elevation, and uses it along the apparent one.
    assert fade(4.998) - fade(5) == pytest.approx(fade(5) - fade(5.002), rel=0.04)


@pytest.mark.parametrize("edition", Edition)
def test_the_step_at_5_degrees_is_the_recommendations_and_is_found(edition):
    coast = {"f": 20, "edition": edition, "water_fraction": 1, "is_worst_month": True}
    below = fading(70, 4.99, **coast).fade_db(0.01)[0]
    assert below == pytest.approx(27.9, abs=0.05)
    assert Text(70, 4.99, 20, 0, 10, 1, True).deep_percent(below) == pytest.approx(0.01)
    climate, angles = Climate(Places(np.zeros(4), 70)), np.array([3.5, 4.99, 5.01, 7])
    found = lowangle.is_by_step(
        climate, Signal(20, edition=edition), Ducting(10, 1, True), angles, 0.01
    )
    assert found.tolist() == [False, True, True, False]
    assert not lowangle.is_by_step(climate, Signal(20), Ducting(10), angles, 1).any()


@pytest.mark.parametrize("elevation", [0.5, 1, 2.6, 4])
def test_the_low_air_mass_lies_between_those_of_vapour_and_of_oxygen(elevation):
    """A straight ray over an Earth of 8500 km, through air that thins by e in 2 km or in 6 km."""
    along = np.linspace(0, 1500, 15_001)
    sin = math.sin(math.radians(lowangle.apparent_elevation_deg(elevation, 0)))
    height = np.sqrt(8500**2 + along**2 + 2 * 8500 * along * sin) - 8500
    vapour, oxygen = (np.exp(-height / scale).sum() * 0.1 / scale for scale in (2, 6))
    assert oxygen < low_air_mass(elevation, 0) < 1.05 * vapour


def test_the_total_has_no_step_of_its_own_at_5_degrees():
    climate = Climate(Places([15.6, 15.6], 78.2))
    loss = SlantPath(Zenith(climate, Signal(12)), np.array([4.9999, 5.0001]), 45).attenuation(0.1)
    for below, above in loss[2:]:
        assert below == pytest.approx(above, rel=1e-3)
    assert loss.total_db[0] == pytest.approx(loss.total_db[1], rel=0.01)
