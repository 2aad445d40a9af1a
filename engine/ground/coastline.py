"""Mending the coastline that ships with QGIS."""

from __future__ import annotations

import numpy as np
from shapely.geometry import MultiPolygon, Polygon
from shapely.geometry.base import BaseGeometry

from ..arrays import FloatArray
from .overlay import polygons_of

CUT_DEG = np.array([179.899, 89.899])  # the file is cut at 179.9° and 89.9°, give or take
FULL_DEG = np.array([180.0, 90.0])


def reach_antimeridian(country: BaseGeometry) -> BaseGeometry:
    """Close the false strips of sea along 180° and round the South Pole."""
    if (np.abs(country.bounds) < np.tile(CUT_DEG, 2)).all():
        return country

    def stretched(ring: BaseGeometry) -> FloatArray:
        xy = np.asarray(ring.coords)[:, :2]
        return np.where(np.abs(xy) >= CUT_DEG, np.sign(xy) * FULL_DEG, xy)

    return MultiPolygon(
        [Polygon(stretched(part.exterior), part.interiors) for part in polygons_of(country)]
    )
