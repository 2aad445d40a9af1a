"""The file of the built-in ground: disjoint polygons in blocks of longitude and latitude.

Neighbours share every vertex, also across the side of a block. The layout is given in
resources/ground/README.md.
"""

from __future__ import annotations

import math
import zlib
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from .. import RESOURCES
from ..common.arrays import BoolArray, FloatArray, IntArray
from ..common.cancelling import checkpoint
from ..common.errors import RadioReachError
from ..common.i18n import tr
from ..common.lazy import lazy
from ..domain.groundwave import Kind
from ..geo.geodesy import Bounds

FILE = RESOURCES / "ground" / "coast.dat"
KINDS = tuple(Kind)  # the file numbers them in this order
STEPS_PER_DEG = 1000
BLOCK_DEG = 5
BLOCK_STEPS = BLOCK_DEG * STEPS_PER_DEG
COLUMNS = 360 // BLOCK_DEG
ROWS = 180 // BLOCK_DEG
INDEX_BYTES = 4 * (ROWS * COLUMNS + 1)


@dataclass(frozen=True)
class Outlines:
    """Closed rings laid end to end, each with its ground on the left. Holes follow their shell."""

    steps: IntArray  # a row of longitude and latitude for each vertex, in `STEPS_PER_DEG`
    counts: IntArray  # of each ring's vertices
    kinds: IntArray  # each ring's index in `KINDS`
    is_hole: BoolArray

    @lazy
    def lonlat(self) -> FloatArray:
        return self.steps / STEPS_PER_DEG

    @lazy
    def starts(self) -> IntArray:
        """The first vertex of each ring."""
        return np.cumsum(self.counts) - self.counts

    @lazy
    def boxes(self) -> FloatArray:
        """The bounds of each ring, in degrees."""
        if not self.counts.size:
            return np.empty((0, 4))
        folds = np.minimum, np.maximum
        return np.hstack([fold.reduceat(self.lonlat, self.starts) for fold in folds])

    def is_of(self, kinds: Iterable[Kind]) -> BoolArray:
        """Tell which rings are of one of these kinds."""
        return np.isin(self.kinds, [KINDS.index(kind) for kind in kinds])

    def only(self, is_kept: BoolArray) -> Outlines:
        """Return some of the rings. A hole goes where its shell goes."""
        shell = np.flatnonzero(~self.is_hole)[np.cumsum(~self.is_hole) - 1]
        is_kept = is_kept & is_kept[shell]
        if is_kept.all():
            return self
        return Outlines(
            steps=self.steps[np.repeat(is_kept, self.counts)],
            counts=self.counts[is_kept],
            kinds=self.kinds[is_kept],
            is_hole=self.is_hole[is_kept],
        )

    def polygons(self) -> Iterator[tuple[Kind, list[FloatArray]]]:
        """Give each polygon's kind and its rings in degrees, the shell first."""
        ends = self.starts + self.counts
        rings = [self.lonlat[start:end] for start, end in zip(self.starts.tolist(), ends.tolist())]
        shells = np.flatnonzero(~self.is_hole).tolist()
        for shell, following in zip(shells, [*shells[1:], len(rings)]):
            yield KINDS[self.kinds[shell]], rings[shell:following]

    def edges(self, zones: IntArray) -> tuple[FloatArray, IntArray]:
        """Return `xy` and `edge_zone` as a `GroundMap` holds them, given the zone of each ring.

        Where a zone goes on in the next block, the side between the two is left out.
        """
        edge_zone = np.repeat(zones, self.counts)
        edge_zone[self.starts + self.counts - 1] = 0
        is_on_side = self.steps % BLOCK_STEPS == 0
        is_along = is_on_side[:-1] & is_on_side[1:]
        sides = np.flatnonzero((is_along[:, 0] | is_along[:, 1]) & (edge_zone[:-1] > 0))
        # Twice an edge's middle is the same in both of its directions.
        middles = (self.steps[sides] + self.steps[sides + 1]) @ np.array([1, 1j])
        keys = middles + edge_zone[sides] / (len(KINDS) + 1)
        _, edge, uses = np.unique(keys, return_inverse=True, return_counts=True)
        edge_zone[sides[uses[edge] > 1]] = 0
        is_used = (edge_zone > 0) | (np.roll(edge_zone, 1) > 0)
        return self.lonlat.compress(is_used, axis=0), edge_zone[is_used]


def blocks_in(windows: Iterable[Bounds]) -> tuple[int, ...]:
    """Return the numbers of the blocks that meet some windows between −180° and 180°."""
    is_met = np.zeros((ROWS, COLUMNS), dtype=bool)
    for west, south, east, north in windows:
        is_met[_span(south + 90, north + 90), _span(west + 180, east + 180)] = True
    return tuple(np.flatnonzero(is_met).tolist())


def bounds_of(block: int) -> Bounds:
    """Return the bounds of a block, in degrees."""
    row, column = divmod(block, COLUMNS)
    west = column * BLOCK_DEG - 180
    south = row * BLOCK_DEG - 90
    return west, south, west + BLOCK_DEG, south + BLOCK_DEG


def read_blocks(blocks: Sequence[int]) -> Outlines:
    """Read the rings of some blocks, and nothing else of the file."""
    codes = [np.empty(0, dtype=np.int32)]
    counts = [np.empty(0, dtype=np.int32)]
    steps = [np.empty((0, 2), dtype=np.int32)]
    for block, words in _words_of(blocks):
        rings = int(words[0])
        codes.append(words[1 : 1 + rings])
        counts.append(words[1 + rings : 1 + 2 * rings])
        folded = words[1 + 2 * rings :].reshape(-1, 2)
        moves = (folded >> 1) ^ -(folded & 1)
        moves[0] += [STEPS_PER_DEG * int(degrees) for degrees in bounds_of(block)[:2]]
        steps.append(np.cumsum(moves, axis=0, dtype=np.int32))
    kinds, is_hole = np.divmod(np.concatenate(codes), 2)
    return Outlines(np.concatenate(steps), np.concatenate(counts), kinds, is_hole > 0)


def _span(low_deg: float, high_deg: float) -> slice:
    first = math.floor(low_deg / BLOCK_DEG)
    return slice(max(first, 0), max(math.ceil(high_deg / BLOCK_DEG), 0))


def _words_of(blocks: Sequence[int]) -> Iterator[tuple[int, IntArray]]:
    """Give the numbers that each block holds, unless it is open sea."""
    try:
        with FILE.open("rb") as file:
            offsets = np.frombuffer(file.read(INDEX_BYTES), "<u4", INDEX_BYTES // 4).tolist()
            for block in blocks:
                checkpoint()
                if size := offsets[block + 1] - offsets[block]:
                    file.seek(INDEX_BYTES + offsets[block])
                    planes = np.frombuffer(zlib.decompress(file.read(size)), np.uint8)
                    low, high = planes.reshape(2, -1).astype(np.int32)
                    yield block, low | high << 8
    except (OSError, ValueError, zlib.error) as error:
        text = tr("The built-in coastline (“{path}”) cannot be read. Install RadioReach again.")
        raise RadioReachError(text.format(path=FILE)) from error
