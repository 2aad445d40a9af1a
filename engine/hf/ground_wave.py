"""The ground wave of an HF station by P.368, as `predict` takes it: the field for 1 kW."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from ..antennas.mast import emrp_from_eirp_kw
from ..common.arrays import FloatArray, to_db
from ..common.progress import share
from ..domain.groundwave import DISTANCE_KM
from ..geo.geodesy import Disc, inverse
from ..ground.groundmap import GroundMap
from ..groundwave.mapper import FieldMapper
from ..groundwave.tracing import Ends, trace
from ..groundwave.transmitter import Transmitter, audible_radius_km
from ..maps.tile import Tile
from .circuits import Circuits

FLOOR_DBUV_M = -50.0  # for 1 kW over sea: where even 1 MW is lost in the noise


@lru_cache(maxsize=4096)
def reach_km(frequency_mhz: float) -> float:
    """Beyond it there is no ground wave. That of the whole MHz below serves, to save time."""
    if frequency_mhz % 1:
        return reach_km(math.floor(frequency_mhz))
    return audible_radius_km(1e3 * frequency_mhz, 1.0, FLOOR_DBUV_M)


def emrp_dbkw(circuits: Circuits, frequency_mhz: FloatArray) -> FloatArray:
    """For 1 kW into the antenna. Any but a vertical counts as isotropic."""
    gain = circuits.tx_antenna.of_each(
        lambda pattern, mhz: pattern.surface_gain(mhz) if pattern and pattern.is_vertical else 1.0,
        frequency_mhz,
    )
    return to_db(gain * emrp_from_eirp_kw(1))


def distance_km(circuits: Circuits) -> FloatArray:
    return inverse(*circuits[:4])[0]


def discs_of(circuits: Circuits) -> list[Disc]:
    """Round each transmitter, out to its furthest receiver that a ground wave may reach."""
    radii_km: dict[tuple[float, float], float] = {}
    for lon, lat, km in zip(*(v.tolist() for v in (*circuits[:2], distance_km(circuits)))):
        if km <= reach_km(2):
            radii_km[lon, lat] = max(km, radii_km.get((lon, lat), 1.0))
    return [(*place, km) for place, km in radii_km.items()]


def along_paths(circuits: Circuits, frequency_mhz: FloatArray, ground: GroundMap) -> FloatArray:
    """Every argument has a value for each path. NaN beyond its reach."""
    km, field = distance_km(circuits), np.full(len(frequency_mhz), np.nan)
    is_near = DISTANCE_KM.holds(km) & (km <= list(map(reach_km, frequency_mhz.tolist())))
    if not is_near.any():
        return field
    ends = np.column_stack([*circuits[:2], frequency_mhz, *circuits[2:4]])[is_near]
    paths, path = np.unique(ends, axis=0, return_inverse=True)
    sites, site = np.unique(paths[:, :3], axis=0, return_inverse=True)
    transmitters = [Transmitter(lon, lat, 1e3 * mhz) for lon, lat, mhz in sites.tolist()]
    distinct = Ends(transmitters, site.ravel(), paths[:, 3], paths[:, 4], np.zeros(len(paths)))
    field[is_near] = trace(distinct, ground).field_1kw_dbuv_m[path.ravel()]
    return field + emrp_dbkw(circuits, frequency_mhz)


def mapper_of(
    circuits: Circuits, frequencies_mhz: Sequence[float], ground: GroundMap
) -> FieldMapper:
    """For one station, with a transmitter for each frequency."""
    lon_deg, lat_deg = (float(np.ravel(degrees)[0]) for degrees in circuits[:2])
    emrps_kw = 10 ** (emrp_dbkw(circuits, np.array(frequencies_mhz, dtype=float)) / 10)
    transmitters = [
        Transmitter(lon_deg, lat_deg, 1e3 * mhz, emrp_kw, reach_km(mhz))
        for mhz, emrp_kw in zip(frequencies_mhz, emrps_kw.tolist())
    ]
    return FieldMapper(transmitters, ground)


def on_tile(mapper: FieldMapper | None, tile: Tile) -> FloatArray | None:
    """By frequency and pixel on the Earth; None if it reaches none."""
    field = on_pixels(mapper, tile)
    return None if field is None else field[:, np.isfinite(tile.lonlat[0])]


def on_pixels(mapper: FieldMapper | None, tile: Tile) -> FloatArray | None:
    """By frequency, row and column; None if it reaches none."""
    with share(0, 0):
        patches = list(mapper.patches(tile)) if mapper else []
    if not (mapper and patches):
        return None
    field = np.full((len(mapper.transmitters), *tile.shape), np.nan, dtype=np.float32)
    for patch in patches:
        field[patch.index][patch.window] = patch.field_dbuv_m
    return field


def has_ground_wave(circuits: Circuits, always: Any, if_vertical: Any) -> Any:
    """A mask of the circuits. The long way round there is none."""
    antenna = circuits.tx_antenna
    kinds = [getattr(pattern, "is_vertical", False) for pattern in antenna.patterns]
    is_vertical = np.array(kinds)[np.asarray(antenna.choice, dtype=int)]
    return (always | (if_vertical & is_vertical)) & (circuits.long_path == 0)
