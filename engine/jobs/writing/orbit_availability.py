"""The availability of a non-geostationary orbit as a map, as points and as a report."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np

from ...common.arrays import IntArray
from ...common.i18n import N_, tr
from ...earthspace.jobs import OrbitMap
from ...earthspace.orbit import OrbitLink, Service
from ...earthspace.values import picked
from ...maps import scales
from ...maps.bands import Content
from ...maps.geotiff import Band
from ...maps.grid import Grid
from ..framework.run import Run
from ..framework.styles import Graduated
from ..reading.earth_station_records import EarthStations
from ..settings.orbit import AVAILABILITY, OUTPUT
from ..settings.outputs import REPORT
from ..settings.satellite_outputs import LOWEST_AVAILABILITY
from . import report
from .charts import Axis, Series, line_chart
from .features import Batch
from .rasters import write_rasters
from .satellite_notes import satellite_method
from .satellite_rows import StationRows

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
    run: Run, batches: Iterable[tuple[EarthStations, OrbitLink, Service]]
) -> None:
    rows = StationRows(run)

    def batch(stations: EarthStations, link: OrbitLink, service: Service) -> Batch:
        text = tr("No satellite ever rises above the lowest elevation of {features}.")
        rows.note(stations, service.visible_percent == 0, text)
        if run.wants(REPORT):
            rows.charts += _charts(stations, link, rows.to_chart(service.visible_percent > 0))
        return rows.batch(stations, {"station": stations.names, **service._asdict()})

    style = Graduated("availability_percent", scales.AVAILABILITY)
    rows.write(OUTPUT, (batch(*each) for each in batches), style=style)
    if run.wants(REPORT):
        shares = {name: (f"{tr(title)} (%)", ".4f") for name, title in SHARES.items()}
        body = rows.body({"station": (tr("Station"), ""), **shares})
        report.write_report(run, satellite_method(run), list(body))
    LOWEST_AVAILABILITY.set(run, rows.lowest["availability_percent"])


def _charts(stations: EarthStations, link: OrbitLink, shown: IntArray) -> Iterator[report.Html]:
    bins = list(picked(link, shown).bins(stations.ends.climate(shown))) if shown.size else []
    angles_deg = [each.elevation_deg for each in bins]
    for n, row in enumerate(shown.tolist()):
        outages = [b.outage_percent[n] if b.time_fraction[n] else np.nan for b in bins]
        series = [
            Series(tr("Time in this step"), angles_deg, [100 * b.time_fraction[n] for b in bins]),
            Series(tr("Outage in this step"), angles_deg, outages),
        ]
        axes = Axis(tr("Elevation (°)"), 0, 90), Axis(tr("Percentage of time"), is_log=True)
        yield report.heading(stations.names[row])
        yield line_chart(*axes, series)
