"""The links of the low-angle tool."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...common.i18n import tr
from ...domain import earthspace as domain
from ...earthspace.geometry import Satellite
from ...earthspace.jobs import LowLink
from ...earthspace.lowangle import Ducting
from ...earthspace.path import Signal
from ...earthspace.values import picked
from ...earthspace.view import SIDE_PX, bounds_in_view
from ...lists.tables import Sites
from ...maps.grid import Grid
from ..framework.run import Run
from ..settings import satellite as satellite_settings
from ..settings.low_angle import TIME_PERCENT
from ..settings.satellite_carrier import FREQUENCY_GHZ
from .arrays import Source
from .earth_station_records import EarthStations
from .grid import read_world_grid
from .satellites import read_ducting, read_mapped_satellites, read_signal, time_percent


def is_left_to_columns(run: Run) -> bool:
    """Whether the dialog leaves the direction or the frequency to the stations' columns."""
    if satellite_settings.SATELLITES.is_given(run):
        return False
    directions = (
        run.optional(satellite_settings.SATELLITE_LON_DEG),
        run.optional(satellite_settings.ELEVATION_DEG),
    )
    return directions == (None, None) or run.optional(FREQUENCY_GHZ) is None


def read_low_links(run: Run) -> tuple[Sites | None, Grid, list[LowLink]]:
    """For a map: one for each satellite, or one at the typed elevation."""
    elevation_deg = run.optional(satellite_settings.ELEVATION_DEG)
    if elevation_deg is None:
        sites, source, satellite = read_mapped_satellites(run)
        bounds = bounds_in_view(satellite)
    else:
        sites, source, satellite, bounds = None, Source(run, None), Satellite(), None
    link = LowLink(satellite, *_read(source), math.nan if elevation_deg is None else elevation_deg)
    if elevation_deg is None or elevation_deg < 0.5:
        run.warn(tr("P.618 gives low-angle fading from 0.5° up; below that it is extended."))
    links = [picked(link, row) for row in range(len(sites) if sites else 1)]
    return sites, read_world_grid(run, SIDE_PX, bounds), links


def read_low_link(run: Run, stations: EarthStations) -> LowLink:
    """With arrays by path."""
    ends = stations.ends
    return LowLink(ends.satellite, *_read(Source(run, stations.pairs)), ends.elevation_deg)


def _read(source: Source) -> tuple[Signal, Ducting, Any]:
    run, signal, percent = source.run, read_signal(source), time_percent(source, TIME_PERCENT)
    if (most := float(np.max(percent))) > domain.TIME_PERCENT.high:
        if signal.edition == domain.Edition.P618_14:
            raise TIME_PERCENT.refusal(most, domain.TIME_PERCENT)
        run.warn(TIME_PERCENT.advice(most))
    if not np.all(domain.LOW_ANGLE_GHZ.holds(signal.frequency_ghz)):
        run.warn(tr("P.618 gives low-angle fading for 1 to 45 GHz; above that it is extended."))
    return (
        signal,
        read_ducting(source, is_worst_month=run.get(satellite_settings.WORST_MONTH)),
        percent,
    )
