"""The faults that the plugin is known to have. Delete a row when its fault is mended."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import NamedTuple

from .checks.equal_jobs import TYPED_OR_COLUMN
from .checks.trial import Check
from .jobs.job import Job


class Known(NamedTuple):
    fault: str
    check: Check
    failure: str  # a pattern that the failure's text holds
    suits: Callable[[Job], bool]
    seed: int  # that shows it


def _has_bare_outline(job: Job) -> bool:
    return job.has_column("name", "FOOTPRINT")


KNOWN: tuple[Known, ...] = (
    Known(
        fault="A footprint with no levels is refused if the satellites' column gives the EIRP.",
        check=TYPED_OR_COLUMN,
        failure=r"^EIRP_DBW in a column: ending: “ran” -> “refused",
        suits=_has_bare_outline,
        seed=35,
    ),
)


def known_fault(job: Job, check: Check, failure: str) -> Known | None:
    for known in KNOWN:
        if known.check == check and re.search(known.failure, failure) and known.suits(job):
            return known
    return None
