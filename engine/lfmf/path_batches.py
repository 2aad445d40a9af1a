"""The paths of a run a block at a time, so that memory does not grow with their rows."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeVar

import numpy as np

from ..common.arrays import FloatArray, IntArray
from ..common.progress import Progress, part_of
from ..domain.methods import NIGHT_METHOD, Method
from ..ground.groundmap import GroundMap
from ..groundwave.doubt import Doubt, doubt_on_paths
from ..groundwave.tracing import Ends, Traced, trace
from ..terrain.caveats import Caveats
from ..terrain.effects import Relief
from ..terrain.paths import PathEffects, effects_on
from .path_results import PathNight, PathPlan, PathResults
from .plan import day_method
from .services import Service
from .variability import Variability

T = TypeVar("T")

BLOCK_PATHS = 20_000  # traced together
BATCH_ROWS = 5000
TRACING, WITH_TERRAIN = 0.3, 0.9  # of a block's progress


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


class Block(NamedTuple):
    """Some of the paths, from the run's path `first` on. The fields include any terrain."""

    first: int
    traced: Traced
    effects: PathEffects | None

    def part(self, start: int, stop: int) -> Block:
        whole, some = self.traced, slice(start, stop)
        arrays = whole.paths[some], whole.field_1kw_dbuv_m[some], whole.emrp_dbkw[some]
        traced = Traced(some_ends(whole.ends, some), whole.ground, *arrays)
        return Block(self.first + start, traced, self.effects and self.effects.part(some))


class PathBatches:
    """Once the blocks have been gone through, `doubt` and `caveats` hold what they met."""

    def __init__(self, ends: Ends, ground: GroundMap, job: PathJob) -> None:
        self.ends, self._ground, self.job = ends, ground, job
        self.counts: IntArray = np.fromiter((t.shape[1] for t in job.times), np.int32)  # of rows
        self.doubt: Doubt | None = None
        self.caveats = Caveats()
        self._effects: dict[int, PathEffects] = {}
        self._first: Block | None = None  # kept, since most runs have no other
        self._services, self._variabilities = _distinct(job.services), _distinct(job.variabilities)
        self._night_services = _distinct(job.night.services) if job.night else []

    @property
    def method(self) -> Method:
        return NIGHT_METHOD if self.job.night else day_method(self._services, self._variabilities)

    @property
    def rows(self) -> int:
        return int((self.counts.clip(0, 1) if self.job.is_worst else self.counts).sum())

    def blocks(self, progress: Progress) -> Iterator[tuple[Block, Progress]]:
        """Each with the progress of what is then done with it."""
        total = len(self.counts)
        for first in range(0, total, BLOCK_PATHS):
            stage = part_of(progress, first / total, min((first + BLOCK_PATHS) / total, 1))
            if first == 0 and self._first:
                yield self._first, stage
                continue
            share = WITH_TERRAIN if self.job.relief and first not in self._effects else TRACING
            block = self._block(first, part_of(stage, 0, share))
            self._first = self._first or block
            yield block, part_of(stage, share, 1)

    def results(
        self, progress: Progress, least_paths: int = 1
    ) -> Iterator[tuple[int, PathResults]]:
        """Batches of rows, each with the number in the run of its first path."""
        for block, stage in self.blocks(progress):
            count = len(block.traced.paths)
            ends = np.cumsum(self.counts[block.first : block.first + count], dtype=np.int64)
            start, done = 0, 0
            while done < ends[-1]:
                stop = int(np.searchsorted(ends, done + BATCH_ROWS)) + 1
                stop = min(max(stop, start + least_paths), count)
                stage(start / count)
                yield block.first + start, self._results(block.part(start, stop))
                start, done = stop, ends[stop - 1]

    def _block(self, first: int, progress: Progress) -> Block:
        ends, relief = some_ends(self.ends, slice(first, first + BLOCK_PATHS)), self.job.relief
        traced = trace(ends, self._ground, part_of(progress, 0, 0.1 if relief else 1))
        self.doubt = self.doubt or doubt_on_paths(self._ground, ends.senders, traced.paths)
        if relief is None:
            return Block(first, traced, None)
        if first not in self._effects:
            self._effects[first] = effects_on(traced, relief, part_of(progress, 0.1, 1))
            self.caveats.add(self._effects[first].caveats)
        return Block(first, self._effects[first].added_to(traced), self._effects[first])

    def _results(self, block: Block) -> PathResults:
        job, paths = self.job, range(block.first, block.first + len(block.traced.paths))
        some, night = slice(paths.start, paths.stop), job.night
        if night:
            night = replace(night, services=night.services[some], nights=night.nights[some])
        month, hour_utc = np.concatenate(job.times[some], axis=1)
        plan = PathPlan(
            np.repeat(np.arange(len(paths)), self.counts[some]),
            month,
            hour_utc,
            job.environment[some],
            job.services[some],
            job.variabilities[some],
            night,
            job.is_worst,
            self._optional_columns(),
        )
        return PathResults(block.traced, plan, block.effects)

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


def some_ends(ends: Ends, some: slice) -> Ends:
    arrays = ends.tx[some], ends.lon_deg[some], ends.lat_deg[some], ends.rx_height_m[some]
    return Ends(ends.transmitters, *arrays, ends.near_field)


def _distinct(items: Sequence[T]) -> list[T]:
    """Paths share their objects, and to hash each would take seconds."""
    return list({id(item): item for item in items}.values())
