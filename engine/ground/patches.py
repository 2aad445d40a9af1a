"""A grid of grounds as polygons whose edges are those of its cells."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from shapely import wkb
from shapely.geometry import Polygon
from shapely.ops import polygonize

from ..common.arrays import BoolArray, IntArray
from ..common.cancelling import checkpoint, interruptible
from ..common.errors import InputError
from ..common.i18n import tr
from ..common.progress import Progress, tracked, unreported
from ..domain.groundwave import MOST_GROUND_CORNERS, MOST_GROUND_PATCHES, Ground
from ..maps.geotiff import GeoTransform
from .rings import rings_of

SEGMENT = np.dtype([("order", "u1"), ("type", "<u4"), ("count", "<u4"), ("xy", "<f8", (2, 2))])
LINE, POLYGON, LINES = 2, 3, 5  # WKB's types


@dataclass
class GroundGrid:
    """`cells` holds 0 for the background, and otherwise 1 more than the index in `grounds`."""

    cells: IntArray
    grounds: Sequence[Ground]
    transform: GeoTransform
    crs: str


def patches_of(grid: GroundGrid, progress: Progress = unreported) -> list[tuple[bytes, Ground]]:
    """The WKB of each patch of one ground. They are valid, and share their edges exactly."""
    cells = np.pad(grid.cells, 1)
    # By corner of a cell: whether a boundary leaves it along the row, or down the column.
    along, down = cells[:-1, 1:] != cells[1:, 1:], cells[1:, :-1] != cells[1:, 1:]
    is_corner = (along | np.roll(along, 1, axis=1)) & (down | np.roll(down, 1, axis=0))
    corners = int(is_corner.sum())
    _check_size(corners, int((is_corner & along).sum() + (is_corner & down).sum()) - corners)
    ends = np.concatenate([_runs(along, is_corner)[..., ::-1], _runs(down.T, is_corner.T)])
    segments = np.zeros(len(ends), dtype=SEGMENT)
    segments["order"], segments["type"], segments["count"], segments["xy"] = 1, LINE, 2, ends
    checkpoint()
    lines = wkb.loads(struct.pack("<BII", 1, LINES, len(segments)) + segments.tobytes())
    faces: list[Polygon] = interruptible(lambda: list(polygonize([lines])))
    _check_size(corners, len(faces))

    transform, patches = np.reshape(grid.transform, (2, 3)), []
    for face in tracked(faces, progress):
        rings = rings_of(face)
        top = rings[0][:, 1].min()
        number = grid.cells[int(top), int(rings[0][rings[0][:, 1] == top, 0].min())]
        if number:
            parts = [struct.pack("<BII", 1, POLYGON, len(rings))]
            for ring in rings:
                xy = transform[:, 0] + ring[:, :1] * transform[:, 1] + ring[:, 1:] * transform[:, 2]
                parts += [struct.pack("<I", len(ring)), xy.astype("<f8").tobytes()]
            patches.append((b"".join(parts), grid.grounds[number - 1]))
    return patches


def _check_size(corners: int, patches: int) -> None:
    """By Euler's formula, there are at least as many patches as segments less corners."""
    if corners > MOST_GROUND_CORNERS or patches > MOST_GROUND_PATCHES:
        raise InputError(
            tr(
                "The ground would have {corners} corners and {patches} patches or more; the limits "
                "are {most_corners} and {most_patches}. Use larger cells (CELL_DEG), clip the map "
                "to the area that you need, or smooth it."
            ).format(
                corners=f"{corners:,}",
                patches=f"{patches:,}",
                most_corners=f"{MOST_GROUND_CORNERS:,}",
                most_patches=f"{MOST_GROUND_PATCHES:,}",
            )
        )


def _runs(leaves: BoolArray, is_corner: BoolArray) -> IntArray:
    """The boundaries along the rows, from corner to corner: by segment and end, row and column."""
    corners = np.argwhere(is_corner)
    first = np.flatnonzero(leaves[corners[:, 0], corners[:, 1]])
    return np.stack([corners[first], corners[first + 1]], axis=1)
