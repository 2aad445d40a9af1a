"""Reporting how far a long computation has come."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

from .cancelling import checkpoint, interruptible

T = TypeVar("T")
Progress = Callable[[float], None]  # receives the fraction done

LONG_S = 60.0
FORECAST_AFTER_S = 3.0


def unreported(fraction: float) -> None:
    """For a caller that shows no progress."""


def part_of(progress: Progress, start: float, stop: float) -> Progress:
    """For a step that takes the whole from `start` to `stop`."""
    return lambda fraction: progress(start + (stop - start) * fraction)


def tracked(items: Sequence[T], progress: Progress) -> Iterator[T]:
    """Go through items, reporting each; stop if cancelled."""
    for done, item in enumerate(items):
        checkpoint()
        progress(done / len(items))
        yield item


class Meter:
    """How far a piece of work has come, for another thread to read."""

    def __init__(self) -> None:
        self.done = 0.0
        self.span = 0.0, 1.0  # of the step under way


_meter: ContextVar[Meter | None] = ContextVar("meter", default=None)


@contextmanager
def metered(meter: Meter) -> Iterator[None]:
    """Within this block, on this thread, `counted` and `share` move the meter."""
    token = _meter.set(meter)
    try:
        yield
    finally:
        _meter.reset(token)


def followed(work: Callable[[], T], progress: Progress) -> tuple[T, float]:
    """`interruptible` work whose `counted` loops are reported; and how much of it they were."""
    meter = Meter()

    def run() -> T:
        with metered(meter):
            return work()

    return interruptible(run, lambda: progress(meter.done)), meter.done


@contextmanager
def share(start: float, stop: float) -> Iterator[None]:
    """The block is this part of the step under way."""
    meter = _meter.get() or Meter()
    low, high = meter.span
    meter.span = low + (high - low) * start, low + (high - low) * stop
    try:
        yield
        meter.done = max(meter.done, low + (high - low) * stop)
    finally:
        meter.span = low, high


def counted(items: Sequence[T], start: float = 0) -> Iterator[T]:
    """Go through items as equal parts of the step under way, from `start` on; stop if cancelled.

    Such loops may nest.
    """
    meter = _meter.get() or Meter()
    span = low, high = meter.span
    low += (high - low) * start
    step = (high - low) / max(len(items), 1)
    for done, item in enumerate(items):
        checkpoint()
        meter.span = low + step * done, low + step * (done + 1)
        yield item
        meter.done = max(meter.done, low + step * (done + 1))
    meter.span = span


def uncounted(items: Iterator[T]) -> Iterator[T]:
    """For a generator with a `counted` loop, when it is drawn on within another such loop."""
    while True:
        with metered(Meter()):
            item = next(items, None)
        if item is None:
            return
        yield item


class Forecast:
    """Tells once, as soon as the pace shows it, that a job will be long."""

    def __init__(
        self,
        tell: Callable[[float], None],  # receives the seconds that the whole will take
        clock: Callable[[], float] = time.monotonic,
    ) -> None:
        self._tell, self._clock, self._start_s = tell, clock, clock()
        self._is_told = False

    def watching(self, progress: Progress) -> Progress:
        """For a stage of the job that has a pace of its own."""
        marks: list[tuple[float, float]] = []  # time and fraction, a second or more apart

        def watched(fraction: float) -> None:
            progress(fraction)
            now_s = self._clock() - self._start_s
            if self._is_told or (marks and now_s < marks[-1][0] + 1):
                return
            marks.append((now_s, fraction))
            # The pace of the later half, since a stage starts by making its tables.
            then_s, before = marks[(len(marks) - 1) // 2]
            if now_s - marks[0][0] >= FORECAST_AFTER_S and fraction > before:
                whole_s = now_s + (1 - fraction) * (now_s - then_s) / (fraction - before)
                if whole_s > LONG_S:
                    self._is_told = True
                    self._tell(whole_s)

        return watched
