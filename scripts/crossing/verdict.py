"""Putting the job of one seed through every check that suits it."""

from __future__ import annotations

import time
import traceback
from typing import NamedTuple

from .checks.answer import TRUE_ANSWER
from .checks.ending import CLEAN_ENDING
from .checks.equal_jobs import (
    FEET_OR_METRES,
    ORDER_OF_ROWS,
    OTHER_LANGUAGES,
    TYPED_OR_COLUMN,
    WORST_HOUR,
)
from .checks.maps import FITTED_OR_WIDE, NAMED_PIXELS, SHORTCUTS
from .checks.points import MAP_OR_POINTS
from .checks.trial import Check, Trial
from .jobs.dice import Dice
from .jobs.generator import job_of
from .known import known_fault

CHECKS = (
    CLEAN_ENDING,
    TRUE_ANSWER,
    MAP_OR_POINTS,
    TYPED_OR_COLUMN,
    ORDER_OF_ROWS,
    FITTED_OR_WIDE,
    SHORTCUTS,
    NAMED_PIXELS,
    FEET_OR_METRES,
    OTHER_LANGUAGES,
    WORST_HOUR,
)


class Failure(NamedTuple):
    check: str
    text: str
    known_fault: str  # empty if it is new


class Verdict(NamedTuple):
    seed: int
    refusal: str
    failures: list[Failure]
    cpu_s: float

    @property
    def new_failures(self) -> list[Failure]:
        return [failure for failure in self.failures if not failure.known_fault]


def judge(seed: int) -> Verdict:
    start_s = time.process_time()
    trial = Trial(job_of(seed), Dice(seed))
    checks = [CLEAN_ENDING] if trial.outcome.failure else CHECKS
    failures = []
    for check in checks:
        for text in _failures(check, trial) if check.suits(trial.job) else ():
            known = known_fault(trial.job, check, text)
            failures.append(Failure(check.name, text, known.fault if known else ""))
    return Verdict(seed, trial.outcome.refusal, failures, time.process_time() - start_s)


def _failures(check: Check, trial: Trial) -> list[str]:
    """Return the failures. An output that a check cannot read is one, and stops no other seed."""
    try:
        return list(check.failures(trial))
    except Exception:
        return [f"The check could not read the results. {traceback.format_exc()}"]
