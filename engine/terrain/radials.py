"""Terrain and phase round each transmitter of a map: solved on radials, interpolated between."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import numpy as np

from ..common.arrays import FloatArray
from ..common.progress import Progress, part_of, tracked, unreported
from ..geo import geodesy
from ..ground.groundmap import GroundMap
from ..ground.sections import PathSplitter, Sections
from ..groundwave.transmitter import Transmitter
from ..groundwave.wave import Wave
from ..maps.grid import Grid
from . import effects
from .caveats import Caveats
from .effects import Relief

Mast = tuple[float, float, Wave, float]

MOST_RADIALS, LEAST_RADIALS = 720, 120
SCOUTS = 24  # radials that show how far it is worth solving
NEAR_STEPS = 1000  # where a long radial's step is coarse, these are solved again at the finest
COARSE = 1.5  # times the finest step
BLENDED = 0.2  # of the near solution's length
TABLE_BYTES = 300e6  # of all transmitters; beyond it the tables are thinned


class Table(NamedTuple):
    """Values by radial and node."""

    x_km: FloatArray
    values: FloatArray

    def at(self, radial: FloatArray, distance_km: FloatArray) -> FloatArray:
        """Linear in distance and bearing; `radial` is fractional."""
        rows, nodes = self.values.shape
        node = np.interp(np.nan_to_num(distance_km), self.x_km, np.arange(nodes))
        column, row = np.minimum(node.astype(np.intp), nodes - 2), radial.astype(np.intp)
        outward, round_ = (node - column).astype(np.float32), (radial - row).astype(np.float32)
        sides = []
        for first in row % rows * nodes + column, (row + 1) % rows * nodes + column:
            inner = self.values.take(first)
            sides.append(inner + (self.values.take(first + 1) - inner) * outward)
        return np.where(np.isnan(distance_km), np.nan, sides[0] + (sides[1] - sides[0]) * round_)


@dataclass
class Radials:
    """One transmitter's tables. None stands for level ground, or for what was not asked."""

    first_deg: float = 0
    spacing_deg: float = 360
    count: int = 1
    terrain_db: Table | None = None
    asf_us: Table | None = None

    def radial(self, bearing_deg: FloatArray) -> FloatArray:
        """Outside a sector, its nearer side."""
        if self.count * self.spacing_deg > 359.99:
            return (np.nan_to_num(bearing_deg) - self.first_deg) % 360 / self.spacing_deg
        half_deg = (self.count - 1) * self.spacing_deg / 2
        offset_deg = (np.nan_to_num(bearing_deg) - self.first_deg - half_deg + 180) % 360 - 180
        return (offset_deg.clip(-half_deg, half_deg) + half_deg) / self.spacing_deg


def mast_of(site: Transmitter) -> Mast:
    """Transmitters that are alike in this share their radials."""
    return site.lon_deg, site.lat_deg, site.wave, site.radius_km


def radials_around(
    transmitters: Sequence[Transmitter],
    ground: GroundMap,
    grid: Grid,
    relief: Relief,
    progress: Progress = unreported,
) -> tuple[dict[Mast, Radials], Caveats]:
    effects.check_polarisation(transmitters)
    sites = {mast_of(site): site for site in transmitters}
    survey = _Survey(ground, grid, relief, TABLE_BYTES / max(len(sites), 1))
    found = {}
    for done, key in enumerate(tracked(list(sites), progress)):
        stage = part_of(progress, done / len(sites), (done + 1) / len(sites))
        found[key] = survey.around(sites[key], stage)
    return found, survey.caveats


class _Survey:
    def __init__(self, ground: GroundMap, grid: Grid, relief: Relief, most_bytes: float) -> None:
        self._grounds, self._grid, self._relief = ground.grounds, grid, relief
        self._splitter, self._most_bytes = PathSplitter(ground), most_bytes
        self._places = grid.sample_lonlat()
        rows = np.linspace(0, grid.height - 1, 9)[:, None]
        columns = np.linspace(0, grid.width - 1, 9)
        sides_km = geodesy.inverse(*grid.lonlat(rows, columns), *grid.lonlat(rows + 1, columns))[0]
        self._pixel_km = float(sides_km[sides_km > 0].min(initial=1e4))
        # No pixel is farther than this from one of the places.
        self._slack_km = float(sides_km[sides_km > 0].max(initial=0)) * max(grid.width, grid.height)
        self._slack_km /= 40
        self.caveats = Caveats()

    def around(self, site: Transmitter, progress: Progress) -> Radials:
        distances_km, bearings_deg = geodesy.inverse(site.lon_deg, site.lat_deg, *self._places)
        if distances_km.min(initial=math.inf) > site.radius_km + self._slack_km:
            return Radials()
        reach_km = min(site.radius_km, 1.01 * distances_km.max() + self._slack_km / 4 + 0.01)
        radials = self._spread(reach_km, bearings_deg)
        bearings_deg = radials.first_deg + radials.spacing_deg * np.arange(radials.count)
        rim = geodesy.forward(site.lon_deg, site.lat_deg, bearings_deg, reach_km)
        paths = self._splitter.split(site.lon_deg, site.lat_deg, *rim)

        scouts = paths[:: math.ceil(len(paths) / SCOUTS)]
        length_km = max(effects.solved_length_km(site.wave, one, self._grounds) for one in scouts)
        step_km, finest_km = (
            effects.step_km_for(site.wave, length_km),
            effects.finest_step_km(site.wave),
        )
        is_coarse = bool(self._relief.dem) and step_km > COARSE * finest_km
        far = part_of(progress, 0, 0.8 if is_coarse else 1)
        tables, caveats = self._solve(site, paths, step_km, length_km, far)
        self.caveats.add(caveats)
        if is_coarse and tables[0].values.any():
            near_km = NEAR_STEPS * finest_km
            near, _ = self._solve(site, paths, finest_km, near_km, part_of(progress, 0.8, 1))
            tables = [_joined(inner, outer, near_km) for inner, outer in zip(near, tables)]
        terrain, *asf = (self._thinned(table, len(tables)) for table in tables)
        radials.terrain_db = terrain if terrain.values.any() else None
        radials.asf_us = asf[0] if asf else None
        return radials

    def _spread(self, reach_km: float, bearings_deg: FloatArray) -> Radials:
        """Radials a pixel apart at the rim, and only towards a map that lies to one side."""
        ordered = np.sort(bearings_deg)
        gaps_deg = np.diff(ordered, append=ordered[0] + 360)
        width_deg = 360 if gaps_deg.max() < 200 else max(360 - gaps_deg.max(), 1)
        wanted = max(2 * math.pi * reach_km / self._pixel_km, LEAST_RADIALS * 360 / width_deg)
        count = min(4 * math.ceil(wanted / 4), MOST_RADIALS)
        spacing_deg = 360 / count
        if width_deg == 360:
            return Radials(0, spacing_deg, count)
        first = math.floor(ordered[(gaps_deg.argmax() + 1) % len(ordered)] / spacing_deg) - 1
        count = math.ceil(width_deg / spacing_deg) + 4
        return Radials(first * spacing_deg, spacing_deg, count)

    def _solve(
        self,
        site: Transmitter,
        paths: Sequence[Sections],
        step_km: float,
        length_km: float,
        progress: Progress,
    ) -> tuple[list[Table], Caveats]:
        """The table of the terrain, and that of the ASF if it was asked for."""
        solve = partial(effects.solve, grounds=self._grounds, step_km=step_km, length_km=length_km)
        jobs = [
            partial(solve, self._relief, [site] * len(some), [paths[n] for n in some])
            for some in effects.batches(len(paths), length_km / step_km)
        ]
        caveats, parts = Caveats(), []
        for solved in effects.in_parallel(jobs, self._relief.workers, progress):
            caveats.add(solved.caveats)
            parts.append([one for one in (solved.terrain_db, solved.asf_us) if one is not None])
        return [Table(solved.x_km, np.concatenate(rows)) for rows in zip(*parts)], caveats

    def _thinned(self, table: Table, tables: int) -> Table:
        stride = math.ceil(tables * table.values.nbytes / self._most_bytes)
        last = len(table.x_km) - 1
        kept = np.union1d(np.arange(0, last, stride), [last - 1, last])
        return Table(table.x_km[kept], np.ascontiguousarray(table.values[:, kept]))


def _joined(near: Table, far: Table, near_km: float) -> Table:
    is_near, is_far = near.x_km <= near_km, far.x_km > near_km
    x_km, values = near.x_km[is_near], near.values[:, is_near]
    share = ((x_km / near_km - 1) / BLENDED + 1).clip(0, 1)
    coarse = np.array([np.interp(x_km[share > 0], far.x_km, row) for row in far.values])
    values[:, share > 0] += (coarse - values[:, share > 0]) * share[share > 0]
    return Table(np.append(x_km, far.x_km[is_far]), np.hstack([values, far.values[:, is_far]]))
