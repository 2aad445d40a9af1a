"""The link budgets of earth stations, as points."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...engine.domain import earthspace as domain
from ...engine.earthspace.budget import Link
from ...engine.earthspace.path import MEDIAN_PERCENT
from ...engine.earthspace.values import Values
from ...engine.i18n import tr
from ...engine.lists.stations.earth_stations import EarthStations
from ...engine.maps.scales import SNR_SATELLITE
from ..framework.compat import POINTS
from ..framework.outputs import Features
from ..framework.run import Run
from ..settings.outputs import REPORT
from ..settings.satellite_outputs import HIGHEST_ATTENUATION, LINKS, LOWEST_AVAILABILITY, LOWEST_SNR
from .features import receivers_of, write_features
from .geometries import points_at
from .link_report import write_links_report
from .styles.vector import graduated_style


def named_columns(stations: EarthStations, results: dict[str, Any]) -> dict[str, Any]:
    return {"station": stations.names, "satellite": stations.satellite_names, **results}


def write_stations(
    run: Run, output: Features, stations: EarthStations, columns: dict[str, Any], **more: Any
) -> None:
    """As points, after the stations' own columns; `more` is for `write_features`."""
    if run.wants(output):
        points = points_at(stations.ends.lon_deg, stations.ends.lat_deg)
        write_features(run, output, columns, points, kept=receivers_of(stations.pairs), **more)


def write_links(
    run: Run, stations: EarthStations, link: Link, percent: Values, results: dict[str, Any]
) -> None:
    """`percent` is the percentage of time as it was asked for."""
    asked = {
        "frequency_ghz": link.signal.frequency_ghz,
        "time_percent": percent,
        "field_percent": np.where(link.is_field_median, MEDIAN_PERCENT, percent),
    }
    columns = named_columns(stations, {**asked, **results})
    _warn_of_gaps(run, stations, columns)
    style = graduated_style(POINTS, "snr_db", SNR_SATELLITE)
    write_stations(run, LINKS, stations, columns, types={"availability_limit": str}, style=style)
    if run.wants(REPORT):
        write_links_report(run, stations, columns, link)
    LOWEST_SNR.set(run, np.fmin.reduce(columns["snr_db"]))
    HIGHEST_ATTENUATION.set(run, np.fmax.reduce(columns["total_db"]))
    LOWEST_AVAILABILITY.set(run, np.fmin.reduce(columns["availability_percent"]))


def _warn_of_gaps(run: Run, stations: EarthStations, columns: dict[str, Any]) -> None:
    elevation_deg = columns["elevation_deg"]
    stations.warn_of_horizon(run, elevation_deg)
    stations.warn_of(
        run,
        (elevation_deg > 0) & (elevation_deg < domain.LOWEST_ELEVATION_DEG),
        tr("Below 5° of elevation there is no total or C/N: {features}. See “Low-angle fading”."),
    )
    stations.warn_of(
        run,
        np.isnan(columns["xpd_db"]) & (elevation_deg > 0) & (columns["rain_db"] > 0),
        tr("XPD needs 4 GHz or more and an elevation of 60° or less; it is NULL for {features}."),
    )
