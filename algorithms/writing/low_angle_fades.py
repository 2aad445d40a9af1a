"""Low-angle fading as a map, as points and as a report."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...engine.earthspace.jobs import LowAngleMap, LowLink
from ...engine.i18n import tr
from ...engine.lists.stations.earth_stations import EarthStations
from ...engine.lists.tables import Sites
from ...engine.maps import scales
from ...engine.maps.bands import Content, Step, bands_of, transmitter_axis
from ...engine.maps.combine import Combine
from ...engine.maps.grid import Grid
from ..framework.compat import POINTS
from ..framework.run import Run
from ..settings.low_angle import DEEPEST_FADE, FADE, OUTPUT
from ..settings.outputs import REPORT
from . import report
from .charts import Axis, Series, line_chart
from .rasters import write_rasters
from .satellite_links import named_columns, write_stations
from .satellite_notes import satellite_method, time_text
from .styles.vector import graduated_style

CURVE_PERCENT = (0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1, 2, 3, 5, 10, 20, 30, 50, 63, 80, 90, 99)


def write_fade_map(run: Run, job: LowAngleMap, grid: Grid, sites: Sites | None) -> None:
    each = [Step(f"{job.links[0].elevation_deg:g}°", {})]
    if sites:
        each = transmitter_axis(sites.names, Combine.EACH)
    time = [Step(time_text(run, [link.percent for link in job.links]), {})]
    content = Content(bands_of(tr("Fade depth"), scales.DB, each, time), scales.ATTENUATION)
    method = satellite_method(run, has_gas=False)
    summary = write_rasters(run, job, grid, {FADE: content}, method, sites)
    if summary.counts["no_value"]:
        text = tr("{count} pixels are outside the range of the method.")
        run.info(text.format(count=f"{summary.counts['no_value']:,}"))
    DEEPEST_FADE.set(run, summary.highest[FADE.id])


def write_fades(run: Run, stations: EarthStations, link: LowLink, results: dict[str, Any]) -> None:
    asked = {"frequency_ghz": link.signal.frequency_ghz, "time_percent": link.percent}
    columns = named_columns(stations, {**asked, **results})
    elevation_deg, fade_db = columns["elevation_deg"], columns["fade_db"]
    stations.warn_of_horizon(run, elevation_deg)
    if ((elevation_deg > 0) & (elevation_deg < 0.5)).any():
        run.warn(tr("P.618 gives low-angle fading from 0.5° up; below that it is extended."))
    text = tr("Outside the range of the method, with a NULL fade: {features}.")
    stations.warn_of(run, np.isnan(fade_db) & (elevation_deg > 0), text)
    style = graduated_style(POINTS, "fade_db", scales.ATTENUATION)
    write_stations(run, OUTPUT, stations, columns, types={"regime": str}, style=style)
    if run.wants(REPORT):
        _write_report(run, stations, link, columns)
    DEEPEST_FADE.set(run, np.fmax.reduce(fade_db))


def _write_report(
    run: Run, stations: EarthStations, link: LowLink, columns: dict[str, Any]
) -> None:
    headers = {
        "station": (tr("Station"), ""),
        "satellite": (tr("Satellite"), ""),
        "time_percent": (tr("Time (%)"), "g"),
        "elevation_deg": (tr("Elevation (°)"), ".2f"),
        "apparent_deg": (tr("Apparent elevation (°)"), ".2f"),
        "beam_spreading_db": (tr("Beam spreading (dB)"), ".2f"),
        "fade_db": (tr("Fade depth (dB)"), ".2f"),
    }
    body = [report.table_of(headers, columns)]
    seen = np.flatnonzero(columns["elevation_deg"] > 0)
    shown = seen[: report.MOST_CHARTS]
    curves: Any = (
        stations.ends.low_angle(link, shown).fade_db(np.array(CURVE_PERCENT)[:, None]).T
        if shown.size
        else []
    )
    for row, curve in zip(shown.tolist(), curves):
        axes = Axis(tr("Percentage of time"), 0.001, 100, is_log=True), Axis(tr("Fade depth (dB)"))
        body.append(report.heading(stations.title(row)))
        body.append(line_chart(*axes, [Series(tr("Fade depth"), CURVE_PERCENT, curve)]))
    body.append(report.only_first(report.MOST_CHARTS, seen.size))
    report.write_report(run, satellite_method(run, has_gas=False), body)
