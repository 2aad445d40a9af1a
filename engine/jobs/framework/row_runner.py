"""The runner behind every table of rows: batches, progress, cancelling and the log.

A job describes its steps on `Batches`, and each batch goes through them as it is written, so that
memory does not grow with the number of rows.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Generic, TypeVar, Union

import numpy as np

from ...common.arrays import IntArray
from ...common.cancelling import checkpoint
from ...common.progress import Progress, part_of
from .run import Run

T = TypeVar("T")
U = TypeVar("U")
Chosen = Union[slice, IntArray]  # some of a job's pairs
Source = Callable[[Progress], Iterator[tuple[T, Progress]]]  # each batch, with its part of the bar

BLOCK_PAIRS = 20_000  # that are read or traced together, before they are cut into batches
BATCH_ROWS = 8192  # that are calculated and written together
BATCH_PAIRS = 2000  # at most in a batch that is cut from a block, since each has a line to draw
HEARD_PAIRS = 100_000  # at most in one reading for the log


class Batches(Generic[T]):
    """A job's rows, some at a time. They are made anew each time that they are gone through."""

    def __init__(self, run: Run, source: Source[T]) -> None:
        self._run = run
        self._source = source

    def __iter__(self) -> Iterator[T]:
        return self.tracked(self._run.progress)

    def tracked(self, progress: Progress) -> Iterator[T]:
        """Yield each batch and report the fraction done; stop if the run is cancelled."""
        for batch, stage in self._source(progress):
            checkpoint()
            stage(0)
            yield batch
            stage(1)

    def calculated(self, calculate: Callable[[T, Progress], U], *, share: float) -> Batches[U]:
        """Return the result of each batch. It takes this `share` of the batch's remaining time."""

        def source(progress: Progress) -> Iterator[tuple[U, Progress]]:
            for batch, stage in self._source(progress):
                checkpoint()
                yield calculate(batch, part_of(stage, 0, share)), part_of(stage, share, 1)

        return Batches(self._run, source)

    def cut(
        self,
        row_counts: Callable[[T], IntArray],
        part: Callable[[T, slice], U | None],
        *,
        least_pairs: int = 1,
    ) -> Batches[U]:
        """Return these blocks in batches of whole pairs.

        `row_counts` gives the rows of each pair in a block. `part` gives some of those pairs, or
        None if nothing is left of them.
        """

        def source(progress: Progress) -> Iterator[tuple[U, Progress]]:
            for block, stage in self._source(progress):
                counts = row_counts(block)
                for pairs in _by_rows(counts, least_pairs):
                    checkpoint()
                    batch = part(block, pairs)
                    if batch is not None:
                        yield batch, _stage_of(stage, pairs, len(counts))

        return Batches(self._run, source)

    def followed_by(self, finish: Callable[[], None]) -> Batches[T]:
        """Return the same batches, with a step that is taken after the last."""

        def source(progress: Progress) -> Iterator[tuple[T, Progress]]:
            yield from self._source(progress)
            finish()

        return Batches(self._run, source)


def in_blocks(run: Run, pairs: int) -> Batches[slice]:
    """Return the blocks of so many pairs, for a job that has already read their settings."""
    return _in_steps(run, pairs, BLOCK_PAIRS, lambda block: block)


def read_in_blocks(
    run: Run, indexes: Sequence[IntArray], read: Callable[[Run, Chosen], T]
) -> Batches[T]:
    """Read pairs that may have many rows each, a block at a time. See `read_in_batches`."""
    return _read(run, indexes, read, BLOCK_PAIRS)


def read_in_batches(
    run: Run, indexes: Sequence[IntArray], read: Callable[[Run, Chosen], T]
) -> Batches[T]:
    """Read pairs that have one row each, a batch at a time.

    Each of `indexes` gives every pair's feature in one layer. The log hears only of a first
    reading, of enough pairs to hold each of those features, so that no batch repeats a warning.
    """
    return _read(run, indexes, read, BATCH_ROWS)


def _read(
    run: Run, indexes: Sequence[IntArray], read: Callable[[Run, Chosen], T], step: int
) -> Batches[T]:
    count = len(indexes[0])
    if count <= step:
        whole = read(run, slice(0, count))
        return Batches(run, lambda progress: iter([(whole, progress)]))
    heard = _first_pairs(indexes)
    for some in _slices(len(heard), HEARD_PAIRS):
        read(run, heard[some])
    unheard = run.unheard()
    return _in_steps(run, count, step, lambda pairs: read(unheard, pairs))


def _first_pairs(indexes: Sequence[IntArray]) -> IntArray:
    """Return the pairs in which a feature appears for the first time."""
    is_first = np.zeros(len(indexes[0]), dtype=bool)
    for index in indexes:
        is_met = np.zeros(index.max() + 1, dtype=bool)
        for pairs in _slices(len(index), BLOCK_PAIRS):
            features, first = np.unique(index[pairs], return_index=True)
            is_first[pairs.start + first[~is_met[features]]] = True
            is_met[features] = True
    return np.flatnonzero(is_first)


def _in_steps(run: Run, count: int, step: int, make: Callable[[slice], T]) -> Batches[T]:
    def source(progress: Progress) -> Iterator[tuple[T, Progress]]:
        for pairs in _slices(count, step):
            yield make(pairs), _stage_of(progress, pairs, count)

    return Batches(run, source)


def _slices(count: int, step: int) -> Iterator[slice]:
    for start in range(0, count, step):
        checkpoint()
        yield slice(start, min(start + step, count))


def _by_rows(row_counts: IntArray, least_pairs: int) -> Iterator[slice]:
    """Yield runs of pairs, each of which ends with the pair that fills a batch."""
    rows_before = np.append(0, np.cumsum(row_counts, dtype=np.int64))
    start = 0
    while start < len(row_counts):
        full_at = int(np.searchsorted(rows_before, rows_before[start] + BATCH_ROWS))
        stop = min(max(full_at, start + least_pairs), start + BATCH_PAIRS, len(row_counts))
        yield slice(start, stop)
        start = stop


def _stage_of(progress: Progress, pairs: slice, count: int) -> Progress:
    return part_of(progress, pairs.start / count, pairs.stop / count)
