"""The tile job of the satellite maps."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ..common.arrays import BoolArray, FloatArray
from ..common.cancelling import checkpoint
from ..domain.earthspace import HIGHEST_XPD_ELEVATION_DEG
from ..earthspace.availability import BEST_PERCENT, WORST_PERCENT
from ..earthspace.budget import Budget, Link
from ..earthspace.climate import Climate, Local
from ..earthspace.geometry import Look
from ..earthspace.nodes import Places
from ..earthspace.values import count
from ..maps.combine import Combine, Combiner
from ..maps.grid import Grid
from ..maps.runner import TileJob, TileResult
from ..maps.tile import Tile

SUMMED = ("FIELD", "FLUX", "SNR")
# Decibels are stored in steps of 1/1024: the bits beyond are noise, and slow to compress.
ROUNDED, STEPS_PER_DB = (*SUMMED, "XPD", "ATTENUATION"), 1024
BELOW_ANY_FIELD_DB = -1e4
PREVIEW_PX = 48
BULK_PERCENT = (2, 99)
RIM_DEG = (
    10.0  # of elevation: lower pixels fade so deeply that classes for them would blur the rest
)


class Preview(NamedTuple):
    """Enough of a map to choose its classes and its warnings before it is made."""

    spans: Mapping[str, Sequence[float]]  # of the bulk of each output's first band
    counts: Mapping[str, int]


@dataclass(frozen=True)
class Coverage(TileJob):
    """Its outputs: FIELD, FLUX, SNR, XPD, ATTENUATION, AVAILABILITY, THROUGHPUT, LOOK_ANGLES and
    SERVER.

    It counts the pixels that some satellite `reaches`, and those that one `serves` over the
    terrain. For each satellite it counts those with `no_relief`, those that are `low` or
    `by_step`, those with `no_xpd` or a `steep_xpd`, and those whose availability is at its `best`
    or `worst`.
    """

    links: Sequence[Link]
    outputs: Collection[str]
    local: Local = field(default_factory=Local)
    combine: Combine = Combine.STRONGEST
    mask_deg: float = 0.0
    extend_xpd: bool = True
    masts: Sequence[int] = ()  # for each link, the first from its place on its frequency

    def __call__(self, tile: Tile) -> TileResult:
        places, is_on_earth = Places.of_tile(tile)
        counts: Counter[str] = Counter()
        is_reached, is_served = np.zeros((2, *tile.shape), dtype=bool)
        combiner = Combiner(self.combine, len(self.links), tile.shape, self.masts)
        is_alone = len(self.links) == 1 and "SERVER" not in self.outputs
        arrays: dict[str, FloatArray | None] = {}
        for index, budget, is_seen in self._in_view(places, is_on_earth):
            is_clear = is_seen
            if budget.link.relief:
                horizon_deg = budget.horizon_deg(is_seen, only_above=True)
                counts["no_relief"] += count(is_seen & np.isnan(horizon_deg))
                is_clear = is_seen & ~(horizon_deg > budget.apparent_deg)
            is_reached |= is_seen
            is_served |= is_clear
            values = dict(self._results(budget, is_seen, is_clear, counts))
            if is_alone:
                arrays.update(values)
                continue
            # A satellite behind the terrain still has look angles: the highest of those wins.
            hidden_db = np.where(is_seen, BELOW_ANY_FIELD_DB + budget.look.elevation_deg, np.nan)
            combiner.add(
                index,
                np.where(is_clear, budget.field_dbuv_m, hidden_db),
                summed={key: array for key, array in values.items() if key in SUMMED},
                carried={key: array for key, array in values.items() if key not in SUMMED},
            )
        if not is_alone:
            arrays = {key: combiner.bands(key) for key in self.outputs}
            arrays["SERVER"] = combiner.server * is_served
        counts.update(reaches=count(is_reached), serves=count(is_served))
        return TileResult({key: arrays.get(key) for key in self.outputs}, counts)

    def preview(self, grid: Grid) -> Preview:
        """From a coarse map, without the terrain's shadows."""
        size = grid.pixel_size * max(grid.width / PREVIEW_PX, grid.height / PREVIEW_PX, 1)
        coarse = Grid.covering(grid.crs, grid.bounds, size)
        job = replace(
            self,
            links=[replace(link, relief=None) for link in self.links],
            outputs={*self.outputs, "LOOK_ANGLES"} - {"SERVER"},
            combine=Combine.STRONGEST if self.combine == Combine.EACH else self.combine,
        )
        result = job(Tile(coarse, 0, 0, coarse.height, coarse.width))
        firsts = {
            key: bands[0]
            for key, bands in result.arrays.items()
            if key in job.outputs and bands is not None
        }
        elevation_deg = firsts.get("LOOK_ANGLES", np.zeros(0))
        is_rim = elevation_deg < RIM_DEG
        is_rim &= count(is_rim) < count(elevation_deg >= RIM_DEG)
        bulks = {key: values[np.isfinite(values) & ~is_rim] for key, values in firsts.items()}
        spans = {key: np.percentile(v, BULK_PERCENT).tolist() for key, v in bulks.items() if v.size}
        return Preview(spans, result.counts)

    def _in_view(
        self, places: Places, is_on_earth: BoolArray
    ) -> Iterator[tuple[int, Budget, BoolArray]]:
        climate = Climate(places, self.local)
        for index, link in enumerate(self.links):
            checkpoint()
            if not Look(places, 0.0, link.satellite).may_be_visible():
                continue  # before any map is read
            budget = Budget(link, climate)
            elevation_deg = budget.look.elevation_deg
            is_seen = (elevation_deg > 0) & (elevation_deg >= self.mask_deg) & is_on_earth
            if link.footprint_dbw:
                is_seen &= np.isfinite(budget.eirp_dbw)
            if is_seen.any():
                yield index, budget, is_seen

    def _results(
        self, budget: Budget, is_seen: BoolArray, is_clear: BoolArray, counts: Counter[str]
    ) -> Iterator[tuple[str, FloatArray]]:
        look, link = budget.look, budget.link
        bands = {
            "FIELD": lambda: [budget.field_dbuv_m],
            "FLUX": lambda: [budget.flux_dbw_m2],
            "SNR": lambda: [budget.snr_db(budget.loss)],
            "XPD": lambda: [budget.path.xpd_db(link.percent, extend=self.extend_xpd)],
            "ATTENUATION": lambda: budget.loss,
            "AVAILABILITY": lambda: [budget.availability_percent],
            "THROUGHPUT": lambda: [
                budget.throughput_mbps,
                budget.mean_throughput_mbps,
                budget.mode,
            ],
            "LOOK_ANGLES": lambda: [
                look.elevation_deg,
                look.azimuth_deg,
                look.skew_deg,
                look.range_km,
            ],
        }
        if set(self.outputs) - {"LOOK_ANGLES", "XPD"}:
            counts["low"] += count(is_clear & budget.path.is_low)
            counts["by_step"] += count(is_clear & budget.path.is_by_step(link.percent))
        for key in (key for key in bands if key in self.outputs):
            values = np.array(bands[key](), dtype=np.float32)
            if key in ROUNDED:
                values *= STEPS_PER_DB
                np.rint(values, out=values)
                values /= STEPS_PER_DB
            is_shown = is_seen if key == "LOOK_ANGLES" else is_clear
            if not is_shown.all():
                np.copyto(values, np.nan, where=~is_shown)
            if key == "XPD":
                counts["no_xpd"] += count(is_clear & np.isnan(values))
                is_steep = look.elevation_deg > HIGHEST_XPD_ELEVATION_DEG
                counts["steep_xpd"] += count(is_steep & ~np.isnan(values))
            elif key == "AVAILABILITY":
                for name, end in (("best", BEST_PERCENT), ("worst", WORST_PERCENT)):
                    counts[name] += count(is_clear & (budget.outage_percent == end))
            yield key, values
