"""Reading the files that a run wrote, with GDAL alone."""

from __future__ import annotations

import re
import subprocess
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import numpy as np
from osgeo import gdal

from .outcome import Band, Map, Outcome, Table

Scrub = Callable[[str], str]  # it takes out of a text what differs between two equal runs
CLASS_TAGS = (
    "rasterrenderer", "colorrampshader", "item", "paletteEntry", "renderer-v2", "range", "category",
    "rule",
)  # fmt: skip


def read_results(outcome: Outcome, results: Mapping[str, Any], scrub: Scrub) -> None:
    """Add a run's numbers, and the contents of the files that it names, to its outcome."""
    for name, value in results.items():
        if value is None or isinstance(value, (int, float)):
            outcome.numbers[name] = value
        elif isinstance(value, (str, Path)) and Path(value).is_file():
            _read_file(outcome, name, Path(value), scrub)


def _read_file(outcome: Outcome, name: str, path: Path, scrub: Scrub) -> None:
    if path.suffix in (".tif", ".png"):
        outcome.maps[name] = _read_map(path, scrub)
    elif path.suffix == ".html":
        outcome.reports[name] = re.split(r"\n|(?<=>)(?=<)", scrub(path.read_text("utf-8")))
    elif path.suffix == ".pdf":
        text = subprocess.check_output(["pdftotext", "-q", str(path), "-"], encoding="utf-8")
        outcome.reports[name] = scrub(text).splitlines()
    else:
        outcome.tables[name] = _read_table(path)
    if path.with_suffix(".qml").exists():
        outcome.styles[name] = _read_classes(path.with_suffix(".qml"))


def _read_map(path: Path, scrub: Scrub) -> Map:
    dataset = gdal.Open(str(path))
    bands = []
    for number in range(1, dataset.RasterCount + 1):
        band = dataset.GetRasterBand(number)
        values = band.ReadAsArray().astype(np.float32)
        values[values == band.GetNoDataValue()] = np.nan
        tags = {k: v for k, v in band.GetMetadata().items() if not k.startswith("STATISTICS_")}
        bands.append(Band(band.GetDescription(), band.GetUnitType(), tags, values))
    storage = f"{gdal.GetDataTypeName(band.DataType)}, nodata {band.GetNoDataValue()}"
    tags = {name: scrub(text) for name, text in dataset.GetMetadata().items()}
    tags.pop("RADIOREACH_VERSION", None)
    tags.pop("Created", None)  # the time at which a page was printed
    return Map(dataset.GetProjection(), dataset.GetGeoTransform(), storage, tags, bands)


def _read_table(path: Path) -> Table:
    options = ["AUTODETECT_TYPE=YES", "EMPTY_STRING_AS_NULL=YES"] if path.suffix == ".csv" else []
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR, open_options=options)
    layer = dataset.GetLayer()
    crs = layer.GetSpatialRef()
    types = {column.GetName(): column.GetTypeName() for column in layer.schema}
    table = Table(crs.ExportToProj4() if crs else "", types, [], [])
    for feature in layer:
        geometry = feature.GetGeometryRef()
        table.rows.append(feature.items())
        table.geometries.append(geometry.ExportToWkt() if geometry else "")
    return table


def _read_classes(path: Path) -> list[str]:
    """Return a line for the renderer, for each class and for each symbol's colour."""
    lines = []
    for element in ElementTree.parse(path).iter():
        if element.tag in CLASS_TAGS:
            # A rule's key is a random id.
            values = [f"{k}={v}" for k, v in sorted(element.attrib.items()) if k != "key"]
            lines.append(" ".join([element.tag, *values]))
        elif element.tag == "Option" and element.get("name") in ("color", "line_color"):
            lines.append(f"{element.get('name')} {element.get('value')}")
    return lines
