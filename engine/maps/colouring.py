"""Colours for more servers than there are colours."""

from __future__ import annotations

from collections import Counter, defaultdict

import numpy as np

from ..common.arrays import FloatArray
from .scales import CATEGORY_COLOURS, Scale


def told_apart(scale: Scale, servers: FloatArray) -> Scale:
    """The scale of a map of servers. Up to 14, each has a colour of its own."""
    count, colours = len(scale.names), len(CATEGORY_COLOURS)
    if count <= colours:
        return scale
    return scale._replace(colour_numbers=_colour_numbers(servers, count, colours))


def _colour_numbers(servers: FloatArray, count: int, colours: int) -> list[int]:
    """One for each of the servers 1 to `count`, unlike those of its neighbours on the map."""
    numbers = np.where((servers >= 1) & (servers <= count), servers, 0).astype(np.int64)
    borders: dict[int, Counter[int]] = defaultdict(Counter)
    for first, second in (numbers[1:], numbers[:-1]), (numbers[:, 1:], numbers[:, :-1]):
        is_border = (first != second) & (first > 0) & (second > 0)
        pairs, lengths = np.unique(
            first[is_border] * (count + 1) + second[is_border], return_counts=True
        )
        for pair, length in zip(pairs.tolist(), lengths.tolist()):
            one, other = divmod(pair, count + 1)
            borders[one][other] += length
            borders[other][one] += length
    chosen: dict[int, int] = {}
    for server in sorted(range(1, count + 1), key=lambda n: -len(borders[n])):
        shared: Counter[int] = Counter()
        for neighbour, length in borders[server].items():
            shared[chosen.get(neighbour, -1)] += length
        in_turn = [(server - 1 + step) % colours for step in range(colours)]
        chosen[server] = min(in_turn, key=shared.__getitem__)
    return [chosen[server] for server in range(1, count + 1)]
