"""The rows of a table of HF circuits: each pair, month, hour and frequency that is on the air."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...common.arrays import FloatArray, IntArray
from ...hf import Edition
from ...hf.links import Cases, Links
from ...lists.columns.resolve import column_values
from ...lists.combinations import combinations
from ...lists.stations.schedules import read_schedules, report_rows_off_air
from ...lists.tables import Pairs
from ...maps.airtime import times_on_air
from ..framework.row_runner import Batches, Chosen, read_in_blocks
from ..framework.run import Run
from ..settings.hf import DIGITAL
from ..settings.hf_outputs import CIRCUIT_HOURS
from ..settings.hf_station import FREQUENCY_MHZ
from ..settings.points import RECEIVERS, TRANSMITTERS
from ..settings.times import MONTH
from .hf_circuits import read_links
from .hf_ground_wave import warn_if_left_out, with_ground
from .layers import read_points
from .months import months_to_compare
from .pairs import count_rows, pair_up

LISTS = MONTH, CIRCUIT_HOURS, FREQUENCY_MHZ
MOST_CHECKS = 8  # of batches, for a ground wave that is left out


class CircuitBatch(NamedTuple):
    """Some rows, with the block of pairs and links that their cases refer to."""

    pairs: Pairs
    links: Links
    cases: Cases
    months_to_compare: Sequence[int] = ()  # the month that was assumed, and then others


class _Block(NamedTuple):
    """Some pairs with their settings. The sequences run by pair."""

    pairs: Pairs
    links: Links
    months: Sequence[Sequence[float]]
    hours_utc: Sequence[Sequence[float]]
    frequencies_mhz: Sequence[Sequence[float]]
    years: IntArray  # 0 for any
    row_counts: IntArray  # as they were asked for, whether on the air or not
    months_to_compare: Sequence[int]


def read_circuits(run: Run, edition: Edition) -> Batches[CircuitBatch]:
    """Return the rows of all pairs of points, in batches."""
    pairs = pair_up(run, read_points(run, TRANSMITTERS), read_points(run, RECEIVERS))
    reader = _CircuitReader(run, pairs, edition)
    blocks = read_in_blocks(run, (pairs.tx, pairs.rx), reader.block)
    return blocks.cut(lambda block: block.row_counts, reader.batch).followed_by(reader.finish)


class _CircuitReader:
    """Reads blocks and batches, and on its first pass counts and checks their rows."""

    def __init__(self, run: Run, pairs: Pairs, edition: Edition) -> None:
        self._run = run
        self._pairs = pairs
        self._edition = edition
        self._rows = count_rows(run, pairs, *LISTS)
        self._schedules = read_schedules(run, pairs.transmitters)
        self._has_year = False
        self._is_first_pass = True
        self._rows_done = 0
        self._rows_on_air = 0
        self._checks_done = 0

    def block(self, run: Run, chosen: Chosen) -> _Block:
        """Read the settings of some pairs."""
        pairs = self._pairs.part(chosen)
        months = run.each(MONTH, pairs)
        hours_utc = run.each(CIRCUIT_HOURS, pairs)
        frequencies_mhz = run.each(FREQUENCY_MHZ, pairs)
        terminals_deg = [
            degrees[rows]
            for sites, rows in ((pairs.transmitters, pairs.tx), (pairs.receivers, pairs.rx))
            for degrees in (sites.lon_deg, sites.lat_deg)
        ]
        is_one_of_several = len(pairs) < len(self._pairs)  # then all must have the same columns
        with_digital = is_one_of_several and self._is_any_digital()
        links, years = read_links(
            run,
            pairs,
            terminals_deg,
            months,
            frequencies_mhz,
            with_digital=with_digital,
            pair_log=self._run,
        )
        self._has_year |= bool(years.any())
        lengths = [list(map(len, lists)) for lists in (months, hours_utc, frequencies_mhz)]
        return _Block(
            pairs=pairs,
            links=with_ground(run, links),
            months=months,
            hours_utc=hours_utc,
            frequencies_mhz=frequencies_mhz,
            years=years,
            row_counts=np.prod(lengths, axis=0),
            months_to_compare=months_to_compare(
                self._run, self._schedules or (), {year or None for year in years.tolist()}
            ),
        )

    def batch(self, block: _Block, some: slice) -> CircuitBatch | None:
        """Return the rows of some of a block's pairs, or None if none is on the air."""
        links = np.arange(some.start, some.stop)
        rows = [self._rows_of(block, link) for link in links.tolist()]
        link = np.repeat(links, [own.shape[1] for own in rows])
        cases = Cases(link, *np.concatenate(rows, axis=1))
        batch = CircuitBatch(block.pairs, block.links, cases, block.months_to_compare)
        if self._is_first_pass:
            self._rows_done += int(block.row_counts[some].sum())
            self._rows_on_air += len(link)
            self._check_ground_wave(batch)
        return batch if len(link) else None

    def finish(self) -> None:
        """Tell of the rows that were off the air."""
        self._is_first_pass = False
        report_rows_off_air(
            self._run,
            self._pairs.transmitters,
            asked=self._rows,
            on_air=self._rows_on_air,
            has_year=self._has_year,
        )

    def _is_any_digital(self) -> bool:
        layers = self._pairs.receivers, self._pairs.transmitters
        columns = [column_values(self._run, DIGITAL, layer) or () for layer in layers]
        return bool(DIGITAL.typed(self._run)) or any(map(any, columns))

    def _rows_of(self, block: _Block, link: int) -> FloatArray:
        months = block.months[link]
        hours_utc = block.hours_utc[link]
        if self._schedules:
            schedule = self._schedules[block.pairs.tx[link]]
            year = int(block.years[link]) or None
            months, hours_utc = times_on_air(schedule, months, hours_utc, year)
        return combinations(months, hours_utc, block.frequencies_mhz[link])

    def _check_ground_wave(self, batch: CircuitBatch) -> None:
        """Look for one that is left out, in a few batches that are spread over the job."""
        is_due = self._checks_done * self._rows <= MOST_CHECKS * self._rows_done
        if is_due and self._checks_done < MOST_CHECKS and len(batch.cases.link):
            pairs, links, cases, _ = batch
            has_warned = warn_if_left_out(self._run, links, cases, self._edition, pairs.name)
            self._checks_done = MOST_CHECKS if has_warned else self._checks_done + 1
