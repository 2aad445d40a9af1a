"""Every tool as a step of a model, and in the batch dialog's panel."""

import os

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source

from radioreach.algorithms.provider import TOOLS
from support.tools import Log, column

NATIVE_STEPS = {
    "rasterDestination": ("native:rasterlayerstatistics", "MAX"),
    "sink": ("native:savefeatures", "OUTPUT"),
}
UNSTYLED = {"scalemeasurements"}  # its output is a table


def add_step(model, step, tool, outputs=(), **values):
    child = QgsProcessingModelChildAlgorithm(tool)
    child.setChildId(step)
    for name, value in values.items():
        source = value if isinstance(value, Source) else Source.fromStaticValue(value)
        child.addParameterSources(name, [source])
    results = {name: QgsProcessingModelOutput(name, name) for name in outputs}
    for name, result in results.items():
        result.setChildId(step)
        result.setChildOutputName(name)
    child.setModelOutputs(results)
    model.addChildAlgorithm(child)


def run_model(model, project):
    """As the dialog does: every output is temporary, and is to be loaded."""
    context, log = QgsProcessingContext(), Log()
    context.setProject(project)
    values = {
        parameter.name(): QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)
        for parameter in model.destinationParameterDefinitions()
    }
    results, is_ok = model.run(values, context, log)
    assert is_ok, log.text
    return results["CHILD_RESULTS"], context


@pytest.mark.parametrize("name", [tool.NAME for tool in TOOLS])
def test_every_tool_runs_as_a_step_feeds_native_tools_and_arrives_styled(name, examples):
    tool = QgsApplication.processingRegistry().algorithmById(f"radioreach:{name}")
    usual = [d for d in tool.destinationParameterDefinitions() if d.createByDefault()]
    model, project = QgsProcessingModelAlgorithm("test", "test"), QgsProject()
    add_step(model, "ours", tool.id(), [d.name() for d in usual], **examples[name])
    layers = [d for d in usual if d.type() in NATIVE_STEPS]
    for output in layers:
        source = Source.fromChildOutput("ours", output.name())
        extra = {"OUTPUT": "TEMPORARY_OUTPUT"} if output.type() == "sink" else {"BAND": 1}
        add_step(model, output.name(), NATIVE_STEPS[output.type()][0], INPUT=source, **extra)

    steps, context = run_model(model, project)

    numbers = [o.name() for o in tool.outputDefinitions() if o.type() == "outputNumber"]
    assert all(isinstance(steps["ours"].get(n) or 0.0, (int, float)) for n in numbers)
    assert steps["ours"]
    for output in usual:
        made = steps["ours"][output.name()]
        if output not in layers:
            assert os.path.getsize(made) > 500
            continue
        assert steps[output.name()][NATIVE_STEPS[output.type()][1]]
        layer = QgsProcessingUtils.mapLayerFromString(made, context)
        styler = context.layerToLoadOnCompletionDetails(made).postProcessor()
        if layer.isSpatial() and name not in UNSTYLED:
            styler.postProcessLayer(layer, context, Log())
            assert layer.renderer().type() not in ("singlebandgray", "multibandcolor")
        if isinstance(layer, QgsRasterLayer):
            opened_later = QgsRasterLayer(made)
            legends = [one.renderer().legendSymbologyItems() for one in (layer, opened_later)]
            assert legends[0] == legends[1]


def test_only_the_first_raster_arrives_switched_on(examples):
    model, project = QgsProcessingModelAlgorithm("test", "test"), QgsProject()
    values = examples["groundwavecoverage"]
    add_step(model, "map", "radioreach:groundwavecoverage", ["SNR", "FIELD"], **values)
    steps, context = run_model(model, project)
    shown = {}
    for name in ("FIELD", "SNR"):
        layer = project.addMapLayer(QgsRasterLayer(steps["map"][name]))
        details = context.layerToLoadOnCompletionDetails(steps["map"][name])
        details.postProcessor().postProcessLayer(layer, context, Log())
        shown[name] = project.layerTreeRoot().findLayer(layer).isVisible()
    assert shown == {"FIELD": True, "SNR": False}


def test_a_number_from_one_step_sets_the_next(examples):
    model = QgsProcessingModelAlgorithm("test", "test")
    add_step(model, "map", "radioreach:groundwavecoverage", SERVICE=1, **examples["mfdayandnight"])
    add_step(
        model,
        "area",
        "radioreach:servicearea",
        ["OUTPUT"],
        INPUT=Source.fromChildOutput("map", "FIELD"),
        THRESHOLD=Source.fromChildOutput("map", "FIELD_THRESHOLD_DBUV_M"),
    )
    project = QgsProject()
    steps, context = run_model(model, project)
    areas = QgsProcessingUtils.mapLayerFromString(steps["area"]["OUTPUT"], context)
    assert column(areas, "threshold") == [steps["map"]["FIELD_THRESHOLD_DBUV_M"]]
    assert column(areas, "area_km2") == [steps["area"]["AREA_KM2"]]
