"""Measured fields, each with its transmitter."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Sequence
from typing import Any

import numpy as np

from ...common.arrays import FloatArray
from ...common.errors import InputError
from ...common.i18n import tr
from ...ground.constants import typical_permittivity
from ...ground.groundmap import GroundMap
from ...groundwave.tracing import Ends
from ...groundwave.transmitter import Transmitter
from ...lfmf.findings import Unknowns, check_unknowns
from ...lfmf.survey import Zone
from ...lists.columns.mapping import COLUMNS
from ...lists.columns.resolve import column_values
from ...lists.shapes import GroundLayer
from ...lists.stations.day_and_night import DAY
from ...lists.tables import Pairs, Sites, cell_text
from ...terrain.effects import Relief
from ..framework.run import Run
from ..settings import ground as ground_settings
from ..settings.fit import (
    ERROR_LIMIT,
    FIELD_DBUV_M,
    FIT_BY,
    FIT_POWER,
    MEASURED_KHZ,
    MEASUREMENTS,
    PAIR_BY,
)
from .ground import map_ground, read_ground_layer
from .layers import read_points
from .pairs import pair_up
from .paths import checked_ground, read_ends
from .stations import read_on_air
from .terrain import read_relief
from .transmitters import read_transmitters

TRANSMITTER_COLUMNS = ("transmitter", "station", "tx")


def read_survey(run: Run) -> tuple[Pairs, Ends, FloatArray, Relief | None]:
    """A path for each measurement, its field, and any terrain."""
    sites = read_on_air(run, DAY)
    transmitters = read_transmitters(run, sites)
    pairs, measured_dbuv_m = read_measurements(run, sites, transmitters)
    return pairs, read_ends(run, pairs, transmitters), measured_dbuv_m, read_relief(run)


def read_unknowns(run: Run, pairs: Pairs, ends: Ends) -> tuple[GroundLayer, GroundMap, Unknowns]:
    """The ground to start from, as a layer and as a map of the zones that are to be fitted."""
    layer = read_ground_layer(run, ends.discs)
    zones, labels = _zones_of(run, layer)
    check_unknowns(ends, layer.polygons, layer.crs, zones)
    ground = checked_ground(run, map_ground(run, layer, zones), pairs, ends)
    return layer, ground, Unknowns(zones, labels, run.get(FIT_POWER), run.get(ERROR_LIMIT))


def _zones_of(run: Run, layer: GroundLayer) -> tuple[list[Zone | None], dict[Hashable, str]]:
    """Each polygon's zone (None if it is left to the background), and a name for each unknown."""
    table = layer.table
    column = FIT_BY.column_in(run, table) or ground_settings.CLASS_COLUMN.column_in(run, table)
    given = table.values.get(ground_settings.PERMITTIVITY.id) or [None] * len(table)
    is_typed = ground_settings.PERMITTIVITY.typed(run) is not None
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


def read_measurements(
    run: Run, sites: Sites, transmitters: Sequence[Transmitter]
) -> tuple[Pairs, FloatArray]:
    """A pair for each measurement, and its field."""
    places = read_points(run, MEASUREMENTS)
    fields = column_values(run, FIELD_DBUV_M, places)
    rows = [row for row, value in enumerate(fields or ()) if value is not None]
    if not fields or not rows:
        raise InputError(
            tr(
                "“{layer}” has no measured fields. Put them in a column “field_dbuv_m”, or choose "
                "theirs in {setting}."
            ).format(layer=places.title, setting=FIELD_DBUV_M.column_choice.title)
        )
    if len(rows) < len(places):
        empty = [row for row, value in enumerate(fields) if value is None]
        text = tr("Left out, for want of a measured field: {features}.")
        run.warn(text.format(features=places.labels(empty)))
        places = places.subset(rows)

    if PAIR_BY.typed(run) is None and len(sites) > 1:
        pairs = _by_name_or_frequency(run, sites, transmitters, places)
    else:
        pairs = pair_up(run, sites, places)
    unclear = np.flatnonzero(np.bincount(pairs.rx) > 1).tolist()
    frequencies = _frequencies_khz(run, places)
    for tx, rx in zip(pairs.tx.tolist(), pairs.rx.tolist()):
        if frequencies[rx] not in (None, transmitters[tx].frequency_khz):
            raise InputError(
                tr(
                    "{feature} was measured at {measured} kHz, but {transmitter} sends on {sent} "
                    "kHz. Correct one, or filter the measurements."
                ).format(
                    feature=places.label(rx),
                    measured=f"{frequencies[rx]:g}",
                    transmitter=sites.label(tx),
                    sent=f"{transmitters[tx].frequency_khz:g}",
                )
            )
    if unclear:
        raise _unclear(places, unclear)
    return pairs, np.array([fields[row] for row in rows])[pairs.rx]


def _frequencies_khz(run: Run, places: Sites) -> list[float | None]:
    return column_values(run, MEASURED_KHZ, places) or [None] * len(places)


def _by_name_or_frequency(
    run: Run, sites: Sites, transmitters: Sequence[Transmitter], places: Sites
) -> Pairs:
    """A measurement belongs to the one transmitter that fits all that it says."""
    names: list[str | None] = []
    named = (COLUMNS.unless_ignored(run, places, name) for name in TRANSMITTER_COLUMNS)
    for column in filter(None, named):
        texts = [cell_text(cell) or None for cell in places.columns[column]]
        if not names and set(texts) & set(sites.names):
            names = texts
            places.use(PAIR_BY.id, column)
    frequencies = _frequencies_khz(run, places)
    rows_of: dict[tuple[Any, Any], list[int]] = defaultdict(list)
    for row, (name, site) in enumerate(zip(sites.names, transmitters)):
        for key in (name, None), (None, site.frequency_khz), (name, site.frequency_khz):
            rows_of[key].append(row)
    found = [rows_of[key] for key in zip(names or [None] * len(places), frequencies)]
    unclear = [row for row, rows in enumerate(found) if len(rows) != 1]
    if unclear:
        raise _unclear(places, unclear)
    tx = np.array(found)[:, 0]
    order = np.argsort(tx, kind="stable")
    return Pairs(sites, places, tx[order], order)


def _unclear(places: Sites, rows: Sequence[int]) -> InputError:
    return InputError(
        tr(
            "It is not clear which transmitter was measured at {features}. Put its name in a "
            "column “transmitter”, or choose a column that tells them apart in {setting}."
        ).format(features=places.labels(rows), setting=PAIR_BY.title)
    )
