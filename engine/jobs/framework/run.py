"""One run of a job: its values, its log and its results."""

from __future__ import annotations

import copy
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from ...common.i18n import tr
from ...common.progress import Forecast, Progress, part_of, unreported
from ...lists.columns import given
from ...lists.columns.kinds import FileName, Setting
from ...lists.columns.parameter import Parameter
from ...lists.columns.reader import Reader
from ...lists.tables import Rows, Sites
from ...storage.files import Staging, cannot_write, is_same_file
from .own_inputs import Written, refuse_to_destroy, refuse_to_wipe
from .ports import Address, Host, Input


class Reserved(NamedTuple):
    """The place of an output that was asked for."""

    address: Address
    draft: Path | None  # write here; None if the host writes it in place

    @property
    def path(self) -> str:
        return self.address.name


class Run(Reader):
    """`name` and `title` are those of its job."""

    def __init__(
        self,
        parameters: Mapping[str, Any],
        settings: Sequence[Parameter],
        host: Host,
        *,
        name: str,
        title: str,
    ) -> None:
        super().__init__(parameters, settings)
        self.host = host
        self.name = name
        self.title = title
        self.results: dict[str, Any] = {}
        self.summaries: list[Any] = []  # the runner's summary of each set of maps
        self.credits: list[str] = []  # that the data of its inputs ask for
        self.points: dict[str, Sites] = {}  # the point layers that were read, by id
        self.staging = Staging(host.while_released)
        self.destinations: dict[str, Reserved] = {}  # of the outputs that were asked for, by id
        self.inputs: list[Input] = []
        self.written: list[Written] = []
        self.geopackages: dict[str, Path] = {}  # the draft of the tables that each is to get
        self._done = 0.0
        self._show_progress: Progress = host.show_progress
        if not any(one.id == "PIXEL_SIZE" for one in self.declared):  # a map has its own notice
            forecast = Forecast(lambda seconds: _say_it_is_long(host, seconds))
            self._show_progress = forecast.watching(host.show_progress)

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
        return self.host.evaluated(value)

    def optional(self, setting: Setting[given.T]) -> given.T | None:
        value = super().optional(setting)
        return self.host.preference(setting) if value is None else value

    def say(self, text: str, *, is_warning: bool) -> None:
        if self._is_heard:
            self.host.say(text, is_warning=is_warning)

    def progress(self, fraction: float) -> None:
        self._done = max(self._done, fraction)  # the bar never goes back
        self._show_progress(self._done)

    def for_stage(self, start: float, stop: float) -> Run:
        """Return the same run for a step whose whole progress is this part of the bar."""
        step = copy.copy(self)
        step._done = 0.0
        step._show_progress = self.stage(start, stop)
        return step

    def for_other_settings(
        self, parameters: Mapping[str, Any], settings: Sequence[Parameter]
    ) -> Run:
        """Return a run of other settings that shares this one's warnings, and moves no bar."""
        other = Run(parameters, settings, self.host, name=self.name, title=self.title)
        other.warnings = self.warnings
        other._said = self._said
        other._is_heard = self._is_heard
        other._show_progress = unreported
        return other

    def continue_from(self, fraction: float) -> None:
        """Let all later steps share what is left of the progress bar from here."""
        self.progress(fraction)
        self._done = 0.0
        self._show_progress = part_of(self._show_progress, fraction, 1)

    def end_of_reading(self) -> None:
        """Mark that all columns are read, and that the long work begins. A trial stops here."""

    def wants(self, *outputs: Parameter) -> bool:
        """Tell whether any of these outputs was asked for."""
        return any(output.id in self.destinations for output in outputs)


def _say_it_is_long(host: Host, seconds: float) -> None:
    text = tr(
        "This job will take about {minutes} min. Fewer points, months, hours or frequencies "
        "shorten it."
    )
    host.say(text.format(minutes=round(seconds / 60)), is_warning=True)
