"""Where each feature's value of a setting comes from: a column, or the parameter."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...errors import InputError
from ...i18n import N_, tr
from ..tables import Rows, Table
from .decimals import DECIMAL_MARK
from .given import Given
from .kinds import Flag, Setting
from .parameter import Parameter


class _UseColumns(Flag):
    def companions(self) -> Iterator[Parameter]:
        yield DECIMAL_MARK


USE_COLUMNS = _UseColumns(
    "USE_COLUMNS",
    N_("Take settings from the layers' columns"),
    default=True,
    help=N_(
        "A column named like a setting gives each feature its own value. Switch this off for a "
        "what-if run: every value in this dialog then wins, and only empty ones come from columns."
    ),
    advanced=True,
)


def column_values(run: Given, setting: Setting[Any], table: Table) -> list[Any] | None:
    """A setting's column, read once; None if there is none, or if the typed value wins."""
    if setting.id not in table.values:
        found = None if _is_overruled(run, setting, table) else setting.read(run, table)
        table.values[setting.id] = found[1] if found else None
        if found:
            table.value_columns[setting.id] = found[0]
            run.sources[setting.id] = f"column {found[0]}"
            run.info(
                tr("{id}: from column “{column}” of “{layer}”.").format(
                    id=setting.id, column=found[0], layer=table.title
                )
            )
    return table.values[setting.id]


def _is_overruled(run: Given, setting: Setting[Any], table: Table) -> bool:
    if USE_COLUMNS.typed(run) or run.raw(setting.id) is None:
        return False
    value = setting.typed(run)
    if value == setting.default:  # the dialog passes it on, though the user may not have seen it
        for match in setting.fitting(run, table)[:1]:
            run.warn(
                tr("Column “{column}” of “{layer}” is not used: {setting} = {value} wins.").format(
                    column=match.column,
                    layer=table.title,
                    setting=setting.title,
                    value=setting.show(value),
                )
            )
    return True


def resolve(run: Given, setting: Setting[Any], rows: Rows, *, required: bool) -> list[Any]:
    values: list[Any] = [None] * len(rows)
    searched = None  # the last table with a column
    for table, index in rows.sources:
        column = column_values(run, setting, table)
        if column is not None:
            values = [column[row] if value is None else value for value, row in zip(values, index)]
            searched = table, index
    gaps = [row for row, value in enumerate(values) if value is None]
    if not gaps:
        return values

    typed = setting.value(run) if searched is None else setting.typed(run)
    if searched is None:
        _report_typed(run, setting, rows, typed, required)
    else:
        table, index = searched
        _report_gaps(run, setting, table, sorted({index[row] for row in gaps}), typed, required)
    return [typed if value is None else value for value in values]


def _report_typed(
    run: Given, setting: Setting[Any], rows: Rows, value: Any, required: bool
) -> None:
    table = rows.sources[-1][0]
    if value is None and required:
        raise InputError(
            tr(
                "{setting} is empty, and “{layer}” has no column for it. Type a value, or add a "
                "column “{name}”. A list whose headers QGIS does not read can be brought in with "
                "the tool “Import transmitters”."
            ).format(setting=setting.title, layer=table.title, name=setting.id.lower())
        )
    if value is None:
        return
    if run.raw(setting.id) is None or value == setting.default:
        run.note_default(setting.id, setting.show(value))
    else:
        run.info(tr("{id}: {value}, as typed.").format(id=setting.id, value=setting.show(value)))


def _report_gaps(
    run: Given, setting: Setting[Any], table: Table, gaps: list[int], value: Any, required: bool
) -> None:
    names = {
        "column": table.value_columns[setting.id],
        "features": table.labels(gaps),
        "setting": setting.title,
    }
    if value is not None:
        run.sources[setting.id] = f"column {names['column']}, else {setting.show(value)}"
        run.warn(
            tr(
                "Column “{column}” is empty (NULL) for {features}: {setting} = {value} serves."
            ).format(value=setting.show(value), **names)
        )
    elif required:
        raise InputError(
            tr(
                "Column “{column}” is empty (NULL) for {features}. Fill it in, or type a value "
                "for {setting} to serve there."
            ).format(**names)
        )
