"""The pairs of the HF circuits, read a block at a time so that memory does not grow with them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...common.i18n import tr
from ...lists.columns.resolve import column_values
from ...lists.stations.schedules import all_off_the_air, read_schedules
from ..framework.run import Run
from ..settings.hf import DIGITAL
from ..settings.hf_outputs import CIRCUIT_HOURS
from ..settings.hf_station import FREQUENCY_MHZ
from ..settings.points import RECEIVERS, TRANSMITTERS
from ..settings.times import MONTH
from .hf_batches import Batch, Block
from .hf_circuits import read_edition, read_links
from .hf_ground_wave import warn_if_left_out, with_ground
from .layers import read_points
from .pairs import count_rows, pair_up

BLOCK_PAIRS = 20_000
LISTS = MONTH, CIRCUIT_HOURS, FREQUENCY_MHZ
MOST_CHECKS = 8  # of batches, for a ground wave that is left out


class CircuitJob:
    """Gives its batches each time that it is gone through."""

    def __init__(self, run: Run) -> None:
        self._run, self.edition = run, read_edition(run)
        pairs = self._pairs = pair_up(
            run, read_points(run, TRANSMITTERS), read_points(run, RECEIVERS)
        )
        self._rows = count_rows(run, self._pairs, *LISTS)
        self._schedules = read_schedules(run, self._pairs.transmitters)
        columns = (
            column_values(run, DIGITAL, table) for table in (pairs.receivers, pairs.transmitters)
        )
        self._is_digital = len(pairs) > BLOCK_PAIRS and any(  # all blocks have the same columns
            [DIGITAL.typed(run), *(any(cells or ()) for cells in columns)]
        )
        self._first, self._checks = self._block(0), MOST_CHECKS

    def _block(self, first: int) -> Block:
        run, some = self._run, slice(first, first + BLOCK_PAIRS)
        pairs = replace(self._pairs, tx=self._pairs.tx[some], rx=self._pairs.rx[some])
        months, hours_utc, frequencies_mhz = (run.each(setting, pairs) for setting in LISTS)
        terminals_deg = [
            degrees[rows]
            for sites, rows in ((pairs.transmitters, pairs.tx), (pairs.receivers, pairs.rx))
            for degrees in (sites.lon_deg, sites.lat_deg)
        ]
        links, years = read_links(
            run, pairs, terminals_deg, months, frequencies_mhz, with_digital=self._is_digital
        )
        return Block(pairs, with_ground(run, links), months, hours_utc, frequencies_mhz, years)

    def __iter__(self) -> Iterator[Batch]:
        done = on_air = 0
        for first in range(0, len(self._pairs), BLOCK_PAIRS):
            block = self._block(first) if first else self._first
            for cases, count in block.batches(self._schedules):
                done, on_air = done + count, on_air + len(cases.link)
                if not len(cases.link):
                    continue
                if self._checks and (MOST_CHECKS - self._checks) * self._rows <= MOST_CHECKS * done:
                    warned = warn_if_left_out(
                        self._run, block.links, cases, self.edition, block.pairs.name
                    )
                    self._checks = 0 if warned else self._checks - 1
                shares = (done - count) / self._rows, done / self._rows
                yield Batch(block.pairs, block.links, cases, *shares)
        self._checks = 0
        if not on_air:
            raise all_off_the_air(self._pairs.transmitters, has_year=bool(self._first.years.any()))
        if on_air < done:
            text = tr("{count} rows are left out: their transmitter is off the air then.")
            self._run.info(text.format(count=done - on_air))
