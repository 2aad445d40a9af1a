"""Combining the transmitters that reach a tile."""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum

import numpy as np

from ..common.arrays import FloatArray, power_sum_db
from .tile import Window

WHOLE: Window = (slice(None), slice(None))


class Combine(IntEnum):
    STRONGEST = 0
    POWER_SUM = 1
    EACH = 2  # a band for each transmitter


class Combiner:
    """Folds transmitters, one at a time, into the bands of a tile.

    `shape` is that of one transmitter's level, with the pixels last: (…, rows, columns).
    NaN is no signal. What cannot be summed is taken from the best server; a tie goes to the
    earlier transmitter. `masts` gives each transmitter's mast: a sum takes the strongest of each.
    """

    def __init__(
        self, mode: Combine, transmitters: int, shape: tuple[int, ...], masts: Sequence[int] = ()
    ) -> None:
        self._mode = mode
        self._masts = masts if mode == Combine.POWER_SUM else ()
        self._last_of = {mast: row for row, mast in enumerate(self._masts) if row != mast}
        self._open: dict[tuple[int, str], FloatArray] = {}  # the strongest so far, by mast and name
        self._layers = transmitters if mode == Combine.EACH else 1
        self.best_db = np.full(shape, -np.inf, dtype=np.float32)
        self._values: dict[str, FloatArray] = {}
        self.server = np.zeros(shape, dtype=np.uint16)  # 1 for the first transmitter, 0 for none

    def add(
        self,
        transmitter: int,
        level_db: FloatArray,
        *,
        summed: dict[str, FloatArray],
        carried: dict[str, FloatArray] | None = None,
        window: Window = WHOLE,
    ) -> None:
        """Add a transmitter, ranked by `level_db`.

        `summed` values are in dB and add as powers; `carried` ones follow the best server. Each
        has the shape of `level_db`, or more axes in front.
        """
        where, mast = (..., *window), self._masts[transmitter] if self._masts else -1
        self._close(before=transmitter)
        is_better = level_db > self.best_db[where]
        np.copyto(self.best_db[where], level_db, where=is_better)
        np.copyto(self.server[where], transmitter + 1, where=is_better, casting="unsafe")
        for name, values in {**summed, **(carried or {})}.items():
            if name not in self._values:
                shape = (self._layers, *values.shape[:-2], *self.server.shape[-2:])
                self._values[name] = np.full(shape, np.nan, dtype=np.float32)
            held = self._values[name][transmitter if self._mode == Combine.EACH else 0][where]
            if self._mode == Combine.EACH:
                held[...] = values
            elif mast in self._last_of and name in summed:
                if (mast, name) not in self._open:
                    self._open[mast, name] = np.full_like(self._values[name][0], np.nan)
                strongest = self._open[mast, name][where]
                np.fmax(strongest, values, out=strongest)
            elif self._mode == Combine.POWER_SUM and name in summed:
                held[...] = power_sum_db(held, values)
            else:
                np.copyto(held, values, where=is_better)

    def add_rest(self, name: str, level_db: FloatArray) -> None:
        """Add to a power sum, wherever it has a value, the transmitters that were left out."""
        self._close(before=len(self._masts))
        if name in self._values:
            total = self._values[name][0]
            np.copyto(total, power_sum_db(total, level_db), where=total == total)

    def bands(self, name: str) -> FloatArray | None:
        """The combined values as (bands, rows, columns); None if no transmitter gave any."""
        self._close(before=len(self._masts))
        values = self._values.get(name)
        return None if values is None else values.reshape(-1, *self.server.shape[-2:])

    def _close(self, before: int) -> None:
        """Add the masts whose rows have all come."""
        for mast, name in [key for key in self._open if self._last_of[key[0]] < before]:
            total = self._values[name]
            total[0] = power_sum_db(total[0], self._open.pop((mast, name)))
