"""The ITU's validation examples, within the tolerances that come with them."""

import numpy as np
import pytest

from radioreach.engine.domain.earthspace import Edition
from radioreach.engine.earthspace import cloud, diversity, gas, normal, rain, scaling, xpd
from radioreach.engine.earthspace.availability import outage_percent
from radioreach.engine.earthspace.climate import Climate, Local
from radioreach.engine.earthspace.geometry import Look, Satellite, slant_range_km
from radioreach.engine.earthspace.lowangle import Ducting, LowAngle
from radioreach.engine.earthspace.nodes import Places
from radioreach.engine.earthspace.orbit import Constellation, OrbitLink
from radioreach.engine.earthspace.path import Signal, SlantPath, Zenith, total_db
from support import read_columns


@pytest.fixture(scope="module")
def table(reference):
    return lambda name: read_columns(reference / "earth-space" / f"{name}.csv")


def climate_of(t, site="", **local):
    if f"hs{site}_km" in t:
        local["altitude_m"] = 1000 * t[f"hs{site}_km"]
    return Climate(Places(t[f"lon{site}_deg"], t[f"lat{site}_deg"]), Local(**local))


def path_of(t, site="", edition=Edition.P618_14, **local):
    f = t.get("f_ghz", t.get("f1_ghz", 12))
    signal = Signal(f, t.get("dish_m", 1), t.get("efficiency", 0.65), edition=edition)
    zenith = Zenith(climate_of(t, site, **local), signal)
    return SlantPath(zenith, t[f"elevation{site}_deg"], t.get("tilt_deg", 0))


@pytest.mark.parametrize(
    ("name", "column", "quantity", "tolerance"),
    [
        ("itu83_p453_nwet", "nwet", "nwet", 1e-6),
        ("itu83_p839", "rain_height_km", "rain_height_km", 1e-6),
        ("itu83_p1510", "t_k", "temperature_k", 1e-6),
        ("itu83_p837_r001", "r001_map_mm_h", "r001_mm_h", 1e-6),
        ("itu83_p837_rain_rate", "p0_percent", "rain_probability_percent", 0.003),
    ],
)
def test_maps(table, name, column, quantity, tolerance):
    t = table(name)
    assert getattr(climate_of(t), quantity) == pytest.approx(t[column], abs=tolerance)


def test_terrain(table):
    t = table("itu83_p1511")
    assert 1000 * climate_of(t).altitude_km == pytest.approx(t["hs_m"], abs=1e-6)


def test_specific_attenuation_of_rain(table):
    t = table("itu83_p838")
    k, alpha = rain.power_law(t["f_ghz"], t["elevation_deg"], t["tilt_deg"])
    assert k == pytest.approx(t["k"], abs=1e-9)
    assert alpha == pytest.approx(t["alpha"], abs=1e-9)
    assert k * t["rain_rate_mm_h"] ** alpha == pytest.approx(t["gamma_db_km"], abs=1e-9)


def test_specific_attenuation_of_gases(table):
    t = table("itu83_p676_specific")
    air = t["f_ghz"], 1013.25, 288.15, 7.5
    assert gas.oxygen_db_km(*air) == pytest.approx(t["oxygen_db_km"], rel=1e-9)
    assert gas.vapour_db_km(*air) == pytest.approx(t["vapour_db_km"], rel=1e-9)


def test_gas_on_a_slant_path(table):
    t = table("itu51_p676_12_gas")
    zenith_db = gas.zenith_db(
        t["f_ghz"],
        pressure_hpa=t["pressure_hpa"],
        temperature_k=t["t_k"],
        vapour_g_m3=t["rho_g_m3"],
        vapour_kg_m2=t["v_kg_m2"],
        altitude_km=t["hs_km"],
    )
    assert zenith_db / np.sin(np.radians(t["elevation_deg"])) == pytest.approx(
        t["gas_db"], abs=1e-6
    )


def test_cloud_at_the_one_percentage_that_our_maps_hold(table):
    t = table("itu51_p840_8_cloud")
    held = t["p_percent"] == 1
    cloud_db = path_of(t, edition=Edition.P618_10).attenuation(1.0).cloud_db
    assert held.any() and cloud_db[held] == pytest.approx(t["cloud_db"][held], abs=0.001)
    t = table("itu51_p840_8_liquid")
    held = t["p_percent"] == 1
    liquid = climate_of(t).cloud_kg_m2(0)
    assert held.any() and liquid[held] == pytest.approx(t["lred_kg_m2"][held], abs=0.001)


def test_cloud_of_p840_9(table):
    t = table("itu83_p840_9_cloud")
    k = cloud.p840_9_db_per_kg_m2(t["f_ghz"])
    assert k == pytest.approx(t["k_l_db_per_kg_m2"], abs=1e-9)
    slant = k * t["l_kg_m2"] / np.sin(np.radians(t["elevation_deg"]))
    assert slant == pytest.approx(t["cloud_db"], abs=1e-9)


def test_rain_and_the_elevation(table):
    t = table("itu83_p618_rain")
    given = path_of(t, r001_mm_h=t["r001_mm_h"]).rain_db(t["p_percent"])
    assert given == pytest.approx(t["rain_db"], abs=1e-6)
    assert path_of(t).rain_db(t["p_percent"]) == pytest.approx(t["rain_db"], rel=3e-4)
    look = Look(climate_of(t).places, t["hs_km"], Satellite(t["sat_lon_deg"]))
    assert look.elevation_deg == pytest.approx(t["elevation_deg"], abs=1e-5)


def test_chance_of_any_fade(table):
    t = table("itu83_p618_rain_probability")
    path = path_of(t)
    found = path.rain.fade_percent(path.climate.rain_probability_percent)
    assert found == pytest.approx(t["p_fade_percent"], rel=5e-4)


def test_conditional_frequency_scaling(table):
    t = table("itu83_p618_frequency_scaling")
    path = path_of(t)
    fade = scaling.conditional_fade(
        path.rain,
        path.rain_at(t["f2_ghz"]),
        t["p0_percent"],
        frequency_ratio=t["f2_ghz"] / t["f1_ghz"],
        rain_db=t["a1_db"],
    )
    assert normal.tail(fade.deviate(t["a2_db"])) == pytest.approx(t["probability"], abs=1e-5)


def test_joint_outage(table):
    t = table("itu83_p618_site_diversity")
    sites = (diversity.Site(path_of(t, site)) for site in "12")
    margins = t["threshold1_db"], t["threshold2_db"]
    found = diversity.joint_outage_percent(*sites, *margins, t["separation_km"])
    assert found == pytest.approx(t["joint_outage_percent"], rel=1e-4)


def test_diversity_gain(table):
    t = table("itu83_p618_diversity_gain")
    names = "separation_km", "elevation_deg", "baseline_deg"
    found = diversity.gain_db(t["rain_db"], frequency_ghz=t["f_ghz"], **{n: t[n] for n in names})
    assert found == pytest.approx(t["gain_db"], abs=1e-6)


def test_scintillation(table):
    t = table("itu83_p618_scintillation")
    found = path_of(t).attenuation(t["p_percent"]).scintillation_db
    assert found == pytest.approx(t["scintillation_db"], abs=1e-6)


@pytest.mark.parametrize("regime", ["deep", "shallow"])
def test_low_angle_fading(table, regime):
    t = table(f"itu83_p618_low_angle_{regime}")
    path = path_of(t)
    ducting = Ducting(t["pl_percent"], water_fraction=(t["c0"] - 76) / 6)
    fading = LowAngle(path.climate, path.signal, ducting, t["elevation_deg"])
    assert fading.apparent_deg == pytest.approx(t["apparent_deg"], abs=1e-6)
    assert fading.fade_db(t["p_percent"]) == pytest.approx(t["fade_db"], abs=1e-6)


@pytest.mark.parametrize("name", ["total", "total_curve"])
def test_edition_14_total_from_its_parts(table, name):
    t = table(f"itu83_p618_{name}")
    parts = (t[f"{part}_db"] for part in ("rain", "gas", "cloud", "scintillation"))
    assert total_db(*parts) == pytest.approx(t["total_db"], abs=1e-6)


def test_edition_10_total_from_coordinates(table):
    t = table("itu51_p618_13_total")
    loss = path_of(t, edition=Edition.P618_10).attenuation(t["p_percent"])
    assert loss.total_db == pytest.approx(t["total_db"], rel=3e-4)
    assert loss.gas_db == pytest.approx(t["gas_floor1_db"], abs=1e-4)


def test_xpd(table):
    t = table("itu83_p618_xpd")
    by_rain_db = xpd.rain_xpd_db(
        t["rain_db"],
        frequency_ghz=t["f_ghz"],
        elevation_deg=t["elevation_deg"],
        tilt_deg=t["tilt_deg"],
        percent=t["p_percent"],
    )
    assert xpd.with_ice_db(by_rain_db, t["p_percent"]) == pytest.approx(t["xpd_db"], abs=1e-6)


def test_non_geostationary_outage(table):
    whole = table("itu83_p618_non_gso")
    t = {name: column[whole["bin_low_deg"] >= 5] for name, column in whole.items()}
    assert slant_range_km(t["bin_mid_deg"], 1100) == pytest.approx(t["range_km"], rel=1e-6)
    path = path_of({**t, "elevation_deg": t["bin_mid_deg"]})
    outage = outage_percent(lambda percent: path.rain_db(percent) - t["margin_db"])
    assert outage == pytest.approx(t["exceedance_percent"], rel=2e-4)
    total = (outage * t["bin_percent"]).sum() / 100
    assert total == pytest.approx(t["total_exceedance_percent"][0], rel=2e-4)

    link = OrbitLink(Constellation(1100, 53), Signal(29.6), 15, is_rain_only=True)
    bins = list(link.bins(Climate(Places(18.43, 33.94))))
    assert [b.outage_percent[0] for b in bins] == pytest.approx(t["exceedance_percent"], rel=2e-4)
