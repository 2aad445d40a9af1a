"""What users stored with earlier releases opens whole.

Release 1.0.0 (commit 52873a3) made the files in `format1`, and commit fb827a6 those in
`release-1.1.0`.
"""

import shutil

import numpy as np
import pytest
from qgis.core import QgsProcessingModelAlgorithm, QgsRasterLayer, QgsVectorLayer

from radioreach.engine import RESOURCES
from radioreach.engine.maps.limits import ServiceLimit
from radioreach.engine.maps.stored_limits import stored_limit
from support import ROOT
from support.rasters import open_band
from support.tools import read_map, rows, run


@pytest.fixture
def stored(tmp_path):
    return shutil.copytree(ROOT / "tests" / "stored", tmp_path / "stored")


def legend(layer):
    return [(label, colour.name()) for label, colour in layer.renderer().legendSymbologyItems()]


@pytest.mark.parametrize(
    ("name", "bands", "label"),
    [
        ("format1/field", 1, "dB(µV/m)"),
        ("format1/server", 1, "Limnos"),
        ("format1/hourly", 2, "90 %"),
        ("release-1.1.0/snr", 4, "36.5 – 40 dB"),
        ("release-1.1.0/server", 1, "Iraklio"),
    ],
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


@pytest.mark.parametrize("name", ["format1/field", "release-1.1.0/snr"])
def test_a_map_gives_a_service_area_and_a_page(stored, name):
    path = stored / f"{name}.tif"
    area = run("servicearea", INPUT=path, THRESHOLD="40", OUTPUT="memory:")
    served_km2 = 60**2 * np.sum(read_map(path).values[0] >= 40)
    assert rows(area["OUTPUT"])[0]["area_km2"] == pytest.approx(served_km2, rel=0.1)
    run("coveragereport", INPUT=path, OUTPUT=stored / "page.pdf")
    assert (stored / "page.pdf").read_bytes().startswith(b"%PDF")


def test_a_map_keeps_the_time_of_each_band(stored):
    path = stored / "release-1.1.0" / "snr.tif"
    area = run("servicearea", INPUT=path, THRESHOLD="36.5", EVERY_BAND=True, OUTPUT="memory:")
    assert sorted(row["label"] for row in rows(area["OUTPUT"])) == [
        f"SNR ≥ 36.5 dB, month {month}, {hour}:00 UTC" for month in (1, 7) for hour in ("00", "12")
    ]


def test_a_table_opens_with_its_rows_and_its_style(stored):
    layer = QgsVectorLayer(str(stored / "release-1.1.0" / "paths.gpkg"))
    assert [row["receiver"] for row in rows(layer)] == ["Athens", "İzmir"] * 2
    assert rows(layer)[0]["field_dbuv_m"] == pytest.approx(49.94, abs=0.01)
    assert "field_dbuv_m" in layer.renderer().classAttribute()


def run_model(path, sample, **values):
    """The results of a saved model, and how many outputs it has. It must make them all."""
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(path))
    assert model.validate() == (True, [])
    outputs = {one.name(): "TEMPORARY_OUTPUT" for one in model.destinationParameterDefinitions()}
    transmitters = str(RESOURCES / "samples" / f"{sample}.geojson")
    results = processing.run(model, {"TRANSMITTERS": transmitters, **values, **outputs})
    assert all(results[name] for name in outputs)
    return results, len(outputs)


def test_a_saved_model_runs(stored):
    path = stored / "format1" / "mfdayandnight.model3"
    results, count = run_model(path, "mf_transmitter", RADIUS_KM=400, PIXEL_SIZE=20_000)
    assert count == 5
    assert np.nanmax(read_map(results["day:field_by_day"]).values) > 90


def test_a_saved_model_with_a_service_and_a_page_runs(stored):
    path = stored / "release-1.1.0" / "navtexreport.model3"
    results, count = run_model(path, "navtex_stations", MONTH="7", PIXEL_SIZE=50_000)
    assert count == 3
    assert np.nanmax(read_map(results["coverage:field"]).values) > 60


@pytest.mark.parametrize(
    ("name", "limit"),
    [("am", (60, "dB(µV/m)")), ("noise", None), ("narrow", None), ("satellite", (9, "dB"))],
)
def test_a_map_of_the_second_release_keeps_its_classes_and_its_limit(stored, name, limit):
    """The first is for the AM service, and the last for a required C/N of 9 dB."""
    path = stored / "release-1.1.0" / f"{name}.tif"
    with_sidecar = legend(QgsRasterLayer(str(path)))
    path.with_suffix(".qml").unlink()
    run("applystyle", INPUT=path)
    assert legend(QgsRasterLayer(str(path))) == with_sidecar
    assert stored_limit(open_band(path)) == (limit and ServiceLimit(*limit))
