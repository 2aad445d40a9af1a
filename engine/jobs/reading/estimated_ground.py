"""What a run says of a ground layer that holds our estimate."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...common.i18n import tr
from ...domain.groundwave import (
    DOUBT_COLUMN,
    ESTIMATE,
    ESTIMATE_DOUBT,
    ESTIMATED_LAND,
    ORIGIN_COLUMN,
    SEA,
)
from ...geo import geodesy
from ...geo.geodesy import Disc
from ...geo.projection import WGS84
from ...ground.blocks import blocks_in
from ...ground.builtin import ASHORE, stored_ground
from ...ground.estimate import UNESTIMATED
from ...ground.groundmap import GroundMap
from ...ground.windows import windows_around
from ...groundwave.shore import ShoreEffect, masts_at_sea
from ...groundwave.transmitter import Transmitter
from ...lists.tables import Table
from ...maps.grid import WORLD
from ..framework.run import Run
from ..settings.ground import GROUND

BEARINGS_DEG = np.arange(0, 360, 10)
SHARES_OF_RADIUS = np.linspace(0, 1, 21)
MOST_DISCS = 200


def holds_estimate(table: Table) -> bool:
    """Tell whether a ground layer was made from the estimate, fitted since or not.

    The table has only the polygons within reach, which may all be ice or water.
    """
    return DOUBT_COLUMN in table.columns or ESTIMATE in table.columns.get(ORIGIN_COLUMN, [])


def masts_off_the_coast(
    ground: GroundMap, transmitters: Sequence[Transmitter]
) -> list[ShoreEffect]:
    """Return the masts in the sea, less those on land that lies beyond the estimate's area."""
    at_sea = masts_at_sea(ground, transmitters, None)
    if not at_sea:
        return []
    sites = [transmitters[effect.row] for effect in at_sea]
    discs = [(site.lon_deg, site.lat_deg, 0.0) for site in sites]
    lon_deg, lat_deg, _ = np.array(discs).T
    zones = _all_ashore(discs).zone_at(lon_deg, lat_deg)
    return [effect for effect, zone in zip(at_sea, zones) if zone == 0]


def warn_of_estimate(run: Run, table: Table) -> None:
    """Warn if any polygon is estimated, and has not been fitted to measurements since."""
    origins = table.columns.get(ORIGIN_COLUMN, [])
    fit_errors = table.columns.get("fit_error", [None] * len(table))
    if any(origin == ESTIMATE and not error for origin, error in zip(origins, fit_errors)):
        run.warn(f"{tr(ESTIMATED_LAND)} {tr(ESTIMATE_DOUBT)}")


def warn_of_land_beyond(run: Run, table: Table, ground: GroundMap, discs: Sequence[Disc]) -> None:
    """Warn if the estimate was cut to an area, and land within reach of a run has become sea."""
    if not holds_estimate(table) or ground.grounds[0] != SEA:
        return
    some = discs[:: len(discs) // MOST_DISCS + 1]
    lon_deg, lat_deg, radius_km = np.array(some, dtype=float).T[:, :, None, None]
    distance_km = np.minimum(radius_km, np.pi * geodesy.MEAN_RADIUS_KM) * SHARES_OF_RADIUS[:, None]
    around = np.broadcast_arrays(lon_deg, lat_deg, BEARINGS_DEG, distance_km)
    places = geodesy.forward(*(values.ravel() for values in around))[:2]
    is_lost = (_all_ashore(some).zone_at(*places) != 0) & (ground.zone_at(*places) == 0)
    if is_lost.any():
        text = tr(
            "{setting}: “{layer}” lacks land that lies within reach, from about {distance} km. It "
            "counts as sea, which flatters the field beyond. Get the ground for a larger area, or "
            "lessen the radius."
        )
        nearest = f"{around[-1].ravel()[is_lost].min():.0f}"
        run.warn(text.format(setting=GROUND.title, layer=table.title, distance=nearest))


def _all_ashore(discs: Sequence[Disc]) -> GroundMap:
    """Return a map round some discs, in which zone 0 is the sea of the built-in coast."""
    ashore = stored_ground(blocks_in(windows_around(discs, WGS84) or [WORLD]), ASHORE)
    return ashore.with_grounds(dict.fromkeys(ASHORE, UNESTIMATED), SEA)
