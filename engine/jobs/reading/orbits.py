"""A link to non-geostationary satellites."""

from __future__ import annotations

import numpy as np

from ...common.errors import InputError
from ...common.i18n import tr
from ...domain import Range
from ...earthspace.fleet import Fleet
from ...earthspace.orbit import Constellation, OrbitLink
from ...earthspace.passes import Orbits
from ...earthspace.terminals import Terminals
from ...lists.satellites.elements import read_elements
from ...lists.tables import Pairs, Rows
from ..framework.row_runner import Batches, Chosen, read_in_batches
from ..framework.run import Run
from ..settings import orbit, satellite
from .arrays import Source
from .climate import read_local, read_own_maps
from .earth_station_records import EarthStations
from .layers import read_points
from .satellites import read_signal, warn_of_frequencies

POLAR_DEG = (80, 100)


def read_orbits(run: Run) -> Orbits:
    if run.optional(orbit.ELEMENTS):
        return _read_fleet(run)
    count, planes = int(run.get(orbit.SATELLITE_COUNT)), int(run.optional(orbit.PLANES) or 0)
    if count > 1 and not planes:
        text = tr(
            "The satellites' positions count as independent. That leaves gaps which a designed "
            "pattern does not have, and can understate the time in view by tens of points. Give "
            "{first} or {second}."
        )
        run.warn(text.format(first=orbit.PLANES.title, second=orbit.ELEMENTS.title))
    pattern = _read_pattern(run, planes) if planes else (0, 360.0)
    orbits = run.get(orbit.ORBIT_ALTITUDE_KM), run.get(orbit.INCLINATION_DEG), count
    steps_deg = run.get(orbit.MASK_DEG), run.get(orbit.BIN_DEG)
    try:
        return Constellation(*orbits, *steps_deg, planes, *pattern)
    except InputError as error:
        raise InputError(f"{orbit.SATELLITE_COUNT.title}, {orbit.PLANES.title}: {error}") from None


def _read_pattern(run: Run, planes: int) -> tuple[int, float]:
    phasing, spread_deg = run.optional(orbit.PHASING), run.get(orbit.NODE_SPREAD_DEG)
    if phasing is None and planes > 1:
        text = tr(
            "{setting} is not given, so 0 is assumed. It can open or close gaps in the coverage."
        )
        run.warn(text.format(setting=orbit.PHASING.title))
    if phasing and phasing >= planes > 1:
        raise InputError(Range("", 0, planes - 1).refusal(phasing, orbit.PHASING.title))
    is_polar = POLAR_DEG[0] <= run.get(orbit.INCLINATION_DEG) <= POLAR_DEG[1]
    if is_polar and spread_deg == 360 and planes % 2 == 0:
        text = tr(
            "Polar planes over 360° nearly coincide in pairs. A star needs {setting} near 180."
        )
        run.warn(text.format(setting=orbit.NODE_SPREAD_DEG.title))
    return int(phasing or 0), spread_deg


def _read_fleet(run: Run) -> Fleet:
    fleet = Fleet(
        read_elements(run, orbit.ELEMENTS), run.get(orbit.MASK_DEG), run.get(orbit.BIN_DEG)
    )
    text = tr(
        "{count} satellites are followed for ten days from the newest epoch. The margin is for "
        "the zenith at {altitude} km, their median apogee."
    )
    run.info(text.format(count=f"{len(fleet):,}", altitude=f"{fleet.altitude_km:.0f}"))
    if fleet.is_repeating.any() and not fleet.is_by_place:
        text = tr(
            "{count} of the satellites stay over certain longitudes, but the result is a mean over "
            "all longitudes. Give those in a file of their own."
        )
        run.warn(text.format(count=int(fleet.is_repeating.sum())))
    return fleet


def read_orbit_stations(run: Run, orbits: Orbits) -> Batches[tuple[EarthStations, OrbitLink]]:
    sites, maps = read_points(run, satellite.STATIONS), read_own_maps(run)
    every = np.arange(len(sites))

    def batch(run: Run, rows: Chosen) -> tuple[EarthStations, OrbitLink]:
        own = every[rows]
        some = sites.only(own.tolist())
        ends = Terminals(sites.lon_deg[own], sites.lat_deg[own], read_local(run, some, maps))
        stations = EarthStations(Pairs(sites, sites, own, own), [""] * own.size, ends)
        return stations, read_orbit_link(run, orbits, some)

    return read_in_batches(run, [every], batch)


def read_orbit_link(run: Run, orbits: Orbits, stations: Rows | None = None) -> OrbitLink:
    source, is_rain_only = Source(run, stations), run.get(orbit.RAIN_ONLY)
    signal, margin_db = read_signal(source), source.needed(orbit.MARGIN_DB)
    if not is_rain_only:
        warn_of_frequencies(run, signal)
    return OrbitLink(orbits, signal, margin_db, is_rain_only, run.get(orbit.CONSTANT_MARGIN))
