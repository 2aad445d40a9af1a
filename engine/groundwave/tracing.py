"""Ground-wave paths between pairs of points: their sections and their fields."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from ..common.arrays import FloatArray, IntArray, ragged_range
from ..common.cancelling import checkpoint
from ..common.lazy import lazy
from ..common.progress import Progress, part_of, tracked, unreported
from ..geo import geodesy
from ..geo.geodesy import Disc
from ..ground.groundmap import GroundMap
from ..ground.sections import PathSplitter, Sections
from .paths import emrp_towards_dbkw, field_1kw_dbuv_m
from .transmitter import Transmitter

Key = TypeVar("Key", bound=Hashable)

BATCH = 2000  # paths between two steps of the progress bar
DISTANCES_AT_ONCE = 100_000  # all together would take ten times the memory of the result
LONG_KM, LINK_KM, NODE_DEG = 700.0, 400.0, 2.0


@dataclass
class Ends:
    """The two ends of each path. The arrays run by path."""

    transmitters: Sequence[Transmitter]
    tx: IntArray  # the path's transmitter
    lon_deg: FloatArray  # of its receiver
    lat_deg: FloatArray
    rx_height_m: FloatArray
    near_field: bool = False

    @lazy
    def senders(self) -> list[Transmitter]:
        """By path."""
        return [self.transmitters[row] for row in self.tx.tolist()]

    @lazy
    def frequencies_khz(self) -> list[float]:
        return [site.frequency_khz for site in self.senders]

    @lazy
    def origins(self) -> FloatArray:
        """The longitude of each path's transmitter, and its latitude."""
        return np.transpose([(t.lon_deg, t.lat_deg) for t in self.transmitters])[:, self.tx]

    @lazy
    def distance_km(self) -> FloatArray:
        distance_km = np.empty(len(self.tx))
        for start in range(0, len(self.tx), DISTANCES_AT_ONCE):
            some = slice(start, start + DISTANCES_AT_ONCE)
            part = self.part(some)
            lon_deg, lat_deg = part.origins
            distance_km[some] = geodesy.inverse(lon_deg, lat_deg, part.lon_deg, part.lat_deg)[0]
        return distance_km

    def part(self, some: slice) -> Ends:
        """Return the ends of some of the paths."""
        arrays = self.tx[some], self.lon_deg[some], self.lat_deg[some], self.rx_height_m[some]
        return Ends(self.transmitters, *arrays, self.near_field)

    @property
    def discs(self) -> list[Disc]:
        """Discs that hold the paths: one round each transmitter, and a chain along long ones."""
        is_long, radii_km = self.distance_km > LONG_KM, np.zeros(len(self.transmitters))
        np.maximum.at(radii_km, self.tx[~is_long], self.distance_km[~is_long])
        discs = [(t.lon_deg, t.lat_deg, km) for t, km in zip(self.transmitters, radii_km.tolist())]
        (lon, lat), to = self.origins[:, is_long], (self.lon_deg[is_long], self.lat_deg[is_long])
        km, bearing_deg = geodesy.inverse(lon, lat, *to)
        count = np.ceil(km / LINK_KM).astype(int)
        path = np.repeat(np.arange(km.size), count)
        along_km = (ragged_range(0 * count, count) + 0.5) * (km / count)[path]
        lon, lat = geodesy.forward(lon[path], lat[path], bearing_deg[path], along_km)
        # Paths share their links, each moved to the nearest node of a grid.
        nodes = np.unique(np.round(lon / NODE_DEG) + 1j * np.round(lat / NODE_DEG)) * NODE_DEG
        radius_km = LINK_KM / 2 + 80 * NODE_DEG  # half a cell's diagonal is at most 79 km a degree
        return discs + [(node.real, node.imag, radius_km) for node in nodes.tolist()]


@dataclass
class Traced:
    """Sequences run by path. A field out of the method's range is NaN."""

    ends: Ends
    ground: GroundMap
    paths: Sequence[Sections]
    field_1kw_dbuv_m: FloatArray
    emrp_dbkw: FloatArray  # towards the receiver


def trace(ends: Ends, ground: GroundMap, progress: Progress = unreported) -> Traced:
    splitter, count = PathSplitter(ground), len(ends.tx)
    places = np.vstack([ends.origins, ends.lon_deg, ends.lat_deg])
    paths: list[Sections] = []
    for start in tracked(range(0, count, BATCH), part_of(progress, 0, 0.6)):
        paths += splitter.split(*places[:, start : start + BATCH])

    field, emrp = np.empty((2, count))
    bearing_deg = np.array([path.bearing_deg for path in paths])
    for tx, some in grouped(ends.tx.tolist()):
        checkpoint()
        emrp[some] = emrp_towards_dbkw(ends.transmitters[tx], bearing_deg[some])
    # Transmitters differ in the field of 1 kW only by these.
    kinds = [(t.frequency_khz, t.polarisation, t.refractivity, t.height_m) for t in ends.senders]
    batches = [
        alike[start : start + BATCH]
        for _, alike in grouped(zip(kinds, ends.rx_height_m.tolist()))
        for start in range(0, len(alike), BATCH)
    ]
    for some in tracked(batches, part_of(progress, 0.6, 1)):
        field[some] = field_1kw_dbuv_m(
            ends.senders[some[0]],
            [paths[path] for path in some],
            ground.grounds,
            rx_height_m=float(ends.rx_height_m[some[0]]),
            near_field=ends.near_field,
        )
    return Traced(ends, ground, paths, field, emrp)


def grouped(keys: Iterable[Key]) -> list[tuple[Key, list[int]]]:
    """Each distinct key, with the positions that hold it."""
    groups: dict[Key, list[int]] = {}
    for position, key in enumerate(keys):
        groups.setdefault(key, []).append(position)
    return list(groups.items())
