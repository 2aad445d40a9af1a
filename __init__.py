"""RadioReach: ITU-R radio coverage maps for QGIS. `radioreach.engine` also runs without QGIS."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point."""
    from .algorithms.plugin import RadioReachPlugin

    return RadioReachPlugin(iface)
