"""Service areas at thresholds: their outlines, labels, sizes, and shares of regions."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, Protocol

from shapely.geometry.base import BaseGeometry

from ..common.cancelling import interruptible
from ..common.i18n import tr
from ..common.progress import Progress, tracked
from ..maps.limits import Side
from ..maps.raster import RasterSurface
from ..storage.text import xml_text
from .globe import area_km2, merged, overlap
from .raster import outline, outline_between

SPANS = {"above": "≥ {:g}", "below": "≤ {:g}", "between": "{:g} – {:g}"}


class Census(Protocol):
    def total(self, area: BaseGeometry) -> float:
        """The people in an area on the globe."""


class Mask(NamedTuple):
    shapes: Sequence[BaseGeometry]
    label: str

    def near(self, area: BaseGeometry) -> BaseGeometry:
        """As one geometry; without those far from `area`, which would only cost time."""
        return merged(shape for shape in self.shapes if shape.intersects(area.envelope))


class Area(NamedTuple):
    label: str
    band: int
    threshold: float
    unit: str
    shape: BaseGeometry  # on the globe
    area_km2: float
    people: float | None
    cut_share: float  # of the outline, where the raster's values end


@dataclass
class Outliner:
    side: str  # a key of `SPANS`
    limits: Sequence[Sequence[float]]  # for each area, one threshold or two
    within: Mask | None = None
    without: Mask | None = None
    census: Census | None = None

    def areas(self, surface: RasterSurface, bands: Sequence[int], progress: Progress) -> list[Area]:
        tasks = tracked(list(itertools.product(bands, self.limits)), progress)
        return [self._area(replace(surface, band=band), limits) for band, limits in tasks]

    def _area(self, surface: RasterSurface, limits: Sequence[float]) -> Area:
        shape, cut_share = interruptible(lambda: self._outline(surface, limits))
        label, unit = self._label(surface, limits), surface.band_info.unit
        if self.within:
            label = tr("{label}; within {other}").format(label=label, other=self.within.label)
        if self.without:
            label = tr("{label}; without {other}").format(label=label, other=self.without.label)
        sizes = area_km2(shape), self.census.total(shape) if self.census else None
        return Area(xml_text(label), surface.band, float(limits[0]), unit, shape, *sizes, cut_share)

    def _outline(
        self, surface: RasterSurface, limits: Sequence[float]
    ) -> tuple[BaseGeometry, float]:
        if self.side == "between":
            shape, cut_share = outline_between(surface, *limits)
        else:
            shape, cut_share = outline(surface, limits[0], Side(self.side))
        if self.within:
            shape = overlap(shape, self.within.near(shape))
        if self.without:
            shape = merged([shape.difference(self.without.near(shape))])
        return shape, cut_share

    def _label(self, surface: RasterSurface, limits: Sequence[float]) -> str:
        """Such as “SNR ≥ 8 dB, month 7”."""
        band = surface.band_info
        name = band.description
        if not name and len(surface.info.bands) > 1:
            name = f"{tr('Band')} {surface.band}"
        quantity, comma, circumstances = name.partition(", ")
        span = SPANS[self.side].format(*limits).replace("-", "−")
        return f"{quantity} {span} {band.unit}".strip() + comma + circumstances


def shares_of(
    regions: Sequence[BaseGeometry],
    areas: Sequence[Area],
    census: Census | None,
    progress: Progress,
) -> dict[str, list[float | None]]:
    """Columns with a row for each region and area."""
    measures: dict[tuple[str, str, str], Callable[[BaseGeometry], float]] = {
        ("area_km2", "region_km2", "area_percent"): area_km2
    }
    if census:
        measures["people", "region_people", "people_percent"] = census.total
    results: dict[str, list[float | None]] = {name: [] for names in measures for name in names}
    for region in tracked(regions, progress):
        covered = [overlap(region, area.shape) for area in areas]
        for (part_name, whole_name, share_name), measure in measures.items():
            whole, parts = measure(region), [measure(part) for part in covered]
            results[part_name] += parts
            results[whole_name] += [whole] * len(parts)
            results[share_name] += [min(100 * p / whole, 100.0) if whole else None for p in parts]
    return results
