"""Where a ground wave that is not computed would be the stronger wave."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ..common.arrays import BoolArray, FloatArray, IntArray
from ..domain.groundwave import SEA
from ..geo import geodesy
from ..ground.groundmap import GroundMap
from ..groundwave import field_strength
from ..maps.grid import Grid
from . import ground_wave
from .editions import Edition
from .links import Cases, Links, predict_cases

MOST_CASES, MOST_PATHS, MOST_STATIONS = 600, 12, 4
SAMPLED_SIDE_PX, NEAREST_PX = 400, 4
LEAST_DBUV_M = 0.0  # a weaker ground wave is lost in the noise


class Shortfall(NamedTuple):
    link: int
    distance_km: float
    frequency_mhz: float
    field_dbuv_m: float  # of the ground wave


def is_left_out(links: Links) -> BoolArray:
    """The links without a ground wave whose antennas could launch and receive one."""
    is_open = links.numbers.long_path == 0
    for antenna in links.numbers.tx_antenna, links.numbers.rx_antenna:
        is_horizontal = np.array([bool(one and one.is_horizontal) for one in antenna.patterns])
        is_open &= ~is_horizontal[antenna.choice]
    return is_open if links.has_ground_wave is None else is_open & ~links.has_ground_wave


def pixels_near(links: Links, stations: IntArray, grid: Grid) -> tuple[Links, IntArray]:
    """Links from some of the stations to pixels near them, and the station of each.

    The very nearest are passed over: at the mast the ground wave is always the stronger.
    """
    rows, columns = (np.arange(0, n, n // SAMPLED_SIDE_PX + 1) for n in (grid.height, grid.width))
    lon_deg, lat_deg = grid.lonlat(rows[:, None], columns)
    lon_deg, lat_deg = lon_deg[np.isfinite(lon_deg)], lat_deg[np.isfinite(lon_deg)]
    vectors = geodesy.unit_vectors(lon_deg, lat_deg)
    station, pixel = [], []
    for row in _spread(stations, MOST_STATIONS).tolist():
        cosine = geodesy.cosine_to(vectors, *(degrees[row] for degrees in links.numbers[:2]))
        near = np.flatnonzero(cosine > np.cos(ground_wave.reach_km(2) / geodesy.MEAN_RADIUS_KM))
        near = near[np.argsort(-cosine[near])][NEAREST_PX if len(cosine) > 100 else 0 :]
        ranks = np.unique(np.geomspace(1, max(len(near), 1), 24).astype(int) - 1)[: len(near)]
        station += [row] * len(ranks)
        pixel += near[ranks].tolist()
    index = np.array(station, dtype=int)
    numbers = links.numbers.take(index)._replace(
        rx_lon_deg=lon_deg[pixel], rx_lat_deg=lat_deg[pixel]
    )
    years = None if links.sunspot_year is None else links.sunspot_year[index]
    return Links(numbers, links.is_digital[index], years), index


def strongest_left_out(
    links: Links,
    cases: Cases,
    edition: Edition,
    ground_in: Callable[[Sequence[geodesy.Disc]], GroundMap],
) -> Shortfall | None:
    """Of a sample of the cases, that in which the ground wave exceeds the sky wave most.

    The real ground is read only if the sea, the best of grounds, would let it.
    """
    km = ground_wave.distance_km(links.numbers.take(cases.link))
    rows = np.flatnonzero(
        (km > 0.001) & (km < ground_wave.reach_km(2)) & is_left_out(links)[cases.link]
    )
    rows = _spread(rows[np.lexsort((cases.frequency_mhz[rows], km[rows]))], MOST_CASES)
    if not rows.size:
        return None
    cases, km = cases.take(rows), km[rows]
    circuits, mhz = links.numbers.take(cases.link), cases.frequency_mhz
    sky_db = predict_cases(links, cases, ["field_dbuv_m"], edition)["field_dbuv_m"]
    power_db, limit_db = 10 * np.log10(circuits.power_kw), np.fmax(sky_db, LEAST_DBUV_M)
    over_sea: FloatArray = field_strength(km, 1e3 * np.floor(mhz), *SEA)
    excess_db = over_sea + ground_wave.emrp_dbkw(circuits, mhz) + power_db - limit_db
    rows = np.argsort(-excess_db)[: int((excess_db > 0).sum())]
    rows = _spread(rows[np.unique(cases.link[rows], return_index=True)[1]], MOST_PATHS)
    if not rows.size:
        return None
    circuits = circuits.take(rows)
    ground = ground_in(ground_wave.discs_of(circuits))
    field_db = ground_wave.along_paths(circuits, mhz[rows], ground) + power_db[rows]
    excess_db = np.nan_to_num(field_db - limit_db[rows])
    worst = int(excess_db.argmax())
    row = rows[worst]
    found = Shortfall(int(cases.link[row]), km[row], mhz[row], field_db[worst])
    return found if excess_db[worst] > 0 else None


def _spread(values: IntArray, most: int) -> IntArray:
    """At most so many, with the first and the last."""
    return values[np.linspace(0, len(values) - 1, min(len(values), most)).round().astype(int)]
