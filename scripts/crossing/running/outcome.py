"""All that a run gave, free of QGIS and of the folder in which it ran."""

from __future__ import annotations

import json
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from pyproj import Transformer

from ..jobs.inputs import WGS84
from ..jobs.places import GEOD


class Band(NamedTuple):
    description: str
    unit: str
    tags: dict[str, str]
    values: np.ndarray  # rows and columns, with NaN for nodata


class Map(NamedTuple):
    crs: str
    transform: tuple[float, ...]  # as in GDAL
    storage: str  # the type of the pixels, and the value of nodata
    tags: dict[str, str]
    bands: list[Band]

    @property
    def values(self) -> np.ndarray:
        return np.array([band.values for band in self.bands])

    @property
    def categories(self) -> list[str]:
        """Return the names of the values 1, 2, 3 …, if this is a map of names."""
        return json.loads(self.tags.get("CATEGORIES", "[]"))

    def lonlat(self, rows: Any, columns: Any) -> tuple[np.ndarray, np.ndarray]:
        """Return the centres of these pixels in degrees."""
        west, width, _, north, _, height = self.transform
        x = west + (np.asarray(columns) + 0.5) * width
        y = north + (np.asarray(rows) + 0.5) * height
        return Transformer.from_crs(self.crs, WGS84, always_xy=True).transform(x, y)

    def areas_km2(self) -> np.ndarray:
        """Return the area of each pixel on the ellipsoid, from the lengths of its two axes."""
        rows, columns = np.indices(self.bands[0].values.shape)
        step = 1e-3  # of a pixel
        centres = self.lonlat(rows, columns)
        east_deg, _, width_m = GEOD.inv(*centres, *self.lonlat(rows, columns + step))
        south_deg, _, height_m = GEOD.inv(*centres, *self.lonlat(rows + step, columns))
        sine = np.abs(np.sin(np.radians(south_deg - east_deg)))
        return np.nan_to_num(width_m * height_m * sine / step**2 / 1e6)


class Table(NamedTuple):
    crs: str
    types: dict[str, str]  # of the columns, in their order
    rows: list[dict[str, Any]]
    geometries: list[str]  # as WKT

    def column(self, name: str) -> list[Any]:
        return [row[name] for row in self.rows]

    def numbers(self, name: str) -> np.ndarray:
        return np.array(self.column(name), dtype=float)


@dataclass
class Outcome:
    """Files are by the id of their output."""

    refusal: str = ""
    traceback: str = ""
    log: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    answer: list[str] = field(default_factory=list)
    numbers: dict[str, float | None] = field(default_factory=dict)
    maps: dict[str, Map] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)
    reports: dict[str, list[str]] = field(default_factory=dict)  # the lines of HTML or of a PDF
    styles: dict[str, list[str]] = field(default_factory=dict)  # the classes of each .qml file

    @property
    def failure(self) -> str:
        return self.refusal or self.traceback
