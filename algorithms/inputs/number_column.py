"""Reading a column of numbers. Neither its unit nor its decimal mark is guessed silently."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...engine.errors import InputError
from ...engine.i18n import tr
from . import numerals, units
from .columns import Match
from .numerals import Numeral
from .settings import cell_error
from .tables import Table, is_empty
from .units import Unit

if TYPE_CHECKING:
    from ..core.run import Run
    from .number import Number


class NumberColumn:
    def __init__(
        self, run: Run, setting: Number, table: Table, match: Match, *, is_chosen: bool
    ) -> None:
        self._run, self._setting, self._table, self._match = run, setting, table, match
        self._is_chosen = is_chosen
        self._cells = table.columns[match.column]
        self._names = {"column": match.column, "layer": table.title, "setting": setting.title}

    def values(self) -> list[float | None] | None:
        """In the setting's unit, with None for an empty cell; None if the column is set aside."""
        parsed = {row: _numeral(cell) for row, cell in enumerate(self._cells) if not is_empty(cell)}
        if parsed and not any(parsed.values()):
            self._set_aside(next(iter(parsed)))
            return None
        readable = {row: numeral for row, numeral in parsed.items() if numeral}
        mark = numerals.decimal_mark(readable.values())
        numbers = {row: self._number(row, numeral, mark) for row, numeral in parsed.items()}
        given = {row: self._unit_of(row, n.suffix) for row, n in readable.items() if n.suffix}
        bare = {row: number for row, number in numbers.items() if row not in given}
        column_unit = self._column_unit(bare) if bare else None

        values: list[float | None] = [None] * len(self._cells)
        for row, number in numbers.items():
            try:
                values[row] = self._setting.checked(
                    self._converted(number, given.get(row, column_unit))
                )
            except InputError as error:
                raise self._error(row, str(error), self._other_unit_hint(bare)) from None
        return values

    def _error(self, row: int, problem: str, remedy: str = "") -> InputError:
        return cell_error(self._table, row, self._match.column, problem, remedy)

    def _set_aside(self, row: int) -> None:
        """A column of words, such as a beacon's LOW or HIGH, yields only to a typed value."""
        problem = tr("“{value}” is not a number.").format(value=str(self._cells[row])[:80])
        if self._is_chosen or self._run.raw(self._setting.id) is None:
            remedy = tr("Type a value for {setting}, or put numbers in the column.")
            raise self._error(row, problem, remedy.format(setting=self._setting.title))
        self._run.warn(
            tr(
                "Column “{column}” of “{layer}” holds words such as “{value}”, so the typed value "
                "of {setting} is used."
            ).format(value=str(self._cells[row])[:80], **self._names)
        )

    def _number(self, row: int, numeral: Numeral | None, mark: str | None) -> float:
        cell = self._cells[row]
        if numeral is None:
            raise self._error(row, tr("“{value}” is not a number.").format(value=str(cell)[:80]))
        if numeral.is_ambiguous and mark is None and "," in cell:
            first, second = numeral.readings.values()
            problem = tr("“{value}” could mean {first} or {second}.")
            raise self._error(
                row,
                problem.format(value=cell, first=f"{first:.10g}", second=f"{second:.10g}"),
                tr("Write the column's numbers with a decimal point and no thousands separator."),
            )
        return numeral.readings.get(mark or ".", next(iter(numeral.readings.values())))

    def _unit_of(self, row: int, suffix: str) -> Unit:
        unit = self._setting.unit_of(suffix)
        if unit is None:
            problem = tr("“{value}” has a unit that does not suit {setting}.")
            raise self._error(row, problem.format(value=self._cells[row], **self._names))
        self._flag_megawatts(unit, suffix)
        return unit

    def _flag_megawatts(self, unit: Unit, text: str) -> None:
        if unit == units.MEGAWATT and units.is_unclear_megawatt(text):
            self._run.warn(
                tr(
                    "In column “{column}” of “{layer}”, “mw” is read as megawatts. Write “mW” for "
                    "milliwatts."
                ).format(**self._names)
            )

    def _converted(self, number: float, unit: Unit | None) -> float:
        own = self._setting.unit
        return units.convert(number, unit, own) if unit and own else number

    def _readings(self, bare: dict[int, float]) -> list[Unit]:
        """The usual units in which every value is in range."""
        own, holds = self._setting.unit, self._setting.range.holds
        usual = [unit for unit in units.family(own) if unit.is_usual or unit == own] if own else []
        return [u for u in usual if all(holds(self._converted(n, u)) for n in set(bare.values()))]

    def _column_unit(self, bare: dict[int, float]) -> Unit | None:
        own, named = self._setting.unit, self._match.unit
        if named or own is None:
            if named and named != own:
                self._flag_megawatts(named, self._match.column)
                self._run.info(
                    tr("Column “{column}” of “{layer}” is read in {unit}.").format(
                        unit=named.symbol, **self._names
                    )
                )
            return named
        readings = self._readings(bare)
        # Choosing a column for POWER_KW_FIELD says kW; so does `tx_height_` for TX_HEIGHT_M.
        is_implied = self._is_chosen or (self._match.is_cut and not self._setting.layer)
        if own in readings and is_implied:
            readings = [own]
        if len(readings) > 1:
            raise self._ask(next(iter(bare)), readings)
        if not readings:
            return self._likeliest(bare, own)
        if len(units.family(own)) > 1:
            self._run.warn(
                tr("Column “{column}” of “{layer}” names no unit; it is read in {unit}.").format(
                    unit=readings[0].symbol, **self._names
                )
            )
        return readings[0]

    def _likeliest(self, bare: dict[int, float], own: Unit) -> Unit:
        """No unit fits every row: take the best, so that the refusal names a row that is wrong."""

        def fitting(unit: Unit) -> int:
            return sum(self._setting.range.holds(self._converted(n, unit)) for n in bare.values())

        return max([own, *(unit for unit in units.family(own) if unit.is_usual)], key=fitting)

    def _ask(self, row: int, readings: list[Unit]) -> InputError:
        return self._error(
            row,
            tr("the column names no unit, and “{value}” could be in any of: {units}.").format(
                value=self._cells[row], units=", ".join(unit.symbol for unit in readings)
            ),
            self._how_to_name(
                self._setting.unit if self._setting.unit in readings else readings[0]
            ),
        )

    def _other_unit_hint(self, bare: dict[int, float]) -> str:
        readings = self._readings(bare) if bare else []
        if not readings or self._match.unit in readings:
            return ""
        guess = tr("Is the column in {unit}?").format(unit=readings[0].symbol)
        return f"{guess} {self._how_to_name(readings[0])}"

    def _how_to_name(self, unit: Any) -> str:
        name = f"{units.split_id(self._setting.id)[0]}_{unit.spellings[0]}"
        if self._setting.layer != self._table.parameter_id:
            return tr("Put the unit in the column's name, as in “{name}”.").format(name=name)
        return tr(
            "Put the unit in the column's name, as in “{name}”, or choose it in the advanced "
            "parameter {setting}."
        ).format(name=name, setting=self._setting.unit_choice.title)


def _numeral(cell: Any) -> Numeral | None:
    if isinstance(cell, (int, float)) and not isinstance(cell, bool):
        return Numeral({".": float(cell), ",": float(cell)}, "")
    return numerals.parse(cell) if isinstance(cell, str) else None
