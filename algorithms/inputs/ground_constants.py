"""The ground of each polygon: from numbers, a standard ground's name, or a table of classes."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterMatrix

from ...engine.domain import Range
from ...engine.domain.groundwave import LAND, STANDARD_GROUNDS, Ground
from ...engine.errors import InputError, quoted, some_of
from ...engine.i18n import N_, tr
from ..core.compat import is_null
from ..core.parameter import Parameter
from .number import Number
from .numerals import plain_number
from .resolve import USE_COLUMNS, column_values
from .settings import ColumnName, Setting
from .tables import Table, is_empty
from .units import slug

if TYPE_CHECKING:
    from ..core.run import Run

ATLAS_COLUMN = "gnd_cond"  # ITU-R P.832: in mS/m, and without a value over the sea

# Narrower than the model's own limits, to catch mS/m given as S/m: brine has under 20 S/m.
CONDUCTIVITY_RANGE = Range(N_("Conductivity"), 1e-6, 20, N_("S/m"))
PERMITTIVITY_RANGE = Range(N_("Relative permittivity"), 1, 200)
MOST_LAND_S_M, MOST_SEA_S_M = 0.3, 7.0

CONDUCTIVITY_S_M = Number(
    "CONDUCTIVITY_S_M",
    N_("Conductivity of the land (S/m; empty: 0.003)"),
    CONDUCTIVITY_RANGE,
    fallback=LAND.conductivity_s_m,
    layer="GROUND",
    usual=Range(N_("Conductivity"), 5e-5, 10),  # so 0.03 without a unit is S/m, not polar ice
    aliases=("sigma", "σ", "cond", "ground_conductivity", "проводимость", "الموصلية"),
    help=N_("For the land of the built-in coastline, or where the ground layer gives none."),
)
PERMITTIVITY = Number(
    "PERMITTIVITY",
    N_("Relative permittivity of the land (empty: 22)"),
    PERMITTIVITY_RANGE,
    fallback=LAND.permittivity,
    aliases=(
        "permittivity_rel",
        "relative_permittivity",
        "epsilon",
        "epsilon_r",
        "eps",
        "eps_r",
        "ε",
        "dielectric_constant",
    ),
    help=N_("If this is empty, a conductivity from a column gets the permittivity typical of it."),
    advanced=True,
)

OTHER_NAMES = {
    "sea_water": "sea",
    "seawater": "sea",
    "ocean": "sea",
    "low_salinity_sea": "sea_low_salinity",
    "freshwater": "fresh_water",
    "lake": "fresh_water",
    "wet": "wet_ground",
    "medium_dry": "medium_dry_ground",
    "dry": "dry_ground",
    "very_dry": "very_dry_ground",
    "fresh_water_ice": "ice",
}


def standard_ground(name: str) -> Ground | None:
    wanted = OTHER_NAMES.get(slug(name), slug(name))
    for key, (label, ground) in STANDARD_GROUNDS.items():
        if wanted in (key, slug(label), slug(tr(label))):
            return ground
    return None


def ground_label(ground: Ground) -> str:
    constants = tr("{conductivity} S/m, ε {permittivity}").format(
        conductivity=f"{ground.conductivity_s_m:.4g}", permittivity=f"{ground.permittivity:.3g}"
    )
    names = [tr(label) for label, known in STANDARD_GROUNDS.values() if known == ground]
    return f"{names[0]} ({constants})" if names else constants


class _GroundName(Setting[Ground]):
    def parse(self, value: Any) -> Ground:
        ground = standard_ground(str(value))
        if ground is None:
            raise InputError(
                tr(
                    "“{value}” is no standard ground ({names}). Other names can be given a ground "
                    "in {setting}."
                ).format(
                    value=str(value)[:80], names=", ".join(STANDARD_GROUNDS), setting=CLASSES.title
                )
            )
        return ground


class _ClassTable(Parameter):
    def definitions(self) -> Iterator[QgsProcessingParameterDefinition]:
        headers = [tr("Class"), tr("Standard ground, or conductivity (S/m)"), tr("Permittivity")]
        yield QgsProcessingParameterMatrix(
            self.id, tr(self.label), 1, False, headers, defaultValue=None, optional=True
        )

    def grounds(self, run: Run) -> dict[str, Ground]:
        from ...engine.ground.constants import typical_permittivity

        value = run.raw(self.id) or []
        items = value.split(",") if isinstance(value, str) else value
        flat = [cell for item in items for cell in (item if isinstance(item, list) else [item])]
        cells = ["" if is_null(cell) else str(cell).strip() for cell in flat]
        grounds: dict[str, Ground] = {}
        for start in range(0, len(cells), 3):
            name, kind, permittivity = [*cells[start : start + 3], "", ""][:3]
            if not (name or kind or permittivity):
                continue
            try:
                ground = standard_ground(kind)
                if ground is None and any(letter.isdigit() for letter in kind):
                    conductivity = CONDUCTIVITY_S_M.parse(kind)
                    ground = Ground(conductivity, typical_permittivity(conductivity))
                ground = ground or GROUND_NAME.parse(kind)
                if permittivity:
                    ground = ground._replace(permittivity=PERMITTIVITY.parse(permittivity))
                if grounds.setdefault(_class_key(name), ground) != ground:
                    text = tr("“{key}” is given twice, with different values.")
                    raise InputError(text.format(key=name[:80]))
            except InputError as error:
                raise InputError(
                    tr("{setting}, row {row}: {problem}").format(
                        setting=self.title, row=start // 3 + 1, problem=error
                    )
                ) from None
        return grounds

    def recorded(self, run: Run) -> str:
        grounds = self.grounds(run).items()
        return ",".join(f"{name},{sigma:g},{epsilon:g}" for name, (sigma, epsilon) in grounds)


GROUND_NAME = _GroundName("GROUND_NAME", N_("Ground"), aliases=("ground",))
CLASS_COLUMN = ColumnName(
    "GROUND_CLASS_FIELD",
    N_("Ground class column"),
    "GROUND",
    help=N_("A column such as land cover, whose values the table below turns into grounds."),
    advanced=True,
)
CLASSES = _ClassTable(
    "GROUND_CLASSES",
    N_("Ground of each class"),
    help=N_(
        "A row for each class: its value; a standard ground such as sea or wet_ground, or a "
        "conductivity; and optionally a permittivity."
    ),
    advanced=True,
)


def _class_key(value: Any) -> str:
    number = plain_number(str(value))
    return str(value).strip().casefold() if number is None else f"{number:.15g}"


def typed_land(run: Run) -> Ground:
    land = Ground(run.get(CONDUCTIVITY_S_M), run.get(PERMITTIVITY))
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
    from ...engine.ground.constants import typical_permittivity

    is_what_if, typed_permittivity = not USE_COLUMNS.typed(run), PERMITTIVITY.typed(run)
    nothing = [None] * len(table)
    permittivities = column_values(run, PERMITTIVITY, table) or nothing
    if is_what_if and typed_permittivity:
        permittivities = [typed_permittivity] * len(table)
    if is_what_if and CONDUCTIVITY_S_M.typed(run) is not None:
        land = typed_land(run)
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
    column = table.column_named(ATLAS_COLUMN)
    chosen = CONDUCTIVITY_S_M.column_choice.column_in(run, table)
    if column is None or chosen not in (None, column):
        return False
    if chosen is None and table.column_named(CONDUCTIVITY_S_M.id):
        return False
    cells = [None if plain_number(str(cell)) == 0 else cell for cell in table.columns[column]]
    table.columns = {**table.columns, column: cells}
    table.units[column] = "mS/m"
    return True


def _named(run: Run, table: Table, is_given: list[bool]) -> list[Ground | None] | None:
    """Standard grounds, read only where they are needed: elsewhere the column may be a remark."""
    column = table.column_named("ground")
    if column is None:
        return None
    cells = [None if given else cell for cell, given in zip(table.columns[column], is_given)]
    needed = Table(
        table.parameter_id, table.title, {**table.columns, column: cells}, table.feature_ids
    )
    return column_values(run, GROUND_NAME, needed)


def _by_class(run: Run, table: Table) -> tuple[list[Ground | None] | None, list[Any] | None]:
    grounds, column = CLASSES.grounds(run), CLASS_COLUMN.column_in(run, table)
    if not grounds and column is None:
        return None, None
    column = column or table.column_named("ground") or table.column_named("class")
    if column is None:
        raise InputError(
            tr(
                "{table} is filled in, so choose the column that it applies to in {setting}."
            ).format(table=CLASSES.title, setting=CLASS_COLUMN.title)
        )
    run.info(
        tr("{id}: from column “{column}” of “{layer}”.").format(
            id=CLASSES.id, column=column, layer=table.title
        )
    )
    cells = table.columns[column]
    of_cell = {
        str(cell): grounds.get(_class_key(cell)) or standard_ground(str(cell))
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
