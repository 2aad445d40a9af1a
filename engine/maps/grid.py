"""The pixels of a map, and how a map is fitted to a job."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..common.arrays import FloatArray
from ..common.errors import InputError
from ..common.i18n import tr
from ..domain import MOST_PIXELS
from ..geo import geodesy, projection
from ..geo.geodesy import Bounds

DEFAULT_SIDE_PX = 1000
LOCAL_REACH_KM = 5000  # a job wider than this from its centre is mapped in degrees
MOST_DEG = 1000  # a canvas that is zoomed far out stays within this
WORLD: Bounds = (-180, -90, 180, 90)


@dataclass(frozen=True)
class Grid:
    """A north-up grid of square pixels. A pixel holds the value at its centre."""

    crs: str
    west: float
    north: float
    pixel_size: float
    width: int
    height: int

    @classmethod
    def covering(cls, crs: str, bounds: Bounds, pixel_size: float | None = None) -> Grid:
        """The grid that starts at the north-west corner of `bounds` and covers them."""
        west, south, east, north = bounds
        if not (np.isfinite(bounds).all() and east > west and north > south):
            raise InputError(tr("The map's extent is empty. Set EXTENT again, or leave it out."))
        _check_degrees(crs, bounds)
        if pixel_size is None:
            pixel_size = max(east - west, north - south) / DEFAULT_SIDE_PX
        _check_size(crs, east - west, north - south, pixel_size)
        width, height = (
            max(1, math.ceil(side / pixel_size - 1e-6)) for side in (east - west, north - south)
        )
        return cls(crs, west, north, pixel_size, width, height)

    @classmethod
    def around(
        cls,
        lon_deg: ArrayLike,
        lat_deg: ArrayLike,
        radius_km: ArrayLike,
        *,
        crs: str | None = None,
        pixel_size: float | None = None,
    ) -> Grid:
        """The grid that holds a disc round each point, by default in a CRS that suits them."""
        lon, lat, radius = np.broadcast_arrays(*np.atleast_1d(lon_deg, lat_deg, radius_km))
        crs = crs or suitable_crs(lon, lat, radius)
        return cls.covering(crs, _bounds_of_discs(crs, lon, lat, radius), pixel_size)

    @property
    def bounds(self) -> Bounds:
        east = self.west + self.width * self.pixel_size
        return self.west, self.north - self.height * self.pixel_size, east, self.north

    def lonlat(self, rows: ArrayLike, columns: ArrayLike) -> tuple[FloatArray, FloatArray]:
        """Longitude and latitude of pixel centres, which may be fractional; NaN off the Earth."""
        x = self.west + (np.asarray(columns) + 0.5) * self.pixel_size
        y = self.north - (np.asarray(rows) + 0.5) * self.pixel_size
        return projection.map_to_lonlat(self.crs, x, y)

    def sample_lonlat(self, per_side: int = 64) -> tuple[FloatArray, FloatArray]:
        """Evenly spread points of the map, from edge to edge, less those off the Earth."""
        rows, columns = (np.linspace(0, side - 1, per_side) for side in (self.height, self.width))
        lon, lat = self.lonlat(rows[:, None], columns)
        return lon[np.isfinite(lon)], lat[np.isfinite(lon)]

    def reach_km(self, lon_deg: FloatArray, lat_deg: FloatArray) -> FloatArray:
        """For each point, a distance within which the whole map lies."""
        rows, columns = (np.linspace(0, side - 1, 17) for side in (self.height, self.width))
        samples = geodesy.unit_vectors(*self.lonlat(rows[:, None], columns))
        gap = max(np.linalg.norm(np.diff(samples, axis=axis), axis=-1).max() for axis in (0, 1))
        cosine = (geodesy.unit_vectors(lon_deg, lat_deg) @ samples.reshape(-1, 3).T).min(axis=1)
        angle = np.nan_to_num(np.arccos(cosine.clip(-1, 1)) + gap, nan=np.pi)
        return 1.01 * geodesy.MEAN_RADIUS_KM * angle


def suitable_crs(lon_deg: FloatArray, lat_deg: FloatArray, radius_km: FloatArray) -> str:
    """Azimuthal equidistant about the middle of the discs, or WGS 84 if they span the world."""
    x, y, z = geodesy.unit_vectors(lon_deg, lat_deg).sum(axis=0)
    lon0, lat0 = math.degrees(math.atan2(y, x)), math.degrees(math.atan2(z, math.hypot(x, y)))
    offset_km, _ = geodesy.inverse(lon0, lat0, lon_deg, lat_deg)
    if offset_km.max() > 1 and (offset_km + radius_km).max() > LOCAL_REACH_KM:
        return projection.WGS84
    return projection.azimuthal_equidistant(lon0, lat0)


def world_bounds(crs: str) -> Bounds:
    """The extent of the globe in a CRS, short of any pole that it sends far away."""
    if projection.describe(crs).is_geographic:
        return WORLD
    lon, lat = np.linspace(-180, 180, 145), np.linspace(-90, 90, 73)[:, None]
    return _finite_bounds(crs, *projection.from_lonlat(crs, lon, lat))


def transform_bounds(bounds: Bounds, source: str, target: str) -> Bounds:
    """Bounds that hold a box of another CRS, also across 180° and over a pole."""
    _check_degrees(source, bounds)
    west, south, east, north = bounds
    x, y = np.linspace(west, east, 101), np.linspace(south, north, 101)[:, None]
    x, y = projection.from_lonlat(target, *projection.map_to_lonlat(source, x, y))
    found = _finite_bounds(target, x, y)
    if not projection.describe(target).is_geographic:
        return found
    poles = zip((-90, 90), *projection.from_lonlat(source, 0, np.array([-90, 90])))
    held = [lat for lat, x, y in poles if west < x < east and south < y < north]
    if held:
        return -180, min(found[1], *held), 180, max(found[3], *held)
    return _narrowest(np.column_stack([x.ravel(), y.ravel()] * 2)[np.isfinite(x.ravel())])


def _bounds_of_discs(crs: str, lon: FloatArray, lat: FloatArray, radius_km: FloatArray) -> Bounds:
    if projection.describe(crs).is_geographic:
        discs = zip(lon.tolist(), lat.tolist(), radius_km.tolist())
        return _narrowest([box for disc in discs for box in geodesy.disc_bounds(*disc)])
    bearing_deg = np.arange(0, 360, 2 if lon.size < 500 else 30)[:, None]
    rim = geodesy.forward(lon, lat, bearing_deg, radius_km)
    x, y = projection.from_lonlat(crs, np.vstack([rim[0], lon]), np.vstack([rim[1], lat]))
    return _finite_bounds(crs, x, y)


def _finite_bounds(crs: str, x: FloatArray, y: FloatArray) -> Bounds:
    with np.errstate(invalid="ignore"):
        is_near = np.hypot(x, y) * projection.describe(crs).km_per_unit < 70_000
    if not is_near.any():
        raise InputError(tr("The map's CRS does not reach this area. Choose another CRS."))
    x, y = x[is_near], y[is_near]
    return float(x.min()), float(y.min()), float(x.max()), float(y.max())


def _narrowest(boxes: ArrayLike) -> Bounds:
    """Bounds of boxes in degrees; they run on past 180° if that halves the width."""
    west, south, east, north = np.array(boxes).T
    shift = np.where(west + east < 0, 360, 0)
    if 2 * ((east + shift).max() - (west + shift).min()) < east.max() - west.min():
        west, east = west + shift, east + shift
    return float(west.min()), float(south.min()), float(east.max()), float(north.max())


def _check_degrees(crs: str, bounds: Bounds) -> None:
    farthest = max(bounds, key=abs)
    if projection.describe(crs).is_geographic and abs(farthest) > MOST_DEG:
        raise InputError(
            tr(
                "EXTENT is read as degrees, and {value} is no longitude or latitude. If it is in "
                "metres, name its CRS after the numbers, as in “… [EPSG:32631]”, or set CRS."
            ).format(value=f"{farthest:.10g}")
        )


def _check_size(crs: str, width: float, height: float, pixel_size: float) -> None:
    if not 0 < pixel_size < math.inf:
        raise InputError(tr("PIXEL_SIZE must be a number above 0, or empty."))
    columns, rows = width / pixel_size, height / pixel_size
    is_in_degrees = projection.describe(crs).is_geographic
    suggestion = f"{float(f'{max(width, height) / DEFAULT_SIDE_PX:.2g}'):g}"
    if max(columns, rows) < 1 - 1e-6 or max(columns, 1) * max(rows, 1) > MOST_PIXELS:
        raise InputError(
            tr(
                "PIXEL_SIZE {size} gives a map of {columns} × {rows} pixels; it must have between "
                "1 and {most}. The size is in the unit of the map's CRS, here “{unit}”: was it "
                "meant in metres but read as degrees, or the reverse? Try {suggestion}, leave it "
                "empty, or change CRS or EXTENT."
            ).format(
                size=f"{pixel_size:g}",
                columns=f"{columns:.6g}",
                rows=f"{rows:.6g}",
                most=f"{MOST_PIXELS:,}",
                unit=projection.describe(crs).unit_name,
                suggestion=suggestion,
            )
        )
    if is_in_degrees and pixel_size > 90:
        raise InputError(
            tr(
                "PIXEL_SIZE {size} is read as degrees, the unit of the map's CRS, and may be 90 at "
                "most. Try {suggestion}, leave it empty, or choose a CRS in metres."
            ).format(size=f"{pixel_size:g}", suggestion=suggestion)
        )


def world_of(crs: str) -> Bounds | None:
    """The box of a map that repeats itself eastwards, as in degrees or Web Mercator."""
    if projection.describe(crs).is_geographic:
        return WORLD
    lon_deg = np.arange(-175.0, 190, 10)
    x, _ = projection.from_lonlat(crs, lon_deg, 10)
    if not projection.is_cylindrical(crs) or np.count_nonzero(np.diff(x) < 0) != 1:
        return None
    for _ in range(5):  # close in on the meridian where the map is torn
        step = np.diff(projection.from_lonlat(crs, lon_deg, 10)[0]).argmin()
        lon_deg = np.linspace(lon_deg[step], lon_deg[step + 1], 101)
    torn_deg = round(lon_deg[0], 6)
    edge, middle = projection.from_lonlat(crs, [torn_deg, torn_deg - 180], 10)[0].tolist()
    half = abs(edge - middle)
    return middle - half, -20 * half, middle + half, 20 * half
