"""The shortcuts of an HF map: each station on a mesh, and only where it may matter."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..common.arrays import BoolArray, FloatArray, IntArray
from ..common.cancelling import checkpoint
from ..common.lazy import lazy
from ..common.progress import counted, share
from ..geo import geodesy
from ..hf import ground_wave
from ..hf.editions import Edition
from ..hf.prediction import BY_SCATTER, MODE_SORTING, OF_SKY, predict
from ..hf.stations import Station
from . import shortlist
from .lattice import over_corners
from .mesh import BEND_DB, Mesh, estimate_of

FIELD, RELIABILITY = "field_dbuv_m", "overall_reliability_percent"
OF_SORTED_MODES = {"snr_db", "median_snr_db", RELIABILITY}  # in a digital system's windows
BENDS = {"percent": 0.25, "deg": 0.08, "mhz": 0.01}  # by unit; the others are in dB
RANKING_BEND_PERCENT = 2.0  # of a reliability that only picks the best frequency
HOURS_TOGETHER = 0.65  # of the cases: from this share on, whole days cost less than single hours
LEAST_CASES = 2000  # that are worth a call of their own
GROUND_WAVE_DB = 30.0  # this far under the field, it is of no account


def bend_for(result: str) -> float:
    if result == BY_SCATTER:
        return np.inf  # it is only counted, so it refines no cell
    return 0 if result.endswith("luf_mhz") else BENDS.get(result.rpartition("_")[2], BEND_DB)


def best_of(reliability: FloatArray, snr_db: FloatArray) -> tuple[IntArray, FloatArray, FloatArray]:
    """Along the first axis: the most reliable frequency, its score and its reliability."""
    score = 1e4 * reliability.astype(float) + snr_db
    index = np.nan_to_num(score, nan=-np.inf).argmax(axis=0)
    score, reliability = (np.take_along_axis(v, index[None], 0)[0] for v in (score, reliability))
    return index, score, reliability


def guides_for(station: Station, edition: Edition, results: Collection[str]) -> dict[str, float]:
    """Return further results for the mesh to follow, with their bends.

    Two jumps within one cell may cancel at its corners. These show the strip between them.
    """
    if OF_SKY.keys() >= set(results):
        return {}
    guides: dict[str, float] = {"auroral_db": 0}  # like steps, one to a cell, pass for a slope
    if edition.has_stepped_maps:
        # A mode's MUF jumps across the frequency at the edge of a map's cell, and drifts back.
        guides.update({name: bend_for(name) for name in ("basic_muf_mhz", "fof2_mhz")})
    if station.circuits.digital and edition.digital_windows and OF_SORTED_MODES & set(results):
        # One mode leaves the window, or ceases to count, just after another.
        guides[MODE_SORTING] = 0
    return guides


class Sampled:
    """One station in one month on a mesh, whose layers are its hours.

    `results` gives each one's bend. With `least_percent`, the mesh also follows the borders
    between best frequencies.
    """

    def __init__(
        self,
        mesh: Mesh,
        station: Station,
        month: int,
        results: Mapping[str, float],
        edition: Edition,
        least_percent: float | None,
    ) -> None:
        self._mesh, self.station, self._month = mesh, station, month
        self._edition, self._least_percent = edition, least_percent
        self._asked = {*results, *([FIELD] if station.ground_wave else [])}
        results = {**guides_for(station, edition, results), **results}
        self._results = sorted({*results, *self._asked})
        counts = [1 if name in OF_SKY else len(station.frequencies_mhz) for name in self._results]
        stops = np.cumsum(counts).tolist()
        self._rows = dict(zip(self._results, map(slice, [0, *stops], stops)))
        bends = [results.get(name, BEND_DB) for name in self._results]
        self._bends = np.append(np.repeat(bends, counts), [0] * (least_percent is not None))
        self.is_open = np.ones((len(station.hours_utc), *mesh.cells), dtype=bool)

    @lazy
    def _surface(self) -> FloatArray | None:
        return ground_wave.on_pixels(self.station.ground_wave, self._mesh.whole)

    @lazy
    def _nodes(self) -> FloatArray:
        with share(0, 0.1):
            return self._mesh.start(self._compute, len(self.station.hours_utc))

    def enter(self) -> None:
        """Compute the nodes and close every cell. Hundreds may wait so: no pixels are kept."""
        self.at_nodes(FIELD)
        self.is_open[:] = False
        vars(self).pop("_surface", None)

    def at_nodes(self, name: str) -> FloatArray:
        """By frequency, hour, row and column."""
        return self._nodes[self._rows[name]]

    def _is_near(self) -> BoolArray:
        """The cells round the station and its antipode, which may hold all of its peak."""
        mesh, circuits = self._mesh, self.station.circuits
        rows, columns = (np.arange(count + 1) * mesh.step_px for count in mesh.cells)
        nodes = geodesy.unit_vectors(*self._lonlat(rows[:, None], columns))
        cosine = geodesy.cosine_to(nodes, *(float(np.ravel(deg)[0]) for deg in circuits[:2]))
        reach = mesh.step_px * mesh.pixel_km / geodesy.MEAN_RADIUS_KM
        # The rim of the Earth, likewise, may lie between a pixel and every node that has a value.
        return over_corners(np.logical_or, ~(np.abs(cosine) < np.cos(reach)))

    def results(self) -> dict[str, FloatArray]:
        """As from `predict`, but by row and column of the tile."""
        mesh, (height, width) = self._mesh, self._mesh.tile.shape
        values = mesh.refined(
            self._nodes, self._compute, self._bends, self.is_open, self._is_near()
        )
        if self._surface is not None:  # it follows the coast, in more detail than any mesh
            smooth = mesh.interpolated(self._surface[:, :: mesh.step_px, :: mesh.step_px])
            is_rough = ~(np.abs(self._surface - smooth) < BEND_DB / 2)
            power_db = 10 * np.log10(float(np.ravel(self.station.circuits.power_kw)[0]))
            level_db = np.where(is_rough, np.fmax(self._surface, smooth), np.nan) + power_db
            matters = level_db[:, None] + GROUND_WAVE_DB > np.fmax(values[self._rows[FIELD]], -1e3)
            mesh.correct(values, self._compute, matters.any(axis=0))
        found = {name: values[self._rows[name], :, :height, :width] for name in self._asked}
        return {name: v[0] if name in OF_SKY else v.swapaxes(0, 1) for name, v in found.items()}

    def _lonlat(self, rows: IntArray, columns: IntArray) -> tuple[FloatArray, FloatArray]:
        tile = self._mesh.tile
        return tile.grid.lonlat(tile.row + rows, tile.column + columns)

    def _compute(self, is_needed: BoolArray, rows: IntArray, columns: IntArray) -> FloatArray:
        station, (lon_deg, lat_deg) = self.station, self._lonlat(rows, columns)
        hour, point = np.nonzero(is_needed)
        values = np.full((len(self._bends), hour.size), np.nan, dtype=np.float32)
        is_together = is_needed.mean(axis=0) >= HOURS_TOGETHER
        if is_needed[:, is_together].sum() < LEAST_CASES < hour.size:
            is_together[:] = False
        for is_whole in True, False:
            is_here = np.isfinite(lon_deg) & (is_together == is_whole)
            cases = np.flatnonzero(is_here[point])
            if not cases.size:
                continue
            hours_utc = np.array(station.hours_utc, dtype=float)
            if is_whole:
                paths, at = (
                    np.flatnonzero(is_here),
                    (hour[cases], is_here.cumsum()[point[cases]] - 1),
                )
            else:
                paths, at = point[cases], (0 * cases, np.arange(cases.size))
                hours_utc = hours_utc[None, hour[cases]]
            circuits = station.circuits_in(self._month)
            found = predict(
                circuits._replace(rx_lon_deg=lon_deg[paths], rx_lat_deg=lat_deg[paths]),
                self._month,
                hours_utc,
                station.frequencies_mhz,
                self._results,
                self._edition,
                None if self._surface is None else self._surface[:, rows[paths], columns[paths]],
            )
            for name, quantities in self._rows.items():
                values[quantities, cases] = found[name][at[0], ..., at[1]].T
        if self._least_percent is not None:
            ranks = values[self._rows[RELIABILITY]], values[self._rows["median_snr_db"]]
            index, _, reliability = best_of(*ranks)
            values[-1] = np.where(reliability >= self._least_percent, index, -1)
        return values


class Entry(NamedTuple):
    """A station in a contest."""

    sampled: Sampled
    slots: Sequence[int]  # the band of each of its frequencies
    mast: int


def hold_contest(entries: Sequence[Entry], cell_km: float, summed: Sequence[str]) -> None:
    """Open only the cells where a station may be the strongest, or weigh in a sum of `summed`."""
    bands: dict[tuple[float, int], list[tuple[Sampled, int, int, int]]] = {}
    for sampled, slots, mast in counted(entries):
        sampled.enter()
        for hour, hour_utc in enumerate(sampled.station.hours_utc):
            for frequency, slot in enumerate(slots):
                bands.setdefault((hour_utc, slot), []).append((sampled, frequency, hour, mast))
    for rivals in bands.values():
        checkpoint()
        estimates = {
            name: estimate_of(
                np.stack([one.at_nodes(name)[f, h] for one, f, h, _ in rivals]), cell_km
            )
            for name in {FIELD, *summed}
        }
        rows = range(len(rivals))
        masts = shortlist.by_mast(rows, [mast for *_, mast in rivals])
        is_chosen = shortlist.contenders(estimates[FIELD], rows)
        for name in summed:
            is_chosen |= shortlist.weighty(estimates[name], masts)
        is_chosen |= ~is_chosen.any(axis=0)  # none is heard at a corner
        for (sampled, _, hour, _), is_open in zip(rivals, is_chosen):
            sampled.is_open[hour] |= is_open
