"""A link to a non-geostationary orbit."""

from __future__ import annotations

from ...engine.earthspace.orbit import Constellation, OrbitLink
from ...engine.earthspace.terminals import Terminals
from ...engine.lists.tables import Sites
from ..framework.run import Run
from ..settings import satellite
from ..settings.orbit import (
    BIN_DEG,
    CONSTANT_MARGIN,
    INCLINATION_DEG,
    MARGIN_DB,
    MASK_DEG,
    ORBIT_ALTITUDE_KM,
    RAIN_ONLY,
    SATELLITE_COUNT,
)
from .arrays import Source
from .climate import read_local
from .layers import read_points
from .satellites import read_signal, warn_of_frequencies


def read_orbit_stations(run: Run) -> tuple[Sites, Terminals]:
    sites = read_points(run, satellite.STATIONS)
    return sites, Terminals(sites.lon_deg, sites.lat_deg, read_local(run, sites))


def read_orbit_link(run: Run, stations: Sites | None = None) -> OrbitLink:
    source = Source(run, stations)
    signal = read_signal(source)
    if not run.get(RAIN_ONLY):
        warn_of_frequencies(run, signal)
    orbit = Constellation(
        run.get(ORBIT_ALTITUDE_KM),
        run.get(INCLINATION_DEG),
        int(run.get(SATELLITE_COUNT)),
        run.get(MASK_DEG),
        run.get(BIN_DEG),
    )
    margin_db = source.needed(MARGIN_DB)
    return OrbitLink(orbit, signal, margin_db, run.get(RAIN_ONLY), run.get(CONSTANT_MARGIN))
