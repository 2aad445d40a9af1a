"""Coordinate reference systems, named by anything PROJ reads ("EPSG:3035", WKT).

pyproj 3.7 crashes when its `CRS` or `Transformer` is used on a thread that Qt started, as
Processing's are. So every such call runs on one Python thread, and nothing else imports them.
"""

from __future__ import annotations

import math
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import pyproj
from numpy.typing import ArrayLike

from ..common.arrays import FloatArray
from ..common.errors import InputError
from ..common.i18n import tr
from .geodesy import MEAN_RADIUS_KM, wrap_deg

WGS84 = "EPSG:4326"
ROUND_TRIP_KM = 5.0  # some inverse projections, and datum shifts, are only approximate

_proj_thread = ThreadPoolExecutor(max_workers=1, thread_name_prefix="radioreach-proj")


@dataclass(frozen=True)
class CrsInfo:
    wkt: str
    is_geographic: bool  # its coordinates are longitude from Greenwich and latitude, in degrees
    unit_name: str
    km_per_unit: float  # nominal: along a meridian for degrees
    height_unit_name: str = ""  # of its vertical axis, if it has one


@dataclass(frozen=True)
class CrsIdentity:
    wkt: str
    code: str  # such as EPSG:4326; empty if it has none
    title: str
    is_geographic: bool  # its coordinates are angles, of whatever unit and meridian
    is_of_the_earth: bool  # whether it can be turned into WGS 84


@lru_cache(maxsize=64)
def identify(crs: str) -> CrsIdentity:
    """Return what a CRS is known as. It is slower than `describe`, since it searches for a code."""
    return _proj_thread.submit(_identify, crs).result()


@lru_cache(maxsize=64)
def describe(crs: str) -> CrsInfo:
    return _proj_thread.submit(_describe, crs).result()


def to_lonlat(crs: str, x: ArrayLike, y: ArrayLike) -> tuple[FloatArray, FloatArray]:
    """WGS 84 longitude (−180° … 180°) and latitude; NaN for what is not on the Earth."""
    lon, lat = _transform(crs, WGS84, x, y)
    on_earth = np.abs(lat) <= 90 + 1e-9
    return wrap_deg(np.where(on_earth, lon, np.nan)), np.where(on_earth, lat.clip(-90, 90), np.nan)


def map_to_lonlat(crs: str, x: ArrayLike, y: ArrayLike) -> tuple[FloatArray, FloatArray]:
    """`to_lonlat` for pixels: NaN also beyond the rim of a world map, where PROJ starts anew.

    A cylindrical map has no such rim, and may run on past 180°.
    """
    lon, lat = to_lonlat(crs, x, y)
    if describe(crs).is_geographic or is_cylindrical(crs):
        return lon, lat
    back_x, back_y = from_lonlat(crs, lon, lat)
    is_on = np.hypot(back_x - x, back_y - y) * describe(crs).km_per_unit < ROUND_TRIP_KM
    return np.where(is_on, lon, np.nan), np.where(is_on, lat, np.nan)


@lru_cache(maxsize=64)
def is_cylindrical(crs: str) -> bool:
    """Whether x follows the longitude alone, and y the latitude."""
    x, y = from_lonlat(crs, [[10], [50]], [20, 60])
    return bool(np.allclose(x[:, 0], x[:, 1]) and np.allclose(y[0], y[1]))


def from_lonlat(crs: str, lon_deg: ArrayLike, lat_deg: ArrayLike) -> tuple[FloatArray, FloatArray]:
    """Coordinates in `crs`, easting first; NaN where it does not reach."""
    return _transform(WGS84, crs, lon_deg, lat_deg)


def azimuthal_equidistant(lon_deg: float, lat_deg: float) -> str:
    """The CRS in which distances and bearings from a point are true."""
    return f"+proj=aeqd +lat_0={lat_deg:.6f} +lon_0={lon_deg:.6f} +datum=WGS84 +units=m +type=crs"


def _transform(
    source: str, target: str, x: ArrayLike, y: ArrayLike
) -> tuple[FloatArray, FloatArray]:
    x, y = np.broadcast_arrays(np.asarray(x, dtype=float), np.asarray(y, dtype=float))
    if source == target:
        return x, y
    padded = np.append(x, (0.0, 0.0)), np.append(y, (0.0, 0.0))  # never taken for a scalar
    result = _proj_thread.submit(lambda: _transformer(source, target).transform(*padded)).result()
    u, v = (values[:-2].reshape(x.shape) for values in result)
    is_finite = np.isfinite(u) & np.isfinite(v)
    return np.where(is_finite, u, np.nan), np.where(is_finite, v, np.nan)


def _unusable(error: Exception) -> InputError:
    return InputError(
        tr("The CRS cannot be related to WGS 84 ({reason}). Choose a CRS of the Earth.").format(
            reason=str(error)[:200]
        )
    )


def _parsed(crs: str) -> pyproj.CRS:
    try:
        return pyproj.CRS.from_user_input(crs)
    except pyproj.exceptions.ProjError as error:
        raise _unusable(error) from None


def _identify(crs: str) -> CrsIdentity:
    parsed = _parsed(crs)
    is_wgs84 = parsed.equals(WGS84, ignore_axis_order=True)
    code = WGS84 if is_wgs84 else ":".join(parsed.to_authority() or ())
    is_of_the_earth = parsed.is_geographic or parsed.is_projected
    try:
        _transformer(crs, WGS84)
    except InputError:
        is_of_the_earth = False
    return CrsIdentity(parsed.to_wkt(), code, parsed.name, parsed.is_geographic, is_of_the_earth)


def _describe(crs: str) -> CrsInfo:
    parsed = _parsed(crs)
    axis = parsed.axis_info[0]
    scale_km = MEAN_RADIUS_KM if parsed.is_geographic else 1e-3
    km_per_unit = axis.unit_conversion_factor * scale_km
    is_degrees = parsed.is_geographic and math.isclose(axis.unit_conversion_factor, math.pi / 180)
    wkt, meridian = parsed.to_wkt(), parsed.prime_meridian
    is_turned = "DERIVINGCONVERSION" in wkt or bool(meridian and meridian.longitude)
    height_unit = next((one.unit_name for one in parsed.axis_info if one.direction == "up"), "")
    return CrsInfo(wkt, is_degrees and not is_turned, axis.unit_name, km_per_unit, height_unit)


@lru_cache(maxsize=64)
def _transformer(source: str, target: str) -> pyproj.Transformer:
    try:
        return pyproj.Transformer.from_crs(source, target, always_xy=True)
    except pyproj.exceptions.ProjError as error:
        raise _unusable(error) from None
