"""The sample layers."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry, QgsVectorLayer

from ...engine import RESOURCES
from ..framework.layers import features_of


def read_sample(name: str) -> tuple[dict[str, list[Any]], list[QgsGeometry]]:
    """Its columns and its points."""
    layer = QgsVectorLayer(str(RESOURCES / "samples" / f"{name}.geojson"), name, "ogr")
    features = list(features_of(layer))
    columns = {key: [feature[key] for feature in features] for key in layer.fields().names()}
    return columns, [feature.geometry() for feature in features]
