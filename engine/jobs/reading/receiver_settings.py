"""The transmitters of paths, with the settings that their receivers' columns give them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...groundwave.tracing import grouped
from ...groundwave.transmitter import Transmitter
from ...lists.columns.kinds import Setting
from ...lists.columns.mapping import COLUMNS
from ...lists.columns.resolve import column_values, sources_of
from ...lists.tables import Pairs, Sites, Table
from ..framework.run import Run
from ..settings import lfmf_station
from .transmitters import read_transmitters


class _Links(Sites):
    """A row for each pair: its transmitter, which takes from the receiver what it lacks."""

    def __init__(self, pairs: Pairs) -> None:
        vars(self).update(vars(pairs.transmitters.subset(pairs.tx.tolist())))
        self._pairs = pairs

    @property
    def sources(self) -> Sequence[tuple[Table, Sequence[int]]]:
        return self._pairs.sources


def read_links(run: Run, pairs: Pairs) -> tuple[Pairs, list[Transmitter]]:
    """The pairs, with a transmitter's row repeated for each set of values from its receivers."""
    columns = [_of_receivers(run, pairs, setting) for setting in lfmf_station.OWN_SETTINGS]
    if not any(columns):
        return pairs, read_transmitters(run, pairs.transmitters)
    groups = [rows for _, rows in grouped(zip(pairs.tx.tolist(), *filter(None, columns)))]
    links = _Links(pairs.part([rows[0] for rows in groups]))
    link_of = np.empty_like(pairs.tx)
    for link, rows in enumerate(groups):
        link_of[rows] = link
    return Pairs(links, pairs.receivers, link_of, pairs.rx), read_transmitters(run, links)


def _of_receivers(run: Run, pairs: Pairs, setting: Setting[Any]) -> list[Any] | None:
    """By pair; None if they have no column for it, or if the transmitters have."""
    is_named = COLUMNS.unless_ignored(run, pairs.receivers, setting.id) or COLUMNS.of(
        run, pairs.receivers, setting.id
    )
    if setting is not lfmf_station.FREQUENCY_KHZ and not is_named:
        pairs.receivers.values[setting.id] = None  # there, `power_dbm` is what was received
    table, index = sources_of(run, setting, pairs)[0]
    cells = column_values(run, setting, table) if table is pairs.receivers else None
    return cells and [cells[row] for row in index]
