"""The faults that the plugin is known to have. Delete a row when its fault is mended."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import NamedTuple

from .checks.trial import Check
from .jobs.job import Job


class Known(NamedTuple):
    fault: str
    check: Check
    failure: str  # a pattern that the failure's text holds
    suits: Callable[[Job], bool]
    seed: int  # that shows it


KNOWN: tuple[Known, ...] = ()


def known_fault(job: Job, check: Check, failure: str) -> Known | None:
    for known in KNOWN:
        if known.check == check and re.search(known.failure, failure) and known.suits(job):
            return known
    return None
