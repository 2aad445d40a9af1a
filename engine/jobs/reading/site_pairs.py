"""Pairs of earth stations, for site diversity."""

from __future__ import annotations

import dataclasses
from typing import Any

import numpy as np

from ...earthspace.climate import Local
from ...earthspace.requirements import required_availability_percent
from ...earthspace.site_pairs import SitePairs
from ...earthspace.values import given_or, only_where
from ...lists.columns.resolve import column_values
from ...lists.tables import Pairs, Sites, cell_text
from ..framework.row_runner import Batches, Chosen, read_in_batches
from ..framework.run import Run
from ..settings import satellite as satellite_settings
from ..settings.diversity import AZIMUTH_DEG, MARGIN_DB, SECOND_SITES
from ..settings.points import PAIR_BY
from .arrays import Source
from .climate import read_own_maps
from .earth_station_records import EarthStations
from .earth_stations import stations_of, with_directions
from .layers import read_points
from .pairs import check_pair_count, pair_up
from .satellites import of_the_year, read_satellites, read_signal, time_percent


def read_site_pairs(run: Run) -> Batches[tuple[EarthStations, EarthStations, SitePairs]]:
    """Batches of the first site of each pair, the second, and what is asked of them."""
    firsts = read_points(run, satellite_settings.STATIONS)
    sites = pair_up(run, read_points(run, SECOND_SITES), firsts)
    satellites, maps = read_satellites(run, firsts.title), read_own_maps(run)
    satellite, pair = _with_satellites(run, satellites, sites)
    first, second = sites.rx[pair], sites.tx[pair]

    def batch(run: Run, rows: Chosen) -> tuple[EarthStations, EarthStations, SitePairs]:
        paths = Pairs(satellites, firsts, satellite[rows], first[rows])
        return _read(
            run, paths, Pairs(satellites, sites.transmitters, paths.tx, second[rows]), maps
        )

    return read_in_batches(run, (satellite, first, second), batch)


def _read(
    run: Run, firsts: Pairs, seconds: Pairs, maps: Local
) -> tuple[EarthStations, EarthStations, SitePairs]:
    first = stations_of(run, firsts, maps)
    in_turn = _InTurn(first.pairs, seconds)
    second = stations_of(run, seconds, maps, in_turn)
    with_directions(first)

    # What a second site lacks is the first's; the carrier is the first's in any case.
    source, own = Source(run, first.pairs), Source(run, seconds.receivers.only(seconds.rx.tolist()))
    signal = read_signal(Source(run, in_turn))
    tilt_deg = signal.tilt_deg
    if column_values(run, satellite_settings.TILT_DEG, seconds.receivers):
        tilt_deg = given_or(own.optional(satellite_settings.TILT_DEG), lambda: signal.tilt_deg)
    shared_deg = only_where(np.isnan(second.ends.satellite.lon_deg), first.ends.elevation_deg)
    second.ends.elevation_deg = given_or(second.ends.elevation_deg, lambda: shared_deg)
    margin_db = source.needed(MARGIN_DB)
    percent = time_percent(source, satellite_settings.TIME_PERCENT)
    annual_percent, worst_month = of_the_year(run, percent)
    both = SitePairs(
        first.ends,
        second.ends,
        signal,
        dataclasses.replace(signal, tilt_deg=tilt_deg),
        margin_db,
        given_or(own.optional(MARGIN_DB), lambda: margin_db),
        source.optional(AZIMUTH_DEG),
        annual_percent,
        worst_month,
        required_percent=required_availability_percent(percent),
    )
    return first, second, both


class _InTurn:
    """Rows whose settings are looked for on the first site, the second, then the satellite."""

    def __init__(self, first: Pairs, second: Pairs) -> None:
        self.sources = [first.sources[0], *second.sources]

    def __len__(self) -> int:
        return len(self.sources[0][1])


def _with_satellites(run: Run, satellites: Sites, sites: Pairs) -> tuple[Any, Any]:
    """Each pair of sites with each satellite, or with its own if they have the pairing column."""
    check_pair_count(len(satellites) * len(sites))
    column = PAIR_BY.column_in(run, sites.receivers)
    own = (
        satellites.column_named(column)
        if column and satellite_settings.SATELLITES.is_given(run)
        else None
    )
    is_served = np.ones((len(satellites), len(sites)), dtype=bool)
    if column and own:
        keys = np.array([cell_text(cell) for cell in sites.receivers.columns[column]])[sites.rx]
        is_keyed = np.array([cell_text(cell) == keys for cell in satellites.columns[own]])
        is_served = is_keyed | ~is_keyed.any(axis=0)
    return np.nonzero(is_served)  # type: ignore[return-value]
