"""The tile job of a night map."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..common.arrays import FloatArray, IntArray
from ..common.lazy import lazy
from ..domain import groundwave
from ..domain.nightwave import DISTANCE_KM
from ..groundwave.mapper import FieldMapper
from ..lfmf.echoes import OwnSkyWave
from ..lfmf.reception import Reception
from ..lfmf.variability import MEDIAN, Variability
from ..maps.airtime import ALWAYS_ON, Airtime
from ..maps.combine import Combine, Combiner
from ..maps.runner import TileJob, TileResult
from ..maps.tile import Tile, Window
from ..maps.times import Times
from ..nightwave.fading import composite_dbuv_m
from ..nightwave.mapper import SkyMapper
from ..nightwave.modes import ONE_HOP_E, Mode
from ..nightwave.path import Places

# For each pixel and band of a transmitter:
HELD_BYTES = 88  # at each time that differs
BAND_BYTES = 32  # at each time that is written


def by_time(
    bands: FloatArray | None,
    held: int,
    times: Times,
    rank: Callable[[FloatArray], FloatArray] = np.positive,
) -> FloatArray | None:
    """Bands that hold `held` times, for those of the map. The worst has the lowest `rank`."""
    if bands is None or held == times.bands:
        return bands
    if not times.is_worst:
        return bands.repeat(len(times), axis=0)
    bands = bands.reshape(-1, held, *bands.shape[-2:])
    return at_time(bands, np.nan_to_num(rank(bands), nan=np.inf).argmin(axis=1))


def at_time(layers: FloatArray, time: IntArray) -> FloatArray:
    """Return each pixel's value at its own time. The layers run by band, time, row and column."""
    return np.take_along_axis(layers, time[:, None], axis=1)[:, 0]


@dataclass(frozen=True)
class NightCoverage(TileJob):
    """Gives those of SKYWAVE, FIELD, RATIO, DELAY, SERVER, SNR and MARGIN that are in `outputs`.

    RATIO is the median ground wave over the median sky wave. DELAY has a band for each mode; it
    and SERVER follow the best server of the first time at which a pixel has one.
    """

    ground: FieldMapper
    sky: SkyMapper
    outputs: Collection[str] = ("FIELD",)
    combine: Combine = Combine.STRONGEST
    reception: Reception | None = None
    variabilities: Sequence[Variability] = ()
    modes: Sequence[Mode] = field(default=(ONE_HOP_E,))
    fading_threshold_db: float = 8.0
    airtime: Airtime = ALWAYS_ON
    own_sky: OwnSkyWave | None = None  # a limit of MARGIN; by default that of the threshold

    @property
    def bytes_per_px(self) -> int:
        """The worst case holds every time, though it writes one band."""
        bands = len(self.ground.transmitters) if self.combine == Combine.EACH else 1
        return bands * max(HELD_BYTES * self._held, BAND_BYTES * self.sky.times.bands)

    def at(self, times: Times) -> NightCoverage:
        """Return the same map at other times."""
        return replace(
            self,
            sky=replace(self.sky, times=times),
            reception=self.reception and replace(self.reception, times=times),
            airtime=self.airtime.at(times),
        )

    @property
    def _held(self) -> int:
        """How many of the times differ."""
        return max(len(self.sky.suns), self.airtime.times)

    def __call__(self, tile: Tile) -> TileResult:
        count = len(self.ground.transmitters)
        held = self._held
        both, skies = (
            Combiner(self.combine, count, (held, *tile.shape), self.airtime.masts) for _ in range(2)
        )
        counts: Counter[str] = Counter()
        for index, window, layers in self._layers(tile, counts):
            level = layers["FIELD"]
            summed: dict[str, FloatArray] = {
                name: layers[name] for name in ("FIELD", "MEDIAN") if name in layers
            }
            carried: dict[str, FloatArray] = {
                name: layers[name] for name in ("RATIO", "LIMIT", "DISTANCE") if name in layers
            }
            both.add(index, level, summed=summed, carried=carried, window=window)
            if "SKYWAVE" in self.outputs:
                sky = layers["SKYWAVE"]
                skies.add(index, sky, summed={"SKYWAVE": sky}, window=window)

        fields, ratios = both.bands("FIELD"), both.bands("RATIO")
        if fields is None or ratios is None:
            return TileResult({})
        times = self.sky.times
        timed = {"FIELD": fields, "SKYWAVE": skies.bands("SKYWAVE")}
        arrays = {name: by_time(bands, held, times) for name, bands in timed.items()}
        arrays["RATIO"] = by_time(ratios, held, times, np.abs)
        first_served = (both.server > 0).argmax(axis=0)[None]
        arrays["SERVER"] = at_time(both.server[None], first_served)
        if (distance_km := both.bands("DISTANCE")) is not None:
            distance_km = at_time(distance_km.reshape(-1, held, *tile.shape), first_served)
            delays_ms = [mode.delay_ms(distance_km) for mode in self.modes]
            arrays["DELAY"] = np.stack(delays_ms, axis=1).reshape(-1, *tile.shape)
        if self.reception:
            shape, medians = (-1, held, *tile.shape), both.bands("MEDIAN")
            medians = None if medians is None else medians.reshape(shape)
            arrays["SNR"], arrays["MARGIN"] = self.reception.on(
                tile, fields.reshape(shape), both.server, self.combine, medians
            )
            margin, limit = arrays["MARGIN"], by_time(both.bands("LIMIT"), held, times)
            if margin is not None and limit is not None:
                arrays["MARGIN"] = np.fmin(margin, limit.reshape(margin.shape))
        counts["reached"] = int(np.count_nonzero(both.server.any(axis=0)))
        counts["values"] = int(np.count_nonzero(fields == fields))
        counts["by_day"] = counts["values"] - int(np.count_nonzero(ratios == ratios))
        counts["fading"] = int(np.count_nonzero(np.abs(ratios) < self.fading_threshold_db))
        return TileResult({key: arrays.get(key) for key in self.outputs}, counts)

    @lazy
    def _needs_medians(self) -> bool:
        return bool(self.reception) and any(night.time_percent != 50 for night in self.sky.nights)

    def _layers(
        self, tile: Tile, counts: Counter[str]
    ) -> Iterator[tuple[int, Window, dict[str, FloatArray]]]:
        pixels = None
        for patch in self.ground.patches(tile):
            pixels = pixels or Places.on(tile)
            sky = self.sky.over(patch, pixels)
            distance_km, frequency_khz = patch.distance_km, patch.transmitter.frequency_khz
            variability = self.variabilities[patch.index] if self.variabilities else MEDIAN
            ground, sky = variability.median_on(patch), sky.less(variability.indoor_loss_db)
            layers = {"SKYWAVE": sky.field_dbuv_m, "RATIO": ground - sky.median_dbuv_m}
            if self.reception and self.reception.with_margin:
                own_sky = self.own_sky or OwnSkyWave(self.fading_threshold_db)
                service = self.reception.services[patch.index]
                layers["LIMIT"] = own_sky.margin_db(service, layers["RATIO"], distance_km)
            ground += variability.spread_db(distance_km, frequency_khz)
            layers["FIELD"] = composite_dbuv_m(ground, sky.field_dbuv_m)
            if self._needs_medians:
                layers["MEDIAN"] = composite_dbuv_m(ground, sky.median_dbuv_m)
            layers = {name: self.airtime.gate(patch.index, layer) for name, layer in layers.items()}
            if "DELAY" in self.outputs:
                layers["DISTANCE"] = np.broadcast_to(distance_km, (self._held, *distance_km.shape))
            counts["too_near"] += int(np.count_nonzero(distance_km < DISTANCE_KM.low))
            is_at_antenna = distance_km <= np.float32(groundwave.DISTANCE_KM.low)
            counts["at_antenna"] += int(np.count_nonzero(is_at_antenna))
            yield patch.index, patch.window, layers
