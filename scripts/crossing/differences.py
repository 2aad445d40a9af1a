"""How two outcomes differ, in a short line for each difference."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import takewhile, zip_longest
from typing import Any, TypeVar

import numpy as np

from .running.outcome import Map, Outcome, Table

T = TypeVar("T")
SHOWN_LETTERS = 110
LEAD_LETTERS = 30  # that are shown before the first one that differs
ROUNDING = 1e-9  # relative; two sums of the same doubles in another order agree this well
COORDINATE = re.compile(r"-?[\d.]+(?:e[-+]?\d+)?")


def differences(old: Outcome, new: Outcome) -> Iterator[str]:
    """Yield every difference between two runs that should be the same in all respects."""
    if old.failure or new.failure:
        yield from of_failures(old, new)
        return
    yield from of_lines("warnings", old.warnings, new.warnings)
    yield from of_lines("answer", old.answer, new.answer)
    yield from by_name("number", old.numbers, new.numbers, of_values)
    yield from by_name("map", old.maps, new.maps, _of_maps)
    yield from by_name("table", old.tables, new.tables, _of_tables)
    yield from by_name("report", old.reports, new.reports, of_lines)
    yield from by_name("style", old.styles, new.styles, of_lines)


def of_failures(old: Outcome, new: Outcome) -> Iterator[str]:
    def ending(outcome: Outcome) -> str:
        if outcome.traceback:
            return f"traceback: {outcome.traceback.strip().splitlines()[-1]}"
        return f"refused: {outcome.refusal}" if outcome.refusal else "ran"

    return of_values("ending", ending(old), ending(new))


def by_name(
    what: str,
    old: Mapping[str, T],
    new: Mapping[str, T],
    compare: Callable[[str, T, T], Iterator[str]],
) -> Iterator[str]:
    for name in {**old, **new}:
        if name in old and name in new:
            yield from compare(f"{what} {name}", old[name], new[name])
        else:
            yield f"{what} {name}: {'gone' if name in old else 'new'}"


def of_values(what: str, old: Any, new: Any, tolerance: float = 0) -> Iterator[str]:
    if not _is_same(old, new, tolerance):
        yield f"{what}: {_change(old, new)}"


def of_lines(what: str, old: Sequence[str], new: Sequence[str]) -> Iterator[str]:
    if old == new:
        return
    gone = [line for line in old if line not in new]
    added = [line for line in new if line not in old]
    if gone or added:
        first = next(zip_longest(gone, added))
        yield f"{what}: {len(gone)} lines gone and {len(added)} new, as {_change(*first)}"
    else:
        yield f"{what}: the same lines in another order or number"


def of_pixels(what: str, old: np.ndarray, new: np.ndarray, tolerance: float = 0) -> Iterator[str]:
    if old.shape != new.shape:
        yield f"{what}: shape {old.shape} -> {new.shape}"
        return
    if changed := np.count_nonzero(np.isnan(old) != np.isnan(new)):
        yield f"{what}: {changed} of {old.size} values are nodata on one side only"
    errors = errors_between(old, new)
    if count := np.count_nonzero(errors > tolerance):
        yield f"{what}: {count} of {old.size} values differ, by up to {errors.max():.3g}"


def errors_between(old: np.ndarray, new: np.ndarray) -> np.ndarray:
    """Return the size of each difference, or 0 where either side has no value."""
    with np.errstate(invalid="ignore"):
        return np.nan_to_num(np.abs(old - new))


def of_column(
    what: str, old: Sequence[Any], new: Sequence[Any], tolerance: float = 0
) -> Iterator[str]:
    changed = [pair for pair in zip(old, new) if not _is_same(*pair, tolerance)]
    if changed:
        worst = max(changed, key=lambda pair: _distance(*pair))
        yield f"{what}: {len(changed)} of {len(old)} rows differ, at most {_change(*worst)}"


def _of_maps(what: str, old: Map, new: Map) -> Iterator[str]:
    yield from of_values(f"{what} CRS", old.crs, new.crs)
    yield from of_values(f"{what} grid", old.transform, new.transform)
    yield from of_values(f"{what} storage", old.storage, new.storage)
    yield from by_name(f"{what} tag", old.tags, new.tags, of_values)
    yield from of_lines(f"{what} bands", _band_lines(old), _band_lines(new))
    yield from of_pixels(f"{what} pixels", old.values, new.values)


def _band_lines(raster: Map) -> list[str]:
    return [f"{one.description} [{one.unit}] {sorted(one.tags.items())}" for one in raster.bands]


def _of_tables(what: str, old: Table, new: Table) -> Iterator[str]:
    yield from of_values(f"{what} CRS", old.crs, new.crs)
    yield from by_name(f"{what} column", old.types, new.types, of_values)
    shared = [name for name in old.types if name in new.types]
    yield from of_lines(f"{what} columns", shared, [name for name in new.types if name in shared])
    if len(old.rows) != len(new.rows):
        yield f"{what}: {len(old.rows)} -> {len(new.rows)} rows"
        return
    for name in shared:
        yield from of_column(f"{what} {name}", old.column(name), new.column(name))
    yield from _of_geometries(f"{what} geometries", old.geometries, new.geometries)


def _of_geometries(what: str, old: Sequence[str], new: Sequence[str]) -> Iterator[str]:
    forms = [[COORDINATE.sub("0", wkt) for wkt in side] for side in (old, new)]
    if count := sum(before != after for before, after in zip(*forms)):
        yield f"{what}: {count} of {len(old)} differ in their type or number of vertices"
    else:
        numbers = [np.array(COORDINATE.findall(" ".join(side)), dtype=float) for side in (old, new)]
        yield from of_pixels(what, numbers[0], numbers[1], ROUNDING)


def _are_numbers(*values: Any) -> bool:
    return all(isinstance(value, (int, float)) for value in values)


def _is_same(old: Any, new: Any, tolerance: float) -> bool:
    if not _are_numbers(old, new):
        return bool(old == new)
    is_both_nan = math.isnan(old) and math.isnan(new)
    return is_both_nan or math.isclose(old, new, rel_tol=ROUNDING, abs_tol=tolerance)


def _distance(old: Any, new: Any) -> float:
    return abs(old - new) if _are_numbers(old, new) else math.inf


def _change(old: Any, new: Any) -> str:
    if _are_numbers(old, new):
        return f"{old:.8g} -> {new:.8g} ({new - old:+.3g})"
    texts = [str(old), str(new)]
    shared = takewhile(lambda letters: letters[0] == letters[1], zip(*texts))
    start = max(len(list(shared)) - LEAD_LETTERS, 0)
    return " -> ".join(f"“{'…' * bool(start)}{text[start:][:SHOWN_LETTERS]}”" for text in texts)
