"""The tile job of the HF maps."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

import numpy as np

from ..arrays import BoolArray, FloatArray, IntArray
from ..domain.hf import LEAST_RELIABILITY_PERCENT
from ..groundwave.mapper import FieldMapper
from ..maps.airtime import Schedule
from ..maps.combine import Combine, Combiner
from ..maps.runner import TILE_CELLS, TileResult
from ..maps.tile import Tile
from . import ground_wave
from .circuits import Circuits
from .editions import P533_14, Edition
from .numerics import NO_SIGNAL_DB
from .prediction import predict
from .sunspots import sunspots_in

FIELD, RELIABILITY = "field_dbuv_m", "overall_reliability_percent"
BY_FREQUENCY = {
    "FIELD": FIELD,
    "SNR": "snr_db",
    "RELIABILITY": RELIABILITY,
    "ELEVATION": "elevation_deg",
}
SUMMED = ("FIELD", "SNR")
BEST = ("BEST_FREQUENCY", "BEST_RELIABILITY")
LARGEST_TILE_PX = 256
WORLD_SIDE_PX = 720  # of a map without a pixel size


class Station(NamedTuple):
    circuits: Circuits  # the pixels take the receiver's place
    months: Sequence[int]
    hours_utc: Sequence[float]
    frequencies_mhz: Sequence[float]
    year: int | None = None
    takes_sunspots: bool = False  # of that year, in place of the circuits' R12
    ground_wave: FieldMapper | None = None

    def circuits_in(self, month: int) -> Circuits:
        if not (self.year and self.takes_sunspots):
            return self.circuits
        return self.circuits._replace(r12=sunspots_in(self.year, month).r12)

    def during(self, schedule: Schedule) -> Station:
        return self._replace(
            months=tuple(month for month in self.months if schedule.holds_month(month, self.year)),
            hours_utc=tuple(filter(schedule.holds_hour, self.hours_utc)),
        )


class Axes(NamedTuple):
    """The bands of a map. A station is off the air in those that its own lists lack."""

    months: Sequence[int]
    hours_utc: Sequence[float]
    frequencies_mhz: Sequence[float | None]  # None alone: each station's own, single frequency

    @classmethod
    def of(cls, stations: Sequence[Station]) -> Axes:
        months, hours, frequencies = (
            tuple(dict.fromkeys(value for values in lists for value in values))
            if len(set(map(tuple, lists))) == 1
            else tuple(sorted(set().union(*lists)))
            for lists in zip(*(station[1:4] for station in stations))
        )
        is_each_own = len(frequencies) > 1 and all(len(s.frequencies_mhz) == 1 for s in stations)
        return cls(months, hours, (None,) if is_each_own else frequencies)

    def slots(self, station: Station) -> IntArray:
        if tuple(self.frequencies_mhz) == (None,):
            return np.array([0])
        return np.array([self.frequencies_mhz.index(mhz) for mhz in station.frequencies_mhz])


@dataclass(frozen=True)
class Coverage:
    """Its outputs are the keys of `BY_FREQUENCY`, those of `BEST`, SERVER, MUF, LUF and FOF2.

    The best server has the strongest field; for MUF and LUF, on any of its frequencies. The best
    frequency is the most reliable one of any station, and between equals that of the higher SNR.
    FOF2 is that above each pixel, for the first station's R12.
    The counts are each output's cells that lie on the Earth and have no value.
    """

    stations: Sequence[Station]
    axes: Axes
    outputs: Collection[str] = ("FIELD",)
    combine: Combine = Combine.STRONGEST
    edition: Edition = P533_14
    muf: str = "basic_muf_mhz"
    least_reliability_percent: float = LEAST_RELIABILITY_PERCENT
    masts: Sequence[int] = ()

    by_frequency: ClassVar[Mapping[str, str]] = BY_FREQUENCY

    @property
    def tile_px(self) -> int:
        frequencies = max(self._slots, *(len(s.frequencies_mhz) for s in self.stations))
        cells = len(self.axes.months) * len(self.axes.hours_utc) * frequencies
        side_px = LARGEST_TILE_PX
        while side_px > 16 and side_px**2 * cells > TILE_CELLS // 4:
            side_px //= 2
        return side_px

    @property
    def _slots(self) -> int:
        """Frequencies with a band. A schedule has hundreds, so they count only if mapped."""
        return len(self.axes.frequencies_mhz) if self._wants(*self.by_frequency, "SERVER") else 0

    def __call__(self, tile: Tile) -> TileResult:
        is_on_earth = np.isfinite(tile.lonlat[0])
        if not is_on_earth.any():
            return TileResult({})
        times = len(self.axes.months), len(self.axes.hours_utc)
        signals, limits, best = (
            Combiner(self.combine, len(self.stations), (*shape, *tile.shape), self.masts)
            for shape in ((*times, self._slots), times, times)
        )
        for number, station in enumerate(self.stations if set(self.outputs) != {"FOF2"} else ()):
            if not (station.months and station.hours_utc):
                continue
            found = self._predict(number, tile, is_on_earth)
            level_db = self._level_db(found, station, is_on_earth)
            self._add_signals(signals, number, found, level_db, station)
            self._add_limits(limits, number, found, level_db)
            self._add_best(best, number, found, station)
        arrays = {key: signals.bands(key) for key in self.by_frequency}
        arrays.update({key: limits.bands(key) for key in ("MUF", "LUF")})
        arrays.update({key: best.bands(key) for key in BEST})
        if self._wants("SERVER"):
            arrays["SERVER"] = signals.server
        if self._wants("FOF2"):
            arrays["FOF2"] = self._fof2_mhz(tile, is_on_earth)
        made = {key: bands for key, bands in arrays.items() if bands is not None}
        gaps = {key: int((np.isnan(bands) & is_on_earth).sum()) for key, bands in made.items()}
        return TileResult(made, gaps)

    def _wants(self, *keys: str) -> bool:
        return any(key in self.outputs for key in keys)

    def _results(self) -> set[str]:
        results = {**self.by_frequency, "MUF": self.muf, "LUF": "luf_mhz"}
        names = {name for key, name in results.items() if self._wants(key)}
        if self._wants(*BEST):
            names |= {RELIABILITY, "median_snr_db"}
        if self._slots or len(self.stations) > 1:
            names.add(FIELD)
        return names

    def _fof2_mhz(self, tile: Tile, is_on_earth: BoolArray) -> FloatArray:
        (lon, lat), axes = (values[is_on_earth] for values in tile.lonlat), self.axes
        bands = np.full((len(axes.months), len(axes.hours_utc), *tile.shape), np.nan, np.float32)
        for of_month, month in zip(bands, axes.months):
            overhead = Circuits(lon, lat, lon, lat, r12=self.stations[0].circuits_in(month).r12)
            found = predict(overhead, month, axes.hours_utc, (), ["fof2_mhz"], self.edition)
            of_month[:, is_on_earth] = found["fof2_mhz"]
        return bands.reshape(-1, *tile.shape)

    def _in_month(
        self, number: int, month: int, circuits: Circuits, tile: Tile
    ) -> dict[str, FloatArray]:
        """What `predict` gives for a station's own hours and frequencies."""
        station = self.stations[number]
        surface = ground_wave.on_tile(station.ground_wave, tile)
        asked = month, station.hours_utc, station.frequencies_mhz, self._results()
        return predict(circuits, *asked, self.edition, surface)

    def _predict(self, number: int, tile: Tile, is_on_earth: BoolArray) -> dict[str, FloatArray]:
        """By month, hour, own frequency (if it matters), row and column; NaN while off the air."""
        lon_deg, lat_deg = (values[is_on_earth] for values in tile.lonlat)
        station, axes, found = self.stations[number], self.axes, {}
        hours = np.array([axes.hours_utc.index(hour) for hour in station.hours_utc])
        pixels = slice(None) if is_on_earth.all() else np.flatnonzero(is_on_earth)
        for month in station.months:
            circuits = station.circuits_in(month)._replace(rx_lon_deg=lon_deg, rx_lat_deg=lat_deg)
            results = self._in_month(number, month, circuits, tile)
            for name, values in results.items():
                if name not in found:
                    shape = len(axes.months), len(axes.hours_utc), *values.shape[1:-1], *tile.shape
                    found[name] = np.full(shape, np.nan, dtype=np.float32)
                whole = np.full((*values.shape[:-1], is_on_earth.size), np.nan, dtype=np.float32)
                whole[..., pixels] = values
                found[name][axes.months.index(month), hours] = whole.reshape(
                    *values.shape[:-1], *tile.shape
                )
        return found

    def _level_db(
        self, found: dict[str, FloatArray], station: Station, is_on_earth: BoolArray
    ) -> FloatArray:
        """What ranks a station. One that is on the air but unheard beats one that is off it."""
        is_month = np.isin(self.axes.months, station.months)
        is_on = is_month[:, None] & np.isin(self.axes.hours_utc, station.hours_utc)
        unheard_db = np.where(is_on[..., None, None, None] & is_on_earth, NO_SIGNAL_DB, np.nan)
        return np.fmax(found.get(FIELD, np.nan), unheard_db.astype(np.float32))

    def _add_signals(
        self,
        signals: Combiner,
        number: int,
        found: dict[str, FloatArray],
        level_db: FloatArray,
        station: Station,
    ) -> None:
        if not self._slots:
            return
        slots = self.axes.slots(station)

        def in_bands(own: FloatArray) -> FloatArray:
            if np.array_equal(slots, range(self._slots)):
                return own
            bands = np.full(signals.server.shape, np.nan, dtype=np.float32)
            bands[:, :, slots] = own
            return bands

        values = {
            key: in_bands(found[name])
            for key, name in self.by_frequency.items()
            if self._wants(key)
        }
        summed = {key: values.pop(key) for key in SUMMED if key in values}
        signals.add(number, in_bands(level_db), summed=summed, carried=values)

    def _add_limits(
        self, limits: Combiner, number: int, found: dict[str, FloatArray], level_db: FloatArray
    ) -> None:
        names = {"MUF": self.muf, "LUF": "luf_mhz"}
        values = {key: found[name] for key, name in names.items() if self._wants(key)}
        if values:
            limits.add(number, np.fmax.reduce(level_db, axis=2), summed={}, carried=values)

    def _add_best(
        self, best: Combiner, number: int, found: dict[str, FloatArray], station: Station
    ) -> None:
        if not self._wants(*BEST):
            return
        reliability, snr_db = found[RELIABILITY], found["median_snr_db"]
        score = 1e4 * reliability.astype(float) + snr_db
        index = np.nan_to_num(score, nan=-np.inf).argmax(axis=2)
        score, reliability = (
            np.take_along_axis(values, index[:, :, None], axis=2)[:, :, 0]
            for values in (score, reliability)
        )
        serves = np.isfinite(score) & (reliability >= self.least_reliability_percent)
        frequency_mhz = np.where(serves, np.take(station.frequencies_mhz, index), np.nan)
        best.add(number, score, summed={}, carried=dict(zip(BEST, (frequency_mhz, reliability))))
