"""How time and memory grow with the pixels and with the vertices of the coast."""

from __future__ import annotations

import json
import math
import os
import subprocess
import sys
import threading
import time
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsLineString,
    QgsPolygon,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from ..headless import start_plugin
from .bench_groundwave import LIMNOS, limnos_parameters
from .harness import report, time_tool

SIDE_M = 1_200_000
ISLANDS = 50


def run() -> None:
    base = {**limnos_parameters(), "FIELD": os.path.abspath("scale.tif")}
    base_s = time_tool("groundwavecoverage", base, repeats=3).median_s
    tenfold = {**base, "PIXEL_SIZE": SIDE_M / (1000 * math.sqrt(10))}
    tenfold_s = time_tool("groundwavecoverage", tenfold, repeats=3).median_s
    report("10× the pixels of Limnos", f"{tenfold_s / base_s:.1f}× the time ({tenfold_s:.2f} s)")

    reply = subprocess.run([sys.executable, "-m", __name__], capture_output=True, check=True)
    large = json.loads(reply.stdout.splitlines()[-1])
    report(
        "10,000 × 10,000, field and SNR",
        f"{large['peak_mb']:.0f} MB at the peak, QGIS included (target under 1000 MB); "
        f"{large['seconds']:.0f} s",
    )

    first_s = None
    for vertices in 10_000, 100_000, 1_000_000:
        parameters = {**base, "GROUND": _archipelago(vertices)}
        seconds = time_tool("groundwavecoverage", parameters, repeats=3).median_s
        first_s = first_s or seconds
        report(
            f"A coast of {vertices:,} vertices",
            f"{seconds / first_s:.1f}× the first ({seconds:.2f} s)",
        )
    delays_s = [_cancel_delay_s(parameters, seconds * tenth / 10) for tenth in range(1, 9)]
    report("  longest wait after Cancel, of 8", f"{max(delays_s):.2f} s")


def _archipelago(vertices: int) -> QgsVectorLayer:
    """The same ragged islands round Limnos, drawn in more or less detail."""
    layer = QgsVectorLayer("Polygon?crs=EPSG:4326", "coast", "memory")
    random, count = np.random.default_rng(1), vertices // ISLANDS
    turn = np.exp(2j * np.pi * np.arange(count) / count)
    for island in range(ISLANDS):
        spectrum = np.exp(2j * np.pi * random.random(100_000)) / np.arange(1, 100_001) ** 1.3
        radius = 0.35 + 0.07 * np.fft.ifft(spectrum[: count // 2], count).real * count
        centre = complex(*LIMNOS) + 1.3 * complex(island % 10 - 4.5, island // 10 - 2)
        ring = np.append(centre + radius * turn, centre + radius[0])
        polygon, feature = QgsPolygon(), QgsFeature()
        polygon.setExteriorRing(QgsLineString(ring.real.tolist(), ring.imag.tolist()))
        feature.setGeometry(QgsGeometry(polygon))
        layer.dataProvider().addFeature(feature)
    return layer


def _cancel_delay_s(parameters: dict[str, Any], after_s: float) -> float:
    import processing

    feedback, start = QgsProcessingFeedback(), time.perf_counter()
    timer = threading.Timer(after_s, feedback.cancel)
    timer.start()
    processing.run("radioreach:groundwavecoverage", parameters, feedback=feedback)
    timer.cancel()
    return time.perf_counter() - start - after_s


if __name__ == "__main__":  # a process of its own, so that the peak is this map's
    start_plugin()
    outputs = {name: os.path.abspath(f"large_{name}.tif") for name in ("FIELD", "SNR")}
    values = {**limnos_parameters(), "PIXEL_SIZE": SIDE_M / 10_000, **outputs}
    large_s = time_tool("groundwavecoverage", values, repeats=1).median_s
    peak_kb = Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0]
    peak_mb = int(peak_kb) * 1024 / 1e6
    print(json.dumps({"seconds": large_s, "peak_mb": peak_mb}), flush=True)
    os._exit(0)
