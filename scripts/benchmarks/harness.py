"""Timing a tool, asking a peer, and printing a figure."""

from __future__ import annotations

import json
import os
import statistics
import subprocess
import time
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ...engine.maps import geotiff
from ...engine.maps.grid import Grid

REPEATS = 5


class Timing(NamedTuple):
    """Wall time from `processing.run` to the closed file."""

    median_s: float
    first_s: float  # with whatever had yet to be imported, read and tabulated


def time_tool(tool: str, parameters: dict[str, Any], repeats: int = REPEATS) -> Timing:
    import processing

    seconds = []
    for _ in range(repeats):
        start = time.perf_counter()
        processing.run(f"radioreach:{tool}", parameters)
        seconds.append(time.perf_counter() - start)
    return Timing(statistics.median(seconds), seconds[0])


def ask_peer(environment: str, script: str, request: Any) -> Any:
    """Run `peers/<script>.py` in the environment `lfmf` or `itur`."""
    python = os.environ[f"RADIOREACH_{environment.upper()}_PYTHON"]
    command = [python, "-I", str(Path(__file__).parent / "peers" / f"{script}.py")]
    done = subprocess.run(
        command, input=json.dumps(request), stdout=subprocess.PIPE, text=True, check=True
    )
    return json.loads(done.stdout)


def lfmf_call_s() -> float:
    """The time of one LFMF call at 1 MHz over 300 km of land."""
    case = [0, 0, 1.0, 1000, 315, 300, 22, 0.003, 1]
    return float(ask_peer("lfmf", "lfmf", {"cases": [case] * 5000})["seconds"] / 5000)


def computed_pixels(path: str) -> int:
    return int(np.isfinite(geotiff.read_band(path)).sum())


def report(label: str, text: str) -> None:
    print(f"{label:<44} {text}", flush=True)


def report_ratio(label: str, peer_s: float, timing: Timing, target: float) -> None:
    """`peer_s` is what the peer would take for the whole job."""
    ratio = peer_s / timing.median_s
    verdict = "met" if ratio >= target else "NOT MET"
    report(
        label,
        f"{ratio:,.0f}× (target {target:g}×: {verdict}); {timing.median_s:.3f} s against "
        f"{peer_s:.1f} s; first run {peer_s / timing.first_s:,.0f}×",
    )


def report_cores_and_floor(
    tool: str, parameters: dict[str, Any], timing: Timing, path: str
) -> None:
    """The gain from all cores over one, and the time only to write the same GeoTIFF."""
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})  # not THREADS=1, which leaves the writer a core
    try:
        alone = time_tool(tool, parameters, repeats=3)
    finally:
        os.sched_setaffinity(0, cores)
    report("  gain from all cores over one", f"{alone.median_s / timing.median_s:.2f}×")

    info = geotiff.read_info(path)
    values = np.stack([geotiff.read_band(path, band + 1) for band in range(len(info.bands))])
    west, pixel_size, _, north, _, _ = info.transform
    grid = Grid(info.crs, west, north, pixel_size, info.width, info.height)
    seconds = []
    for _ in range(3):
        start = time.perf_counter()
        writer = geotiff.Writer("floor.tif", grid, geotiff.Layout(info.bands), 256)
        writer.write(values, 0, 0)
        writer.close()
        seconds.append(time.perf_counter() - start)
    floor_s = statistics.median(seconds)
    report(
        "  floor: only writing the GeoTIFF",
        f"{floor_s:.3f} s, {floor_s / timing.median_s:.0%} of the run",
    )
