"""The setting `COLUMNS`: the user's own word on which column gives which setting."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable
from typing import Any, NamedTuple

from ...common.errors import InputError
from ...common.i18n import N_, tr
from ..cells.units import slug
from ..tables import Table
from .given import Given
from .parameter import Parameter

IGNORE = "IGNORE"  # in place of a setting: the column is not read, and raises no warning


class Mapped(NamedTuple):
    column: str
    unit: str  # as typed; empty if none was


class _Entry(NamedTuple):
    layer_id: str  # empty: every layer that has the column
    setting_id: str
    text: str  # what follows the equals sign

    def __str__(self) -> str:
        name = ".".join(filter(None, (self.layer_id, self.setting_id)))
        return f"{name}={self.text}"

    def on(self, table: Table, layer_id: str = "") -> Mapped | None:
        """Return its column, if it is for this table. A header may itself end in brackets."""
        if self.layer_id not in ("", layer_id or table.layer_id or table.parameter_id):
            return None
        if column := table.column_named(self.text):
            return Mapped(column, "")
        parts = re.fullmatch(r"(.*?)\s*\[([^\[\]]+)\]", self.text)
        if parts and (column := table.column_named(parts[1])):
            return Mapped(column, parts[2].strip())
        return None


class ColumnMap(Parameter):
    default, is_required = None, False

    def _typed(self, run: Given) -> list[tuple[str, str]]:
        return self.parsed(run.raw(self.id) or "")

    def _layered(self, run: Given) -> list[_Entry]:
        entries = []
        for name, text in self._typed(run):
            layer_id, _, setting_id = name.rpartition(".")
            entries.append(_Entry(layer_id, setting_id, text))
        return entries

    def parsed(self, value: Any) -> list[tuple[str, str]]:
        """Return the names, with any layer before them, and the columns of a text or dictionary."""
        if isinstance(value, dict):
            value = ";".join(f"{name}={column}" for name, column in value.items())
        entries = []
        for item in filter(str.strip, re.split(r"[;\n]", str(value))):
            name, _, column = (part.strip() for part in item.partition("="))
            if not (column and re.fullmatch(r"(\w+\.)?\w+", name)):
                text = tr(
                    "{setting}: “{value}” cannot be read. Name each setting once, as in "
                    "POWER_KW=POWR; DISH_M=Diameter [cm]."
                )
                raise InputError(text.format(setting=self.title, value=item.strip()[:80]))
            entries.append((name.upper(), column))
        return entries

    def entries(self, run: Given) -> list[tuple[str, str]]:
        """Each setting's id, with what follows its equals sign."""
        return [(entry.setting_id, entry.text) for entry in self._layered(run)]

    def on(self, run: Given, table: Table, layer_id: str = "") -> list[tuple[str, Mapped]]:
        """Return the entries whose column this table has. One that names its layer wins.

        `layer_id` is for a list that has yet to become that layer.
        """
        fitting = [(one, own) for one in self._layered(run) if (own := one.on(table, layer_id))]
        for_this_layer = {entry.setting_id for entry, _ in fitting if entry.layer_id}
        found: list[tuple[str, Mapped]] = []
        for entry, mapped in fitting:
            name = entry.setting_id
            if name != IGNORE and name in for_this_layer and not entry.layer_id:
                continue
            if name != IGNORE and dict(found).get(name, mapped) != mapped:
                text = tr(
                    "{setting} names two columns of “{layer}” for {name}. Name each setting once "
                    "for each layer, as in “{example}”."
                )
                example = entry._replace(layer_id=layer_id or table.layer_id or table.parameter_id)
                raise InputError(
                    text.format(setting=self.title, layer=table.title, name=name, example=example)
                )
            found.append((name, mapped))
        return found

    def of(self, run: Given, table: Table, setting_id: str) -> Mapped | None:
        return dict(self.on(run, table)).get(setting_id)

    def ignored(self, run: Given, table: Table) -> set[str]:
        """Return the columns of this table that are to be left out."""
        return {mapped.column for name, mapped in self.on(run, table) if name == IGNORE}

    def unless_ignored(self, run: Given, table: Table, *names: str) -> str | None:
        """Return the first column that has one of these plain names and is not left out."""
        ignored = self.ignored(run, table)
        columns = filter(None, map(table.column_named, names))
        return next((column for column in columns if column not in ignored), None)

    def check(self, run: Given) -> None:
        layer_ids = {"", *(parameter.id for parameter in run.declared)}
        for entry in self._layered(run):
            if entry.layer_id not in layer_ids:
                text = tr("{setting}: this tool has no layer {layer}.")
                raise InputError(text.format(setting=self.title, layer=entry.layer_id[:80]))

    def check_columns(self, run: Given) -> None:
        """Refuse a column that no table of the job has."""
        for entry in self._layered(run):
            if run.tables and not any(map(entry.on, run.tables)):
                raise InputError(
                    tr(
                        "{setting}: there is no column “{column}”. Choose one of: {columns}."
                    ).format(
                        setting=self.title,
                        column=(str(entry) if entry.layer_id else entry.text)[:80],
                        columns="; ".join(filter(None, (table.examples() for table in run.tables))),
                    )
                )

    def recorded(self, run: Given) -> str:
        return self.written(self._typed(run))

    def written(self, entries: Iterable[tuple[str, str]]) -> str:
        """Return the text that gives these entries."""
        return "; ".join(f"{name}={column}" for name, column in entries)

    def without(self, run: Given, columns: Collection[str]) -> list[tuple[str, str]]:
        """Return the entries, less those that name these columns."""
        return [
            (name, text)
            for name, text in self._typed(run)
            if not any(_is_of(text, column) for column in columns)
        ]

    def names(self, value: str, column: str, layer_id: str = "") -> bool:
        """Tell whether a text has an entry for a column, of any layer or of this one."""
        return any(_is_for(*entry, column, layer_id) for entry in self.parsed(value))

    def with_choice(
        self, value: str, column: str, setting_id: str, unit: str = "", layer_id: str = ""
    ) -> str:
        """Return a text in which a column gives this setting; with no setting, it has no entry."""
        chosen = ".".join(filter(None, (layer_id, setting_id)))
        entries = [
            (name, text)
            for name, text in self.parsed(value)
            if not _is_for(name, text, column, layer_id)
            and (name != chosen or setting_id == IGNORE)
        ]
        if setting_id:
            name = re.sub(r"[;\n]", " ", column)  # a column is found whatever its punctuation
            entries.append((chosen, f"{name} [{unit}]" if unit else name))
        return self.written(entries)


def _is_for(name: str, text: str, column: str, layer_id: str) -> bool:
    """Tell whether an entry names a column, and is not meant for another layer."""
    own_layer_id = name.rpartition(".")[0]
    return _is_of(text, column) and (not layer_id or own_layer_id in ("", layer_id))


def _is_of(text: str, column: str) -> bool:
    """Tell whether what follows an equals sign names a column, with or without a unit."""
    without_unit = re.sub(r"\s*\[[^\[\]]+\]$", "", text)
    return column == text or (
        bool(slug(column)) and slug(column) in map(slug, (text, without_unit))
    )


COLUMNS = ColumnMap(
    "COLUMNS",
    N_("Columns that give settings"),
    help=N_(
        "For columns that are not found by their names: POWER_KW=POWR; DISH_M=Diameter [cm]. The "
        "unit is optional. IGNORE=Height leaves a column out without a warning. "
        "INTERFERERS.POWER_KW=Night applies to that layer alone."
    ),
    advanced=True,
)
