"""Low-angle fading as a map, as points and as a report."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np

from ...common.arrays import IntArray
from ...common.i18n import tr
from ...earthspace.curves import FADE_PERCENT, fade_curves_db
from ...earthspace.jobs import LowAngleMap, LowLink
from ...earthspace.lowangle import JOIN_DEG, is_by_step
from ...lists.tables import Sites
from ...maps import scales
from ...maps.bands import Content, Step, bands_of, transmitter_axis
from ...maps.combine import Combine
from ...maps.grid import Grid
from ..framework.run import Run
from ..framework.styles import Graduated
from ..reading.earth_station_records import EarthStations
from ..settings.low_angle import DEEPEST_FADE, FADE, OUTPUT
from ..settings.outputs import REPORT
from . import report, satellite_cautions
from .charts import Axis, Series, line_chart
from .features import Batch
from .rasters import write_rasters
from .satellite_notes import satellite_method, time_text
from .satellite_rows import Columns, StationRows, named_columns


def write_fade_map(run: Run, job: LowAngleMap, grid: Grid, sites: Sites | None) -> None:
    each = [Step(f"{job.links[0].elevation_deg:g}°", {})]
    if sites:
        each = transmitter_axis(sites.names, Combine.EACH)
    time = [Step(time_text(run, [link.percent for link in job.links]), {})]
    content = Content(bands_of(tr("Fade depth"), scales.DB, each, time), scales.ATTENUATION)
    method = satellite_method(run, has_gas=False)
    for link in job.links:
        satellite_cautions.warn_of_gradient(run, link.ducting, not link.elevation_deg >= JOIN_DEG)
    summary = write_rasters(run, job, grid, {FADE: content}, method, sites)
    satellite_cautions.warn_of_step(run, summary.counts["by_step"])
    if summary.counts["no_value"]:
        text = tr("{count} pixels are outside the range of the method.")
        run.info(text.format(count=f"{summary.counts['no_value']:,}"))
    DEEPEST_FADE.set(run, summary.highest[FADE.id])


def write_fades(run: Run, batches: Iterable[tuple[EarthStations, LowLink, Columns]]) -> None:
    rows = StationRows(run)

    def batch(stations: EarthStations, link: LowLink, results: Columns) -> Batch:
        _note_limits(run, rows, stations, link, results)
        if run.wants(REPORT):
            rows.charts += _charts(stations, link, rows.to_chart(results["elevation_deg"] > 0))
        asked = {"frequency_ghz": link.signal.frequency_ghz, "time_percent": link.percent}
        return rows.batch(stations, named_columns(stations, {**asked, **results}))

    style = Graduated("fade_db", scales.ATTENUATION)
    rows.write(OUTPUT, (batch(*each) for each in batches), types={"regime": str}, style=style)
    if run.wants(REPORT):
        _write_report(run, rows)
    DEEPEST_FADE.set(run, rows.highest["fade_db"])


def _note_limits(
    run: Run, rows: StationRows, stations: EarthStations, link: LowLink, results: Columns
) -> None:
    elevation_deg = results["elevation_deg"]
    is_seen = elevation_deg > 0
    rows.note_unseen(stations, elevation_deg)
    satellite_cautions.warn_of_gradient(run, link.ducting, is_seen & (elevation_deg < JOIN_DEG))
    if (is_seen & (elevation_deg < 0.5)).any():
        run.warn(tr("P.618 gives low-angle fading from 0.5° up; below that it is extended."))
    text = tr("Outside the range of the method, with a NULL fade: {features}.")
    rows.note(stations, is_seen & np.isnan(results["fade_db"]), text)
    path = link.signal, link.ducting, elevation_deg
    rows.note(
        stations,
        is_by_step(stations.ends.climate(), *path, link.percent),
        tr(satellite_cautions.STEP),
    )


def _write_report(run: Run, rows: StationRows) -> None:
    headers = {
        "station": (tr("Station"), ""),
        "satellite": (tr("Satellite"), ""),
        "time_percent": (tr("Time (%)"), "g"),
        "elevation_deg": (tr("Elevation (°)"), ".2f"),
        "apparent_deg": (tr("Apparent elevation (°)"), ".2f"),
        "beam_spreading_db": (tr("Beam spreading (dB)"), ".2f"),
        "fade_db": (tr("Fade depth (dB)"), ".2f"),
    }
    report.write_report(run, satellite_method(run, has_gas=False), list(rows.body(headers)))


def _charts(stations: EarthStations, link: LowLink, shown: IntArray) -> Iterator[report.Html]:
    if not shown.size:
        return
    curves = fade_curves_db(stations.ends.low_angle(link, shown))
    for row, curve in zip(shown.tolist(), curves):
        axes = Axis(tr("Percentage of time"), 0.001, 100, is_log=True), Axis(tr("Fade depth (dB)"))
        yield report.heading(stations.title(row))
        yield line_chart(*axes, [Series(tr("Fade depth"), FADE_PERCENT, curve)])
