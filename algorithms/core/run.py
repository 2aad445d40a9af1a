"""One run of a tool: its values, its log and its results."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any, TypeVar

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProperty

from ...engine.cancelling import checkpoint
from ...engine.errors import InputError
from ...engine.files import Staging
from ...engine.i18n import tr
from ..inputs.resolve import resolve
from ..outputs.destination import Destination
from .compat import is_null

if TYPE_CHECKING:
    from ...engine.arrays import FloatArray
    from ..inputs.settings import Setting
    from ..inputs.tables import Rows
    from .tool import Tool

T = TypeVar("T")


class Run:
    def __init__(
        self,
        tool: Tool,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.tool, self.parameters, self.context, self.feedback = (
            tool,
            parameters,
            context,
            feedback,
        )
        self.results: dict[str, Any] = {}
        self.staging = Staging()
        self.destinations: dict[str, Any] = {}  # of the outputs that were asked for, by id
        self.sources: dict[str, str] = {}  # for the metadata, by id: where a value came from
        self.warnings: list[str] = []
        self._said: set[str] = set()
        self._defaults: dict[str, None] = {}

    def check(self) -> None:
        for parameter in self.tool.declared():
            parameter.check(self)

    def reserve_outputs(self) -> None:
        """Find out now, not after the work, that an output cannot be written."""
        outputs = [item for item in self.tool.declared() if isinstance(item, Destination)]
        for output in outputs:
            output.reserve(self)
        if outputs and not self.destinations:
            raise InputError(
                tr("No output was asked for. Give a destination for one of: {ids}.").format(
                    ids=", ".join(output.id for output in outputs)
                )
            )

    def wants(self, *outputs: Destination) -> bool:
        """Whether any of these outputs was asked for."""
        return any(output.id in self.destinations for output in outputs)

    def load_nothing(self) -> None:
        """Keep QGIS from opening outputs that were not written, or earlier files in their place."""
        ours = {reserved.path for reserved in self.destinations.values()}
        layers = self.context.layersToLoadOnCompletion()
        self.context.setLayersToLoadOnCompletion(
            {path: details for path, details in layers.items() if path not in ours}
        )

    def raw(self, parameter_id: str) -> Any:
        """A value as it was given; None if it is empty.

        QGIS's `parameterAs…` turn what they cannot read into the default, silently.
        """
        value = self.parameters.get(parameter_id)
        if isinstance(value, QgsProperty):
            value, _ = value.value(self.context.expressionContext())
        return None if is_null(value) or (isinstance(value, str) and not value.strip()) else value

    def get(self, setting: Setting[T]) -> T:
        """The typed value, or the default. It is an error if there is neither."""
        value = self.optional(setting)
        if value is None:
            raise InputError(tr("{setting} is empty. Type a value.").format(setting=setting.title))
        return value

    def optional(self, setting: Setting[T]) -> T | None:
        value = setting.typed(self)
        return setting.fallback if value is None else value

    def each(self, setting: Setting[T], rows: Rows) -> list[T]:
        """A value for each row, from its column or else the parameter. A gap is an error."""
        return resolve(self, setting, rows, required=True)

    def each_optional(self, setting: Setting[T], rows: Rows) -> list[T | None]:
        return resolve(self, setting, rows, required=False)

    def numbers(self, setting: Setting[Any], rows: Rows, *, required: bool = True) -> FloatArray:
        """`each` as an array. Unless `required`, a gap is NaN."""
        import numpy as np

        values = resolve(self, setting, rows, required=required)
        return np.array([math.nan if value is None else value for value in values], dtype=float)

    def info(self, text: str) -> None:
        if text not in self._said:
            self._said.add(text)
            self.feedback.pushInfo(text)

    def note_default(self, setting_id: str, value: str) -> None:
        self._defaults[f"{setting_id} = {value}"] = None

    def log_defaults(self) -> None:
        """In one line, so that they do not bury what the user chose or must know."""
        if self._defaults:
            self.info(
                tr("Left at their defaults: {values}.").format(values="; ".join(self._defaults))
            )

    def warn(self, text: str) -> None:
        """Warnings also go into the metadata and the reports."""
        if text not in self._said:
            self._said.add(text)
            self.warnings.append(text)
            self.feedback.pushWarning(text)

    def progress(self, fraction: float) -> None:
        self.feedback.setProgress(100 * fraction)

    def tracked(self, items: Sequence[T], start: float = 0, stop: float = 1) -> Iterator[T]:
        """Go through items, moving the progress bar from `start` to `stop`; stop if cancelled."""
        for done, item in enumerate(items):
            checkpoint()
            self.progress(start + (stop - start) * done / len(items))
            yield item
