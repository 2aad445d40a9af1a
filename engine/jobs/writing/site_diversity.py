"""The pairs of sites as lines, and their report."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from ...common.arrays import IntArray
from ...common.i18n import tr
from ...earthspace.site_pairs import SitePairs
from ...geo import geodesy
from ...geo.lines import multiline_wkb
from ..framework.job import answer_with_figures
from ..framework.run import Run
from ..reading.earth_station_records import EarthStations
from ..settings.diversity import LEAST_OUTAGE, OUTPUT
from ..settings.outputs import REPORT
from . import report
from .charts import Axis, Series, line_chart
from .features import Batch
from .link_service import DiversityService
from .satellite_notes import satellite_method
from .satellite_rows import Columns, StationRows

CHART_MARGINS_DB = np.geomspace(0.5, 40, 30)


def write_diversity(
    run: Run, batches: Iterable[tuple[EarthStations, EarthStations, SitePairs, Columns]]
) -> None:
    rows = StationRows(run)
    service = DiversityService()

    def batch(
        first: EarthStations, second: EarthStations, both: SitePairs, results: Columns
    ) -> Batch:
        _note_gaps(rows, first, second, results)
        service.add(first.pairs, both.required_percent, results)
        columns = {
            "station": first.names,
            "second_site": second.names,
            "satellite": first.satellite_names,
            "frequency_ghz": both.signal.frequency_ghz,
            **results,
        }
        if run.wants(REPORT):
            rows.charts += _charts(
                first, second, both, rows.to_chart(results["joint_outage_percent"] > 0)
            )
        return rows.batch(first, columns, _baselines(both) if run.wants(OUTPUT) else [])

    rows.write(OUTPUT, (batch(*each) for each in batches), style=service.style)
    if run.wants(REPORT):
        _write_report(run, rows, service.answer())
    LEAST_OUTAGE.set(run, rows.lowest["joint_outage_percent"])
    run.answer(service.answer())
    answer_with_figures(run)


def _baselines(both: SitePairs) -> list[Any]:
    return [
        multiline_wkb(geodesy.geodesic_line(lon, lat, bearing_deg, 0, length_km))
        for lon, lat, length_km, bearing_deg in zip(
            both.first.lon_deg, both.first.lat_deg, *both.baseline
        )
    ]


def _note_gaps(
    rows: StationRows, first: EarthStations, second: EarthStations, results: Columns
) -> None:
    rows.note_unseen(first, results["elevation_deg"])
    rows.note_unseen(second, results["second_elevation_deg"])
    is_seen = (results["elevation_deg"] > 0) & (results["second_elevation_deg"] > 0)
    text = tr("It rains too seldom for a joint outage at {features}, or at the second site.")
    rows.note(first, is_seen & np.isnan(results["joint_outage_percent"]), text)
    text = tr(
        "The diversity gain needs sites within 20 km, an azimuth, and 0.001 to 5% of the "
        "year; it is NULL for {features}."
    )
    rows.note(first, is_seen & np.isnan(results["gain_db"]), text)


def _write_report(run: Run, rows: StationRows, answer: str) -> None:
    headers = {
        "station": (tr("Station"), ""),
        "second_site": (tr("Second site"), ""),
        "satellite": (tr("Satellite"), ""),
        "separation_km": (tr("Distance (km)"), ""),
        "outage_percent": (tr("Outage alone (%)"), ".3g"),
        "joint_outage_percent": (tr("Joint outage (%)"), ".3g"),
        "improvement": (tr("Improvement"), ".3g"),
        "gain_db": (tr("Gain (dB)"), ".2f"),
    }
    body = [*([report.paragraph(answer)] if answer else []), *rows.body(headers)]
    report.write_report(run, satellite_method(run, has_gas=False), body)


def _charts(
    first: EarthStations, second: EarthStations, both: SitePairs, shown: IntArray
) -> Iterator[report.Html]:
    outages = both.outages_percent(shown, CHART_MARGINS_DB[:, None]) if shown.size else []
    curves = dict(zip((tr("Station"), tr("Second site"), tr("Both")), outages))
    for index, row in enumerate(shown.tolist()):
        yield report.heading(f"{first.names[row]} + {second.title(row)}")
        yield line_chart(
            Axis(tr("Percentage of the year"), 1e-4, 10, is_log=True),
            Axis(tr("Attenuation exceeded (dB)"), 0, 40),
            [Series(name, of[:, index], CHART_MARGINS_DB) for name, of in curves.items()],
        )
