"""One band of a raster file on the globe: the area that meets a threshold, and sums over areas."""

from __future__ import annotations

import enum
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from shapely.geometry import MultiPolygon
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient

from ..common.arrays import FloatArray
from ..common.cancelling import checkpoint
from ..common.lazy import lazy
from ..geo import projection
from ..geo.geodesy import Bounds
from ..maps.geotiff import RasterInfo, read_band
from . import globe
from .contour import STRIP_PX, Contour, contour
from .people import covered_fractions, pixel_edges


class Side(enum.IntEnum):
    ABOVE = 0
    BELOW = 1


class Outline(NamedTuple):
    shape: MultiPolygon
    cut_share: float  # of its vertices lie where the raster's values end


@dataclass(frozen=True)
class Surface:
    """`crs` is the layer's, which a user may have corrected; so are the ranges of `nodata`."""

    path: str
    info: RasterInfo
    crs: str
    band: int = 1
    nodata: Sequence[tuple[float, float]] = ()

    def read(self, rows: slice, columns: slice | None = None) -> FloatArray:
        values = read_band(self.path, self.band, (rows, columns or slice(0, self.info.width)))
        for low, high in self.nodata:
            with np.errstate(over="ignore", invalid="ignore"):
                values[(values >= low) & (values <= high)] = np.nan
        return values

    def extremes(self) -> tuple[float, float]:
        """The lowest and highest value; +inf and −inf if there is none."""
        lowest, highest = np.inf, -np.inf
        step = max(STRIP_PX // self.info.width, 1)
        for start in range(0, self.info.height, step):
            checkpoint()
            values = self.read(slice(start, min(start + step, self.info.height)))
            values = values[np.isfinite(values)]
            lowest, highest = values.min(initial=lowest), values.max(initial=highest)
        return float(lowest), float(highest)

    def thinned(self, most_px: int) -> FloatArray:
        """Every so many pixels, so that no side has more than this."""
        height = self.info.height
        step = -(-max(self.info.width, height) // most_px)
        rows = step * max(STRIP_PX // self.info.width // step, 1)
        strips = (self.read(slice(top, min(top + rows, height))) for top in range(0, height, rows))
        return np.vstack([strip[::step, ::step].copy() for strip in strips])

    def area(self, threshold: float, side: Side = Side.ABOVE) -> Outline:
        """Where the band is at or above (or below) a threshold."""
        return self._on_globe(self._contour(threshold, side))

    def area_between(self, low: float, high: float) -> Outline:
        """From `low` up to, but without, `high`."""
        outer, inner = self._contour(low, Side.ABOVE), self._contour(high, Side.ABOVE)
        return self._on_globe(outer._replace(polygons=outer.polygons.difference(inner.polygons)))

    def total(self, area: BaseGeometry) -> float:
        """The sum of the positive pixels, each by the share of it that lies in `area`."""
        polygons = self.window.polygons(area)
        to_pixels = np.linalg.inv(self._matrix)
        rings = [
            (ring - self._origin) @ to_pixels
            for polygon in polygons
            for ring in globe.rings_of(orient(polygon))
        ]
        edges = pixel_edges(rings, self.info.height, self.info.width)
        if not len(edges.row):
            return 0.0
        columns = slice(int(edges.column.min()), min(int(edges.column.max()) + 1, self.info.width))
        if columns.start == columns.stop:
            return 0.0
        step = max(STRIP_PX // (columns.stop - columns.start), 1)
        total, stop = 0.0, int(edges.row.max()) + 1
        for start in range(int(edges.row.min()), stop, step):
            checkpoint()
            rows = slice(start, min(start + step, stop))
            counts = np.nan_to_num(self.read(rows, columns), posinf=0).clip(0, None)
            total += float((counts * covered_fractions(edges, rows, columns)).sum())
        return total

    @property
    def bounds(self) -> Bounds:
        width, height = self.info.width, self.info.height
        x, y = self._placed(np.array([(0, 0), (width, 0), (width, height), (0, height)])).T
        return float(x.min()), float(y.min()), float(x.max()), float(y.max())

    @lazy
    def window(self) -> globe.Window:
        return globe.Window(self.bounds, self.crs)

    @property
    def _origin(self) -> FloatArray:
        return np.array(self.info.transform[::3])

    @property
    def _matrix(self) -> FloatArray:
        return np.reshape(self.info.transform, (2, 3))[:, 1:].T

    def _placed(self, pixels: FloatArray) -> FloatArray:
        return pixels @ self._matrix + self._origin

    def _contour(self, threshold: float, side: Side) -> Contour:
        def read_rows(rows: slice) -> FloatArray:
            return self.read(rows) if side == Side.ABOVE else -self.read(rows)

        level = threshold if side == Side.ABOVE else -threshold
        return contour(read_rows, self.info.height, self.info.width, level)

    def _on_globe(self, found: Contour) -> Outline:
        placed = MultiPolygon(globe.mapped(found.polygons, self._placed))
        west, _, east, _ = self.bounds
        circles_earth = projection.describe(self.crs).is_geographic and east - west > 359.9
        cut_share = found.nodata_share + (0 if circles_earth else found.edge_share)
        return Outline(globe.to_globe(placed, self.crs), cut_share)
