"""The report of the ground-wave paths."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ...engine.groundwave.paths import profile
from ...engine.i18n import tr
from ..core.run import Run
from ..inputs.ground_constants import ground_label
from ..outputs import report
from ..outputs.charts import Axis, Series, Span, line_chart
from ..outputs.report import Html
from ..styles.scales import ground_colour
from .stations import METHOD
from .traced import Traced


def write_path_report(run: Run, traced: Traced, columns: Mapping[str, Any]) -> None:
    headers = {
        "transmitter": (tr("Transmitter"), ""),
        "receiver": (tr("Receiver"), ""),
        "frequency_khz": (tr("Frequency (kHz)"), "g"),
        "month": (tr("Month"), ""),
        "hour_utc": (tr("Hour (UTC)"), ".3g"),
        "distance_km": (tr("Distance (km)"), ""),
        "field_dbuv_m": (tr("Field (dB(µV/m))"), ""),
        "basic_loss_db": (tr("Basic loss (dB)"), ""),
        "snr_db": (tr("SNR (dB)"), ""),
    }
    titles, formats = zip(*headers.values())
    body = [report.table(titles, zip(*(columns[name] for name in headers)), formats)]
    computed = np.flatnonzero(np.isfinite(traced.field_dbuv_m)).tolist()
    for pair in run.tracked(computed[: report.MOST_CHARTS], 0.9):
        body += _one_path(traced, pair)
    body.append(report.only_first(report.MOST_CHARTS, len(computed)))
    report.write_report(run, METHOD, body)


def _one_path(traced: Traced, pair: int) -> Iterator[Html]:
    path, grounds = traced.paths[pair], traced.ground.grounds
    distance_km, field_dbuv_m = profile(
        traced.transmitters[pair],
        path,
        grounds,
        rx_height_m=traced.rx_height_m[pair],
        near_field=traced.near_field,
    )
    spans = [
        Span(ground_label(grounds[zone]), start, end, ground_colour(grounds[zone]))
        for start, end, zone in zip(path.starts_km, path.ends_km, path.zones)
    ]
    yield report.heading(traced.pairs.name(pair))
    yield line_chart(
        Axis(tr("Distance (km)"), 0, path.distance_km),
        Axis(tr("Field (dB(µV/m))")),
        [Series(tr("Ground wave"), distance_km, field_dbuv_m)],
        spans,
    )
    yield report.table(
        [tr("From (km)"), tr("To (km)"), tr("Ground")],
        [(span.start, span.end, span.label) for span in spans],
        [".2f", ".2f"],
    )
