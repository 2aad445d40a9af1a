"""Worked by hand, since the ITU's software is faulty here."""

import numpy as np
import pytest

from radioreach.engine import hf
from radioreach.engine.hf import digital
from radioreach.engine.hf.numerics import NO_SIGNAL_DB
from radioreach.engine.hf.prediction import OF_FREQUENCY
from radioreach.engine.hf.reliability import chance_percent

SYSTEM = hf.DigitalSystem(amplitude_ratio_db=10, time_window_ms=2, frequency_window_hz=100)


def sort_modes(powers_db, delays_ms, system=SYSTEM, f2=slice(None)):
    return digital.Multimode.of(system, np.array(powers_db, float), np.array(delays_ms, float), f2)


def predicted(circuits, month, hour, frequency_mhz, edition=hf.P533_14):
    found = hf.predict(circuits, month, hour, frequency_mhz, OF_FREQUENCY, edition)
    return {name: values.squeeze() for name, values in found.items()}


def test_the_curve_of_p842():
    margins = np.array([0, 10, 30, -5, -20.0])
    assert chance_percent(margins, 10.0, 5.0) == pytest.approx([50, 90, 100, 10, 0])


def test_the_window_opens_with_the_first_mode_that_is_strong_enough():
    # The mode at 5 ms is 20 dB down, so the window runs from 7 to 9 ms.
    modes = sort_modes([-120, -100, -103, -106, -115, NO_SIGNAL_DB], [5, 7, 8.5, 9.5, 11, 6])
    assert modes.wanted_db == pytest.approx(-98.236, abs=0.001)
    assert modes.interference_db == pytest.approx(-106)
    sir_db = digital.sir_db(modes.wanted_db, modes.interference_db)
    # 2.236 dB short: 80 / (1 + 2.236 / 9.434) − 30
    assert digital.interference_percent(SYSTEM, sir_db) == pytest.approx(34.67, abs=0.01)


def test_a_clean_channel_is_wholly_reliable():
    modes = sort_modes([-100, -115], [7, 12])
    sir_db = digital.sir_db(modes.wanted_db, modes.interference_db)
    assert np.isnan(sir_db)
    assert digital.interference_percent(SYSTEM, sir_db) == 100


@pytest.mark.parametrize(
    ("time_window_ms", "frequency_window_hz", "is_f2", "expected"),
    [
        # Scatter is 12.5 dB down, so it may fall 7.5 dB more: 1.856 standard deviations.
        (1.8, 100, True, True),
        (1.9, 100, True, False),
        (9, 11.0, True, True),
        (9, 11.3, True, False),
        (1.8, 11.0, False, False),
    ],
)
def test_scatter_spills_from_narrow_windows(time_window_ms, frequency_window_hz, is_f2, expected):
    system = hf.DigitalSystem(20, time_window_ms, frequency_window_hz)
    assert sort_modes([-100], [7], system, slice(0 if is_f2 else 1, None)).is_scattered == expected


@pytest.mark.parametrize(
    ("dip_deg", "local_h", "r12", "month", "expected"),
    [
        (0, 22, 120, 3, 1),
        (-20, 1, 120, 9, 0.5),
        (26, 22, 120, 3, 0),
        (0, 4, 120, 3, 0.84375),  # (3/4)² · 3/2
        (0, 12, 120, 3, 0),
        (0, 19.5 - 24, 120, 3, 0.5),
        (0, 22, 50, 6, 0.5 * 0.1),
    ],
)
def test_probability_of_scatter(dip_deg, local_h, r12, month, expected):
    values = (np.array(float(value)) for value in (dip_deg, local_h, r12))
    assert digital.scatter_probability(*values, month) == pytest.approx(expected)


def test_spreads():
    system = hf.DigitalSystem(time_spread_limit_ms=1.15 * 3.5, frequency_spread_limit_hz=0.63)
    distance_km, muf_mhz = np.array([1000, 5000, 3000, 3000.0]), np.array([20, 20, 10.5, 9.0])
    spreads = digital.Spreads.of(system, distance_km, 10.0, muf_mhz)
    # 0.0427 · (1 − 0.90703) · 3000^0.65 = 0.7226
    assert spreads.time_ms == pytest.approx([5.25, 3.5, 0.7226, 0], abs=1e-3)
    assert spreads.frequency_hz == pytest.approx([1.05, 0.7, 0.1445, 0], abs=1e-3)
    assert spreads.time_percent == pytest.approx([1.304, 90, 100, 100], abs=1e-3)
    assert spreads.frequency_percent == pytest.approx([0, 10, 100, 100], abs=1e-3)


def test_scatter_spoils_an_equatorial_evening_but_not_its_noon():
    system = hf.DigitalSystem(20, 10, 5)
    circuits = hf.Circuits(-5, 10, 5, 10, r12=50, power_kw=100, digital=system)
    found = predicted(circuits, 3, [12, 22], 8)
    assert found["scatter_percent"] == pytest.approx([0, 50], abs=0.001)
    clean = np.minimum(found["reliability_percent"], found["multimode_percent"])
    assert found["overall_reliability_percent"] == pytest.approx(clean * [1, 0.5])


def test_a_narrow_window_loses_power_and_reliability():
    circuits = hf.Circuits(0, 50, 5, 50, power_kw=100, digital=hf.DigitalSystem(20, [20, 0.5]))
    found = predicted(circuits, 1, 22, 2.5)
    assert found["wanted_power_dbw"][0] > found["wanted_power_dbw"][1] + 0.3
    assert found["snr_db"] == pytest.approx(
        found["wanted_power_dbw"] - found["noise_dbw"], abs=1e-4
    )
    assert found["overall_reliability_percent"][0] > 90
    assert found["overall_reliability_percent"][1] < 50


def test_a_far_path_needs_a_window_as_long_as_its_spread():
    lon_deg = np.degrees(13_500 / 6371.009)  # 3 + 2 · 6500 / 13 000 = 4 ms
    system = hf.DigitalSystem(time_window_ms=[3.99, 4.01])
    found = predicted(hf.Circuits(0, 0, lon_deg, 0, power_kw=500, digital=system), 3, 18, 15)
    assert found["overall_reliability_percent"] == pytest.approx(
        [0, found["reliability_percent"][1]]
    )
    assert found["reliability_percent"][1] > 50


def test_p533_8_has_only_the_spreads():
    system = hf.DigitalSystem(time_spread_limit_ms=1.15 * 3.5)
    found = predicted(hf.Circuits(0, 50, -70, 40, digital=system), 3, 2, 6, hf.P533_8)
    assert found["overall_reliability_percent"] == pytest.approx(0.9 * found["reliability_percent"])
    assert np.isnan(found["multimode_percent"])
