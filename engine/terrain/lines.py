"""The heights of a DEM along geodesics. Only the blocks that they cross are read."""

from __future__ import annotations

import numpy as np

from ..common.arrays import BoolArray, FloatArray
from ..geo import geodesy
from ..maps.dem import Dem

KNOT_KM = 1.0  # between true points of a geodesic; the line between them strays by centimetres


def sample_lines(
    dem: Dem, starts: FloatArray, distance_km: FloatArray, ends_km: FloatArray
) -> tuple[FloatArray, BoolArray]:
    """Return heights in metres, NaN where there is none; and which points are on the raster.

    `starts` has a row of longitude, latitude and bearing for each line. Nothing is read beyond
    its end in `ends_km`.
    """
    first_km, last_km = distance_km[[0, -1]]
    knots_km = np.linspace(first_km, last_km, int((last_km - first_km) / KNOT_KM) + 2)
    lon_deg, lat_deg, bearing_deg = starts.T[..., None]
    knots = dem.positions(*geodesy.forward(lon_deg, lat_deg, bearing_deg, knots_km))
    moves = dem.shortest(np.diff(knots))
    heights_m = np.full((len(starts), len(distance_km)), np.nan, dtype=np.float32)
    half = np.reshape(dem.shape, (2, 1, 1)) / 2
    is_near = (np.abs(knots[..., 1:] - half) <= half + np.abs(moves)).all(axis=0)
    if not is_near.any():
        return heights_m, np.zeros(heights_m.shape, dtype=bool)

    position = (distance_km - first_km) / (knots_km[1] - first_km)
    knot = np.minimum(position.astype(int), len(knots_km) - 2)
    row, column = knots.take(knot, 2) + moves.take(knot, 2) * (position - knot)
    column = dem.wrapped(column)
    is_on = dem.covers(row, column) & (distance_km <= ends_km[:, None])
    heights_m[is_on] = dem.bilinear(row[is_on], column[is_on])
    return heights_m, is_on
