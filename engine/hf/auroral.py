"""What geomagnetic latitude does to a path: Table 2, and the polar paths of P.842."""

from __future__ import annotations

import math

import numpy as np

from ..common.arrays import BoolArray, FloatArray
from ..geo.geodesy import unit_vectors
from ..geo.geomagnetism import RADIUS_KM
from . import tables
from .geometry import Path
from .ionosphere import Epoch
from .numerics import RAD, clip, single, wrap

POLE = unit_vectors(-68.2, 78.5).tolist()
SIN_POLAR_LATITUDE = math.sin(60 * RAD)
SHORT_RANGE_KM = 2500
NORTHERN_SEASON = (0, 0, 1, 1, 1, 2, 2, 2, 1, 1, 1, 0)  # winter, equinox, summer, by month

# By range, then flat: season, latitude (first a row of zeros for below 42.5°) and local time.
LOSS_DB = np.pad(
    single(tables.AURORAL_LOSS_DB).reshape(2, 3, 8, 8), ((0, 0), (0, 0), (1, 0), (0, 0))
).reshape(2, -1)


def _toward_pole(vector: FloatArray) -> FloatArray:
    return vector[0] * POLE[0] + vector[1] * POLE[1] + vector[2] * POLE[2]


def _sin_dipole_latitude(path: Path, along_km: FloatArray) -> FloatArray:
    angle = along_km * (1 / RADIUS_KM)
    return _toward_pole(path.start) * np.cos(angle) + _toward_pole(path.heading) * np.sin(angle)


def auroral_loss_db(path: Path, along_km: FloatArray, epoch: Epoch) -> FloatArray:
    """L_h at points of a path, by part a) and by part b) of the table, stacked in front."""
    offset_h = path.middle.lon_deg / 15
    if epoch.edition.true_local_time:
        local_h = epoch.hour_utc + offset_h
    else:  # the software takes whole zones, and midnight for any hour before it
        local_h = np.maximum(epoch.sun.hour_utc + np.trunc(offset_h), 0)
    # The margin keeps a path along a meridian, at the very edge of a column, to one side.
    column = wrap(np.floor((local_h - 0.9999) / 3), 8)
    lat_deg = np.arcsin(np.minimum(np.abs(_sin_dipole_latitude(path, along_km)), 1)) / RAD
    row = clip(np.floor((lat_deg - 37.5) / 5), 0, 8)
    north = NORTHERN_SEASON[epoch.month - 1]
    season = north + (2 - 2 * north) * single(path.at(along_km).lat_deg < 0)
    return LOSS_DB.take(((season * 9 + row) * 8 + column).astype(np.intp), axis=1)


def is_polar(path: Path, epoch: Epoch, ends_km: FloatArray) -> BoolArray:
    """Whether a path reaches 60° of geomagnetic latitude more than 1000 km from its terminals.

    The software looks only in the north, at the middle and at `ends_km`.
    """
    if epoch.edition.polar_anywhere:
        first_km, last_km = path.near_ends_km
        peak = np.arctan2(_toward_pole(path.heading), _toward_pole(path.start)) * RADIUS_KM
        next_peak_km = first_km + wrap(peak - first_km, math.pi * RADIUS_KM)
        along_km = np.stack([first_km, np.minimum(next_peak_km, last_km)])
        sine = np.abs(_sin_dipole_latitude(path, along_km))
    else:
        sine = _sin_dipole_latitude(path, np.stack([*ends_km, path.distance_km / 2]))
    return (path.distance_km > 2000) & (sine.max(axis=0) >= SIN_POLAR_LATITUDE)
