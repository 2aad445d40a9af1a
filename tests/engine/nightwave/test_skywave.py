"""Expected values are the method's check values, or sums done by hand."""

import pickle

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pyproj import Geod

from radioreach.engine.antennas.mast import Mast
from radioreach.engine.common.errors import InputError
from radioreach.engine.coverage.night import NightCoverage
from radioreach.engine.domain.planning_values import PlanningValues
from radioreach.engine.geo.geomagnetism import magnetic_field
from radioreach.engine.geo.sun import Sun
from radioreach.engine.ground.groundmap import GroundMap
from radioreach.engine.groundwave import field_strength
from radioreach.engine.groundwave.mapper import FieldMapper
from radioreach.engine.groundwave.transmitter import Transmitter
from radioreach.engine.maps.grid import Grid
from radioreach.engine.maps.tile import Tile
from radioreach.engine.nightwave import losses
from radioreach.engine.nightwave.mapper import SkyMapper
from radioreach.engine.nightwave.modes import ONE_HOP_E
from radioreach.engine.nightwave.points import path_to, sky_values
from radioreach.engine.nightwave.skywave import Night, SkyWave

GEOD = Geod(ellps="WGS84")
CHECK_VALUES = {  # by distance, at geomagnetic latitudes of 0°, 30°, 45° and 60°
    100: (57.04, 56.26, 54.70, 50.02),
    200: (54.63, 53.75, 51.99, 46.73),
    500: (47.77, 46.55, 44.13, 36.87),
    1000: (40.48, 38.82, 35.49, 25.49),
    2000: (32.03, 29.69, 25.01, 10.97),
}


class Isotropic:
    def gain_db(self, bearing_deg, elevation_deg=0):
        return 0.0


def wave(middle, km, bearing=0, khz=1000, **night):
    start, end = (GEOD.fwd(*middle, bearing + turn, km * 500)[:2] for turn in (180, 0))
    site = Transmitter(*start, khz, antenna=Isotropic())
    return SkyWave(site, path_to(site, *end), Night(**night))


def at_geomagnetic(lat_deg):
    """On the meridian of the pole, 78.5° N 69° W."""
    return -69, lat_deg - 11.5


@pytest.mark.parametrize("km", CHECK_VALUES)
def test_the_check_values(km):
    waves = [wave(at_geomagnetic(lat), km, 0) for lat in (0, 30, 45, 60)]
    found = [(one.reference_dbuv_m + one.polarisation_loss_db)[0] for one in waves]
    assert found == pytest.approx(CHECK_VALUES[km], abs=0.03)
    k = losses.loss_factor(np.array([0, -30, 45, 75]))
    assert 107 - losses.path_loss_db(km, k) == pytest.approx(CHECK_VALUES[km], abs=0.005)


@pytest.mark.parametrize(
    ("khz", "ground", "expected_km"),
    [
        (700, (5, 70), (304, 632, 965)),
        (700, (0.01, 30), (112, 158, 227)),
        (700, (0.001, 15), (45, 61, 83)),
        (1000, (5, 70), (281, 553, 843)),
        (1000, (0.01, 30), (82, 111, 153)),
        (1000, (0.001, 15), (36, 49, 67)),
    ],
)
def test_the_distances_of_the_fading_zone(khz, ground, expected_km):
    km = np.geomspace(20, 1200, 400)
    sky = 107 - losses.path_loss_db(km, losses.loss_factor(45.0))
    sky += Mast().gain_db(0 * km, ONE_HOP_E.elevation_deg(km))
    found_km = np.interp([-8, 0, 8], sky - field_strength(km, khz, *ground), km)
    assert found_km == pytest.approx(expected_km, rel=0.013)


def test_a_long_path_takes_the_mean_k_of_its_halves():
    """The midpoints of the halves are 9° either side of 45°: k is 8.90 and 15.66."""
    expected = 107 - 20 * np.log10(4005) - (8.90 + 15.66) / 2 * 4.005**0.5
    one = wave(at_geomagnetic(45), 4000)
    assert one.reference_dbuv_m + one.polarisation_loss_db == pytest.approx([expected], abs=0.05)
    assert np.isnan(wave((0, 0), 12_001).reference_dbuv_m)


def test_the_constant_by_band_and_region():
    """111° E is on the meridian opposite the pole, so 33.5° S is at −45°."""
    assert wave((111, -33.5), 500).reference_dbuv_m == pytest.approx([44.13 + 3], abs=0.01)
    assert wave((-69, -56.5), 500).reference_dbuv_m == pytest.approx([44.13], abs=0.01)
    assert wave((111, -33.5), 500, khz=200).reference_dbuv_m == pytest.approx([47.33], abs=0.01)
    replaced = PlanningValues({"sky.south_constant_db": 107})
    found = wave((111, -33.5), 500, values=replaced).reference_dbuv_m
    assert found == pytest.approx([44.13], abs=0.01)


@pytest.mark.parametrize(
    ("middle", "khz", "b"),
    [
        (at_geomagnetic(54), 1000, 3),
        (at_geomagnetic(40), 1000, 0),
        ((10, 58), 1000, 1),
        ((10, 58), 200, 0),
    ],
)
def test_the_solar_loss(middle, khz, b):
    quiet, active = (wave(middle, 1000, khz=khz, r12=r12).reference_dbuv_m for r12 in (0, 150))
    assert quiet - active == pytest.approx([b * 1.5 * 1.0198], abs=0.01)


@pytest.mark.parametrize(
    ("middle", "bearing"), [((10, 10), 85), ((10, 10), 0), ((-50, -5), 60), ((30, 30), 170)]
)
def test_the_polarisation_loss_from_each_ends_dip_and_declination(middle, bearing):
    """The method's paths are great circles."""
    ends, expected = [GEOD.fwd(*middle, bearing + turn, 400e3)[:2] for turn in (180, 0)], 0
    for (lon, lat), back in zip(ends, Geod(ellps="sphere").inv(*ends[0], *ends[1])):
        field = magnetic_field(lon, lat)
        angle = (back - field.declination_deg) % 180 - 90
        if abs(field.dip_deg) <= 45:
            expected += 180 / np.sqrt(36 + angle**2 + field.dip_deg**2) - 2
    assert wave(middle, 800, bearing).polarisation_loss_db == pytest.approx([expected], abs=0.001)
    assert wave(middle, 800, bearing, khz=200).polarisation_loss_db == 0
    assert losses.polarisation_loss_db(0.0, 0.0) == 28


def test_the_hourly_loss_curves():
    after_sunset = np.array([-1, 0, 1, 3.9999, 4, 6])
    dusk = losses.hourly_loss_db(after_sunset, after_sunset - 12)
    assert dusk == pytest.approx([24.87, 12.40, 5.71, 0.28, 0, 0], abs=0.01)
    after_sunrise = np.array([-3, -2.9999, -1, 0, 1])
    dawn = losses.hourly_loss_db(after_sunrise + 12, after_sunrise)
    assert dawn == pytest.approx([0, 0.36, 2.16, 9.6, 28.28], abs=0.01)


def test_the_hourly_loss_follows_the_sun():
    """At Greenwich on 15 January the sun is up from 08:00 to 16:20."""
    hours = np.array([8, 12, 16.33, 17.33, 0])
    found = wave((0, 51.48), 500).hourly_loss_db(Sun.at(1, hours))
    assert found == pytest.approx([9.6, np.nan, 12.4, 5.71, 0], abs=0.6, nan_ok=True)
    arctic = wave((0, 80), 200)
    assert np.isnan(arctic.hourly_loss_db(Sun.at(6, np.arange(24)))).all()
    assert not arctic.hourly_loss_db(Sun.at(12, np.arange(24))).any()


def test_a_long_path_waits_for_the_last_sunset_and_ends_with_the_first_sunrise():
    """On the equator, 750 km from each end of 4840 km is 15°, or an hour, from the midpoint."""
    long, short = wave((0, 0), 4840, 90), wave((0, 0), 100, 90)
    found = long.hourly_loss_db(Sun.at(3, np.array([20, 4])))
    assert found == pytest.approx(short.hourly_loss_db(Sun.at(3, np.array([19, 5]))), abs=0.02)
    assert (found > 1).all()


@pytest.mark.parametrize(
    ("lat", "khz", "settings", "expected"),
    [
        (20, 1000, {"time_percent": 10}, 6),
        (50, 1000, {"time_percent": 10}, 8),
        (50, 1000, {"time_percent": 1}, 13),
        (70, 1000, {"time_percent": 1}, 15),
        (50, 1000, {"time_percent": 90}, -8),
        (50, 200, {"time_percent": 10}, 6.5),
        (50, 200, {"time_percent": 1}, 11.5),
        (50, 1000, {"time_percent": 95, "nightly_sigma_db": 4}, -6.58),
        (50, 1000, {"time_percent": 95, "nightly_sigma_db": 4, "variation": "both"}, -8.22),
    ],
)
def test_the_level_for_a_percentage_of_time(lat, khz, settings, expected):
    found = wave(at_geomagnetic(lat), 500, khz=khz, **settings).spread_db
    assert found == pytest.approx(expected, abs=0.01)


@pytest.mark.parametrize("khz", [149.9, 1700.1])
def test_other_frequencies_are_refused(khz):
    with pytest.raises(InputError, match="150 to 1700 kHz"):
        wave((0, 0), 100, khz=khz)


PLACES = st.tuples(st.floats(-180, 180), st.floats(-90, 90))
NIGHTS = st.builds(
    Night,
    st.floats(0, 20),
    st.floats(0, 300),
    st.floats(0.1, 99.9),
    st.sampled_from(["nights", "hour", "both"]),
)


@given(PLACES, PLACES, st.floats(150, 1700), NIGHTS, st.integers(1, 12), st.floats(0, 24))
def test_any_path_gives_a_number_or_nothing(start, end, khz, night, month, hour):
    site, antipode = Transmitter(*start, khz), (start[0] + 180, -start[1])
    path = path_to(site, *np.transpose([end, start, antipode]))
    at_hour, at_night = (sky_values(site, path, night, month, h) for h in (hour, np.nan))
    assert not np.isinf(at_hour["skywave_dbuv_m"]).any()
    # A path in the polar day has its night half a year later.
    later = sky_values(site, path, night, (month + 5) % 12 + 1, np.nan)
    has_night = np.isfinite(at_night["skywave_dbuv_m"]) | np.isfinite(later["skywave_dbuv_m"])
    assert np.array_equal(has_night, path.distance_km <= 12_000)


def test_a_map_job_pickles_and_takes_pixels_off_the_earth():
    sites = [Transmitter(10, 5, 1000, radius_km=9000)]
    outputs = ("FIELD", "SKYWAVE", "RATIO", "DELAY")
    job = NightCoverage(FieldMapper(sites, GroundMap()), SkyMapper(sites, [Night(r12=50)]), outputs)
    tile = Tile(Grid.covering("+proj=ortho", (-7e6, -7e6, 7e6, 7e6), 4e5), 0, 0, 35, 35)
    first = job(tile).arrays
    second = pickle.loads(pickle.dumps(job))(tile).arrays
    assert 0.5 < np.isfinite(first["SKYWAVE"]).mean() < 0.7
    assert all(np.array_equal(first[name], second[name], equal_nan=True) for name in outputs)
