"""Pairing transmitters with receivers."""

from __future__ import annotations

from collections import defaultdict
from typing import TYPE_CHECKING

from ...engine.domain import MOST_PAIRS
from ...engine.errors import InputError
from ...engine.i18n import N_, tr
from .settings import ColumnName
from .tables import Pairs, Sites, cell_text

if TYPE_CHECKING:
    from ..core.run import Run

PAIR_BY = ColumnName(
    "PAIR_BY",
    N_("Pair by a column on both layers"),
    "RECEIVERS",
    help=N_("Only points with the same value are paired. Without it, every pair is computed."),
    advanced=True,
)


def pair_up(run: Run, transmitters: Sites, receivers: Sites) -> Pairs:
    import numpy as np

    rows_with: dict[str | None, list[int]] = defaultdict(list)
    rx_keys, tx_keys = _keys(run, receivers), _keys(run, transmitters)
    for row, key in enumerate(rx_keys):
        if key is not None:
            rows_with[key].append(row)
    counts = [len(rows_with[key]) for key in tx_keys]
    if sum(counts) > MOST_PAIRS:
        raise InputError(
            tr(
                "There would be {count} pairs; the limit is {most}. Use fewer points, or pair "
                "them with {setting}."
            ).format(count=f"{sum(counts):,}", most=f"{MOST_PAIRS:,}", setting=PAIR_BY.title)
        )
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
    rx = np.array([row for key in tx_keys for row in rows_with[key]])
    return Pairs(transmitters, receivers, tx, rx)


def _keys(run: Run, sites: Sites) -> list[str | None]:
    column = PAIR_BY.column_in(run, sites)
    if column is None:
        return [""] * len(sites)
    return [cell_text(cell) or None for cell in sites.columns[column]]
