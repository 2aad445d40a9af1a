"""The rules of docs/architecture.md that can be checked."""

import ast
import os
import re
import subprocess
import sys

import pytest

from support import ROOT


def imports_of(path):
    for node in ast.walk(ast.parse(path.read_bytes(), feature_version=(3, 9))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize(
    ("folders", "pattern", "allowed"),
    [
        (["engine"], r"qgis|PyQt|processing|algorithms", []),
        (["engine", "algorithms"], r"PyQt|scipy|multiprocessing|matplotlib", []),
        (["engine", "algorithms"], r"pyproj(?!\.Geod)", ["engine/projection.py"]),
        (["engine"], r"rasterio|osgeo", ["engine/maps/geotiff.py"]),
    ],
)
def test_who_imports_what(folders, pattern, allowed):
    paths = [path for folder in folders for path in (ROOT / folder).rglob("*.py")]
    found = [p for p in paths if any(re.match(pattern, name) for name in imports_of(p))]
    assert [path.relative_to(ROOT).as_posix() for path in found] == allowed


def test_loading_the_plugin_needs_no_package_and_no_model(plugins_folder):
    script = """
import os, sys
from radioreach.scripts.headless import start_plugin, start_qgis
registry = start_qgis().processingRegistry()
sys.modules.update(dict.fromkeys(["numpy", "shapely", "pyproj", "rasterio", "distributed"]))
start_plugin()
print(len(registry.providerById("radioreach").algorithms()), flush=True)
os._exit(0)
"""
    environment = {**os.environ, "PYTHONPATH": str(plugins_folder)}
    done = subprocess.run(
        [sys.executable, "-c", script], env=environment, capture_output=True, text=True
    )
    assert int(done.stdout or 0) >= 16, done.stderr


def test_links_in_the_manual_lead_somewhere():
    pages = [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]
    links = [(p, link) for p in pages for link in re.findall(r"\]\(([^)#:]+)[#)]", p.read_text())]
    assert [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []
