"""Where a job lies, and the points, polygons, rasters and grids round that place."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from pyproj import Geod, Transformer

from .dice import Dice
from .inputs import FOOT_M, WGS84, Feature, Layer, Raster

GEOD = Geod(ellps="WGS84")
DEGREE_KM = 111.2
MERCATOR = "EPSG:3857"
RASTER_SIDE_PX = 60
COAST_KM = 60
# Coasts, islands, lakes and ice, where the built-in ground changes within a short path.
COASTS = (
    (25.2, 39.9), (-4.5, 53.0), (18.5, 59.3), (-83.0, 43.0), (123.5, 11.0), (-51.5, 64.3),
    (147.0, -41.2), (-73.0, -42.0), (39.2, -6.2), (51.0, 40.3),
)  # fmt: skip


class Place(NamedTuple):
    lon_deg: float
    lat_deg: float

    def moved(self, bearing_deg: float, distance_km: float) -> Place:
        lon_deg, lat_deg, _ = GEOD.fwd(*self, bearing_deg, distance_km * 1e3)
        return Place(round(lon_deg, 4), round(lat_deg, 4))

    def distance_km(self, other: Place) -> float:
        return GEOD.inv(*self, *other)[2] / 1e3

    @property
    def is_on_a_coast(self) -> bool:
        return any(self.distance_km(Place(*coast)) <= COAST_KM for coast in COASTS)

    def near(self, dice: Dice, within_km: float) -> Place:
        """Return a place at a tenth of this distance or more."""
        return self.moved(dice.between(0, 360), within_km * dice.between(0.1, 1))

    def point(self, **cells: Any) -> Feature:
        return Feature({"type": "Point", "coordinates": list(self)}, cells)

    def bounds(self, radius_km: float) -> tuple[float, float, float, float]:
        """Return the west, east, south and north of a box in degrees. It may pass 180°."""
        half_height_deg = radius_km / DEGREE_KM
        half_width_deg = min(half_height_deg / math.cos(math.radians(self.lat_deg)), 80)
        return (
            round(self.lon_deg - half_width_deg, 3),
            round(self.lon_deg + half_width_deg, 3),
            round(max(self.lat_deg - half_height_deg, -88), 3),
            round(min(self.lat_deg + half_height_deg, 88), 3),
        )

    def ring(self, radius_km: float, corners: int = 6) -> list[list[float]]:
        """Return a closed ring round the place. It may pass 180°."""
        west, east, south, north = self.bounds(radius_km)
        ring = []
        for corner in range(corners):
            angle = 2 * math.pi * (corner + 0.3) / corners
            lon_deg = (west + east + (east - west) * math.cos(angle)) / 2
            lat_deg = (south + north + (north - south) * math.sin(angle)) / 2
            ring.append([round(lon_deg, 4), round(lat_deg, 4)])
        return [*ring, ring[0]]

    def polygon(self, radius_km: float, **cells: Any) -> Feature:
        return Feature({"type": "Polygon", "coordinates": [self.ring(radius_km)]}, cells)


def wrapped(lon_deg: float) -> float:
    return round((lon_deg + 180) % 360 - 180, 4)


def anywhere(dice: Dice, most_lat_deg: float = 75) -> Place:
    """Return a place on the Earth, often beside 180° or on a coast."""
    own = dice.about("place")
    lat_deg = own.between(-most_lat_deg, most_lat_deg)
    if own.chance(0.2):
        return Place(own.pick((-1, 1)) * own.between(179.5, 179.99), lat_deg)
    if own.chance(0.35):
        return Place(*own.pick(COASTS)).near(own, COAST_KM)
    return Place(own.between(-180, 180), lat_deg)


def point_layer(dice: Dice, features: Sequence[Feature]) -> Layer:
    """Return the points in one of the formats and CRSs that users bring."""
    suffix, crs = dice.pick(
        [(".geojson", WGS84), (".geojson", WGS84), (".gpkg", WGS84), (".gpkg", MERCATOR)]
    )
    return Layer(features, suffix, crs)


def scattered(dice: Dice, name: str, centre: Place, within_km: float, count: int) -> Layer:
    """Return points that are called `name` and a number."""
    own = dice.about(name)
    features = [centre.near(own, within_km).point(name=f"{name} {n + 1}") for n in range(count)]
    return point_layer(own, features)


def place_of(point: Feature) -> Place:
    return Place(*(point.geometry or {})["coordinates"])


def hill(dice: Dice, centre: Place, radius_km: float, base: float, rise: float) -> Raster:
    """Return a raster over that radius, with one broad and smooth hill on a plain."""
    west, east, south, north = centre.bounds(radius_km)
    pixel_deg = (east - west) / RASTER_SIDE_PX
    across = np.linspace(-1, 1, RASTER_SIDE_PX) - dice.between(-0.3, 0.3)
    down = np.linspace(-1, 1, math.ceil((north - south) / pixel_deg)) - dice.between(-0.3, 0.3)
    values = base + rise * np.exp(-4 * (across**2 + down[:, np.newaxis] ** 2))
    return Raster(values.round(2), west, north, pixel_deg)


def dem(dice: Dice, centre: Place, radius_km: float, rise_m: float) -> Raster:
    """Return an elevation model in metres or in feet, whose band says which."""
    own = dice.about("DEM")
    made = hill(own, centre, radius_km, own.pick((20, 300, 1000)), rise_m)
    unit = own.pick(("m", "ft"))
    values = made.values / FOOT_M if unit == "ft" else made.values
    return Raster(values, made.west_deg, made.north_deg, made.pixel_deg, unit)


def typed_grid(dice: Dice, centre: Place, radius_km: float, side_px: int = 30) -> dict[str, Any]:
    """Return an extent over that radius and a pixel size, in degrees or in a projected CRS."""
    own = dice.about("grid")
    if radius_km <= 1500 and own.chance(0.4):
        return _projected_grid(own, centre, radius_km, side_px)
    west, east, south, north = centre.bounds(radius_km)
    pixel_deg = float(f"{math.sqrt((east - west) * (north - south)) / side_px:.2g}")
    if west < -180:
        west += 360
        east += 360
    if east > 180 and own.chance(0.5):
        east -= 360
    suffix = own.pick(("", f" [{WGS84}]"))
    return {"EXTENT": f"{west:g},{east:g},{south:g},{north:g}{suffix}", "PIXEL_SIZE": pixel_deg}


def _projected_grid(dice: Dice, centre: Place, radius_km: float, side_px: int) -> dict[str, Any]:
    """Return a grid in the place's UTM zone, in Mercator, or in an equal-area CRS of its own."""
    zone = int((centre.lon_deg + 180) // 6) % 60 + 1
    choices = [
        f"EPSG:{(32600 if centre.lat_deg >= 0 else 32700) + zone}",
        f"PROJ:+proj=laea +lat_0={centre.lat_deg} +lon_0={centre.lon_deg} +datum=WGS84",
    ]
    west, east, _, _ = centre.bounds(radius_km)
    if west > -180 and east < 180:
        choices.append(MERCATOR)
    crs = dice.pick(choices)
    to_map = Transformer.from_crs(WGS84, crs.removeprefix("PROJ:"), always_xy=True)
    x_m, y_m = map(round, to_map.transform(*centre))
    half_m = round(radius_km * 1e3)
    return {
        "CRS": crs,
        "EXTENT": f"{x_m - half_m},{x_m + half_m},{y_m - half_m},{y_m + half_m}",
        "PIXEL_SIZE": round(2 * half_m / side_px),
    }
