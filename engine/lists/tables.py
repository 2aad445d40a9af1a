"""Features as plain rows: a table, points, and pairs of points."""

from __future__ import annotations

import copy
import itertools
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Protocol, TypeVar

from ..common.errors import quoted, some_of
from ..common.i18n import tr
from .cells.units import slug

TRANSMITTERS_ID, RECEIVERS_ID = "TRANSMITTERS", "RECEIVERS"  # the `parameter_id` of each end

# Columns that name a feature, best first.
NAME_COLUMNS = (
    "name", "station", "station_name", "call_sign", "callsign", "call", "site", "site_name",
    "transmitter", "transmitter_name", "tx_name", "xmtr_id", "ident", "label", "nom", "émetteur",
    "nombre", "estación", "emisora", "nome", "stazione", "sender", "naam", "nazwa", "название",
    "наименование", "имя", "станция", "الاسم", "اسم", "المحطة", "اسم_المحطة", "名称",
    "vysílač", "vysielač", "název", "nadajnik", "stacja", "zender", "emissora", "navn", "nimi",
)  # fmt: skip
NAME_WORDS = {"name", "nom", "nombre", "nome", "название", "наименование", "اسم"}


SAMPLE_CELLS = 200
AnyTable = TypeVar("AnyTable", bound="Table")


def is_empty(value: Any) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def name_column(columns: Sequence[str]) -> str | None:
    """The column that names the features: by its whole header, or else by a word of it."""
    slugs = {column: slug(re.sub("(?<=[a-z])(?=[A-Z][a-z])", " ", column)) for column in columns}
    by_slug = {slugs[column]: column for column in reversed(columns)}
    whole = (by_slug[name] for name in NAME_COLUMNS if name in by_slug)
    partly = (column for column in columns if NAME_WORDS.intersection(slugs[column].split("_")))
    return next(itertools.chain(whole, partly), None)


def cell_text(cell: Any) -> str:
    """7, 7.0 and "7" are the same text, since two layers seldom agree on a column's type."""
    is_whole = isinstance(cell, float) and cell.is_integer()
    return "" if cell is None else str(int(cell) if is_whole else cell).strip()


class Field(NamedTuple):
    """The name and type of a layer's column."""

    name: str
    kind: type
    native: Any = None  # the front's own description of it, which may say more
    used_for: str = ""  # the id of what the front has already taken from it, such as a position


class AsRead(NamedTuple):
    """What a setting made of a column, for the user to check."""

    first_value: str = ""
    unit: str = ""  # in which the column's numbers were taken


@dataclass
class Table:
    """The attributes of a layer. NULL is None."""

    parameter_id: str
    title: str
    columns: dict[str, list[Any]]
    feature_ids: list[int]
    fields: Sequence[Field] = ()  # to carry the columns into an output
    values: dict[str, list[Any] | None] = field(default_factory=dict)  # settings read, by id
    value_columns: dict[str, str] = field(default_factory=dict)  # and their columns
    units: dict[str, str] = field(default_factory=dict)  # known for columns that name none
    decimal_marks: set[str] = field(default_factory=set)  # known to be in use
    used: dict[str, str] = field(default_factory=dict)  # by column: its setting; see `excuse`
    as_read: dict[tuple[str, str], AsRead] = field(default_factory=dict)  # by column and setting
    whole: Table | None = None  # the table of which this holds some rows
    layer_id: str = field(default="", init=False)  # its own, if it is read as another parameter

    def __post_init__(self) -> None:
        column = name_column(list(self.columns))
        given = self.columns[column] if column else [None] * len(self)
        self._given_names = [cell_text(name) or None for name in given]
        self.names = [name or f"#{fid}" for name, fid in zip(self._given_names, self.feature_ids)]

    def __len__(self) -> int:
        return len(self.feature_ids)

    @property
    def sources(self) -> Sequence[tuple[Table, Sequence[int]]]:
        return [(self, range(len(self)))]

    def only(self, rows: Sequence[int]) -> Rows:
        return some_rows(self, rows)

    def use(self, setting_id: str, *columns: str) -> None:
        for column in columns:
            self.used[column] = self.used.get(column) or setting_id

    def excuse(self, *columns: str) -> None:
        """They are not used, but for a reason that needs no further warning."""
        self.use("", *columns)

    def view(self: AnyTable, columns: Sequence[str]) -> AnyTable:
        """The same rows with these columns alone, and nothing read yet."""
        other = copy.copy(self)
        other.columns = {name: self.columns[name] for name in columns}
        other.units = {name: unit for name, unit in self.units.items() if name in columns}
        other.values, other.value_columns = {}, {}
        return other

    def sample(self, column: str) -> list[Any]:
        """Its first cells that are not empty."""
        cells = (cell for cell in self.columns[column] if not is_empty(cell))
        return list(itertools.islice(cells, SAMPLE_CELLS))

    def all_cells(self, column: str) -> list[Any]:
        """Return its cells in every row of the layer, since any may show how all are written."""
        return (self.whole or self).columns.get(column) or self.columns[column]

    def label(self, row: int) -> str:
        """How a message names a feature."""
        name, fid = self._given_names[row], self.feature_ids[row]
        if name is None:
            return tr("feature {id} of “{layer}”").format(id=fid, layer=self.title)
        return tr("“{name}” (feature {id} of “{layer}”)").format(
            name=name, id=fid, layer=self.title
        )

    def labels(self, rows: Sequence[int]) -> str:
        return some_of([self.label(row) if n < 3 else "" for n, row in enumerate(rows)], 3)

    def column_named(self, name: str) -> str | None:
        """The column of this name, whatever its letter case."""
        if name in self.columns:
            return name
        alike = (column for column in self.columns if slug(name) and slug(column) == slug(name))
        return next(alike, None)

    def examples(self, columns: Sequence[str] = ()) -> str:
        """These columns, or all, for a message: each with its first value."""
        shown = []
        for column in columns or self.columns:
            cells = self.columns[column]
            first = next((cell_text(cell)[:30] for cell in cells if not is_empty(cell)), None)
            shown.append(quoted(column[:40]) + (f" ({first})" if first else ""))
        return some_of(shown, 12)


class Rows(Protocol):
    """Rows whose settings may come from columns."""

    def __len__(self) -> int: ...

    @property
    def sources(self) -> Sequence[tuple[Table, Sequence[int]]]:
        """The tables to look in, in order, each with its row for each of these rows."""


@dataclass
class _Some:
    sources: Sequence[tuple[Table, Sequence[int]]]

    def __len__(self) -> int:
        return len(self.sources[0][1])


def some_rows(rows: Rows, chosen: Sequence[int]) -> Rows:
    return _Some([(table, [index[row] for row in chosen]) for table, index in rows.sources])


class Sites(Table):
    """A table of points, with a row for each part of a multipoint."""

    lon_deg: Any  # arrays, like the rows of `Pairs`; this module loads without numpy
    lat_deg: Any

    def subset(self, rows: Sequence[int]) -> Sites:
        """These rows, with the settings that were already read."""
        some = Sites(
            self.parameter_id,
            self.title,
            {name: [cells[row] for row in rows] for name, cells in self.columns.items()},
            [self.feature_ids[row] for row in rows],
            self.fields,
            {name: cells and [cells[row] for row in rows] for name, cells in self.values.items()},
            dict(self.value_columns),
            dict(self.units),
            self.decimal_marks,
            self.used,
            self.as_read,
            whole=self.whole or self,
        )
        some.layer_id = self.layer_id
        some.lon_deg, some.lat_deg = self.lon_deg[list(rows)], self.lat_deg[list(rows)]
        return some


@dataclass
class Pairs:
    """Transmitters with receivers, by transmitter. For a setting of neither end, the receiver's
    column comes first.
    """

    transmitters: Sites
    receivers: Sites
    tx: Any  # the row of each pair in `transmitters`
    rx: Any

    def __len__(self) -> int:
        return len(self.tx)

    @property
    def sources(self) -> Sequence[tuple[Table, Sequence[int]]]:
        return [(self.receivers, self.rx.tolist()), (self.transmitters, self.tx.tolist())]

    def part(self, chosen: Any) -> Pairs:
        """Return some of the pairs, chosen by a slice or by their numbers."""
        return Pairs(self.transmitters, self.receivers, self.tx[chosen], self.rx[chosen])

    def name(self, pair: int) -> str:
        return f"{self.transmitters.names[self.tx[pair]]} → {self.receivers.names[self.rx[pair]]}"

    def names(self, pairs: Sequence[int]) -> str:
        return some_of([self.name(pair) if n < 3 else "" for n, pair in enumerate(pairs)], 3)
