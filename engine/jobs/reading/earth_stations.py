"""Earth stations, paired with their satellites."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import TypeVar

import numpy as np

from ...common.arrays import FloatArray
from ...common.errors import InputError
from ...common.i18n import tr
from ...earthspace.climate import Local, Surface
from ...earthspace.geometry import Satellite
from ...earthspace.nodes import Places
from ...earthspace.terminals import Terminals
from ...earthspace.view import orbital_position
from ...lists.columns.kinds import MissingValue
from ...lists.tables import Pairs, Rows
from ..framework.outputs import Destination
from ..framework.row_runner import Batches, Chosen, read_in_batches
from ..framework.run import Run
from ..settings import satellite as satellite_settings
from ..settings.points import PAIR_BY
from ..settings.satellite_outputs import REQUIRED_XPD_DB
from .arrays import Source
from .climate import read_local, read_own_maps, read_relief
from .earth_station_records import EarthStations, StationLinks
from .footprints import has_footprint, read_footprint, read_surfaces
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

MAP_SHARE = 0.8  # of the progress bar, if stations follow the map
T = TypeVar("T")


def read_paths(run: Run) -> Pairs:
    sites = read_points(run, satellite_settings.STATIONS)
    satellites = read_satellites(run, sites.title)
    if satellite_settings.SATELLITES.is_given(run):
        return pair_up(run, satellites, sites)
    PAIR_BY.column_in(run, sites)
    return Pairs(satellites, sites, np.zeros(len(sites), int), np.arange(len(sites)))


def read_earth_stations(
    run: Run, read: Callable[[Run, EarthStations], T], pairs: Pairs | None = None
) -> Batches[tuple[EarthStations, T]]:
    """Batches of paths, each with what `read` makes of it."""
    paths, maps = pairs or read_paths(run), read_own_maps(run)

    def batch(run: Run, rows: Chosen) -> tuple[EarthStations, T]:
        stations = with_directions(stations_of(run, paths.part(rows), maps))
        return stations, read(run, stations)

    return read_in_batches(run, (paths.tx, paths.rx), batch)


def stations_of(
    run: Run, pairs: Pairs, maps: Local, settings_from: Rows | None = None
) -> EarthStations:
    sites, satellites, source = (
        pairs.receivers,
        pairs.transmitters,
        Source(run, settings_from or pairs),
    )
    own = read_local(run, sites.only(pairs.rx.tolist()), maps)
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
        message = f"{stations.labels(lost)}: {no_satellite(satellite_settings.ELEVATION_DEG)}"
        raise MissingValue(message, satellite_settings.SATELLITE_LON_DEG)
    return stations


def read_station_links(run: Run) -> Iterator[StationLinks]:
    footprint, pairs = read_footprint(run), read_paths(run)
    surfaces, relief = read_surfaces(run, footprint, pairs.transmitters), read_relief(run)

    def read(run: Run, stations: EarthStations) -> StationLinks:
        source, ends = Source(run, stations.pairs), stations.ends
        link = read_link(source, ends.satellite)
        link = replace(link, elevation_deg=ends.elevation_deg, relief=relief)
        if has_footprint(run):
            link = replace(link, eirp_dbw=_eirp_dbw(stations, surfaces))
        warn_of_frequencies(run, link.signal)
        warn_of_percentages(run, link.percent, has_xpd=True)
        return StationLinks(stations, link, read_percent(source)[0], source.needed(REQUIRED_XPD_DB))

    return (links for _, links in read_earth_stations(run, read, pairs))


def _eirp_dbw(stations: EarthStations, surfaces: Sequence[Surface | None]) -> FloatArray:
    eirp_dbw, ends = np.full(len(stations), np.nan), stations.ends
    for row in np.unique(stations.pairs.tx).tolist():
        if surface := surfaces[row]:
            own = stations.pairs.tx == row
            eirp_dbw[own] = surface.at(Places(ends.lon_deg[own], ends.lat_deg[own]))
    return eirp_dbw


def in_halves(run: Run, *, is_parted: bool) -> tuple[Run, Run]:
    """The same run for a map and then for stations, each with its part of the progress bar."""
    if not is_parted:
        return run, run
    return run.for_stage(0, MAP_SHARE), run.for_stage(MAP_SHARE, 1)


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
    if not run.host.is_temporary(run.destinations[output.id].path):
        raise InputError(reason)
    run.info(reason)
    run.host.withhold(run, [output.id])
    return False
