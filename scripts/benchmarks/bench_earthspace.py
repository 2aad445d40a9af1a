"""A map of total attenuation beside ITU-Rpy, and a Walker pattern beside independent satellites."""

from __future__ import annotations

import os
import time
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
    _attenuation()
    _constellation()


def _constellation() -> None:
    """The default world map of 1584 satellites, in processor time."""
    world = {"FREQUENCY_GHZ": 20, "AVAILABILITY": os.path.abspath("orbit.tif")}
    processing.run("radioreach:nongsoavailability", {**world, "PIXEL_SIZE": 10})  # reads the maps
    seconds = []
    for pattern in ({}, {"PLANES": 72, "PHASING": 39}):
        start = time.process_time()
        processing.run("radioreach:nongsoavailability", {**world, **pattern})
        seconds.append(time.process_time() - start)
    ratio = seconds[1] / seconds[0]
    verdict = "met" if ratio <= 1 else "NOT MET"
    report("1584 satellites: a pattern over independent", f"{ratio:.2f}× (target 1×: {verdict})")


def _attenuation() -> None:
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
