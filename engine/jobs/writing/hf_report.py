"""The report of the HF circuits."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from ... import hf
from ...common.i18n import tr
from ...domain.hf import FREQUENCY_MHZ, LEAST_RELIABILITY_PERCENT
from ...domain.methods import hf_method
from ...hf.case_results import best_of_each_hour
from ...hf.day import BAND_MHZ, HOURS_UTC, RELIABILITY, circuit_day
from ...hf.links import Links
from ...maps import scales
from ..framework.run import Run
from ..reading.hf_cases import CircuitBatch
from . import report
from .charts import Axis, Series, heat_map, line_chart
from .report import Html

TABLE_HOURS = 24
MOST_LINES = 8  # in the chart of the frequencies that were asked for


class Day(NamedTuple):
    """A circuit in a month."""

    title: str
    best: dict[float, tuple[float, float]]  # by hour: the frequency and its reliability


class Charted(NamedTuple):
    links: Links
    link: int
    month: int
    summary: Html
    asked_mhz: list[float]


class CircuitReport:
    """Keeps of each batch only what the page has room for."""

    def __init__(self, edition: hf.Edition) -> None:
        self._edition = edition
        self._days: list[Day] = []
        self._charted: list[Charted] = []
        self._columns: dict[str, list[Any]] = {}
        self._day_count = self._row_count = 0

    def add(self, batch: CircuitBatch, columns: dict[str, Any]) -> None:
        cases, room = batch.cases, max(report.MOST_TABLE_ROWS - self._row_count, 0)
        for name, values in columns.items():
            self._columns.setdefault(name, []).extend(values[:room])
        is_new = (np.diff(cases.link, prepend=-1) != 0) | (np.diff(cases.month, prepend=-1) != 0)
        day_of, (best, reliability) = np.cumsum(is_new) - 1, best_of_each_hour(cases, columns)
        firsts = np.flatnonzero(is_new)
        self._day_count += len(firsts)
        self._row_count += len(cases.link)
        for day, first in enumerate(firsts[: report.MOST_TABLE_ROWS - len(self._days)]):
            link, month, own = int(cases.link[first]), int(cases.month[first]), day_of[best] == day
            title = f"{batch.pairs.name(link)}, {tr('month {month}').format(month=month)}"
            answers = zip(cases.frequency_mhz[best[own]].tolist(), reliability[own].tolist())
            self._days.append(Day(title, dict(zip(cases.hour_utc[best[own]].tolist(), answers))))
            if len(self._charted) < report.MOST_CHARTS:
                summary = _summary(batch.links.circuits(np.array([link]), month), columns, first)
                asked_mhz = np.unique(cases.frequency_mhz[day_of == day]).tolist()
                self._charted.append(Charted(batch.links, link, month, summary, asked_mhz))

    def write(self, run: Run, start: float) -> None:
        """The answer comes first; the charts are folded unless they are few."""
        edition, is_open = self._edition, len(self._charted) <= 2
        titles = {
            f"circuit{n}": day.title for n, day in enumerate(self._days[: len(self._charted)])
        }
        charts = [
            report.section(*named, [one.summary, *_one_day(one, edition)], is_open=is_open)
            for named, one in zip(titles.items(), run.tracked(self._charted, start))
        ]
        rest = report.only_first(report.MOST_TABLE_ROWS, self._row_count)
        listed = {**titles, "results": tr("Results"), "settings": tr("Settings")}
        body = [
            report.heading(tr("The best frequency for each hour")),
            *_best_frequencies(self._days, list(titles)),
            report.only_first(report.MOST_TABLE_ROWS, self._day_count),
            report.contents(report.link(*named) for named in listed.items()),
            *charts,
            report.only_first(report.MOST_CHARTS, self._day_count),
            report.section(
                "results",
                tr("Results"),
                [_table(self._columns), rest],
                is_open=self._row_count <= 50,
            ),
        ]
        report.write_report(run, hf_method(f"ITU-R {edition.name}", edition.name), body)


def _best_frequencies(days: list[Day], anchors: list[str]) -> Iterator[Html]:
    def cell(answer: tuple[float, float] | None) -> str:
        if answer is None:
            return ""
        mhz, percent = answer
        if not percent >= LEAST_RELIABILITY_PERCENT:
            return "–"
        rule = f"display:block;border-bottom:4px solid {scales.RELIABILITY.colour_of(percent)}"
        return Html(f'<span style="{rule}"><strong>{mhz:g}</strong><br>{percent:.0f}%</span>')

    text = tr(
        "The most reliable of your frequencies in MHz, and its reliability, by hour (UTC). A dash: "
        "none reaches {least}%. A blank: off the air."
    )
    yield report.paragraph(text.format(least=f"{LEAST_RELIABILITY_PERCENT:g}"))
    hours = sorted({hour for day in days for hour in day.best})
    names: list[str] = [*map(report.link, anchors, (day.title for day in days))]
    names += [day.title for day in days[len(names) :]]
    for first in range(0, len(hours), TABLE_HOURS):
        some = hours[first : first + TABLE_HOURS]
        rows = [
            [name, *(cell(day.best.get(hour)) for hour in some)] for name, day in zip(names, days)
        ]
        table = report.table([tr("Circuit"), *(f"{hour:.4g}" for hour in some)], rows)
        yield Html(f'<div class="wide">{table}</div>')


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


def _one_day(charted: Charted, edition: hf.Edition) -> Iterator[Html]:
    """The charts cover all hours and the whole band, whichever were asked for."""
    curves = {
        "basic_muf_mhz": tr("Basic MUF"),
        "luf_mhz": tr("LUF"),
        "operational_muf_mhz": tr("Operational MUF"),
        "operational_muf_lower_mhz": tr("Optimum working frequency"),
        "fof2_mhz": "foF2",
    }
    links, link, month, _, asked_mhz = charted
    day = circuit_day(links, link, month, asked_mhz[:MOST_LINES], edition)
    hour_label, frequency_label = tr("Hour (UTC)"), tr("Frequency (MHz)")
    hours = Axis(hour_label, 0, 24, ticks=range(0, 25, 2))

    def round_the_clock(label: str, values: Any) -> Series:
        return Series(label, range(25), np.append(values, values[0]))

    yield report.paragraph(
        tr("MUF and LUF by hour. Without a LUF, no frequency gives the SNR needed by sky wave.")
    )
    yield line_chart(
        hours,
        Axis(frequency_label, 0),
        [round_the_clock(label, day.limits_mhz[name]) for name, label in curves.items()],
    )
    yield report.paragraph(tr("Reliability by hour and frequency"))
    yield heat_map(
        hour_label,
        frequency_label,
        [str(hour) for hour in HOURS_UTC],
        [str(mhz) for mhz in BAND_MHZ],
        day.band_percent,
        scales.RELIABILITY,
    )
    asked = zip(asked_mhz, day.asked_percent)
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
        "muf_days_percent": (tr("Days below the MUF (%)"), ".0f"),
        "luf_mhz": (tr("LUF (MHz)"), ""),
        "dominant_mode": (tr("Mode"), ""),
        "field_dbuv_m": (tr("Field (dB(µV/m))"), ""),
        "snr_db": (tr("SNR (dB)"), ""),
        "reliability_percent": (tr("Reliability (%)"), ".0f"),
    }
    if RELIABILITY in columns:
        headers[RELIABILITY] = (tr("Overall reliability (%)"), ".0f")
    return report.table_of(headers, columns)
