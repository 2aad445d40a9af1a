"""The HF circuits as lines, and their modes as a table."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from ...common.i18n import tr
from ...common.progress import Progress, part_of
from ...geo.lines import multiline_wkb
from ...hf import Edition
from ...hf.case_results import results_of_cases, typical_rows
from ...hf.geometry import Path
from ...hf.links import modes_of_cases
from ...hf.modes import mode_name
from ...maps import scales
from ..framework.run import Run
from ..framework.styles import MarkedRows
from ..reading.hf_batches import Batch
from ..settings.hf_outputs import CIRCUITS, MEAN_RELIABILITY, MODES
from ..settings.outputs import REPORT
from . import features
from .hf_report import CircuitReport

LABEL_TYPES = {"transmitter": str, "receiver": str, "month": int}


def write_circuits(run: Run, batches: Iterable[Batch], edition: Edition) -> None:
    """Each batch is computed, written and dropped. The modes take a second pass."""
    stop = 1 - 0.1 * run.wants(REPORT)
    middle = stop * (0.6 if run.wants(MODES) else 1)
    report, sums = CircuitReport(edition), np.zeros(2)

    def computed() -> Iterator[tuple[Batch, dict[str, Any]]]:
        for batch in batches:
            progress = part_of(run.stage(0, middle), batch.start, batch.stop)
            results = results_of_cases(batch.links, batch.cases, edition, part_of(progress, 0, 0.6))
            columns = {**_labels(batch), **results}
            sums[:] += columns["reliability_percent"].sum(), len(batch.cases.link)
            if run.wants(REPORT):
                report.add(batch, columns)
            yield batch, columns
            progress(1)

    if run.wants(CIRCUITS):
        labels = tr("Each pair: the best frequency of its median hour"), tr("All other rows")
        features.write_batches(
            run,
            CIRCUITS,
            (_lines(*one) for one in computed()),
            types={**LABEL_TYPES, "dominant_mode": str},
            style=MarkedRows("reliability_percent", scales.RELIABILITY, "drawn", labels),
        )
    else:
        for _ in computed():
            pass
    MEAN_RELIABILITY.set(run, sums[0] / sums[1])
    if run.wants(MODES):
        modes = (_modes(batch, edition, run.stage(middle, stop)) for batch in batches)
        features.write_batches(run, MODES, modes, types={**LABEL_TYPES, "mode": str})
    if run.wants(REPORT):
        report.write(run, stop)


def _labels(batch: Batch) -> dict[str, Any]:
    pairs, cases = batch.pairs, batch.cases
    return {
        "transmitter": [pairs.transmitters.names[row] for row in pairs.tx[cases.link].tolist()],
        "receiver": [pairs.receivers.names[row] for row in pairs.rx[cases.link].tolist()],
        "month": cases.month.astype(int),
        "hour_utc": cases.hour_utc,
        "frequency_mhz": cases.frequency_mhz,
    }


def _lines(batch: Batch, columns: dict[str, Any]) -> features.Batch:
    links, link = np.unique(batch.cases.link, return_inverse=True)
    path = Path.between(*(values[links] for values in batch.links.numbers[:5]))
    lines = [multiline_wkb(path.line(index)) for index in range(len(links))]
    drawn = np.zeros(len(link), dtype=int)
    drawn[typical_rows(batch.cases, columns)] = 1
    kept = features.receivers_of(batch.pairs, batch.cases.link)
    return features.Batch({**columns, "drawn": drawn}, [lines[index] for index in link], kept)


def _modes(batch: Batch, edition: Edition, progress: Progress) -> features.Batch:
    progress(batch.start)
    modes: dict[str, Any] = modes_of_cases(batch.links, batch.cases, edition)
    labels = _labels(batch._replace(cases=batch.cases.take(modes.pop("case"))))
    modes["mode"] = [mode_name(hops) for hops in modes["mode"].tolist()]
    return features.Batch({**labels, **modes})
