"""Dead bands, the ground wave's share, sunspots, foF2 and the sum of interferers."""

import datetime

import numpy as np
import pytest

from radioreach.engine import hf
from radioreach.engine.common.errors import InputError
from radioreach.engine.coverage import hf_interference
from radioreach.engine.coverage.hf_interference import Level
from radioreach.engine.hf.reliability import Deciles
from radioreach.engine.hf.sunspots import sunspots_in
from radioreach.engine.maps.airtime import Schedule
from support import read_columns


def ft8(km, mhz, edition=hf.P533_14):
    circuits = hf.Circuits(
        -1, 52, -1, 52 - km / 111.2, r12=10, power_kw=0.1, bandwidth_hz=2500, required_snr_db=-21
    )
    return hf.predict(circuits, 1, 0, mhz, ["reliability_percent"], edition)["reliability_percent"]


def test_a_dead_band_is_closed_and_closes_without_a_step():
    km = np.array([100, 500])
    assert ft8(km, [21.074, 24.9, 28.074]).max() < 5
    assert ft8(km, 18.1).max() < 10  # the lowest class of the charts
    assert ft8(km, 28.074, hf.P533_14_SOFTWARE).min() > 40
    steps = np.diff(ft8(km, np.arange(50, 301, 2) / 10), axis=1)
    assert steps.min() > -5 and steps.max() <= 0


def test_a_steady_signal_narrows_the_deciles():
    # Equal powers: 10 lg((1 + 10) / 2) up, and 10 lg(2 / (1 + 0.1)) down.
    found = Deciles(np.array([10.0]), np.array([10.0])).beside(np.array([0.0]))
    assert np.ravel(found) == pytest.approx([7.40, 2.60], abs=0.01)


def test_the_ground_wave_adds_as_a_power_and_is_the_first_digital_mode():
    circuits = hf.Circuits(0, 50, 0, 51, digital=hf.DigitalSystem(time_window_ms=0.3))
    names = ["field_dbuv_m", "sir_db", "dominant_mode"]
    sky = hf.predict(circuits, 1, 0, 2.2, names)["field_dbuv_m"].item()
    both = hf.predict(circuits, 1, 0, 2.2, names, ground_wave_dbuv_m=np.array([[sky + 3]]))
    assert both["field_dbuv_m"].item() == pytest.approx(sky + 4.76, abs=0.01)
    assert both["dominant_mode"].item() == 0
    assert 3 <= both["sir_db"].item() < 6


def test_sunspots_are_silsos(reference):
    table = read_columns(reference / "hf" / "sunspots_smoothed_v2.csv")
    rows = [row for row in zip(*table.values()) if row[0] > 1958 and row[3] == "observed"]
    ours = [sunspots_in(int(year), int(month)) for year, month, *_ in rows]
    assert [one.r12 for one in ours] == pytest.approx([0.6 * row[2] for row in rows], abs=0.5)
    assert len(rows) == 804 and not any(one.is_predicted for one in ours)


def test_the_table_has_the_published_extremes_and_marks_predictions():
    assert sunspots_in(2014, 4) == (pytest.approx(0.6 * 116.4, abs=0.1), False)
    assert sunspots_in(2019, 12) == (pytest.approx(0.6 * 1.8, abs=0.1), False)
    assert sunspots_in(2026, 1).is_predicted
    with pytest.raises(InputError, match="For 2041-12, type R12"):
        sunspots_in(2041, 12)


def test_fof2_against_ionosondes(reference):
    table = read_columns(reference / "hf" / "giro_fof2_2019_medians.csv")
    errors = []
    for month in np.unique(table["month"]):
        own = {name: np.asarray(cells)[table["month"] == month] for name, cells in table.items()}
        place = own["lon_deg"], own["lat_deg"]
        circuits = hf.Circuits(*place, *place, r12=sunspots_in(2019, int(month)).r12)
        found = hf.predict(circuits, month, own["hour_utc"][None], (), ["fof2_mhz"])["fof2_mhz"]
        errors += list(found[0] - own["fof2_median_mhz"])
    assert (np.mean(errors), np.std(errors)) == pytest.approx((0.42, 0.84), abs=0.02)


def test_the_reliability_against_one_interferer():
    # Deviations of 8, 8, 6 and 5 dB make 13.75; 130 − 80 / (1 + 8 / 13.75) is 79.4.
    wanted = Level(*np.array([[-75.0], [0], [np.hypot(8, 8)]]))
    other, unheard = Level(*np.array([[-100.0], [np.hypot(6, 5)], [0]])), np.full((3, 1), np.nan)
    sir_db, deciles = hf_interference.ratio_to_sum(wanted, [other, Level(*unheard)])
    assert (sir_db, deciles.lower_db) == pytest.approx((25, 13.75), abs=0.01)
    assert hf_interference.protected_percent(sir_db, deciles, 17) == pytest.approx(79.4, abs=0.05)
    assert hf_interference.ratio_to_sum(wanted, [other, other])[0] == pytest.approx(21.99, abs=0.01)


JULY = [datetime.date(2026, 7, day) for day in (1, 10, 11, 31)]


@pytest.mark.parametrize(
    ("one", "other", "hour", "meets"),
    [
        (Schedule(((18, 18.5),)), Schedule(((18.5, 19),)), 18, False),
        (Schedule(((18, 18.75),)), Schedule(((18.5, 19),)), 18, True),
        (Schedule(((17, 19),)), Schedule(((17, 18),)), 18, False),
        (Schedule(((23, 1),)), Schedule(), 0, True),
        (Schedule(days=frozenset({1, 7})), Schedule(days=frozenset({2, 6})), 12, False),
        (Schedule(((23, 1),), days=frozenset({7})), Schedule(days=frozenset({1})), 0, True),
        (Schedule(((23, 1),), days=frozenset({7})), Schedule(days=frozenset({7})), 0, False),
        (Schedule((), *JULY[:2]), Schedule((), *JULY[2:]), 12, False),
        (Schedule((), *JULY[::2]), Schedule((), *JULY[2:]), 12, True),
    ],
)
def test_which_rows_are_on_the_air_together(one, other, hour, meets):
    assert one.meets(other, 7, hour, 2026) == other.meets(one, 7, hour) == meets
