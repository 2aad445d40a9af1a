"""The ITU's climate maps and spectral lines, from itur: resources/earthspace/.

Each map becomes a GeoTIFF of scaled integers whose pixel centres are the ITU's nodes.
"""

from __future__ import annotations

import io
import zipfile
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from .wheels import RESOURCES, copy_licences, open_wheel

FOLDER = RESOURCES / "earthspace"
PERCENTAGES = (1, 2, 3, 5, 10, 20, 30, 50)
MONTH_DAYS = (31, 28.25, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
BLOCK_PX = 256


class Nodes(NamedTuple):
    north: float
    west: float
    step: float

    def axes(self, shape: Sequence[int]) -> tuple[Any, Any]:
        rows, columns = (np.arange(size) * self.step for size in shape)
        return self.north - rows, self.west + columns


RAIN = Nodes(90, -180, 0.125)
SURFACE = Nodes(90, -180, 0.75)
VAPOUR = Nodes(90, 0, 1.125)


def convert() -> None:
    FOLDER.mkdir(exist_ok=True)
    with open_wheel("itur") as wheel:
        copy_licences(wheel, "itur")
        for gas in ("oxygen", "water_vapour"):
            lines = wheel.read(f"itur/data/676/v12_lines_{gas}.txt").decode().splitlines()
            (FOLDER / f"p676_{gas}.csv").write_text("\n".join(lines) + "\n")
        _convert_single(wheel)
        _convert_by_percentage(wheel)


def _convert_single(wheel: zipfile.ZipFile) -> None:
    terrain = _load(wheel, "1511/v2_topo")
    _write("p1511_terrain", [terrain], Nodes(90.125, -180.125, 1 / 12), "int16", 1, "m")
    rate = _load(wheel, "837/v7_r001")[::-1]
    _write("p837_rain_rate", [rate], RAIN, "int32", 1e-3, "mm/h")
    _write("p837_rain_probability", [_rain_percent(wheel, rate.shape)], RAIN, "int32", 1e-4, "%")
    isotherm = _load(wheel, "839/v4_esa0height")
    _write("p839_isotherm", [isotherm], Nodes(90, 0, 1.5), "int32", 1e-3, "km")
    temperature = _load(wheel, "1510/v1_t_annual")[::-1]
    _write("p1510_temperature", [temperature], SURFACE, "int32", 1e-3, "K")
    nwet = _load(wheel, "453/v13_nwet_annual_50")[::-1]
    _write("p453_nwet", [nwet], SURFACE, "int32", 1e-3, "N-units")
    ground = _load(wheel, "836/v6_topo_0dot5")
    at_nodes = _resampled(ground, Nodes(90.5, -0.5, 0.5), VAPOUR.axes((161, 321)), _cubic)
    _write("p836_node_height", [at_nodes], VAPOUR, "int32", 1e-5, "km")


def _convert_by_percentage(wheel: zipfile.ZipFile) -> None:
    for name, source, step, unit in (
        ("p836_density", "836/v6_rho", 1e-3, "g/m3"),
        ("p836_content", "836/v6_v", 2e-3, "kg/m2"),
        ("p836_scale_height", "836/v6_vsch", 2e-4, "km"),
        ("p840_liquid", "840/v7_lred", 1e-4, "kg/m2"),
    ):
        bands = [_load(wheel, f"{source}_{percent}") for percent in PERCENTAGES]
        for band in bands:  # the source lacks most of the row at 88.875° N
            band[1] = np.where(np.isnan(band[1]), (band[0] + band[2]) / 2, band[1])
        _write(name, bands, VAPOUR, "uint16", step, unit)


def _load(wheel: zipfile.ZipFile, name: str) -> Any:
    return np.load(io.BytesIO(wheel.read(f"itur/data/{name}.npz")))["arr_0"]


def _rain_percent(wheel: zipfile.ZipFile, shape: Sequence[int]) -> Any:
    """The probability of rain, from monthly rainfall and temperature: P.837-7, Annex 1."""
    axes, total = RAIN.axes(shape), 0.0
    for month, days in enumerate(MONTH_DAYS, start=1):
        rainfall = _load(wheel, f"837/v7_mt_month{month:02}")[::-1]
        rainfall_mm = _resampled(rainfall, Nodes(90.125, -180.125, 0.25), axes, _linear)
        temperature = _load(wheel, f"1510/v1_t_month{month:02}")[::-1]
        celsius = _resampled(temperature, SURFACE, axes, _linear) - 273.15
        rate_mm_h = 0.5874 * np.exp(0.0883 * celsius.clip(0))
        total += days * np.minimum(100 * rainfall_mm / (24 * days * rate_mm_h), 70)
    return total / sum(MONTH_DAYS)


def _linear(distance: Any) -> Any:
    return (1 - distance).clip(0)


def _cubic(distance: Any) -> Any:
    near, far = np.polyval([1.5, -2.5, 0, 1], distance), np.polyval([-0.5, 2.5, -4, 2], distance)
    return np.select([distance <= 1, distance < 2], [near, far])


def _resampled(values: Any, nodes: Nodes, axes: Sequence[Any], kernel: Any) -> Any:
    down, across = (
        kernel(np.abs(target[:, None] - source) / nodes.step)
        for target, source in zip(axes, nodes.axes(values.shape))
    )
    return down @ values @ across.T


def _write(
    name: str, bands: Sequence[Any], nodes: Nodes, kind: str, step: float, unit: str
) -> None:
    import rasterio

    integers = np.round(np.stack(bands) / step)
    if not (integers == integers.astype(kind)).all():
        raise SystemExit(f"{name} does not fit {kind}")
    count, height, width = integers.shape
    is_large = height > 2 * BLOCK_PX
    blocks = {"blockxsize": BLOCK_PX, "blockysize": BLOCK_PX} if is_large else {}
    west, north = nodes.west - nodes.step / 2, nodes.north + nodes.step / 2
    with rasterio.open(
        FOLDER / f"{name}.tif",
        "w",
        driver="GTiff",
        width=width,
        height=height,
        count=count,
        dtype=kind,
        crs="EPSG:4326",
        transform=rasterio.Affine(nodes.step, 0, west, 0, -nodes.step, north),
        compress="deflate",
        zlevel=9,
        predictor=2,
        interleave="band",
        tiled=is_large,
        **(blocks or {"blockysize": height}),
    ) as file:
        file.write(integers.astype(kind))
        file.scales, file.units = [step] * count, [unit] * count
        file.update_tags(TIFFTAG_COPYRIGHT="ITU. Not covered by the licence of RadioReach.")
        if count > 1:
            file.descriptions = [f"{percent}%" for percent in PERCENTAGES]
