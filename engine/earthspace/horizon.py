"""The terrain's elevation in a given direction, from a DEM."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from ..common.arrays import BoolArray, FloatArray, IntArray
from ..common.cancelling import checkpoint
from ..domain.earthspace import TERRAIN_M
from ..geo import geodesy
from ..maps.blocks import BLOCK_PX, by_block
from ..maps.dem import Dem
from .nodes import Places
from .values import Values, at

EFFECTIVE_RADIUS_KM = 6371 * 4 / 3
FARTHEST_KM = 200.0
GUIDE_KM = 40.0  # a ray's course over the pixels is a parabola through 0, this and twice this
# A ray is followed in stages of STAGE_PX pixels. One that cannot raise the horizon is passed
# over; the others are sampled twice a pixel.
STAGE_PX = 8
HALO_PX = 2 * STAGE_PX
MOST_SURVEYED_BLOCKS = 48  # a DEM of no more is read at once, to find its summit
STAGES_AT_ONCE = 50_000


class _Block(NamedTuple):
    heights_km: FloatArray  # with a halo
    highest_km: FloatArray  # in each square of STAGE_PX and the eight round it


class _Rays(NamedTuple):
    course: FloatArray  # the three terms of the parabola, each of rows and columns
    eye_km: FloatArray
    first_km: FloatArray
    step_km: FloatArray

    def pixels(self, ray: IntArray, distance_km: FloatArray) -> FloatArray:
        start, speed, bend = self.course[:, :, ray]
        return start + distance_km * (speed + distance_km * bend)

    def slope(self, ray: IntArray, distance_km: FloatArray, height_km: Values) -> FloatArray:
        return (height_km - self.eye_km[ray]) / distance_km - distance_km / (
            2 * EFFECTIVE_RADIUS_KM
        )


class Relief:
    """Negative heights count as sea level. Nodata, and all beyond the DEM, hides nothing."""

    def __init__(self, dem: Dem) -> None:
        self._dem = dem
        self._down, self._across = (-(-side // BLOCK_PX) for side in dem.shape)
        self._highest_km = TERRAIN_M.high / 1000
        if self._down * self._across <= MOST_SURVEYED_BLOCKS:
            blocks = map(self._block, range(self._down * self._across))
            self._highest_km = max(float(block.highest_km.max()) for block in blocks)

    def horizon_deg(
        self,
        places: Places,
        azimuth_deg: Values,
        *,
        altitude_m: Values = np.nan,
        height_m: Values = 0.0,
        above_deg: Values = -90.0,
    ) -> FloatArray:
        """The highest apparent elevation of the ground, but at least `above_deg`.

        The eye is `height_m` over the DEM, or over `altitude_m` if that is higher. NaN where the
        DEM or the azimuth has no value.
        """
        ground_m = np.maximum(self._dem.at(places), 0)
        is_known = ~np.isnan(ground_m + azimuth_deg + above_deg)
        found_deg = np.full(places.shape, np.nan)
        if is_known.any():
            eye_km = at(is_known, np.fmax(ground_m, altitude_m) + height_m) / 1000
            start = (at(is_known, a) for a in (places.lon_deg, places.lat_deg, azimuth_deg))
            rays = self._rays(*start, eye_km=eye_km)
            least_deg = np.broadcast_to(np.asarray(at(is_known, above_deg), float), eye_km.shape)
            least = np.tan(np.radians(least_deg))
            slopes = least.copy()
            for _, some in self._by_block(rays.course[0]):
                self._follow(rays, some, slopes)
            found_deg[is_known] = np.where(slopes > least, np.degrees(np.arctan(slopes)), least_deg)
        return found_deg

    def _rays(self, *start: FloatArray, eye_km: FloatArray) -> _Rays:
        lon_deg, lat_deg, azimuth_deg = start
        ahead = (geodesy.forward(lon_deg, lat_deg, azimuth_deg, n * GUIDE_KM) for n in (1, 2))
        here = self._dem.positions(lon_deg, lat_deg) - 0.5  # from the first pixel's centre
        near, far = (self._dem.shortest(self._dem.positions(*to) - 0.5 - here) for to in ahead)
        speed, bend = (4 * near - far) / (2 * GUIDE_KM), (far - 2 * near) / (2 * GUIDE_KM**2)
        # The samples fall on the lines of pixel centres that the ray crosses fastest, and so on
        # the crest of a ridge that is one pixel wide.
        axis = np.abs(speed).argmax(axis=0), np.arange(eye_km.size)
        first_px = 0.05 + (-here[axis] * np.sign(speed[axis]) - 0.05) % 0.5
        px_km = 1 / np.abs(speed[axis])
        return _Rays(np.array([here, speed, bend]), eye_km, first_px * px_km, px_km / 2)

    def _follow(self, rays: _Rays, active: IntArray, slopes: FloatArray) -> None:
        """Raise `slopes` to the terrain's, until nothing further on could be higher."""
        done, steps = 0, 2 * STAGE_PX
        while active.size:
            checkpoint()
            count = max(min(done, STAGES_AT_ONCE // active.size), 1)
            ray, stage = np.repeat(active, count), np.tile(done + np.arange(count), active.size)
            start_km = rays.first_km[ray] + rays.step_km[ray] * (steps * stage)
            middle = rays.pixels(ray, start_km + rays.step_km[ray] * STAGE_PX)
            shift = self._to_other_edge(middle)
            middle += shift
            is_open = self._is_on(middle, STAGE_PX / 2) & (start_km < FARTHEST_KM)
            is_open &= self._may_rise(rays, ray, start_km, self._highest_km, slopes)
            active, done = active[is_open[count - 1 :: count]], done + count
            ray = ray[is_open]
            start_km = start_km[is_open]
            middle = middle[:, is_open]
            shift = shift[:, is_open]
            for number, some in self._by_block(middle):
                block = self._block(number)
                corner = np.array(divmod(number, self._across))[:, None] * BLOCK_PX - HALO_PX
                row, column = ((middle[:, some] - corner) // STAGE_PX).astype(int)
                top_km = block.highest_km[row, column]
                kept = some[self._may_rise(rays, ray[some], start_km[some], top_km, slopes)]
                own = ray[kept, None]
                distance_km = start_km[kept, None] + rays.step_km[own] * np.arange(steps)
                pixels = rays.pixels(own, distance_km) + shift[:, kept, None]
                heights_km = _bilinear(block.heights_km, *(pixels - corner[:, :, None]))
                found = rays.slope(own, distance_km, heights_km)
                found[np.isnan(found) | ~self._is_on(pixels, 0)] = -np.inf
                np.maximum.at(slopes, ray[kept], found.max(axis=1))

    @staticmethod
    def _may_rise(
        rays: _Rays, ray: IntArray, from_km: FloatArray, top_km: Values, slopes: FloatArray
    ) -> BoolArray:
        """Whether ground of this height, here or beyond, could stand above the slope so far."""
        dip_km = np.sqrt(2 * EFFECTIVE_RADIUS_KM * np.maximum(rays.eye_km[ray] - top_km, 0))
        return rays.slope(ray, np.maximum(from_km, dip_km), top_km) > slopes[ray]

    def _is_on(self, pixels: FloatArray, margin_px: float) -> BoolArray:
        row, column = pixels + 0.5
        return self._dem.covers(row, self._dem.wrapped(column), margin_px)

    def _to_other_edge(self, pixels: FloatArray) -> FloatArray:
        """Return the moves that bring back what has run off a DEM of the whole world."""
        column = pixels[1] + 0.5
        return np.array([np.zeros_like(column), self._dem.wrapped(column) - column])

    def _by_block(self, pixels: FloatArray) -> Iterator[tuple[int, IntArray]]:
        row, column = (pixels // BLOCK_PX).astype(int)
        number = row.clip(0, self._down - 1) * self._across + column.clip(0, self._across - 1)
        return by_block(number)

    def _block(self, number: int) -> _Block:
        return self._dem.blocks.get(("horizon", number), partial(self._read_block, number))

    def _read_block(self, number: int) -> _Block:
        top, left = (BLOCK_PX * n - HALO_PX for n in divmod(number, self._across))
        side = BLOCK_PX + 2 * HALO_PX
        heights_km = np.maximum(self._dem.square(top, left, side) / 1000, 0).astype(np.float32)
        size = side // STAGE_PX
        squares = np.nan_to_num(heights_km).reshape(size, STAGE_PX, size, STAGE_PX)
        padded = np.pad(squares.max(axis=(1, 3)), 1)
        shifted = [padded[i : i + size, j : j + size] for i in range(3) for j in range(3)]
        return _Block(heights_km, np.max(shifted, axis=0))


def _bilinear(cells: FloatArray, row: FloatArray, column: FloatArray) -> FloatArray:
    i, j = (position.astype(int).clip(0, len(cells) - 2) for position in (row, column))
    down, across = row - i, column - j
    upper = cells[i, j] * (1 - across) + cells[i, j + 1] * across
    lower = cells[i + 1, j] * (1 - across) + cells[i + 1, j + 1] * across
    return upper * (1 - down) + lower * down
