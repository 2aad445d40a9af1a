"""The report of the HF circuits."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ...engine import hf
from ...engine.domain.hf import FREQUENCY_MHZ
from ...engine.domain.methods import hf_method
from ...engine.hf.links import Cases, Links
from ...engine.i18n import tr
from ...engine.lists.tables import Pairs
from ...engine.maps import scales
from ..framework.run import Run
from . import report
from .charts import Axis, Series, heat_map, line_chart
from .report import Html

HOURS_UTC = np.arange(24)
CHART_MHZ = np.arange(2, 31)
RELIABILITY = "overall_reliability_percent"


def write_circuit_report(
    run: Run,
    pairs: Pairs,
    links: Links,
    cases: Cases,
    edition: hf.Edition,
    columns: Mapping[str, Any],
) -> None:
    days = list(dict.fromkeys(zip(cases.link.tolist(), cases.month.astype(int).tolist())))
    body: list[Html] = []
    for pair, month in run.tracked(days[: report.MOST_CHARTS], 0.8):
        rows = np.flatnonzero((cases.link == pair) & (cases.month == month))
        when = tr("month {month}").format(month=month)
        body.append(report.heading(f"{pairs.name(pair)}, {when}"))
        circuits = links.circuits(np.array([pair]))
        body.append(_summary(circuits, columns, rows[0]))
        body += _one_day(circuits, month, np.unique(cases.frequency_mhz[rows]).tolist(), edition)
    body += [report.only_first(report.MOST_CHARTS, len(days)), report.heading(tr("Results"))]
    body.append(_table(columns))
    report.write_report(run, hf_method(f"ITU-R {edition.name}", edition.name), body)


def _summary(circuits: hf.Circuits, columns: Mapping[str, Any], row: int) -> Html:
    return report.paragraph(
        tr(
            "{distance} km on a bearing of {bearing}°; {power} kW; R12 = {r12}; {snr} dB needed "
            "in {bandwidth} Hz."
        ).format(
            distance=f"{columns['distance_km'][row]:.0f}",
            bearing=f"{columns['azimuth_deg'][row]:.0f}",
            power=f"{circuits.power_kw[0]:.6g}",
            r12=f"{circuits.r12[0]:.0f}",
            snr=f"{circuits.required_snr_db[0]:g}",
            bandwidth=f"{circuits.bandwidth_hz[0]:g}",
        )
    )


def _one_day(
    circuits: hf.Circuits, month: int, asked_mhz: list[float], edition: hf.Edition
) -> Iterator[Html]:
    """The charts cover all hours and the whole band, whichever were asked for."""
    curves = {
        "basic_muf_mhz": tr("Basic MUF"),
        "luf_mhz": tr("LUF"),
        "operational_muf_mhz": tr("Operational MUF"),
        "operational_muf_lower_mhz": tr("Optimum working frequency"),
    }
    frequencies_mhz = [*CHART_MHZ, *asked_mhz[:8]]
    day = hf.predict(circuits, month, HOURS_UTC, frequencies_mhz, [*curves, RELIABILITY], edition)
    hour_label, frequency_label = tr("Hour (UTC)"), tr("Frequency (MHz)")
    hours = Axis(hour_label, 0, 24, ticks=range(0, 25, 2))

    def round_the_clock(label: str, values: Any) -> Series:
        return Series(label, range(25), np.append(values, values[0]))

    yield report.paragraph(
        tr("MUF and LUF by hour. Without a LUF, no frequency gives the SNR needed.")
    )
    yield line_chart(
        hours,
        Axis(frequency_label, 0),
        [round_the_clock(label, day[name]) for name, label in curves.items()],
    )
    reliability = day[RELIABILITY][..., 0].T
    yield report.paragraph(tr("Reliability by hour and frequency"))
    yield heat_map(
        hour_label,
        frequency_label,
        [str(hour) for hour in HOURS_UTC],
        [str(mhz) for mhz in CHART_MHZ],
        reliability,
        scales.RELIABILITY,
    )
    asked = zip(asked_mhz, reliability[len(CHART_MHZ) :])
    yield line_chart(
        hours,
        Axis(tr("Reliability (%)"), 0, 100),
        [round_the_clock(FREQUENCY_MHZ.show(mhz), values) for mhz, values in asked],
    )


def _table(columns: Mapping[str, Any]) -> Html:
    headers = {
        "transmitter": (tr("Transmitter"), ""),
        "receiver": (tr("Receiver"), ""),
        "month": (tr("Month"), ""),
        "hour_utc": (tr("Hour (UTC)"), ".3g"),
        "frequency_mhz": (tr("Frequency (MHz)"), "g"),
        "basic_muf_mhz": (tr("Basic MUF (MHz)"), ""),
        "luf_mhz": (tr("LUF (MHz)"), ""),
        "dominant_mode": (tr("Mode"), ""),
        "field_dbuv_m": (tr("Field (dB(µV/m))"), ""),
        "snr_db": (tr("SNR (dB)"), ""),
        "reliability_percent": (tr("Reliability (%)"), ".0f"),
    }
    if RELIABILITY in columns:
        headers[RELIABILITY] = (tr("Overall reliability (%)"), ".0f")
    return report.table_of(headers, columns)
