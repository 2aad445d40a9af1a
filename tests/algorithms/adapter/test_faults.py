"""Whatever goes wrong, an earlier output stays whole and nothing partial takes its name."""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)

from radioreach.algorithms.adapter import packages
from radioreach.engine import RESOURCES
from support.tools import Log, layer, points, read_map, refusal, rows, run

STATIONS = str(RESOURCES / "samples" / "navtex_stations.geojson")
SMALL = {"TRANSMITTERS": STATIONS, "RADIUS_KM": 200, "PIXEL_SIZE": 4000}
PATHS = {"TRANSMITTERS": STATIONS, "RECEIVERS": STATIONS}


def earlier(folder, name):
    (folder / name).write_bytes(b"earlier")
    return str(folder / name)


def visible(folder):
    return {path.name: path.read_bytes() for path in folder.glob("[!.]*")}


def in_another_process(plugins_folder, tmp_path, before, tool, values):
    """Run a tool after the statements `before`, which may set `feedback`; print its refusal."""
    script = f"""
import os, resource, signal, sys
from radioreach.scripts.headless import start_plugin
from qgis.core import QgsProcessingException, QgsProcessingFeedback
start_plugin()
import processing
feedback = QgsProcessingFeedback()
{before}
try:
    processing.run("radioreach:{tool}", {values!r}, feedback=feedback)
except QgsProcessingException as error:
    print(error, flush=True)
os._exit(0)
"""
    environment = {**os.environ, "PYTHONPATH": str(plugins_folder), "PYTHONDONTWRITEBYTECODE": "1"}
    command = [sys.executable, "-c", script]
    return subprocess.run(command, env=environment, cwd=tmp_path, capture_output=True, text=True)


@pytest.mark.parametrize(
    ("tool", "values", "outputs"),
    [
        ("groundwavecoverage", SMALL, {"FIELD": "a.tif", "SNR": "b.tif"}),
        ("groundwavepaths", PATHS, {"OUTPUT": "a.gpkg", "SECTIONS": "b.shp", "REPORT": "c.html"}),
    ],
)
@pytest.mark.parametrize("at_percent", [30, 95])
def test_cancelling(tmp_path, tool, values, outputs, at_percent):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > at_percent and log.cancel())
    paths = {name: earlier(tmp_path, file) for name, file in outputs.items()}
    assert run(tool, log, **values, **paths) == {}
    assert "Cancelled" in log.text
    assert sorted(os.listdir(tmp_path)) == sorted(outputs.values())
    assert set(visible(tmp_path).values()) == {b"earlier"}


def test_a_cancelled_run_does_not_load_the_earlier_file(tmp_path):
    log, context = Log(), QgsProcessingContext()
    log.cancel()
    output = QgsProcessingOutputLayerDefinition(earlier(tmp_path, "a.tif"), QgsProject.instance())
    tool = QgsApplication.processingRegistry().algorithmById("radioreach:groundwavecoverage")
    tool.run({**SMALL, "FIELD": output}, context, log)
    assert context.layersToLoadOnCompletion() == {}


@pytest.mark.parametrize(
    ("tool", "values", "output", "name", "before"),
    [
        ("groundwavecoverage", SMALL, "FIELD", "a.tif", ""),
        ("groundwavecoverage", SMALL, "FIELD", "a.tif", "sys.modules['rasterio'] = None"),
        ("groundwavepaths", PATHS, "SECTIONS", "a.gpkg", ""),
        ("groundwavepaths", PATHS, "SECTIONS", "a.geojson", ""),
        ("groundwavepaths", PATHS, "REPORT", "a.html", ""),
    ],
)
def test_a_full_disk(plugins_folder, tmp_path, tool, values, output, name, before):
    """A limit on the size of files fails a write in the same way."""
    before += "\nresource.setrlimit(resource.RLIMIT_FSIZE, (120_000, 120_000))"
    values = {**values, output: earlier(tmp_path, name)}
    done = in_another_process(plugins_folder, tmp_path, before, tool, values)
    assert f"Cannot write “{tmp_path / name}”" in done.stdout, done.stderr
    assert "free space" in done.stdout
    assert (os.listdir(tmp_path), visible(tmp_path)) == ([name], {name: b"earlier"})


def test_a_png_page_on_a_full_disk(plugins_folder, tmp_path, tmp_path_factory):
    field = run("groundwavecoverage", **SMALL, FIELD=tmp_path_factory.mktemp("map") / "a.tif")
    values = {"INPUT": field["FIELD"], "DPI": 72, "OUTPUT": str(tmp_path / "a.png")}
    size = os.path.getsize(run("coveragereport", **values)["OUTPUT"])
    earlier(tmp_path, "a.png")
    before = f"resource.setrlimit(resource.RLIMIT_FSIZE, ({size - 2000},) * 2)"  # fails on closing
    done = in_another_process(plugins_folder, tmp_path, before, "coveragereport", values)
    assert "Cannot write" in done.stdout, done.stderr
    assert visible(tmp_path) == {"a.png": b"earlier"}


def test_a_kill_in_mid_run(plugins_folder, tmp_path):
    before = "feedback.progressChanged.connect(lambda p: p > 50 and os.kill(os.getpid(), 9))"
    values = {**SMALL, "FIELD": earlier(tmp_path, "a.tif"), "SNR": str(tmp_path / "b.tif")}
    done = in_another_process(plugins_folder, tmp_path, before, "groundwavecoverage", values)
    assert done.returncode == -9
    assert visible(tmp_path) == {"a.tif": b"earlier"}
    run("radionoise", PIXEL_SIZE=30, NOISE=tmp_path / "c.tif")
    assert not list(tmp_path.glob(".*"))


@pytest.mark.parametrize("name", ["a.txt/field.tif", "/proc/field.tif", "folder.tif", "no/a.tif"])
def test_a_place_that_cannot_be_written(tmp_path, name):
    earlier(tmp_path, "a.txt")
    (tmp_path / "folder.tif").mkdir()
    message = refusal("groundwavecoverage", **SMALL, FIELD=tmp_path / "ok.tif", SNR=tmp_path / name)
    assert f"Cannot write “{tmp_path / name}”" in message
    assert sorted(os.listdir(tmp_path)) == ["a.txt", "folder.tif"]


def test_a_path_with_spaces_and_arabic_letters(tmp_path):
    folder = tmp_path / "خرائط التغطية"
    folder.mkdir()
    assert (
        np.nanmax(
            read_map(
                run("groundwavecoverage", **SMALL, FIELD=folder / "شدة المجال.tif")["FIELD"]
            ).values
        )
        > 60
    )
    assert (
        len(rows(run("groundwavepaths", **PATHS, OUTPUT=folder / "مسار 1.gpkg")["OUTPUT"])) == 144
    )


def test_two_tools_at_once(tmp_path):
    def compute(name, power_kw):
        values = {**SMALL, "POWER_KW": power_kw, "USE_COLUMNS": False, "FIELD": tmp_path / name}
        return read_map(run("groundwavecoverage", **values)["FIELD"]).values

    with ThreadPoolExecutor(2) as pool:
        weak, strong = pool.map(compute, ["a.tif", "b.tif"], [1, 100])
    np.testing.assert_allclose(strong, weak + 20, atol=1e-3)


def test_too_many_transmitters_or_bands(tmp_path):
    many = layer("MultiPoint", [("MULTIPOINT(" + ",".join(["(1 1)"] * 50_001) + ")", {})])
    values = {"FREQUENCY_KHZ": 500, "RADIUS_KM": 10, "SNR": tmp_path / "a.tif"}
    assert "50,000" in refusal("groundwavecoverage", TRANSMITTERS=many, **values)
    values |= {"COMBINE": 2, "MONTH": "1-12", "HOUR_UTC": "0-23"}
    assert "20,160 bands" in refusal(
        "groundwavecoverage", TRANSMITTERS=points(*[(1, 1)] * 70), **values
    )


def test_a_missing_package_gets_advice_and_the_plugin_still_loads(plugins_folder, tmp_path):
    before = "sys.modules.update(dict.fromkeys(['shapely', 'shapely.geometry']))"
    values = {**SMALL, "FIELD": str(tmp_path / "a.tif")}
    done = in_another_process(plugins_folder, tmp_path, before, "groundwavecoverage", values)
    assert "sudo apt install python3-shapely" in done.stdout, done.stderr


@pytest.mark.parametrize(("platform", "words"), [("win32", "OSGeo4W"), ("darwin", "QGIS.app")])
def test_the_advice_suits_the_system(monkeypatch, platform, words):
    monkeypatch.setattr(packages.sys, "platform", platform)
    assert words in packages.installation_advice("shapely")
