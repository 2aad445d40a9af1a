"""Pairing transmitters with receivers."""

from __future__ import annotations

import itertools
import math
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from ...engine.arrays import FloatArray, IntArray
from ...engine.domain import MOST_PAIRS
from ...engine.errors import InputError
from ...engine.i18n import tr
from ...engine.lists.tables import Pairs, Sites, cell_text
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
    rx = np.array([row for key in tx_keys for row in rows_with[key]])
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


def expand(
    pairs: Pairs, *lists: Sequence[Sequence[float] | None]
) -> tuple[IntArray, Sequence[FloatArray]]:
    """A row for each pair and combination of its lists (months, hours …), the last fastest.

    Gives the pair of each row, and an array for each list. None counts as one NaN.
    """
    choices = [[values or (math.nan,) for values in of_pair] for of_pair in zip(*lists)]
    counts = [math.prod(map(len, of_pair)) for of_pair in choices]
    if sum(counts) > MOST_PAIRS:
        raise InputError(
            tr(
                "There would be {count} rows; the limit is {most}. Use fewer points, months, "
                "hours or frequencies."
            ).format(count=f"{sum(counts):,}", most=f"{MOST_PAIRS:,}")
        )
    rows = [row for of_pair in choices for row in itertools.product(*of_pair)]
    return np.repeat(np.arange(len(pairs)), counts), list(np.array(rows, dtype=float).T)
