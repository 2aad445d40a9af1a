import json

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsPointXY, QgsProcessingModelAlgorithm, QgsVectorLayer

from radioreach.algorithms.models.builder import ShippedModel
from radioreach.algorithms.models.recipes import RECIPES
from radioreach.engine import RESOURCES
from radioreach.engine.common.i18n import install_translator
from support.tools import column, qgis_process, read_map, run

SUFFIXES = {"rasterDestination": "tif", "sink": "gpkg", "fileDestination": "pdf"}


def toolbox(name):
    return QgsApplication.processingRegistry().algorithmById(f"radioreach:{name}")


def destinations(name, folder):
    return {
        d.name(): str(folder / f"{d.name().partition(':')[2]}.{SUFFIXES[d.type()]}")
        for d in toolbox(name).destinationParameterDefinitions()
    }


@pytest.fixture
def process(plugins_folder, tmp_path_factory, tmp_path, examples):
    """Runs a model with qgis_process, and gives the folder of its outputs."""

    def start(name, *, from_file=True):
        values = {**examples[name], **destinations(name, tmp_path)}
        model = RESOURCES / "models" / f"{name}.model3" if from_file else f"radioreach:{name}"
        arguments = [f"{key}={value}" for key, value in values.items()]
        profile = tmp_path_factory.getbasetemp() / "models-profile"
        done = qgis_process(plugins_folder, profile, "run", model, "--", *arguments)
        assert done.returncode == 0, done.stderr
        return tmp_path

    return start


def inside(areas, grid):
    """Which pixel centres of a map lie in a layer's only feature."""
    (feature,) = QgsVectorLayer(str(areas)).getFeatures()
    shape = feature.geometry()
    engine = shape.createGeometryEngine(shape.constGet())
    engine.prepareGeometry()
    lon, lat = grid.lonlat(*np.indices(grid.values.shape[1:]))
    places = [shape.fromPointXY(QgsPointXY(x, y)) for x, y in zip(lon.flat, lat.flat)]
    return np.reshape([engine.contains(place.constGet()) for place in places], lon.shape)


@pytest.mark.parametrize("from_file", [True, False])
def test_navtex(process, from_file):
    folder = process("navtexreport", from_file=from_file)
    field = read_map(folder / "field.tif")
    served = inside(folder / "service_area.gpkg", field)
    assert served[field.values[0] > 40].all() and not served[field.values[0] < 10].any()
    assert "navtex" in field.dataset.GetMetadataItem("SETTING_SERVICE")
    assert (folder / "page.pdf").read_bytes().startswith(b"%PDF")


def test_mf_by_day_and_night(process):
    folder = process("mfdayandnight")
    day = read_map(folder / "field_by_day.tif")
    served, fading, steady = (
        inside(folder / f"{name}.gpkg", day)
        for name in ("service_by_day", "fading_zone", "free_of_fading")
    )
    assert (served != (day.values[0] >= 60)).sum() <= 2  # a centre may lie on the outline
    assert steady.any() and fading.any() and not (steady & (fading | ~served)).any()
    assert day.values[0][fading].mean() < day.values[0][steady].mean()


def test_the_best_hf_frequency_is_higher_by_day(process):
    folder = process("hfbestfrequency")
    best = read_map(folder / "best_frequency.tif")
    to_spain = best.at(-5, 38)
    assert len(to_spain) == 24
    assert to_spain[12] > to_spain[2]
    assert json.loads(best.dataset.GetMetadataItem("TRANSMITTERS"))[0]["power_kw"] == 100
    assert (folder / "page.pdf").read_bytes().startswith(b"%PDF")


def test_a_satellite_link_is_served_where_both_limits_are_met(process):
    folder = process("satellitesnrandxpd")
    snr, xpd = (read_map(folder / f"{name}.tif") for name in ("snr", "xpd"))
    has_snr, lacks_xpd = snr.values[0] >= 8, xpd.values[0] <= 25
    assert (has_snr & lacks_xpd).sum() > 100
    assert (inside(folder / "service_area.gpkg", snr) == (has_snr & ~lacks_xpd)).all()


def test_an_input_of_a_model_replaces_its_default(examples, tmp_path):
    outputs = destinations("mfdayandnight", tmp_path)
    run("mfdayandnight", MIN_FIELD_DBUV_M=72.5, **examples["mfdayandnight"], **outputs)
    assert column(outputs["area:service_by_day"], "threshold") == [72.5]


def steps(model):
    return {
        name: {
            key: [s.toVariant() for s in found] for key, found in child.parameterSources().items()
        }
        for name, child in model.childAlgorithms().items()
    }


@pytest.mark.parametrize("recipe", RECIPES, ids=lambda recipe: recipe.name)
def test_each_file_is_valid_and_is_the_model_of_the_toolbox(recipe):
    model, listed = QgsProcessingModelAlgorithm(), toolbox(recipe.name)
    assert model.fromFile(str(RESOURCES / "models" / f"{recipe.name}.model3"))
    advice = "run scripts/build-resources"
    assert model.validate() == (True, []), advice
    assert steps(model) == steps(listed), advice
    names = [[p.name() for p in one.parameterDefinitions()] for one in (model, listed)]
    assert sorted(names[0]) == sorted(names[1]), advice


def test_a_model_is_translated_and_keeps_its_ids():
    install_translator(lambda text: f"«{text}»")
    try:
        models = [ShippedModel(recipe) for recipe in RECIPES]
        for model in models:
            parameters = model.parameterDefinitions()
            texts = [model.displayName(), model.group(), *(p.description() for p in parameters)]
            assert all(text.startswith("«") for text in texts)
            assert not any("«" in name for name in (model.name(), *(p.name() for p in parameters)))
    finally:
        install_translator(str)


def test_the_models_stay_when_the_toolbox_is_refreshed():
    QgsApplication.processingRegistry().providerById("radioreach").refreshAlgorithms()
    assert all(toolbox(recipe.name).canExecute()[0] for recipe in RECIPES)
