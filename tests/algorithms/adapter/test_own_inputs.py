"""No run destroys what it reads."""

import shutil

import pytest
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)

from radioreach.algorithms.provider import TOOLS
from radioreach.engine import RESOURCES
from radioreach.engine.common.errors import InputError
from radioreach.engine.jobs.framework.outputs import Features, Raster, reserve_outputs
from support.tools import Log, points, refusal, rows, run

SAMPLE = str(RESOURCES / "samples" / "mf_transmitter.geojson")


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def stations(path, *tables):
    for table in tables or [None]:
        mode = "update" if path.exists() else None
        gdal.VectorTranslate(str(path), SAMPLE, layerName=table, accessMode=mode)
    return str(path)


def paths(source, output, call=run, **more):
    values = {"RECEIVERS": points((0, 52)), "FREQUENCY_KHZ": 693, **more}
    return call("groundwavepaths", TRANSMITTERS=source, OUTPUT=output, **values)


@pytest.mark.parametrize("kind", TOOLS, ids=lambda tool: tool.NAME)
def test_no_output_replaces_any_input(kind, tmp_path):
    tool = QgsApplication.processingRegistry().createAlgorithmById(f"radioreach:{kind.NAME}")
    kinds = "source", "vector", "raster", "layer", "multilayer", "file"
    inputs = [d for d in tool.parameterDefinitions() if d.type() in kinds]
    context, declared = QgsProcessingContext(), {p.id: p for p in kind.declared()}
    for output in tool.destinationParameterDefinitions():
        endings = {Raster: "tif", Features: "csv"}
        ending = endings.get(type(declared[output.name()]), output.defaultFileExtension())
        path = tmp_path / f"precious.{ending}"
        path.write_bytes(b"a,b\n1,2\n")
        for source in inputs:
            is_folder = source.type() == "file" and source.behavior() == source.Behavior.Folder
            values = {source.name(): str(tmp_path if is_folder else path), output.name(): str(path)}
            attempt = tool.new_run(values, context, Log())
            with pytest.raises(InputError) as raised, attempt.staging:
                reserve_outputs(attempt)
            assert f"({output.name()}) would replace" in str(raised.value)
            assert f"({source.name()})" in str(raised.value)
    assert set(contents(tmp_path).values()) <= {b"a,b\n1,2\n"}


@pytest.mark.parametrize("output", ["OUTPUT", "UNREAD"])
@pytest.mark.parametrize("name", ["list.csv", "link.csv", "sub/../list.csv"])
def test_the_importer_keeps_its_list(tmp_path, output, name):
    text = "name,lat,lon,kHz\nA,50,0,518\n"
    (tmp_path / "list.csv").write_text(text)
    (tmp_path / "link.csv").symlink_to("list.csv")
    (tmp_path / "sub").mkdir()
    values = {"INPUT": tmp_path / "list.csv", "OUTPUT": "memory:", output: tmp_path / name}
    assert "would replace" in refusal("importtransmitters", **values)
    assert (tmp_path / "list.csv").read_text() == text


@pytest.mark.parametrize(
    "given",
    [str, QgsVectorLayer, lambda path: QgsProcessingFeatureSourceDefinition(path, False, 5)],
)
@pytest.mark.parametrize(
    ("name", "output"),
    [
        ("a.shp", "{}/a.dbf"),
        ("a.shp", "ogr:{}/a.shp"),
        ("a.gpkg", "{}/a.gpkg"),
        ("a.gpkg", "{}/a.gpkg|layername=A"),
        ("a.gpkg", "ogr:dbname='{}/a.gpkg' table=\"a\" (geom)"),
    ],
)
def test_a_layer_keeps_its_parts_and_its_table(tmp_path, given, name, output):
    source, before = stations(tmp_path / name, "a"), contents(tmp_path)
    message = paths(given(source), output.format(tmp_path), refusal)
    assert "would replace" in message
    assert ("|layername=result" in message) == (output == "{}/a.gpkg")
    assert before.items() <= contents(tmp_path).items()


def test_a_geopackage_of_several_layers_is_not_wiped(tmp_path):
    path, before = stations(tmp_path / "all.gpkg", "a", "b"), contents(tmp_path)
    assert "all of its 2 layers" in paths(SAMPLE, path, refusal)
    assert contents(tmp_path) == before


def test_layers_are_added_beside_the_stations_and_loaded(tmp_path):
    path = stations(tmp_path / "all.gpkg", "stations")
    for _ in range(2):
        made = paths(path, f"{path}|layername=paths", SECTIONS=f"{path}|layername=sections")
    assert made["OUTPUT"] == f"{path}|layername=paths"
    assert [len(rows(f"{path}|layername={name}")) for name in ("stations", "paths")] == [1, 1]
    assert rows(made["SECTIONS"])
    assert [name for name in contents(tmp_path) if not name.startswith("all.gpkg")] == []
    context = QgsProcessingContext()
    output = QgsProcessingOutputLayerDefinition(made["OUTPUT"], QgsProject.instance())
    tool = QgsApplication.processingRegistry().algorithmById("radioreach:groundwavepaths")
    tool.run({"TRANSMITTERS": SAMPLE, "RECEIVERS": SAMPLE, "OUTPUT": output}, context, Log())
    assert list(context.layersToLoadOnCompletion()) == [made["OUTPUT"]]


@pytest.mark.parametrize(
    "outputs",
    [
        {"OUTPUT": "a.csv|layername=x"},
        {"OUTPUT": "a.gpkg|layerid=0"},
        {"OUTPUT": "a.gpkg", "REPORT": "a.html|layername=x"},
        {"OUTPUT": "a.shp", "SECTIONS": "a.dbf"},
        {"OUTPUT": "a.gpkg|layername=x", "SECTIONS": "a.gpkg"},
        {"OUTPUT": "a.gpkg|layername=x", "SECTIONS": "a.gpkg|layername=X"},
    ],
)
def test_names_that_cannot_be_meant(tmp_path, outputs):
    named = {name: tmp_path / file for name, file in outputs.items()}
    message = refusal("groundwavepaths", TRANSMITTERS=SAMPLE, RECEIVERS=SAMPLE, **named)
    assert "is no file's name" in message or "two outputs have this name" in message
    assert contents(tmp_path) == {}


def test_a_map_does_not_replace_what_a_virtual_dem_reads(tmp_path):
    dem = run("radionoise", PIXEL_SIZE=30, NOISE=tmp_path / "dem.tif")["NOISE"]
    gdal.BuildVRT(str(tmp_path / "dem.vrt"), [dem]).FlushCache()
    before = contents(tmp_path)
    values = {"SATELLITE_LON_DEG": 13, "FREQUENCY_GHZ": 20, "DEM": tmp_path / "dem.vrt"}
    assert "reads as" in refusal("satellitecoverage", **values, SNR=dem)
    assert contents(tmp_path) == before


def test_a_file_that_a_column_names_is_an_input(tmp_path):
    pattern = tmp_path / "pattern.csv"
    pattern.write_text("precious")
    sites = points((0, 50, {"tx_antenna_file": str(pattern)}))
    values = {"TRANSMITTERS": sites, "RECEIVERS": points((9, 40)), "FREQUENCY_MHZ": 9.6}
    assert "would replace" in refusal("hfcircuits", **values, OUTPUT=pattern)
    assert pattern.read_text() == "precious"


def test_an_input_keeps_its_style(tmp_path):
    source = shutil.copy(SAMPLE, tmp_path / "a.geojson")
    QgsVectorLayer(str(source)).saveNamedStyle(str(tmp_path / "a.qml"))
    before = contents(tmp_path)
    paths(str(source), tmp_path / "a.gpkg")
    assert before.items() < contents(tmp_path).items()


@pytest.mark.parametrize("kind", TOOLS, ids=lambda tool: tool.NAME)
def test_no_file_input_depends_on_the_case_of_its_ending(kind, tmp_path):
    tool = QgsApplication.processingRegistry().algorithmById(f"radioreach:{kind.NAME}")
    for parameter in kind.declared():
        for ending in getattr(parameter, "endings", ()):
            for name in f"PLAN.{ending.upper()}", f"Plan.{ending.title()}":
                (tmp_path / name).touch()
                definition = tool.parameterDefinition(parameter.id)
                assert definition.checkValueIsAcceptable(str(tmp_path / name))


def test_a_list_in_capitals_is_read(tmp_path):
    (tmp_path / "LIST.CSV").write_text("name,lat,lon,kHz\nA,50,0,518\n")
    made = run("importtransmitters", INPUT=tmp_path / "LIST.CSV", OUTPUT="memory:")["OUTPUT"]
    assert [row["frequency_khz"] for row in rows(made)] == [518]
