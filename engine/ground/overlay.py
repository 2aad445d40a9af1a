"""Repairing, clipping and overlaying ground polygons with shapely 1.7 to 2."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from shapely.affinity import translate
from shapely.geometry import Polygon, box
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..common.cancelling import checkpoint
from ..common.progress import counted
from ..geo.geodesy import Bounds
from ..geo.shapely_compat import make_valid

MOST_TURNS = 6  # of the Earth by one polygon; more is a wrong coordinate


class _Piece(NamedTuple):
    rank: tuple[float, int]  # the lowest wins where pieces overlap
    zone: int
    polygon: Polygon


def polygons_of(geometry: BaseGeometry) -> Iterator[Polygon]:
    """The polygons in any geometry; points and lines left by a repair are dropped."""
    if geometry.geom_type == "Polygon":
        if not geometry.is_empty:
            yield geometry
    else:
        for part in getattr(geometry, "geoms", ()):
            yield from polygons_of(part)


def disjoint_zones(
    geometries: Sequence[BaseGeometry],
    zones: Sequence[int],
    windows: Sequence[Bounds] | None,
    world: Bounds | None,
) -> tuple[dict[int, list[Polygon]], int]:
    """Valid polygons for each zone, without overlaps; and how many needed repair.

    Where polygons overlap the smaller wins, and of two equal ones the later: so an island drawn
    over the sea, or a survey over a regional map, holds whatever the order of the features.
    What lies east or west of `world` is moved into it by whole turns.
    """
    pieces, repaired = [], 0
    for order, (geometry, zone) in enumerate(zip(counted(geometries), zones)):
        for part in polygons_of(geometry):
            checkpoint()
            cuts = list(_cuts(part.bounds, windows, world))
            if not cuts:
                continue
            valid = [part]
            if not part.is_valid:
                valid, repaired = _repair(part), repaired + 1
            rank = (float(f"{sum(polygon.area for polygon in valid):.9g}"), -order)
            for shift, window in cuts:
                for polygon in valid:
                    clipped = _clip(translate(polygon, shift) if shift else polygon, window)
                    pieces += [_Piece(rank, zone, piece) for piece in polygons_of(clipped)]
    merged = _dissolve(pieces)
    if _overlap(merged):
        merged = _dissolve(_resolve(pieces))
    return {zone: list(polygons_of(shape)) for zone, shape in merged.items()}, repaired


def _repair(polygon: Polygon) -> list[Polygon]:
    """Keep all that the outer ring encloses, less the holes."""

    def filled(ring: BaseGeometry) -> list[Polygon]:
        return list(polygons_of(make_valid(Polygon(ring))))

    holes = unary_union([part for ring in polygon.interiors for part in filled(ring)])
    shell = unary_union(filled(polygon.exterior))
    return list(polygons_of(shell if holes.is_empty or shell.is_empty else shell.difference(holes)))


def _cuts(
    bounds: Bounds, windows: Sequence[Bounds] | None, world: Bounds | None
) -> Iterator[tuple[float, Bounds | None]]:
    """Each shift by whole turns that brings a polygon into a window, with that window."""
    west, south, east, north = bounds
    shifts = [0.0]
    if world and east - west < MOST_TURNS * (world[2] - world[0]):
        first, _, last, _ = world
        turn = last - first
        turns = range(math.floor((last - east) / turn), math.ceil((last - west) / turn))
        shifts = [turn * count for count in turns]
        windows = [(max(w, first), s, min(e, last), n) for w, s, e, n in windows or [world]]
    if windows is None:
        yield 0, None
        return
    for shift in shifts:
        for left, bottom, right, top in windows:
            if west + shift < right and east + shift > left and south < top and north > bottom:
                yield shift, (left, bottom, right, top)


def _clip(polygon: Polygon, window: Bounds | None) -> BaseGeometry:
    if window is None:
        return polygon
    west, south, east, north = polygon.bounds
    if window[0] <= west and window[1] <= south and east <= window[2] and north <= window[3]:
        return polygon
    return polygon.intersection(box(*window))


def _dissolve(pieces: Sequence[_Piece]) -> dict[int, BaseGeometry]:
    by_zone = defaultdict(list)
    for piece in pieces:
        by_zone[piece.zone].append(piece.polygon)
    return {zone: _union(polygons) for zone, polygons in by_zone.items()}


def _union(shapes: list[BaseGeometry]) -> BaseGeometry:
    checkpoint()
    return shapes[0] if len(shapes) == 1 else unary_union(shapes)


def _overlap(merged: dict[int, BaseGeometry]) -> bool:
    if len(merged) < 2:
        return False
    total = math.fsum(shape.area for shape in merged.values())
    return bool(total - _union(list(merged.values())).area > 1e-13 * total)


def _resolve(pieces: Sequence[_Piece]) -> list[_Piece]:
    ranked = sorted(pieces, key=lambda piece: piece.rank)
    bounds = np.array([piece.polygon.bounds for piece in ranked])
    zones = np.array([piece.zone for piece in ranked])
    resolved = []
    for index, piece in enumerate(ranked):
        checkpoint()
        earlier = bounds[:index]
        meets = (earlier[:, :2] < bounds[index, 2:]) & (earlier[:, 2:] > bounds[index, :2])
        winners = np.flatnonzero(meets.all(axis=1) & (zones[:index] != piece.zone))
        shape = piece.polygon
        if winners.size:
            shape = shape.difference(_union([ranked[winner].polygon for winner in winners]))
        resolved += [piece._replace(polygon=polygon) for polygon in polygons_of(shape)]
    return resolved
