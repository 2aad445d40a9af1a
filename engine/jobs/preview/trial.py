"""A trial of a job: its own steps of reading, which stop where the calculation would begin."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, cast

from ...common.cancelling import cancel_when
from ...common.errors import InputError
from ...lists.columns.kinds import ColumnError, ColumnName, MissingValue, Setting
from ...lists.columns.mapping import COLUMNS, IGNORE
from ...lists.columns.parameter import Parameter
from ...lists.tables import Field, Table
from ..framework.job import Job
from ..framework.layers import Points
from ..framework.outputs import Destination, Features, Raster
from ..framework.ports import LONLAT, Address, Bounds, Feature, Host, VectorSource
from ..framework.run import Reserved, Run
from ..settings.terrain import DEM, TERRAIN

MOST_ATTEMPTS = 40  # each gets past one missing value or one faulty column
STAND_IN_PLACE = (0.5, 0.5)
STAND_IN_TITLE = "…"


@dataclass
class Trial:
    """What the reading met."""

    tables: list[Table] = field(default_factory=list)
    sought: dict[str, Any] = field(default_factory=dict)  # the settings that a column may give
    faults: dict[tuple[str, str], str] = field(default_factory=dict)  # by layer and column
    obstacle: str = ""  # an error that ended the reading early
    attempts: int = 0


class _ReadingDone(Exception):
    """The job has read all that it needs."""


class _TrialRun(Run):
    def end_of_reading(self) -> None:
        raise _ReadingDone


class _Kept(list[Table]):
    """The tables of a run, which keep their place here once they have been accounted for."""

    def __init__(self, kept: list[Table]) -> None:
        self._kept = kept

    def append(self, table: Table) -> None:
        super().append(table)
        self._kept.append(table)


def read_on_trial(job: Job, values: Mapping[str, Any], host: Host) -> Trial:
    """Read as a run with these values would, and write nothing.

    A setting or layer that is still empty gets a stand-in. A column that would stop the run is
    noted and then left out, so that the others can be seen too.
    """
    trial = Trial()
    values = {**values, DEM.id: None}  # terrain is slow, and has no columns
    while trial.attempts < MOST_ATTEMPTS:
        trial.attempts += 1
        trial.tables = []
        run = _TrialRun(
            values, job.PARAMETERS, cast(Host, _SilentHost(host)), name=job.NAME, title=job.TITLE
        )
        run.tables = _Kept(trial.tables)
        run.sought = trial.sought
        try:
            _read(job, run)
            return trial
        except InputError as error:
            remedy = _remedy(run, error, trial)
            if all(values.get(name) == value for name, value in remedy.items()):
                trial.obstacle = str(error)
                return trial
            values = {**values, **remedy}
    return trial


def _read(job: Job, run: Run) -> None:
    outputs = [one for one in run.declared if isinstance(one, Destination) and one is not TERRAIN]
    if any(isinstance(one, Features) for one in outputs):  # a map would come first, and read none
        outputs = [one for one in outputs if not isinstance(one, Raster)]
    asked = [one for one in outputs if run.raw(one.id) is not None]
    for output in asked or [one for one in outputs if one.by_default]:
        run.destinations[output.id] = Reserved(Address("", has_draft=False), None)
    try:
        with cancel_when(run.host.is_cancelled):
            run.check()
            job.compute(run)
    except _ReadingDone:
        pass


def _remedy(run: Run, error: InputError, trial: Trial) -> dict[str, Any]:
    """Return the values with which another attempt may get past an error."""
    if isinstance(error, MissingValue):
        return {error.setting.id: _stand_in(error.setting, trial.attempts)}
    if not isinstance(error, ColumnError):
        return {}
    for column in error.columns:
        trial.faults.setdefault((error.table.parameter_id, column), str(error))
    entries = COLUMNS.without(run, error.columns)
    entries += [(IGNORE, column) for column in error.columns]
    chosen = {
        one.id: None
        for one in run.declared
        if isinstance(one, ColumnName) and run.raw(one.id) in error.columns
    }
    return {**chosen, COLUMNS.id: COLUMNS.written(entries)}


def _stand_in(setting: Setting[Any], attempt: int) -> float | None:
    """Return a value well within a setting's range; None if it is no number.

    It grows with each attempt, since a second frequency may have to lie above the first.
    """
    limits = getattr(getattr(setting, "item", setting), "range", None)
    if limits is None:
        return None
    middle = math.sqrt(limits.low * limits.high) if limits.low > 0 else limits.low + 1
    return min(round(middle) + attempt if middle >= 1 else middle, limits.high)


class _SilentHost:
    """The user's own host, which says nothing and has a point for each layer that is missing."""

    def __init__(self, host: Host) -> None:
        self._host = host

    def __getattr__(self, name: str) -> Any:
        return getattr(self._host, name)

    def say(self, text: str, *, is_warning: bool) -> None:
        """The table takes the place of the log."""

    def show_progress(self, fraction: float) -> None:
        """It has no bar."""

    def is_temporary(self, path: str) -> bool:
        return True

    def withhold(self, run: Run, outputs: Iterable[str]) -> None:
        """Nothing is loaded in any case."""

    def vector(self, run: Run, layer: Parameter) -> VectorSource | None:
        if isinstance(layer, Points) and run.raw(layer.id) is None:
            return _OnePoint(layer.needed_cells)
        return self._host.vector(run, layer)


class _OnePoint:
    """A layer of one point. It is its own geometry too."""

    title = STAND_IN_TITLE
    has_geometry = True

    def __init__(self, cells: Mapping[str, float]) -> None:
        self.fields = [Field(name, float) for name in cells]
        self.crs: Any = LONLAT
        self._feature = Feature(1, list(cells.values()), self)

    def count(self) -> int:
        return 1

    def bounds(self) -> None:
        """They matter only for a projected layer."""

    def features(self, window: Bounds | None = None) -> Iterator[Feature]:
        yield self._feature

    def first(self) -> Feature:
        return self._feature

    def first_above(self, column: str, value: float) -> None:
        """Only a layer of ground is asked for this."""

    def to_lonlat(self, points: Sequence[tuple[float, float]]) -> list[tuple[float, float]]:
        return list(points)

    def points(self) -> list[tuple[float, float]]:
        return [STAND_IN_PLACE]

    def shape(self) -> None:
        """Only polygons are asked for this."""

    def vertex_count(self) -> int:
        return 1
