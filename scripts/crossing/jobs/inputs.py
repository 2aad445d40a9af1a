"""The files that a job reads, as data that can be changed before it is written."""

from __future__ import annotations

import csv
import io
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal, osr

WGS84 = "EPSG:4326"
NODATA = -9999
FOOT_M = 0.3048


class Feature(NamedTuple):
    geometry: dict[str, Any] | None  # as in GeoJSON
    cells: dict[str, Any]


@dataclass(frozen=True)
class Layer:
    """Features in degrees. A GeoPackage is written in `crs`, and a CSV file has no geometry."""

    features: Sequence[Feature]
    suffix: str = ".geojson"
    crs: str = WGS84

    def __str__(self) -> str:
        rows = [f"{_place_of(feature)}{feature.cells}" for feature in self.features]
        return f"{self.suffix} in {self.crs}: {'; '.join(rows)}"

    @property
    def columns(self) -> list[str]:
        return list(dict.fromkeys(name for feature in self.features for name in feature.cells))

    def column(self, name: str) -> list[Any]:
        return [feature.cells.get(name) for feature in self.features]

    def with_column(self, name: str, cells: Sequence[Any]) -> Layer:
        features = [
            Feature(feature.geometry, {**feature.cells, name: cell})
            for feature, cell in zip(self.features, cells)
        ]
        return replace(self, features=features)

    def renamed(self, headers: Mapping[str, str]) -> Layer:
        """Return the layer with other headers for some of its columns."""
        features = [
            Feature(
                one.geometry, {headers.get(name, name): cell for name, cell in one.cells.items()}
            )
            for one in self.features
        ]
        return replace(self, features=features)

    def write(self, stem: Path) -> Path:
        path = stem.with_suffix(self.suffix)
        if self.suffix == ".gpkg":
            gdal.VectorTranslate(
                str(path), self._geojson(), format="GPKG", dstSRS=self.crs, layerName=stem.name
            )
        elif self.suffix == ".csv":
            path.write_text(csv_text([one.cells for one in self.features]), encoding="utf-8")
        else:
            path.write_text(self._geojson(), encoding="utf-8")
        return path

    def _geojson(self) -> str:
        features = [
            {"type": "Feature", "properties": feature.cells, "geometry": feature.geometry}
            for feature in self.features
        ]
        return json.dumps({"type": "FeatureCollection", "features": features})


@dataclass(frozen=True)
class Raster:
    """One band with square pixels in degrees. NaN is written as nodata."""

    values: np.ndarray
    west_deg: float
    north_deg: float
    pixel_deg: float
    unit: str = ""

    def __str__(self) -> str:
        span = f"{np.nanmin(self.values):.4g} to {np.nanmax(self.values):.4g} {self.unit}"
        corner = f"{self.west_deg:g}, {self.north_deg:g}"
        return f"{span}, in {self.values.shape} pixels of {self.pixel_deg:g}° from {corner}"

    def write(self, stem: Path) -> Path:
        path = stem.with_suffix(".tif")
        height, width = self.values.shape
        made = gdal.GetDriverByName("GTiff").Create(str(path), width, height, 1, gdal.GDT_Float32)
        made.SetGeoTransform((self.west_deg, self.pixel_deg, 0, self.north_deg, 0, -self.pixel_deg))
        made.SetProjection(osr.GetUserInputAsWKT(WGS84))
        band = made.GetRasterBand(1)
        band.SetUnitType(self.unit)
        band.SetNoDataValue(NODATA)
        band.WriteArray(np.nan_to_num(self.values, nan=NODATA))
        made.FlushCache()
        return path


@dataclass(frozen=True)
class TextFile:
    text: str
    suffix: str

    def __str__(self) -> str:
        return f"{self.suffix}: {self.text!r}"

    def write(self, stem: Path) -> Path:
        path = stem.with_suffix(self.suffix)
        path.write_text(self.text, encoding="utf-8")
        return path


def csv_text(rows: Sequence[Mapping[str, Any]], separator: str = ",") -> str:
    text = io.StringIO()
    writer = csv.DictWriter(text, list(rows[0]), delimiter=separator, lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()


def _place_of(feature: Feature) -> str:
    if feature.geometry is None:
        return ""
    is_point = feature.geometry["type"] == "Point"
    return f"{feature.geometry['coordinates' if is_point else 'type']} "
