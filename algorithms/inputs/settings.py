"""Settings: parameters whose value a column may supply for each feature."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterField,
    QgsProcessingParameterString,
)

from ...engine.cancelling import checkpoint
from ...engine.errors import InputError
from ...engine.i18n import tr
from ..core.parameter import Parameter
from .columns import LIKELY, Match, matches, owner_of
from .numerals import plain_number
from .tables import Table, is_empty
from .units import slug

if TYPE_CHECKING:
    from ..core.run import Run

T = TypeVar("T")

INITIALS = {"v": "vertical", "h": "horizontal"}


class Setting(Parameter, Generic[T]):
    """`default` shows in the dialog and fills a column's gaps.

    `fallback` suits a value too weighty for that, such as the power: the dialog stays empty, it
    serves only if there is no column at all, and a gap in a column is an error.
    """

    def __init__(
        self,
        id: str,
        label: str,
        *,
        default: T | None = None,
        fallback: T | None = None,
        aliases: Sequence[str] = (),
        help: str = "",
        advanced: bool = False,
    ) -> None:
        super().__init__(id, label, help=help, advanced=advanced)
        self.default, self.fallback, self.aliases = default, fallback, aliases

    def parse(self, value: Any) -> T:
        """Read a typed value or a cell that is not empty; raise `InputError` if it is wrong."""
        raise NotImplementedError

    def show(self, value: T) -> str:
        """A value, for the log and the metadata."""
        return str(value)

    def typed(self, run: Run) -> T | None:
        value = run.raw(self.id)
        return self.default if value is None else self.parse(value)

    def check(self, run: Run) -> None:
        self.typed(run)

    def for_qgis(self, run: Run) -> dict[str, Any]:
        """A word for an option, or a number with its unit, as the number that it stands for."""
        value = self.typed(run) if isinstance(run.raw(self.id), str) else None
        return {self.id: value} if isinstance(value, (int, float)) else {}

    def recorded(self, run: Run) -> str | None:
        value = run.optional(self)
        return "" if value is None else self.show(value)

    def read(self, run: Run, table: Table) -> tuple[str, list[T | None]] | None:
        """The name and values of its column, or None if the table has none."""
        match = self.only(self.fitting(run, table), table)
        return (match.column, self.parsed(table, match.column)) if match else None

    def fitting(self, run: Run, table: Table, unless: Collection[str] | None = None) -> list[Match]:
        """The columns that may hold it, best first; none that is named after another setting.

        So `frequency_` is the frequency, and not also the frequency window.
        """
        found = matches(self.id, list(table.columns), self.aliases, unless=unless)
        ids = [other.id for other in run.tool.PARAMETERS if isinstance(other, Setting)]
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
        """The best of the columns that fit. Two that fit equally are an error."""
        best = [match for match in found if match.rank == found[0].rank]
        if len(best) > 1:
            columns = [match.column for match in best]
            raise several_columns(table, columns, self.title, self.how_to_choose(table))
        return best[0] if best else None

    def how_to_choose(self, table: Table) -> str:
        return tr("Name the right one “{name}”, and rename the others.").format(
            name=self.id.lower()
        )

    def unreadable(self, value: Any, expected: str) -> InputError:
        return InputError(
            tr("{setting} is “{value}”; it must be {expected}.").format(
                setting=self.title, value=str(value)[:80], expected=expected
            )
        )


def several_columns(table: Table, columns: Sequence[str], title: str, remedy: str) -> InputError:
    return InputError(
        tr("In “{layer}” several columns could give {setting}: {columns}. {remedy}").format(
            layer=table.title, setting=title, columns=table.examples(columns), remedy=remedy
        )
    )


def cell_error(table: Table, row: int, column: str, problem: str, remedy: str = "") -> InputError:
    return InputError(
        tr("Column “{column}”, {feature}: {problem} {remedy}").format(
            column=column,
            feature=table.label(row),
            problem=problem,
            remedy=remedy or tr("Correct the value, or filter this feature out."),
        )
    )


class Choice(Setting[int]):
    """An enum; its value is the index. `options` maps the words a column may hold to labels.

    Saved models keep the index, so new options go at the end.
    """

    def __init__(self, id: str, label: str, options: Mapping[str, str], **more: Any) -> None:
        super().__init__(id, label, **{"default": 0, **more})
        self.options = options

    def key(self, index: int) -> str:
        return list(self.options)[index]

    def definitions(self) -> Iterator[QgsProcessingParameterDefinition]:
        labels = [tr(label) for label in self.options.values()]
        yield QgsProcessingParameterEnum(
            self.id,
            tr(self.label),
            labels,
            defaultValue=self.default,
            optional=self.default is None,
        )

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
        listed = ", ".join(f"{key} ({index})" for index, key in enumerate(self.options))
        raise self.unreadable(value, tr("one of: {options}").format(options=listed))

    def show(self, value: int) -> str:
        return f"{value} ({self.key(value)})"


class Flag(Setting[bool]):
    def definitions(self) -> Iterator[QgsProcessingParameterDefinition]:
        yield QgsProcessingParameterBoolean(self.id, tr(self.label), bool(self.default))

    def parse(self, value: Any) -> bool:
        text = str(value).strip().lower()
        if text in ("1", "1.0", "true", "t", "yes", "y", "on"):
            return True
        if text in ("0", "0.0", "false", "f", "no", "n", "off"):
            return False
        raise self.unreadable(value, tr("true or false (1 or 0)"))

    def show(self, value: bool) -> str:
        return str(value).lower()


class Text(Setting[T]):
    """Free text. A subclass that overrides `parse` gives something else."""

    def definitions(self) -> Iterator[QgsProcessingParameterDefinition]:
        default = None if self.default is None else self.show(self.default)
        yield QgsProcessingParameterString(self.id, tr(self.label), default, optional=True)

    def parse(self, value: Any) -> T:
        return str(value).strip()  # type: ignore[return-value]


class ColumnName(Text[str]):
    """The choice of a column of the layer parameter `layer_id`."""

    def __init__(self, id: str, label: str, layer_id: str, **more: Any) -> None:
        super().__init__(id, label, **more)
        self.layer_id = layer_id

    def definitions(self) -> Iterator[QgsProcessingParameterDefinition]:
        yield QgsProcessingParameterField(
            self.id, tr(self.label), parentLayerParameterName=self.layer_id, optional=True
        )

    def parse(self, value: Any) -> str:
        return str(value)

    def how_to_choose(self, table: Table) -> str:
        return tr("Choose one in the advanced parameter {setting}.").format(setting=self.title)

    def column_in(self, run: Run, table: Table) -> str | None:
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
        return column
