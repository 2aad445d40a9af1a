"""A job under test, and the runs of it that several checks share."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property
from typing import NamedTuple

from ..jobs.dice import Dice
from ..jobs.job import Job
from ..running.outcome import Outcome
from ..running.toolbox import run_job

TOLERANCE = 0.002  # between equal values; the satellite maps store decibels in steps of 1/1024


class Trial:
    def __init__(self, job: Job, dice: Dice) -> None:
        self.job = job
        self.dice = dice

    @cached_property
    def outcome(self) -> Outcome:
        return run_job(self.job)

    @cached_property
    def exact_job(self) -> Job:
        """Return the job without the shortcuts of a map, whose errors have their own check."""
        return self.job.but(EVERY_PIXEL=True) if self.job.has_map else self.job

    @cached_property
    def exact(self) -> Outcome:
        return run_job(self.exact_job) if self.job.has_map else self.outcome


class Check(NamedTuple):
    name: str
    suits: Callable[[Job], bool]
    failures: Callable[[Trial], Iterator[str]]
