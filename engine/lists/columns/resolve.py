"""Where each feature's value of a setting comes from: a column, or the parameter."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from ...common.i18n import N_, tr
from ..tables import AsRead, Rows, Table
from .decimals import DECIMAL_MARK
from .given import Given
from .kinds import Flag, MissingValue, Setting
from .mapping import COLUMNS
from .parameter import Parameter
from .remarks import COLUMN_WINS, TYPED_WINS


class _UseColumns(Flag):
    def companions(self) -> Iterator[Parameter]:
        yield COLUMNS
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
    run.sought.setdefault(setting.id, setting)
    if setting.id not in table.values:
        found = None if _is_overruled(run, setting, table) else setting.read(run, table)
        table.values[setting.id] = found[1] if found else None
        if found:
            table.value_columns[setting.id] = found[0]
            run.sources[setting.id] = f"column {found[0]}"
            first = next((value for value in found[1] if value is not None), None)
            if first is not None:
                table.as_read.setdefault((found[0], setting.id), AsRead(setting.in_words(first)))
            table.use(setting.id, *{found[0]}.intersection(table.columns))
    return table.values[setting.id]


def _is_overruled(run: Given, setting: Setting[Any], table: Table) -> bool:
    if USE_COLUMNS.typed(run) or run.raw(setting.id) is None:
        return False
    value = setting.typed(run)
    excuse_columns(run, setting, table)
    if value == setting.default:  # the dialog passes it on, though the user may not have seen it
        for match in setting.fitting(run, table)[:1]:
            run.warn(
                tr(TYPED_WINS).format(
                    column=match.column,
                    layer=table.title,
                    setting=setting.title,
                    value=setting.in_words(value),
                )
            )
    return True


def excuse_columns(run: Given, setting: Setting[Any], table: Table) -> None:
    """Those that could give a setting that something else has rightly given."""
    table.excuse(
        *(
            match.column
            for match in setting.fitting(run, table, getattr(setting, "unless", None) or None)
        )
    )


def sources_of(
    run: Given, setting: Setting[Any], rows: Rows
) -> Sequence[tuple[Table, Sequence[int]]]:
    """Where a setting is looked for. The other end serves only if the owner has no column."""
    own = [source for source in rows.sources if source[0].parameter_id == setting.end]
    others = [source for source in rows.sources if source[0].parameter_id != setting.end]
    if not (own and others):
        return rows.sources
    if column_values(run, setting, own[0][0]) is not None:
        for table, _ in others:
            excuse_columns(run, setting, table)
        return own
    for table, _ in others:
        if column_values(run, setting, table) is not None:
            run.warn(
                tr(
                    "{setting} belongs to “{owner}”, which has no column for it, so column "
                    "“{column}” of “{layer}” at the other end serves. Rename it if it holds "
                    "something else."
                ).format(
                    setting=setting.title,
                    owner=own[0][0].title,
                    column=table.value_columns[setting.id],
                    layer=table.title,
                )
            )
    return rows.sources


def resolve(run: Given, setting: Setting[Any], rows: Rows, *, required: bool) -> list[Any]:
    values: list[Any] = [None] * len(rows)
    searched = None  # the last table with a column
    for table, index in sources_of(run, setting, rows):
        column = column_values(run, setting, table)
        if column is not None:
            values = [column[row] if value is None else value for value, row in zip(values, index)]
            searched = table, index
    gaps = [row for row, value in enumerate(values) if value is None]
    if not gaps:
        if searched:
            _report_overruled(run, setting, searched[0], values)
        return values

    typed = setting.value(run) if searched is None else setting.typed(run)
    if searched is None:
        _report_typed(run, setting, rows, typed, required)
    else:
        table, index = searched
        _report_gaps(run, setting, table, sorted({index[row] for row in gaps}), typed, required)
    return [typed if value is None else value for value in values]


def _report_overruled(run: Given, setting: Setting[Any], table: Table, values: list[Any]) -> None:
    typed = setting.typed(run)
    if run.raw(setting.id) is not None and typed not in values:
        run.warn(
            tr(COLUMN_WINS).format(
                setting=setting.title,
                value=setting.in_words(typed),
                column=table.value_columns[setting.id],
                layer=table.title,
                other=USE_COLUMNS.title,
            )
        )


def _report_typed(
    run: Given, setting: Setting[Any], rows: Rows, value: Any, required: bool
) -> None:
    table = next((one for one, _ in rows.sources[::-1] if one.fields), rows.sources[-1][0])
    if value is None and required:
        if setting.id in dict(COLUMNS.entries(run)):
            COLUMNS.check_columns(run)
        raise MissingValue(
            tr(
                "{setting} is empty, and “{layer}” has no column for it. Type a value, or add a "
                "column “{name}”, or name one in COLUMNS. The columns are: {columns}. A list whose "
                "headers QGIS does not read can be brought in with the tool “Import transmitters”."
            ).format(
                setting=setting.title,
                layer=table.title,
                name=setting.id.lower(),
                columns="; ".join(one.examples() for one, _ in rows.sources if one.columns) or "–",
            ),
            setting,
        )
    if value is None:
        return
    if run.raw(setting.id) is None and value == setting.fallback:
        warn_of_guess(run, setting)
    elif run.raw(setting.id) is None or value == setting.default:
        run.note_default(setting.id, setting.in_words(value))
    else:
        text = tr("{id}: {value}, as typed.")
        run.info(text.format(id=setting.short_label, value=setting.in_words(value)))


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
            ).format(value=setting.in_words(value), **names)
        )
    elif required:
        raise MissingValue(
            tr(
                "Column “{column}” is empty (NULL) for {features}. Fill it in, or type a value "
                "for {setting} to serve there."
            ).format(**names),
            setting,
        )


def warn_of_guess(run: Given, setting: Setting[Any]) -> None:
    text = tr(
        "{setting} is not given, so {value} is assumed. Every level is off by as many decibels as "
        "that is."
    )
    limits = getattr(setting, "range", None)
    value = limits.show(setting.fallback) if limits else setting.show(setting.fallback)
    run.warn(text.format(setting=setting.title, value=value))
