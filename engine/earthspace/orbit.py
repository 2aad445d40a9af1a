"""The availability of a link to non-geostationary satellites: P.618 §8."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np

from ..common.arrays import FloatArray, to_db
from ..common.errors import InputError
from ..common.i18n import tr
from .availability import WORST_PERCENT, outage_percent
from .climate import Climate
from .geometry import central_angle_deg, slant_range_km
from .nodes import Places
from .passes import GOLDEN, Orbits, Passes, by_latitude, elevation_edges_deg
from .path import Signal, SlantPath, Zenith
from .values import Values, cosine, only_where, sine

ORBIT_STEPS = 2000
# A Walker pattern is sampled at this many pairs of a plane and a turn of the Earth, each at
# ALONG_STEPS positions between one satellite and the next.
PLANE_STEPS, ALONG_STEPS = 12_000, 24


@dataclass(frozen=True)
class Constellation:
    """Satellites in circular orbits whose ground tracks do not repeat, over a spherical Earth.

    A station follows the highest. With `planes` they fly in a Walker pattern; without, their
    positions count as independent, which understates the time in view of a designed pattern.
    """

    altitude_km: float
    inclination_deg: float
    satellites: int = 1
    mask_deg: float = 5.0
    bin_deg: float = 1.0
    planes: int = 0
    phasing: int = 0
    node_spread_deg: float = 360.0

    def __post_init__(self) -> None:
        if self.planes and self.satellites % self.planes:
            text = tr("{satellites} satellites cannot be shared equally among {planes} planes.")
            raise InputError(text.format(satellites=self.satellites, planes=self.planes))

    @property
    def edges_deg(self) -> FloatArray:
        return elevation_edges_deg(self.mask_deg, self.bin_deg)

    def time_above(self, lat_deg: FloatArray) -> FloatArray:
        """The fraction of all time with a satellite above each edge, along a new first axis."""
        if self.planes and self.satellites > 1:
            return by_latitude(np.abs(lat_deg), partial(_pattern_above, self))
        return 1 - (1 - by_latitude(np.abs(lat_deg), partial(_one_above, self))) ** self.satellites

    def passes(self, places: Places) -> Passes:
        above, edges_deg = self.time_above(places.lat_deg), self.edges_deg
        range_km = slant_range_km((edges_deg[:-1] + edges_deg[1:]) / 2, self.altitude_km)
        return Passes(above[:-1] - above[1:], 2 * to_db(range_km / self.altitude_km))


@lru_cache(maxsize=2048)
def _one_above(orbit: Constellation, lat_deg: float) -> FloatArray:
    """For one satellite: at each point of its orbit, the share of longitudes that see it."""
    along_deg = (np.arange(ORBIT_STEPS) + 0.5) * (180 / ORBIT_STEPS) - 90
    sin = sine(orbit.inclination_deg) * sine(along_deg)
    reach = cosine(central_angle_deg(orbit.edges_deg, orbit.altitude_km))[:, None]
    across = np.maximum(cosine(lat_deg) * np.sqrt(1 - sin**2), 1e-12)
    return np.arccos(((reach - sine(lat_deg) * sin) / across).clip(-1, 1)).mean(axis=1) / math.pi


@lru_cache(maxsize=2048)
def _pattern_above(orbit: Constellation, lat_deg: float) -> FloatArray:
    """The Earth's turn under the pattern, and the pattern's along its orbits, are uniform.

    In each plane only the satellite nearest to the station's foot on that plane can be highest,
    so the cost does not grow with the number of satellites.
    """
    plane = np.arange(orbit.planes)
    is_delta = orbit.node_spread_deg == 360  # it then repeats from one plane to the next
    turns = np.arange(max(PLANE_STEPS // orbit.planes, 61 if is_delta else 997))[:, None]
    turn_deg = (turns + 0.5) / len(turns) * (360 / orbit.planes if is_delta else 360)
    node_deg = turn_deg + plane * (orbit.node_spread_deg / orbit.planes)
    # The station in each plane's axes: towards the node, and 90° on along the orbit.
    x = cosine(lat_deg) * cosine(node_deg)
    y = sine(lat_deg) * sine(orbit.inclination_deg)
    y = y - cosine(lat_deg) * cosine(orbit.inclination_deg) * sine(node_deg)
    nearness, reach = np.hypot(x, y), cosine(central_angle_deg(orbit.edges_deg, orbit.altitude_km))
    in_reach = max(int((nearness >= reach[0]).sum(axis=1).max()), 1)
    near = turns, np.argsort(-nearness, axis=1)[:, :in_reach]

    spacing = 2 * math.pi * orbit.planes / orbit.satellites
    lead = (plane * orbit.phasing / orbit.planes - np.arctan2(y, x) / spacing)[near]  # in spacings
    along = (np.arange(ALONG_STEPS) + turns * GOLDEN % 1) / ALONG_STEPS
    apart = lead.T[:, :, None] + along
    apart -= np.rint(apart)
    best = (nearness[near].T[:, :, None] * np.cos(apart * spacing)).max(axis=0)
    return 1 - np.searchsorted(np.sort(best, axis=None), reach, side="right") / best.size


class Bin(NamedTuple):
    elevation_deg: float
    time_fraction: FloatArray  # of all time
    margin_db: Values
    outage_percent: FloatArray  # of the time in this bin


class Service(NamedTuple):
    availability_percent: FloatArray  # of the time with a satellite above the mask
    overall_percent: FloatArray  # of all time
    visible_percent: FloatArray


@dataclass(frozen=True)
class OrbitLink:
    constellation: Orbits
    signal: Signal
    margin_db: Values  # at the zenith
    is_rain_only: bool = False  # as in the ITU's example; otherwise the total attenuation
    is_range_compensated: bool = False  # the same margin at every elevation

    def bins(self, climate: Climate) -> Iterator[Bin]:
        """An outage below 0.001% counts as that; one of 50% or more counts as 100%."""
        return self._bins(climate, self.constellation.passes(climate.places))

    def _bins(self, climate: Climate, passes: Passes) -> Iterator[Bin]:
        zenith, edges_deg = Zenith(climate, self.signal), self.constellation.edges_deg.tolist()
        for low, high, fraction, range_db in zip(edges_deg, edges_deg[1:], *passes):
            if not fraction.any():
                continue
            middle_deg, margin_db = (low + high) / 2, self.margin_db
            if not self.is_range_compensated:
                margin_db = margin_db - range_db
            path = SlantPath(zenith, middle_deg, self.signal.tilt_at(None))
            # Where no time is spent in this step, no margin means no search for its outage.
            outage = self._outage_percent(path, np.where(fraction > 0, margin_db, -1))
            yield Bin(middle_deg, fraction, margin_db, outage)

    def _outage_percent(self, path: SlantPath, margin_db: Values) -> FloatArray:
        margin_db = path.climate.places.cast(margin_db)

        def shortfall_db(percent: Values) -> FloatArray:
            if self.is_rain_only:
                return path.rain_db(percent) - margin_db
            return path.attenuation(percent).total_db - margin_db

        outage = outage_percent(shortfall_db)
        return np.where(outage >= WORST_PERCENT, 100, outage)

    def service(self, climate: Climate) -> Service:
        places, passes = climate.places, self.constellation.passes(climate.places)
        visible = np.broadcast_to(passes.time_fraction.sum(axis=0), places.shape)
        lost_percent, rows = np.zeros(places.shape), slice(None)
        if places.is_mesh and visible.any():  # leave out the rows that see nothing
            rows = slice(*np.flatnonzero(visible.any(axis=1))[[0, -1]] + (0, 1))
            climate = Climate(
                Places(places.lon_deg, places.lat_deg[rows], places.dtype), climate.local
            )
            passes = Passes(*(each[:, rows] if each.ndim > 1 else each for each in passes))
        for each in self._bins(climate, passes):
            lost_percent[rows] += each.time_fraction * each.outage_percent
        while_seen = 100 - lost_percent / only_where(visible > 0, visible)
        overall = np.maximum(100 * visible - lost_percent, 0)
        return Service(np.maximum(while_seen, 0), overall, 100 * visible)
