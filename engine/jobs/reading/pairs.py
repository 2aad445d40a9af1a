"""Pairing transmitters with receivers."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

import numpy as np

from ...common.errors import InputError
from ...common.i18n import tr
from ...domain import MOST_PAIRS
from ...lists.columns.kinds import Setting
from ...lists.columns.resolve import column_values, sources_of
from ...lists.tables import Pairs, Sites, cell_text
from ..framework.run import Run
from ..settings.points import PAIR_BY


def pair_up(run: Run, transmitters: Sites, receivers: Sites) -> Pairs:
    rows_with: dict[str | None, list[int]] = defaultdict(list)
    rx_keys, tx_keys = _keys(run, receivers), _keys(run, transmitters)
    for row, key in enumerate(rx_keys):
        if key is not None:
            rows_with[key].append(row)
    counts = [len(rows_with[key]) for key in tx_keys]
    check_pair_count(sum(counts))
    if not any(counts):
        raise InputError(
            tr(
                "{setting}: no value of “{column}” is on both layers. Choose another column."
            ).format(setting=PAIR_BY.title, column=PAIR_BY.typed(run))
        )
    shared = set(tx_keys) & set(rx_keys) - {None}
    for sites, keys in (transmitters, tx_keys), (receivers, rx_keys):
        alone = [row for row, key in enumerate(keys) if key not in shared]
        if alone:
            text = tr("Left out, for want of a partner: {features}.")
            run.warn(text.format(features=sites.labels(alone)))
    tx = np.repeat(np.arange(len(transmitters)), counts)
    arrays = {key: np.array(rows, dtype=int) for key, rows in rows_with.items()}
    rx = np.concatenate([arrays[key] for key in tx_keys])
    return Pairs(transmitters, receivers, tx, rx)


def _keys(run: Run, sites: Sites) -> list[str | None]:
    column = PAIR_BY.column_in(run, sites)
    if column is None:
        return [""] * len(sites)
    return [cell_text(cell) or None for cell in sites.columns[column]]


def check_pair_count(count: int) -> None:
    if count > MOST_PAIRS:
        raise InputError(
            tr(
                "There would be {count} pairs; the limit is {most}. Use fewer points, or pair "
                "them with {setting}."
            ).format(count=f"{count:,}", most=f"{MOST_PAIRS:,}", setting=PAIR_BY.title)
        )


def count_rows(run: Run, pairs: Pairs, *settings: Setting[Any]) -> int:
    """Return the number of rows, one for each pair and combination of its lists, or refuse it.

    It is found from the two layers' own columns, before anything is read for each pair.
    """
    counts = np.ones(len(pairs), dtype=np.int64)
    for setting in settings:
        lengths = np.zeros(len(pairs), dtype=np.int32)
        for table, _ in sources_of(run, setting, pairs.part(slice(0))):
            if cells := column_values(run, setting, table):
                own = np.array([len(cell or ()) for cell in cells], dtype=np.int32)
                rows = pairs.rx if table is pairs.receivers else pairs.tx
                lengths = np.where(lengths, lengths, own[rows])
        counts *= np.where(lengths, lengths, len(setting.value(run) or [None]))
    count = int(counts.sum())
    if count > MOST_PAIRS:
        raise InputError(
            tr(
                "There would be {count} rows; the limit is {most}. Use fewer points, months, "
                "hours or frequencies."
            ).format(count=f"{count:,}", most=f"{MOST_PAIRS:,}")
        )
    return count
