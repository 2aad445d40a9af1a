"""Tables whose rows are polygons."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from shapely.geometry.base import BaseGeometry

from ..domain.groundwave import Ground
from ..geo.geodesy import Bounds
from .tables import Table


@dataclass
class GroundLayer:
    """Polygons of ground, row by row."""

    table: Table
    polygons: list[BaseGeometry]
    grounds: list[Ground | None]  # None is left to the background
    background: Ground
    crs: str
    windows: list[Bounds] | None


class Regions(NamedTuple):
    table: Table
    shapes: list[BaseGeometry]  # on the globe

    def labels(self) -> list[str]:
        """As the tool “Service area” gave them, or else the layer's name."""
        given = self.table.columns.get("label", [None] * len(self.shapes))
        return [self.table.title if label is None else str(label) for label in given]
