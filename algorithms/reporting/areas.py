"""A service area, and how it becomes a feature."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from qgis.core import QgsGeometry

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry


class Area(NamedTuple):
    label: str
    band: int
    threshold: float
    unit: str
    shape: BaseGeometry  # on the globe
    area_km2: float
    people: float | None


def area_columns(areas: Sequence[Area]) -> tuple[dict[str, Any], dict[str, type]]:
    """The columns that say which area a feature is of, and their types."""
    types: dict[str, type] = {"label": str, "band": int, "threshold": float, "unit": str}
    return {name: [getattr(area, name) for area in areas] for name in types}, types


def qgis_geometry(shape: BaseGeometry) -> QgsGeometry:
    geometry = QgsGeometry()
    if not shape.is_empty:
        geometry.fromWkb(shape.wkb)
    return geometry
