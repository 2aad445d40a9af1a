"""The declaration of a parameter: what the dialog shows, and how its value is checked."""

from __future__ import annotations

import copy
import re
from collections.abc import Iterable, Iterator
from typing import Any, TypeVar

from ...common.errors import quoted
from ...common.i18n import tr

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

    @property
    def short_label(self) -> str:
        """Without its advice: “Power (kW), where no column gives it”, “Land (S/m; empty: 3)”."""
        label = re.sub(r"[;؛][^()]*\)", ")", re.sub(r"\)[,،].*", ")", tr(self.label)))
        return re.sub(r" \([^()]*:[^()]*\)", "", label)

    def companions(self) -> Iterator[Parameter]:
        """Further parameters that come with it."""
        return iter(())

    def check(self, run: Any) -> None:
        """Raise `InputError` for a value that cannot be right. It must be quick."""

    def recorded(self, run: Any) -> str | None:
        """Its value as the metadata of an output keeps it; None to leave it out."""
        return None


def with_companions(parameters: Iterable[Parameter]) -> list[Parameter]:
    return [one for parameter in parameters for one in (parameter, *parameter.companions())]
