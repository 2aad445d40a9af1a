"""Memory against the rows that are written, for each format."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from ...engine.domain import MOST_PAIRS
from ...engine.jobs.framework.outputs import reserve_outputs
from ...engine.jobs.framework.ports import POINTS
from ...engine.jobs.settings.areas import OUTPUT
from ...engine.jobs.writing.features import Batch, write_batches
from ...engine.jobs.writing.geometries import points_wkb
from ..headless import start_plugin, start_qgis
from .harness import report

BATCH_ROWS = 5000
COLUMNS = 12
AT_THE_LIMIT = ("gpkg", "csv")
OTHERS = ("shp", "xlsx", "ods", "geojson", "geojsonl", "kml", "gml", "fgb", "sqlite", "tab", "mif")


def run() -> None:
    for ending in (*AT_THE_LIMIT, *OTHERS):
        rows = MOST_PAIRS if ending in AT_THE_LIMIT else MOST_PAIRS // 10
        few, many = (_measured(ending, count) for count in (rows // 10, rows))
        report(
            f"{rows:,} rows to .{ending}",
            f"{many['peak_mb']:.0f} MB at the peak, QGIS included (target under 600 MB); "
            f"{many['peak_mb'] / few['peak_mb']:.2f}× that of a tenth; {many['cpu_s']:.0f} s",
        )


def _measured(ending: str, rows: int) -> dict[str, float]:
    """In a process of its own, so that the peak is this table's."""
    command = [sys.executable, "-m", __name__, ending, str(rows)]
    reply = subprocess.run(command, capture_output=True, check=True)
    return dict(json.loads(reply.stdout.splitlines()[-1]))


def _batches(rows: int) -> Iterator[Batch]:
    random = np.random.default_rng(1)
    for start in range(0, rows, BATCH_ROWS):
        numbers = random.uniform(-80, 80, (COLUMNS, BATCH_ROWS))
        names = {"name": [f"Receiver {row}" for row in range(start, start + BATCH_ROWS)]}
        columns = {f"value_{n}": values for n, values in enumerate(numbers)}
        yield Batch({**names, **columns}, points_wkb(numbers[0], numbers[1]))


def _write(path: str, rows: int) -> None:
    tool = start_qgis().processingRegistry().createAlgorithmById("radioreach:servicearea")
    writing = tool.new_run({OUTPUT.id: path}, QgsProcessingContext(), QgsProcessingFeedback())
    with writing.staging:
        reserve_outputs(writing)
        write_batches(writing, OUTPUT.but(shape=POINTS), _batches(rows))


if __name__ == "__main__":
    start_plugin()
    _write(os.path.abspath(f"rows.{sys.argv[1]}"), int(sys.argv[2]))
    peak_kb = Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0]
    print(
        json.dumps({"cpu_s": time.process_time(), "peak_mb": int(peak_kb) * 1024 / 1e6}), flush=True
    )
    os._exit(0)
