"""The transmitters of paths, with the settings that their receivers' columns give them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...engine.groundwave.tracing import grouped
from ...engine.groundwave.transmitter import Transmitter
from ...engine.i18n import tr
from ...engine.lists.columns.kinds import Setting
from ...engine.lists.columns.resolve import column_values
from ...engine.lists.stations import mast_settings
from ...engine.lists.stations.transmitters import read_transmitters
from ...engine.lists.tables import Pairs, Sites, Table
from ..framework.run import Run


class _Links(Sites):
    """A row for each pair: its transmitter, whose settings come from the receiver first."""

    def __init__(self, pairs: Pairs) -> None:
        vars(self).update(vars(pairs.transmitters.subset(pairs.tx.tolist())))
        self._pairs = pairs

    @property
    def sources(self) -> Sequence[tuple[Table, Sequence[int]]]:
        return self._pairs.sources

    def only(self, rows: Sequence[int]) -> Pairs:
        return _some(self._pairs, rows)


def _some(pairs: Pairs, rows: Sequence[int]) -> Pairs:
    return Pairs(pairs.transmitters, pairs.receivers, pairs.tx[list(rows)], pairs.rx[list(rows)])


def read_links(run: Run, pairs: Pairs) -> tuple[Pairs, list[Transmitter]]:
    """The pairs, with a transmitter's row repeated for each set of values from its receivers."""
    columns = [_of_receivers(run, pairs, setting) for setting in mast_settings.OWN_SETTINGS]
    if not any(columns):
        return pairs, read_transmitters(run, pairs.transmitters)
    groups = [rows for _, rows in grouped(zip(pairs.tx.tolist(), *filter(None, columns)))]
    links = _Links(_some(pairs, [rows[0] for rows in groups]))
    link_of = np.empty_like(pairs.tx)
    for link, rows in enumerate(groups):
        link_of[rows] = link
    return Pairs(links, pairs.receivers, link_of, pairs.rx), read_transmitters(run, links)


def _of_receivers(run: Run, pairs: Pairs, setting: Setting[Any]) -> list[Any] | None:
    """By pair. The receivers may be a list of other stations, so a clash is worth a warning."""
    if setting is not mast_settings.FREQUENCY_KHZ and not pairs.receivers.column_named(setting.id):
        pairs.receivers.values[setting.id] = None  # there, `power_dbm` is what was received
    cells = column_values(run, setting, pairs.receivers)
    if cells is None:
        return None
    values = [cells[row] for row in pairs.rx]
    own = column_values(run, setting, pairs.transmitters) or [None] * len(pairs.transmitters)
    typed = setting.typed(run) if run.raw(setting.id) is not None else None
    others = (typed if own[row] is None else own[row] for row in pairs.tx)
    if any(None not in both and both[0] != both[1] for both in zip(values, others)):
        run.warn(
            tr(
                "Column “{column}” of the receivers overrides the transmitters' {setting}. Rename "
                "it if it holds something else."
            ).format(column=pairs.receivers.value_columns[setting.id], setting=setting.title)
        )
    return values
