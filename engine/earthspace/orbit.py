"""Non-geostationary circular orbits: P.618 §8."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..arrays import FloatArray, to_db
from ..cancelling import checkpoint
from .availability import WORST_PERCENT, outage_percent
from .climate import Climate
from .geometry import central_angle_deg, slant_range_km
from .path import Signal, SlantPath, Zenith
from .values import Values, cosine, only_where, sine

ORBIT_STEPS = 2000
NODES_PER_DEG = 10  # of latitude; the time in view is interpolated between them


@dataclass(frozen=True)
class Constellation:
    """Satellites whose ground tracks do not repeat. A station follows the highest.

    Their positions count as independent, which is rough for a phased constellation.
    """

    altitude_km: float
    inclination_deg: float
    satellites: int = 1
    mask_deg: float = 5.0
    bin_deg: float = 1.0

    @property
    def edges_deg(self) -> FloatArray:
        return np.append(np.arange(self.mask_deg, 90 - 1e-6, self.bin_deg), 90)

    def time_above(self, lat_deg: FloatArray) -> FloatArray:
        """The fraction of all time with a satellite above each edge, along a new first axis."""
        position = np.abs(lat_deg) * NODES_PER_DEG
        below = np.floor(position + 1e-6)
        share = np.where(position - below > 1e-6, position - below, 0)
        nodes, index = np.unique([below, below + (share > 0)], return_inverse=True)
        table = np.array([_time_above(self, node / NODES_PER_DEG) for node in nodes.tolist()]).T
        lower, upper = index.reshape(2, *position.shape)
        alone = table[:, lower] * (1 - share) + table[:, upper] * share
        return 1 - (1 - alone) ** self.satellites


@lru_cache(maxsize=2048)
def _time_above(orbit: Constellation, lat_deg: float) -> FloatArray:
    """For one satellite: at each point of its orbit, the share of longitudes that see it."""
    checkpoint()
    along_deg = (np.arange(ORBIT_STEPS) + 0.5) * (180 / ORBIT_STEPS) - 90
    sin = sine(orbit.inclination_deg) * sine(along_deg)
    reach = cosine(central_angle_deg(orbit.edges_deg, orbit.altitude_km))[:, None]
    across = np.maximum(cosine(lat_deg) * np.sqrt(1 - sin**2), 1e-12)
    return np.arccos(((reach - sine(lat_deg) * sin) / across).clip(-1, 1)).mean(axis=1) / math.pi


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
    constellation: Constellation
    signal: Signal
    margin_db: Values  # at the zenith
    is_rain_only: bool = False  # as in the ITU's example; otherwise the total attenuation
    is_range_compensated: bool = False  # the same margin at every elevation

    def bins(self, climate: Climate) -> Iterator[Bin]:
        """An outage below 0.001% counts as that; one of 50% or more counts as 100%."""
        orbit, zenith = self.constellation, Zenith(climate, self.signal)
        edges_deg, above = orbit.edges_deg.tolist(), orbit.time_above(climate.places.lat_deg)
        for low, high, fraction in zip(edges_deg, edges_deg[1:], above[:-1] - above[1:]):
            if not fraction.any():
                continue
            middle_deg, margin_db = (low + high) / 2, self.margin_db
            if not self.is_range_compensated:
                range_km = slant_range_km(middle_deg, orbit.altitude_km)
                margin_db = margin_db - 2 * to_db(range_km / orbit.altitude_km)
            path = SlantPath(zenith, middle_deg, self.signal.tilt_at(None))
            yield Bin(middle_deg, fraction, margin_db, self._outage_percent(path, margin_db))

    def _outage_percent(self, path: SlantPath, margin_db: Values) -> FloatArray:
        margin_db = path.climate.places.cast(margin_db)

        def shortfall_db(percent: Values) -> FloatArray:
            if self.is_rain_only:
                return path.rain_db(percent) - margin_db
            return path.attenuation(percent).total_db - margin_db

        outage = outage_percent(shortfall_db)
        return np.where(outage >= WORST_PERCENT, 100, outage)

    def service(self, climate: Climate) -> Service:
        visible, lost_percent = np.zeros((2, *climate.places.shape))
        for each in self.bins(climate):
            visible += each.time_fraction
            lost_percent += each.time_fraction * each.outage_percent
        while_seen = 100 - lost_percent / only_where(visible > 0, visible)
        overall = np.maximum(100 * visible - lost_percent, 0)
        return Service(np.maximum(while_seen, 0), overall, 100 * visible)
