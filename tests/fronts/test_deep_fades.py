"""Fades at the horizon are too deep for a power in single precision."""

import warnings

from radioreach.engine.api import run


def test_an_uplink_against_interference_does_not_overflow():
    job = {"satellite_lon_deg": -157.692, "frequency_ghz": 20, "rain_height_km": 3.2, "gt_dbk": 4}
    job |= {"uplink": True, "interference_ratio_db": 22, "eirp_dbw": 69, "bandwidth_hz": 2e6}
    with warnings.catch_warnings():
        warnings.filterwarnings("error", "overflow")
        result = run("satellitecoverage", pixel_size=4, throughput="rate.tif", **job)
    assert "Throughput" in result.answer
