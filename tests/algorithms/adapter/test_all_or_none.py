"""A run's files change together or not at all, also where an open file cannot be replaced."""

import errno
import os
import random
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsPointXY,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEventLoop

from radioreach.engine import RESOURCES
from support.tools import Log, column, points, read_map, refusal, rows, run

SAMPLE = str(RESOURCES / "samples" / "mf_transmitter.geojson")
MAP = {"TRANSMITTERS": SAMPLE, "USE_COLUMNS": False, "FREQUENCY_KHZ": 518}
SMALL = {**MAP, "RADIUS_KM": 50, "PIXEL_SIZE": 10_000}
OPERATIONS = [(os, "replace"), (os, "rename"), (os, "mkdir"), (Path, "open")]


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.glob("[!.]*")}


@pytest.fixture
def windows(monkeypatch):
    """As there, a file that this process has open can be neither renamed nor replaced."""

    def refusing(move):
        def refuse_or_move(*paths):
            held = {os.path.realpath(link) for link in Path("/proc/self/fd").iterdir()}
            if held & set(map(os.path.realpath, paths)):
                raise PermissionError(errno.EACCES, "The process cannot access the file")
            move(*paths)

        return refuse_or_move

    for name in "rename", "replace":
        monkeypatch.setattr(os, name, refusing(getattr(os, name)))


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


def in_the_background(tool, values):
    """As the dialog runs it."""
    algorithm = QgsApplication.processingRegistry().algorithmById(f"radioreach:{tool}")
    context, log, ends = QgsProcessingContext(), Log(), []
    task = QgsProcessingAlgRunnerTask(algorithm, values, context, log)
    task.executed.connect(lambda is_ok, _: ends.append(is_ok))
    loop = QEventLoop()
    task.executed.connect(loop.quit)
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert ends == [True], log.text


@pytest.fixture
def canvas(monkeypatch):
    made = QgsMapCanvas()
    monkeypatch.setattr("qgis.utils.iface", SimpleNamespace(mapCanvas=lambda: made))
    yield made
    sip.delete(made)  # here, and not on whichever thread collects the garbage


@pytest.mark.parametrize("is_windows", [True, False])
def test_a_loaded_map_shows_the_new_values(tmp_path, project, canvas, request, is_windows):
    outputs = {"FIELD": str(tmp_path / "field.tif"), "SNR": str(tmp_path / "snr.tif")}
    run("groundwavecoverage", **SMALL, **outputs, POWER_KW=1)
    before = [np.nanmax(read_map(path).values) for path in outputs.values()]
    layer = project.addMapLayer(QgsRasterLayer(outputs["SNR"], "My map"))
    shown, _ = layer.dataProvider().sample(QgsPointXY(15_000, 5000), 1)
    layer.setOpacity(0.25)
    canvas.setLayers([layer])
    if is_windows:
        request.getfixturevalue("windows")
    in_the_background("groundwavecoverage", {**SMALL, **outputs, "POWER_KW": 100})
    after = [np.nanmax(read_map(path).values) for path in outputs.values()]
    assert np.subtract(after, before) == pytest.approx([20, 20], abs=1e-3)
    now, _ = layer.dataProvider().sample(QgsPointXY(15_000, 5000), 1)
    assert now == pytest.approx(shown + 20, abs=1e-3)
    assert (layer.name(), layer.opacity()) == ("My map", 0.25)
    assert layer.renderer().type() == "singlebandpseudocolor"


def test_a_loaded_map_of_names_gets_the_new_legend(tmp_path, project, windows):
    values = {"FREQUENCY_KHZ": 518, "PIXEL_SIZE": 99_000, "SERVER": str(tmp_path / "a.tif")}
    run("groundwavecoverage", TRANSMITTERS=points((0, 0, {"name": "Old"})), **values)
    layer = project.addMapLayer(QgsRasterLayer(values["SERVER"], "server"))
    run("groundwavecoverage", TRANSMITTERS=points((0, 0, {"name": "New"})), **values)
    assert [entry.label for entry in layer.renderer().classes()] == ["New"]
    assert len(layer.styleManager().styles()) == 2


@pytest.mark.parametrize("ending", ["gpkg", "shp", "csv"])
def test_a_loaded_table_is_replaced_unless_it_is_being_edited(tmp_path, project, windows, ending):
    values = {**MAP, "OUTPUT": str(tmp_path / f"a.{ending}")}
    run("groundwavepaths", **values, RECEIVERS=points((0, 52)))
    layer = project.addMapLayer(QgsVectorLayer(values["OUTPUT"], "paths"))
    assert len(rows(layer)) == 1
    in_the_background("groundwavepaths", {**values, "RECEIVERS": points((0, 52), (1, 52))})
    assert len(rows(layer)) == 2
    assert layer.startEditing()
    assert "being edited" in refusal("groundwavepaths", **values, RECEIVERS=points((0, 52)))
    layer.rollBack()


@pytest.mark.parametrize(
    ("tool", "values", "outputs", "held"),
    [
        ("groundwavecoverage", SMALL, {"FIELD": "a.tif", "SNR": "b.tif"}, "b.tif"),
        ("groundwavepaths", {**MAP, "RECEIVERS": SAMPLE}, {"OUTPUT": "a.shp"}, "a.dbf"),
    ],
)
def test_a_file_open_elsewhere_is_found_before_any_work(
    tmp_path, windows, tool, values, outputs, held
):
    values = {**values, **{name: tmp_path / file for name, file in outputs.items()}}
    run(tool, **values)
    before, log = contents(tmp_path), Log()
    with (tmp_path / held).open("rb"):
        assert f"{held}”: the file is open" in refusal(tool, log=log, **values, POWER_KW=100)
    assert (log.progress(), contents(tmp_path)) == (0, before)


def failing_once(monkeypatch, number, folder):
    """Make the file operation of that number in `folder` fail; return all that are tried."""
    calls = []

    def wrapped(operation):
        def call(path, *args, **kwargs):
            if str(path).startswith(str(folder)):
                calls.append(path)
                if len(calls) == number:
                    raise OSError(errno.EIO, "Input/output error")
            return operation(path, *args, **kwargs)

        return call

    for owner, name in OPERATIONS:
        monkeypatch.setattr(owner, name, wrapped(getattr(owner, name)))
    return calls


@pytest.mark.parametrize(
    ("tool", "outputs"),
    [
        ("groundwavecoverage", {"FIELD": "a.tif", "SNR": "b.tif"}),
        ("groundwavepaths", {"OUTPUT": "a.shp", "SECTIONS": "b.gpkg", "REPORT": "c.html"}),
        ("groundwavepaths", {"OUTPUT": "a.xlsx", "SECTIONS": "b.geojsonl"}),
        ("groundwavepaths", {"OUTPUT": "a.csv", "SECTIONS": "b.mif"}),
        ("coveragereport", {"OUTPUT": "a.png"}),
        ("coveragereport", {"OUTPUT": "a.pdf"}),
    ],
)
def test_one_failing_operation_leaves_all_old_or_all_new(tmp_path, monkeypatch, tool, outputs):
    values = {**SMALL} if tool == "groundwavecoverage" else {**MAP, "RECEIVERS": points((-2, 52))}
    if tool == "coveragereport":
        field = run("groundwavecoverage", **SMALL, FIELD=tmp_path / "field.tif")["FIELD"]
        values = {"INPUT": field, "DPI": 72}
    folder = tmp_path / "out"
    folder.mkdir()
    values |= {name: folder / file for name, file in outputs.items()}
    run(tool, **values)
    old = {name: b"old " + name.encode() for name in contents(folder)}

    def attempt(number):
        for path in folder.glob("[!.]*"):
            path.unlink()
        for name, data in old.items():
            (folder / name).write_bytes(data)
        with monkeypatch.context() as patch:
            calls, message = failing_once(patch, number, folder), ""
            try:
                run(tool, **values)
            except QgsProcessingException as error:
                message = str(error)
        assert not list(folder.glob(".*"))
        if message:
            assert "Cannot write" in message and "Traceback" not in message
            assert contents(folder) == old
        else:
            assert all(contents(folder)[name] != data for name, data in old.items())
        return len(calls), bool(message)

    total, _ = attempt(0)
    numbers = random.Random(13).sample(range(1, total), 1 if tool == "coveragereport" else 5)
    assert [attempt(number)[1] for number in (*numbers, total)][-1]


def test_tables_are_added_to_a_geopackage_only_if_the_run_succeeds(tmp_path):
    path = tmp_path / "all.gpkg"
    values = {**MAP, "RECEIVERS": points((-2, 52)), "OUTPUT": f"{path}|layername=paths"}
    run("groundwavepaths", **values, POWER_KW=1)
    field, before = column(values["OUTPUT"], "field_dbuv_m"), contents(tmp_path)
    (tmp_path / "b.qml").mkdir()  # in the way of the last move
    assert "b.qml" in refusal("groundwavepaths", **values, SECTIONS=tmp_path / "b.shp")
    (tmp_path / "b.qml").rmdir()
    assert contents(tmp_path) == before
    run("groundwavepaths", **values, POWER_KW=100)
    assert column(values["OUTPUT"], "field_dbuv_m") == pytest.approx(field + 20)


def test_a_table_that_cannot_be_added_takes_the_other_files_back(tmp_path):
    for name in "all.gpkg", "c.html":
        (tmp_path / name).write_bytes(b"earlier")
    outputs = {"OUTPUT": f"{tmp_path}/all.gpkg|layername=x", "REPORT": tmp_path / "c.html"}
    assert "Cannot write" in refusal("groundwavepaths", **MAP, RECEIVERS=SAMPLE, **outputs)
    assert contents(tmp_path) == {"all.gpkg": b"earlier", "c.html": b"earlier"}
