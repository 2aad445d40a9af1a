"""How far the field could be from the map's, where the land's conductivity is a guess."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..common.arrays import BoolArray
from ..common.i18n import tr
from ..domain.groundwave import ASSUMED_LAND, DISTANCE_KM, STANDARD_GROUNDS, Assumed
from ..geo import geodesy
from ..ground.estimate import estimate_at
from ..ground.groundmap import GroundMap
from ..ground.sections import PathSplitter, Sections
from ..maps.grid import Grid
from .homogeneous import attenuation_db, unattenuated_dbuv_m
from .millington import MixedPaths
from .transmitter import Transmitter

POOR, GOOD = (STANDARD_GROUNDS[key][1] for key in ("medium_dry_ground", "very_good_land"))
USUAL_EDGE_DBUV_M = 40.0  # of a service that names no minimum field
MOST_STATIONS, TRIED_PATHS, MOST_PATHS = 12, 16, 500


class Doubt(NamedTuple):
    """The change in the field of one path, were its assumed land poor or good."""

    frequency_khz: float
    distance_km: float
    low_db: float
    high_db: float
    estimate_s_m: float | None = None  # of the land at the transmitter

    @property
    def warning(self) -> str:
        size = tr(
            "It is 3 mS/m here, and real land has 1 to 30 mS/m: that changes the field by {low} to "
            "{high} dB at {distance} km and {frequency} kHz. Type CONDUCTIVITY_S_M, or give a map "
            "as GROUND: the ITU's atlas P.832, or the FCC's M3 or a raster through the tool "
            "“Import ground” (importground)."
        ).format(
            low=f"{self.low_db:+.1f}",
            high=f"{self.high_db:+.1f}",
            distance=format(self.distance_km, ".0f" if self.distance_km >= 9.5 else ".2g"),
            frequency=f"{self.frequency_khz:g}",
        )
        if self.estimate_s_m is None:
            return f"{tr(ASSUMED_LAND)} {size}"
        estimate = tr(
            "An estimate, which may be 3 times off, is {conductivity} mS/m at the transmitter; the "
            "tool “Get data for an area” (getdata) makes a map of it."
        ).format(conductivity=f"{1e3 * self.estimate_s_m:g}")
        return f"{tr(ASSUMED_LAND)} {size} {estimate}"


def doubt_on_paths(
    ground: GroundMap, senders: Sequence[Transmitter], paths: Sequence[Sections]
) -> Doubt | None:
    """For the path whose length of assumed land is the median; None if none crosses any."""
    is_assumed = _assumed_zones(ground)
    if not is_assumed.any():
        return None
    stride = -(-len(paths) // MOST_PATHS)
    for first in range(stride):
        rows = range(first, len(paths), stride)
        lengths = [(_land_km(paths[row], is_assumed), row) for row in rows]
        if crossing := sorted(pair for pair in lengths if pair[0] > 0):
            row = crossing[len(crossing) // 2][1]
            return _doubt(ground, senders[row], paths[row])
    return None


def doubt_on_map(
    ground: GroundMap,
    transmitters: Sequence[Transmitter],
    grid: Grid,
    min_field_dbuv_m: float | None = None,
) -> Doubt | None:
    """For a strong station's most overland path, near the edge of its service or of the map."""
    is_assumed = _assumed_zones(ground)
    if not is_assumed.any():
        return None
    lon_deg, lat_deg = grid.sample_lonlat()
    least = min_field_dbuv_m or USUAL_EDGE_DBUV_M
    for site in sorted(transmitters, key=lambda site: -site.emrp_kw)[:MOST_STATIONS]:
        distance_km, _ = geodesy.inverse(site.lon_deg, site.lat_deg, lon_deg, lat_deg)
        within = np.flatnonzero(distance_km <= site.radius_km)
        edge_km = _edge_km(site, ground, is_assumed, least)
        nearest = within[np.argsort(np.abs(distance_km[within] - edge_km))]
        on_land = nearest[is_assumed[ground.zone_at(lon_deg[nearest], lat_deg[nearest])]]
        spread = nearest[:: len(nearest) // TRIED_PATHS + 1]
        splitter = PathSplitter(ground, within=[(site.lon_deg, site.lat_deg, site.radius_km)])
        for ends in nearest[:TRIED_PATHS], on_land[:TRIED_PATHS], spread:
            if len(ends):
                paths = splitter.split(site.lon_deg, site.lat_deg, lon_deg[ends], lat_deg[ends])
                path = max(paths, key=lambda path: _land_km(path, is_assumed))
                if _land_km(path, is_assumed) > 0:
                    return _doubt(ground, site, path)
    return None


def _assumed_zones(ground: GroundMap) -> BoolArray:
    return np.array([isinstance(key, Assumed) for key in ground.keys])


def _land_km(path: Sections, is_assumed: BoolArray) -> float:
    if not DISTANCE_KM.holds(path.distance_km):
        return 0
    return float((path.ends_km - path.starts_km) @ is_assumed[path.zones])


def _edge_km(site: Transmitter, ground: GroundMap, is_assumed: BoolArray, least: float) -> float:
    """Where the field over that land falls to `least`."""
    distance_km, land = np.geomspace(1, 3000, 100), ground.grounds[int(is_assumed.argmax())]
    field = unattenuated_dbuv_m(distance_km) + attenuation_db(distance_km, site.wave, land)
    return float(np.interp(site.emrp_dbkw - least, -field, distance_km))


def _doubt(ground: GroundMap, site: Transmitter, path: Sections) -> Doubt:
    mixed, changes_db = MixedPaths([path]), np.zeros(2)
    for zone in np.flatnonzero(_assumed_zones(ground)).tolist():
        now, *others = (
            mixed.zone_attenuation_db(zone, site.wave, land)[0]
            for land in (ground.grounds[zone], POOR, GOOD)
        )
        changes_db += np.array(others) - now
    low_db, high_db = sorted(changes_db.tolist())
    estimate_s_m = estimate_at(site.lon_deg, site.lat_deg)
    return Doubt(site.frequency_khz, path.distance_km, low_db, high_db, estimate_s_m)
