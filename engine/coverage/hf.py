"""The tile job of the HF maps."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ..common.arrays import BoolArray, FloatArray
from ..common.lazy import lazy
from ..common.progress import counted, share
from ..domain.hf import LEAST_RELIABILITY_PERCENT
from ..hf import ground_wave
from ..hf.circuits import Circuits
from ..hf.editions import P533_14, Edition
from ..hf.numerics import NO_SIGNAL_DB
from ..hf.prediction import BY_SCATTER, predict
from ..hf.reliability import rests_on_scatter
from ..hf.stations import Axes, Station
from ..maps.combine import Combine, Combiner
from ..maps.runner import TILE_CELLS, TileJob, TileResult
from ..maps.tile import Tile
from ..shortcuts.mesh import CONTEST_KM, Mesh
from ..shortcuts.sampling import (
    FIELD,
    RANKING_BEND_PERCENT,
    RELIABILITY,
    Entry,
    Sampled,
    bend_for,
    best_of,
    guides_for,
    hold_contest,
)

__all__ = ["BEST", "BY_FREQUENCY", "ON_SCATTER", "WORLD_SIDE_PX", "Axes", "Coverage", "Station"]

BY_FREQUENCY = {
    "FIELD": FIELD,
    "SNR": "snr_db",
    "RELIABILITY": RELIABILITY,
    "ELEVATION": "elevation_deg",
}
SUMMED = ("FIELD", "SNR")
BEST = ("BEST_FREQUENCY", "BEST_RELIABILITY")
ON_SCATTER = "on_scatter"
LARGEST_TILE_PX = 256
CELL_BYTES = 80  # for each pixel, month, hour and frequency
LEAST_RIVALS = 4  # with fewer stations, a contest costs more than it saves
CONTEST_SHARE = 0.25  # of a tile's work
MOST_NODE_VALUES = 12_000_000  # that a contest holds for a tile
WORLD_SIDE_PX = 720  # of a map without a pixel size


@dataclass(frozen=True)
class Coverage(TileJob):
    """Its outputs are the keys of `BY_FREQUENCY`, those of `BEST`, SERVER, MUF, LUF and FOF2.

    The best server has the strongest field; for MUF and LUF, on any of its frequencies. The best
    frequency is the most reliable one of any station, and between equals that of the higher SNR.
    FOF2 is that above each pixel, for the first station's R12.
    The counts are each output's cells that lie on the Earth and have no value, and under
    `ON_SCATTER` the pixels whose reliability in some band rests on scatter above the MUF.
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
    has_shortcuts: ClassVar[bool] = True

    @property
    def tile_px(self) -> int:
        side_px = LARGEST_TILE_PX
        while side_px > 16 and side_px**2 * self._cells > TILE_CELLS // 3:
            side_px //= 2
        return side_px

    @property
    def bytes_per_px(self) -> int:
        return CELL_BYTES * self._cells

    def service_in(self, months: Sequence[int]) -> Coverage:
        """Return the map of the best reliability against noise alone, in other months."""
        stations = [one._replace(months=months) if one.months else one for one in self.stations]
        axes = self.axes._replace(months=months)
        return Coverage(stations, axes, ("BEST_RELIABILITY",), edition=self.edition)

    @property
    def _cells(self) -> int:
        """How many months, hours and frequencies a pixel has together."""
        frequencies = max(self._slots, *(len(s.frequencies_mhz) for s in self.stations))
        return len(self.axes.months) * len(self.axes.hours_utc) * frequencies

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
        sampled, begun = self._sampled(tile)
        for number in counted(self._on_air, begun):
            station = self.stations[number]
            found = self._predict(number, tile, is_on_earth, sampled)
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
        flags = [one.bands(ON_SCATTER) for one in (signals, best)]
        is_on_scatter = np.zeros(tile.shape, dtype=bool)
        for bands in flags:
            if bands is not None:
                is_on_scatter |= (bands == 1).any(axis=0)
        return TileResult(made, {**gaps, ON_SCATTER: int(is_on_scatter.sum())})

    @lazy
    def _on_air(self) -> list[int]:
        """The stations that are computed."""
        stations = self.stations if set(self.outputs) != {"FOF2"} else ()
        return [n for n, station in enumerate(stations) if station.months and station.hours_utc]

    def _sampled(self, tile: Tile) -> tuple[dict[tuple[int, int], Sampled], float]:
        """By station and month, if a mesh serves; and the share of the work that this took."""
        if not self.has_shortcuts:
            return {}, 0
        bends = {name: bend_for(name) for name in self._results(tile)}
        if RELIABILITY in bends and not self._wants("RELIABILITY", "BEST_RELIABILITY"):
            bends[RELIABILITY] = RANKING_BEND_PERCENT
        guides = {name for one in self.stations for name in guides_for(one, self.edition, bends)}
        contest = self._contest_mesh(tile, len({*bends, *guides}))
        mesh = contest or Mesh.on(tile)
        if mesh is None:
            return {}, 0
        least_percent = self.least_reliability_percent if self._wants(*BEST) else None
        sampled = {
            (n, month): Sampled(mesh, self.stations[n], month, bends, self.edition, least_percent)
            for n in self._on_air
            for month in self.stations[n].months
        }
        if not contest:
            return sampled, 0
        is_sum = self.combine == Combine.POWER_SUM
        summed = [self.by_frequency[key] for key in SUMMED if is_sum and self._wants(key)]
        with share(0, CONTEST_SHARE):
            for month in counted(self.axes.months):
                entries = [self._entry(n, one) for (n, own), one in sampled.items() if own == month]
                hold_contest(entries, contest.step_px * contest.pixel_km, summed)
        return sampled, CONTEST_SHARE

    def _contest_mesh(self, tile: Tile, results: int) -> Mesh | None:
        """None unless stations can be left out where others are stronger."""
        if len(self._on_air) < LEAST_RIVALS or self.combine == Combine.EACH or self._wants(*BEST):
            return None
        mesh = Mesh.on(tile, CONTEST_KM)
        cases = sum(math.prod(map(len, self.stations[number][1:4])) for number in self._on_air)
        return (
            mesh if mesh and cases * results * math.prod(mesh.cells) <= MOST_NODE_VALUES else None
        )

    def _entry(self, number: int, sampled: Sampled) -> Entry:
        """Without bands by frequency, each of a station's frequencies competes with all others."""
        station = self.stations[number]
        slots = (
            self.axes.slots(station).tolist() if self._slots else [0] * len(station.frequencies_mhz)
        )
        return Entry(sampled, slots, self.masts[number] if self.masts else number)

    def _wants(self, *keys: str) -> bool:
        return any(key in self.outputs for key in keys)

    def _results(self, tile: Tile) -> set[str]:
        luf = "luf_mhz" if tile.every_pixel else "quick_luf_mhz"
        results = {**self.by_frequency, "MUF": self.muf, "LUF": luf}
        names = {name for key, name in results.items() if self._wants(key)}
        if self._wants(*BEST):
            names |= {RELIABILITY, "median_snr_db"}
        if RELIABILITY in names:
            names.add(BY_SCATTER)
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
        asked = month, station.hours_utc, station.frequencies_mhz, self._results(tile)
        return predict(circuits, *asked, self.edition, surface)

    def _predict(
        self,
        number: int,
        tile: Tile,
        is_on_earth: BoolArray,
        sampled: dict[tuple[int, int], Sampled],
    ) -> dict[str, FloatArray]:
        """By month, hour, own frequency (if it matters), row and column; NaN while off the air."""
        lon_deg, lat_deg = (values[is_on_earth] for values in tile.lonlat)
        station, axes, found = self.stations[number], self.axes, {}
        hours = np.array([axes.hours_utc.index(hour) for hour in station.hours_utc])
        for month in counted(station.months):
            if (number, month) in sampled:
                results = sampled.pop((number, month)).results()
            else:
                circuits = station.circuits_in(month)._replace(
                    rx_lon_deg=lon_deg, rx_lat_deg=lat_deg
                )
                results = self._in_month(number, month, circuits, tile)
                results = {name: _on_tile(values, is_on_earth) for name, values in results.items()}
            for name, values in results.items():
                shape = len(axes.months), len(axes.hours_utc), *values.shape[1:]
                name = name.removeprefix("quick_")
                if name not in found:
                    found[name] = np.full(shape, np.nan, dtype=np.float32)
                found[name][axes.months.index(month), hours] = values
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
        if self._wants("RELIABILITY"):
            values[ON_SCATTER] = in_bands(_on_scatter(found))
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
        index, score, reliability = best_of(
            *(np.moveaxis(found[name], 2, 0) for name in (RELIABILITY, "median_snr_db"))
        )
        serves = np.isfinite(score) & (reliability >= self.least_reliability_percent)
        frequency_mhz = np.where(serves, np.take(station.frequencies_mhz, index), np.nan)
        carried = dict(zip(BEST, (frequency_mhz, reliability)))
        carried[ON_SCATTER] = np.take_along_axis(_on_scatter(found), index[:, :, None], 2)[:, :, 0]
        best.add(number, score, summed={}, carried=carried)


def _on_scatter(found: dict[str, FloatArray]) -> FloatArray:
    """Return 1 where a station's reliability rests on scatter above the MUF, and else 0."""
    return rests_on_scatter(found[RELIABILITY], found[BY_SCATTER]).astype(np.float32)


def _on_tile(values: FloatArray, is_on_earth: BoolArray) -> FloatArray:
    """From the pixels on the Earth to rows and columns."""
    if is_on_earth.all():
        return values.reshape(*values.shape[:-1], *is_on_earth.shape)
    whole = np.full((*values.shape[:-1], *is_on_earth.shape), np.nan, dtype=np.float32)
    whole[..., is_on_earth] = values
    return whole
