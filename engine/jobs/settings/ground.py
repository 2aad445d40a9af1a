"""The ground: a layer of polygons, the land of the coastline, and the background."""

from __future__ import annotations

from typing import Any

from ...common.errors import InputError
from ...common.i18n import N_, tr
from ...domain import Range
from ...domain.groundwave import (
    CONDUCTIVITY_RANGE,
    LAKE,
    LAND,
    PERMITTIVITY_RANGE,
    STANDARD_GROUNDS,
    Ground,
)
from ...ground.constants import typical_permittivity
from ...lists.cells.numerals import plain_number
from ...lists.cells.units import slug
from ...lists.columns.kinds import Choice, ColumnName, Flag, Setting
from ...lists.columns.numbers import Number
from ..framework.layers import Layer, TypedTable
from ..framework.ports import POLYGONS
from ..framework.run import Run

ATLAS_COLUMN = "gnd_cond"  # ITU-R P.832: in mS/m, and without a value over the sea

CONDUCTIVITY_S_M = Number(
    "CONDUCTIVITY_S_M",
    N_("Conductivity of the land (S/m; empty: 0.003)"),
    CONDUCTIVITY_RANGE,
    fallback=LAND.conductivity_s_m,
    layer="GROUND",
    usual=Range(N_("Conductivity"), 5e-5, 10),  # so 0.03 without a unit is S/m, not polar ice
    aliases=(
        "sigma",
        "conduct",
        "soil_conductivity",
        "σ",
        "cond",
        "ground_conductivity",
    ),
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


class _ClassTable(TypedTable):
    def grounds(self, run: Run) -> dict[str, Ground]:
        value = run.raw(self.id) or []
        items = value if isinstance(value, (list, tuple)) else str(value).split(",")
        rows = [item if isinstance(item, (list, tuple)) else [item] for item in items]
        flat = [cell for row in rows for cell in row]
        cells = ["" if run.evaluated(cell) is None else str(cell).strip() for cell in flat]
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
                if grounds.setdefault(class_key(name), ground) != ground:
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
    (N_("Class"), N_("Standard ground, or conductivity (S/m)"), N_("Permittivity")),
    help=N_(
        "A row for each class: its value; a standard ground such as sea or wet_ground, or a "
        "conductivity; and optionally a permittivity."
    ),
    advanced=True,
)


def class_key(value: Any) -> str:
    number = plain_number(str(value))
    return str(value).strip().casefold() if number is None else f"{number:.15g}"


class _GroundLayer(Layer):
    def check(self, run: Run) -> None:
        value = run.raw(self.id)
        is_m3 = isinstance(value, str) and value.lower().endswith(".seq")
        if is_m3 or run.host.is_raster(value):
            raise InputError(
                tr(
                    "{setting} needs polygons. Turn a raster, or the FCC's m3.seq, into polygons "
                    "with the tool “Import ground” (importground)."
                ).format(setting=self.title)
            )
        super().check(run)


GROUND = _GroundLayer(
    "GROUND",
    N_("Ground conductivity"),
    POLYGONS,
    optional=True,
    help=N_(
        "Polygons with a column of conductivity (conductivity_s_m, one in mS/m, or the ITU atlas's "
        "gnd_cond), or a column ground that names a standard ground. Where polygons overlap, the "
        "smaller wins. Without a layer, the built-in coastline is used."
    ),
)
# How a map's metadata names the built-in ground.
TRUE_SOURCE = "GSHHG 2.3.6, high resolution"
PLAIN_SOURCE = "world_map.gpkg of QGIS"
PLAIN_COASTLINE = Flag(
    "PLAIN_COASTLINE",
    N_("Plain coastline: no ice sheets, lakes or Baltic"),
    default=False,
    needs=N_("It serves the built-in ground, where no ground layer is given."),
    help=N_("The built-in ground is then QGIS's coarser world map, with land and sea alone."),
    advanced=True,
)
LAKE_CONDUCTIVITY_S_M = Number(
    "LAKE_CONDUCTIVITY_S_M",
    N_("Conductivity of the built-in lakes (S/m)"),
    CONDUCTIVITY_RANGE,
    default=LAKE.conductivity_s_m,
    needs=N_("It serves the lakes of the built-in ground."),
    help=N_("Lakes of 100 km² or more. Soft water has 0.003 or less, and a salt lake 1 or more."),
    advanced=True,
)
BACKGROUND = Choice(
    "BACKGROUND",
    N_("Ground that no polygon covers"),
    {key: label for key, (label, _) in STANDARD_GROUNDS.items()},
    advanced=True,
)
BACKGROUND_CONDUCTIVITY_S_M = Number(
    "BACKGROUND_CONDUCTIVITY_S_M",
    N_("Its conductivity, if not the standard one (S/m)"),
    CONDUCTIVITY_RANGE,
    advanced=True,
)
BACKGROUND_PERMITTIVITY = Number(
    "BACKGROUND_PERMITTIVITY",
    N_("Its permittivity, if not the standard one"),
    PERMITTIVITY_RANGE,
    advanced=True,
)
GROUND_PARAMETERS = (
    GROUND,
    CONDUCTIVITY_S_M,
    PERMITTIVITY,
    CLASS_COLUMN,
    CLASSES,
    BACKGROUND,
    BACKGROUND_CONDUCTIVITY_S_M,
    BACKGROUND_PERMITTIVITY,
    PLAIN_COASTLINE,
    LAKE_CONDUCTIVITY_S_M,
)
