"""Output parameters: where a result goes, and numbers for later steps of a model."""

from __future__ import annotations

import math
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingOutputNumber,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFileDestination,
)

from ...engine.files import writing
from ...engine.i18n import N_, tr
from ..core.parameter import Parameter

if TYPE_CHECKING:
    from ..core.run import Run


class Reserved(NamedTuple):
    path: str
    draft: Path | None  # write here; None for a layer in memory or in a database


class Destination(Parameter):
    """An output. `by_default` decides whether the dialog makes an optional one unasked."""

    def __init__(
        self, id: str, label: str, *, optional: bool = True, by_default: bool = False, **more: Any
    ) -> None:
        super().__init__(id, label, **more)
        self.optional, self.by_default = optional, by_default or not optional

    @property
    def options(self) -> dict[str, bool]:
        return {"optional": self.optional, "createByDefault": self.by_default}

    def path(self, run: Run) -> str:
        raise NotImplementedError

    def reserve(self, run: Run) -> None:
        if run.raw(self.id) is not None or not self.optional:
            path = self.path(run)
            if path:
                run.destinations[self.id] = Reserved(path, run.staging.draft(path))

    def draft(self, run: Run) -> Path:
        """The file to write. It takes the output's name only if the whole run succeeds."""
        reserved = run.destinations[self.id]
        run.results[self.id] = reserved.path
        return reserved.draft


class File(Destination):
    def __init__(self, id: str, label: str, file_filter: str, **more: Any) -> None:
        super().__init__(id, label, **more)
        self.file_filter = file_filter

    def definitions(self) -> Iterator[QgsProcessingParameterDefinition]:
        yield QgsProcessingParameterFileDestination(
            self.id, tr(self.label), self.file_filter, **self.options
        )

    def path(self, run: Run) -> str:
        return str(run.tool.parameterAsFileOutput(run.parameters, self.id, run.context))

    def write_text(self, run: Run, text: str) -> None:
        with writing(run.destinations[self.id].path):
            self.draft(run).write_text(text, encoding="utf-8", errors="replace")


REPORT = File("REPORT", N_("Report"), "HTML (*.html)", by_default=True)


class Figure(Parameter):
    """A numeric output."""

    def add_to(self, algorithm: QgsProcessingAlgorithm) -> None:
        algorithm.addOutput(QgsProcessingOutputNumber(self.id, tr(self.label)))

    def set(self, run: Run, value: float | None) -> None:
        run.results[self.id] = float(value) if value is not None and math.isfinite(value) else None
