"""The setting `COLUMNS`: the user's own word on which column gives which setting."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

from ...common.errors import InputError
from ...common.i18n import N_, tr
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
        value: Any = run.raw(self.id) or ""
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
        return "; ".join(f"{name}={column}" for name, column in self.entries(run))


COLUMNS = ColumnMap(
    "COLUMNS",
    N_("Columns that give settings"),
    help=N_(
        "For columns that are not found by their names: POWER_KW=POWR; DISH_M=Diameter [cm]. The "
        "unit is optional. IGNORE=Height leaves a column out without a warning."
    ),
    advanced=True,
)
