"""One run of a tool: its values, its log and its results."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProperty

from ...engine.common.i18n import tr
from ...engine.common.progress import Forecast, Progress
from ...engine.lists.columns import given
from ...engine.lists.columns.kinds import FileName, Setting
from ...engine.lists.columns.parameter import Parameter
from ...engine.lists.columns.reader import Reader
from ...engine.lists.tables import Rows
from ...engine.storage.files import Staging, cannot_write, is_same_file
from .compat import is_null
from .inputs import Input, Written, refuse_to_destroy, refuse_to_wipe
from .loaded import while_released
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
        self.staging = Staging(while_released)
        self.destinations: dict[str, Any] = {}  # of the outputs that were asked for, by id
        self.inputs: list[Input] = []
        self.written: list[Written] = []
        self.geopackages: dict[str, Path] = {}  # the draft of the tables that each is to get
        self.new_styles: dict[str, str] = {}  # by file, where its earlier one was another
        self.afterwards: list[Callable[[], None]] = []  # once the files have their names
        self._done = 0.0
        self._progress: Progress = lambda fraction: feedback.setProgress(100 * fraction)
        if not any(one.id == "PIXEL_SIZE" for one in self.declared):  # a map has its own notice
            self._progress = Forecast(partial(_say_it_is_long, feedback)).watching(self._progress)

    def claim(self, output: Written) -> None:
        """Refuse an output that would destroy an input, or another output."""
        for source in self.inputs:
            refuse_to_destroy(output, source)
        refuse_to_wipe(output)
        for other in self.written:
            tables = {output.table.lower(), other.table.lower()}
            if is_same_file(output.path, other.path) and (len(tables) < 2 or "" in tables):
                raise cannot_write(output.path, tr("two outputs have this name"))
        self.written.append(output)

    def each_optional(self, setting: Setting[Any], rows: Rows) -> list[Any]:
        return self._guarded(setting, super().each_optional(setting, rows))

    def each(self, setting: Setting[Any], rows: Rows) -> list[Any]:
        return self._guarded(setting, super().each(setting, rows))

    def _guarded(self, setting: Setting[Any], values: list[Any]) -> list[Any]:
        """A file that a column names is an input too."""
        for path in set(values) - {None} if isinstance(setting, FileName) else ():
            for output in self.written:
                refuse_to_destroy(output, Input(setting.title, str(path)))
        return values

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
        self._done = max(self._done, fraction)  # the bar never goes back
        self._progress(self._done)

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


def _say_it_is_long(feedback: QgsProcessingFeedback, seconds: float) -> None:
    text = tr(
        "This job will take about {minutes} min. Fewer points, months, hours or frequencies "
        "shorten it."
    )
    feedback.pushWarning(text.format(minutes=round(seconds / 60)))
