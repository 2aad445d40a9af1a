"""Marching squares: the polygons within which a raster is at or above a threshold.

Coordinates are in pixels from the raster's corner, so a value lies at (column + ½, row + ½).
An outline crosses the line between two centres where their linear interpolation meets the
threshold. It follows the raster's own edge exactly, and the edge of nodata without its stairs.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
from shapely.geometry import MultiPolygon, Polygon

from ..common.arrays import BoolArray, FloatArray, IntArray
from ..common.cancelling import checkpoint
from ..common.errors import InputError
from ..common.i18n import tr
from ..maps.raster import STRIP_PX

MOST_VERTICES = 3_000_000
CLEARANCE = 1e-4  # of a pixel, from each centre: so no two rings touch

# A cell's corners, clockwise from the top left. Its side k runs from corner k to corner k + 1.
CORNER_ROWS, CORNER_COLUMNS = np.array([0, 0, 1, 1]), np.array([0, 1, 1, 0])

# A least-squares parabola through 13 vertices, which unlike a mean does not shrink a ring.
PARABOLA = np.array([-11, 0, 9, 16, 21, 24, 25, 24, 21, 16, 9, 0, -11]) / 143
FEWEST_SMOOTHED = 48

ReadRows = Callable[[slice], FloatArray]


class _Crossings(NamedTuple):
    """Where outlines cross the sides of cells."""

    side: IntArray  # even for a horizontal side; rises along a row, then from row to row
    next_side: IntArray
    xy: FloatArray
    is_inside_before: BoolArray  # to the left of a horizontal side's crossing
    is_at_nodata: BoolArray


class Contour(NamedTuple):
    polygons: MultiPolygon
    nodata_share: float  # of the vertices: where the values end, and not the service
    edge_share: float  # the same, at the raster's edge


def contour(read_rows: ReadRows, height: int, width: int, threshold: float) -> Contour:
    """Valid polygons with their holes. `read_rows` gives whole rows, with NaN for nodata."""
    strips, count = [], 0
    xs, ys = _node_positions(width), _node_positions(height)
    for first_row, nodes in _strips(read_rows, height, width):
        strips.append(_cross(nodes, threshold, first_row, xs, ys))
        count += len(strips[-1].side)
        if count > MOST_VERTICES:
            raise InputError(
                tr(
                    "The outline at {threshold} has more than {most} vertices. Clip the raster, "
                    "or resample it to larger pixels."
                ).format(threshold=f"{threshold:g}", most=f"{MOST_VERTICES:,}")
            )
    columns = [np.concatenate(column) for column in zip(*strips)]
    order = np.argsort(columns[0])
    crossings = _Crossings(*(column[order] for column in columns))
    is_at_edge = ((crossings.xy == 0) | (crossings.xy == (width, height))).any(axis=1)
    is_at_edge &= ~crossings.is_at_nodata  # where nodata meets the edge, a vertex counts once
    shares = (float(flags.sum()) / max(count, 1) for flags in (crossings.is_at_nodata, is_at_edge))
    return Contour(_polygons(crossings), *shares)


def _node_positions(size: int) -> FloatArray:
    """The centres; at each end, a copy of the last on the raster's edge and then nodata."""
    return np.concatenate([[0, 0], np.arange(size) + 0.5, [size, size]])


def _strips(read_rows: ReadRows, height: int, width: int) -> Iterator[tuple[int, FloatArray]]:
    """Rows of nodes, each strip starting with the last row of the one before."""
    step = max(STRIP_PX // width, 1)
    for start in range(0, height, step):
        checkpoint()
        stop = min(start + step, height)
        values = read_rows(slice(max(start - 1, 0), stop))
        rim = (int(start == 0), int(stop == height)), (1, 1)
        nodes = np.pad(np.pad(values, rim, mode="edge"), rim, constant_values=np.nan)
        nodes[np.isinf(nodes)] = np.nan
        yield start + 1 if start else 0, nodes


def _cross(
    nodes: FloatArray, threshold: float, first_row: int, xs: FloatArray, ys: FloatArray
) -> _Crossings:
    with np.errstate(over="ignore", invalid="ignore"):
        level = float(nodes.dtype.type(threshold))  # as the raster would store it
        flags = (nodes >= level).view(np.uint8)
    count = flags[:-1, :-1] + flags[:-1, 1:] + flags[1:, 1:] + flags[1:, :-1]
    rows, columns = (index[:, None] for index in np.nonzero(count & 3))
    is_inside = flags[rows + CORNER_ROWS, columns + CORNER_COLUMNS].astype(bool)

    # An outline enters a cell through each side that runs from inside to outside.
    cell, side = np.nonzero(is_inside & ~np.roll(is_inside, -1, axis=1))
    corners = (side[:, None] + np.arange(4)) % 4
    rows, columns = rows[cell], columns[cell]
    corner_rows, corner_columns = rows + CORNER_ROWS[corners], columns + CORNER_COLUMNS[corners]
    values = nodes[corner_rows, corner_columns].astype(float) / 4  # no sum overflows
    _, _, has_far, has_last = is_inside[cell[:, None], corners].T
    with np.errstate(invalid="ignore"):
        is_joined = values.sum(axis=1) >= level  # a saddle follows the value in its middle
        fraction = (values[:, 0] - level / 4) / (values[:, 0] - values[:, 1])
    turn = np.where(has_far, np.where(has_last | is_joined, 1, 3), np.where(has_last, 2, 3))
    is_at_nodata = np.isnan(fraction)
    fraction = np.where(is_at_nodata, 0.5, fraction).clip(CLEARANCE, 1 - CLEARANCE)

    ends = np.stack([xs[corner_columns[:, :2]], ys[first_row + corner_rows[:, :2]]], axis=-1)
    span = ends[:, 1] - ends[:, 0]

    def numbered(sides: IntArray) -> IntArray:
        row, column = first_row + rows[:, 0] + (sides == 2), columns[:, 0] + (sides == 1)
        return 2 * (row.astype(np.int64) * len(xs) + column) + sides % 2

    return _Crossings(
        numbered(side),
        numbered((side + turn) % 4),
        ends[:, 0] + fraction[:, None] * span,
        side == 0,
        is_at_nodata & span.any(axis=1),
    )


def _polygons(crossings: _Crossings) -> MultiPolygon:
    """Follow each ring from its first crossing of a row of centres.

    If the inside comes before that crossing, the ring is a hole, and the crossing before it in
    the row bounds the same polygon.
    """
    following = np.searchsorted(crossings.side, crossings.next_side).tolist()
    polygon_of = [-1] * len(following)
    polygons: list[list[FloatArray]] = []
    previous = 0
    for start in np.flatnonzero(crossings.side % 2 == 0).tolist():
        if polygon_of[start] < 0:
            checkpoint()
            if crossings.is_inside_before[start]:
                polygon = polygon_of[previous]
            else:
                polygon = len(polygons)
                polygons.append([])
            ring, vertex = [], start
            while polygon_of[vertex] < 0:
                polygon_of[vertex] = polygon
                ring.append(vertex)
                vertex = following[vertex]
            polygons[polygon].append(_smoothed(crossings, np.array(ring)))
        previous = start
    shapes = []
    for shell, *holes in polygons:
        checkpoint()
        shapes.append(Polygon(shell, holes))
    return MultiPolygon(shapes)


def _smoothed(crossings: _Crossings, ring: IntArray) -> FloatArray:
    """Slide the vertices at nodata onto a smooth curve. Each stays between its two centres."""
    xy = crossings.xy[ring]
    if len(ring) < FEWEST_SMOOTHED:
        return xy
    reach = len(PARABOLA) // 2

    def filtered(values: FloatArray, weights: FloatArray) -> FloatArray:
        return np.convolve(np.pad(values, reach, mode="wrap"), weights, mode="valid")

    is_free = filtered(~crossings.is_at_nodata[ring] * 1.0, np.ones(len(PARABOLA))) == 0
    curve = np.column_stack([filtered(axis, PARABOLA) for axis in xy.T])
    free = np.flatnonzero(is_free)
    along = crossings.side[ring[free]] % 2  # the axis on which a vertex can slide
    tangent = np.roll(curve, -1, axis=0) - np.roll(curve, 1, axis=0)
    run, rise = tangent[free, along], tangent[free, 1 - along]
    offset = curve - xy
    slide = offset[free, along] - offset[free, 1 - along] * run * rise / (rise**2 + 1e-6)
    xy[free, along] += slide.clip(CLEARANCE - 0.5, 0.5 - CLEARANCE)
    return xy
