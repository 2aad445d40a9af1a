"""Choices whose usual column name, such as `service` or `season`, may mean something else."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from ...engine.errors import InputError
from ...engine.i18n import tr
from ..inputs.settings import Choice
from ..inputs.tables import Table, cell_text, is_empty
from ..inputs.units import slug

if TYPE_CHECKING:
    from ..core.run import Run


class Words(Choice):
    """A column that holds none of its words is set aside, with a warning."""

    def __init__(
        self,
        id: str,
        label: str,
        options: Mapping[str, str],
        synonyms: Mapping[str, str] | None = None,
        **more: Any,
    ) -> None:
        super().__init__(id, label, options, **more)
        self.synonyms = synonyms or {}

    def parse(self, value: Any) -> int:
        return super().parse(self.synonyms.get(slug(str(value)), value))

    def keys(self, run: Run, rows: Any) -> list[str]:
        """The key of each row's option."""
        keys = list(self.options)
        return [keys[index] for index in run.each(self, rows)]

    def read(self, run: Run, table: Table) -> tuple[str, list[int | None]] | None:
        match = self.only(self.fitting(run, table), table)
        cells = table.columns[match.column] if match else []
        texts = dict.fromkeys(cell_text(cell) for cell in cells if not is_empty(cell))
        if not match or not texts:
            return None
        if any(map(self._knows, texts)):
            return super().read(run, table)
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

    def _knows(self, text: str) -> bool:
        """Numbers alone do not show that a column is meant for this setting."""
        try:
            self.parse(text)
        except InputError:
            return False
        return any(letter.isalpha() for letter in text)
