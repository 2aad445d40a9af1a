"""World maps of P.1239: the CCIR's foF2 and M(3000)F2, the MUF's deciles and the magnetic field."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

import numpy as np

from .. import RESOURCES
from ..common.arrays import FloatArray, IntArray
from ..geo.geomagnetism import MHZ_PER_GAUSS, magnetic_field, modified_dip_deg
from .editions import Edition
from .geometry import Place
from .numerics import RAD, choose, single

GRID_DEG = 1.5  # P.533-14 interpolates between nodes this far apart
FINE_GRID_DEG = 0.5  # for the field at 100 km, to which absorption is sensitive

# The highest power of the modified dip's sine, for each order in longitude.
FOF2_POWERS = (11, 11, 8, 4, 1, 0, 0, 0, 0)
M3000_POWERS = (6, 7, 5, 2, 1, 0, 0)
FOF2_HARMONICS = 13  # a constant, and a sine and cosine for each of six; M(3000)F2 has four

# The maps never come near these; only extrapolation to an unheard-of R12 does.
LEAST_FOF2_MHZ = 0.3
LEAST_M3000 = 1.6


@cache
def stored(name: str) -> FloatArray:
    with np.load(RESOURCES / "hf" / "p1239.npz") as data:
        return data[name]


class Day(NamedTuple):
    """The F2 layer through the day: Fourier coefficients in UTC, stacked in front."""

    fof2: FloatArray
    m3000: FloatArray

    @classmethod
    def above(cls, place: Place, month: int, r12: FloatArray, edition: Edition) -> Day:
        if edition.maps == "series":
            terms = _series(place.lon_deg, place.lat_deg, month)
        else:
            cell = Cell.around(place, GRID_DEG, is_swapped=edition.maps != "grid")
            terms = cell.blend_rows(_grid(month))
        terms = np.ascontiguousarray(np.moveaxis(terms, -1, 0))

        def for_activity(pairs: FloatArray, cap: float) -> FloatArray:
            quiet, active = np.split(pairs, 2)
            return quiet + (active - quiet) * (np.minimum(r12, cap) / 100)

        return cls(
            for_activity(terms[: 2 * FOF2_HARMONICS], edition.fof2_r12_cap),
            for_activity(terms[2 * FOF2_HARMONICS :], edition.r12_cap),
        )

    def at(self, hour_utc: FloatArray) -> tuple[FloatArray, FloatArray]:
        """foF2 in MHz, and M(3000)F2."""
        angle = (hour_utc - 12) * (15 * RAD)
        waves = [wave(k * angle) for k in range(1, 7) for wave in (np.sin, np.cos)]
        fof2, m3000 = (sum(map(np.multiply, terms[1:], waves), terms[0]) for terms in self)
        return np.maximum(fof2, LEAST_FOF2_MHZ), np.maximum(m3000, LEAST_M3000)


def _series(lon_deg: FloatArray, lat_deg: FloatArray, month: int) -> FloatArray:
    """The Fourier coefficients, last: those of foF2 for R12 = 0 and 100, then of M(3000)F2."""
    lon_deg, lat_deg = lon_deg.astype(float), lat_deg.astype(float)
    dip_deg = magnetic_field(lon_deg, lat_deg, 300).dip_deg
    sine = np.sin(modified_dip_deg(dip_deg, lat_deg) * RAD)
    powers = np.cumprod([np.ones_like(sine), *[sine] * max(FOF2_POWERS)], axis=0)
    turn = np.cos(lat_deg * RAD) * np.exp(1j * RAD * lon_deg)
    parts = []
    for name, highest in (("fof2", FOF2_POWERS), ("m3000", M3000_POWERS)):
        functions, wave = list(powers[: highest[0] + 1]), turn
        for last in highest[1:]:
            functions += [p * part for p in powers[: last + 1] for part in (wave.real, wave.imag)]
            wave = wave * turn
        parts.append(np.tensordot(functions, np.hstack(stored(name)[month - 1]), (0, 0)))
    return single(np.concatenate(parts, axis=-1))


def _nodes(step_deg: float) -> tuple[FloatArray, FloatArray]:
    """A row of longitudes and a column of latitudes."""
    columns = round(360 / step_deg) + 1
    return np.linspace(-180, 180, columns), np.linspace(-90, 90, columns // 2 + 1)[:, None]


@cache
def _grid(month: int) -> FloatArray:
    terms = _series(*_nodes(GRID_DEG), month)
    return terms.reshape(-1, terms.shape[-1])


class Cell(NamedTuple):
    """Bilinear interpolation between the nodes of a world grid."""

    corners: tuple[IntArray, ...]
    weights: tuple[FloatArray, ...]

    @classmethod
    def around(cls, place: Place, step_deg: float, *, is_swapped: bool = False) -> Cell:
        """`is_swapped` gives each node its neighbour's weight in the south and in the west."""
        columns = round(360 / step_deg) + 1
        column, east = _interval(place.lon_deg / step_deg, columns // 2, is_swapped)
        row, north = _interval(place.lat_deg / step_deg, columns // 4, is_swapped)
        first = (row * columns + column).astype(np.intp)
        west, south = 1 - east, 1 - north
        return cls(
            (first, first + 1, first + columns, first + (columns + 1)),
            (south * west, south * east, north * west, north * east),
        )

    def blend(self, table: FloatArray) -> FloatArray:
        a, b, c, d = (table.take(i, mode="clip") * w for i, w in zip(self.corners, self.weights))
        return a + b + c + d

    def blend_rows(self, table: FloatArray) -> FloatArray:
        """For a table with a row of values at each node."""
        rows = table.take(np.stack(self.corners), axis=0, mode="clip")
        return np.einsum("c...j,c...->...j", rows, np.stack(self.weights))


def _interval(steps: FloatArray, half: int, is_swapped: bool) -> tuple[FloatArray, FloatArray]:
    """The node below, counted from the grid's edge, and the weight of the node above."""
    if not is_swapped:
        below = np.minimum(np.floor(steps + half), 2 * half - 1)
        return below, steps + (half - below)
    inner = np.minimum(np.floor(np.abs(steps)), half - 1)
    return half + choose(steps < 0, -1 - inner, inner), np.abs(steps) - inner


class LowField(NamedTuple):
    """The magnetic field at 100 km, on the fine grid. All parts are negative in the south."""

    dip_deg: FloatArray
    modified_dip_deg: FloatArray
    longitudinal_mhz: FloatArray


@cache
def low_field() -> LowField:
    lon, lat = _nodes(FINE_GRID_DEG)
    field = magnetic_field(lon, lat, 100)
    dip_deg = field.dip_deg
    parts = dip_deg, modified_dip_deg(dip_deg, lat), MHZ_PER_GAUSS * field.down_gauss
    return LowField(*map(single, parts))


@cache
def _gyro_grid() -> FloatArray:
    return single(magnetic_field(*_nodes(GRID_DEG), 300).gyrofrequency_mhz)


def gyrofrequency_mhz(place: Place) -> FloatArray:
    """At 300 km."""
    return Cell.around(place, GRID_DEG).blend(_gyro_grid())
