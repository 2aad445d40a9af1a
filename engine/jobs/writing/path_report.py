"""The report of the ground-wave paths."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ...common.i18n import tr
from ...common.progress import Progress, tracked
from ...domain.groundwave import DISTANCE_KM, ground_label
from ...lfmf.path_blocks import PathModel
from ...lfmf.path_results import PathNight, PathResults
from ...lists.tables import Pairs
from ...maps.scales import ground_colour
from ...terrain.paths import heights_along
from ..framework.run import Run
from . import report
from .charts import Axis, Series, Span, line_chart
from .night_notes import guard_findings
from .report import Html
from .terrain import with_ground_notes


def write_path_report(
    run: Run,
    pairs: Pairs,
    model: PathModel,
    first: int,
    results: PathResults,
    columns: Mapping[str, Any],
    progress: Progress,
) -> None:
    """`results` and `columns` are those of the first batch, which starts at the pair `first`."""
    columns = {name: values[: report.MOST_TABLE_ROWS] for name, values in columns.items()}
    headers = {
        "transmitter": (tr("Transmitter"), ""),
        "receiver": (tr("Receiver"), ""),
        "frequency_khz": (tr("Frequency (kHz)"), "g"),
        "month": (tr("Month"), ""),
        "hour_utc": (tr("Hour (UTC)"), ".3g"),
        "distance_km": (tr("Distance (km)"), ""),
        "field_dbuv_m": (tr("Field (dB(µV/m))"), ""),
        "terrain_db": (tr("Of that, terrain (dB)"), ""),
        "asf_us": (tr("ASF (µs)"), ".3f"),
        "basic_loss_db": (tr("Basic loss (dB)"), ""),
        "snr_db": (tr("SNR (dB)"), ""),
        "margin_db": (tr("Margin (dB)"), ""),
    }
    body = [
        report.table_of(headers, columns),
        report.only_first(len(columns["month"]), model.rows),
    ]
    if results.plan.night:
        body += _night(run, results.plan.night, columns)
    computed = np.flatnonzero(np.isfinite(results.field_dbuv_m)).tolist()
    drawn, count = computed[: report.MOST_CHARTS], DISTANCE_KM.holds(model.ends.distance_km).sum()
    for pair in tracked(drawn, progress):
        body += [report.heading(pairs.name(first + pair)), *_one_path(results, pair)]
    body.append(report.only_first(len(drawn), int(count)))
    report.write_report(run, with_ground_notes(run, model.method), body)


def _night(run: Run, at_night: PathNight, columns: Mapping[str, Any]) -> Iterator[Html]:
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
    yield report.table_of({**when, **{name: (title, "") for name, title in fields.items()}}, worded)

    yield report.heading(tr("Fades and excursions"))
    text = tr(
        "A fade is a spell below the sky wave's lower decile, and an excursion one above its upper "
        "decile. A long one lasts more than {minutes} minutes."
    )
    yield report.paragraph(text.format(minutes=f"{at_night.fade_minutes:g}"))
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
    modes = at_night.modes
    delays = {f"delay_{name.lower()}_ms": (f"{name} ({tr('ms')})", ".3f") for name in modes}
    angles = {f"elevation_{name.lower()}_deg": (f"{name} (°)", "") for name in modes}
    yield report.table_of(
        {**pair, "distance_km": (tr("Distance (km)"), ""), **delays, **angles}, columns
    )
    yield report.bullets(guard_findings(run, modes))


def _one_path(results: PathResults, pair: int) -> Iterator[Html]:
    path, grounds = results.traced.paths[pair], results.traced.ground.grounds
    profile = results.profile(pair)
    distance_km, level_dbuv_m, hilly_dbuv_m, sky_dbuv_m = profile
    series = [Series(tr("Ground wave"), distance_km, profile.ground_dbuv_m)]
    if hilly_dbuv_m is not None:
        series.append(Series(tr("On level ground"), distance_km, level_dbuv_m))
    if sky_dbuv_m is not None:
        series += [
            Series(tr("Sky wave, reference time"), distance_km, sky_dbuv_m),
            Series(tr("Both waves"), distance_km, profile.both_waves_dbuv_m),
        ]
    spans = [
        Span(ground_label(grounds[zone]), start, end, ground_colour(grounds[zone]))
        for start, end, zone in zip(path.starts_km, path.ends_km, path.zones)
    ]
    along = Axis(tr("Distance (km)"), 0, path.distance_km)
    yield line_chart(along, Axis(tr("Field (dB(µV/m))")), series, spans)
    if dem := results.effects and results.effects.relief.dem:
        heights = Series(tr("Terrain"), *heights_along(dem, results.traced, pair))
        yield line_chart(along, Axis(tr("Height (m)")), [heights], spans)
    yield report.table(
        [tr("From (km)"), tr("To (km)"), tr("Ground")],
        [(span.start, span.end, span.label) for span in spans],
        [".2f", ".2f"],
    )
