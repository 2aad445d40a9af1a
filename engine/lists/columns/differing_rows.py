"""Rows of one mast that differ in a way which the run does not understand."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from ...common.errors import quoted, some_of
from ...common.i18n import tr
from ..tables import Table, cell_text
from .given import Given
from .mapping import COLUMNS

POWER_IDS = ("POWER_KW", "CMF_V", "EIRP_DBW")
# Rows that differ in a column for one of these are told apart.
TELLING_IDS = ("FREQUENCY", "SPAN_UTC", "START_", "STOP_", "DAYS", "PERIOD", "HOUR_UTC", "MONTH")


def warn_of_differing_rows(
    run: Given, table: Table, masts: Sequence[int], unused: Collection[str]
) -> None:
    """Name the unused columns in which such rows differ, if their powers differ too."""
    powers = next(filter(None, map(table.values.get, POWER_IDS)), None)
    if powers is None:
        return
    telling = [name for name in table.columns if table.used.get(name, "").startswith(TELLING_IDS)]
    alike: dict[tuple[object, ...], list[int]] = {}
    for row, mast in enumerate(masts):
        cells = (cell_text(table.columns[name][row]) for name in telling)
        alike.setdefault((mast, *cells), []).append(row)
    columns: dict[str, None] = {}
    features: list[int] = []
    for rows in alike.values():
        if len({powers[row] for row in rows}) > 1:
            differing = [name for name in unused if _differs(table, name, rows)]
            columns.update(dict.fromkeys(differing))
            features += rows if differing else []
    if columns:
        text = tr(
            "Rows of one mast differ in their power and in {columns}, which is not used, so the "
            "strongest row counts: {features}. If that tells day from night, name it as PERIOD "
            "in {setting}; otherwise filter the layer."
        )
        named = some_of(list(map(quoted, columns)), 5)
        run.warn(text.format(columns=named, features=table.labels(features), setting=COLUMNS.title))


def _differs(table: Table, column: str, rows: Sequence[int]) -> bool:
    return len({cell_text(table.columns[column][row]) for row in rows}) > 1
