"""Building a model of the graphical modeller from a recipe."""

from __future__ import annotations

import html
from collections.abc import Callable
from typing import Any, NamedTuple

from qgis.core import (
    QgsExpression,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtCore import QPointF
from qgis.PyQt.QtGui import QIcon

from ...engine.common.i18n import N_, tr
from ...engine.lists.columns.parameter import Parameter
from ..adapter.definitions import definition_of
from ..adapter.tool import icon_path
from ..compat import OPTIONAL

GROUP_ID, GROUP = "models", N_("Ready-made models")
COLUMN_PX, ROW_PX = 260, 75  # of the designer's canvas


class Recipe(NamedTuple):
    name: str
    title: str  # this and the help are marked with N_
    help: str
    build: Callable[[Builder], None]


class Result(NamedTuple):
    """An output of a tool that the model passes on. Scripts know it as `<step>:<name>`."""

    output_id: str
    name: str
    label: str


class Step(NamedTuple):
    id: str

    def output(self, name: str) -> Source:
        return Source.fromChildOutput(self.id, name)


class Builder:
    def __init__(self, model: QgsProcessingModelAlgorithm) -> None:
        self._model = model
        self._inputs: list[str] = []
        self._row = 1.0
        self.labels: dict[str, str] = {}  # of the results, by name

    def ask(self, *parameters: Parameter) -> dict[str, Source]:
        """Inputs of the model, declared as a tool's are. Returns them by id."""
        sources = {}
        for parameter in parameters:
            definition = definition_of(parameter)
            self._inputs.append(parameter.id)
            component = QgsProcessingModelParameter(parameter.id)
            component.setPosition(QPointF(COLUMN_PX / 2, ROW_PX * len(self._inputs)))
            self._model.addModelParameter(definition, component)
            sources[parameter.id] = Source.fromModelParameter(parameter.id)
        self._model.setParameterOrder(self._inputs)
        return sources

    def preset(self, *parameters: Parameter) -> dict[str, Source]:
        """Inputs with a default that is not the tool's. QGIS drops it if a script gives none."""
        self.ask(*parameters)
        defaults = {p.id: self._model.parameterDefinition(p.id).defaultValue() for p in parameters}
        return {
            name: Source.fromExpression(f"coalesce(@{name}, {QgsExpression.quotedValue(default)})")
            for name, default in defaults.items()
        }

    def step(self, id: str, tool: str, *results: Result, title: str = "", **values: Any) -> Step:
        """A tool with its values, each a constant or a source. It is titled as the tool is."""
        child = QgsProcessingModelChildAlgorithm(f"radioreach:{tool}")
        child.setChildId(id)
        child.setDescription(title or child.algorithm().displayName())
        child.setPosition(QPointF(2 * COLUMN_PX, ROW_PX * self._row))
        for name, value in {**_defaults(child), **values}.items():
            source = value if isinstance(value, Source) else Source.fromStaticValue(value)
            child.addParameterSources(name, [source])
        outputs = {}
        for index, result in enumerate(results):
            output = outputs[result.name] = QgsProcessingModelOutput(result.name, result.label)
            output.setChildId(id)
            output.setChildOutputName(result.output_id)
            output.setMandatory(True)  # a later step may need it
            output.setPosition(QPointF(3.3 * COLUMN_PX, ROW_PX * (self._row + 0.6 * index)))
            self.labels[result.name] = result.label
        child.setModelOutputs(outputs)
        self._model.addChildAlgorithm(child)
        self._row += max(1.5, 0.6 * len(results) + 0.6)
        return Step(id)


def _defaults(child: QgsProcessingModelChildAlgorithm) -> dict[str, Any]:
    """The designer finds a step invalid unless it states these."""
    return {
        definition.name(): definition.defaultValue()
        for definition in child.algorithm().parameterDefinitions()
        if not definition.flags() & OPTIONAL and not definition.isDestination()
    }


class ShippedModel(QgsProcessingModelAlgorithm):
    """A model in the language in use, with an id that is the same in all.

    The provider must be registered first, so that the steps find their tools.
    """

    def __init__(self, recipe: Recipe) -> None:
        super().__init__()
        # From QGIS 3.26 a new model names its outputs otherwise, which would break users' scripts.
        self.loadVariant({"internal_version": "Version1"})
        self.setName(tr(recipe.title))
        self.setGroup(tr(GROUP))
        self.setHelpContent({"ALG_DESC": html.escape(tr(recipe.help), quote=False)})
        builder = Builder(self)
        recipe.build(builder)
        self._recipe, self._labels = recipe, builder.labels

    def createInstance(self) -> ShippedModel:
        return ShippedModel(self._recipe)

    def name(self) -> str:
        return self._recipe.name

    def groupId(self) -> str:
        return GROUP_ID

    def shortDescription(self) -> str:
        return tr(self._recipe.help)

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return icon_path(GROUP_ID)

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        """QGIS names each layer after its output's name; give it the label."""
        for path in context.layersToLoadOnCompletion():
            details = context.layerToLoadOnCompletionDetails(path)
            details.name = self._labels.get(details.name, details.name)
        return {}
