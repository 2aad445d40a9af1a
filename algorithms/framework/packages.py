"""Advice on a Python package that is missing."""

from __future__ import annotations

import os
import sys

from ...engine.i18n import tr

NEEDED_PACKAGES = ("numpy", "pyproj", "shapely", "distributed")


def installation_advice(package: str) -> str:
    if sys.platform == "win32":
        how = f"OSGeo4W Shell: python -m pip install --user {package}"
    elif sys.platform == "darwin":
        how = f"/Applications/QGIS.app/Contents/MacOS/bin/pip3 install --user {package}"
    elif os.path.exists("/.flatpak-info"):
        how = f"flatpak run --devel --command=pip3 org.qgis.qgis install {package} --user"
    elif os.path.exists("/etc/debian_version"):
        how = f"sudo apt install python3-{package}"
    else:
        how = f"python3 -m pip install --user {package}"
    return tr(
        "This needs the Python package {package}, which is not installed. Install it, then "
        "restart QGIS:\n{command}"
    ).format(package=package, command=how)
