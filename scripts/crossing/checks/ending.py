"""A run ends without a traceback, writes what was asked for, and says nothing garbled."""

from __future__ import annotations

import re
from collections.abc import Iterator

from .trial import Check, Trial

GARBLED = re.compile(r"built-in method|object at 0x|\{\w+\}|\bnan\b|“”")


def _failures(trial: Trial) -> Iterator[str]:
    outcome = trial.outcome
    if outcome.traceback:
        yield outcome.traceback
    for line in [outcome.refusal, *outcome.log]:
        if GARBLED.search(line):
            yield f"A garbled message: {line}"
    if not outcome.failure:
        written = {*outcome.maps, *outcome.tables, *outcome.reports}
        yield from (f"{name} was not written." for name in trial.job.outputs if name not in written)


CLEAN_ENDING = Check("clean ending", lambda job: True, _failures)
