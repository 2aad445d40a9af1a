"""Earth stations, paired with their satellites."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np
from qgis.core import QgsProcessingUtils

from ...engine.arrays import FloatArray
from ...engine.earthspace.budget import Link
from ...engine.earthspace.geometry import Satellite
from ...engine.earthspace.nodes import Places
from ...engine.earthspace.terminals import Terminals
from ...engine.earthspace.values import Values
from ...engine.earthspace.view import orbital_position
from ...engine.errors import InputError
from ...engine.i18n import tr
from ...engine.lists.stations.earth_stations import EarthStations
from ...engine.lists.tables import Pairs, Rows
from ..framework.outputs import Destination
from ..framework.run import Run
from ..settings import satellite as satellite_settings
from ..settings.footprint import has_footprint
from ..settings.points import PAIR_BY
from .arrays import Source
from .climate import read_local
from .footprints import read_footprints
from .layers import read_points
from .pairs import pair_up
from .satellites import (
    no_satellite,
    read_link,
    read_percent,
    read_satellites,
    warn_of_frequencies,
    warn_of_percentages,
)


def read_earth_stations(run: Run) -> EarthStations:
    sites = read_points(run, satellite_settings.STATIONS)
    satellites = read_satellites(run, sites.title)
    if satellite_settings.SATELLITES.is_given(run):
        pairs = pair_up(run, satellites, sites)
    else:
        PAIR_BY.column_in(run, sites)
        pairs = Pairs(satellites, sites, np.zeros(len(sites), int), np.arange(len(sites)))
    return with_directions(stations_of(run, pairs))


def stations_of(run: Run, pairs: Pairs, settings_from: Rows | None = None) -> EarthStations:
    sites, satellites, source = (
        pairs.receivers,
        pairs.transmitters,
        Source(run, settings_from or pairs),
    )
    own = read_local(run, sites.only(pairs.rx.tolist()))
    elevation_deg = Source(run, pairs).optional(satellite_settings.ELEVATION_DEG)
    if satellite_settings.SATELLITES.is_given(run):
        lon_deg, names = satellites.lon_deg[pairs.tx], [satellites.names[row] for row in pairs.tx]
    else:
        lon_deg = source.optional(satellite_settings.SATELLITE_LON_DEG)
        names = [orbital_position(lon) for lon in lon_deg.tolist()]
    altitude_km = source.needed(satellite_settings.ORBIT_ALTITUDE_KM)
    satellite = Satellite(lon_deg, satellites.lat_deg[pairs.tx], altitude_km)
    places = sites.lon_deg[pairs.rx], sites.lat_deg[pairs.rx]
    return EarthStations(pairs, names, Terminals(*places, own, satellite, elevation_deg))


def with_directions(stations: EarthStations) -> EarthStations:
    """The same, once it is sure that each path has a direction."""
    ends = stations.ends
    lost = np.flatnonzero(np.isnan(ends.satellite.lon_deg) & np.isnan(ends.elevation_deg))
    if lost.size:
        raise InputError(
            f"{stations.labels(lost)}: {no_satellite(satellite_settings.ELEVATION_DEG)}"
        )
    return stations


def read_station_link(run: Run, stations: EarthStations) -> tuple[Link, Values]:
    """With arrays by path; and the percentage of time as it was asked for."""
    source = Source(run, stations.pairs)
    link = read_link(source, stations.ends.satellite, stations.ends.elevation_deg)
    if has_footprint(run):
        link = replace(link, eirp_dbw=_eirp_dbw(run, stations))
    warn_of_frequencies(run, link.signal)
    warn_of_percentages(run, link.percent, has_xpd=True)
    return link, read_percent(source)[0]


def _eirp_dbw(run: Run, stations: EarthStations) -> FloatArray:
    eirp_dbw = np.full(len(stations), np.nan)
    for row, surface in enumerate(read_footprints(run, stations.pairs.transmitters)):
        own = stations.pairs.tx == row
        if surface and own.any():
            eirp_dbw[own] = surface.at(
                Places(stations.ends.lon_deg[own], stations.ends.lat_deg[own])
            )
    stations.warn_of(
        run, np.isnan(eirp_dbw), tr("Outside the footprint, with no signal: {features}.")
    )
    return eirp_dbw


def wants_stations(run: Run, *outputs: Destination) -> bool:
    """For a tool that also makes a map. Without stations, a temporary layer is simply not made."""
    if satellite_settings.STATIONS.is_given(run):
        return run.wants(*outputs)
    asked = [output for output in outputs if run.wants(output)]
    is_all = len(asked) == len(run.destinations)
    if is_all or any(run.destinations[output.id].draft for output in asked):
        raise InputError(
            tr("{output} needs {setting}. Choose a layer, or skip that output.").format(
                output=asked[-1].title, setting=satellite_settings.STATIONS.title
            )
        )
    return False


def wants_map(run: Run, output: Destination, *, is_left_to_columns: bool) -> bool:
    """Leave out a temporary map that the dialog asks for by default; a named file is refused."""
    if not (run.wants(output) and is_left_to_columns):
        return run.wants(output)
    reason = tr("No map is made from the stations' columns. For one, type the settings instead.")
    if not Path(run.destinations[output.id].path).is_relative_to(QgsProcessingUtils.tempFolder()):
        raise InputError(reason)
    run.info(reason)
    run.load_nothing(output)
    return False
