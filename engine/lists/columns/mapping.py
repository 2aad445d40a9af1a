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


class ColumnMap(Parameter):
    default, is_required = None, False

    def entries(self, run: Given) -> list[tuple[str, str]]:
        """Each setting's id, with what follows its equals sign."""
        return self.parsed(run.raw(self.id) or "")

    def parsed(self, value: Any) -> list[tuple[str, str]]:
        """Return the `entries` of a text, or of a dictionary."""
        if isinstance(value, dict):
            value = ";".join(f"{name}={column}" for name, column in value.items())
        entries: list[tuple[str, str]] = []
        for item in filter(str.strip, re.split(r"[;\n]", str(value))):
            name, _, column = (part.strip() for part in item.partition("="))
            is_repeated = name.upper() in dict(entries) and name.upper() != IGNORE
            if not (column and re.fullmatch(r"\w+", name)) or is_repeated:
                text = tr(
                    "{setting}: “{value}” cannot be read. Name each setting once, as in "
                    "POWER_KW=POWR; DISH_M=Diameter [cm]."
                )
                raise InputError(text.format(setting=self.title, value=item.strip()[:80]))
            entries.append((name.upper(), column))
        return entries

    def on(self, run: Given, table: Table) -> list[tuple[str, Mapped]]:
        """The entries whose column this table has. A header may itself end in brackets."""
        found = []
        for name, text in self.entries(run):
            parts = re.fullmatch(r"(.*?)\s*\[([^\[\]]+)\]", text)
            if column := table.column_named(text):
                found.append((name, Mapped(column, "")))
            elif parts and (column := table.column_named(parts[1])):
                found.append((name, Mapped(column, parts[2].strip())))
        return found

    def of(self, run: Given, table: Table, setting_id: str) -> Mapped | None:
        return dict(self.on(run, table)).get(setting_id)

    def check(self, run: Given) -> None:
        self.entries(run)

    def check_columns(self, run: Given) -> None:
        """Refuse a column that no table of the job has."""
        found = [name for table in run.tables for name, _ in self.on(run, table)]
        for name, text in self.entries(run):
            if name in found:
                found.remove(name)
            elif run.tables:
                raise InputError(
                    tr(
                        "{setting}: there is no column “{column}”. Choose one of: {columns}."
                    ).format(
                        setting=self.title,
                        column=text[:80],
                        columns="; ".join(filter(None, (table.examples() for table in run.tables))),
                    )
                )

    def recorded(self, run: Given) -> str:
        return self.written(self.entries(run))

    def written(self, entries: Iterable[tuple[str, str]]) -> str:
        """Return the text that gives these entries."""
        return "; ".join(f"{name}={column}" for name, column in entries)

    def without(self, run: Given, columns: Collection[str]) -> list[tuple[str, str]]:
        """Return the entries, less those that name these columns."""
        return [
            (name, text)
            for name, text in self.entries(run)
            if not any(_is_of(text, column) for column in columns)
        ]

    def names(self, value: str, column: str) -> bool:
        """Tell whether a text has an entry for a column."""
        return any(_is_of(text, column) for _, text in self.parsed(value))

    def with_choice(self, value: str, column: str, setting_id: str, unit: str = "") -> str:
        """Return a text in which a column gives this setting; with no setting, it has no entry."""
        entries = [
            (name, text)
            for name, text in self.parsed(value)
            if not _is_of(text, column) and (name != setting_id or name == IGNORE)
        ]
        if setting_id:
            name = re.sub(r"[;\n]", " ", column)  # a column is found whatever its punctuation
            entries.append((setting_id, f"{name} [{unit}]" if unit else name))
        return self.written(entries)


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
        "unit is optional. IGNORE=Height leaves a column out without a warning."
    ),
    advanced=True,
)
