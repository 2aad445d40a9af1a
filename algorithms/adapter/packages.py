"""Advice on a Python package that is missing or too old."""

from __future__ import annotations

import os
import re
import shlex
import sys
from pathlib import Path

from qgis.core import QgsApplication

from ...engine.common.i18n import tr

OLDEST = {"numpy": (1, 20), "pyproj": (3, 2), "shapely": (1, 7), "distributed": (2022, 12)}
# In Contents/MacOS: the bundles up to QGIS 3.40 have the first two, later ones the others.
MAC_PROGRAMS = {"bin/pip3": "", "bin/python3": " -m pip", "python": " -m pip", "python3": " -m pip"}


def advice_for(error: Exception) -> str | None:
    """What to do, if a package explains the error."""
    blamed = (error.name or "") if isinstance(error, ImportError) else ""
    if blamed in OLDEST and isinstance(error, ModuleNotFoundError):
        return installation_advice(blamed)
    for package, oldest in OLDEST.items():
        version = str(getattr(sys.modules.get(package), "__version__", ""))
        numbers = tuple(map(int, re.findall(r"\d+", version)[:2]))
        is_blamed = blamed.partition(".")[0] == package
        if is_blamed and not version:
            return installation_advice(package)
        if is_blamed or (numbers[:1] > (0,) and numbers < oldest):
            return tr(
                "The Python package {package} {version} is too old or damaged: {oldest} or later "
                "is needed. Update QGIS, or update the package and restart QGIS:\n{command}"
            ).format(
                package=package,
                version=version,
                oldest=".".join(map(str, oldest)),
                command=_command(package, is_update=True),
            )
    return None


def installation_advice(package: str) -> str:
    return tr(
        "This needs the Python package {package}, which is not installed. Install it, then "
        "restart QGIS:\n{command}"
    ).format(package=package, command=_command(package))


def _command(package: str, *, is_update: bool = False) -> str:
    install = f"install --user {'--upgrade ' * is_update}{package}"
    if os.path.isdir(os.path.join(sys.prefix, "conda-meta")):
        return f"conda {'update' if is_update else 'install'} -c conda-forge {package}"
    if sys.platform == "win32":
        return f"OSGeo4W Shell: python -m pip {install}"
    if sys.platform == "darwin":
        for folder in Path(QgsApplication.applicationDirPath()), Path(sys.executable).parent:
            for name, module in MAC_PROGRAMS.items():
                if "MacOS" in folder.parts and (folder / name).is_file():
                    return f"{shlex.quote(str(folder / name))}{module} {install}"
        return f"QGIS.app, Python Console: import pip; pip.main({install.split()})"
    if os.path.exists("/.flatpak-info"):
        return f"flatpak run --devel --command=pip3 org.qgis.qgis {install}"
    if os.path.exists("/etc/debian_version"):
        return f"sudo apt install python3-{package}"
    return f"python3 -m pip {install}"
