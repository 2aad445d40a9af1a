"""How much the field over the sea depends on where a mast stands beside the coast."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..common.arrays import BoolArray, FloatArray
from ..common.cancelling import checkpoint
from ..domain.groundwave import LEAST_SEA_S_M, Ground
from ..geo import geodesy
from ..ground.estimate import land_near
from ..ground.groundmap import GroundMap
from ..ground.sections import PathSplitter, Sections
from ..ground.windows import MARGIN_KM
from .millington import MixedPaths
from .transmitter import Transmitter
from .wave import Wave

SHIFT_KM = 1.0  # about the error of a place that is listed to a minute of arc
NOTABLE_DB = 3.0
PATH_KM = 100.0
SHORE_KM = 3.0  # farther inland, such a shift matters no more than it does anywhere on land
BEARINGS_DEG = np.arange(0, 360, 30)


class ShoreEffect(NamedTuple):
    """The change in one transmitter's field over the sea, at `PATH_KM`."""

    row: int
    change_db: float  # its size, without a sign


def masts_at_sea(
    ground: GroundMap, transmitters: Sequence[Transmitter], land: Ground | None
) -> list[ShoreEffect]:
    """Return what each mast in the sea would lose on land, `SHIFT_KM` from the shore.

    Without `land`, it is the estimated land near each mast.
    """
    zones = ground.zone_at(*_places(transmitters))
    ashore = Sections(0, np.array([SHIFT_KM, PATH_KM]), np.array([1, 0]))
    afloat = Sections(0, np.array([PATH_KM]), np.array([0]))
    paths = MixedPaths([ashore, afloat])
    losses_db: dict[tuple[Wave, Ground, Ground], float] = {}
    effects = []
    for row in np.flatnonzero(_is_sea(ground)[zones]).tolist():
        checkpoint()
        site = transmitters[row]
        sea = ground.grounds[zones[row]]
        own_land = land or land_near(site.lon_deg, site.lat_deg)
        case = site.wave, sea, own_land
        if case not in losses_db:
            losses_db[case] = float(np.ptp(paths.attenuation_db(site.wave, [sea, own_land])))
        effects.append(ShoreEffect(row, losses_db[case]))
    return effects


def masts_on_the_shore(ground: GroundMap, transmitters: Sequence[Transmitter]) -> list[ShoreEffect]:
    """Return the masts on land whose field over the sea a shift of `SHIFT_KM` moves notably."""
    paths_of: dict[Wave, list[Sections]] = defaultdict(list)
    rows_of: dict[Wave, list[int]] = defaultdict(list)
    for row, line in _lines_to_sea(ground, transmitters):
        wave = transmitters[row].wave
        paths_of[wave] += [_path_from(line, start_km) for start_km in (0, SHIFT_KM, 2 * SHIFT_KM)]
        rows_of[wave].append(row)
    largest_db = np.zeros(len(transmitters))
    for wave, paths in paths_of.items():
        checkpoint()
        attenuation_db = MixedPaths(paths).attenuation_db(wave, ground.grounds).reshape(-1, 3)
        np.maximum.at(largest_db, rows_of[wave], np.abs(np.diff(attenuation_db)).max(axis=1))
    notable = np.flatnonzero(largest_db >= NOTABLE_DB).tolist()
    return [ShoreEffect(row, float(largest_db[row])) for row in notable]


def _lines_to_sea(
    ground: GroundMap, transmitters: Sequence[Transmitter]
) -> list[tuple[int, Sections]]:
    """Return the lines through masts on land that soon reach the sea, from `SHIFT_KM` behind."""
    is_sea = _is_sea(ground)
    lon_deg, lat_deg = _places(transmitters)
    on_land = np.flatnonzero(~is_sea[ground.zone_at(lon_deg, lat_deg)]).tolist()
    near = [row for row in on_land if ground.runs.near(lon_deg[row], lat_deg[row], SHORE_KM).size]
    if not near or not is_sea.any():
        return []
    rows = np.repeat(near, BEARINGS_DEG.size)
    bearing_deg = np.tile(BEARINGS_DEG, len(near))
    behind = geodesy.forward(lon_deg[rows], lat_deg[rows], bearing_deg + 180, SHIFT_KM)
    ahead = geodesy.forward(lon_deg[rows], lat_deg[rows], bearing_deg, MARGIN_KM)
    discs = [(lon_deg[row], lat_deg[row], MARGIN_KM) for row in near]
    lines = PathSplitter(ground, within=discs).split(*behind, *ahead)
    return [
        (row, line)
        for row, line in zip(rows.tolist(), lines)
        if is_sea[line.zones[-1]] and is_sea[line.up_to(SHIFT_KM + SHORE_KM).zones[-1]]
    ]


def _path_from(line: Sections, start_km: float) -> Sections:
    """Return the path of `PATH_KM` from a point of a line, whose last ground is taken to go on."""
    first = int(np.searchsorted(line.ends_km, start_km, side="right"))
    ends_km = np.append(line.ends_km[first:-1] - start_km, PATH_KM)
    return Sections(line.bearing_deg, ends_km, line.zones[first:])


def _is_sea(ground: GroundMap) -> BoolArray:
    return np.array([own.conductivity_s_m >= LEAST_SEA_S_M for own in ground.grounds])


def _places(transmitters: Sequence[Transmitter]) -> tuple[FloatArray, FloatArray]:
    lon_deg = np.array([site.lon_deg for site in transmitters])
    lat_deg = np.array([site.lat_deg for site in transmitters])
    return lon_deg, lat_deg
