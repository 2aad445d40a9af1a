"""The tile job of a ground-wave map."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..arrays import FloatArray, IntArray
from ..domain.groundwave import DISTANCE_KM
from ..domain.noise import RURAL
from ..files import PathLike
from ..ground.groundmap import GroundMap
from ..maps.combine import Combine, Combiner
from ..maps.geotiff import Band, Layout
from ..maps.grid import Grid
from ..maps.runner import Summary, Target, TileResult, write_maps
from ..maps.tile import Tile
from ..noise.reception import Times, noise_floor_dbuv_m, sources_on
from .mapper import FieldMapper
from .transmitter import Transmitter

METHOD = "ITU-R P.368-10"


@dataclass(frozen=True)
class Reception:
    """What an SNR needs besides the field. The sequences run by transmitter."""

    frequency_khz: Sequence[float]
    bandwidth_hz: Sequence[float]
    times: Times = field(default_factory=Times)
    environment: int = RURAL
    time_percent: float = 50.0

    def snr_db(
        self, tile: Tile, fields_dbuv_m: FloatArray, server: IntArray, combine: Combine
    ) -> FloatArray:
        """Bands by transmitter (if each has its own), month and hour.

        A combined field meets the noise of its best server's frequency and bandwidth.
        """
        snr = np.full((len(fields_dbuv_m), len(self.times), *tile.shape), np.nan, dtype=np.float32)
        for band, field_dbuv_m in enumerate(fields_dbuv_m):
            if np.isnan(field_dbuv_m).all():
                continue
            which = np.array(band) if combine == Combine.EACH else np.maximum(server, 1) - 1
            frequency_mhz = _pick(self.frequency_khz, which) / 1e3
            bandwidth_hz = _pick(self.bandwidth_hz, which)
            every = sources_on(tile, self.times, frequency_mhz, self.environment)
            for time, parts in enumerate(every):
                floor = noise_floor_dbuv_m(parts, frequency_mhz, bandwidth_hz, self.time_percent)
                snr[band, time] = field_dbuv_m - floor
        return snr


def _pick(values: Sequence[float], which: IntArray) -> FloatArray:
    """The values of the given transmitters: a single number where they are all the same."""
    picked = np.take(values, which)
    return picked.flat[0] if picked.min() == picked.max() else picked


@dataclass(frozen=True)
class Coverage:
    """Gives those of FIELD, SNR and SERVER that are in `outputs`; SNR needs a `reception`."""

    mapper: FieldMapper
    outputs: Collection[str] = ("FIELD",)
    combine: Combine = Combine.STRONGEST
    reception: Reception | None = None
    tile_px: int = 256

    def __call__(self, tile: Tile) -> TileResult:
        combiner = Combiner(self.combine, len(self.mapper.transmitters), tile.shape)
        at_antenna = 0
        for patch in self.mapper.patches(tile):
            level = patch.field_dbuv_m
            combiner.add(patch.index, level, summed={"FIELD": level}, window=patch.window)
            at_antenna += int(np.count_nonzero(patch.distance_km <= np.float32(DISTANCE_KM.low)))
        fields = combiner.bands("FIELD")
        arrays = {"FIELD": fields, "SERVER": combiner.server}
        if self.reception and fields is not None and "SNR" in self.outputs:
            arrays["SNR"] = self.reception.snr_db(tile, fields, combiner.server, self.combine)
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
