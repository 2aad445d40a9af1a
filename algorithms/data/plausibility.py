"""Warnings about a list that was read, but may not mean what it seems to."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from qgis.core import QgsFeatureRequest, QgsGeometry, QgsRectangle

from ...engine.cancelling import checkpoint
from ...engine.errors import InputError
from ...engine.i18n import tr
from ..inputs.ground import coastline_layer
from .listing import Listing
from .positions import LONGITUDE_POSITIVE, Place

if TYPE_CHECKING:
    from ..core.run import Run

SAMPLED_PLACES = 40
NEAR_LAND_DEG = 0.2  # the coastline is coarse, and many stations stand on the shore
CLEAR_GAIN = 0.15  # the share of places that another reading must bring ashore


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


def warn_of_fcc_rows(run: Run, listing: Listing) -> None:
    run.warn(
        tr(
            "The FCC lists day and night as separate rows. Filter the layer before mapping: by "
            "day, \"period\" IN ('DAY', 'UNL') AND \"status\" = 'LIC'."
        )
    )
    antennas = listing.texts("antenna")
    directional = sum(antennas[row].lower().startswith("dir") for row in listing.kept_rows())
    if directional:
        run.warn(
            tr(
                "The list holds no patterns, so its directional antennas ({count}) are mapped as "
                "omnidirectional unless you add a column “pattern_db”."
            ).format(count=directional)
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
