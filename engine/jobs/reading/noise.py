"""The times of a map, and the noise at them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from ...common.i18n import tr
from ...domain import noise
from ...lfmf.services import Service
from ...lists.columns.kinds import Setting
from ...lists.tables import Sites
from ...maps.airtime import Schedule, following
from ...maps.grid import Grid
from ...maps.times import Times
from ...noise.reception import NoiseMap
from ..framework.run import Run
from ..settings.noise import (
    BANDWIDTH_HZ,
    CORRECTED,
    FREQUENCY_KHZ,
    HOUR_UTC,
    MONTH,
    NOISE_PERCENT,
    QUANTITY,
    RADIUS_KM,
    SITES,
    SOURCE,
    WORLD_SIDE_PX,
    WORST_CASE,
)
from ..settings.receiver import MAN_MADE
from ..settings.times import ASSUMED_MONTH
from .grid import on_the_earth, read_framing, read_world_grid
from .layers import read_points


def read_times(run: Run, sites: Sites | None = None, schedules: Iterable[Schedule] = ()) -> Times:
    """Return every month and hour that any of the sites asks for, in a map with these schedules."""
    month = month_setting(run)
    months = run.each(month, sites) if sites else [run.get(month)]
    hours = run.each_optional(HOUR_UTC, sites) if sites else [run.optional(HOUR_UTC)]
    return following(replace(Times.of(months, hours), is_worst=run.get(WORST_CASE)), schedules)


def month_setting(run: Run) -> Setting[Any]:
    """With what an empty one stands for."""
    return MONTH.but(default=tuple(range(1, 13)) if run.get(WORST_CASE) else (ASSUMED_MONTH,))


def warn_of_noon(run: Run, services: Iterable[Service]) -> None:
    """For a margin by day for which no hour is given."""
    if not run.get(WORST_CASE) and any(one.required_snr_db is not None for one in services):
        run.warn(
            tr(
                "The margin is for local noon alone, when the noise is near its lowest; at night "
                "it can be 20 dB higher. Switch WORST_CASE on, or give HOUR_UTC."
            )
        )


def warn_of_extended_noise(run: Run, frequencies_khz: Iterable[float]) -> None:
    if min(frequencies_khz) < noise.MAN_MADE_FROM_MHZ * 1e3:
        run.warn(tr("P.372 gives man-made noise from 300 kHz up; below that it is extrapolated."))


def read_noise_area(run: Run) -> tuple[Sites | None, Grid]:
    """Round the points, if there are any; else the world."""
    if not SITES.is_given(run):
        return None, read_world_grid(run, WORLD_SIDE_PX)
    sites = read_points(run, SITES)
    grid = read_framing(run).around(sites.lon_deg, sites.lat_deg, run.get(RADIUS_KM))
    return sites, on_the_earth(grid)


def read_noise_map(run: Run) -> NoiseMap:
    frequency_khz, source = run.get(FREQUENCY_KHZ), run.key(SOURCE)
    if source in ("total", "man_made"):
        warn_of_extended_noise(run, [frequency_khz])
    return NoiseMap(
        frequency_khz / 1e3,
        read_times(run),
        run.get(MAN_MADE),
        source,
        run.get(NOISE_PERCENT),
        run.get(BANDWIDTH_HZ) if run.key(QUANTITY) == "field" else None,
        run.get(CORRECTED),
    )
