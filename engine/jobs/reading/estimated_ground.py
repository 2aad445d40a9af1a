"""What a run says of a ground layer that holds our estimate."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...common.i18n import tr
from ...domain.groundwave import ESTIMATE, ESTIMATE_DOUBT, ESTIMATED_LAND, ORIGIN_COLUMN, SEA
from ...geo import geodesy
from ...geo.geodesy import Disc
from ...geo.projection import WGS84
from ...ground.blocks import blocks_in
from ...ground.builtin import ASHORE, stored_ground
from ...ground.estimate import UNESTIMATED
from ...ground.groundmap import GroundMap
from ...ground.windows import windows_around
from ...lists.tables import Table
from ...maps.grid import WORLD
from ..framework.run import Run
from ..settings.ground import GROUND

BEARINGS_DEG = np.arange(0, 360, 10)
SHARES_OF_RADIUS = np.linspace(0, 1, 21)
MOST_DISCS = 200


def warn_of_estimate(run: Run, table: Table) -> None:
    """Warn if any polygon is estimated, and has not been fitted to measurements since."""
    origins = table.columns.get(ORIGIN_COLUMN, [])
    fit_errors = table.columns.get("fit_error", [None] * len(table))
    if any(origin == ESTIMATE and not error for origin, error in zip(origins, fit_errors)):
        run.warn(f"{tr(ESTIMATED_LAND)} {tr(ESTIMATE_DOUBT)}")


def warn_of_land_beyond(run: Run, table: Table, ground: GroundMap, discs: Sequence[Disc]) -> None:
    """Warn if the estimate was cut to an area, and land within reach of a run has become sea."""
    if ESTIMATE not in table.columns.get(ORIGIN_COLUMN, []) or ground.grounds[0] != SEA:
        return
    some = discs[:: len(discs) // MOST_DISCS + 1]
    lon_deg, lat_deg, radius_km = np.array(some, dtype=float).T[:, :, None, None]
    distance_km = np.minimum(radius_km, np.pi * geodesy.MEAN_RADIUS_KM) * SHARES_OF_RADIUS[:, None]
    around = np.broadcast_arrays(lon_deg, lat_deg, BEARINGS_DEG, distance_km)
    places = geodesy.forward(*(values.ravel() for values in around))[:2]
    land = stored_ground(blocks_in(windows_around(some, WGS84) or [WORLD]), ASHORE)
    land = land.with_grounds(dict.fromkeys(ASHORE, UNESTIMATED), SEA)
    is_lost = (land.zone_at(*places) != 0) & (ground.zone_at(*places) == 0)
    if is_lost.any():
        text = tr(
            "{setting}: “{layer}” lacks land that lies within reach, from about {distance} km. It "
            "counts as sea, which flatters the field beyond. Get the ground for a larger area, or "
            "lessen the radius."
        )
        nearest = f"{around[-1].ravel()[is_lost].min():.0f}"
        run.warn(text.format(setting=GROUND.title, layer=table.title, distance=nearest))
