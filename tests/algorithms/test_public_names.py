"""Users' scripts and saved models name these, so none may go or change.

New names may be added, and new options at the end of an enum. To pin them, run this file's tests
with RADIOREACH_PIN_NAMES=1.
"""

import json
import os
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsProcessingParameterDefinition, QgsVectorLayer

from radioreach.scripts.examples import example_values
from support.tools import run

PINNED = Path(__file__).with_name("public_names.json")


def describe(tool, values):
    """One line for each parameter, output and column."""
    declared = tool.job.declared() if hasattr(tool, "job") else []
    keys = {item.id: item.options for item in declared if hasattr(item, "key")}
    for parameter in tool.parameterDefinitions():
        if not parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagHidden:
            yield f"parameter {parameter.name()}: {parameter.type()}"
            options = keys.get(parameter.name()) or getattr(parameter, "options", list)()
            yield from (f"option {parameter.name()} {n}: {key}" for n, key in enumerate(options))
    yield from (f"output {output.name()}: {output.type()}" for output in tool.outputDefinitions())
    sinks = [
        sink.name() for sink in tool.destinationParameterDefinitions() if sink.type() == "sink"
    ]
    if sinks and hasattr(tool, "job"):
        wanted = [name for name in sinks if name != "SHARES"]  # that one needs a layer of regions
        for name, layer in run(tool.name(), **values, **dict.fromkeys(wanted, "memory:")).items():
            if isinstance(layer, QgsVectorLayer):
                yield from (f"column {name}: {column}" for column in layer.fields().names())


@pytest.fixture(scope="module")
def names(qgis, tmp_path_factory):
    examples = example_values(tmp_path_factory.mktemp("examples"))
    tools = QgsApplication.processingRegistry().providerById("radioreach").algorithms()
    return {tool.name(): list(describe(tool, examples[tool.name()])) for tool in tools}


def missing(wanted, found):
    return [
        f"{tool}: {name}"
        for tool in wanted
        for name in wanted[tool]
        if name not in found.get(tool, ())
    ]


def test_no_public_name_is_gone(names):
    assert missing(json.loads(PINNED.read_text(encoding="utf-8")), names) == []


def test_every_public_name_is_pinned(names):
    pinned = json.loads(PINNED.read_text(encoding="utf-8"))
    if os.environ.get("RADIOREACH_PIN_NAMES"):
        pinned = {
            tool: sorted({*pinned.get(tool, ()), *names.get(tool, ())})
            for tool in {*pinned, *names}
        }
        text = json.dumps(pinned, indent=1, ensure_ascii=False, sort_keys=True)
        PINNED.write_text(text + "\n", encoding="utf-8")
    assert missing(names, pinned) == []
