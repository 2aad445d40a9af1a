"""What the plugin adds to QGIS's start."""

from __future__ import annotations

import statistics
import subprocess
import sys

from .harness import REPEATS, report

TARGET_S = 0.2
IN_A_NEW_QGIS = """
import os, time
from radioreach.scripts.headless import start_plugin, start_qgis
start = time.perf_counter()
start_qgis()
middle = time.perf_counter()
start_plugin()
print(middle - start, time.perf_counter() - middle, flush=True)
os._exit(0)
"""


def run() -> None:
    command = [sys.executable, "-c", IN_A_NEW_QGIS]
    replies = [subprocess.run(command, capture_output=True, check=True) for _ in range(REPEATS)]
    seconds = [[float(word) for word in reply.stdout.split()[-2:]] for reply in replies]
    qgis_s, plugin_s = (statistics.median(column) for column in zip(*seconds))
    verdict = "met" if plugin_s < TARGET_S else "NOT MET"
    report(
        "Loading the plugin",
        f"{plugin_s:.3f} s (target under {TARGET_S} s: {verdict}); {plugin_s / qgis_s:.0%} of "
        "starting headless QGIS with Processing",
    )
