"""The area of each pixel of a tile on the ellipsoid."""

from __future__ import annotations

import numpy as np

from ..common.arrays import FloatArray, matmul_here
from ..geo import geodesy
from .tile import Tile

POLAR_RADIUS_KM, ECCENTRICITY_2 = 6356.752314, 0.00669437999
NODES = 33  # along each side; between them the area is linear


def pixel_areas_km2(tile: Tile) -> FloatArray:
    """0 for a pixel that is partly off the Earth."""
    rows, columns = (np.linspace(0, size - 1, min(size, NODES)) for size in tile.shape)
    areas = _areas_km2(tile, rows, columns)
    if not np.isfinite(areas).all():
        return np.nan_to_num(_areas_km2(tile, *map(np.arange, tile.shape)))
    down, across = (
        np.array([np.interp(np.arange(size), nodes, unit) for unit in np.eye(len(nodes))])
        for size, nodes in zip(tile.shape, (rows, columns))
    )
    return matmul_here(down.T @ areas, across)


def _areas_km2(tile: Tile, rows: FloatArray, columns: FloatArray) -> FloatArray:
    """That on the unit sphere, times the two radii of curvature."""
    row, column = np.meshgrid(tile.row + rows, tile.column + columns, indexing="ij")
    north, south, west, east = (
        geodesy.unit_vectors(*tile.grid.lonlat(row + down, column + across))
        for down, across in ((-0.5, 0), (0.5, 0), (0, -0.5), (0, 0.5))
    )
    solid_angle = np.linalg.norm(np.cross(north - south, east - west), axis=-1)
    return solid_angle * (POLAR_RADIUS_KM / (1 - ECCENTRICITY_2 * west[..., 2] ** 2)) ** 2
