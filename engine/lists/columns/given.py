"""What was typed for a job, and the job's log."""

from __future__ import annotations

import copy
import logging
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, TypeVar

from ...common.i18n import tr
from ...common.progress import part_of, tracked
from ..tables import Table, is_empty
from .parameter import Parameter, with_companions

T = TypeVar("T")

Self = TypeVar("Self", bound="Given")
LOG = logging.getLogger("radioreach")


class Given:
    """`parameters` are the values, by id, of the `settings` that the job offers."""

    def __init__(self, parameters: Mapping[str, Any], settings: Sequence[Parameter] = ()) -> None:
        self.parameters, self.settings = parameters, settings
        self.declared = with_companions(settings)
        self.sources: dict[str, str] = {}  # for the metadata, by id: where a value came from
        self.warnings: list[str] = []
        self.tables: list[Table] = []  # whose columns are still to be accounted for
        self.masts: list[tuple[Table, Sequence[int]]] = []  # the first row of each row's mast
        self.sought: dict[str, Any] = {}  # the settings that were looked for in columns, by id
        self.asked: set[str] = set()  # the ids whose typed values were looked at
        self._said: set[str] = set()
        self._is_heard = True
        self._defaults: dict[str, None] = {}
        self.answers: list[str] = []

    def raw(self, parameter_id: str) -> Any:
        """A value as it was given; None if it is empty."""
        self.asked.add(parameter_id)
        value = self.evaluated(self.parameters.get(parameter_id))
        return None if is_empty(value) else value

    def evaluated(self, value: Any) -> Any:
        return value

    @contextmanager
    def only_looking(self) -> Iterator[None]:
        """To check or record a value is not to use it."""
        before = set(self.asked)
        yield
        self.asked &= before

    def unheard(self: Self) -> Self:
        """For a trial reading, of which the log hears nothing."""
        other = copy.copy(self)
        other.warnings, other._said = [], set()
        other._is_heard = False
        return other

    def offers(self, parameter: Parameter) -> bool:
        return any(other.id == parameter.id for other in self.declared)

    def check(self) -> None:
        with self.only_looking():
            for parameter in self.declared:
                parameter.check(self)

    def info(self, text: str) -> None:
        if text not in self._said:
            self._said.add(text)
            self.say(text, is_warning=False)

    def warn(self, text: str) -> None:
        """Warnings also go into the metadata and the reports."""
        if text not in self._said:
            self._said.add(text)
            self.warnings.append(text)
            self.say(text, is_warning=True)

    def say(self, text: str, *, is_warning: bool) -> None:
        if self._is_heard:
            LOG.log(logging.WARNING if is_warning else logging.INFO, "%s", text)

    def note_default(self, setting_id: str, value: str) -> None:
        self._defaults[f"{self.label_of(setting_id)}: {value}"] = None

    def label_of(self, setting_id: str) -> str:
        settings = [*self.declared, *self.sought.values()]
        return next((one.short_label for one in settings if one.id == setting_id), setting_id)

    def log_defaults(self) -> None:
        """In one line, so that they do not bury what the user chose or must know."""
        if self._defaults:
            text = tr("Left at their defaults: {values}.")
            self.info(text.format(values="; ".join(self._defaults)))

    def answer(self, *lines: str) -> None:
        """What the job was run to learn. The log ends with it."""
        self.answers += filter(None, lines)

    def progress(self, fraction: float) -> None:
        """Shown only where there is a progress bar."""

    def stage(self, start: float, stop: float) -> Callable[[float], None]:
        """The progress of a step that moves the bar from `start` to `stop`."""
        return part_of(self.progress, start, stop)

    def tracked(self, items: Sequence[T], start: float = 0, stop: float = 1) -> Iterator[T]:
        return tracked(items, self.stage(start, stop))
