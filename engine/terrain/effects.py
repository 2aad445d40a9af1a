"""What the terrain adds to Millington's field, and the carrier's delay, along paths.

The equation is solved with the terrain and on level ground, with the same grounds. Only the ratio
is used, so that level ground keeps the field of P.368.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass
from functools import lru_cache
from threading import Event
from typing import NamedTuple, TypeVar

import numpy as np

from ..common.arrays import BoolArray, ComplexArray, FloatArray, IntArray
from ..common.cancelling import POLL_S, cancel_when, checkpoint
from ..common.errors import InputError
from ..common.i18n import tr
from ..common.progress import Progress
from ..domain.groundwave import SEA, Ground
from ..ground.sections import Sections
from ..groundwave.millington import MixedPaths
from ..groundwave.transmitter import Transmitter
from ..groundwave.wave import Wave
from ..maps.dem import Dem
from ..maps.runner import usable_cores
from . import profiles, solver
from .caveats import Caveats

T = TypeVar("T")

LONGEST_STEP_KM = 0.5
MOST_STEPS = 2000  # the cost grows with their square
FARTHEST_KM, DEEPEST_DB = 1500.0, -60.0  # beyond either, the solution cannot be trusted
NEAR, SETTLED, MOST_DRIFT_DB = 0.5, 1.3, 1.5  # see `_last_sound_node`
NODES_AT_ONCE = 60_000  # of the paths that march together; each has eight samples of the DEM


@dataclass(frozen=True)
class Relief:
    """What is asked: the terrain of a DEM, the additional secondary factor, or both."""

    dem: Dem | None
    with_asf: bool = False
    workers: int | None = None


class Solved(NamedTuple):
    """Arrays run by path and node."""

    x_km: FloatArray
    terrain_db: FloatArray  # beyond a path's stop, its mean over the last tenth
    asf_us: FloatArray | None  # NaN beyond the stop
    height_km: FloatArray
    stop_km: FloatArray  # by path
    caveats: Caveats


def check_polarisation(transmitters: Sequence[Transmitter]) -> None:
    if any(site.polarisation != "vertical" for site in transmitters):
        raise InputError(
            tr(
                "Terrain and phase are computed for vertical polarisation only. Leave out DEM, "
                "ASF and PHASE, or the stations whose POLARISATION is horizontal."
            )
        )


def finest_step_km(wave: Wave) -> float:
    return min(LONGEST_STEP_KM, wave.wavelength_m / 3e3)


def step_km_for(wave: Wave, length_km: float) -> float:
    """Steps grow by rungs of 9%, so that paths of similar length can march together."""
    finest_km = finest_step_km(wave)
    rungs = math.ceil(8 * math.log2(max(length_km / MOST_STEPS / finest_km, 1)) - 1e-9)
    return finest_km * 2 ** (rungs / 8)


def solved_length_km(wave: Wave, path: Sections, grounds: Sequence[Ground]) -> float:
    """A little more of a path than the solver can be trusted with, by Millington's method."""
    length_km, fine_km = min(path.distance_km, FARTHEST_KM), MOST_STEPS / 2 * finest_step_km(wave)
    if length_km <= fine_km:
        return length_km
    stops_km = np.geomspace(fine_km, length_km, 24)
    level_db = MixedPaths([path.up_to(km) for km in stops_km]).attenuation_db(wave, grounds)
    return float(min([length_km, *stops_km[level_db < DEEPEST_DB - 3]]))


def batches(count: int, nodes: float) -> list[IntArray]:
    parts = min(count, math.ceil(count * (nodes + solver.GRADED) / NODES_AT_ONCE))
    return np.array_split(np.arange(count), parts)


def solve(
    relief: Relief,
    sites: Sequence[Transmitter],
    paths: Sequence[Sections],
    grounds: Sequence[Ground],
    step_km: float,
    length_km: float,
) -> Solved:
    """For paths of one wave, each from its own site, as far as `length_km`."""
    wave, x_km = sites[0].wave, solver.nodes_km(step_km, length_km)
    lengths_km = np.array([path.distance_km for path in paths])
    shape, heights = (len(paths), len(x_km)), None
    if relief.dem:
        starts = np.array([(t.lon_deg, t.lat_deg, p.bearing_deg) for t, p in zip(sites, paths)])
        heights = profiles.heights(relief.dem, starts, paths, grounds, x_km, step_km)
    z_km = heights.km if heights else np.zeros(shape)
    is_hilly, terrain_db = np.ptp(z_km, axis=1) > 0, np.zeros(shape, dtype=np.float32)
    asf_us, stop = None, np.full(len(paths), len(x_km) - 1)

    if relief.with_asf or is_hilly.any():
        delta = profiles.impedances(wave, paths, grounds, x_km, step_km)
        w = _level(wave, x_km, delta)
        is_deep = ~(np.abs(w) >= 10 ** (DEEPEST_DB / 20))
        stop = np.where(is_deep.any(axis=1), is_deep.argmax(axis=1), stop)
        if is_hilly.any():
            some = is_hilly, slice(stop[is_hilly].max() + 2)
            with np.errstate(all="ignore"):
                hilly = solver.attenuation(wave, x_km[some[1]], delta[some], z_km[some])
                terrain_db[some] = 20 * np.log10(np.abs(hilly / w[some]))
            sound = _last_sound_node(wave, x_km[some[1]], delta[some], z_km[some], (w[some], hilly))
            w[some] = hilly
            stop[is_hilly] = np.minimum(stop[is_hilly], sound)
        if relief.with_asf:
            asf_us = solver.lag_us(wave, w) - _sea_lag_us(wave, step_km, length_km)
            asf_us[np.arange(len(x_km)) > stop[:, None]] = np.nan

    # One node more holds the value for all that lies farther out.
    is_beyond = np.arange(len(x_km) + 1) > stop[:, None]
    is_late = ~is_beyond[:, :-1] & (x_km >= 0.9 * x_km[stop, None])
    carried_db = np.where(is_late, terrain_db, 0).sum(axis=1) / is_late.sum(axis=1)
    terrain_db = np.where(is_beyond, carried_db[:, None], _longer(terrain_db, 0)).astype(np.float32)
    is_stopped = x_km[stop] < lengths_km
    is_used: BoolArray = x_km <= np.minimum(x_km[stop], lengths_km)[:, None]
    caveats = Caveats.of(sites, x_km, heights, is_used, step_km / finest_step_km(wave))
    ends_km = np.where(is_stopped, np.minimum(x_km[stop], FARTHEST_KM), math.inf)
    caveats.carried_from_km = float(ends_km[is_hilly].min(initial=math.inf))
    if relief.with_asf:
        caveats.no_asf_from_km = float(ends_km.min())
    return Solved(
        np.append(x_km, x_km[-1] + step_km),
        terrain_db,
        None if asf_us is None else _longer(asf_us, np.nan).astype(np.float32),
        _longer(z_km, np.nan),
        x_km[stop],
        caveats,
    )


def _last_sound_node(
    wave: Wave, x_km: FloatArray, delta: ComplexArray, z_km: FloatArray, w: Sequence[ComplexArray]
) -> IntArray:
    """Where the errors made on rough ground near the mast begin to show; `w` is level, then hilly.

    Beyond the horizon they grow while W decays, and can swamp it well above −60 dB. There the true
    effect of the near terrain alone has settled, so whatever still changes in it is error.
    """
    unit_km = wave.effective_radius_km / wave.nu  # over which the first mode decays by some 10 dB
    near, settled = np.searchsorted(x_km, [NEAR * unit_km, SETTLED * unit_km])
    last = np.full(len(z_km), len(x_km) - 1)
    if settled >= len(x_km) - 1:
        return last
    level, alone = w[0], w[1].copy()
    is_near, is_far = np.ptp(z_km[:, :near], axis=1) > 0, np.ptp(z_km[:, near:], axis=1) > 0
    with np.errstate(all="ignore"):
        if (both := is_near & is_far).any():
            held_km = z_km[both][:, np.minimum(np.arange(len(x_km)), near)]
            alone[both] = solver.attenuation(wave, x_km, delta[both], held_km)
        effect_db = 20 * np.log10(np.abs(alone / level))[:, settled:]
        has_drifted = ~(np.abs(effect_db - effect_db[:, :1]) < MOST_DRIFT_DB) & is_near[:, None]
    return np.where(has_drifted.any(axis=1), settled + has_drifted.argmax(axis=1), last)


def _longer(values: FloatArray, last: float) -> FloatArray:
    return np.pad(values, [(0, 0), (0, 1)], constant_values=last)


def _level(wave: Wave, x_km: FloatArray, delta: ComplexArray) -> ComplexArray:
    """Paths over the same grounds share a solution."""
    numbers: dict[bytes, int] = {}
    which = np.array([numbers.setdefault(row.tobytes(), len(numbers)) for row in delta])
    if len(numbers) == 1 and (delta[0] == delta[0, 0]).all():
        return _uniform(wave, x_km.tobytes(), complex(delta[0, 0]))[which]
    with np.errstate(all="ignore"):
        return solver.attenuation(wave, x_km, delta[np.unique(which, return_index=True)[1]])[which]


@lru_cache(maxsize=64)
def _uniform(wave: Wave, nodes: bytes, delta: complex) -> ComplexArray:
    x_km = np.frombuffer(nodes)
    with np.errstate(all="ignore"):
        return solver.attenuation(wave, x_km, np.full((1, len(x_km)), delta))


def _sea_lag_us(wave: Wave, step_km: float, length_km: float) -> FloatArray:
    """The secondary factor."""
    nodes = solver.nodes_km(step_km, length_km).tobytes()
    return solver.lag_us(wave, _uniform(wave, nodes, wave.impedance(SEA)))


def in_parallel(
    jobs: Sequence[Callable[[], T]], workers: int | None, progress: Progress
) -> Iterator[T]:
    """The results in order, with only a few jobs under way."""
    is_over, count = Event(), workers or usable_cores()

    def run(job: Callable[[], T]) -> T:
        with cancel_when(is_over.is_set):
            return job()

    pool = ThreadPoolExecutor(count, thread_name_prefix="radioreach-terrain")
    try:
        pending = [pool.submit(run, job) for job in jobs[: 2 * count]]
        for done in range(len(jobs)):
            checkpoint()
            while not wait(pending[:1], POLL_S).done:
                checkpoint()
            pending += [pool.submit(run, job) for job in jobs[done + 2 * count :][:1]]
            progress((done + 1) / len(jobs))
            yield pending.pop(0).result()
    finally:
        is_over.set()
        pool.shutdown(wait=False, cancel_futures=True)
