"""The pairs of sites as lines, and their report."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...engine import geodesy
from ...engine.earthspace.site_pairs import SitePairs
from ...engine.i18n import tr
from ...engine.lists.stations.earth_stations import EarthStations
from ...engine.maps import scales
from ..framework.compat import LINES
from ..framework.run import Run
from ..settings.diversity import LEAST_OUTAGE, OUTPUT
from ..settings.outputs import REPORT
from . import report
from .charts import Axis, Series, line_chart
from .features import receivers_of, write_features
from .geometries import line_geometry
from .satellite_notes import satellite_method
from .styles.vector import graduated_style

CHART_MARGINS_DB = np.geomspace(0.5, 40, 30)


def write_diversity(
    run: Run, first: EarthStations, second: EarthStations, both: SitePairs, results: dict[str, Any]
) -> None:
    _warn_of_gaps(run, first, second, results)
    columns = {
        "station": first.names,
        "second_site": second.names,
        "satellite": first.satellite_names,
        "frequency_ghz": both.signal.frequency_ghz,
        **results,
    }
    if run.wants(OUTPUT):
        baselines = list(zip(first.ends.lon_deg, first.ends.lat_deg, *both.baseline))
        lines = [
            line_geometry(geodesy.geodesic_line(lon, lat, bearing_deg, 0, length_km))
            for lon, lat, length_km, bearing_deg in run.tracked(baselines, 0.8, 0.9)
        ]
        style = graduated_style(LINES, "availability_percent", scales.AVAILABILITY)
        write_features(run, OUTPUT, columns, lines, kept=receivers_of(first.pairs), style=style)
    if run.wants(REPORT):
        _write_report(run, second, both, columns)
    LEAST_OUTAGE.set(run, np.fmin.reduce(columns["joint_outage_percent"]))


def _warn_of_gaps(
    run: Run, first: EarthStations, second: EarthStations, results: dict[str, Any]
) -> None:
    first.warn_of_horizon(run, results["elevation_deg"])
    second.warn_of_horizon(run, results["second_elevation_deg"])
    is_seen = (results["elevation_deg"] > 0) & (results["second_elevation_deg"] > 0)
    text = tr("It rains too seldom for a joint outage at {features}, or at the second site.")
    first.warn_of(run, is_seen & np.isnan(results["joint_outage_percent"]), text)
    text = tr(
        "The diversity gain needs sites within 20 km, an azimuth, and 0.001 to 5% of the "
        "year; it is NULL for {features}."
    )
    first.warn_of(run, is_seen & np.isnan(results["gain_db"]), text)


def _write_report(
    run: Run, second: EarthStations, both: SitePairs, columns: dict[str, Any]
) -> None:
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
    body = [report.table_of(headers, columns)]
    computed = np.flatnonzero(columns["joint_outage_percent"] > 0)
    shown = computed[: report.MOST_CHARTS]
    outages = both.outages_percent(shown, CHART_MARGINS_DB[:, None]) if shown.size else []
    curves = dict(zip((tr("Station"), tr("Second site"), tr("Both")), outages))
    for index, row in enumerate(shown.tolist()):
        body.append(report.heading(f"{columns['station'][row]} + {second.title(row)}"))
        body.append(
            line_chart(
                Axis(tr("Percentage of the year"), 1e-4, 10, is_log=True),
                Axis(tr("Attenuation exceeded (dB)"), 0, 40),
                [Series(name, of[:, index], CHART_MARGINS_DB) for name, of in curves.items()],
            )
        )
    body.append(report.only_first(report.MOST_CHARTS, computed.size))
    report.write_report(run, satellite_method(run, has_gas=False), body)
