"""The warning of a reliability that rests on scatter above the MUF."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...common.i18n import tr
from ...coverage.hf import ON_SCATTER
from ...domain.hf import FREQUENCY_MHZ, SCATTER_PERCENT
from ...hf.case_results import final_reliability_percent
from ...hf.prediction import BY_SCATTER
from ...hf.reliability import rests_on_scatter
from ...maps.runner import Summary
from ..framework.run import Run
from ..reading.hf_cases import CircuitBatch


class ScatterRows:
    """It counts such rows as the batches pass, and keeps the first as an example."""

    def __init__(self) -> None:
        self._count = 0
        self._example = ""

    def add(self, batch: CircuitBatch, results: dict[str, Any]) -> None:
        reliability_percent = final_reliability_percent(results)
        rows = np.flatnonzero(rests_on_scatter(reliability_percent, results[BY_SCATTER]))
        if rows.size and not self._count:
            case = batch.cases.take(rows[0])
            name = batch.pairs.name(int(case.link))
            frequency = FREQUENCY_MHZ.show(float(case.frequency_mhz))
            self._example = f"{name}, {frequency}, {case.hour_utc:g} UTC"
        self._count += rows.size

    def warn(self, run: Run) -> None:
        if self._count:
            text = tr("Rows: {count}, such as {example}. See the column muf_days_percent.")
            _warn(run, text.format(count=f"{self._count:,}", example=self._example))


def warn_of_scatter_on_map(run: Run, summary: Summary) -> None:
    if count := summary.counts[ON_SCATTER]:
        text = tr("Pixels, in one band or more: about {count}. Compare the map MUF.")
        _warn(run, text.format(count=f"{count:,}"))


def _warn(run: Run, where: str) -> None:
    text = tr(
        "A reliability over {percent}% rests on scatter above the MUF: the frequency is below the "
        "MUF on under {percent}% of the days. Such a signal is weak and uncertain, so prefer a "
        "lower frequency."
    )
    run.warn(f"{text.format(percent=f'{SCATTER_PERCENT:g}')} {where}")
