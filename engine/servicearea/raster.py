"""A raster on the globe: the area that meets a threshold, and sums over areas."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from shapely.geometry import MultiPolygon
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient

from ..common.arrays import FloatArray
from ..geo import projection
from ..maps.limits import Side
from ..maps.raster import RasterSurface
from . import globe
from .contour import Contour, contour
from .people import covered_fractions, pixel_edges


class Outline(NamedTuple):
    shape: MultiPolygon
    cut_share: float  # of its vertices lie where the raster's values end


def outline(surface: RasterSurface, threshold: float, side: Side) -> Outline:
    """Return where the band is at or above a threshold, or at or below it."""
    return _on_globe(surface, _contour(surface, threshold, side))


def outline_between(surface: RasterSurface, low: float, high: float) -> Outline:
    """Return where the band is from `low` up to, but without, `high`."""
    outer = _contour(surface, low, Side.ABOVE)
    inner = _contour(surface, high, Side.ABOVE)
    return _on_globe(surface, outer._replace(polygons=outer.polygons.difference(inner.polygons)))


class PixelCounts:
    """A raster that holds a count in each pixel, such as its people."""

    def __init__(self, surface: RasterSurface) -> None:
        self._surface = surface
        self.window = globe.Window(surface.bounds, surface.crs)

    def total(self, area: BaseGeometry) -> float:
        """Return the sum of the positive pixels, each by the share of it that lies in `area`."""
        height, width = self._surface.shape
        rings = [
            self._surface.unplaced(ring)
            for polygon in self.window.polygons(area)
            for ring in globe.rings_of(orient(polygon))
        ]
        edges = pixel_edges(rings, height, width)
        if not len(edges.row):
            return 0.0
        rows = slice(int(edges.row.min()), int(edges.row.max()) + 1)
        columns = slice(int(edges.column.min()), min(int(edges.column.max()) + 1, width))
        if columns.start == columns.stop:
            return 0.0
        total = 0.0
        for strip, values in self._surface.strips(rows, columns):
            counts = np.nan_to_num(values, posinf=0).clip(0, None)
            total += float((counts * covered_fractions(edges, strip, columns)).sum())
        return total


def _contour(surface: RasterSurface, threshold: float, side: Side) -> Contour:
    def read_rows(rows: slice) -> FloatArray:
        return surface.read(rows) if side == Side.ABOVE else -surface.read(rows)

    level = threshold if side == Side.ABOVE else -threshold
    return contour(read_rows, *surface.shape, level)


def _on_globe(surface: RasterSurface, found: Contour) -> Outline:
    placed = MultiPolygon(globe.mapped(found.polygons, surface.placed))
    west, _, east, _ = surface.bounds
    circles_earth = projection.describe(surface.crs).is_geographic and east - west > 359.9
    cut_share = found.nodata_share + (0 if circles_earth else found.edge_share)
    return Outline(globe.to_globe(placed, surface.crs), cut_share)
