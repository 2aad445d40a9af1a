"""The importer's list: its CRS, and whether its places can be right."""

from __future__ import annotations

from collections.abc import Sequence

from ...common.i18n import tr
from ...ground.builtin import built_in_polygons
from ...lists.cells.coordinates import Place
from ...lists.files.opening import open_list
from ..framework.ports import LONLAT
from ..framework.run import Run
from ..settings.station_list import LIST_FILE, LONGITUDE_POSITIVE, SOURCE_CRS
from .grid import read_crs
from .layers import check_is_of_the_earth
from .list_import import Imported, import_stations

SAMPLED_PLACES = 40
NEAR_LAND_DEG = 0.2  # positions are often rounded, and many stations stand on the shore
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
    ashore = _count_ashore(sample)
    needed = ashore + max(1, CLEAR_GAIN * len(sample))
    if needed > len(sample):
        return
    mirrored = 0 if run.get(LONGITUDE_POSITIVE) else _count_ashore([(-x, y) for x, y in sample])
    can_swap = all(abs(x) <= 90 for x, _ in distinct)
    swapped = _count_ashore([(y, x) for x, y in sample]) if can_swap else 0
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


def _count_ashore(places: Sequence[Place]) -> int:
    near = NEAR_LAND_DEG
    windows = [(x - near, y - near, x + near, y + near) for x, y in places]
    return sum(any(built_in_polygons(window).values()) for window in windows)
