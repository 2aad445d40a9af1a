"""What a fit of the ground found, for the log and the report."""

from __future__ import annotations

from collections.abc import Hashable, Iterator

import numpy as np

from ...common.errors import some_of
from ...common.i18n import tr
from ...domain.methods import FIT_METHOD
from ...lfmf.findings import Findings
from ...lists.tables import Pairs
from ..framework.run import Run
from . import report
from .charts import Axis, Series, line_chart
from .report import Html
from .terrain import with_ground_notes

MOST_DOTS = 3000
MOST_OUTLIERS = 20


def log_findings(run: Run, pairs: Pairs, findings: Findings) -> None:
    if findings.terrain:
        findings.terrain.caveats.tell(findings.terrain.relief.dem, run.info, run.warn)
    run.info(
        tr("{count} measurements: the r.m.s. error goes from {before} to {after} dB.").format(
            count=len(findings.pairs),
            before=f"{findings.before.rms_db:.2f}",
            after=f"{findings.after.rms_db:.2f}",
        )
    )
    names = (pairs.transmitters.names[row] for row in pairs.tx)
    name_of = dict(zip(findings.traced.ends.senders, names))
    for site, offset_db in findings.fit.offsets_db.items():
        text = tr(
            "The fitted power of {name} is {offset} dB from the stated one: correct its power."
        )
        run.warn(text.format(name=name_of[site], offset=f"{offset_db:+.1f}"))
    for status, text in {
        "unconstrained": tr("Not constrained by the data, and so unchanged: {features}."),
        "rough": tr(
            "The data rule out the earlier value, but give only a rough one, for: {features}."
        ),
    }.items():
        labels = [findings.labels[key] for key in findings.with_status(status)]
        if labels:
            run.warn(text.format(features=some_of(labels)))
    if findings.is_poor:
        run.warn(
            tr(
                "The ground does not explain the measurements well. Check the power (or fit it), "
                "the unit of the fields and the polygons."
            )
        )


def write_fit_report(run: Run, pairs: Pairs, findings: Findings) -> None:
    body = [*_errors(findings), *_conductivities(findings), *_outliers(pairs, findings)]
    report.write_report(run, with_ground_notes(run, FIT_METHOD), body)


def _errors(findings: Findings) -> Iterator[Html]:
    before, after = tr("Before the fit"), tr("After the fit")
    yield report.heading(tr("Measured less predicted"))
    yield report.table(
        [
            "",
            tr("Measurements"),
            tr("Mean (dB)"),
            tr("Standard deviation (dB)"),
            tr("R.m.s. error (dB)"),
            tr("Largest (dB)"),
        ],
        [
            (before, len(findings.pairs), *findings.before),
            (after, len(findings.pairs), *findings.after),
        ],
        ["", "", *[".2f"] * 4],
    )
    shown = slice(None, None, -(-len(findings.pairs) // MOST_DOTS))
    measured, km = findings.measured_dbuv_m[shown], findings.distance_km[shown]
    fields = {before: findings.fit.before_dbuv_m[shown], after: findings.fit.after_dbuv_m[shown]}
    ends = [measured.min(), measured.max()]
    dots = [Series(label, field, measured, True) for label, field in reversed(fields.items())]
    yield line_chart(
        Axis(tr("Predicted field (dB(µV/m))")),
        Axis(tr("Measured field (dB(µV/m))")),
        [*dots, Series(tr("Equal"), ends, ends)],
    )
    yield line_chart(
        Axis(tr("Distance (km)"), is_log=True),
        Axis(tr("Measured less predicted (dB)")),
        [Series(label, km, measured - field, True) for label, field in reversed(fields.items())],
    )


def _conductivities(findings: Findings) -> Iterator[Html]:
    starts: dict[Hashable, set[float]] = {}
    for zone in filter(None, findings.zones):
        starts.setdefault(zone.unknown, set()).add(zone.ground.conductivity_s_m)

    def earlier(key: Hashable) -> float | str:
        low, high = 1e3 * min(starts[key]), 1e3 * max(starts[key])
        return low if low == high else f"{low:.4g} – {high:.4g}"

    estimates, name = findings.fit.estimates, tr("Polygon or class")
    rows = []
    for key in findings.with_status("fitted") + findings.with_status("rough"):
        sigma, is_firm, error, paths, km = estimates[key]
        fitted = 1e3 * (sigma or 0)
        span = f"{fitted / error:.3g} – {fitted * error:.3g}" if is_firm else tr("rough")
        rows.append((findings.labels[key], earlier(key), fitted, span, paths, km))
    yield report.heading(tr("Fitted conductivities"))
    crossings = [tr("Paths"), tr("Their length in it (km)")]
    titles = [name, tr("Before (mS/m)"), tr("After (mS/m)"), tr("Within one standard deviation")]
    yield report.table([*titles, *crossings], rows, ["", ".4g", ".4g"])

    kept = [
        (findings.labels[key], earlier(key), *(estimates[key][-2:] if key in estimates else (0, 0)))
        for key in findings.with_status("unconstrained")
    ]
    yield report.heading(tr("Not constrained by the data"))
    if kept:
        yield report.paragraph(
            tr("These keep their values. Measure in or beyond them to fit them.")
        )
        yield report.table([name, tr("Conductivity (mS/m)"), *crossings], kept, ["", ".4g"])
    else:
        yield report.paragraph(tr("None"))


def _outliers(pairs: Pairs, findings: Findings) -> Iterator[Html]:
    size = np.abs(findings.residual_db)
    worst = np.argsort(-size)[:MOST_OUTLIERS]
    worst = worst[size[worst] > 3 * max(findings.after.rms_db, 1)]
    if worst.size:
        yield report.heading(tr("Measurements to check"))
        yield report.table(
            [
                tr("Measurement"),
                tr("Distance (km)"),
                tr("Measured field (dB(µV/m))"),
                tr("Measured less predicted (dB)"),
            ],
            [
                (
                    pairs.receivers.label(pairs.rx[findings.pairs[row]]),
                    findings.distance_km[row],
                    findings.measured_dbuv_m[row],
                    findings.residual_db[row],
                )
                for row in worst
            ],
        )
