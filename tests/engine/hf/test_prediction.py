import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from radioreach.engine import hf
from radioreach.engine.antennas.wires import Curtain, Dipole, Vertical
from radioreach.engine.common.errors import InputError
from radioreach.engine.hf.far import smooth_dusk
from radioreach.engine.hf.geometry import Hop, Path
from radioreach.engine.hf.prediction import OF_FREQUENCY, OF_PATH

LONDON, NEW_YORK = (-0.1, 51.5), (-74.0, 40.7)
ATLANTIC = hf.Circuits(*LONDON, *NEW_YORK)
EVERY_EDITION = pytest.mark.parametrize("edition", hf.EDITIONS, ids=lambda edition: edition.name)


def one(name, circuits, month, hours, frequencies, edition=hf.P533_14):
    return hf.predict(circuits, month, hours, frequencies, [name], edition)[name].squeeze()


def test_one_circuit_as_the_itu_software_gives_it():
    circuits = hf.Circuits(41.9683, 1.3849, 72.4654, 49.593, r12=26, power_kw=0.1, environment=3)
    circuits = circuits._replace(bandwidth_hz=10_000)
    expected = {
        "basic_muf_mhz": 22.435,
        "operational_muf_mhz": 24.679,
        "field_dbuv_m": -27.661,
        "snr_db": -27.143,
        "elevation_deg": 4.229,
    }
    found = hf.predict(circuits, 5, 10, 7.565, expected, hf.P533_14_SOFTWARE)
    assert {name: found[name].item() for name in found} == pytest.approx(expected, abs=0.01)


@EVERY_EDITION
def test_ten_times_the_power_gives_10_db(edition):
    circuits = hf.Circuits(*LONDON, [5, 30, 90, 150], [50, 30, 20, -30])
    for name in ("field_dbuv_m", "power_dbw", "snr_db"):
        weak, strong = (
            one(name, circuits._replace(power_kw=kw), 3, 20, 9, edition) for kw in (1, 10)
        )
        assert strong - weak == pytest.approx([10] * 4, abs=1e-9)


@EVERY_EDITION
def test_80_metres_crosses_the_atlantic_by_night_but_not_at_noon(edition):
    morse = ATLANTIC._replace(bandwidth_hz=500, required_snr_db=0)
    night, noon = one("reliability_percent", morse, 3, [3, 14.5], 3.6, edition)
    assert night > 50
    assert noon == 0


@EVERY_EDITION
def test_there_is_a_skip_zone_only_above_the_critical_frequency(edition):
    southwards = hf.Circuits(*LONDON, -0.1, [50.5, 33.5])  # 110 and 2000 km
    low, high = one("field_dbuv_m", southwards, 1, 12, [5, 18], edition)
    assert low[0] > low[1] + 10
    assert high[0] < high[1] - 15


def test_geometry_by_hand():
    quarter = Path.between(0, 0, [90, 90], [0, 0], [False, True])
    assert quarter.distance_km == pytest.approx([10007.6, 30022.7], abs=0.1)
    assert quarter.tx_bearing_deg == pytest.approx([90, 270])
    assert quarter.rx_bearing_deg == pytest.approx([270, 90])
    # 2000 km at 300 km: ψ = 8.9932°, and tan Δ = (0.98771 − 0.95503) / 0.15632.
    hop = Hop.of(np.array([0.0, 2000.0]), 300)
    assert np.degrees(hop.elevation_rad) == pytest.approx([90, 11.81], abs=0.01)
    assert hop.slant_km == pytest.approx([600, 2130.7], abs=0.1)


@EVERY_EDITION
def test_hours_computed_together_equal_hours_computed_apart(edition):
    random = np.random.default_rng(1)
    circuits = hf.Circuits(*LONDON, random.uniform(-120, 120, 60), random.uniform(-30, 80, 60))
    names = ["snr_db", "operational_muf_lower_mhz"]
    together = hf.predict(circuits, 6, range(0, 24, 4), [11], names, edition)
    for row, hour in enumerate(range(0, 24, 4)):
        apart = hf.predict(circuits, 6, np.full((1, 60), hour), [11], names, edition)
        for name in names:
            assert apart[name][0] == pytest.approx(together[name][row], abs=0.002, nan_ok=True)


def test_the_blend_joins_both_methods_without_a_step():
    lon_deg = np.degrees(np.array([6999, 7001, 8999, 9001]) / 6371.009)
    field = one("field_dbuv_m", hf.Circuits(0, 0, lon_deg, 0), 3, 22, 12)
    assert field[::2] == pytest.approx(field[1::2], abs=0.1)


@EVERY_EDITION
def test_no_seam_at_180_degrees_or_at_a_pole(edition):
    across = hf.Circuits(170, 40, [179.999, -179.999, 0, 90, 180], [20, 20, 90, 90, 90])
    field = one("field_dbuv_m", across, 3, 10, 12, edition)
    assert field[0] == pytest.approx(field[1], abs=0.02)
    assert np.ptp(field[2:]) < 0.001


@EVERY_EDITION
def test_luf_is_the_first_step_whose_snr_suffices(edition):
    steps_mhz = np.arange(20, 301) / 10
    circuits = hf.Circuits(*LONDON, [3, 30, 80, 150], [50, 40, 20, -34], power_kw=5)
    circuits = circuits._replace(tx_antenna=hf.Antenna(Vertical()), required_snr_db=15)
    found = hf.predict(circuits, 3, [2, 12], steps_mhz, ["snr_db", "luf_mhz"], edition)
    is_met = found["snr_db"] >= 15
    expected = np.where(is_met.any(axis=1), steps_mhz[is_met.argmax(axis=1)], np.nan)
    np.testing.assert_array_equal(found["luf_mhz"], expected)
    assert np.isnan(expected).any()
    assert np.nanmax(expected) > 5


def test_luf_of_a_far_path_by_hand():
    # The ITU's software gives fM = 36.992, fL = 14.471 and fH = 0.884 MHz, E0 = 59.417 dB(µV/m)
    # and Gap = 1.837 dB. By eqs (27) and (36) the power is −154.33 dBW at 15.4 MHz and −153.95 at
    # 15.5. City noise is 43.91 and 43.83 dB, and the rest adds less than 0.1 dB: so in 100 Hz the
    # SNR is −14.3 and −13.8 dB.
    circuits = hf.Circuits(-108.3078, -33.2917, -173.6729, 28.3763, r12=102, environment=0)
    circuits = circuits._replace(bandwidth_hz=100, required_snr_db=-14)
    assert one("luf_mhz", circuits, 2, 19, 10, hf.P533_14_SOFTWARE) == 15.5


def test_luf_at_the_ends_of_what_a_path_can_give():
    circuits, steps_mhz = hf.Circuits(*LONDON, 150, -34), np.arange(20, 301) / 10
    snr_db = one("snr_db", circuits, 3, 12, steps_mhz)
    barely, never = (circuits._replace(required_snr_db=snr_db.max() + x) for x in (-1e-4, 0.1))
    assert one("luf_mhz", barely, 3, 12, 10) == steps_mhz[snr_db.argmax()]
    assert np.isnan(one("luf_mhz", never, 3, 12, 10))
    assert one("luf_mhz", circuits._replace(required_snr_db=snr_db[0] - 0.01), 3, 12, 10) == 2


def test_percentages_of_time_follow_the_deciles_of_p842():
    # Well below the MUF on an ordinary path: √(8² + 8²) down and √(6² + 5²) up.
    circuits = hf.Circuits(0, 30, 20, 30, time_percent=[50, 90, 10, 99])
    field = one("field_dbuv_m", circuits, 3, 12, 10)
    assert field[1:] - field[0] == pytest.approx([-11.314, 7.810, -20.537], abs=0.002)


def test_a_path_over_either_magnetic_pole_fades_more():
    over = hf.Circuits([-70, 110], [50, -50], [110, -70], [70, -70])
    assert one("signal_lower_db", over, 3, 12, 3) == pytest.approx([13.601] * 2, abs=0.001)
    software = one("signal_lower_db", over, 3, 12, 3, hf.P533_14_SOFTWARE)
    assert software == pytest.approx([13.601, 11.314], abs=0.001)


def test_operational_muf_follows_p1240():
    circuits = hf.Circuits(150, 30, 170, 30, power_kw=[1, 1.1])  # its day spans 0 UTC
    found = hf.predict(circuits, 1, [1, 13], 10, ["basic_muf_mhz", "operational_muf_mhz"])
    ratio = found["operational_muf_mhz"] / found["basic_muf_mhz"]
    assert ratio == pytest.approx(np.array([[1.20, 1.25], [1.30, 1.35]]), abs=1e-5)


@pytest.mark.parametrize(
    ("edition", "expected"),
    [
        (hf.P533_8, [4, 3.178, 2.525, 2.006, 2]),  # 4 exp(−0.23 t)
        (hf.P533_14, [4.114, 3.268, 2.597, 2.063, 2]),  # 0.7945 · 6 · (0.7945 + 0.2055 / 3)
    ],
)
def test_dusk_by_hand(edition, expected):
    hourly = np.array([2.0] * 8 + [6.0] * 14 + [3.0, 2.0])[:, None]
    smoothed = smooth_dusk(hourly, np.array([[2.0]]), edition)[:, 0]
    assert smoothed[[22, 23, 0, 1, 2]] == pytest.approx(expected, abs=0.001)


def test_muf_deciles_are_read_at_local_time():
    # P.1239 for winter, R12 below 50, on the equator: 1.38 and 0.72 at 4 h, 1.22 and 0.84 at noon.
    names = ["basic_muf_mhz", "basic_muf_upper_mhz", "basic_muf_lower_mhz"]
    found = hf.predict(hf.Circuits(89, 0.001, 91, 0.001, r12=20), 1, [22, 6], 10, names)
    median, upper, lower = (found[name][:, 0] for name in names)
    assert [*upper / median, *lower / median] == pytest.approx([1.38, 1.22, 0.72, 0.84], abs=1e-3)


def test_other_solar_indices():
    assert hf.r12_from_flux([63.7, 145.4]) == pytest.approx([0, 100])
    assert hf.r12_from_version_2(150) == pytest.approx(90)


@pytest.mark.parametrize(
    ("circuits", "month", "frequency_mhz", "words"),
    [
        (ATLANTIC, 13, 10, "Month is 13"),
        (ATLANTIC, 1, 1.9, "Frequency is 1.9 MHz; it must be 2 to 30 MHz"),
        (ATLANTIC, 1, np.nan, "Frequency is nan"),
        (ATLANTIC._replace(r12=-1), 1, 10, "Sunspot number is -1"),
        (ATLANTIC._replace(rx_lat_deg=91), 1, 10, "Latitude is 91"),
    ],
)
def test_refusals(circuits, month, frequency_mhz, words):
    with pytest.raises(InputError, match=words):
        hf.predict(circuits, month, 12, frequency_mhz)


@given(
    lon=st.floats(-180, 180),
    lat=st.floats(-90, 90),
    long_path=st.booleans(),
    r12=st.floats(0, 400),
    month=st.integers(1, 12),
    hour=st.floats(0, 24),
    frequency=st.floats(2, 30),
    edition=st.sampled_from(hf.EDITIONS),
    pattern=st.sampled_from([None, Vertical(), Dipole(1), Curtain(8, 8, 3, True, 2, 45)]),
)
def test_any_valid_settings_give_numbers_or_no_signal(
    lon, lat, long_path, r12, month, hour, frequency, edition, pattern
):
    random = np.random.default_rng(month)
    rx_lon = [lon, lon - np.copysign(180, lon), 0, 0, *random.uniform(-180, 180, 40)]
    rx_lat = [lat, -lat, 90, -90, *random.uniform(-90, 90, 40)]
    antenna = hf.Antenna(pattern, lon)
    circuits = hf.Circuits(
        lon, lat, rx_lon, rx_lat, long_path, r12, 1, antenna, antenna, digital=hf.DigitalSystem()
    )
    names = [name for name in (*OF_PATH, *OF_FREQUENCY) if name != "luf_mhz" or not pattern]
    found = hf.predict(circuits, month, hour, frequency, names, edition)
    assert not any(np.isinf(values).any() for values in found.values())
    assert (found["basic_muf_mhz"] > 0).all()
    assert (abs(found["overall_reliability_percent"] - 50) <= 50).all()
    assert edition is hf.P533_8 or np.isfinite(found["snr_db"]).all()
