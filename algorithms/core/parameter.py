"""The declaration of a parameter: what the dialog shows, and how its value is checked."""

from __future__ import annotations

import copy
import html
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, TypeVar

from qgis.core import QgsProcessingAlgorithm, QgsProcessingParameterDefinition

from ...engine.errors import quoted
from ...engine.i18n import tr
from .compat import ADVANCED

if TYPE_CHECKING:
    from .run import Run

Self = TypeVar("Self", bound="Parameter")


class Parameter:
    """Declared once as a constant and shared by tools. `label` and `help` are marked with `N_`."""

    def __init__(self, id: str, label: str, *, help: str = "", advanced: bool = False) -> None:
        self.id, self.label, self.help, self.advanced = id, label, help, advanced

    def but(self: Self, **changes: Any) -> Self:
        """A copy with other attributes, for one tool: `POWER_KW.but(label=…)`."""
        changed = copy.copy(self)
        for name, value in changes.items():
            getattr(self, name)  # a misspelt name fails here
            setattr(changed, name, value)
        return changed

    @property
    def title(self) -> str:
        """How a message names it: as the dialog does, and as a script does."""
        return f"{quoted(tr(self.label))} ({self.id})"

    def definitions(self) -> Iterator[QgsProcessingParameterDefinition]:
        """QGIS's definition of it."""
        return iter(())

    def companions(self) -> Iterator[Parameter]:
        """Further parameters that come with it."""
        return iter(())

    def add_to(self, algorithm: QgsProcessingAlgorithm) -> None:
        for definition in self.definitions():
            if self.advanced:
                definition.setFlags(definition.flags() | ADVANCED)
            definition.setHelp(html.escape(tr(self.help), quote=False))
            algorithm.addParameter(definition)

    def check(self, run: Run) -> None:
        """Raise `InputError` for a value that cannot be right. It must be quick."""

    def for_qgis(self, run: Run) -> dict[str, Any]:
        """Its value in the form that QGIS's own check takes, where it also takes others."""
        return {}

    def recorded(self, run: Run) -> str | None:
        """Its value as the metadata of an output keeps it; None to leave it out."""
        return None
