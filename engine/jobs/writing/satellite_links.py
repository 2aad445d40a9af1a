"""The link budgets of earth stations, as points."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...common.i18n import tr
from ...domain import earthspace as domain
from ...earthspace.path import MEDIAN_PERCENT
from ..framework.job import answer_with_figures
from ..framework.run import Run
from ..reading.earth_station_records import StationLinks
from ..settings.outputs import REPORT
from ..settings.satellite_outputs import HIGHEST_ATTENUATION, LINKS, LOWEST_AVAILABILITY, LOWEST_SNR
from . import satellite_cautions
from .features import Batch
from .link_report import link_charts, write_links_report
from .link_service import LinkService
from .satellite_notes import warn_of_idle_ducting
from .satellite_rows import Columns, StationRows, named_columns


def write_links(run: Run, batches: Iterable[tuple[StationLinks, Columns]]) -> None:
    rows, frequencies_ghz = StationRows(run), set()
    service = LinkService()

    def batch(links: StationLinks, results: Columns) -> Batch:
        stations, link, percent, _ = links
        asked = {
            "frequency_ghz": link.signal.frequency_ghz,
            "time_percent": percent,
            "field_percent": np.where(link.is_field_median, MEDIAN_PERCENT, percent),
        }
        columns = named_columns(stations, {**asked, **results})
        service.add(stations.pairs, link.receiver, columns)
        _note_gaps(rows, links, columns)
        _note_extensions(run, rows, links, columns)
        if run.wants(REPORT):
            shown = rows.to_chart(~np.isnan(columns["total_db"]))
            rows.charts += link_charts(run, links, columns, shown)
            frequencies_ghz.update(np.unique(link.signal.frequency_ghz).tolist())
        return rows.batch(stations, columns)

    rows.write(
        LINKS,
        (batch(*each) for each in batches),
        types={"availability_limit": str, "modcod": str},
        style=service.style,
    )
    warn_of_idle_ducting(run)
    if run.wants(REPORT):
        write_links_report(run, rows, frequencies_ghz, service.answer())
    LOWEST_SNR.set(run, rows.lowest["snr_db"])
    HIGHEST_ATTENUATION.set(run, rows.highest["total_db"])
    LOWEST_AVAILABILITY.set(run, rows.lowest["availability_percent"])
    run.answer(service.answer())
    answer_with_figures(run)


def _note_gaps(rows: StationRows, links: StationLinks, columns: Columns) -> None:
    stations, elevation_deg, horizon_deg = (
        links.stations,
        columns["elevation_deg"],
        columns["horizon_deg"],
    )
    rows.note_unseen(stations, elevation_deg)
    text = tr("Outside the footprint, with no signal: {features}.")
    rows.note(stations, np.isnan(columns["eirp_dbw"]), text)
    text = tr(
        "The terrain hides the satellite, so there is no signal, at {count} station(s): {features}."
    )
    rows.note(stations, horizon_deg > columns["apparent_deg"], text)
    if links.link.relief:
        text = tr("Taken as clear, for want of the DEM or of an azimuth: {features}.")
        rows.note(stations, np.isnan(horizon_deg) & (elevation_deg > 0), text)
    text = tr(
        "XPD needs 4 GHz or more, and above 60° of elevation EXTEND_XPD; it is NULL for {features}."
    )
    rows.note(stations, np.isnan(columns["xpd_db"]) & (columns["rain_db"] > 0), text)


def _note_extensions(run: Run, rows: StationRows, links: StationLinks, columns: Columns) -> None:
    stations, link, elevation_deg = links.stations, links.link, columns["elevation_deg"]
    has_total = ~np.isnan(columns["total_db"])
    is_low = has_total & (elevation_deg < domain.LOWEST_ELEVATION_DEG)
    if is_low.any():
        run.warn(tr(satellite_cautions.JOINED))
        satellite_cautions.warn_of_gradient(run, link.ducting, is_low)
    if (has_total & (elevation_deg < domain.LOWEST_ELEVATION_DEG + 1)).any():
        is_by_step = stations.ends.budget(link).path.is_by_step(link.percent)
        rows.note(stations, has_total & is_by_step, tr(satellite_cautions.STEP))
    if (~np.isnan(columns["xpd_db"]) & (elevation_deg > domain.HIGHEST_XPD_ELEVATION_DEG)).any():
        run.warn(tr(satellite_cautions.STEEP_XPD))
