"""The ground layer of a fit: its unknowns going in, and its polygons coming out."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import TYPE_CHECKING, Any

from qgis.core import QgsField, QgsFields, QgsGeometry, QgsWkbTypes

from ...engine.i18n import N_, tr
from ..core.compat import POLYGONS
from ..inputs import ground_constants as constants
from ..inputs.columns import POSSIBLE, matches
from ..inputs.ground import GROUND, GroundLayer
from ..inputs.settings import ColumnName
from ..inputs.tables import Table, cell_text
from ..outputs.features import Features, Kept
from ..styles import scales

if TYPE_CHECKING:
    from ...engine.lfmf.survey import Estimate, Fit, Zone
    from ..core.run import Run

EARLIER = "was_"  # in front of a column of the input that the fit replaces

CONDUCTIVITY = scales.Scale(
    "conductivity",
    N_("Conductivity"),
    N_("S/m"),
    (0.0003, 0.001, 0.002, 0.004, 0.008, 0.015, 0.03, 0.5),
    scales.SOIL,
)

FIT_BY = ColumnName(
    "FIT_BY",
    N_("Fit one value for each class of this column"),
    GROUND.id,
    help=N_(
        "Empty: for each class of the ground class column if one is chosen, else each polygon."
    ),
)
OUTPUT = Features("OUTPUT", N_("Fitted ground"), POLYGONS, by_default=True)


def zones_of(run: Run, layer: GroundLayer) -> tuple[list[Zone | None], dict[Hashable, str]]:
    """Each polygon's zone (None if it is left to the background), and a name for each unknown."""
    from ...engine.ground.constants import typical_permittivity
    from ...engine.lfmf.survey import Zone

    table = layer.table
    column = FIT_BY.column_in(run, table) or constants.CLASS_COLUMN.column_in(run, table)
    given = table.values.get(constants.PERMITTIVITY.id) or [None] * len(table)
    is_typed = constants.PERMITTIVITY.typed(run) is not None
    zones: list[Zone | None] = []
    labels: dict[Hashable, str] = {}
    for row, ground in enumerate(run.tracked(layer.grounds, 0, 0)):
        if ground is None:
            zones.append(None)
            continue
        name = cell_text(table.columns[column][row]) if column else ""
        unknown = name or row  # a polygon without a class stands alone
        labels[unknown] = name or table.label(row)
        is_typical = abs(ground.permittivity - typical_permittivity(ground.conductivity_s_m)) < 1e-6
        zones.append(Zone(unknown, ground, is_typed or given[row] is not None or not is_typical))
    return zones, labels


def status_of(estimate: Estimate | None) -> str:
    if estimate is None or estimate.conductivity_s_m is None:
        return "unconstrained"
    return "fitted" if estimate.is_firm else "rough"


def write_ground(run: Run, layer: GroundLayer, zones: Sequence[Zone | None], fit: Fit) -> None:
    from ..styles.vector import graduated_style

    grounds = [fit.ground_of(zone) if zone else layer.background for zone in zones]
    estimates = [fit.estimates.get(zone.unknown) if zone else None for zone in zones]
    is_moved = [estimate is not None and estimate.conductivity_s_m for estimate in estimates]
    OUTPUT.write(
        run,
        {
            "conductivity_s_m": [float(ground.conductivity_s_m) for ground in grounds],
            "permittivity": [float(ground.permittivity) for ground in grounds],
            "fit_status": [status_of(e) if z else "background" for e, z in zip(estimates, zones)],
            "fit_factor": [
                ground.conductivity_s_m / zone.ground.conductivity_s_m if zone else 1.0
                for ground, zone in zip(grounds, zones)
            ],
            "fit_error": [
                e.error_factor if e and moved else None for e, moved in zip(estimates, is_moved)
            ],
            "fit_paths": [estimate.paths if estimate else 0 for estimate in estimates],
        },
        [_geometry(polygon) for polygon in run.tracked(layer.polygons, 0.9, 0.95)],
        kept=Kept(_without_ground_columns(run, layer.table), range(len(layer.table)), EARLIER),
        crs=layer.crs,
        style=graduated_style(POLYGONS, "conductivity_s_m", CONDUCTIVITY),
    )


def _geometry(polygon: Any) -> QgsGeometry:
    geometry = QgsGeometry()
    if not polygon.is_empty:
        geometry.fromWkb(polygon.wkb)
        geometry.convertGeometryCollectionToSubclass(QgsWkbTypes.GeometryType.PolygonGeometry)
        geometry.convertToMultiType()
    return geometry


def _without_ground_columns(run: Run, table: Table) -> Table:
    """The table, with every column renamed that a tool could take for the fitted ones."""
    stale = {table.column_named(constants.ATLAS_COLUMN)}
    for setting in constants.CONDUCTIVITY_S_M, constants.PERMITTIVITY:
        found = matches(setting.id, list(table.columns), setting.aliases)
        stale |= {match.column for match in found if match.rank < POSSIBLE}
        stale.add(table.value_columns.get(setting.id))
    taken, fields, columns = {name.lower() for name in table.columns}, QgsFields(), {}
    for source in table.fields:
        field, name = QgsField(source), source.name()
        if name in stale:
            while name.lower() in taken:
                name = EARLIER + name
            taken.add(name.lower())
            text = tr("Column “{column}” of the ground is kept as “{name}”.")
            run.info(text.format(column=source.name(), name=name))
        field.setName(name)
        fields.append(field)
        columns[name] = table.columns[source.name()]
    return Table(table.parameter_id, table.title, columns, table.feature_ids, fields)
