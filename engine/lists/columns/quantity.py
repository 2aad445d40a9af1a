"""A number in a range, with its unit."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from ...common.errors import InputError
from ...common.i18n import N_, tr
from ...domain import Range
from ..cells import numerals, units
from .kinds import Choice, ColumnName, Setting
from .parameter import Parameter


class Quantity(Setting[float]):
    """A number in a range.

    A main setting names its `layer`. It then gets the advanced parameters `<id>_FIELD` and
    `<id>_FIELD_UNIT`, and on that layer a unit alone identifies its column, `unless` a word of
    the header starts with one of those given. A column without a unit is read in the one that puts
    its values in `range`, or in `usual` if that is given.
    """

    def __init__(
        self,
        id: str,
        label: str,
        range: Range,
        *,
        whole: bool = False,
        layer: str = "",
        unless: Sequence[str] = (),
        usual: Range | None = None,
        **more: Any,
    ) -> None:
        super().__init__(id, label, **more)
        self.range, self.whole, self.layer, self.unless = range, whole, layer, unless
        self.usual = usual

    @property
    def unit(self) -> units.Unit | None:
        is_fraction = self.range.low >= 0 and self.range.high == 1
        return units.split_id(self.id)[1] or (units.FRACTION if is_fraction else None)

    @property
    def column_choice(self) -> ColumnName:
        label = tr("{quantity}: column").format(quantity=tr(self.range.label))
        help = N_("Only needed if the column is not found by its name or unit.")
        return ColumnName(f"{self.id}_FIELD", label, self.layer, help=help, advanced=True)

    @property
    def unit_choice(self) -> Choice:
        label = tr("{quantity}: unit of the column").format(quantity=tr(self.range.label))
        symbols = [unit.symbol for unit in units.family(self.unit)] if self.unit else []
        options = {"auto": N_("As its header or values say"), **{name: name for name in symbols}}
        return Choice(f"{self.id}_FIELD_UNIT", label, options, advanced=True)

    def companions(self) -> Iterator[Parameter]:
        if self.layer:
            yield self.column_choice
            if self.unit and len(units.family(self.unit)) > 1:
                yield self.unit_choice

    def parse(self, value: Any) -> float:
        if isinstance(value, (int, float)) and not isinstance(value, bool):
            return self.checked(float(value))
        numeral = numerals.parse(str(value))
        if numeral is None or (numeral.is_ambiguous and "," in str(value)):
            raise self.unreadable(value, tr("a number, {range}").format(range=self.range.span()))
        number = next(iter(numeral.readings.values()))
        if numeral.suffix:
            given = self.unit_of(numeral.suffix)
            if given is None or self.unit is None:
                raise self.unreadable(
                    value, tr("a number, {range}").format(range=self.range.span())
                )
            number = units.convert(number, given, self.unit)
        return self.checked(number)

    def unit_of(self, suffix: str) -> units.Unit | None:
        """The unit that follows a number, if that is all that follows."""
        found = units.find_unit(suffix, self.unit) if self.unit else None
        return found[0] if found and not found[1] else None

    def checked(self, number: float) -> float:
        if not self.range.holds(number):
            raise InputError(self.range.refusal(number, self.title))
        if self.whole and number != int(number):
            raise self.unreadable(number, tr("a whole number"))
        return int(number) if self.whole else number

    def show(self, value: float) -> str:
        return f"{value:.12g}"
