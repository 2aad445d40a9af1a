"""The ground wave round Limnos beside LFMF, and 200 real stations on one map."""

from __future__ import annotations

import csv
import os
from pathlib import Path
from typing import Any

import numpy as np

from ...engine.maps import geotiff
from ...engine.maps.grid import Grid
from ..headless import point_layer
from .harness import (
    ask_peer,
    computed_pixels,
    report,
    report_cores_and_floor,
    report_ratio,
    time_tool,
)

LIMNOS = (25.181, 39.906)
TARGET = 800
SAMPLED_PIXELS = 1000
STATIONS = 200


def limnos_parameters() -> dict[str, Any]:
    return {"TRANSMITTERS": point_layer(LIMNOS), "FREQUENCY_KHZ": 518, "RADIUS_KM": 600}


def run() -> None:
    parameters = {**limnos_parameters(), "FIELD": os.path.abspath("limnos.tif")}
    timing = time_tool("groundwavecoverage", parameters)
    pixels = computed_pixels(parameters["FIELD"])
    peer_s, errors_db = _millington_by_lfmf(parameters["FIELD"])
    report_ratio("Limnos, 1000 × 1000, beside LFMF", peer_s * pixels, timing, TARGET)
    report("  difference from LFMF: 99 %, worst", "{:.4f}, {:.4f} dB".format(*errors_db))
    report_cores_and_floor("groundwavecoverage", parameters, timing, parameters["FIELD"])
    _many_stations(timing.median_s / pixels, peer_s / TARGET)


def _millington_by_lfmf(path: str) -> tuple[float, Any]:
    """Its time for a pixel, and its difference from the map. Splitting the paths is not timed."""
    import processing

    field, grid = geotiff.read_band(path), Grid.around(*LIMNOS, 600)
    computed = np.argwhere(np.isfinite(field))
    rows, columns = np.random.default_rng(368).choice(computed, SAMPLED_PIXELS, replace=False).T
    receivers = point_layer(*zip(*grid.lonlat(rows, columns)))
    values = {**limnos_parameters(), "RECEIVERS": receivers, "SECTIONS": "memory:"}
    paths: dict[str, list[list[float]]] = {}
    for section in processing.run("radioreach:groundwavepaths", values)["SECTIONS"].getFeatures():
        constants = [section[name] for name in ("length_km", "conductivity_s_m", "permittivity")]
        paths.setdefault(section["receiver"], []).append(constants)
    reply = ask_peer("lfmf", "lfmf", {"paths": [[0.518, sections] for sections in paths.values()]})
    errors_db = np.abs(field[rows, columns] - reply["fields"])
    return reply["seconds"] / SAMPLED_PIXELS, np.percentile(errors_db, [99, 100])


def _many_stations(limnos_s_per_pixel: float, target_s_per_pixel: float) -> None:
    """Ofcom's 174 AM stations, and the NAVTEX stations nearest to them."""
    label = f"{STATIONS} stations to 300 km, 2000 × 2000"
    folder = os.environ.get("RADIOREACH_REFERENCE")
    if not folder:
        report(label, "skipped: RADIOREACH_REFERENCE does not name the folder of station lists")
        return

    def listed(name: str, *columns: str) -> list[tuple[float, ...]]:
        with Path(folder, "ground-wave", name).open(encoding="utf-8-sig", newline="") as file:
            return [tuple(float(row[column]) for column in columns) for row in csv.DictReader(file)]

    navtex = listed("tx_navtex.csv", "lon_deg", "lat_deg", "frequency_khz")
    navtex.sort(key=lambda site: np.hypot(0.6 * (site[0] + 3), site[1] - 54))
    stations = (listed("tx_ofcom_am_2023.csv", "Long", "Lat", "Frequency") + navtex)[:STATIONS]
    lines = ["lon,lat,frequency_khz", *(",".join(map(str, station)) for station in stations)]
    Path("stations.csv").write_text("\n".join(lines))
    lon, lat, _ = np.transpose(stations)
    west, south, east, north = Grid.around(lon, lat, 300, crs="EPSG:3035").bounds  # equal areas
    side = max(east - west, north - south)
    address = f"{Path('stations.csv').resolve().as_uri()}?xField=lon&yField=lat&crs=EPSG:4326"
    parameters: dict[str, Any] = {
        "TRANSMITTERS": f"delimitedtext://{address}",
        "RADIUS_KM": 300,
        "EXTENT": f"{west},{west + side},{south},{south + side} [EPSG:3035]",
        "PIXEL_SIZE": side / 2000,
        "FIELD": os.path.abspath("stations.tif"),
    }
    timing = time_tool("groundwavecoverage", parameters, repeats=3)
    pixels = STATIONS * np.pi * (300e3 / parameters["PIXEL_SIZE"]) ** 2
    cost = timing.median_s / (pixels * limnos_s_per_pixel)
    report(
        label,
        f"{cost:.2f}× the cost of its {pixels / 1e6:.1f} million pixels at the Limnos rate (target "
        f"at most 2×: {'met' if cost <= 2 else 'NOT MET'}); {timing.median_s:.2f} s; "
        f"{timing.median_s / (pixels * target_s_per_pixel):.2f}× at the rate of {TARGET}× LFMF",
    )
    report_cores_and_floor("groundwavecoverage", parameters, timing, parameters["FIELD"])
