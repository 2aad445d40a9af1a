"""Running the tools as a user's script would, and reading their outputs with GDAL."""

import os
import subprocess
from typing import NamedTuple

import numpy as np
import pytest
from osgeo import gdal
from pyproj import Transformer
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from radioreach.algorithms.compat import is_null, make_field


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines, self.warnings = [], []

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.lines.append(text)

    @property
    def warned(self):
        return "\n".join(self.warnings)

    @property
    def text(self):
        return "\n".join(self.lines)


def run(tool, log=None, **parameters):
    import processing

    values = {k: str(v) if isinstance(v, os.PathLike) else v for k, v in parameters.items()}
    return processing.run(f"radioreach:{tool}", values, feedback=log or Log())


def refusal(tool, **parameters):
    """The message with which a tool refuses to run."""
    with pytest.raises(QgsProcessingException) as raised:
        run(tool, **parameters)
    assert "Traceback" not in str(raised.value)
    return str(raised.value)


def layer(kind, features, crs="EPSG:4326", name="layer"):
    """A memory layer from (WKT, {column: value}) pairs. A column with any text is text."""
    made = QgsVectorLayer(f"{kind}?crs={crs}", name, "memory")
    names = list(dict.fromkeys(column for _, values in features for column in values))
    is_text = {n: any(isinstance(values.get(n), str) for _, values in features) for n in names}
    made.dataProvider().addAttributes([make_field(n, str if is_text[n] else float) for n in names])
    made.updateFields()
    added = []
    for wkt, values in features:
        feature = QgsFeature(made.fields())
        if wkt:
            feature.setGeometry(QgsGeometry.fromWkt(wkt))
        cells = [values.get(n) for n in names]
        feature.setAttributes([cell.item() if hasattr(cell, "item") else cell for cell in cells])
        added.append(feature)
    assert made.dataProvider().addFeatures(added)[0]
    return made


def points(*rows, **options):
    """From rows of (x, y) or (x, y, {column: value})."""
    return layer("Point", [(f"POINT({x} {y})", dict(*more)) for x, y, *more in rows], **options)


def box(west, south, east, north):
    return f"POLYGON(({west} {south},{east} {south},{east} {north},{west} {north},{west} {south}))"


def rows(result):
    """The features of an output as dictionaries, with None for NULL."""
    source = result if isinstance(result, QgsVectorLayer) else QgsVectorLayer(str(result))
    names = source.fields().names()
    return [
        {name: None if is_null(cell) else cell for name, cell in zip(names, feature.attributes())}
        for feature in source.getFeatures()
    ]


def column(result, name):
    """A numeric column of an output, with NaN for NULL."""
    return np.array([row[name] for row in rows(result)], dtype=float)


class Map(NamedTuple):
    values: np.ndarray  # bands, rows, columns; NaN for nodata
    dataset: gdal.Dataset

    def lonlat(self, row, column):
        west, width, _, north, _, height = self.dataset.GetGeoTransform()
        x, y = west + (np.asarray(column) + 0.5) * width, north + (np.asarray(row) + 0.5) * height
        crs = self.dataset.GetProjection()
        return Transformer.from_crs(crs, "EPSG:4326", always_xy=True).transform(x, y)

    def at(self, lon, lat):
        """All bands of the pixel that holds a place."""
        crs = self.dataset.GetProjection()
        x, y = Transformer.from_crs("EPSG:4326", crs, always_xy=True).transform(lon, lat)
        west, width, _, north, _, height = self.dataset.GetGeoTransform()
        return self.values[:, int((y - north) / height), int((x - west) / width)]


def read_map(path):
    dataset = gdal.Open(str(path))
    values = (
        dataset.ReadAsArray().astype(float).reshape(-1, dataset.RasterYSize, dataset.RasterXSize)
    )
    values[values == dataset.GetRasterBand(1).GetNoDataValue()] = np.nan
    return Map(values, dataset)


def qgis_process(plugins_folder, profile, *arguments, **environment):
    """Run `qgis_process` with the plugin enabled in the scratch profile `profile`."""
    env = {
        **os.environ,
        "QGIS_CUSTOM_CONFIG_PATH": str(profile),
        "QGIS_PLUGINPATH": str(plugins_folder),
        **environment,
    }
    options = {"env": env, "capture_output": True, "text": True, "timeout": 300}
    if not os.path.exists(profile):
        subprocess.run(
            ["qgis_process.bin", "plugins", "enable", "radioreach"], check=True, **options
        )
    return subprocess.run(["qgis_process.bin", *map(str, arguments)], check=False, **options)
