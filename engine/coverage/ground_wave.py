"""The tile job of a ground-wave map."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..domain.groundwave import DISTANCE_KM
from ..ground.groundmap import GroundMap
from ..groundwave.mapper import FieldMapper, Patch
from ..groundwave.transmitter import Transmitter
from ..lfmf.reception import Reception
from ..lfmf.variability import MEDIAN, Variability
from ..maps.airtime import ALWAYS_ON, Airtime
from ..maps.combine import Combine, Combiner
from ..maps.geotiff import Band, Layout
from ..maps.grid import Grid
from ..maps.runner import Summary, Target, TileJob, TileResult, write_maps
from ..maps.tile import Tile
from ..maps.times import Times
from ..shortcuts.servers import Servers
from ..storage.files import PathLike

METHOD = "ITU-R P.368-10"
TIMED_BYTES = 32  # for each pixel, time and band of a transmitter


@dataclass(frozen=True)
class Coverage(TileJob):
    """Gives those of FIELD, SERVER, SNR and MARGIN in `outputs`; the last two need `reception`."""

    mapper: FieldMapper
    outputs: Collection[str] = ("FIELD",)
    combine: Combine = Combine.STRONGEST
    reception: Reception | None = None
    variabilities: Sequence[Variability] = ()  # by transmitter; without them, the median
    airtime: Airtime = ALWAYS_ON  # the field is that of all who are on the air at any of the times
    shortcut: Servers | None = None

    @property
    def bytes_per_px(self) -> int:
        """The worst case holds every time of a schedule, though it writes one band."""
        if self.reception is None:
            return 0
        bands = len(self.mapper.transmitters) if self.combine == Combine.EACH else 1
        return TIMED_BYTES * bands * max(self.airtime.times, self.reception.times.bands)

    def at(self, times: Times) -> Coverage:
        """Return the same map at other times."""
        reception = self.reception and replace(self.reception, times=times)
        return replace(self, reception=reception, airtime=self.airtime.at(times))

    def screened(self, grid: Grid) -> Coverage:
        shortcut = Servers.on(
            grid,
            self.mapper,
            variabilities=self.variabilities,
            combine=self.combine,
            airtime=self.airtime,
            is_timed=self._is_timed,
        )
        return replace(self, shortcut=shortcut) if shortcut else self

    @property
    def _is_timed(self) -> bool:
        return bool(self.reception and self.airtime.is_on)

    def _patches(self, tile: Tile, combiner: Combiner, timed: Combiner) -> Iterator[Patch]:
        if self.shortcut is None:
            return self.mapper.patches(tile)
        return self.shortcut.patches(tile, combiner, timed)

    def __call__(self, tile: Tile) -> TileResult:
        airtime, count = self.airtime, len(self.mapper.transmitters)
        combiner = timed = Combiner(self.combine, count, (1, *tile.shape), airtime.masts)
        if self._is_timed:
            timed = Combiner(self.combine, count, (airtime.times, *tile.shape), airtime.masts)
        at_antenna = 0
        for patch in self._patches(tile, combiner, timed):
            if airtime.is_on and not any(airtime.is_on[patch.index]):
                continue
            variability = self.variabilities[patch.index] if self.variabilities else MEDIAN
            level = variability.on(patch)[None]
            combiner.add(patch.index, level, summed={"FIELD": level}, window=patch.window)
            if timed is not combiner:
                level = airtime.gate(patch.index, level)
                timed.add(patch.index, level, summed={"FIELD": level}, window=patch.window)
            at_antenna += int(np.count_nonzero(patch.distance_km <= np.float32(DISTANCE_KM.low)))
        if self.shortcut:
            self.shortcut.add_rests(tile, combiner, timed)
        arrays = {"FIELD": combiner.bands("FIELD"), "SERVER": combiner.server}
        fields = timed.bands("FIELD")
        if self.reception and fields is not None:
            arrays["SNR"], arrays["MARGIN"] = self.reception.on(
                tile, fields.reshape(-1, *timed.server.shape), timed.server, self.combine
            )
        counts = {"at_antenna": at_antenna, "reached": int(np.count_nonzero(combiner.server))}
        return TileResult({key: arrays.get(key) for key in self.outputs}, counts)


def write_field_map(
    path: PathLike, transmitters: Sequence[Transmitter], ground: GroundMap, grid: Grid | None = None
) -> Summary:
    """Write a GeoTIFF of the strongest field, by default on a grid that fits the transmitters."""
    discs = np.array([(site.lon_deg, site.lat_deg, site.radius_km) for site in transmitters])
    layout = Layout([Band("Field strength", "dB(µV/m)")], {"RECOMMENDATION": METHOD})
    job = Coverage(FieldMapper(transmitters, ground))
    return write_maps(job, grid or Grid.around(*discs.T), {"FIELD": Target(path, layout)})
