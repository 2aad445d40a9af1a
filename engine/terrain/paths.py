"""Terrain and phase at the ends of traced paths: one profile for each."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..common.arrays import FloatArray
from ..common.cancelling import checkpoint
from ..common.progress import Progress, unreported
from ..domain.groundwave import Ground
from ..groundwave.tracing import Traced, grouped
from ..maps.dem import Dem
from . import effects, profiles
from .caveats import Caveats
from .effects import Relief, Solved

DRAWN_POINTS = 600


@dataclass
class PathEffects:
    """Arrays run by path. Without a DEM the terrain adds 0; an ASF not asked for is NaN."""

    relief: Relief
    terrain_db: FloatArray
    asf_us: FloatArray
    caveats: Caveats

    def part(self, some: slice) -> PathEffects:
        return replace(self, terrain_db=self.terrain_db[some], asf_us=self.asf_us[some])

    @property
    def columns(self) -> dict[str, FloatArray]:
        """Those that were asked for."""
        return {
            **({"terrain_db": self.terrain_db} if self.relief.dem else {}),
            **({"asf_us": self.asf_us} if self.relief.with_asf else {}),
        }

    def added_to(self, traced: Traced) -> Traced:
        return replace(traced, field_1kw_dbuv_m=traced.field_1kw_dbuv_m + self.terrain_db)

    def terrain_along(self, traced: Traced, path: int, distance_km: FloatArray) -> FloatArray:
        """The terrain's effect on a receiver at these distances."""
        grounds = traced.ground.grounds
        wave = traced.ends.senders[path].wave
        length_km = effects.solved_length_km(wave, traced.paths[path], grounds)
        solved = _solve(replace(self.relief, with_asf=False), traced, grounds, [path], length_km)
        return np.interp(distance_km, solved.x_km, solved.terrain_db[0])


def heights_along(dem: Dem, traced: Traced, path: int) -> tuple[FloatArray, FloatArray]:
    """Distances, and heights in metres, to draw."""
    site, sections = traced.ends.senders[path], traced.paths[path]
    x_km = np.linspace(0, sections.distance_km, DRAWN_POINTS)
    start = np.array([(site.lon_deg, site.lat_deg, sections.bearing_deg)])
    grounds = traced.ground.grounds
    found = profiles.heights(dem, start, [sections], grounds, x_km, x_km[1])
    return x_km, 1e3 * found.km[0]


def effects_on(
    traced: Traced,
    relief: Relief,
    progress: Progress = unreported,
    grounds: Sequence[Ground] | None = None,
) -> PathEffects:
    """`grounds`, by zone, take the place of those that the paths were traced on."""
    senders, grounds = traced.ends.senders, grounds or traced.ground.grounds
    effects.check_polarisation(senders)
    lengths_km = {}
    for path in np.flatnonzero(np.isfinite(traced.field_1kw_dbuv_m)).tolist():
        checkpoint()
        lengths_km[path] = effects.solved_length_km(senders[path].wave, traced.paths[path], grounds)
    order = sorted(lengths_km, key=lengths_km.__getitem__)
    waves = [senders[path].wave for path in order]
    steps_km = map(effects.step_km_for, waves, map(lengths_km.__getitem__, order))
    batches = []
    for (_, step_km), rows in grouped(zip(waves, steps_km)):
        nodes = lengths_km[order[rows[-1]]] / step_km
        batches += [[order[rows[n]] for n in some] for some in effects.batches(len(rows), nodes)]

    terrain_db, asf_us = np.full((2, len(senders)), np.nan)
    caveats = Caveats()
    jobs = [partial(_solve, relief, traced, grounds, b, lengths_km[b[-1]]) for b in batches]
    for solved, batch in zip(effects.in_parallel(jobs, relief.workers, progress), batches):
        caveats.add(solved.caveats)
        for row, path in enumerate(batch):
            distance_km = traced.paths[path].distance_km
            terrain_db[path] = np.interp(distance_km, solved.x_km, solved.terrain_db[row])
            if solved.asf_us is not None:
                asf_us[path] = np.interp(distance_km, solved.x_km, solved.asf_us[row])
    if relief.dem and traced.ends.rx_height_m.any():
        caveats.raised += bool(caveats.steepest)
    return PathEffects(relief, terrain_db, asf_us, caveats)


def _solve(
    relief: Relief, traced: Traced, grounds: Sequence[Ground], paths: list[int], length_km: float
) -> Solved:
    sites = [traced.ends.senders[path] for path in paths]
    step_km = effects.step_km_for(sites[0].wave, length_km)
    sections = [traced.paths[path] for path in paths]
    return effects.solve(relief, sites, sections, grounds, step_km, length_km)
