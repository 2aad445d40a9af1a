"""The one table of promised names that have moved. An old name imports the module that it was."""

from __future__ import annotations

import importlib
import sys
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

ENGINE = __name__.rsplit(".", 2)[0]

# Each old module of the engine, and the one that has its names now.
MOVED_MODULES = {
    "cancelling": "common.cancelling",
    "errors": "common.errors",
    "files": "storage.files",
    "groundwave.coverage": "coverage.ground_wave",
    "maps.lattice": "shortcuts.lattice",
    "maps.mesh": "shortcuts.mesh",
    "maps.shortlist": "shortcuts.shortlist",
    "progress": "common.progress",
    "projection": "geo.projection",
    "shapely_compat": "geo.shapely_compat",
}


def moved_module(old_name: str) -> ModuleType:
    """Return the module that had this name below the engine, as an attribute of its package."""
    if old_name not in MOVED_MODULES:
        package, _, attribute = f"{ENGINE}.{old_name}".rpartition(".")
        raise AttributeError(f"module {package!r} has no attribute {attribute!r}")
    return importlib.import_module(f"{ENGINE}.{MOVED_MODULES[old_name]}")


class _OldNameImporter:
    """Python asks this for each module that it finds no file for."""

    engine = ENGINE

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        is_old = any(name == f"{ENGINE}.{old_name}" for old_name in MOVED_MODULES)
        return ModuleSpec(name, self) if is_old else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        """Leave it to Python to make an empty module."""

    def exec_module(self, module: ModuleType) -> None:
        """Put the moved module in the empty one's place, so that both names mean one object."""
        sys.modules[module.__name__] = moved_module(module.__name__.removeprefix(f"{ENGINE}."))


def keep_old_names() -> None:
    """Make the old names importable. QGIS may load the plugin again, so it replaces itself."""
    others = [finder for finder in sys.meta_path if getattr(finder, "engine", None) != ENGINE]
    sys.meta_path[:] = [*others, _OldNameImporter()]
