"""The rules of docs/architecture.md that can be checked."""

import ast
import os
import re
import subprocess
import sys
from graphlib import TopologicalSorter

import pytest

from radioreach.engine.jobs.catalogue import JOBS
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
        (["engine", "algorithms"], r"pyproj(?!\.Geod)", ["engine/geo/projection.py"]),
        (["engine"], r"rasterio", ["engine/maps/geotiff.py", "engine/storage/contents.py"]),
        (
            ["engine"],
            r"osgeo",
            [
                "engine/maps/geotiff.py",
                "engine/storage/contents.py",
                "engine/storage/ogr/with_osgeo.py",
            ],
        ),
    ],
)
def test_who_imports_what(folders, pattern, allowed):
    paths = [path for folder in folders for path in (ROOT / folder).rglob("*.py")]
    found = [p for p in paths if any(re.match(pattern, name) for name in imports_of(p))]
    assert sorted(path.relative_to(ROOT).as_posix() for path in found) == allowed


SOURCES = sorted(p for folder in ("algorithms", "engine") for p in (ROOT / folder).rglob("*.py"))
ENGINE_JOB_FILES = sorted(p for p in ROOT.glob("engine/jobs/[!_]*.py") if p.stem != "catalogue")
JOB_FILES = [*ENGINE_JOB_FILES, *ROOT.glob("algorithms/tools/*.py")]


def own_imports(path):
    """The files of ours that a file imports, at any depth."""
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.ImportFrom) and node.level:
            base = path.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            for alias in node.names:
                stems = base / alias.name, base / alias.name / "__init__", base, base / "__init__"
                yield next(f for f in (stem.with_suffix(".py") for stem in stems) if f.exists())


def test_no_file_is_in_a_circle():
    order = TopologicalSorter({path: set(own_imports(path)) for path in SOURCES}).static_order()
    assert set(order) == set(SOURCES)


def test_no_folder_of_the_engine_is_in_a_circle():
    def folder(path):
        return path.relative_to(ROOT / "engine").parts[0]

    graph = {}
    for path in (ROOT / "engine").glob("*/**/*.py"):
        graph.setdefault(folder(path), set()).update(map(folder, own_imports(path)))
    others = {name: imported - {name} for name, imported in graph.items()}
    assert set(TopologicalSorter(others).static_order()) == {*graph, "__init__.py"}


def test_only_the_fronts_lie_loose_in_the_engine():
    assert {path.stem for path in (ROOT / "engine").glob("*.py")} == {"__init__", "api", "cli"}


def test_every_job_is_in_the_catalogue():
    assert sorted(job.NAME for job in JOBS) == [path.stem for path in ENGINE_JOB_FILES]


def test_only_compute_and_optional_packages_import_late():
    optional = r"numpy|osgeo|pyogrio|rasterio|distributed|processing|shapely|sgp4|importlib"
    optional += (
        r"|\.dialog|\.match_columns"  # it builds on Processing's own, which a script may lack
    )
    optional += r"|\.layers\.base_map"  # it needs numpy, and the menu loads without
    late, misplaced = 0, []
    for path in SOURCES:
        tree = ast.parse(path.read_bytes())
        computes = [n for n in ast.walk(tree) if getattr(n, "name", "") == "compute"]
        allowed = {node for compute in computes for node in compute.body if path in JOB_FILES}
        for node in ast.walk(tree):
            if isinstance(node, (ast.Import, ast.ImportFrom)) and node.col_offset:
                late += 1
                if node not in allowed and not re.match(optional, ast.unparse(node).split()[1]):
                    misplaced.append(f"{path.name}:{node.lineno}")
    assert misplaced == []
    assert late <= 100


@pytest.mark.parametrize("path", ENGINE_JOB_FILES, ids=lambda p: p.stem)
def test_a_jobs_file_holds_its_class_and_nothing_else(path):
    _, *body = ast.parse(path.read_bytes()).body
    (tool,) = [node for node in body if not isinstance(node, ast.ImportFrom)]
    assert f"NAME = {path.stem!r}" in map(ast.unparse, tool.body)
    assert [node.name for node in tool.body if isinstance(node, ast.FunctionDef)] == ["compute"]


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
