"""How far an interferer's ground wave has to be computed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

import numpy as np

from ..common.cancelling import checkpoint
from ..domain.groundwave import DISTANCE_KM
from ..geo import geodesy
from ..groundwave.transmitter import Transmitter, audible_radius_km
from ..lfmf.plan import MapPlan
from ..lfmf.protection import NEGLIGIBLE_DB, Wanted

QUIETEST_DBUV_M = -10.0  # stands for a minimum field that the noise sets


def with_ranges(
    transmitters: Sequence[Transmitter],
    plan: MapPlan,
    wanted: Sequence[Wanted],
    *,
    every_pixel: bool,
) -> list[Transmitter]:
    """Return the interferers, each with a radius that ends where the wanted signals do.

    Unless `every_pixel`, it ends sooner where the ground wave becomes negligible.
    """
    lon_deg, lat_deg = np.transpose([(site.lon_deg, site.lat_deg) for site in transmitters])
    floor, nearest_km = np.full((2, len(transmitters)), np.inf)
    farthest_km = np.zeros(len(transmitters))
    for site, (minimum, ratios_db) in zip(plan.transmitters, wanted):
        checkpoint()
        rows = np.array(list(ratios_db), dtype=int)
        km, _ = geodesy.inverse(site.lon_deg, site.lat_deg, lon_deg[rows], lat_deg[rows])
        nearest_km[rows] = np.minimum(nearest_km[rows], km - site.radius_km)
        farthest_km[rows] = np.maximum(farthest_km[rows], km + site.radius_km + 1)
        least = (QUIETEST_DBUV_M if minimum is None else minimum) - NEGLIGIBLE_DB
        floor[rows] = np.minimum(floor[rows], least - np.array(list(ratios_db.values())))
    farthest_km = np.minimum(farthest_km, plan.grid.reach_km(lon_deg, lat_deg))
    audible, result = cache(audible_radius_km), []
    for row, site in enumerate(transmitters):
        checkpoint()
        heard_km = DISTANCE_KM.high
        if not every_pixel:
            heard_km = audible(site.frequency_khz, site.emrp_kw, float(floor[row]))
        radius_km = min(heard_km, float(farthest_km[row])) if heard_km >= nearest_km[row] else 0
        result.append(replace(site, radius_km=max(radius_km, 10 * DISTANCE_KM.low)))
    return result
