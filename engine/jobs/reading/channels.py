"""The rows of a list that are near a channel. What the others hold stops nothing."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from typing import Any

import numpy as np

from ...lists.columns.kinds import Setting
from ...lists.columns.numbers import Number, NumberList
from ...lists.columns.reader import Reader
from ...lists.tables import Sites


def any_frequencies(run: Reader, sites: Sites, setting: Number | NumberList) -> list[np.ndarray]:
    """Return the frequencies of each row, even those that the tool cannot compute."""
    item = setting.item if isinstance(setting, NumberList) else setting
    any_range = replace(item.range, low=0, high=np.inf)
    widened: Setting[Any] = item.but(range=any_range, usual=item.usual or item.range)
    if isinstance(setting, NumberList):
        widened = setting.but(item=widened)
    return [np.atleast_1d(frequencies) for frequencies in run.each(widened, sites)]


def rows_near(
    run: Reader,
    listed: Sites,
    setting: Number | NumberList,
    wanted: Collection[float],
    within: float,
) -> Sites:
    """Return the rows with a frequency so near a wanted one, both in the unit of the setting."""
    if not len(listed):
        return listed
    channels = np.unique(list(wanted))
    is_near = (
        np.abs(frequencies[:, None] - channels).min() <= within
        for frequencies in any_frequencies(run, listed, setting)
    )
    return listed.subset([row for row, near in enumerate(is_near) if near])
