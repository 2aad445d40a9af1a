import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from radioreach.engine import noise
from radioreach.engine.common.errors import InputError
from radioreach.engine.domain.noise import ENVIRONMENTS
from radioreach.engine.noise import NoiseFigure
from support import read_columns


def test_the_itu_softwares_values_with_the_fixes_off(reference):
    table = read_columns(reference / "hf" / "noise.csv")
    for month in range(1, 13):
        rows = {name: values[table["month"] == month] for name, values in table.items()}
        environment = [list(ENVIRONMENTS).index(name) for name in rows["man_made"]]
        place = rows["lon_deg"], rows["lat_deg"]
        parts = noise.sources(
            *place, month, rows["hour_utc"], rows["freq_mhz"], environment, corrected=False
        )
        for name, figure in {
            **parts._asdict(),
            "total_noise": noise.reported_total(*parts),
        }.items():
            for suffix, values in zip(("fa", "upper", "lower"), figure):
                assert np.abs(values - rows[f"{name}_{suffix}_db"]).max() < 0.001, name


def test_the_fix_delays_the_daily_curve_by_two_hours():
    hours = np.arange(24)
    software = noise.atmospheric(30, 10, 7, hours, 1, corrected=False)
    assert np.allclose(noise.atmospheric(30, 10, 7, hours + 2, 1), software)


def test_with_the_fix_there_is_no_step_between_time_zones():
    west, east = noise.atmospheric([14.999, 15.001], 10, 7, 5, 1).median_db
    assert west == pytest.approx(east, abs=0.01)


def test_galactic_noise_is_left_out_below_2_mhz():
    assert noise.galactic([1, 10]).median_db == pytest.approx([-np.inf, 29])
    assert noise.galactic(1, corrected=False).median_db == 52


def test_man_made_noise_by_hand():
    figure = noise.man_made(10, [0, 1, 2, 3])
    assert figure.median_db == pytest.approx([49.1, 44.8, 39.5, 25.0])
    assert figure.upper_db == pytest.approx([11, 10.6, 9.2, 9.2])


def test_the_power_sum_and_its_percentiles_by_hand():
    total = noise.power_sum([NoiseFigure(50, 10, 5)] * 2)
    assert total == pytest.approx((53.0103, 10, 5), abs=1e-4)
    levels = total.not_exceeded_db([10, 50, 90, 99])
    assert levels == pytest.approx([48.01, 53.01, 63.01, 53.01 + 10 * 2.3263 / 1.2816], abs=0.01)


@pytest.mark.parametrize(("month", "mhz", "environment"), [(13, 1, 0), (1, 31, 0), (1, 1, 4)])
def test_what_is_out_of_range_is_refused(month, mhz, environment):
    with pytest.raises(InputError, match="it must be"):
        noise.sources(0, 0, month, 0, mhz, environment)


@given(st.integers(1, 12), st.floats(0, 24), st.floats(0.01, 30), st.integers(0, 3), st.booleans())
def test_finite_everywhere(month, hour, mhz, environment, corrected):
    lon, lat = np.meshgrid(np.linspace(-180, 180, 13), np.linspace(-90, 90, 7))
    parts = noise.sources(lon, lat, month, hour, mhz, environment, corrected=corrected)
    assert np.isfinite([*noise.reported_total(*parts), *noise.power_sum(parts)]).all()
