"""Mending the coastline that ships with QGIS."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from shapely.geometry import MultiPolygon, Polygon
from shapely.geometry.base import BaseGeometry

from ..common.arrays import FloatArray
from ..geo.geodesy import Bounds
from .overlay import polygons_of

CUT_DEG = np.array([179.899, 89.899])  # the file is cut at 179.9° and 89.9°, give or take
FULL_DEG = np.array([180.0, 90.0])


def mended(countries: list[BaseGeometry], windows: Sequence[Bounds] | None) -> list[BaseGeometry]:
    """Close the false strips of sea along 180° and round the South Pole, if a window sees them."""
    if windows is not None and all(_is_clear(window) for window in windows):
        return countries
    return [_stretched(country) for country in countries]


def _is_clear(bounds: Bounds) -> bool:
    return bool((np.abs(bounds) < np.tile(CUT_DEG, 2)).all())


def _stretched(country: BaseGeometry) -> BaseGeometry:
    if _is_clear(country.bounds):
        return country

    def stretched(ring: BaseGeometry) -> FloatArray:
        xy = np.asarray(ring.coords)[:, :2]
        return np.where(np.abs(xy) >= CUT_DEG, np.sign(xy) * FULL_DEG, xy)

    return MultiPolygon(
        [Polygon(stretched(part.exterior), part.interiors) for part in polygons_of(country)]
    )
