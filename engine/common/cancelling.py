"""Stopping a long computation from outside, without passing a flag through every function."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

from .errors import Cancelled

T = TypeVar("T")

POLL_S = 0.05

_is_cancelled: ContextVar[Callable[[], bool]] = ContextVar("is_cancelled", default=lambda: False)


@contextmanager
def cancel_when(is_cancelled: Callable[[], bool]) -> Iterator[None]:
    """Within this block, on this thread, `checkpoint` raises once `is_cancelled()` is true."""
    token = _is_cancelled.set(is_cancelled)
    try:
        yield
    finally:
        _is_cancelled.reset(token)


def cancel_test() -> Callable[[], bool]:
    """Return the test that is in force on this thread, for a block that sets its own."""
    return _is_cancelled.get()


def checkpoint() -> None:
    """Raise `Cancelled` if the run was stopped. Call it in every loop that can take a second."""
    if _is_cancelled.get()():
        raise Cancelled


def interruptible(work: Callable[[], T], meanwhile: Callable[[], None] = lambda: None) -> T:
    """Do work whose single steps can take seconds, on a thread that is left behind if cancelled."""
    stop = threading.Event()

    def run() -> T:
        with cancel_when(stop.is_set):
            return work()

    pool = ThreadPoolExecutor(1, thread_name_prefix="radioreach-work")
    try:
        future = pool.submit(run)
        while not wait([future], POLL_S).done:
            checkpoint()
            meanwhile()
        return future.result()
    finally:
        stop.set()
        pool.shutdown(wait=False)
