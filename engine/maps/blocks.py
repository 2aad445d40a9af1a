"""The blocks of a raster that are kept in memory, and the points that lie in each."""

from __future__ import annotations

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable, Iterator
from typing import Any, TypeVar, cast

import numpy as np

from ..common.arrays import IntArray, ragged_range
from ..common.cancelling import checkpoint

BLOCK_BITS = 9
BLOCK_PX = 2**BLOCK_BITS
MOST_BLOCKS = 128  # of about 1 MB each

T = TypeVar("T")


class _Entry:
    def __init__(self) -> None:
        self.lock = threading.Lock()
        self.block: Any = None


class BlockCache:
    """It keeps the blocks that were used last. Several threads may use it at once."""

    def __init__(self) -> None:
        self._entries: OrderedDict[Hashable, _Entry] = OrderedDict()
        self._lock = threading.Lock()

    def __reduce__(self) -> tuple[type[BlockCache], tuple[()]]:
        """Go to another computer empty."""
        return BlockCache, ()

    def get(self, key: Hashable, read: Callable[[], T]) -> T:
        """Return a block. Only the threads that want the same one wait while it is read."""
        checkpoint()
        with self._lock:
            entry = self._entries.setdefault(key, _Entry())
            self._entries.move_to_end(key)
            if len(self._entries) > MOST_BLOCKS:
                self._entries.popitem(last=False)
        with entry.lock:
            if entry.block is None:
                entry.block = read()
            return cast(T, entry.block)


def by_block(numbers: IntArray) -> Iterator[tuple[int, IntArray]]:
    """Give each block's number with the indices of its points, from the number of each point.

    Points along a line come in long runs within one block, so only the runs are sorted.
    """
    if not numbers.size:
        return
    starts = np.append(0, np.flatnonzero(np.diff(numbers)) + 1)
    counts = np.diff(starts, append=len(numbers))
    of_run = numbers[starts]
    order = np.argsort(of_run, kind="stable")
    for runs in np.split(order, np.flatnonzero(np.diff(of_run[order])) + 1):
        yield int(of_run[runs[0]]), ragged_range(starts[runs], counts[runs])
