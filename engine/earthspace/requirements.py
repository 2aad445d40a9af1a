"""What a link must meet: its required C/N, or else its fade margin, for the time that was asked."""

from __future__ import annotations

import numpy as np

from ..common.arrays import FloatArray
from .availability import WORST_PERCENT
from .budget import Receiver
from .values import Values


def required_snr_db(receiver: Receiver) -> FloatArray:
    """Return the C/N that each link must reach; NaN where a fade margin takes its place."""
    return np.where(np.isnan(receiver.margin_db), receiver.required_snr_db, np.nan)


def required_availability_percent(time_percent: Values) -> FloatArray:
    """Return the availability that a percentage of time asks for.

    It is NaN from the median on, since an availability of 50% stands for any worse one too.
    """
    return np.where(time_percent < WORST_PERCENT, np.round(100 - time_percent, 9), np.nan)


def headroom_db(receiver: Receiver, *, snr_db: FloatArray, total_db: FloatArray) -> FloatArray:
    """Return by how much each link beats its limit: negative if it fails, NaN without a signal."""
    margin_left_db = np.where(np.isnan(snr_db), np.nan, receiver.margin_db - total_db)
    return np.where(np.isnan(receiver.margin_db), snr_db - receiver.required_snr_db, margin_left_db)
