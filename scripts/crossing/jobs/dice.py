"""Random choices that a seed repeats, in every version of Python."""

from __future__ import annotations

import random
from collections.abc import Mapping, Sequence
from typing import Any, TypeVar

T = TypeVar("T")
Options = Mapping[str, Sequence[Any]]  # the values that each setting may take, by its id


class Dice:
    """A stream of choices. It uses only `random()`, whose sequence Python promises to keep."""

    def __init__(self, seed: object) -> None:
        self._seed = str(seed)
        self._stream = random.Random(self._seed)

    def about(self, topic: object) -> Dice:
        """Return a stream for one topic, so that a new choice there moves no other."""
        return Dice(f"{self._seed}/{topic}")

    def chance(self, probability: float) -> bool:
        return self._stream.random() < probability

    def between(self, low: float, high: float, digits: int = 3) -> float:
        return round(low + (high - low) * self._stream.random(), digits)

    def pick(self, values: Sequence[T]) -> T:
        return values[int(len(values) * self._stream.random())]

    def shuffled(self, values: Sequence[T]) -> list[T]:
        return sorted(values, key=lambda _: self._stream.random())

    def some(self, probability: float, options: Options) -> dict[str, Any]:
        """Return a value for each setting, or none, with this probability of having one."""
        chosen = {}
        for setting, values in options.items():
            own = self.about(setting)
            if own.chance(probability):
                chosen[setting] = own.pick(values)
        return chosen

    def each(self, options: Options) -> dict[str, Any]:
        """Return a value for every setting."""
        return self.some(1, options)
