"""The importer's list: its CRS, and whether its places can be right."""

from __future__ import annotations

from collections.abc import Sequence

from shapely.geometry.base import BaseGeometry
from shapely.ops import clip_by_rect

from ...common.errors import InputError
from ...common.i18n import tr
from ...lists.cells.coordinates import Place
from ...lists.files.opening import open_list
from ..framework.ports import LONLAT, VectorSource
from ..framework.run import Run
from ..settings.station_list import LIST_FILE, LONGITUDE_POSITIVE, SOURCE_CRS
from .grid import read_crs
from .layers import check_is_of_the_earth
from .list_import import Imported, import_stations

SAMPLED_PLACES = 40
NEAR_LAND_DEG = 0.2  # the coastline is coarse, and many stations stand on the shore
CLEAR_GAIN = 0.15  # the share of places that another reading must bring ashore


def read_list(run: Run) -> Imported:
    """Return the stations of the importer's list."""
    listing = open_list(run, LIST_FILE)
    crs = read_crs(run, SOURCE_CRS) or LONLAT
    check_is_of_the_earth(crs, SOURCE_CRS)
    imported = import_stations(run, listing, crs.name)
    warn_of_places(run, imported)
    return imported


def warn_of_places(run: Run, imported: Imported) -> None:
    """Nothing in a list need reveal west-positive or swapped coordinates, but the sea does."""
    listing = imported.listing
    places = dict(zip(imported.rows, imported.places))
    zeros = [row for row, place in places.items() if place == (0, 0)]
    if zeros:
        text = tr("These lines have the position 0°, 0°, which often means unknown: {lines}.")
        run.warn(text.format(lines=listing.lines(zeros)))
    distinct = sorted(set(places.values()) - {(0, 0)})
    sample = distinct[:: len(distinct) // SAMPLED_PLACES + 1]
    try:
        coastline = run.host.coastline()
    except InputError:
        return
    if coastline is None:
        return
    land = _Land(coastline)
    ashore = land.count(sample)
    needed = ashore + max(1, CLEAR_GAIN * len(sample))
    if needed > len(sample):
        return
    mirrored = 0 if run.get(LONGITUDE_POSITIVE) else land.count([(-x, y) for x, y in sample])
    can_swap = all(abs(x) <= 90 for x, _ in distinct)
    swapped = land.count([(y, x) for x, y in sample]) if can_swap else 0
    counts = {"count": len(sample) - ashore, "total": len(sample)}
    if mirrored >= needed:
        run.warn(
            tr(
                "{count} of {total} sites checked are at sea, and fewer would be with east and "
                "west exchanged. If the longitudes count the other way, set {setting}."
            ).format(setting=LONGITUDE_POSITIVE.title, **counts)
        )
    if swapped >= needed:
        run.warn(
            tr(
                "{count} of {total} sites checked are at sea, and fewer would be with latitude "
                "and longitude exchanged. Check whether the columns are swapped."
            ).format(**counts)
        )


class _Land:
    def __init__(self, coastline: VectorSource) -> None:
        self._coastline = coastline
        self._countries: dict[int, BaseGeometry] = {}  # those that were met, by feature id

    def count(self, places: Sequence[Place]) -> int:
        return sum(self._is_near(x, y) for x, y in places)

    def _is_near(self, x: float, y: float) -> bool:
        window = x - NEAR_LAND_DEG, y - NEAR_LAND_DEG, x + NEAR_LAND_DEG, y + NEAR_LAND_DEG
        for country in self._coastline.features(window):
            if country.id not in self._countries:
                self._countries[country.id] = country.geometry.shape()
            if clip_by_rect(self._countries[country.id], *window).area > 0:
                return True
        return False
