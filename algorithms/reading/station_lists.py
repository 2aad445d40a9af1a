"""The importer's list: its CRS, and whether its places can be right."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsFeatureRequest, QgsGeometry, QgsRectangle

from ...engine.common.cancelling import checkpoint
from ...engine.common.errors import InputError
from ...engine.common.i18n import tr
from ...engine.lists.cells.coordinates import Place
from ...engine.lists.files.listing import Listing
from ...engine.lists.stations.list_settings import LONGITUDE_POSITIVE, SOURCE_CRS
from ..framework.layers import engine_crs, wgs84
from ..framework.run import Run
from .coastline import coastline_layer
from .layers import transform_to_wgs84

SAMPLED_PLACES = 40
NEAR_LAND_DEG = 0.2  # the coastline is coarse, and many stations stand on the shore
CLEAR_GAIN = 0.15  # the share of places that another reading must bring ashore


def read_source_crs(run: Run) -> str:
    crs = wgs84()
    if run.raw(SOURCE_CRS.id) is not None:
        crs = run.tool.parameterAsCrs(run.parameters, SOURCE_CRS.id, run.context)
    transform_to_wgs84(run, crs, SOURCE_CRS.title)
    return engine_crs(crs)


def warn_of_places(run: Run, listing: Listing, places: dict[int, Place]) -> None:
    """Nothing in a list need reveal west-positive or swapped coordinates, but the sea does."""
    zeros = [row for row, place in places.items() if place == (0, 0)]
    if zeros:
        text = tr("These lines have the position 0°, 0°, which often means unknown: {lines}.")
        run.warn(text.format(lines=listing.lines(zeros)))
    distinct = sorted(set(places.values()) - {(0, 0)})
    sample = distinct[:: len(distinct) // SAMPLED_PLACES + 1]
    try:
        land = _Land()
    except InputError:
        return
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
    def __init__(self) -> None:
        self._layer = coastline_layer()

    def count(self, places: Sequence[Place]) -> int:
        return sum(self._is_near(x, y) for x, y in places)

    def _is_near(self, x: float, y: float) -> bool:
        checkpoint()
        box = QgsRectangle(
            x - NEAR_LAND_DEG, y - NEAR_LAND_DEG, x + NEAR_LAND_DEG, y + NEAR_LAND_DEG
        )
        request = QgsFeatureRequest(box).setNoAttributes()
        clipped = (QgsGeometry(f.geometry()).clipped(box) for f in self._layer.getFeatures(request))
        return any(part.area() > 0 for part in clipped)
