"""The jobs, the propagation models and the map machinery. Nothing here imports QGIS or Qt."""

from pathlib import Path
from types import ModuleType

from .common.old_names import keep_old_names, moved_module

VERSION = "1.1.0"
RESOURCES = Path(__file__).resolve().parent.parent / "resources"

keep_old_names()


def __getattr__(name: str) -> ModuleType:
    return moved_module(name)
