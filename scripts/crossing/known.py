"""The faults that the plugin is known to have. Delete a row when its fault is mended."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import NamedTuple

from .checks.equal_jobs import TYPED_OR_COLUMN
from .checks.maps import FITTED_OR_WIDE
from .checks.trial import Check
from .jobs.job import Job
from .jobs.lfmf import NAVTEX, is_at_night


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
        fault="A fitted map by day cuts a service that only noise limits, with no warning.",
        check=FITTED_OR_WIDE,
        failure=r"km² fitted",
        suits=lambda job: (
            job.settings.get("SERVICE") == NAVTEX and job.tool == "groundwavecoverage"
        ),
        seed=17244,
    ),
    Known(
        fault="A fitted night map ends each sky wave at the ground wave's radius, in silence.",
        check=FITTED_OR_WIDE,
        failure=r"km² fitted",
        suits=is_at_night,
        seed=491,
    ),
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
