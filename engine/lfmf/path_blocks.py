"""The calculation of a run's ground-wave paths: traced by block, and with results by batch."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeVar

import numpy as np

from ..common.arrays import FloatArray, IntArray
from ..common.progress import Progress, part_of
from ..domain.methods import NIGHT_METHOD, Method
from ..ground.groundmap import GroundMap
from ..groundwave.doubt import Doubt, doubt_on_paths
from ..groundwave.tracing import Ends, Traced, trace
from ..maps.trials import Fall
from ..terrain.caveats import Caveats
from ..terrain.effects import Relief
from ..terrain.paths import PathEffects, effects_on
from .path_results import PathNight, PathPlan, PathResults
from .plan import day_method
from .services import Service
from .variability import Variability

T = TypeVar("T")

TRACING, WITH_TERRAIN = 0.3, 0.9  # of a block's time


@dataclass
class PathJob:
    """What is asked of the paths. Sequences run by path."""

    times: Sequence[FloatArray]  # the month and the hour of each row; paths share these arrays
    environment: FloatArray
    services: Sequence[Service]
    variabilities: Sequence[Variability]
    night: PathNight | None = None
    is_worst: bool = False
    relief: Relief | None = None
    at_reference_time: Sequence[bool] = ()  # as in `PathPlan`
    months_to_compare: Sequence[int] = ()  # the month that was assumed, and then others


class Block(NamedTuple):
    """Some of the paths, from the run's path `first` on. The fields include any terrain."""

    first: int
    traced: Traced
    effects: PathEffects | None

    @property
    def paths(self) -> slice:
        """Its paths among those of the run."""
        return slice(self.first, self.first + len(self.traced.paths))

    def part(self, some: slice) -> Block:
        """Return some of its paths."""
        whole = self.traced
        arrays = whole.paths[some], whole.field_1kw_dbuv_m[some], whole.emrp_dbkw[some]
        traced = Traced(whole.ends.part(some), whole.ground, *arrays)
        return Block(self.first + some.start, traced, self.effects and self.effects.part(some))


class PathModel:
    """Once all blocks have been traced, `doubt` and `caveats` hold what they met.

    So do `falls` and `is_served_by_sky_wave`, once all batches have their results.
    """

    def __init__(self, ends: Ends, ground: GroundMap, job: PathJob) -> None:
        self.ends = ends
        self.job = job
        self.doubt: Doubt | None = None
        self.caveats = Caveats()
        self.falls: dict[str, Fall] = {}  # by column, from the month that was assumed
        self.is_served_by_sky_wave = False
        self._ground = ground
        self._counts: IntArray = np.fromiter((t.shape[1] for t in job.times), np.int32)  # of rows
        self._effects: dict[int, PathEffects] = {}
        self._first: Block | None = None  # kept, since most runs have no other
        self._services, self._variabilities = _distinct(job.services), _distinct(job.variabilities)
        self._night_services = _distinct(job.night.services) if job.night else []

    @property
    def method(self) -> Method:
        return NIGHT_METHOD if self.job.night else day_method(self._services, self._variabilities)

    @property
    def rows(self) -> int:
        return int((self._counts.clip(0, 1) if self.job.is_worst else self._counts).sum())

    @property
    def tracing_share(self) -> float:
        """The share of a block's time that `trace` takes."""
        return WITH_TERRAIN if self.job.relief else TRACING

    def trace(self, paths: slice, progress: Progress) -> Block:
        """Return the sections and the fields of some paths."""
        if paths.start == 0:
            self._first = self._first or self._traced(paths, progress)
            return self._first
        return self._traced(paths, progress)

    def row_counts(self, block: Block) -> IntArray:
        """Return the number of rows that each of a block's paths has on the air."""
        return self._counts[block.paths]

    def results(self, block: Block, some: slice) -> tuple[int, PathResults] | None:
        """Return the run's number for the first of some paths, and their rows; None without any."""
        batch = block.part(some)
        counts = self.row_counts(batch)
        if not counts.any():
            return None
        job = self.job
        paths = batch.paths
        night = job.night
        if night:
            night = replace(night, services=night.services[paths], nights=night.nights[paths])
        month, hour_utc = np.concatenate(job.times[paths], axis=1)
        plan = PathPlan(
            path=np.repeat(np.arange(len(counts)), counts),
            month=month,
            hour_utc=hour_utc,
            environment=job.environment[paths],
            services=job.services[paths],
            variabilities=job.variabilities[paths],
            night=night,
            is_worst=job.is_worst,
            at_reference_time=job.at_reference_time,
            optional_columns=self._optional_columns(),
        )
        results = PathResults(batch.traced, plan, batch.effects)
        self.is_served_by_sky_wave |= results.is_served_by_sky_wave
        if job.months_to_compare:
            for name, fall in results.falls_in(job.months_to_compare).items():
                self.falls[name] = max(fall, self.falls.get(name, fall))
        return batch.first, results

    def _traced(self, paths: slice, progress: Progress) -> Block:
        first = paths.start
        ends = self.ends.part(paths)
        relief = self.job.relief
        traced = trace(ends, self._ground, part_of(progress, 0, 0.1 if relief else 1))
        self.doubt = self.doubt or doubt_on_paths(self._ground, ends.senders, traced.paths)
        if relief is None:
            return Block(first, traced, None)
        if first not in self._effects:
            self._effects[first] = effects_on(traced, relief, part_of(progress, 0.1, 1))
            self.caveats.add(self._effects[first].caveats)
        return Block(first, self._effects[first].added_to(traced), self._effects[first])

    def _optional_columns(self) -> set[str]:
        """Every batch has those that any path needs."""

        def has_limit(service: Service) -> bool:
            return (service.min_field_dbuv_m, service.required_snr_db) != (None, None)

        variabilities = self._variabilities
        is_needed = {
            "seasonal_db": any(one.season != "year" for one in variabilities),
            "spread_db": any((v.place_percent, v.day_percent) != (50, 50) for v in variabilities),
            "margin_db": any(map(has_limit, self._services)),
            "night_margin_db": any(map(has_limit, self._night_services)),
        }
        return {name for name, flag in is_needed.items() if flag}


def _distinct(items: Sequence[T]) -> list[T]:
    """Paths share their objects, and to hash each would take seconds."""
    return list({id(item): item for item in items}.values())
