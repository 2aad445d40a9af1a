"""The noise that a receiver meets, at points and on the tiles of a map."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from ..common.arrays import FloatArray
from ..common.cancelling import checkpoint
from ..domain.noise import RURAL
from ..maps.runner import TileJob, TileResult
from ..maps.tile import Tile
from ..maps.times import Hour, Times
from .atmospheric import levels_1mhz_db
from .figure import noise_field_dbuv_m, power_sum, reported_total
from .sources import Sources, sources
from .worst import noisiest_times

LEVEL_TOLERANCE_DB = 0.002


def utc_of(local_hour: float, lon_deg: ArrayLike) -> FloatArray:
    return (local_hour - np.asarray(lon_deg) / 15) % 24


def levels_on(tile: Tile, month: int) -> FloatArray:
    """`levels_1mhz_db` on a tile, in single precision."""
    levels = tile.sample(partial(levels_1mhz_db, month=month), tolerance=LEVEL_TOLERANCE_DB)
    return levels.astype(np.float32)


def sources_on(
    tile: Tile,
    times: Times,
    frequency_mhz: ArrayLike,
    environment: ArrayLike,
    *,
    corrected: bool = True,
    worst_at_percent: ArrayLike | None = None,
) -> Iterator[Sources]:
    """The sources on a tile for each month and hour. Atmospheric noise is NaN off the Earth.

    With `worst_at_percent`, times at which that level of the total is nowhere highest are skipped,
    unless the tile asks for every pixel.
    """
    lon, lat = (np.nan_to_num(values) for values in tile.lonlat)
    hours = times.noise_hours_utc
    every: Iterable[tuple[int, Sequence[Hour]]] = [(month, hours) for month in times.months]
    if worst_at_percent is not None and len(times.months) * len(hours) > 1 and not tile.every_pixel:
        settings, given = (frequency_mhz, environment, worst_at_percent), [h or 0 for h in hours]
        every = noisiest_times(lon, lat, times.months, given, settings)
    for month, hours_utc in every:
        levels = levels_on(tile, month)
        for hour in hours_utc:
            checkpoint()
            utc = utc_of(times.local_hour, lon) if hour is None else hour
            yield sources(
                lon,
                lat,
                month,
                utc,
                frequency_mhz,
                environment,
                corrected=corrected,
                levels_db=levels,
            )


def noise_floor_dbuv_m(
    parts: Sources, frequency_mhz: ArrayLike, bandwidth_hz: ArrayLike, time_percent: ArrayLike
) -> FloatArray:
    """The noise field not exceeded for a share of the time: a field less this is its SNR."""
    figure_db = power_sum(parts).not_exceeded_db(time_percent)
    return noise_field_dbuv_m(figure_db, frequency_mhz, bandwidth_hz)


def noise_floor_at(
    lon_deg: FloatArray,
    lat_deg: FloatArray,
    month: FloatArray,
    hour_utc: FloatArray,
    frequency_mhz: FloatArray,
    *,
    environment: FloatArray,
    bandwidth_hz: FloatArray,
    time_percent: FloatArray,
) -> FloatArray:
    """`noise_floor_dbuv_m` at points that each have their own settings."""
    floor = np.empty(lon_deg.shape)
    for value in np.unique(month):
        at = month == value
        parts = sources(
            lon_deg[at], lat_deg[at], int(value), hour_utc[at], frequency_mhz[at], environment[at]
        )
        floor[at] = noise_floor_dbuv_m(parts, frequency_mhz[at], bandwidth_hz[at], time_percent[at])
    return floor


@dataclass(frozen=True)
class NoiseMap(TileJob):
    """The tile job of a noise map; its output key is NOISE."""

    frequency_mhz: float
    times: Times = field(default_factory=Times)
    environment: int = RURAL
    source: str = "total"  # or a field of `Sources`
    time_percent: float = 50.0
    bandwidth_hz: float | None = None  # gives dB(µV/m) in this bandwidth, not the figure
    corrected: bool = True

    def __call__(self, tile: Tile) -> TileResult:
        times, is_as_in_snr = self.times, self.corrected and self.source == "total"
        bands = np.full((times.bands, *tile.shape), np.nan, dtype=np.float32)
        every = sources_on(
            tile,
            times,
            self.frequency_mhz,
            self.environment,
            corrected=self.corrected,
            worst_at_percent=self.time_percent if times.is_worst and is_as_in_snr else None,
        )
        for time, parts in enumerate(every):
            if self.source != "total":
                figure = getattr(parts, self.source)
            else:
                figure = power_sum(parts) if is_as_in_snr else reported_total(*parts)
            level = figure.not_exceeded_db(self.time_percent)
            if self.bandwidth_hz is not None:
                level = noise_field_dbuv_m(level, self.frequency_mhz, self.bandwidth_hz)
            level = np.where(np.isfinite(tile.lonlat[0]) & np.isfinite(level), level, np.nan)
            bands[time % times.bands] = np.fmax(bands[time % times.bands], level)
        return TileResult({"NOISE": bands})
