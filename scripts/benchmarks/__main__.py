"""Run the benchmarks that are named, or all."""

import importlib
import os
import platform
import sys
from pathlib import Path

from qgis.core import Qgis

from ...engine.maps.runner import usable_cores
from ..headless import start_plugin

NAMES = sorted(
    path.stem.removeprefix("bench_") for path in Path(__file__).parent.glob("bench_*.py")
)

if not set(sys.argv[1:]) <= set(NAMES):
    sys.exit(f"The benchmarks are: {', '.join(NAMES)}")
start_plugin()
print(f"QGIS {Qgis.QGIS_VERSION}, Python {platform.python_version()}, {usable_cores()} cores")
for name in sys.argv[1:] or NAMES:
    print(f"\n== {name}", flush=True)
    importlib.import_module(f"{__package__}.bench_{name}").run()
sys.stdout.flush()
os._exit(0)  # QGIS can crash while Python takes it apart
