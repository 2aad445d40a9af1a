"""The HF circuits as lines, and their modes as a table."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...common.i18n import tr
from ...geo.lines import multiline_wkb
from ...hf import Edition
from ...hf.case_results import typical_rows
from ...hf.geometry import Path
from ...hf.prediction import BY_SCATTER
from ...maps import scales
from ..framework.row_runner import Batches
from ..framework.run import Run
from ..framework.styles import MarkedRows
from ..reading.hf_cases import CircuitBatch
from ..settings.hf_outputs import CIRCUITS, MEAN_RELIABILITY, MODES
from ..settings.outputs import REPORT
from . import features
from .hf_months import OtherMonths
from .hf_report import CircuitReport
from .hf_scatter import ScatterRows

LABEL_TYPES = {"transmitter": str, "receiver": str, "month": int}
AFTER_DRAWN = ("muf_days_percent",)  # the columns before them keep their places
CALCULATING = 0.6  # of the time of a batch; to write it takes the rest

Calculated = tuple[CircuitBatch, dict[str, Any]]  # some rows, and their results by column


def write_circuits(
    run: Run, results: Batches[Calculated], modes: Batches[Calculated], edition: Edition
) -> None:
    """Write each batch and drop it. The modes take a second pass."""
    stop = 1 - 0.1 * run.wants(REPORT)
    middle = stop * (0.6 if run.wants(MODES) else 1)
    report, sums = CircuitReport(edition), np.zeros(2)
    scatter = ScatterRows()
    other_months = OtherMonths(edition)

    def labelled() -> Iterator[Calculated]:
        for batch, found in results.tracked(run.stage(0, middle)):
            scatter.add(batch, found)
            other_months.add(batch)
            columns = {**_labels(batch), **found}
            del columns[BY_SCATTER]
            sums[:] += columns["reliability_percent"].sum(), len(batch.cases.link)
            if run.wants(REPORT):
                report.add(batch, columns)
            yield batch, columns

    if run.wants(CIRCUITS):
        labels = tr("Each pair: the best frequency of its median hour"), tr("All other rows")
        features.write_batches(
            run,
            CIRCUITS,
            (_lines(*one) for one in labelled()),
            types={**LABEL_TYPES, "dominant_mode": str},
            style=MarkedRows("reliability_percent", scales.RELIABILITY, "drawn", labels),
        )
    else:
        for _ in labelled():
            pass
    scatter.warn(run)
    other_months.warn(run)
    MEAN_RELIABILITY.set(run, sums[0] / sums[1])
    if run.wants(MODES):
        tables = (
            features.Batch({**_labels(batch), **found})
            for batch, found in modes.tracked(run.stage(middle, stop))
        )
        features.write_batches(run, MODES, tables, types={**LABEL_TYPES, "mode": str})
    if run.wants(REPORT):
        report.write(run, stop)


def _labels(batch: CircuitBatch) -> dict[str, Any]:
    pairs, cases = batch.pairs, batch.cases
    return {
        "transmitter": [pairs.transmitters.names[row] for row in pairs.tx[cases.link].tolist()],
        "receiver": [pairs.receivers.names[row] for row in pairs.rx[cases.link].tolist()],
        "month": cases.month.astype(int),
        "hour_utc": cases.hour_utc,
        "frequency_mhz": cases.frequency_mhz,
    }


def _lines(batch: CircuitBatch, columns: dict[str, Any]) -> features.Batch:
    links, link = np.unique(batch.cases.link, return_inverse=True)
    path = Path.between(*(values[links] for values in batch.links.numbers[:5]))
    lines = [multiline_wkb(path.line(index)) for index in range(len(links))]
    drawn = np.zeros(len(link), dtype=int)
    drawn[typical_rows(batch.cases, columns)] = 1
    kept = features.receivers_of(batch.pairs, batch.cases.link)
    ordered = {**columns, "drawn": drawn}
    ordered.update({name: ordered.pop(name) for name in AFTER_DRAWN})
    return features.Batch(ordered, [lines[index] for index in link], kept)
