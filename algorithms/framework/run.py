"""One run of a tool: its values, its log and its results."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProperty

from ...engine.files import Staging
from ...engine.lists.columns import given
from ...engine.lists.columns.kinds import Setting
from ...engine.lists.columns.parameter import Parameter
from ...engine.lists.columns.reader import Reader
from .compat import is_null
from .options import option_for


class Run(Reader):
    def __init__(
        self,
        tool: Any,  # a `Tool`
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        super().__init__(parameters, tool.PARAMETERS)
        self.tool, self.context, self.feedback = tool, context, feedback
        self.results: dict[str, Any] = {}
        self.points: dict[str, Any] = {}  # the point layers that were read, by id
        self.staging = Staging()
        self.destinations: dict[str, Any] = {}  # of the outputs that were asked for, by id

    def evaluated(self, value: Any) -> Any:
        """QGIS's `parameterAs…` turn what they cannot read into the default, silently."""
        if isinstance(value, QgsProperty):
            value, _ = value.value(self.context.expressionContext())
        return None if is_null(value) else value

    def optional(self, setting: Setting[given.T]) -> given.T | None:
        value = super().optional(setting)
        return option_for(setting) if value is None else value

    def say(self, text: str, *, is_warning: bool) -> None:
        (self.feedback.pushWarning if is_warning else self.feedback.pushInfo)(text)

    def progress(self, fraction: float) -> None:
        self.feedback.setProgress(100 * fraction)

    def wants(self, *outputs: Parameter) -> bool:
        """Whether any of these outputs was asked for."""
        return any(output.id in self.destinations for output in outputs)

    def load_nothing(self, *outputs: Parameter) -> None:
        """Keep QGIS from opening these outputs, or any, or earlier files in their place."""
        ids = [output.id for output in outputs] or self.destinations
        ours = {self.destinations[output_id].path for output_id in ids}
        layers = self.context.layersToLoadOnCompletion()
        self.context.setLayersToLoadOnCompletion(
            {path: details for path, details in layers.items() if path not in ours}
        )
