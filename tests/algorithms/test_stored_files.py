"""What users stored with release 1.0.0 opens whole. Commit 52873a3 made the files."""

import shutil

import numpy as np
import pytest
from qgis.core import QgsProcessingModelAlgorithm, QgsRasterLayer

from radioreach.engine import RESOURCES
from support import ROOT
from support.tools import read_map, rows, run


@pytest.fixture
def stored(tmp_path):
    return shutil.copytree(ROOT / "tests" / "stored" / "format1", tmp_path / "stored")


def legend(layer):
    return [(label, colour.name()) for label, colour in layer.renderer().legendSymbologyItems()]


@pytest.mark.parametrize(
    ("name", "bands", "label"),
    [("field", 1, "dB(µV/m)"), ("server", 1, "Limnos"), ("hourly", 2, "90 %")],
)
def test_a_map_opens_with_its_style_and_gets_it_back_from_its_metadata(stored, name, bands, label):
    path = stored / f"{name}.tif"
    layer = QgsRasterLayer(str(path))
    with_sidecar = legend(layer)
    assert layer.bandCount() == bands and label in str(with_sidecar)
    assert read_map(path).dataset.GetMetadata()["RADIOREACH_FORMAT"] == "1"

    path.with_suffix(".qml").unlink()
    run("applystyle", INPUT=path)
    assert legend(QgsRasterLayer(str(path))) == with_sidecar


def test_a_map_gives_a_service_area_and_a_page(stored):
    area = run("servicearea", INPUT=stored / "field.tif", THRESHOLD="40", OUTPUT="memory:")
    served_km2 = 60**2 * np.sum(read_map(stored / "field.tif").values >= 40)
    assert rows(area["OUTPUT"])[0]["area_km2"] == pytest.approx(served_km2, rel=0.1)
    run("coveragereport", INPUT=stored / "field.tif", OUTPUT=stored / "page.pdf")
    assert (stored / "page.pdf").read_bytes().startswith(b"%PDF")


def test_a_saved_model_runs(stored):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(stored / "mfdayandnight.model3"))
    assert model.validate() == (True, [])
    outputs = {one.name(): "TEMPORARY_OUTPUT" for one in model.destinationParameterDefinitions()}
    sample = str(RESOURCES / "samples" / "mf_transmitter.geojson")
    values = {"TRANSMITTERS": sample, "RADIUS_KM": 400, "PIXEL_SIZE": 20_000, **outputs}
    results = processing.run(model, values)
    assert len(outputs) == 5 and all(results[name] for name in outputs)
    assert np.nanmax(read_map(results["day:field_by_day"]).values) > 90
