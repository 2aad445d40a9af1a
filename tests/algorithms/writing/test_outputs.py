"""Every kind of destination, and what an output says of itself when it is opened later."""

import shutil
import subprocess

import pytest
from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsLayoutExporter,
    QgsLayoutItemLegend,
    QgsPrintLayout,
    QgsProcessingContext,
    QgsProject,
    QgsRasterLayer,
    QgsRenderContext,
    QgsVectorLayer,
)

from radioreach.algorithms.styles.attach import Styler, on_layers_opened
from support.tools import Log, points, read_map, refusal, rows, run

DEGREE_KM = 111.3195  # along the equator


def paths(output, log=None, call=run, **receiver):
    values = {"TRANSMITTERS": points((0, 0)), "RECEIVERS": points((1, 0, receiver))}
    extra = {"log": log} if log else {}
    return call("groundwavepaths", **values, **extra, FREQUENCY_KHZ=518, OUTPUT=output)


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite", "geojson", "csv", "xlsx", "ods", "kml"])
def test_every_format_keeps_the_receivers_columns(tmp_path, suffix):
    if suffix == "kml" and not gdal.GetDriverByName("LIBKML"):
        pytest.skip("this GDAL cannot read a KML's columns")
    (row,) = rows(paths(tmp_path / f"out.{suffix}", geom="=1+1", geometry="Ж")["OUTPUT"])
    assert (row["geom"], row["geometry"]) == ("'=1+1" if suffix == "csv" else "=1+1", "Ж")
    assert float(row["distance_km"]) == pytest.approx(DEGREE_KM)


def test_a_shapefile_s_cut_names_are_said_and_go_to_the_results_and_the_style(tmp_path):
    log = Log()
    path = paths(tmp_path / "out.shp", log, distance_k=7)["OUTPUT"]
    (row,) = rows(path)
    assert (row["distance_k"], row["rx_distanc"]) == (pytest.approx(DEGREE_KM), 7)
    assert "field_dbuv_m → field_dbuv" in log.warned
    opened = QgsVectorLayer(path)
    assert "field_dbuv" in opened.renderer().usedAttributes(QgsRenderContext())


def test_a_table_can_be_a_shapefile(tmp_path):
    (tmp_path / "list.csv").write_text("name,lat,lon,kHz\nA,50,0,518\nB,x,0,518\n")
    outputs = {"OUTPUT": "memory:", "UNREAD": tmp_path / "unread.shp"}
    unread = run("importtransmitters", INPUT=tmp_path / "list.csv", **outputs)["UNREAD"]
    assert [row["line"] for row in rows(unread)] == [3]


@pytest.mark.parametrize(("name", "words"), [("out.dxf", "names no format"), ("out", ".gpkg")])
def test_a_format_that_cannot_hold_the_result_is_refused(tmp_path, name, words):
    assert words in paths(tmp_path / name, call=refusal)
    assert not list(tmp_path.iterdir())


def test_each_table_of_a_geopackage_opens_with_its_style(tmp_path):
    for table in "a", "b", "a":
        paths(f"ogr:dbname='{tmp_path / 'all.gpkg'}' table=\"{table}\" (geom)")
    for table in "a", "b":
        opened = QgsVectorLayer(f"{tmp_path / 'all.gpkg'}|layername={table}")
        assert opened.renderer().type() == "graduatedSymbol"


def test_the_metadata_holds_the_grid_as_it_was_asked_for(tmp_path):
    grid = {"EXTENT": "-1,2,49,52 [EPSG:4326]", "CRS": "EPSG:32631", "PIXEL_SIZE": "20000"}
    values = {"TRANSMITTERS": points((0, 50)), "FREQUENCY_KHZ": 518, **grid}
    made = run("groundwavecoverage", **values, FIELD=tmp_path / "field.tif")
    tags = read_map(made["FIELD"]).dataset.GetMetadata()
    assert {name: tags[f"SETTING_{name}"] for name in grid} == grid


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="poppler-utils is not installed")
@pytest.mark.parametrize("is_opened_later", [False, True])
def test_a_name_stays_text_in_the_legend_of_a_users_own_layout(tmp_path, is_opened_later):
    name, project = "[% 1+1 %]", QgsProject.instance()
    values = {"TRANSMITTERS": points((0, 0, {"name": name})), "FREQUENCY_KHZ": 518}
    run("groundwavecoverage", **values, PIXEL_SIZE=50_000, SERVER=tmp_path / "server.tif")
    server = project.addMapLayer(QgsRasterLayer(str(tmp_path / "server.tif"), "server"))
    try:
        if is_opened_later:
            on_layers_opened([server])
            QgsApplication.processEvents()
        else:
            context = QgsProcessingContext()
            context.setProject(project)
            Styler((tmp_path / "server.qml").read_text()).postProcessLayer(server, context, Log())
        assert [entry.label for entry in server.renderer().classes()] == [name]
        layout = QgsPrintLayout(project)
        layout.initializeDefaults()
        layout.addLayoutItem(QgsLayoutItemLegend(layout))
        settings = QgsLayoutExporter.PdfExportSettings()
        settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
        QgsLayoutExporter(layout).exportToPdf(str(tmp_path / "own.pdf"), settings)
        layout.clear()
    finally:
        project.clear()
    text = subprocess.check_output(["pdftotext", "-raw", tmp_path / "own.pdf", "-"], text=True)
    assert name in text.replace("\u2060", "")
