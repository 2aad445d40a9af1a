"""Vector outputs."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from ...common.cancelling import checkpoint
from ...geo.projection import WGS84
from ...lists.columns.headers import SHAPEFILE_NAME_BYTES
from ...lists.tables import Field, Pairs, Table
from ...storage.files import ending_of
from ..framework.outputs import Features
from ..framework.ports import Row, Schema
from ..framework.run import Run
from ..framework.styles import VectorStyle
from .names import layer_name
from .sinks import write_rows

ROWS_AT_ONCE = 5000


class Kept(NamedTuple):
    """The columns of an input that an output carries on, and the input's row for each feature."""

    table: Table
    rows: Sequence[int]
    prefix: str = "rx_"  # for a name that a result takes


class Batch(NamedTuple):
    """Some rows of an output. All of its batches have the same columns."""

    columns: Mapping[str, Any]
    geometries: Sequence[bytes | None] | None = None  # as WKB
    kept: Kept | None = None


def receivers_of(pairs: Pairs, pair: Any = slice(None)) -> Kept:
    """The receivers' columns, for rows that are these pairs."""
    return Kept(pairs.receivers, pairs.rx[pair].tolist())


def write_features(
    run: Run,
    output: Features,
    columns: Mapping[str, Any],
    geometries: Sequence[bytes | None] | None = None,
    *,
    kept: Kept | None = None,
    **more: Any,
) -> None:
    """Write one batch; `more` is for `write_batches`."""
    write_batches(run, output, [Batch(columns, geometries, kept)], **more)


def write_batches(
    run: Run,
    output: Features,
    batches: Iterable[Batch],
    *,
    types: Mapping[str, type] | None = None,
    crs: str = WGS84,
    style: VectorStyle | Callable[[], VectorStyle] | None = None,
    name: str = "",  # of the layer; without one, it is named for what it holds
) -> None:
    """Write lists or arrays as columns, after those `kept`. NaN, ±inf and None become NULL.

    A column is text, whole or real as its first batch is, unless `types` says. A style that
    depends on all of the rows is given as a function.
    """
    run.end_of_reading()
    batches = iter(batches)
    columns, _, kept = first = next(batches)
    ending = ending_of(run.destinations[output.id].path)
    letters = SHAPEFILE_NAME_BYTES if ending in ("shp", "dbf") else None
    fields = _kept_fields(kept, list(columns), letters) if kept else []
    for column, values in columns.items():
        fields.append(Field(column, (types or {}).get(column) or _type_of(values)))
    cells = [kept.table.columns[field.name] for field in kept.table.fields] if kept else []
    rows = _all_rows(cells, itertools.chain([first], batches))
    renamed = write_rows(run, output, Schema(fields, output.shape, crs), rows)
    if callable(style):
        style = style()
    if style is not None:
        style = style._replace(column=renamed.get(style.column, style.column))
    run.host.present(run, output, style, name or layer_name(run, output))


def _all_rows(kept_cells: Sequence[Any], batches: Iterable[Batch]) -> Iterator[Row]:
    for columns, geometries, kept in batches:
        count = len(kept.rows if kept else next(iter(columns.values())))
        for index, row in enumerate(_rows(kept_cells, kept.rows if kept else (), columns, count)):
            checkpoint()
            yield list(row), None if geometries is None else geometries[index]


def _rows(
    kept_cells: Sequence[Sequence[Any]],
    kept_rows: Sequence[int],
    results: Mapping[str, Any],
    total: int,
) -> Iterator[tuple[Any, ...]]:
    """A few at a time, since Python's numbers take several times the memory of an array's."""
    for start in range(0, total, ROWS_AT_ONCE):
        some = slice(start, start + ROWS_AT_ONCE)
        yield from zip(
            *([cells[row] for row in kept_rows[some]] for cells in kept_cells),
            *(_cells(values[some]) for values in results.values()),
        )


def _cells(values: Any) -> list[Any]:
    """Python's own types, since a memory layer refuses numpy's."""
    items = values.tolist() if hasattr(values, "tolist") else values
    cells = [item.item() if hasattr(item, "item") else item for item in items]
    cells = [int(cell) if isinstance(cell, bool) else cell for cell in cells]
    return [None if isinstance(cell, float) and not math.isfinite(cell) else cell for cell in cells]


def _type_of(values: Any) -> type:
    checkpoint()
    is_numeric = hasattr(values, "dtype") and values.dtype != object
    kinds = {
        type(cell) for cell in _cells(values[:1] if is_numeric else values) if cell is not None
    }
    return str if str in kinds else int if kinds == {int} else float


def _kept_fields(kept: Kept, results: Sequence[str], letters: int | None) -> list[Field]:
    """Return the input's fields under names that no result has, in their first `letters`."""
    # A GeoPackage takes `fid` for its key, which a receiver in several pairs would repeat.
    claimed = {name.lower()[:letters] for name in (*results, "fid")}
    taken = claimed | {name.lower() for name in kept.table.columns}
    fields = []
    for field in kept.table.fields:
        name = field.name
        if name.lower()[:letters] in claimed:
            name = kept.prefix + name
            while name.lower() in taken:
                name = kept.prefix + name
            taken.add(name.lower())
        fields.append(field._replace(name=name))
    return fields
