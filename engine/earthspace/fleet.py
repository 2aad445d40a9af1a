"""Satellites given by their mean elements, moved with the secular drifts of J₂.

That is no ephemeris, but it keeps the phases and the shapes of the orbits, which is what the
time at each elevation depends on.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..common.arrays import BoolArray, FloatArray, IntArray, to_db
from ..common.cancelling import checkpoint
from ..common.lazy import lazy
from .geometry import EQUATOR_KM, central_angle_deg, meridian_km
from .nodes import Places
from .passes import GOLDEN, Passes, by_latitude, elevation_edges_deg
from .values import cosine, sine

GM_KM3_S2, J2 = 398_600.4418, 1.08263e-3
TURNS_A_DAY = 1.00273790935  # of the Earth, against the stars
TURN_AT_J2000_DEG = 280.46061837
# Longer, and the small errors in the mean motions would undo the phasing that the operator keeps.
SPAN_DAYS = 10 / TURNS_A_DAY
MOST_DRIFT_DEG_DAY = 3.0  # a ground track that drifts less stays over the same longitudes
SIGHTINGS = 16_000_000  # instants × satellites, within the limits below
FEWEST_INSTANTS, MOST_INSTANTS = 2048, 65_536
TURNS = 8  # of the Earth under each state of the fleet, where longitude does not matter
INSTANTS_AT_A_PLACE = 1021  # a prime, so that no two days share a time of day
AT_ONCE = 200_000


class Elements(NamedTuple):
    """The mean elements of a TLE or an OMM."""

    epoch_days: float  # since noon UTC on 1 January 2000
    revolutions_a_day: float
    eccentricity: float
    inclination_deg: float
    node_deg: float
    perigee_deg: float
    anomaly_deg: float


def axis_km(revolutions_a_day: FloatArray | float) -> FloatArray:
    return np.cbrt(GM_KM3_S2 / (revolutions_a_day * 2 * math.pi / 86_400) ** 2)


class Fleet:
    """A station follows the highest, over the ten days after the newest epoch, on WGS 84.

    If most ground tracks repeat daily, as geosynchronous and Molniya orbits do, each place is
    followed by itself. Otherwise the result is the mean over all longitudes.
    """

    def __init__(self, elements: Sequence[Elements], mask_deg: float, bin_deg: float) -> None:
        self.edges_deg = elevation_edges_deg(mask_deg, bin_deg)
        self._epoch_days, motion, self._e, *angles_deg = np.array(elements, dtype=float).T
        self._inclination, self._node, self._perigee, self._anomaly = np.radians(angles_deg)
        self._motion = 2 * math.pi * motion
        sin_squared, roundness = np.sin(self._inclination) ** 2, 1 - self._e**2
        k = 1.5 * J2 * (EQUATOR_KM / (axis_km(motion) * roundness)) ** 2
        self._node_rate = -k * self._motion * np.cos(self._inclination)
        self._perigee_rate = k * self._motion * (2 - 2.5 * sin_squared)
        # The published mean motion is Kozai's, and holds the drift of the anomaly already.
        self._axis_km = axis_km(motion) * (1 - k * np.sqrt(roundness) * (1 - 1.5 * sin_squared) / 3)
        self._apogee_km = self._axis_km * (1 + self._e) - EQUATOR_KM
        self.altitude_km = float(np.median(self._apogee_km))  # where the zenith's margin holds
        laps = np.rint(motion / TURNS_A_DAY).clip(1, 4)
        self.is_repeating: BoolArray = (
            360 * np.abs(motion / laps - TURNS_A_DAY) < MOST_DRIFT_DEG_DAY
        )
        self.is_by_place = bool(self.is_repeating.mean() >= 0.5)
        self._known: dict[float, FloatArray] = {}

    def __len__(self) -> int:
        return len(self._e)

    def positions_km(self, days: FloatArray) -> FloatArray:
        """x, y and z fixed to the Earth, by instant and satellite; days from the newest epoch."""
        now = self._epoch_days.max() + days[:, None]
        age, e = now - self._epoch_days, self._e
        mean = (self._anomaly + self._motion * age) % (2 * math.pi)
        eccentric = np.where(e > 0.5, math.pi, mean)
        for _ in range(2 if e.max() < 0.05 else 12):  # Kepler's equation, by Newton's method
            eccentric -= (eccentric - e * np.sin(eccentric) - mean) / (1 - e * np.cos(eccentric))
        along = self._axis_km * (np.cos(eccentric) - e)
        across = self._axis_km * np.sqrt(1 - e**2) * np.sin(eccentric)
        x, y = _turned(along, across, self._perigee + self._perigee_rate * age)
        earth = math.radians(TURN_AT_J2000_DEG) + 2 * math.pi * (TURNS_A_DAY * now % 1)
        node = self._node + self._node_rate * age - earth
        level = _turned(x, y * np.cos(self._inclination), node)
        return np.array([*level, y * np.sin(self._inclination)], dtype=np.float32)

    def passes(self, places: Places) -> Passes:
        if self.is_by_place:
            lon, lat = (a.ravel() for a in np.broadcast_arrays(places.lon_deg, places.lat_deg))
            size = AT_ONCE // INSTANTS_AT_A_PLACE
            parts = [
                self._at(lon[i : i + size], lat[i : i + size]) for i in range(0, lon.size, size)
            ]
            sums = np.concatenate(parts).T.reshape(-1, *places.shape)
        else:
            sums = by_latitude(places.lat_deg, self._along)
        fraction, weighted_db = np.split(sums, 2)
        return Passes(fraction, weighted_db / np.where(fraction > 0, fraction, 1))

    def _tally(self, step: IntArray, range_km: FloatArray) -> FloatArray:
        """For rows of instants: the time in each step, then that times its mean extra loss.

        Step 0 is out of view.
        """
        (rows, instants), size = step.shape, len(self.edges_deg)
        index = (step + size * np.arange(rows)[:, None]).ravel()
        loss_db = 2 * to_db(range_km.ravel() / self.altitude_km)
        sums = (np.bincount(index, weights, rows * size) for weights in (None, loss_db))
        return np.hstack([each.reshape(rows, size)[:, 1:] for each in sums]) / instants

    def _step(self, sin_elevation: FloatArray) -> IntArray:
        return np.searchsorted(sine(self.edges_deg[:-1]), sin_elevation).astype(np.int16)

    @lazy
    def _tracks_km(self) -> FloatArray:
        days = (np.arange(INSTANTS_AT_A_PLACE) + 0.5) * (SPAN_DAYS / INSTANTS_AT_A_PLACE)
        return np.ascontiguousarray(self.positions_km(days).transpose(2, 0, 1))

    def _at(self, lon_deg: FloatArray, lat_deg: FloatArray) -> FloatArray:
        best = np.full((lon_deg.size, INSTANTS_AT_A_PLACE), -1, dtype=np.float32)
        best_km, turn = np.ones_like(best), -np.radians(lon_deg[:, None]).astype(np.float32)
        for x, y, z in self._tracks_km:
            checkpoint()
            sin, range_km = _seen(*_turned(x, y, turn), z, lat_deg[:, None])
            np.copyto(best_km, range_km, where=sin > best)
            np.maximum(best, sin, out=best)
        return self._tally(self._step(best), best_km)

    @lazy
    def _reach(self) -> float:
        """The widest angle from a station to a satellite in view, with room for the ellipsoid."""
        return math.radians(central_angle_deg(self.edges_deg[0], self._apogee_km.max() + 25) + 0.3)

    @lazy
    def _by_meridian(self) -> tuple[int, FloatArray]:
        """The number of instants, and the satellites that some place on one meridian may see.

        The rows are their angle along it, by which they are sorted; x, y, z; and the instant.
        """
        states = min(max(SIGHTINGS // len(self), FEWEST_INSTANTS), MOST_INSTANTS) // TURNS
        found = []
        for state in np.array_split(np.arange(states), -(-states * len(self) // AT_ONCE)):
            x, y, z = self.positions_km(state * GOLDEN % 1 * SPAN_DAYS)
            widest_km = math.sin(self._reach) * np.sqrt(x**2 + y**2 + z**2)
            for turn in range(TURNS):
                checkpoint()
                angle = 2 * math.pi * (turn + state * math.sqrt(2) % 1) / TURNS
                out, east = _turned(x, y, angle[:, None].astype(np.float32))
                near = np.nonzero((np.abs(east) < widest_km) & (out > -widest_km))
                instant = state[near[0]] * TURNS + turn
                rows = np.arctan2(z[near], out[near]), out[near], east[near], z[near], instant
                found.append(np.array(rows, dtype=np.float32))
        table = np.hstack(found)
        return states * TURNS, table[:, np.argsort(table[0])]

    def _along(self, lat_deg: float) -> FloatArray:
        if lat_deg not in self._known:
            instants, table = self._by_meridian
            ends = math.radians(lat_deg) + np.array([-self._reach, self._reach])
            first, last = np.searchsorted(table[0], ends.astype(np.float32)).tolist()
            _, x, y, z, instant = table[:, first:last]
            sin, range_km = _seen(x, y, z, np.array([lat_deg]))
            step = self._step(sin)
            rising = np.argsort(step, kind="stable")  # of an instant's satellites, the last stays
            best, best_km = np.zeros((1, instants), dtype=int), np.ones((1, instants))
            index = instant[rising].astype(int)
            best[0, index], best_km[0, index] = step[rising], range_km[rising]
            self._known[lat_deg] = self._tally(best, best_km)[0]
        return self._known[lat_deg]


def _turned(x: FloatArray, y: FloatArray, angle: FloatArray) -> tuple[FloatArray, FloatArray]:
    cos, sin = np.cos(angle), np.sin(angle)
    return x * cos - y * sin, x * sin + y * cos


def _seen(
    x: FloatArray, y: FloatArray, z: FloatArray, lat_deg: FloatArray
) -> tuple[FloatArray, FloatArray]:
    """The sine of the elevation and the range in km, from sea level on the meridian y = 0."""
    own_x, own_z, cos, sin = np.array(
        [*meridian_km(lat_deg), cosine(lat_deg), sine(lat_deg)], dtype=np.float32
    )
    x, z = x - own_x, z - own_z
    range_km = np.sqrt(x * x + y * y + z * z)
    return (x * cos + z * sin) / range_km, range_km
