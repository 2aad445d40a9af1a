"""The report of the ground-wave paths."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ...engine.groundwave.paths import profile
from ...engine.i18n import tr
from ...engine.nightwave.fading import composite_dbuv_m
from ...engine.nightwave.points import sky_profile
from ...engine.nightwave.skywave import Night
from ..core.run import Run
from ..inputs.ground_constants import ground_label
from ..outputs import report
from ..outputs.charts import Axis, Series, Span, line_chart
from ..outputs.report import Html
from ..styles.scales import ground_colour
from . import night
from .path_night import FADE_MINUTES
from .path_rows import PathRows
from .traced import Traced


def write_path_report(run: Run, traced: Traced, rows: PathRows) -> None:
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
        "margin_db": (tr("Margin (dB)"), ""),
    }
    body = [_table(headers, rows.columns)]
    if rows.nights:
        body += _night(run, rows.columns)
    computed = np.flatnonzero(np.isfinite(traced.field_dbuv_m)).tolist()
    for pair in run.tracked(computed[: report.MOST_CHARTS], 0.9):
        body += _one_path(traced, pair, rows.nights.get(pair))
    body.append(report.only_first(report.MOST_CHARTS, len(computed)))
    report.write_report(run, rows.method, body)


def _table(headers: Mapping[str, tuple[str, str]], columns: Mapping[str, Any]) -> Html:
    """`headers` gives a title and a format for each column; one that is absent is left out."""
    names = [name for name in headers if name in columns]
    titles, formats = zip(*(headers[name] for name in names))
    return report.table(titles, zip(*(columns[name] for name in names)), formats)


def _night(run: Run, columns: Mapping[str, Any]) -> Iterator[Html]:
    pair = {"transmitter": (tr("Transmitter"), ""), "receiver": (tr("Receiver"), "")}
    when = {**pair, "month": (tr("Month"), ""), "night_hour_utc": (tr("Hour (UTC)"), ".3g")}
    fields = {
        "skywave_dbuv_m": tr("Sky wave (dB(µV/m))"),
        "night_field_dbuv_m": tr("Both waves (dB(µV/m))"),
        "ratio_db": tr("Ground over sky (dB)"),
        "in_fading_zone": tr("In the fading zone"),
        "swing_db": tr("Swing of the sum (dB)"),
        "night_snr_db": tr("SNR (dB)"),
        "night_margin_db": tr("Margin (dB)"),
    }
    words = {0: tr("no"), 1: tr("yes")}
    worded = {**columns, "in_fading_zone": [words.get(flag) for flag in columns["in_fading_zone"]]}
    yield report.heading(tr("At night"))
    yield report.paragraph(
        tr(
            "The fields and the SNR hold for the percentage of time; the ratio is that of the "
            "medians."
        )
    )
    yield _table({**when, **{name: (title, "") for name, title in fields.items()}}, worded)

    yield report.heading(tr("Fades and excursions"))
    text = tr(
        "A fade is a spell below the sky wave's lower decile, and an excursion one above its upper "
        "decile. A long one lasts more than {minutes} minutes."
    )
    yield report.paragraph(text.format(minutes=f"{run.get(FADE_MINUTES):g}"))
    kinds = {
        "fade": tr("Fades"),
        "excursion": tr("Excursions"),
        "above_median": tr("Above the median"),
    }
    measures = {
        "per_hour": tr("Per hour"),
        "mean_min": tr("Mean length (min)"),
        "long_percent": tr("Long ones (%)"),
    }
    rows = [
        (
            *(columns[name][row] for name in when),
            title,
            *(columns[f"{kind}_{measure}"][row] for measure in measures),
        )
        for row in range(len(columns["month"]))
        for kind, title in kinds.items()
    ]
    titles, formats = zip(*when.values())
    yield report.table([*titles, "", *measures.values()], rows, formats)

    yield report.heading(tr("Delay after the ground wave, and elevation"))
    modes = night.read_modes(run)
    delays = {f"delay_{name.lower()}_ms": (f"{name} ({tr('ms')})", ".3f") for name in modes}
    angles = {f"elevation_{name.lower()}_deg": (f"{name} (°)", "") for name in modes}
    yield _table({**pair, "distance_km": (tr("Distance (km)"), ""), **delays, **angles}, columns)
    yield report.bullets(night.guard_findings(run, modes))


def _one_path(traced: Traced, pair: int, at_night: Night | None) -> Iterator[Html]:
    path, grounds = traced.paths[pair], traced.ground.grounds
    distance_km, field_dbuv_m = profile(
        traced.transmitters[pair],
        path,
        grounds,
        rx_height_m=traced.rx_height_m[pair],
        near_field=traced.near_field,
    )
    site = traced.transmitters[pair]
    field_dbuv_m += traced.variabilities[pair].offset_db(distance_km, site.frequency_khz)
    series = [Series(tr("Ground wave"), distance_km, field_dbuv_m)]
    if at_night:
        sky_dbuv_m = sky_profile(site, at_night, path.bearing_deg, distance_km)
        series += [
            Series(tr("Sky wave, reference time"), distance_km, sky_dbuv_m),
            Series(tr("Both waves"), distance_km, composite_dbuv_m(field_dbuv_m, sky_dbuv_m)),
        ]
    spans = [
        Span(ground_label(grounds[zone]), start, end, ground_colour(grounds[zone]))
        for start, end, zone in zip(path.starts_km, path.ends_km, path.zones)
    ]
    yield report.heading(traced.pairs.name(pair))
    yield line_chart(
        Axis(tr("Distance (km)"), 0, path.distance_km),
        Axis(tr("Field (dB(µV/m))")),
        series,
        spans,
    )
    yield report.table(
        [tr("From (km)"), tr("To (km)"), tr("Ground")],
        [(span.start, span.end, span.label) for span in spans],
        [".2f", ".2f"],
    )
