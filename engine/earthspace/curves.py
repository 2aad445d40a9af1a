"""A link's statistics as curves over the percentage of time, for the charts of a report."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..common.arrays import FloatArray
from .availability import LADDER_PERCENT
from .budget import Budget
from .lowangle import LowAngle

# XPD steps where the canting angle does, so there is a point just after each such percentage.
LINK_PERCENT = sorted({*LADDER_PERCENT, 0.0010001, 0.010001, 0.10001, 0.03, 0.3})
FADE_PERCENT = (0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1, 2, 3, 5, 10, 20, 30, 50, 63, 80, 90, 99)


class LinkCurves(NamedTuple):
    """Each array has a row for each of `LINK_PERCENT`, and a column for each link."""

    attenuation_db: list[FloatArray]  # the total, and then its parts
    xpd_db: FloatArray
    snr_db: FloatArray


def link_curves(budget: Budget, *, extend_xpd: bool) -> LinkCurves:
    """Return the attenuation, the XPD and the C/N of some links at each of `LINK_PERCENT`."""
    losses = [budget.path.attenuation(percent) for percent in LINK_PERCENT]
    xpd_db = [budget.path.xpd_db(percent, extend=extend_xpd) for percent in LINK_PERCENT]
    return LinkCurves(
        attenuation_db=list(np.swapaxes(losses, 0, 1)),
        xpd_db=np.array(xpd_db),
        snr_db=np.array([budget.snr_db(loss) for loss in losses]),
    )


def fade_curves_db(fading: LowAngle) -> FloatArray:
    """Return the fade depth in dB, with a row for each path and a column for each percentage."""
    return fading.fade_db(np.array(FADE_PERCENT)[:, None]).T
