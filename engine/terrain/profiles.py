"""The heights and grounds of paths at the solver's nodes: each a mean over one step."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..common.arrays import BoolArray, ComplexArray, FloatArray
from ..domain.groundwave import LEAST_SEA_S_M, Ground
from ..ground.sections import Sections
from ..groundwave.wave import Wave
from ..maps.dem import Dem
from .lines import sample_lines

SAMPLES = 8  # of the DEM in a step
LOWEST_LAND_M = -450  # the shore of the Dead Sea


class Heights(NamedTuple):
    """By path."""

    km: FloatArray  # by node
    leaves_at_km: FloatArray  # where the DEM ends, with land still to come; otherwise infinite
    lacks_mast: BoolArray
    has_void: BoolArray
    has_sea_bed: BoolArray


def impedances(
    wave: Wave,
    paths: Sequence[Sections],
    grounds: Sequence[Ground],
    x_km: FloatArray,
    step_km: float,
) -> ComplexArray:
    """Δ by path and node. A path's first and last grounds go on beyond its ends."""
    zones = np.unique(np.concatenate([path.zones for path in paths])).tolist()
    of_zone = np.zeros(len(grounds), dtype=complex)
    of_zone[zones] = [wave.impedance(grounds[zone]) for zone in zones]
    found = np.empty((len(paths), len(x_km)), dtype=complex)
    for row, path in zip(found, paths):
        own = of_zone[path.zones]
        if len(own) == 1:
            row[:] = own
            continue
        last_km = max(x_km[-1], path.distance_km) + step_km
        edges_km = np.concatenate([[-step_km], path.ends_km[:-1], [last_km]])
        integral = np.append(0, np.cumsum(own * np.diff(edges_km)))
        before, after = np.interp([x_km - step_km / 2, x_km + step_km / 2], edges_km, integral)
        row[:] = (after - before) / step_km
    return found


def heights(
    dem: Dem,
    starts: FloatArray,
    paths: Sequence[Sections],
    grounds: Sequence[Ground],
    x_km: FloatArray,
    step_km: float,
) -> Heights:
    """`starts` has a row of longitude, latitude and bearing for each path."""
    spacing_km = step_km / SAMPLES
    along_km = spacing_km * np.arange(-SAMPLES, x_km[-1] / spacing_km + SAMPLES)
    lengths_km = np.array([path.distance_km for path in paths])
    samples_m, is_on = sample_lines(dem, starts, along_km, lengths_km + 3 * step_km)
    is_sea_zone = np.array([ground.conductivity_s_m >= LEAST_SEA_S_M for ground in grounds])
    leaves_at_km = np.full(len(paths), np.inf)
    lacks_mast, has_void, has_sea_bed = np.zeros((3, len(paths)), dtype=bool)
    found_km = np.empty((len(paths), len(x_km)))
    windows_km = np.stack([x_km - step_km / 2, x_km + step_km / 2])
    for row, (path, z_m) in enumerate(zip(paths, samples_m)):
        if not (z_m >= 0).all():
            is_sea = is_sea_zone[path.zones][np.searchsorted(path.ends_km[:-1], along_km)]
            z_m[np.isnan(z_m) & is_on[row] & is_sea] = 0
            has_sea_bed[row] = _raise_the_sea_bed(z_m, is_sea)
            is_known = np.isfinite(z_m)
            gaps_km = along_km[~is_known & ~is_sea & (along_km >= 0) & (along_km < lengths_km[row])]
            first_km, last_km = along_km[is_known][[0, -1]] if is_known.any() else (np.inf, -np.inf)
            lacks_mast[row] = (gaps_km < first_km).any()
            has_void[row] = ((gaps_km > first_km) & (gaps_km < last_km)).any()
            if is_known.any() and (gaps_km > last_km).any():
                leaves_at_km[row] = max(last_km, 0)
            # A void is bridged, and beyond the DEM its last height holds: 0 would make a cliff.
            z_m[:] = np.interp(along_km, along_km[is_known], z_m[is_known]) if is_known.any() else 0
        rise_m = z_m - np.float64(z_m[SAMPLES])  # so that level ground stays exactly level
        integral = np.append(0, np.cumsum(rise_m[1:] + rise_m[:-1])) / (2 * SAMPLES)
        before, after = _smoothly(integral, rise_m / SAMPLES, windows_km / spacing_km + SAMPLES)
        found_km[row] = (after - before + z_m[SAMPLES]) / 1e3
    return Heights(found_km, leaves_at_km, lacks_mast, has_void, has_sea_bed)


def _smoothly(integral: FloatArray, values: FloatArray, position: FloatArray) -> FloatArray:
    """The integral of a broken line between its samples, which the nodes at the mast need."""
    index = position.astype(int)
    part = position - index
    return integral[index] + part * (values[index] + part / 2 * (values[index + 1] - values[index]))


def _raise_the_sea_bed(z_m: FloatArray, is_sea: BoolArray) -> bool:
    """A stretch below 0 is water if it touches the sea, or is deeper than any land.

    Heights above 0 stay, even in the sea: the DEM knows the coast better than the ground map does.
    """
    is_low = z_m < 0
    if not is_low.any():
        return False
    stretch = np.cumsum(z_m >= 0)
    is_bed = is_low & np.isin(stretch, stretch[is_low & (is_sea | (z_m < LOWEST_LAND_M))])
    z_m[is_bed] = 0
    return bool(is_bed.any())
