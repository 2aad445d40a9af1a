"""HF world maps of field, SNR and reliability beside ITURHFProp, and 10 000 circuits."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

import numpy as np

from ..headless import point_layer
from .harness import lfmf_call_s, report, report_cores_and_floor, report_ratio, time_tool

WOOFFERTON = (-2.72, 52.31)
PIXELS = 360 * 180
LFMF_CALLS_PER_POINT = 20  # what ITURHFProp was measured to cost; no registry has it
CIRCUITS = 10_000


def run() -> None:
    point_s = LFMF_CALLS_PER_POINT * lfmf_call_s()
    baseline = f"{LFMF_CALLS_PER_POINT} LFMF calls, {point_s * 1e6:.0f} µs, for each point and hour"
    report("Baseline for ITURHFProp", baseline)
    world = {
        "TRANSMITTERS": point_layer(WOOFFERTON),
        "FREQUENCY_MHZ": 11.8,
        "MONTH": 3,
        "R12": 70,
        "PIXEL_SIZE": 1,
        **{key: os.path.abspath(f"hf_{key}.tif") for key in ("FIELD", "SNR", "RELIABILITY")},
    }
    # The targets are what release 1.0.0 reached on a first run, beside the real program.
    for label, hours, count, target in (("one hour", "12", 1, 31), ("24 hours", "0-23", 24, 240)):
        parameters: dict[str, Any] = {**world, "HOUR_UTC": hours}
        timing = time_tool("hfcoverage", parameters)
        report_ratio(f"HF, 1° world, {label}", point_s * PIXELS * count, timing, target)
        report_cores_and_floor("hfcoverage", parameters, timing, parameters["FIELD"])
    _circuits()


def _circuits() -> None:
    """Each row has its own place, month, hour, sunspot number, frequency and route."""
    random = np.random.default_rng(533)
    columns = {
        "lon": random.uniform(-180, 180, CIRCUITS),
        "lat": np.degrees(np.arcsin(random.uniform(-1, 1, CIRCUITS))),
        "month": random.integers(1, 13, CIRCUITS),
        "hour_utc": random.integers(0, 24, CIRCUITS),
        "r12": random.integers(0, 200, CIRCUITS),
        "frequency_mhz": random.uniform(2, 30, CIRCUITS),
        "long_path": random.random(CIRCUITS) < 0.1,
    }
    path = Path("receivers.csv").resolve()
    table = np.column_stack(list(columns.values()))
    np.savetxt(path, table, "%.7g", ",", header=",".join(columns), comments="")
    parameters = {
        "TRANSMITTERS": point_layer(WOOFFERTON),
        "RECEIVERS": f"delimitedtext://{path.as_uri()}?xField=lon&yField=lat&crs=EPSG:4326",
        "OUTPUT": "memory:",
    }
    timing = time_tool("hfcircuits", parameters, repeats=3)
    report(f"{CIRCUITS:,} HF circuits, each with its LUF", f"{timing.median_s:.1f} s")
