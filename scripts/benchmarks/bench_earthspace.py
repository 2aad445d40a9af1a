"""A 1000 × 1000 map of total attenuation and its four parts, beside ITU-Rpy."""

from __future__ import annotations

import os
from typing import Any

import numpy as np
import processing

from ...engine.maps import geotiff
from ...engine.maps.grid import Grid
from .harness import (
    ask_peer,
    computed_pixels,
    report,
    report_cores_and_floor,
    report_ratio,
    time_tool,
)

TARGET = 400
SAMPLED_PIXELS = 20_000
BOUNDS = (-20, 0, 40, 60)  # Europe and North Africa: every pixel sees the satellite above 5°
LINK = {"frequency_ghz": 20, "percent": 0.1, "dish_m": 1.2, "efficiency": 0.65}


def run() -> None:
    west, south, east, north = BOUNDS
    parameters: dict[str, Any] = {
        "SATELLITE_LON_DEG": 13,
        "FREQUENCY_GHZ": LINK["frequency_ghz"],
        "TIME_PERCENT": LINK["percent"],
        "DISH_M": LINK["dish_m"],
        "EFFICIENCY": LINK["efficiency"],
        "EDITION": 1,  # itur holds gas and cloud at 1%
        "EXTENT": f"{west},{east},{south},{north} [EPSG:4326]",
        "PIXEL_SIZE": (east - west) / 1000,
    }
    path = os.path.abspath("attenuation.tif")
    timed = {**parameters, "ATTENUATION": path}
    timing = time_tool("satellitecoverage", timed)

    angles = os.path.abspath("angles.tif")
    processing.run("radioreach:satellitecoverage", {**parameters, "LOOK_ANGLES": angles})
    rows, columns = np.random.default_rng(618).integers(1000, size=(2, SAMPLED_PIXELS))
    lon, lat = Grid.covering("EPSG:4326", BOUNDS).lonlat(rows, columns)
    places = {"lon": lon, "lat": lat, "elevation": geotiff.read_band(angles)[rows, columns]}
    reply = ask_peer("itur", "itur_total", {**LINK, **{k: v.tolist() for k, v in places.items()}})

    peer_s = reply["seconds"] / SAMPLED_PIXELS * computed_pixels(path)
    report_ratio("Total attenuation, 1000 × 1000, beside itur", peer_s, timing, TARGET)
    errors_db = np.abs(geotiff.read_band(path)[rows, columns] - reply["total_db"])
    worst_db = np.percentile(errors_db, [99, 100])
    report("  difference from itur: 99 %, worst", "{:.4f}, {:.4f} dB".format(*worst_db))
    report_cores_and_floor("satellitecoverage", timed, timing, path)
