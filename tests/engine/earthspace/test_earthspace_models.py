"""Sums done by hand, independent simulations and properties. No reference data is needed."""

import math
import pickle
from statistics import NormalDist

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from radioreach.engine.common.errors import InputError
from radioreach.engine.coverage.satellite import Coverage
from radioreach.engine.domain.earthspace import Edition, Polarisation
from radioreach.engine.earthspace import diversity, gas, ionosphere, lowangle, normal, scaling, xpd
from radioreach.engine.earthspace.availability import WorstMonth, outage_percent
from radioreach.engine.earthspace.budget import Budget, Link, Receiver
from radioreach.engine.earthspace.climate import Climate, Local, wet_refractivity
from radioreach.engine.earthspace.geometry import Look, Satellite
from radioreach.engine.earthspace.lowangle import Ducting, LowAngle
from radioreach.engine.earthspace.nodes import NodeMap, Places
from radioreach.engine.earthspace.orbit import Constellation, OrbitLink
from radioreach.engine.earthspace.path import Signal, SlantPath, Zenith, sky_noise_k
from radioreach.engine.maps import geotiff
from radioreach.engine.maps.grid import Grid
from radioreach.engine.maps.tile import Tile

LONDON = -0.14, 51.5
# The Sahara, the Atacama, Everest, both poles, the Dead Sea, both sides of 180°, Kuala Lumpur.
HARSH = Places(
    [25, -69.5, 86.92, 0, 180, 35.5, -180, 179.99, 101.7],
    [23, -24, 27.99, 90, -90, 31.5, 0, 88.9, 3],
)


def path_at(place, frequency_ghz, elevation_deg, edition=Edition.P618_14, **local):
    places = place if isinstance(place, Places) else Places(*place)
    signal = Signal(frequency_ghz, edition=edition)
    return SlantPath(Zenith(Climate(places, Local(**local)), signal), elevation_deg, 45.0)


def test_look_angles_against_topocentric_coordinates_from_proj():
    from pyproj import Transformer

    rng = np.random.default_rng(1)
    for lon, lat, sat_lon, sat_lat in rng.uniform(-60, 60, (10, 4)):
        steps = f"+step +proj=topocentric +ellps=WGS84 +lon_0={lon} +lat_0={lat} +h_0=500"
        local = Transformer.from_pipeline(f"+proj=pipeline +step +proj=cart +ellps=WGS84 {steps}")
        east, north, up = local.transform(sat_lon, sat_lat, 20_000e3)
        look = Look(Places(lon, lat), 0.5, Satellite(sat_lon, sat_lat, 20_000))
        assert look.range_km == pytest.approx(math.hypot(east, north, up) / 1e3, abs=1e-3)
        assert look.azimuth_deg == pytest.approx(math.degrees(math.atan2(east, north)) % 360)
        assert look.elevation_deg == pytest.approx(
            math.degrees(math.atan2(up, math.hypot(east, north)))
        )


@pytest.mark.parametrize(("lat", "apart"), [(51.5, 28.3), (51.5, -30), (-34, 20), (10, 5)])
def test_skew_follows_the_installers_rule(lat, apart):
    rule = math.degrees(math.atan(math.sin(math.radians(apart)) / math.tan(math.radians(lat))))
    look = Look(Places(0, lat), 0, Satellite(apart))
    assert look.skew_deg == pytest.approx(rule, abs=0.35)
    vertical = Signal(12, polarisation=Polarisation.VERTICAL, skew_offset_deg=7)
    assert vertical.tilt_at(look) == pytest.approx(rule + 97, abs=0.35)


def test_the_floor_of_gas_and_cloud_is_5_percent_in_edition_14_and_1_in_edition_10():
    new, old = (path_at(LONDON, 30, 30, edition) for edition in Edition)
    for part in ("gas_db", "cloud_db"):
        at = {
            p: [getattr(path.attenuation(p), part)[0] for path in (new, old)] for p in (0.1, 1, 5)
        }
        assert at[0.1][0] == at[1][0] == at[5][0] == at[5][1]
        assert at[0.1][1] == at[1][1] > at[5][1]


def test_wet_refractivity_agrees_with_the_classic_formula():
    vapour_hpa = 0.6 * 23.39  # saturation at 20 °C, from steam tables
    assert wet_refractivity(20, 60, 1013) == pytest.approx(
        3.732e5 * vapour_hpa / 293.15**2, rel=0.07
    )


@pytest.mark.parametrize("edition", Edition)
@pytest.mark.parametrize("elevation_deg", [5, 90])
@pytest.mark.parametrize("frequency_ghz", [1, 55])
def test_deserts_peaks_poles_and_the_zenith(edition, elevation_deg, frequency_ghz):
    path = path_at(HARSH, frequency_ghz, elevation_deg, edition)
    for percent in (0.001, 5, 50):
        assert (np.array(path.attenuation(percent)) >= 0).all()
    assert path.rain_db(0.01)[4] == 0
    fade_percent = path.rain.fade_percent(path.climate.rain_probability_percent)
    assert fade_percent[4] == 0
    if elevation_deg == 90:
        assert fade_percent[-1] == pytest.approx(path.climate.rain_probability_percent[-1])
        assert np.isnan(path.xpd_db(0.01, extend=True)).all()


@given(
    st.floats(1, 55),
    st.floats(-5, 90),
    st.floats(0.001, 50),
    st.floats(0.01, 100),
    st.sampled_from(Edition),
    st.sampled_from([math.nan, -500, 9000]),
    st.floats(0.001, 500),
)
def test_any_valid_setting_gives_numbers_or_nan(
    f, elevation, percent, dish, edition, height, margin
):
    climate, signal = Climate(HARSH, Local(altitude_m=height)), Signal(f, dish, edition=edition)
    link = Link(Satellite(), signal, elevation_deg=elevation, percent=percent)
    budget = Budget(link, climate)
    results = [*budget.loss, budget.snr_db(budget.loss), budget.availability_percent]
    assert np.isfinite(results).all() == (elevation > 0)
    site = diversity.Site(budget.path)
    results += [
        budget.path.xpd_db(percent),
        diversity.joint_outage_percent(site, site, margin, margin, dish),
    ]
    for is_month in (False, True):
        fading = LowAngle(climate, signal, Ducting(dish, 0.5, is_month), np.full(9, elevation / 15))
        results += [
            fading.fade_db(percent),
            fading.fade_db(100 - percent),
            fading.beam_spreading_db,
        ]
    assert not np.isinf(results).any()


def test_the_engine_refuses_what_it_does_not_cover():
    with pytest.raises(InputError, match="1 to 55"):
        Signal(60)
    with pytest.raises(InputError, match=r"0\.001 to 50"):
        Link(Satellite(0), Signal(12), percent=99.9)
    with pytest.raises(InputError, match="Latitude"):
        Places(0, 91)


@pytest.mark.parametrize("frequency_ghz", [1, 12, 22.235, 40, 53.596, 54.671, 55])
def test_the_maps_fit_of_the_gases_stays_close_to_the_line_sums(frequency_ghz):
    rng = np.random.default_rng(2)
    air = {
        "pressure_hpa": rng.uniform(380, 1090, 500),  # some lie outside the fit's box
        "temperature_k": rng.uniform(210, 315, 500),
        "vapour_g_m3": rng.uniform(0, 42, 500),
        "vapour_kg_m2": np.exp(rng.uniform(-3, 4.7, 500)),
        "altitude_km": rng.uniform(0, 5, 500),
    }
    fitted = gas.zenith_db(frequency_ghz, **{k: v.astype(np.float32) for k, v in air.items()})
    assert fitted == pytest.approx(gas.zenith_db(frequency_ghz, **air), abs=3e-4)


def test_a_map_is_read_only_where_it_is_needed_with_or_without_rasterio(monkeypatch):
    heights = []
    for has_rasterio in (True, False):
        monkeypatch.setattr(geotiff, "has_rasterio", lambda known=has_rasterio: known)
        terrain, rate = NodeMap("p1511_terrain", 1), NodeMap("p837_rain_rate", 1)
        heights.append([terrain.at(Places(*LONDON), is_cubic=True), rate.at(Places(*LONDON))])
        assert 0 < terrain.share_read < 0.02
    assert heights[0] == heights[1]


def test_sky_noise_by_hand():
    half_db = 10 * math.log10(2)
    assert sky_noise_k(half_db, True, Edition.P618_14) == pytest.approx(137.5 + 1.35)
    assert sky_noise_k(half_db, False, Edition.P618_14, 300) == pytest.approx(140.17 + 1.35)
    assert sky_noise_k(half_db, True, Edition.P618_10) == pytest.approx(130)
    assert sky_noise_k(half_db, False, Edition.P618_10) == pytest.approx(140)


def test_worst_month_by_hand():
    month = WorstMonth()
    assert month.to_annual(1) == pytest.approx(0.30, abs=0.001)
    assert month.to_annual(0.1) == pytest.approx(0.30 * 0.1**1.15, rel=0.005)
    annual = np.array([0, 1e-6, 0.01, 10, 50, 100])
    flat = 2.85 * 3**-0.13
    ratios = [
        12,
        12,
        2.85 * 0.01**-0.13,
        flat,
        flat * (5 / 3) ** (math.log(flat) / math.log(0.3)),
        1,
    ]
    assert month.of_annual(annual) == pytest.approx(annual * ratios)


def test_outage_is_the_largest_percentage_that_reaches_the_margin():
    margin_db = np.array([0.1, 2, 7, 19, 25, np.nan])

    def loss_db(percent):  # it turns over at 0.01%, and steps at 5%
        return np.where(percent <= 5, 20 - 2 * np.log10(percent / 0.01) ** 2, 1)

    crossings = [0.01 * 10 ** math.sqrt((20 - margin) / 2) for margin in (7, 19)]
    found = outage_percent(lambda percent: loss_db(percent) - margin_db)
    assert found == pytest.approx([50, 5, *crossings, 0.001, np.nan], rel=1e-4, nan_ok=True)


@pytest.mark.parametrize("edition", Edition)
@pytest.mark.parametrize("percent", [0.004, 0.3, 2.5, 15])
def test_availability_inverts_the_fade(edition, percent):
    def budget(**receiver):
        link = Link(
            Satellite(10), Signal(20, edition=edition), Receiver(**receiver), percent=percent
        )
        return Budget(link, Climate(Places(*LONDON)))

    known = budget()
    for asked in (
        budget(margin_db=known.loss.total_db),
        budget(required_snr_db=known.snr_db(known.loss)),
    ):
        assert asked.outage_percent == pytest.approx(percent, rel=1e-4)


def test_joint_normal_tail_at_known_points():
    assert normal.joint_tail(0.0, 0.0, 0.5) == pytest.approx(1 / 3)  # Sheppard's formula
    assert normal.joint_tail(1.0, 2.0, 0.0) == pytest.approx(
        NormalDist().cdf(-1) * NormalDist().cdf(-2)
    )
    assert normal.joint_tail(1.0, 2.0, 1.0) == pytest.approx(NormalDist().cdf(-2))


def test_two_sites_in_one_place_improve_nothing():
    site = diversity.Site(path_at(LONDON, 20, 30))
    joint = diversity.joint_outage_percent(site, site, 5, 5, 0.0)
    assert joint == pytest.approx(site.outage_percent(5))


def test_scaling_by_hand():
    # φ(12) = 141.956, φ(20) = 384.615; H = 1.12e-3 × 1.6460 × 709.78^0.55 = 0.06820
    assert scaling.scaled_rain_db(5, 12, 20) == pytest.approx(5 * 2.70940**0.9318, abs=0.002)
    assert xpd.scaled_xpd_db(30, 10, 20, 45, 45) == pytest.approx(30 - 6.0206, abs=1e-4)
    assert xpd.scaled_xpd_db(30, 12, 12, 45, 0) == pytest.approx(30 + 14.9485, abs=1e-4)
    with pytest.raises(InputError, match="7 to 55"):
        scaling.scaled_rain_db(5, 4, 20)


def test_joint_statistics_of_xpd():
    one_sigma_db = -20 * math.log10(0.1 + 0.038)
    found = xpd.shortfall_percent(np.array([20, one_sigma_db, 20]), 20, np.array([3, 8, 9]))
    assert found == pytest.approx([50, 15.866, np.nan], abs=1e-3, nan_ok=True)


def test_ionosphere_against_the_other_columns_of_table_1():
    assert ionosphere.effects(3)[:4] == pytest.approx((12, 28, 4.2, 1.32), rel=0.05)
    assert ionosphere.effects(10).faraday_deg == pytest.approx(1.1, rel=0.05)
    assert ionosphere.effects(0.5).dispersion_ns_mhz == pytest.approx(3.2)


def fading_at(lat_deg, elevation_deg, edition, **ducting):
    climate = Climate(Places(0, lat_deg), Local(altitude_m=0))
    return LowAngle(climate, Signal(12, edition=edition), Ducting(10, **ducting), elevation_deg)


def test_deep_fade_of_the_worst_month_by_equation_40():
    angle = math.log10(1 + 17.4533 * (1 + 1 / 2.30633))
    by_hand = (15 + 82 + 7 - 92) + 92 + 9 * math.log10(12) - 55 * angle + 20
    for edition in Edition:
        fading = fading_at(70, 1.0, edition, water_fraction=1, is_worst_month=True)
        assert fading.fade_db(0.01) == pytest.approx(by_hand, abs=1e-3)
    assert fading.beam_spreading_db == pytest.approx(13 - 6.4 * angle, abs=1e-4)
    assert fading_at(70, 1.0, Edition.P618_10).beam_spreading_db == pytest.approx(
        2.27 - 1.16 * angle, abs=1e-4
    )


def test_beam_spreading_is_the_slope_of_the_apparent_elevation():
    low, high = (lowangle.apparent_elevation_deg(e, 0.5) for e in (1.9999, 2.0001))
    assert lowangle.beam_spreading_db(2, 0.5) == pytest.approx(
        -10 * math.log10((high - low) / 2e-4)
    )


def test_edition_10s_distribution_falls_without_a_step_from_deep_fades_to_enhancement():
    fading = fading_at(50, 1.5, Edition.P618_10)
    percent = 100 / (1 + np.exp(np.linspace(11, -11, 2000)))
    fade_db = fading.fade_db(percent)
    assert fade_db[0] == pytest.approx(fading.deep_db(percent[0]))
    assert fade_db[-1] < -5
    assert (np.diff(fade_db) < 0).all() and (np.diff(fade_db) > -0.2).all()
    assert fading.fade_db(63.2) == pytest.approx(fading.beam_spreading_db, abs=0.01)


def test_edition_14_joins_the_scintillation_at_5_degrees():
    below, above = (fading_at(50, e, Edition.P618_14).fade_db(0.1) for e in (4.9999, 5.0))
    assert below == pytest.approx(above, abs=1e-3)
    assert above == pytest.approx(path_at((0, 50), 12, 5).attenuation(0.1).scintillation_db)


def test_a_larger_constellation_is_more_available():
    few, many = (
        OrbitLink(Constellation(550, 53, count, 10, 5), Signal(20), 15).service(
            Climate(Places([0, 0], [45, 89]))
        )
        for count in (1, 2000)
    )
    assert many.availability_percent[0] > few.availability_percent[0]
    assert many.visible_percent == pytest.approx([100, 0])
    assert np.isnan(many.availability_percent[1]) and many.overall_percent[1] == 0


def test_the_tile_job_pickles():
    job = Coverage([Link(Satellite(0.0), Signal(20.0))], ["ATTENUATION"])
    tile = Tile(Grid.covering("EPSG:4326", (0, 40, 10, 50), 1), 0, 0, 10, 10)
    there, here = (
        each(tile).arrays["ATTENUATION"] for each in (pickle.loads(pickle.dumps(job)), job)
    )
    assert np.array_equal(there, here) and here.shape == (5, 10, 10)
