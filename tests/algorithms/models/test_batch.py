"""Every tool and model through the widgets of the real batch dialog, which leave gaps their way."""

import inspect
import os

import pytest
from qgis.core import QgsApplication, QgsProcessingContext
from qgis.PyQt import sip

from radioreach.algorithms.models.builder import OPTIONAL
from radioreach.algorithms.provider import RECIPES, TOOLS
from support.tools import Log

SUFFIXES = {"rasterDestination": "tif", "sink": "gpkg"}


@pytest.mark.parametrize("name", [*(tool.NAME for tool in TOOLS), RECIPES[1].name])
def test_a_row_of_the_batch_dialog_runs(name, examples, tmp_path, request):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    tool = QgsApplication.processingRegistry().createAlgorithmById(f"radioreach:{name}")
    paths = {
        d.name(): str(tmp_path / f"{index}.{SUFFIXES.get(d.type(), d.defaultFileExtension())}")
        for index, d in enumerate(tool.destinationParameterDefinitions())
        if index == 0 or not d.flags() & OPTIONAL  # the other cells stay blank
    }
    dialog, context = BatchAlgorithmDialog(tool), QgsProcessingContext()
    # Left alive, its widgets would follow the project after its tool has gone, and crash.
    request.addfinalizer(lambda: sip.delete(dialog))
    panel = dialog.mainWidget()
    for parameter, value in examples[name].items():
        panel.wrappers[0][panel.parameter_to_column[parameter]].setParameterValue(value, context)
    for output, path in paths.items():
        panel.tblParameters.cellWidget(1, panel.parameter_to_column[output]).setValue(path)

    newer = [context] if "context" in inspect.signature(panel.parametersForRow).parameters else []
    values, is_valid = panel.parametersForRow(0, *newer, warnOnInvalid=True)
    assert is_valid
    log = Log()
    results, is_ok = tool.run(tool.preprocessParameters(values), context, log)
    assert is_ok, log.text
    assert all(os.path.getsize(path) for path in paths.values())
    assert {key for key in values if results.get(key) and key not in examples[name]} == set(paths)
