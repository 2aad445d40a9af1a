"""Ground-wave paths between pairs of points: their sections and their fields."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from .. import geodesy
from ..arrays import FloatArray, IntArray
from ..geodesy import Disc
from ..ground.groundmap import GroundMap
from ..ground.sections import PathSplitter, Sections
from ..lazy import lazy
from ..progress import Progress, tracked, unreported
from .paths import emrp_towards_dbkw, field_1kw_dbuv_m
from .transmitter import Transmitter

Key = TypeVar("Key", bound=Hashable)

BATCH = 500  # paths between two steps of the progress bar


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
    def distance_km(self) -> FloatArray:
        lon_deg, lat_deg = np.transpose([(t.lon_deg, t.lat_deg) for t in self.transmitters])
        return geodesy.inverse(lon_deg[self.tx], lat_deg[self.tx], self.lon_deg, self.lat_deg)[0]

    @property
    def discs(self) -> list[Disc]:
        """A disc round each transmitter that holds all its paths."""
        radii_km = np.zeros(len(self.transmitters))
        np.maximum.at(radii_km, self.tx, self.distance_km)
        return [(t.lon_deg, t.lat_deg, km) for t, km in zip(self.transmitters, radii_km.tolist())]


@dataclass
class Traced:
    """Sequences run by path. A field out of the method's range is NaN."""

    ends: Ends
    ground: GroundMap
    paths: Sequence[Sections]
    field_1kw_dbuv_m: FloatArray
    emrp_dbkw: FloatArray  # towards the receiver

    def line(self, path: int, start_km: float, end_km: float) -> Sequence[FloatArray]:
        site, bearing_deg = self.ends.senders[path], self.paths[path].bearing_deg
        return geodesy.geodesic_line(site.lon_deg, site.lat_deg, bearing_deg, start_km, end_km)


def trace(ends: Ends, ground: GroundMap, progress: Progress = unreported) -> Traced:
    splitter, heights_m = PathSplitter(ground), ends.rx_height_m
    split: dict[int, Sections] = {}
    field, emrp = np.empty((2, len(ends.tx)))
    for batch in tracked(list(_batches(ends.tx)), progress):
        site = ends.senders[batch[0]]
        paths = splitter.split(site.lon_deg, site.lat_deg, ends.lon_deg[batch], ends.lat_deg[batch])
        split.update(zip(batch.tolist(), paths))
        emrp[batch] = emrp_towards_dbkw(site, np.array([path.bearing_deg for path in paths]))
        for height_m in np.unique(heights_m[batch]).tolist():
            some = batch[heights_m[batch] == height_m]
            field[some] = field_1kw_dbuv_m(
                site,
                [split[path] for path in some],
                ground.grounds,
                rx_height_m=height_m,
                near_field=ends.near_field,
            )
    return Traced(ends, ground, [split[path] for path in range(len(ends.tx))], field, emrp)


def grouped(keys: Iterable[Key]) -> list[tuple[Key, list[int]]]:
    """Each distinct key, with the positions that hold it."""
    groups: dict[Key, list[int]] = {}
    for position, key in enumerate(keys):
        groups.setdefault(key, []).append(position)
    return list(groups.items())


def _batches(tx: IntArray) -> Iterator[IntArray]:
    """Pairs that share a transmitter."""
    for _, group in grouped(tx.tolist()):
        yield from np.array_split(group, -(-len(group) // BATCH))
