"""The availability of a non-geostationary orbit as a map, as points and as a report."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...engine.earthspace.jobs import OrbitMap
from ...engine.earthspace.orbit import OrbitLink
from ...engine.earthspace.terminals import Terminals
from ...engine.earthspace.values import picked
from ...engine.i18n import N_, tr
from ...engine.lists.tables import Sites
from ...engine.maps import scales
from ...engine.maps.bands import Content
from ...engine.maps.geotiff import Band
from ...engine.maps.grid import Grid
from ..framework.compat import POINTS
from ..framework.run import Run
from ..settings.orbit import AVAILABILITY, OUTPUT
from ..settings.outputs import REPORT
from ..settings.satellite_outputs import LOWEST_AVAILABILITY
from . import report
from .charts import Axis, Series, line_chart
from .features import Kept, write_features
from .geometries import points_at
from .rasters import write_rasters
from .satellite_notes import satellite_method
from .styles.vector import graduated_style

SHARES = {
    "availability_percent": N_("Availability while in view"),
    "overall_percent": N_("Availability of all time"),
    "visible_percent": N_("Time in view"),
}


def write_orbit_map(run: Run, job: OrbitMap, grid: Grid) -> None:
    bands = [Band(tr(title), "%", {"PART": name}) for name, title in SHARES.items()]
    contents = {AVAILABILITY: Content(bands, scales.AVAILABILITY)}
    summary = write_rasters(run, job, grid, contents, satellite_method(run))
    if summary.counts["unseen"]:
        text = tr("{count} pixels never see a satellite above the lowest elevation.")
        run.info(text.format(count=f"{summary.counts['unseen']:,}"))
    LOWEST_AVAILABILITY.set(run, None)


def write_orbit_stations(
    run: Run, sites: Sites, ends: Terminals, link: OrbitLink, columns: dict[str, Any]
) -> None:
    unseen = np.flatnonzero(columns["visible_percent"] == 0).tolist()
    if unseen:
        text = tr("No satellite ever rises above the lowest elevation of {features}.")
        run.warn(text.format(features=sites.labels(unseen)))
    if run.wants(OUTPUT):
        write_features(
            run,
            OUTPUT,
            {"station": sites.names, **columns},
            points_at(sites.lon_deg, sites.lat_deg),
            kept=Kept(sites, range(len(sites))),
            style=graduated_style(POINTS, "availability_percent", scales.AVAILABILITY),
        )
    if run.wants(REPORT):
        rows = slice(report.MOST_CHARTS)
        _write_report(run, sites.names, columns, list(picked(link, rows).bins(ends.climate(rows))))
    LOWEST_AVAILABILITY.set(run, np.fmin.reduce(columns["availability_percent"]))


def _write_report(run: Run, names: list[str], columns: dict[str, Any], bins: list[Any]) -> None:
    titles = [tr("Station"), *(f"{tr(title)} (%)" for title in SHARES.values())]
    body = [report.table(titles, zip(names, *columns.values()), ["", *[".4f"] * len(SHARES)])]
    angles_deg = [each.elevation_deg for each in bins]
    for row, name in enumerate(names[: report.MOST_CHARTS] if bins else ()):
        series = [
            Series(tr("Time in this step"), angles_deg, [100 * b.time_fraction[row] for b in bins]),
            Series(tr("Outage in this step"), angles_deg, [b.outage_percent[row] for b in bins]),
        ]
        axes = Axis(tr("Elevation (°)"), 0, 90), Axis(tr("Percentage of time"), is_log=True)
        body += [report.heading(name), line_chart(*axes, series)]
    body.append(report.only_first(report.MOST_CHARTS, len(names)))
    report.write_report(run, satellite_method(run), body)
