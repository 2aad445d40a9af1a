"""The lowest usable frequency: § 9."""

from __future__ import annotations

import numpy as np

from ..arrays import FloatArray
from ..cancelling import checkpoint
from .numerics import single
from .reception import Reception
from .sky import Sky

FREQUENCIES_MHZ = np.arange(20, 301) / 10
TRIALS = 16_384  # of a case at a frequency, in one step
FIRST_TRIES = 4  # frequencies in a step, at least


def luf_mhz(sky: Sky) -> FloatArray:
    """The lowest frequency, in steps of 0.1 MHz, whose median SNR suffices; NaN if none does.

    The SNR rises and falls with frequency, so the search runs upwards and drops what it has solved.
    """
    is_met = Reception(sky, single([[FREQUENCIES_MHZ[0]]])).margin_db >= 0
    luf = np.where(is_met, FREQUENCIES_MHZ[0], np.nan)
    hours, paths = np.nonzero(~is_met)
    size = TRIALS // FIRST_TRIES
    for first in range(0, len(paths), size):
        cases = hours[first : first + size], paths[first : first + size]
        luf[cases] = _search(sky.only(*cases))
    return luf


def _search(sky: Sky) -> FloatArray:
    """Each path has its own hour here, so the axis of the hours is free for frequencies."""
    luf = np.full(sky.shape[1], np.nan)
    held, start = np.arange(luf.size), 1
    while start < len(FREQUENCIES_MHZ):
        checkpoint()
        tried = FREQUENCIES_MHZ[start : start + TRIALS // held.size]
        start += len(tried)
        is_met = Reception(sky, single(tried[:, None])).margin_db >= 0
        found = np.where(is_met.any(axis=0), tried[is_met.argmax(axis=0)], np.nan)
        luf[held] = np.fmin(luf[held], found)
        unsolved = np.flatnonzero(np.isnan(luf[held]))
        if not unsolved.size:
            break
        if unsolved.size < 0.8 * held.size:
            sky, held = sky.only(0 * unsolved, unsolved), held[unsolved]
    return luf
