"""The propagation models and the map machinery. Nothing here imports QGIS or Qt."""

from pathlib import Path

VERSION = "1.1.0"
RESOURCES = Path(__file__).resolve().parent.parent / "resources"
