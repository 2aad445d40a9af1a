"""Numeric settings. The id carries the unit; a column may use any unit of that kind."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from ...common.errors import InputError
from ...common.i18n import tr
from ...domain import Range
from ..cells import numerals, units
from ..cells.units import slug
from ..tables import Table, cell_text, is_empty
from .given import Given
from .headers import EXACT, POSSIBLE, Match, is_ruled_out, may_be_cut, unit_in, usual_names
from .kinds import Text, cell_error
from .mapping import COLUMNS
from .number_column import NumberColumn
from .parameter import Parameter
from .quantity import Quantity

MOST_LIST_ITEMS = 1000


class Number(Quantity):
    """A quantity that finds its column in a table."""

    def read(self, run: Given, table: Table) -> tuple[str, list[float | None]] | None:
        column = self.column(run, table)
        values = column.values() if column else None
        return (column.name, values) if column and values is not None else None

    def column(self, run: Given, table: Table) -> NumberColumn | None:
        """The column that was chosen, or else the one that fits best."""
        is_own_layer = self.layer == table.parameter_id
        if mapped := COLUMNS.of(run, table, self.id):
            column = self.named_column(run, table, *mapped)
            column.assume_unit(self.unit)
            return column
        chosen = self.chosen(run, table)
        known = [name for name, symbol in table.units.items() if self.unit_of(symbol)]
        if chosen or known:
            name = chosen or known[0]
            match = Match(EXACT, name, unit_in(table.units.get(name, name), self.unit)[0])
        elif found := self._find(run, table, is_own_layer):
            match = found
        else:
            return None
        told = self.unit_choice.typed(run) if is_own_layer else 0
        if told and self.unit:
            match = match._replace(unit=units.family(self.unit)[told - 1])
        return NumberColumn(run, self, table, match, is_chosen=bool(chosen))

    def named_column(self, run: Given, table: Table, name: str, symbol: str = "") -> NumberColumn:
        """`symbol` is its unit as the user typed it; without one, its header may say."""
        unit = (
            self.unit_of(symbol) if symbol else unit_in(table.units.get(name, name), self.unit)[0]
        )
        if symbol and unit is None and (self.unit or slug(symbol) not in slug(self.id)):
            problem = tr("“{value}” has a unit that does not suit {setting}.")
            problem = problem.format(value=f"{name} [{symbol}]", setting=self.title)
            raise InputError(f"{COLUMNS.title}: {problem}")
        return NumberColumn(run, self, table, Match(EXACT, name, unit), is_chosen=True)

    def chosen(self, run: Given, table: Table) -> str | None:
        if mapped := COLUMNS.of(run, table, self.id):
            return mapped.column
        is_own_layer = self.layer == table.parameter_id
        return self.column_choice.column_in(run, table) if is_own_layer else None

    def how_to_choose(self, table: Table) -> str:
        if self.layer == table.parameter_id:
            return self.column_choice.how_to_choose(table)
        return super().how_to_choose(table)

    def _find(self, run: Given, table: Table, is_own_layer: bool) -> Match | None:
        claimed = {mapped.column for _, mapped in COLUMNS.on(run, table)}
        names = [name for name in table.columns if name not in claimed]
        named = self.fitting(run, table)
        for match in list(named):
            if self._is_vague(match) and not self._has_units(table, match.column):
                named.remove(match)
                if any(map(numerals.of_cell, table.sample(match.column))):
                    if may_be_cut(match.column) and self.id.startswith(match.column.upper()):
                        raise _angle_or_height(table, match.column)
                    table.excuse(match.column)
                    text = tr(
                        "Column “{column}” of “{layer}” names no unit, so it is not used for "
                        "{setting}."
                    )
                    run.warn(
                        text.format(column=match.column, layer=table.title, setting=self.title)
                    )
        found = self.fitting(run, table, self.unless) if is_own_layer else named

        def has_digits(match: Match) -> bool:
            cells = table.sample(match.column)
            digits = [re.search(r"\d" if match in named else r"^\W*\d", str(c)) for c in cells]
            return any(digits)

        numeric = [match for match in found if has_digits(match)]
        if is_own_layer and not numeric:
            numeric = [
                Match(POSSIBLE, name, None) for name in names if self._has_units(table, name)
            ]
        # A column of words says more about what is missing than an empty one.
        others = [match for match in found if match.rank < POSSIBLE]
        others.sort(key=lambda match: not table.sample(match.column))
        return self.only(numeric or others[:1], table)

    def _is_vague(self, match: Match) -> bool:
        """Without a unit, `time` or `place` is seldom a percentage, or `elevation` an angle."""
        if match.unit or self.unit is None:
            return False
        name = slug(match.column)
        if self.unit.quantity == "share":
            return not match.is_cut and name not in usual_names("availability")
        return self.unit.quantity == "angle" and name in usual_names("elevation")

    def _has_units(self, table: Table, column: str) -> bool:
        """Whether most of its values name a unit of this setting, as `518 kHz` does."""
        found = [numerals.of_cell(cell) for cell in table.sample(column)]
        suffixes = [n.suffix for n in found if n and n.suffix and self.unit_of(n.suffix)]
        is_clear = any(suffix.upper() != "W" for suffix in suffixes)  # `1.5 W` may be a longitude
        return is_clear and len(suffixes) > len(found) / 2 and not is_ruled_out(column, self.unless)


def _angle_or_height(table: Table, column: str) -> InputError:
    """A shapefile cuts elevation_deg, elevation_m and elevation_ft to the same name."""
    row, cell = next(item for item in enumerate(table.columns[column]) if not is_empty(item[1]))
    problem = tr("the column names no unit, and “{value}” could be in any of: {units}.")
    remedy = tr("Put the unit in the column's name, as in “{name}”.")
    return cell_error(
        table,
        row,
        column,
        problem.format(value=cell_text(cell), units="°, m, ft"),
        remedy.format(name="el_deg”, “alt_m”, “alt_ft"),
    )


class NumberList(Text[tuple[float, ...]]):
    """A number, a list or a range: `12`, `6,18`, `0-23`. With `cycle`, `22-2` runs through 0.

    It takes the options of `Number`, and reads a column of single values as that would.
    """

    def __init__(
        self,
        id: str,
        label: str,
        range: Range,
        *,
        cycle: int = 0,
        default: tuple[float, ...] | None = None,
        fallback: tuple[float, ...] | None = None,
        **more: Any,
    ) -> None:
        self.item = Number(id, label, range, **more)
        self.cycle = cycle
        shared = "aliases", "end", "own_aliases", "needs", "help", "advanced"
        common = {name: getattr(self.item, name) for name in shared}
        super().__init__(id, label, default=default, fallback=fallback, **common)

    def but(self, **changes: Any) -> NumberList:
        """Its items are checked and found under the new names too."""
        changed = super().but(**changes)
        shared = {name: changes[name] for name in ("id", "label", "aliases") if name in changes}
        changed.item = changed.item.but(**shared)
        return changed

    def companions(self) -> Iterator[Parameter]:
        return self.item.companions()

    def parse(self, value: Any) -> tuple[float, ...]:
        if isinstance(value, (list, tuple)):
            value = ";".join(str(item) for item in value)
        if not isinstance(value, str):
            return (self.item.parse(value),)
        text = re.sub(r"\s*(?:[-–—]|\.\.)\s*(?=\d)", "-", value.strip())
        # With semicolons between the items, a comma is a decimal mark.
        items = re.split(r";" if ";" in text else r",|\s+(?=\d)", text)
        numbers = [
            number for item in items if item.strip() for number in self._expand(item.strip())
        ]
        if not 0 < len(numbers) <= MOST_LIST_ITEMS:
            raise self.unreadable(
                value, tr("a number, a list such as 6,18 or a range such as 1-12")
            )
        return tuple(dict.fromkeys(numbers))

    def _expand(self, item: str) -> list[float]:
        ends = re.fullmatch(r"(\d{1,9})-(\d{1,9})", item)
        if not ends:
            return [self.item.parse(item)]
        first, last = (int(self.item.parse(end)) for end in ends.groups())
        if last >= first:
            return list(range(first, min(last, first + MOST_LIST_ITEMS) + 1))
        if not self.cycle:
            raise self.unreadable(item, tr("a range from the lower number to the higher"))
        low = int(self.item.range.low)
        return [(number - low) % self.cycle + low for number in range(first, last + self.cycle + 1)]

    def show(self, value: tuple[float, ...]) -> str:
        steps = {second - first for first, second in zip(value, value[1:])}
        if len(value) > 2 and steps == {1} and value[0] == int(value[0]):
            return f"{value[0]:g}-{value[-1]:g}"
        return ",".join(self.item.show(number) for number in value)

    def read(self, run: Given, table: Table) -> tuple[str, list[tuple[float, ...] | None]] | None:
        chosen = self.item.chosen(run, table)
        found = self.fitting(run, table)
        name = chosen or (found[0].column if found else None)
        mapped = COLUMNS.of(run, table, self.id)
        unit = unit_in((mapped and mapped.unit) or name, self.item.unit)[0] if name else None
        is_own_unit = unit == self.item.unit or (chosen and unit is None)
        if name and is_own_unit and self._has_lists(table, name):
            return (name, self.parsed(table, name)) if chosen else super().read(run, table)
        column = self.item.read(run, table)
        if column is None:
            return None
        name, numbers = column
        for cell, number in zip(table.columns[name], numbers):
            if number and isinstance(cell, str) and "," in cell and unit == self.item.unit:
                run.warn(
                    tr(
                        "In column “{column}” of “{layer}”, “{value}” is read as one number. "
                        "Put semicolons between the items of a list."
                    ).format(column=name, layer=table.title, value=cell)
                )
                break
        return name, [None if number is None else (number,) for number in numbers]

    def _has_lists(self, table: Table, column: str) -> bool:
        """One comma in a cell separates two hours, but is the decimal mark of a frequency."""
        texts = [cell for cell in table.columns[column] if isinstance(cell, str) and cell.strip()]
        return any(numerals.parse(text) is None or (self.cycle and "," in text) for text in texts)
