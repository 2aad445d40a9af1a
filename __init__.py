"""RadioReach: ITU-R radio coverage maps for QGIS. `radioreach.engine` also runs without QGIS."""

from __future__ import annotations

import sys
from typing import Any

OLDEST_PYTHON = (3, 9)


def classFactory(iface: Any) -> Any:
    """QGIS's entry point."""
    if tuple(sys.version_info[:2]) < OLDEST_PYTHON:
        # In English, since the plugin's own modules would not load.
        raise RuntimeError(
            "RadioReach needs Python {}.{} or later, and this QGIS has Python {}.{}. Install a "
            "newer QGIS: on macOS, 3.28 or later.".format(*OLDEST_PYTHON, *sys.version_info[:2])
        )
    from .algorithms.plugin import RadioReachPlugin

    return RadioReachPlugin(iface)
