"""The lowest usable frequency: § 9."""

from __future__ import annotations

import numpy as np

from ..common.arrays import FloatArray
from ..common.cancelling import checkpoint
from ..common.progress import counted
from .numerics import single
from .reception import Reception
from .sky import Sky

FREQUENCIES_MHZ = np.arange(20, 301) / 10
TRIALS = 16_384  # of a case at a frequency, in one step
FIRST_TRIES = 4  # frequencies in a step, at least
RUNGS = np.unique(np.geomspace(20, 300, 28).round()).astype(int) - 20  # about 10 % apart
NEAR_DB = 6.0  # between two rungs that miss the required SNR by more, no frequency is tried


def luf_mhz(sky: Sky) -> FloatArray:
    """The lowest frequency, in steps of 0.1 MHz, whose median SNR suffices; NaN if none does.

    The SNR rises and falls with frequency, so the search runs upwards and drops what it has solved.
    """
    is_met = Reception(sky, single([[FREQUENCIES_MHZ[0]]])).margin_db >= 0
    luf = np.where(is_met, FREQUENCIES_MHZ[0], np.nan)
    hours, paths = np.nonzero(~is_met)
    size = TRIALS // FIRST_TRIES
    for first in counted(range(0, len(paths), size)):
        cases = hours[first : first + size], paths[first : first + size]
        luf[cases] = _search(sky.only(*cases))
    return luf


def quick_luf_mhz(sky: Sky) -> FloatArray:
    """The same for a map, by rungs. It can miss a window that opens and shuts between two."""
    margin_db = np.broadcast_to(Reception(sky, single([[FREQUENCIES_MHZ[0]]])).margin_db, sky.shape)
    luf = np.where(margin_db >= 0, FREQUENCIES_MHZ[0], np.nan)
    hours, paths = np.nonzero(~(margin_db >= 0))
    for first in counted(range(0, len(paths), TRIALS // 2)):
        cases = hours[first : first + TRIALS // 2], paths[first : first + TRIALS // 2]
        luf[cases] = _climb(sky.only(*cases), margin_db[cases])
    return luf


def _climb(sky: Sky, below_db: FloatArray) -> FloatArray:
    luf, held = np.full(sky.shape[1], np.nan), np.arange(sky.shape[1])
    for below, rung in counted(list(zip(RUNGS, RUNGS[1:]))):
        margin_db = Reception(sky, single([[FREQUENCIES_MHZ[rung]]])).margin_db[0]
        is_open, tried = np.isnan(luf[held]), FREQUENCIES_MHZ[below + 1 : rung]
        luf[held[is_open & (margin_db >= 0)]] = FREQUENCIES_MHZ[rung]
        near = np.flatnonzero(is_open & (np.maximum(below_db, margin_db) > -NEAR_DB))
        for first in range(0, near.size if tried.size else 0, TRIALS // max(tried.size, 1)):
            checkpoint()
            some = near[first : first + TRIALS // tried.size]
            luf[held[some]] = np.fmin(luf[held[some]], _first_met(sky.only(0 * some, some), tried))
        unsolved, below_db = np.flatnonzero(np.isnan(luf[held])), margin_db
        if not unsolved.size:
            break
        if unsolved.size < 0.8 * held.size:
            sky, held, below_db = (
                sky.only(0 * unsolved, unsolved),
                held[unsolved],
                below_db[unsolved],
            )
    return luf


def _first_met(sky: Sky, tried: FloatArray) -> FloatArray:
    is_met = Reception(sky, single(tried[:, None])).margin_db >= 0
    return np.where(is_met.any(axis=0), tried[is_met.argmax(axis=0)], np.nan)


def _search(sky: Sky) -> FloatArray:
    """Each path has its own hour here, so the axis of the hours is free for frequencies."""
    luf = np.full(sky.shape[1], np.nan)
    held, start = np.arange(luf.size), 1
    while start < len(FREQUENCIES_MHZ):
        checkpoint()
        tried = FREQUENCIES_MHZ[start : start + TRIALS // held.size]
        start += len(tried)
        luf[held] = np.fmin(luf[held], _first_met(sky, tried))
        unsolved = np.flatnonzero(np.isnan(luf[held]))
        if not unsolved.size:
            break
        if unsolved.size < 0.8 * held.size:
            sky, held = sky.only(0 * unsolved, unsolved), held[unsolved]
    return luf
