"""The ground wave from a transmitter to given points."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..common.arrays import FloatArray
from ..domain.groundwave import DISTANCE_KM, Ground
from ..ground.sections import Sections
from .homogeneous import near_field_db, unattenuated_dbuv_m
from .millington import MixedPaths
from .transmitter import Transmitter


def field_1kw_dbuv_m(
    transmitter: Transmitter,
    paths: Sequence[Sections],
    grounds: Sequence[Ground],
    *,
    rx_height_m: float = 0,
    near_field: bool = False,
) -> FloatArray:
    """The field at the end of each path for 1 kW e.m.r.p.; NaN outside 1 m to 10 000 km."""
    mixed, wave = MixedPaths(paths), transmitter.wave
    distance_km = np.where(DISTANCE_KM.holds(mixed.distance_km), mixed.distance_km, np.nan)
    field = unattenuated_dbuv_m(distance_km)
    field += mixed.attenuation_db(wave, grounds, transmitter.height_m, rx_height_m)
    return field + near_field_db(distance_km, wave) if near_field else field


def emrp_towards_dbkw(transmitter: Transmitter, bearing_deg: FloatArray) -> FloatArray:
    return transmitter.emrp_dbkw + transmitter.antenna.gain_db(bearing_deg)


def profile(
    transmitter: Transmitter,
    path: Sections,
    grounds: Sequence[Ground],
    *,
    rx_height_m: float = 0,
    near_field: bool = False,
) -> tuple[FloatArray, FloatArray]:
    """Distances along a path, and the field that a receiver would have at each."""
    even_km = np.linspace(0, path.distance_km, 161)[1:]
    stops_km = np.union1d(even_km, path.ends_km) if len(path.zones) < 200 else even_km
    shorter = [path.up_to(stop) for stop in stops_km]
    field = field_1kw_dbuv_m(
        transmitter, shorter, grounds, rx_height_m=rx_height_m, near_field=near_field
    )
    return stops_km, field + emrp_towards_dbkw(transmitter, np.array(path.bearing_deg))
