"""What a fit of the ground gives: its polygons, its errors and its report."""

from __future__ import annotations

from collections.abc import Sequence

from ...common.i18n import tr
from ...lfmf.findings import Findings, status_of
from ...lfmf.survey import Fit, Zone
from ...lists.columns.headers import POSSIBLE, matches
from ...lists.shapes import GroundLayer
from ...lists.tables import Pairs, Table
from ...maps.scales import CONDUCTIVITY
from ..framework.run import Run
from ..framework.styles import Graduated
from ..settings import ground as ground_settings
from ..settings.fit import ERROR_AFTER, ERROR_BEFORE, FITTED_GROUND
from ..settings.outputs import REPORT
from .features import Kept, write_features
from .fit_report import log_findings, write_fit_report
from .geometries import multipolygon_wkb

EARLIER = "was_"  # in front of a column of the input that the fit replaces


def write_fit(run: Run, pairs: Pairs, layer: GroundLayer, findings: Findings) -> None:
    log_findings(run, pairs, findings)
    ERROR_BEFORE.set(run, findings.before.rms_db)
    ERROR_AFTER.set(run, findings.after.rms_db)
    if run.wants(FITTED_GROUND):
        write_ground(run, layer, findings.zones, findings.fit)
    if run.wants(REPORT):
        write_fit_report(run, pairs, findings)


def write_ground(run: Run, layer: GroundLayer, zones: Sequence[Zone | None], fit: Fit) -> None:
    grounds = [fit.ground_of(zone) if zone else layer.background for zone in zones]
    estimates = [fit.estimates.get(zone.unknown) if zone else None for zone in zones]
    is_moved = [estimate is not None and estimate.conductivity_s_m for estimate in estimates]
    write_features(
        run,
        FITTED_GROUND,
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
        [multipolygon_wkb(polygon) for polygon in run.tracked(layer.polygons, 0.9, 0.95)],
        kept=Kept(_without_ground_columns(run, layer.table), range(len(layer.table)), EARLIER),
        crs=layer.crs,
        style=Graduated("conductivity_s_m", CONDUCTIVITY),
    )


def _without_ground_columns(run: Run, table: Table) -> Table:
    """The table, with every column renamed that a tool could take for the fitted ones."""
    stale = {table.column_named(ground_settings.ATLAS_COLUMN)}
    for setting in ground_settings.CONDUCTIVITY_S_M, ground_settings.PERMITTIVITY:
        found = matches(setting.id, list(table.columns), setting.aliases)
        stale |= {match.column for match in found if match.rank < POSSIBLE}
        stale.add(table.value_columns.get(setting.id))
    taken, fields, columns = {name.lower() for name in table.columns}, [], {}
    for source in table.fields:
        name = source.name
        if name in stale:
            while name.lower() in taken:
                name = EARLIER + name
            taken.add(name.lower())
            text = tr("Column “{column}” of the ground is kept as “{name}”.")
            run.info(text.format(column=source.name, name=name))
        fields.append(source._replace(name=name))
        columns[name] = table.columns[source.name]
    return Table(table.parameter_id, table.title, columns, table.feature_ids, fields)
