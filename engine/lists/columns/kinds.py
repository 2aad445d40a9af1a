"""The kinds of setting other than numbers, and how each is read from a cell."""

from __future__ import annotations

import os
from collections.abc import Collection, Mapping, Sequence
from typing import Any, Generic, TypeVar

from ...common.cancelling import checkpoint
from ...common.errors import InputError
from ...common.i18n import tr
from ..cells.numerals import plain_number
from ..cells.units import Unit, slug
from ..cells.vocabulary import in_english
from ..tables import Table, cell_text, is_empty
from .given import Given
from .headers import EXACT, LIKELY, Match, matches, owner_of, unit_in
from .mapping import COLUMNS
from .parameter import Parameter

T = TypeVar("T")

INITIALS = {"v": "vertical", "h": "horizontal"}


class Setting(Parameter, Generic[T]):
    """`default` shows in the dialog and fills a column's gaps.

    `fallback` suits a value too weighty for that, such as the power: the dialog stays empty, it
    serves only if there is no column at all, and a gap in a column is an error.

    `end` is the id of the layer that owns it, if it belongs to one end of a path; there its column
    may also have the `own_aliases`. `needs` says what it has no effect without.
    """

    def __init__(
        self,
        id: str,
        label: str,
        *,
        default: T | None = None,
        fallback: T | None = None,
        aliases: Sequence[str] = (),
        end: str = "",
        own_aliases: Sequence[str] = (),
        needs: str = "",
        help: str = "",
        advanced: bool = False,
    ) -> None:
        super().__init__(id, label, help=help, advanced=advanced)
        self.default, self.fallback, self.aliases = default, fallback, aliases
        self.end, self.own_aliases, self.needs = end, own_aliases, needs

    @property
    def unit(self) -> Unit | None:
        return None

    def parse(self, value: Any) -> T:
        """Read a typed value or a cell that is not empty; raise `InputError` if it is wrong."""
        raise NotImplementedError

    def show(self, value: T) -> str:
        """A value, for the metadata, and for a message about what to type."""
        return str(value)

    def in_words(self, value: T) -> str:
        """A value, as the dialog shows it."""
        return self.show(value)

    def typed(self, run: Given) -> T | None:
        value = run.raw(self.id)
        return self.default if value is None else self.parse(value)

    def value(self, run: Given) -> T | None:
        value = self.typed(run)
        return self.fallback if value is None else value

    def check(self, run: Given) -> None:
        self.typed(run)

    def recorded(self, run: Given) -> str | None:
        value = self.value(run)
        return "" if value is None else self.show(value)

    def read(self, run: Given, table: Table) -> tuple[str, list[T | None]] | None:
        """The name and values of its column, or None if the table has none."""
        match = self.only(self.fitting(run, table), table)
        return (match.column, self.parsed(table, match.column)) if match else None

    def fitting(
        self, run: Given, table: Table, unless: Collection[str] | None = None
    ) -> list[Match]:
        """The columns that may hold it, best first; none that is named after another setting.

        So `frequency_` is the frequency, and not also the frequency window.
        """
        mapped = COLUMNS.on(run, table)
        if own := dict(mapped).get(self.id):
            return [Match(EXACT, own.column, unit_in(own.unit or own.column, self.unit)[0])]
        free = [name for name in table.columns if all(name != other.column for _, other in mapped)]
        aliases = (*self.aliases, *(self.own_aliases if table.parameter_id == self.end else ()))
        found = matches(self.id, free, aliases, unless=unless, unit=self.unit)
        ids = [other.id for other in run.settings if isinstance(other, Setting)]
        return [m for m in found if m.rank < LIKELY or owner_of(m.column, ids) in (None, self.id)]

    def parsed(self, table: Table, column: str) -> list[T | None]:
        values: list[T | None] = []
        for row, cell in enumerate(table.columns[column]):
            checkpoint()
            try:
                values.append(None if is_empty(cell) else self.parse(cell))
            except InputError as error:
                raise cell_error(table, row, column, str(error)) from None
        return values

    def only(self, found: Sequence[Match], table: Table) -> Match | None:
        """The best of the columns that fit. Two that fit equally are an error.

        The importer's own `power_kw` wins over the `Power (kW)` that it has kept beside it.
        """
        best = [match for match in found if match.rank == found[0].rank]
        best = [match for match in best if match.column == self.id.lower()] or best
        if len(best) > 1:
            columns = [match.column for match in best]
            raise several_columns(table, columns, self.title, self.how_to_choose(table))
        return best[0] if best else None

    def how_to_choose(self, table: Table) -> str:
        text = tr("Name the right one “{name}”, or give it in {setting}.")
        return text.format(name=self.id.lower(), setting=COLUMNS.title)

    def unreadable(self, value: Any, expected: str) -> InputError:
        return InputError(
            tr("{setting} is “{value}”; it must be {expected}.").format(
                setting=self.title, value=str(value)[:80], expected=expected
            )
        )


class _DetailedError(InputError):
    def __reduce__(self) -> tuple[type, tuple[str]]:
        """Between processes it travels as its message alone."""
        return InputError, (str(self),)


class ColumnError(_DetailedError):
    """These columns of a table cannot be read."""

    def __init__(self, message: str, table: Table, columns: Sequence[str]) -> None:
        super().__init__(message)
        self.table = table
        self.columns = columns


class MissingValue(_DetailedError):
    """A setting that is needed is neither typed nor in a column."""

    def __init__(self, message: str, setting: Setting[Any]) -> None:
        super().__init__(message)
        self.setting = setting


def several_columns(table: Table, columns: Sequence[str], title: str, remedy: str) -> InputError:
    return ColumnError(
        tr("In “{layer}” several columns could give {setting}: {columns}. {remedy}").format(
            layer=table.title, setting=title, columns=table.examples(columns), remedy=remedy
        ),
        table,
        columns,
    )


def cell_error(table: Table, row: int, column: str, problem: str, remedy: str = "") -> InputError:
    return ColumnError(
        tr("Column “{column}”, {feature}: {problem} {remedy}").format(
            column=column,
            feature=table.label(row),
            problem=problem,
            remedy=remedy or tr("Correct the value, or filter this feature out."),
        ),
        table,
        [column],
    )


class Choice(Setting[int]):
    """An enum; its value is the index. `options` maps the words a column may hold to labels.

    `synonyms` maps further English words to them. Saved models keep the index, so new options go
    at the end.
    """

    def __init__(
        self,
        id: str,
        label: str,
        options: Mapping[str, str],
        synonyms: Mapping[str, str] | None = None,
        **more: Any,
    ) -> None:
        super().__init__(id, label, **{"default": 0, **more})
        self.options = options
        self.synonyms = synonyms or {}

    def key(self, index: int) -> str:
        return list(self.options)[index]

    def parse(self, value: Any) -> int:
        text = str(value)
        if text in self.options and not text.isdigit():  # before the case is folded: mW, MW
            return list(self.options).index(text)
        text = INITIALS.get(slug(text), text) if slug(text) not in self.options else text
        number = plain_number(text)
        if number is not None and number in range(len(self.options)):
            return int(number)
        for index, (key, label) in enumerate(self.options.items()):
            if number is None and slug(text) in (slug(key), slug(label), slug(tr(label))):
                return index
        english = self.synonyms.get(slug(in_english(text)), in_english(text))
        if english in self.options:
            return list(self.options).index(english)
        listed = ", ".join(f"{key} ({index})" for index, key in enumerate(self.options))
        raise self.unreadable(value, tr("one of: {options}").format(options=listed))

    def show(self, value: int) -> str:
        return f"{value} ({self.key(value)})"

    def in_words(self, value: int) -> str:
        return tr(self.options[self.key(value)])


class Flag(Setting[bool]):
    def parse(self, value: Any) -> bool:
        text = str(value).strip().lower()
        if text in ("1", "1.0", "true", "t", "yes", "y", "on"):
            return True
        if text in ("0", "0.0", "false", "f", "no", "n", "off"):
            return False
        raise self.unreadable(value, tr("true or false (1 or 0)"))

    def show(self, value: bool) -> str:
        return str(value).lower()

    def in_words(self, value: bool) -> str:
        return tr("yes") if value else tr("no")


class Text(Setting[T]):
    """Free text. A subclass that overrides `parse` gives something else."""

    is_required = False

    def parse(self, value: Any) -> T:
        return str(value).strip()  # type: ignore[return-value]


class ColumnName(Text[str]):
    """The choice of a column of the layer parameter `layer_id`."""

    def __init__(self, id: str, label: str, layer_id: str, **more: Any) -> None:
        super().__init__(id, label, **more)
        self.layer_id = layer_id

    def parse(self, value: Any) -> str:
        return str(value)

    def how_to_choose(self, table: Table) -> str:
        return tr("Choose one in the advanced parameter {setting}.").format(setting=self.title)

    def column_in(self, run: Given, table: Table) -> str | None:
        """The chosen column, if one was chosen."""
        chosen = self.typed(run)
        if chosen is None:
            return None
        column = table.column_named(chosen)
        if column is None:
            raise InputError(
                tr(
                    "{setting}: “{layer}” has no column “{column}”. Choose one of: {columns}."
                ).format(
                    setting=self.title,
                    layer=table.title,
                    column=chosen,
                    columns=table.examples(),
                )
            )
        table.use(self.id.removesuffix("_FIELD"), column)
        return column


class Words(Choice):
    """A column that holds none of its words is set aside, with a warning."""

    def parse(self, value: Any) -> int:
        return super().parse(self.synonyms.get(slug(str(value)), value))

    def read(self, run: Given, table: Table) -> tuple[str, list[int | None]] | None:
        match = self.only(self.fitting(run, table), table)
        cells = table.columns[match.column] if match else []
        texts = dict.fromkeys(cell_text(cell) for cell in cells if not is_empty(cell))
        if not match or not texts:
            return None
        if self.is_meant(match.column, texts) or COLUMNS.of(run, table, self.id):
            return super().read(run, table)
        table.excuse(match.column)
        run.warn(
            tr(
                "Column “{column}” of “{layer}” is not used: it holds “{value}”, and none of: "
                "{options}."
            ).format(
                column=match.column,
                layer=table.title,
                value=next(iter(texts))[:80],
                options=", ".join(self.options),
            )
        )
        return None

    def is_meant(self, column: str, texts: Collection[str]) -> bool:
        """Tell whether a column of a fitting name holds this setting."""
        return any(map(self._knows, texts))

    def _knows(self, text: str) -> bool:
        """Numbers alone do not show that a column is meant for this setting."""
        try:
            self.parse(text)
        except InputError:
            return False
        return any(letter.isalpha() for letter in text)


class FileName(Text[str]):
    """`endings` are those that the dialog offers; without any, it offers every file."""

    def __init__(
        self, id: str, label: str, *endings: str, is_required: bool = False, **more: Any
    ) -> None:
        super().__init__(id, label, **more)
        self.endings, self.is_required = endings, is_required

    def parse(self, value: Any) -> str:
        return str(value)

    def show(self, value: str) -> str:
        return os.path.basename(value)  # an output does not tell where its maker keeps files


class Folder(Text[str]):
    """The name of a folder."""


class CrsName(Text[str]):
    """A CRS, by any name that PROJ reads. The dialog's chooser checks it."""

    def check(self, run: Given) -> None:
        pass
