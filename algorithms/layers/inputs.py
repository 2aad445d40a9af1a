"""The files behind a run's layers, so that no output replaces one."""

from __future__ import annotations

import os
from collections.abc import Iterator
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsRasterLayer,
)

from ...engine.jobs.framework.own_inputs import files_behind_layer
from ...engine.jobs.framework.ports import Input
from ...engine.jobs.framework.run import Run
from .loaded import source_of

LAYER_HINTS = {  # by the type of a parameter
    "source": QgsProcessingUtils.LayerHint.Vector,
    "vector": QgsProcessingUtils.LayerHint.Vector,
    "raster": QgsProcessingUtils.LayerHint.Raster,
    **dict.fromkeys(("layer", "multilayer", "mesh"), QgsProcessingUtils.LayerHint.UnknownType),
}


def inputs_of(run: Run, tool: Any, context: QgsProcessingContext) -> Iterator[Input]:
    """By QGIS's own types of parameter, so that every kind of setting is covered."""
    for parameter in run.declared:
        definition = tool.parameterDefinition(parameter.id)
        kind = definition.type() if definition else ""
        if kind == "file" or kind in LAYER_HINTS:
            given = run.evaluated(run.parameters.get(parameter.id))
            for value in given if isinstance(given, (list, tuple)) else [given]:
                if isinstance(value, QgsProcessingFeatureSourceDefinition):
                    value = run.evaluated(value.source)
                if isinstance(value, QgsProcessingOutputLayerDefinition):
                    value = run.evaluated(value.sink)
                if isinstance(value, (str, os.PathLike)) and str(value) and kind != "file":
                    found = QgsProcessingUtils.mapLayerFromString(
                        str(value), context, True, LAYER_HINTS[kind]
                    )
                    value = value if found is None else found
                if isinstance(value, QgsMapLayer):
                    yield from _of_layer(parameter.title, value)
                elif isinstance(value, (str, os.PathLike)) and str(value):
                    yield Input(parameter.title, str(value).strip().partition("|")[0])


def _of_layer(title: str, layer: QgsMapLayer) -> Iterator[Input]:
    parts = source_of(layer)
    if parts.get("path"):
        table = parts.get("layerName") or parts.get("layerId") or 0
        is_raster = isinstance(layer, QgsRasterLayer)
        yield from files_behind_layer(Input(title, parts["path"], table, is_raster))
