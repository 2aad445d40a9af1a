"""The tile job of the satellite maps."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..arrays import BoolArray, FloatArray
from ..cancelling import checkpoint
from ..domain.earthspace import LOWEST_ELEVATION_DEG
from ..maps.combine import Combine, Combiner
from ..maps.runner import TileResult
from ..maps.tile import Tile
from .availability import BEST_PERCENT, WORST_PERCENT
from .budget import Budget, Link
from .climate import Climate, Local
from .geometry import Look
from .nodes import Places
from .values import count

SUMMED = ("FIELD", "FLUX", "SNR")
# Decibels are stored in steps of 1/1024: the bits beyond are noise, and slow to compress.
ROUNDED, STEPS_PER_DB = (*SUMMED, "XPD", "ATTENUATION"), 1024
BELOW_ANY_FIELD_DB = -1e4


@dataclass(frozen=True)
class Coverage:
    """Its outputs: FIELD, FLUX, SNR, XPD, ATTENUATION, AVAILABILITY, LOOK_ANGLES and SERVER.

    It counts the pixels that some satellite `reaches` and `serves`, those with `no_xpd`, and those
    whose availability is at its `best` or `worst`.
    """

    links: Sequence[Link]
    outputs: Collection[str]
    local: Local = field(default_factory=Local)
    combine: Combine = Combine.STRONGEST
    mask_deg: float = 0.0
    extend_xpd: bool = False
    tile_px: int = 256
    masts: Sequence[int] = ()  # for each link, the first from its place on its frequency

    def __call__(self, tile: Tile) -> TileResult:
        places, is_on_earth = Places.of_tile(tile)
        counts: Counter[str] = Counter()
        is_reached, is_served = np.zeros((2, *tile.shape), dtype=bool)
        combiner = Combiner(self.combine, len(self.links), tile.shape, self.masts)
        is_alone = len(self.links) == 1 and "SERVER" not in self.outputs
        arrays: dict[str, FloatArray | None] = {}
        for index, budget, is_seen in self._in_view(places, is_on_earth):
            is_high = is_seen & (budget.look.elevation_deg >= LOWEST_ELEVATION_DEG)
            is_reached |= is_seen
            is_served |= is_high
            values = dict(self._results(budget, is_seen, is_high, counts))
            if is_alone:
                arrays.update(values)
                continue
            # A satellite too low for a field still has look angles: the highest of those wins.
            low_db = np.where(is_seen, BELOW_ANY_FIELD_DB + budget.look.elevation_deg, np.nan)
            combiner.add(
                index,
                np.where(is_high, budget.field_dbuv_m, low_db),
                summed={key: array for key, array in values.items() if key in SUMMED},
                carried={key: array for key, array in values.items() if key not in SUMMED},
            )
        if not is_alone:
            arrays = {key: combiner.bands(key) for key in self.outputs}
            arrays["SERVER"] = combiner.server * is_served
        counts.update(reaches=count(is_reached), serves=count(is_served))
        return TileResult({key: arrays.get(key) for key in self.outputs}, counts)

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
        self, budget: Budget, is_seen: BoolArray, is_high: BoolArray, counts: Counter[str]
    ) -> Iterator[tuple[str, FloatArray]]:
        look, link = budget.look, budget.link
        bands = {
            "FIELD": lambda: [budget.field_dbuv_m],
            "FLUX": lambda: [budget.flux_dbw_m2],
            "SNR": lambda: [budget.snr_db(budget.loss)],
            "XPD": lambda: [budget.path.xpd_db(link.percent, extend=self.extend_xpd)],
            "ATTENUATION": lambda: budget.loss,
            "AVAILABILITY": lambda: [budget.availability_percent],
            "LOOK_ANGLES": lambda: [
                look.elevation_deg,
                look.azimuth_deg,
                look.skew_deg,
                look.range_km,
            ],
        }
        for key in (key for key in bands if key in self.outputs):
            values = np.array(bands[key](), dtype=np.float32)
            if key in ROUNDED:
                values *= STEPS_PER_DB
                np.rint(values, out=values)
                values /= STEPS_PER_DB
            is_shown = is_seen if key == "LOOK_ANGLES" else is_high
            if not is_shown.all():
                np.copyto(values, np.nan, where=~is_shown)
            if key == "XPD":
                counts["no_xpd"] += count(is_high & np.isnan(values))
            elif key == "AVAILABILITY":
                for name, end in (("best", BEST_PERCENT), ("worst", WORST_PERCENT)):
                    counts[name] += count(is_high & (budget.outage_percent == end))
            yield key, values
