"""Reporting how far a long computation has come."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

from .cancelling import checkpoint

T = TypeVar("T")
Progress = Callable[[float], None]  # receives the fraction done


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
