"""Reading a column of numbers. Neither its unit nor its decimal mark is guessed silently."""

from __future__ import annotations

from typing import NamedTuple

from ...common.cancelling import checkpoint
from ...common.errors import InputError, quoted
from ...common.i18n import tr
from ..cells import numerals, units
from ..cells.numerals import Numeral
from ..cells.units import Unit
from ..tables import AsRead, Table, cell_text, is_empty
from . import decimals, mixed_units
from .given import Given
from .headers import SHAPEFILE_NAME_BYTES, UNIT_WORDS, Match, may_be_cut
from .kinds import cell_error
from .mapping import COLUMNS
from .quantity import Quantity


class Reading(NamedTuple):
    values: list[float | None]  # in the setting's unit; None for an empty or a wrong cell
    problems: dict[int, str]  # what is wrong, by row
    hint: str  # a remedy for the whole column, if there is one


class NumberColumn:
    def __init__(
        self, run: Given, setting: Quantity, table: Table, match: Match, *, is_chosen: bool
    ) -> None:
        self._run, self._setting, self._table, self._match = run, setting, table, match
        self._is_chosen = is_chosen
        self.name = match.column
        self.unit_column: str | None = None  # set by `read`, if another column gives the units
        self.unit = match.unit  # set by `read`, if the values tell
        self._assumed: Unit | None = None
        self._cells = table.columns[self.name]
        self._names = {"column": self.name, "layer": table.title, "setting": setting.title}
        self._parsed: dict[int, Numeral | None] = {}
        for row, cell in enumerate(self._cells):
            checkpoint()
            if not is_empty(cell):
                self._parsed[row] = numerals.of_cell(cell)

    @property
    def first_word(self) -> str | None:
        """An example, if the column holds only words, such as a beacon's LOW or HIGH."""
        texts = [self._text(row) for row in self._parsed]
        has_digits = any(letter.isdigit() for text in texts for letter in text)
        return texts[0] if texts and not has_digits and not any(self._parsed.values()) else None

    def assume_unit(self, unit: Unit | None) -> None:
        """It serves without a warning, if the column names none and its values are in range."""
        self._assumed = unit

    def values(self) -> list[float | None] | None:
        """None if the column is set aside. A wrong cell is an error."""
        if self.first_word is not None:
            self._set_aside(next(iter(self._parsed)))
            return None
        values, problems, hint = self.read()
        if problems:
            raise self._error(min(problems), problems[min(problems)], hint)
        return values

    def read(self) -> Reading:
        """Every cell that can be read. Only a doubt about the whole column is an error."""
        problems: dict[int, str] = {}
        readable: dict[int, Numeral] = {}
        given: dict[int, Unit] = {}
        unit_cells = self._unit_cells()
        for row, numeral in self._parsed.items():
            checkpoint()
            suffix = numeral and (numeral.suffix or unit_cells.get(row))
            unit = self._setting.unit_of(suffix) if suffix else None
            if numeral is None:
                problems[row] = tr("“{value}” is not a number.").format(value=self._text(row))
            elif suffix and unit is None:
                value = self._text(row) if numeral.suffix else f"{self._text(row)} {suffix}"
                problem = tr("“{value}” has a unit that does not suit {setting}.")
                problems[row] = problem.format(value=value, **self._names)
            else:
                readable[row] = numeral
                if suffix and unit:
                    given[row] = unit
                    self._flag_megawatts(unit, suffix)

        mark = self._mark(readable, given)
        numbers = {row: _number(numeral, mark) for row, numeral in readable.items()}
        bare = {row: number for row, number in numbers.items() if row not in given}
        self.unit = column_unit = self._column_unit(bare) if bare else None
        given.update(self._other_units(bare))
        values: list[float | None] = [None] * len(self._cells)
        hint = None
        for row, number in numbers.items():
            checkpoint()
            try:
                number = self._converted(number, given.get(row, column_unit))
                values[row] = self._setting.checked(number)
            except InputError as error:
                problems[row] = str(error)
                if isinstance(self._cells[row], str) and self._text(row) != f"{number:.10g}":
                    problems[row] = f"{quoted(self._text(row))}: {error}"
                hint = self._other_unit_hint(bare, column_unit) if hint is None else hint
        self._note_first(values, given)
        return Reading(values, problems, hint or "")

    def _note_first(self, values: list[float | None], given: dict[int, Unit]) -> None:
        """Keep the first value as it was read, and the unit in which it was taken."""
        for row, value in enumerate(values):
            if value is not None:
                unit = given.get(row, self.unit)
                own = self._setting.unit
                shown = f"{value:.6g} {own.symbol if own else ''}".strip()
                as_read = AsRead(shown, unit.symbol if unit else "")
                self._table.as_read[self.name, self._setting.id] = as_read
                return

    def _other_units(self, bare: dict[int, float]) -> dict[int, Unit]:
        """By row: MHz, in a column of kHz that names no unit."""
        mhz = self._setting.unit_of("MHz")
        if self._match.unit or mhz is None or self.unit != self._setting.unit_of("kHz"):
            return {}
        rows = mixed_units.rows_in_mhz(self._table, bare)
        text = tr(
            "Column “{column}” of “{layer}” mixes units: “{value}” is read in MHz, for {features}."
        )
        doubt = tr(
            "In column “{column}” of “{layer}”, is “{value}” in MHz? It is read in kHz, "
            "for {features}."
        )
        doubtful = sorted(set(mixed_units.rows_in_doubt(bare)) - set(rows))
        for message, some in (text, rows), (doubt, doubtful):
            if some:
                names = {"value": self._text(some[0]), "features": self._table.labels(some)}
                self._run.warn(message.format(**names, **self._names))
        return dict.fromkeys(rows, mhz)

    def _text(self, row: int) -> str:
        return cell_text(self._cells[row])[:80]

    def _error(self, row: int, problem: str, remedy: str = "") -> InputError:
        return cell_error(self._table, row, self.name, problem, remedy)

    def _set_aside(self, row: int) -> None:
        """A column of words yields only to a typed value."""
        problem = tr("“{value}” is not a number.").format(value=self._text(row))
        if self._is_chosen or self._run.raw(self._setting.id) is None:
            remedy = tr("Type a value for {setting}, or put numbers in the column.")
            other = tr("If it holds something else, give IGNORE={column} in {setting}.")
            other = other.format(column=self.name, setting=COLUMNS.title)
            raise self._error(row, problem, f"{remedy.format(setting=self._setting.title)} {other}")
        self._table.excuse(self.name)
        self._run.warn(
            tr(
                "Column “{column}” of “{layer}” holds words such as “{value}”, so the typed value "
                "of {setting} is used."
            ).format(value=self._text(row), **self._names)
        )

    def _unit_cells(self) -> dict[int, str]:
        """The units in a column of their own: `power_unit`, or `Unit` right after this one."""
        names = list(self._table.columns)
        following = names[names.index(self.name) + 1 :][:1]
        own = [f"{units.slug(self.name)}_{word}" for word in UNIT_WORDS]
        found = [name for name in names if units.slug(name) in own]
        found += [name for name in following if units.slug(name).split("_")[0] in UNIT_WORDS]
        for name in found if self._match.unit is None else ():
            cells = dict(enumerate(map(cell_text, self._table.columns[name])))
            if any(self._setting.unit_of(text) for text in set(cells.values())):
                self.unit_column = name
                self._table.use(self._setting.id, name)
                return cells
        return {}

    def _mark(self, readable: dict[int, Numeral], given: dict[int, Unit]) -> str:
        """The decimal mark of the values that can be read in two ways."""
        doubtful = {row: numeral for row, numeral in readable.items() if numeral.is_ambiguous}
        chosen = decimals.chosen_mark(self._run)
        if chosen or not doubtful:
            return chosen or "."
        texts = {row: numerals.plain_text(self._text(row)) for row in doubtful}
        own = numerals.proven_marks(readable.values())
        proven = own or decimals.table_marks(self._table)
        with_comma = [row for row, text in texts.items() if "," in text]
        if not with_comma and "," not in proven:
            return "."
        grouped = [row for row, text in texts.items() if not proven.intersection(text)]
        row = (grouped or with_comma or list(texts))[0]
        if len(own) == 1 and not grouped:
            return own.pop()
        # Other columns may vouch for a decimal mark, but not for a thousandfold value.
        is_shown = len(proven) == 1 and (own or not grouped)
        marks = list(proven) if is_shown else self._marks_in_range(doubtful, given)
        if len(marks) != 1:
            first, second = (f"{number:.10g}" for number in doubtful[row].readings.values())
            problem = tr("“{value}” could mean {first} or {second}.")
            raise self._error(
                row,
                problem.format(value=texts[row], first=first, second=second),
                decimals.how_to_choose_mark(self._run),
            )
        self._run.warn(
            tr("In column “{column}” of “{layer}”, “{value}” is read as {number}.").format(
                value=texts[row], number=f"{doubtful[row].readings[marks[0]]:.10g}", **self._names
            )
        )
        return marks[0]

    def _marks_in_range(self, doubtful: dict[int, Numeral], given: dict[int, Unit]) -> list[str]:
        """With no unit to go by, both marks stay possible."""

        setting = self._setting

        def fits(row: int, mark: str) -> bool:
            unit = given.get(row, self._match.unit)
            number = self._converted(doubtful[row].readings[mark], unit)
            is_in_range = (
                setting.range.holds(number) and number >= (setting.usual or setting.range).low
            )
            return is_in_range or (unit is None and setting.unit is not None)

        return [mark for mark in ".," if all(fits(row, mark) for row in doubtful)]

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

    def _is_usual(self, number: float, unit: Unit | None) -> bool:
        usual = self._setting.usual or self._setting.range
        return bool(usual.holds(self._converted(number, unit)))

    def _usual_units(self) -> list[Unit]:
        own = self._setting.unit
        return [unit for unit in units.family(own) if unit.is_usual or unit == own] if own else []

    def _readings(self, bare: dict[int, float]) -> list[Unit]:
        """The usual units in which every value is in range; failing that, most values."""
        fitting = {}
        for unit in self._usual_units():
            checkpoint()
            inside = {number for number in set(bare.values()) if self._is_usual(number, unit)}
            fitting[unit] = sum(number in inside for number in bare.values())
        always = [unit for unit, count in fitting.items() if count == len(bare)]
        return always or [unit for unit, count in fitting.items() if count > len(bare) / 2]

    def _column_unit(self, bare: dict[int, float]) -> Unit | None:
        own, named = self._setting.unit, self._match.unit
        if named or own is None:
            if named and named != own:
                self._flag_megawatts(named, self.name)
                self._run.info(
                    tr("Column “{column}” of “{layer}” is read in {unit}.").format(
                        unit=named.symbol, **self._names
                    )
                )
            return named
        readings = self._readings(bare)
        if self._assumed in readings or (self._assumed and not readings):
            return self._assumed
        # Choosing a column for POWER_KW_FIELD says kW; so does `mast_heigh` for MAST_HEIGHT_M.
        is_implied = self._is_chosen or (self._match.is_cut and not self._setting.layer)
        if own in readings and is_implied:
            readings = [own]
        if not readings and self._setting.usual is None:
            return own  # the range refuses the column
        if len(readings) != 1:
            raise self._ask(next(iter(bare)), readings or self._usual_units())
        if len(units.family(own)) > 1 and own != units.FRACTION:
            self._run.warn(
                tr(
                    "Column “{column}” of “{layer}” names no unit; values such as “{value}” are "
                    "read in {unit}."
                ).format(unit=readings[0].symbol, value=self._text(min(bare)), **self._names)
            )
        return readings[0]

    def _ask(self, row: int, readings: list[Unit]) -> InputError:
        own = self._setting.unit
        return self._error(
            row,
            tr("the column names no unit, and “{value}” could be in any of: {units}.").format(
                value=self._text(row), units=", ".join(unit.symbol for unit in readings)
            ),
            self._how_to_name(own if own and own in readings else readings[0]),
        )

    def _other_unit_hint(self, bare: dict[int, float], used: Unit | None) -> str:
        readings = self._readings(bare) if bare else []
        if self._setting.unit == units.FRACTION:
            readings = units.family(units.FRACTION)[1:]
        if not readings or used in readings:
            return ""
        guess = tr("Is the column in {unit}?").format(unit=readings[0].symbol)
        return f"{guess} {self._how_to_name(readings[0])}"

    def _how_to_name(self, unit: Unit) -> str:
        stems = (units.split_id(self._setting.id)[0], *self._setting.aliases)
        names = [f"{stem}_{unit.spellings[0]}" for stem in stems]
        short = [name for name in names if len(name) <= SHAPEFILE_NAME_BYTES]
        name = short[0] if short and may_be_cut(self.name) else names[0]
        if self._setting.layer != self._table.parameter_id:
            return tr("Put the unit in the column's name, as in “{name}”.").format(name=name)
        return tr(
            "Put the unit in the column's name, as in “{name}”, or choose it in the advanced "
            "parameter {setting}."
        ).format(name=name, setting=self._setting.unit_choice.title)


def _number(numeral: Numeral, mark: str) -> float:
    return numeral.readings.get(mark, next(iter(numeral.readings.values())))
