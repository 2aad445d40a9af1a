"""The ground of each polygon: from numbers, a standard ground's name, or a table of classes."""

from __future__ import annotations

from typing import Any

from ...common.errors import InputError, quoted, some_of
from ...common.i18n import tr
from ...domain.groundwave import MOST_LAND_S_M, MOST_SEA_S_M, Assumed, Ground, ground_label
from ...ground.constants import typical_permittivity
from ...lists.cells.numerals import plain_number
from ...lists.columns.mapping import COLUMNS
from ...lists.columns.resolve import USE_COLUMNS, column_values, excuse_columns
from ...lists.tables import Table, is_empty
from ..framework.run import Run
from ..settings.ground import (
    ATLAS_COLUMN,
    CLASS_COLUMN,
    CLASSES,
    CONDUCTIVITY_S_M,
    GROUND_NAME,
    PERMITTIVITY,
    class_key,
    standard_ground,
)


def typed_land(run: Run) -> Ground:
    kind = Assumed if CONDUCTIVITY_S_M.typed(run) is None else Ground
    land = kind(run.get(CONDUCTIVITY_S_M), run.get(PERMITTIVITY))
    if land.conductivity_s_m > MOST_LAND_S_M:
        _warn_of_unit(run, CONDUCTIVITY_S_M.title, land.conductivity_s_m)
    return land


def _warn_of_unit(run: Run, source: str, conductivity_s_m: float) -> None:
    text = tr("{source}: {value} S/m conducts like sea water. If mS/m was meant, divide by 1000.")
    run.warn(text.format(source=source, value=f"{conductivity_s_m:g}"))


def grounds_of(run: Run, table: Table) -> list[Ground | None]:
    """Each feature's ground; None leaves it to the background.

    The table of classes comes first, then a conductivity, a standard ground, and the typed land.
    """
    is_what_if, typed_permittivity = not USE_COLUMNS.typed(run), PERMITTIVITY.typed(run)
    nothing = [None] * len(table)
    permittivities = column_values(run, PERMITTIVITY, table) or nothing
    if is_what_if and typed_permittivity:
        permittivities = [typed_permittivity] * len(table)
    if is_what_if and CONDUCTIVITY_S_M.typed(run) is not None:
        land = typed_land(run)
        excuse_columns(run, CONDUCTIVITY_S_M, table)
        return [land._replace(permittivity=own or land.permittivity) for own in permittivities]
    is_atlas = _take_atlas_column(run, table)
    by_class, classes = _by_class(run, table)
    conductivities = column_values(run, CONDUCTIVITY_S_M, table)
    highest = max(filter(None, conductivities or ()), default=0)
    if highest > MOST_SEA_S_M:
        _warn_of_unit(run, quoted(table.value_columns[CONDUCTIVITY_S_M.id]), highest)
    is_given = [any(pair) for pair in zip(by_class or nothing, conductivities or nothing)]
    named = None if by_class or all(is_given) else _named(run, table, is_given)

    grounds: list[Ground | None] = []
    for of_class, sigma, epsilon, standard in zip(
        by_class or nothing, conductivities or nothing, permittivities, named or nothing
    ):
        if sigma and not of_class:
            standard = Ground(sigma, typed_permittivity or typical_permittivity(sigma))
        if standard and epsilon:
            standard = standard._replace(permittivity=epsilon)
        grounds.append(of_class or standard)

    gaps = [row for row, ground in enumerate(grounds) if ground is None]
    if gaps and is_atlas:
        run.info(tr("Polygons of the atlas without a value are left to the background."))
    elif gaps:
        land = typed_land(run)
        _report_gaps(
            run, table, gaps, classes, has_column=bool(by_class or conductivities or named)
        )
        for row in gaps:
            grounds[row] = land._replace(permittivity=permittivities[row] or land.permittivity)
    return grounds


def _take_atlas_column(run: Run, table: Table) -> bool:
    """Give the atlas's column its unit, and make its zeros (the sea) empty."""
    column = COLUMNS.unless_ignored(run, table, ATLAS_COLUMN)
    chosen = CONDUCTIVITY_S_M.column_choice.column_in(run, table)
    if column is None or chosen not in (None, column):
        return False
    if chosen is None and COLUMNS.unless_ignored(run, table, CONDUCTIVITY_S_M.id):
        return False
    cells = [None if plain_number(str(cell)) == 0 else cell for cell in table.columns[column]]
    table.columns = {**table.columns, column: cells}
    table.units[column] = "mS/m"
    return True


def _named(run: Run, table: Table, is_given: list[bool]) -> list[Ground | None] | None:
    """Standard grounds, read only where they are needed: elsewhere the column may be a remark."""
    mapped = COLUMNS.of(run, table, GROUND_NAME.id)
    column = mapped.column if mapped else COLUMNS.unless_ignored(run, table, "ground")
    if column is None:
        return None
    cells = [None if given else cell for cell, given in zip(table.columns[column], is_given)]
    needed = table.view([])
    needed.columns[column] = cells
    return column_values(run, GROUND_NAME, needed)


def _by_class(run: Run, table: Table) -> tuple[list[Ground | None] | None, list[Any] | None]:
    grounds, column = CLASSES.grounds(run), CLASS_COLUMN.column_in(run, table)
    if not grounds and column is None:
        return None, None
    column = column or COLUMNS.unless_ignored(run, table, "ground", "class")
    if column is None:
        raise InputError(
            tr(
                "{table} is filled in, so choose the column that it applies to in {setting}."
            ).format(table=CLASSES.title, setting=CLASS_COLUMN.title)
        )
    table.use(CLASSES.id, column)
    cells = table.columns[column]
    of_cell = {
        str(cell): grounds.get(class_key(cell)) or standard_ground(str(cell))
        for cell in {str(cell) for cell in cells if not is_empty(cell)}
    }
    return [None if is_empty(cell) else of_cell[str(cell)] for cell in cells], cells


def _report_gaps(
    run: Run, table: Table, gaps: list[int], classes: list[Any] | None, *, has_column: bool
) -> None:
    land = ground_label(typed_land(run))
    if not has_column:
        text = tr(
            "“{layer}” has no column of conductivity or ground, so every polygon is {ground}."
        )
        run.warn(text.format(layer=table.title, ground=land))
    elif CONDUCTIVITY_S_M.typed(run) is not None:
        text = tr("No ground is given (NULL) for {features}: {ground} serves.")
        run.warn(text.format(features=table.labels(gaps), ground=land))
    elif classes:
        raise InputError(
            tr(
                "{table} has no row for the classes {classes}, as in {features}. Add them, or type "
                "a value for {setting} to serve there."
            ).format(
                table=CLASSES.title,
                classes=some_of(
                    sorted(
                        {"NULL" if is_empty(classes[row]) else quoted(classes[row]) for row in gaps}
                    ),
                    12,
                ),
                features=table.labels(gaps[:1]),
                setting=CONDUCTIVITY_S_M.title,
            )
        )
    else:
        raise InputError(
            tr(
                "The conductivity is empty (NULL) for {features}. Fill it in, or type a value for "
                "{setting} to serve there."
            ).format(features=table.labels(gaps), setting=CONDUCTIVITY_S_M.title)
        )
