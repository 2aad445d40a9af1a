"""A raster of conductivities, or of land-cover classes, as a grid of grounds."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...common.arrays import FloatArray, IntArray
from ...common.cancelling import checkpoint
from ...common.errors import InputError
from ...common.i18n import tr
from ...domain import Range
from ...domain.groundwave import (
    CONDUCTIVITY_RANGE,
    LEAST_SEA_S_M,
    MOST_GROUND_CELLS,
    MOST_SEA_S_M,
    PERMITTIVITY_RANGE,
    Ground,
)
from ...geo import projection
from ...geo.geodesy import MEAN_RADIUS_KM
from ...ground.constants import typical_permittivity
from ...ground.patches import GroundGrid
from ...maps.geotiff import GeoTransform
from ...maps.raster import RasterSurface
from ..columns.given import Given
from ..columns.headers import words_of
from .m3 import fcc_ground, too_many_cells

MOST_EXACT = 64  # distinct values; a raster with more is continuous, and is rounded to classes
PER_DECADE = 10
SYMBOLS = {"s_m": "S/m", "ms_m": "mS/m", "log_s_m": "log₁₀ S/m"}
M3_CLASSES_S_M = {0.0005, 0.001, 0.002, 0.004, 0.008, 0.015, 0.03, 5}
M3_BOUNDS = (-170, 15, -50, 75)


@dataclass
class Cells:
    """The values of a band, NaN where it has none."""

    surface: RasterSurface
    values: FloatArray
    transform: GeoTransform

    @property
    def span(self) -> dict[str, str]:
        return {"low": f"{np.nanmin(self.values):.4g}", "high": f"{np.nanmax(self.values):.4g}"}


def read_cells(run: Given, surface: RasterSurface, cell_deg: float | None = None) -> Cells:
    """With `cell_deg`, blocks of about that size take their median."""
    info, (x, *across, y, down_x, down_y) = surface.info, surface.info.transform
    side = math.sqrt(abs(across[0] * down_y - across[1] * down_x))
    side_deg = math.degrees(side * projection.describe(surface.crs).km_per_unit / MEAN_RADIUS_KM)
    block = min(max(round((cell_deg or 0) / side_deg), 1), max(info.width, info.height))
    width, height = -(-info.width // block), -(-info.height // block)
    if width * height > MOST_GROUND_CELLS:
        raise too_many_cells(width, height)
    if block > 1:
        text = tr("CELL_DEG: each cell is the median of {count} × {count} pixels.")
        run.info(text.format(count=block))
    elif cell_deg:
        text = tr("CELL_DEG has no effect: the raster's own cells, of {size}°, are kept.")
        run.warn(text.format(size=f"{side_deg:.3g}"))

    values = np.empty((height, width), dtype=np.float32)
    for rows, strip in surface.strips(multiple=block):
        with np.errstate(over="ignore"):
            strip = strip.astype(np.float32)
        strip[~np.isfinite(strip)] = np.nan
        top = rows.start // block
        cells = _medians(strip, block) if block > 1 else strip
        values[top : top + len(cells)] = cells
    if np.isnan(values).all():
        raise InputError(
            tr("“{layer}” holds no values: all is no-data.").format(layer=surface.title)
        )
    transform = x, across[0] * block, across[1] * block, y, down_x * block, down_y * block
    return Cells(surface, values, transform)


def _medians(strip: FloatArray, block: int) -> FloatArray:
    """Always one of the block's own values, so it suits classes too; NaN if most are missing."""
    strip = np.pad(strip, [(0, -side % block) for side in strip.shape], "symmetric")
    rows, columns = strip.shape[0] // block, strip.shape[1] // block
    blocks = strip.reshape(rows, block, columns, block).swapaxes(1, 2).reshape(rows, columns, -1)
    blocks = np.sort(blocks)
    count = np.isfinite(blocks).sum(axis=-1, keepdims=True)
    middle = np.where(2 * count >= block**2, (count - 1) // 2, -1)
    return np.take_along_axis(blocks, middle, axis=-1)[..., 0]


def stated_unit(surface: RasterSurface) -> str | None:
    """The key of the unit that the band or its metadata names, if that is one of ours."""
    band = surface.band_info
    tags = [*band.tags.items(), *surface.info.tags.items()]
    texts = [band.unit, *(text for key, text in tags if "unit" in key.lower()), band.description]
    # Not by `words_of` alone, which would split “mS” in two.
    text = "_" + "_".join(words_of(" ".join(texts).lower().replace("₁₀", "10"))) + "_"
    per_metre = r"_?(per_)?m(etre|eter)?_"
    is_milli = re.search(rf"_(ms|mmhos?|milli_?siemens){per_metre}", text)
    is_whole = re.search(rf"_(s|mhos?|siemens){per_metre}", text.replace("milli_", "milli"))
    if re.search(r"_(ln|natural|log_?[e2])_", text) or bool(is_milli) == bool(is_whole):
        return None
    if re.search(r"_(log|lg_)", text):
        return None if is_milli else "log_s_m"
    return "ms_m" if is_milli else "s_m"


def conductivity_grid(
    run: Given, cells: Cells, unit: str | None, permittivity: float | Cells | None = None
) -> GroundGrid:
    """`unit` is a key of `SYMBOLS`, or None for what the file says. 0 S/m is background."""
    unit = _unit(run, cells, unit)
    with np.errstate(over="ignore"):
        s_m = (
            10**cells.values if unit == "log_s_m" else cells.values / (1e3 if unit == "ms_m" else 1)
        )
    if unit != "log_s_m" and (s_m == 0).any():
        s_m[s_m == 0] = np.nan
        run.info(tr("Cells that hold 0 are left to the background."))
    _check(cells, s_m, CONDUCTIVITY_RANGE, SYMBOLS[unit])
    if np.fmax.reduce(s_m, axis=None, initial=0) > MOST_SEA_S_M:
        text = tr(
            "{source}: {value} S/m conducts like sea water. If mS/m was meant, divide by 1000."
        )
        run.warn(text.format(source=cells.surface.title, value=f"{np.nanmax(s_m):g}"))
    numbers, values = _classes(run, s_m)

    if isinstance(permittivity, Cells):
        _check(permittivity, permittivity.values, PERMITTIVITY_RANGE, "")
        own, epsilons = _classes(run, permittivity.values)
        pairs = np.where(numbers > 0, numbers * (len(epsilons) + 1.0) + own, np.nan)
        numbers, codes = _numbered(pairs)
        found = [divmod(int(code), len(epsilons) + 1) for code in codes]
        grounds = [_ground(values[a - 1], epsilons[b - 1] if b else None) for a, b in found]
    elif permittivity is None and _is_m3(cells, values):
        run.info(tr("These are the classes of the FCC's map, whose land has a permittivity of 15."))
        grounds = [fcc_ground(float(f"{1e3 * value:.6g}")) for value in values]
    else:
        grounds = [_ground(v, permittivity if v < LEAST_SEA_S_M else None) for v in values]
    return GroundGrid(numbers, grounds, cells.transform, cells.surface.crs)


def class_grid(cells: Cells, grounds_of: Callable[[list[float]], list[Ground]]) -> GroundGrid:
    """`grounds_of` gives a ground for each of the classes that occur."""
    numbers, classes = _numbered(cells.values)
    found = grounds_of(classes)
    grounds = sorted(set(found))
    number_of = np.array([0, *(grounds.index(ground) + 1 for ground in found)], dtype=np.uint16)
    return GroundGrid(number_of[numbers], grounds, cells.transform, cells.surface.crs)


def _unit(run: Given, cells: Cells, typed: str | None) -> str:
    stated = stated_unit(cells.surface)
    if typed and stated and typed != stated:
        text = tr("“{layer}” says that it is in {stated}, but it is read in {typed}, as UNIT says.")
        run.warn(
            text.format(layer=cells.surface.title, stated=SYMBOLS[stated], typed=SYMBOLS[typed])
        )
    unit = typed or stated
    if unit is None:
        raise InputError(
            tr(
                "“{layer}” does not say whether its values, {low} to {high}, are in S/m, mS/m or "
                "log₁₀ S/m. Choose the unit in UNIT. If they are classes of land cover, give each "
                "a ground in GROUND_CLASSES."
            ).format(layer=cells.surface.title, **cells.span)
        )
    text = tr("UNIT: “{layer}” holds {low} to {high} {unit}.")
    run.info(text.format(layer=cells.surface.title, unit=SYMBOLS[unit], **cells.span))
    return unit


def _check(cells: Cells, values: FloatArray, limits: Range, symbol: str) -> None:
    wrong = np.argwhere((values < 0.9999 * limits.low) | (values > 1.0001 * limits.high))
    if len(wrong):
        row, column = wrong[0]
        raise InputError(
            tr(
                "“{layer}” holds {value} in row {row}, column {column}. {problem} Check UNIT and "
                "the band; if that value marks a gap, make it the layer's no-data value."
            ).format(
                layer=cells.surface.title,
                value=f"{cells.values[row, column]:g} {symbol}".strip(),
                row=row + 1,
                column=column + 1,
                problem=limits.refusal(float(f"{values[row, column]:.6g}")),
            )
        )


def _classes(run: Given, values: FloatArray) -> tuple[IntArray, list[float]]:
    distinct = np.unique(values[np.isfinite(values)])
    if len(distinct) <= MOST_EXACT:
        numbers, found = _numbered(values, distinct)
        return numbers, [float(f"{value:.5g}") for value in found]
    run.info(tr("The values are continuous, and are rounded to ten classes in each decade."))
    numbers, steps = _numbered(np.rint(PER_DECADE * np.log10(values)))
    return numbers, [float(f"{10 ** (step / PER_DECADE):.3g}") for step in steps]


def _numbered(
    values: FloatArray, distinct: FloatArray | None = None
) -> tuple[IntArray, list[float]]:
    """Each cell's place, from 1, among the distinct values; 0 for NaN."""
    checkpoint()
    distinct = np.unique(values[np.isfinite(values)]) if distinct is None else distinct
    numbers = np.empty(values.shape, dtype=np.min_scalar_type(len(distinct)))
    for row, found in zip(values, numbers):
        found[:] = (np.searchsorted(distinct, row) + 1) % (len(distinct) + 1)
    return numbers, distinct.tolist()


def _ground(conductivity_s_m: float, permittivity: float | None) -> Ground:
    return Ground(conductivity_s_m, permittivity or typical_permittivity(conductivity_s_m))


def _is_m3(cells: Cells, values: list[float]) -> bool:
    west, south, east, north = cells.surface.bounds
    lon, lat = projection.to_lonlat(cells.surface.crs, (west + east) / 2, (south + north) / 2)
    is_there = M3_BOUNDS[0] < lon < M3_BOUNDS[2] and M3_BOUNDS[1] < lat < M3_BOUNDS[3]
    return bool(is_there and len(values) > 2 and M3_CLASSES_S_M.issuperset(values))
