"""What the satellite maps read: a link for each satellite, and the grid."""

from __future__ import annotations

import dataclasses

import numpy as np

from ...common.errors import InputError
from ...common.i18n import tr
from ...domain import earthspace as domain
from ...earthspace.budget import Link
from ...earthspace.values import Values, picked
from ...earthspace.view import SIDE_PX, bounds_in_view
from ...lists.tables import Sites
from ...maps.combine import Combine
from ...maps.grid import Grid
from ..framework.run import Run
from ..settings import satellite_carrier
from ..settings.footprint import FOOTPRINT_RASTER
from ..settings.maps import COMBINE
from ..settings.satellite import HORIZON, TIME_PERCENT
from ..settings.satellite_outputs import LOOK_ANGLES, XPD
from ..settings.terrain import DEM
from .climate import read_relief
from .footprints import contour_bounds, raster_bounds, read_footprint, read_surfaces
from .grid import read_world_grid
from .satellites import (
    read_link,
    read_mapped_satellites,
    read_percent,
    warn_of_frequencies,
    warn_of_percentages,
)


def read_mapped_links(run: Run) -> tuple[Sites, Grid, list[Link], Values]:
    """The satellites, the grid, their links, and the percentage of time as it was asked for."""
    footprint = read_footprint(run)
    sites, source, satellite = read_mapped_satellites(run)
    link = read_link(source, satellite, run.destinations)
    if run.wants(XPD):
        _check_xpd(link)
    if set(run.destinations) != {LOOK_ANGLES.id}:
        warn_of_frequencies(run, link.signal)
        warn_of_percentages(run, link.percent, has_xpd=run.wants(XPD))
    contours = read_surfaces(run, footprint, sites) if footprint else []
    bounds = raster_bounds(run, DEM) if run.get(HORIZON) else None
    bounds = bounds or contour_bounds(contours) or raster_bounds(run, FOOTPRINT_RASTER)
    grid = read_world_grid(run, SIDE_PX, bounds or bounds_in_view(satellite))
    link = dataclasses.replace(link, relief=read_relief(run, grid))
    if run.get(COMBINE) == Combine.POWER_SUM and np.ptp(link.signal.frequency_ghz) > 0:
        run.warn(tr("Powers on different frequencies are added; no receiver hears that sum."))
    links = [
        dataclasses.replace(picked(link, row), footprint_dbw=own)
        for row, own in enumerate(contours or read_surfaces(run, None, sites, grid))
    ]
    return sites, grid, links, read_percent(source)[0]


def _check_xpd(link: Link) -> None:
    for setting, allowed, values in (
        (satellite_carrier.FREQUENCY_GHZ, domain.XPD_FREQUENCY_GHZ, link.signal.frequency_ghz),
        (TIME_PERCENT, domain.RAIN_PERCENT, link.percent),
    ):
        if not np.any(allowed.holds(values)):
            raise InputError(
                tr("XPD: {problem} Change it, or skip the output XPD.").format(
                    problem=allowed.refusal(float(np.max(values)), setting.title)
                )
            )
