"""The rows of a table of HF circuits, a few thousand at a time."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...common.arrays import IntArray
from ...hf.links import Cases, Links
from ...lists.combinations import combinations
from ...lists.tables import Pairs
from ...maps.airtime import Schedule

BATCH_ROWS, BATCH_PAIRS = 8192, 2000


class Block(NamedTuple):
    """Some pairs with their settings. The lists run by pair."""

    pairs: Pairs
    links: Links
    months: Sequence[Sequence[float]]
    hours_utc: Sequence[Sequence[float]]
    frequencies_mhz: Sequence[Sequence[float]]
    years: IntArray  # 0 for any

    def batches(self, schedules: Sequence[Schedule] | None) -> Iterator[tuple[Cases, int]]:
        """Whole pairs' rows that are on the air, each time with the count of all their rows."""
        link: list[IntArray] = []
        rows, count = [], 0
        for pair, asked in enumerate(zip(self.months, self.hours_utc, self.frequencies_mhz)):
            months, hours, frequencies = asked
            count += len(months) * len(hours) * len(frequencies)
            if schedules:
                schedule, year = schedules[self.pairs.tx[pair]], int(self.years[pair]) or None
                months = [month for month in months if schedule.holds_month(month, year)]
                hours = list(filter(schedule.holds_hour, hours))
            rows.append(combinations(months, hours, frequencies))
            link.append(np.full(rows[-1].shape[1], pair))
            if count >= BATCH_ROWS or len(rows) == BATCH_PAIRS or pair + 1 == len(self.pairs):
                yield Cases(np.concatenate(link), *np.concatenate(rows, axis=1)), count
                link, rows, count = [], [], 0


class Batch(NamedTuple):
    """`start` and `stop` are its share of the whole job."""

    pairs: Pairs
    links: Links
    cases: Cases
    start: float
    stop: float
