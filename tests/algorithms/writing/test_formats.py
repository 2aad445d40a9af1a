"""Each format is written or refused for its true cause, and text stays text in it."""

import csv
import weakref
from xml.dom import minidom

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsRasterLayer,
    QgsVectorFileWriter,
)

from radioreach.algorithms.layers.sinks import table_endings
from radioreach.engine.jobs.framework.outputs import reserve_outputs
from radioreach.engine.jobs.settings.scaling import SCALED as OUTPUT
from radioreach.engine.jobs.writing.features import Batch, write_batches
from support.tools import Log, points, refusal, rows, run

SCALING = {"RAIN_DB": 5, "FREQUENCY_GHZ": 12, "TARGET_FREQUENCY_GHZ": 20}


def paths(output, *receivers, call=run):
    layers = {"TRANSMITTERS": points((0, 0)), "RECEIVERS": points(*((1, 0, r) for r in receivers))}
    return call("groundwavepaths", **layers, FREQUENCY_KHZ=518, OUTPUT=output)


def test_every_format_of_the_dialog_is_written_or_refused_at_the_start(tmp_path):
    offered = {*QgsVectorFileWriter.supportedFormatExtensions(), "mif", "dbf", "SHP", "GeoJSON"}
    for ending in offered:
        folder = tmp_path / f"{ending}{ending.islower()}"
        folder.mkdir()
        lines, table = folder / f"lines.{ending}", folder / f"table.{ending}"
        if ending.lower() in table_endings():
            assert len(rows(paths(lines, {"note": "Ж\x01"}, {"note": "b"})["OUTPUT"])) == 2, ending
        else:
            assert "names no format" in paths(lines, {}, call=refusal)
        if ending.lower() in table_endings(has_geometry=False):
            assert len(rows(run("scalemeasurements", **SCALING, OUTPUT=table)["OUTPUT"])) == 1
        else:
            assert "names no format" in refusal("scalemeasurements", **SCALING, OUTPUT=table)


@pytest.mark.parametrize("ending", ["kml", "gml", "xlsx", "ods"])
def test_a_control_character_is_marked_in_xml(tmp_path, ending):
    (row,) = rows(paths(tmp_path / f"a.{ending}", {"name": "A\x01<&>\x0bB"})["OUTPUT"])
    assert row.get("name", row.get("Name")) == "A�<&>�B"


def test_a_control_character_does_not_break_a_style(tmp_path):
    values = {"TRANSMITTERS": points((0, 0, {"name": "A\x01B"})), "FREQUENCY_KHZ": 518}
    run("groundwavecoverage", **values, PIXEL_SIZE=99_000, SERVER=tmp_path / "a.tif")
    minidom.parse(str(tmp_path / "a.qml"))
    opened = QgsRasterLayer(str(tmp_path / "a.tif"))
    assert [entry.label for entry in opened.renderer().classes()] == ["A�B"]


def test_a_csv_guards_formulas_and_leaves_numbers(tmp_path):
    formulas = ["=1+1", "+A1", "-2+3", "@SUM(A1)", " =1", "\t=1", "-cmd|x"]
    plain = ["-1.5", "+3", "-1,5", "-1e-3", "-", "a=b", "Ж"]
    paths(tmp_path / "a.csv", *({"=text": text, "n": -2.5} for text in formulas + plain))
    with open(tmp_path / "a.csv", encoding="utf-8-sig", newline="") as file:
        written = list(csv.DictReader(file))
    assert [row["'=text"] for row in written] == [f"'{text}" for text in formulas] + plain
    assert {row["n"] for row in written} == {"-2.5"}


@pytest.mark.parametrize("ending", ["xlsx", "ods"])
def test_rows_beyond_a_sheet_go_on_the_next(tmp_path, monkeypatch, ending):
    monkeypatch.setattr("radioreach.engine.storage.spreadsheets.SHEET_ROWS", 2)
    path = paths(tmp_path / f"a.{ending}", *({"n": n} for n in range(4)))["OUTPUT"]
    book = gdal.OpenEx(path)
    sheets = map(book.GetLayer, range(book.GetLayerCount()))
    assert [[feature["n"] for feature in sheet] for sheet in sheets] == [[0, 1], [2, 3]]


@pytest.mark.parametrize("name", ["a.gpkg", "a.csv", "a.xlsx", "a.gpkg|layername=x"])
def test_a_batch_is_let_go_of_once_it_is_written(tmp_path, name):
    made = []

    def batches():
        for _ in range(6):
            assert not any(earlier() is not None for earlier in made[1:-1])
            values = np.arange(10.0)
            made.append(weakref.ref(values))
            yield Batch({"n": values})

    tool = QgsApplication.processingRegistry().createAlgorithmById("radioreach:scalemeasurements")
    writing = tool.new_run({OUTPUT.id: str(tmp_path / name)}, QgsProcessingContext(), Log())
    with writing.staging:
        reserve_outputs(writing)
        write_batches(writing, OUTPUT, batches())
    assert len(rows(tmp_path / name)) == 60
