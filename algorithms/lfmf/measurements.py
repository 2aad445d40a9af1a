"""Measured fields, each with its transmitter."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from ...engine.domain import lfmf as domain
from ...engine.errors import InputError
from ...engine.i18n import N_, tr
from ..core.parameter import Parameter
from ..groundwave import stations
from ..inputs import pairing
from ..inputs.layers import Points
from ..inputs.number import Number
from ..inputs.resolve import column_values
from ..inputs.tables import Pairs, Sites, cell_text

if TYPE_CHECKING:
    from ...engine.arrays import FloatArray
    from ...engine.groundwave.transmitter import Transmitter
    from ..core.run import Run

TRANSMITTER_COLUMNS = ("transmitter", "station", "tx")


class _Measurements(Points):
    def companions(self) -> Iterator[Parameter]:
        return FIELD_DBUV_M.companions()


MEASUREMENTS = _Measurements(
    "MEASUREMENTS",
    N_("Measurements"),
    most=domain.MOST_MEASUREMENTS,
    help=N_(
        "Points with the daytime field in a column such as field_dbuv_m or field_mv_m. With "
        "several transmitters, a column transmitter names the one that was measured."
    ),
)
FIELD_DBUV_M = Number(
    "FIELD_DBUV_M",
    N_("Measured field"),
    domain.FIELD_DBUV_M,
    layer=MEASUREMENTS.id,
    aliases=("field_strength", "measured", "measured_field", "e"),
    unless=("noise", "predict", "sky", "night", "min", "usable", "calc", "model"),
)
MEASURED_KHZ = stations.FREQUENCY_KHZ.but(layer="")
PAIR_BY = pairing.PAIR_BY.but(
    layer_id=MEASUREMENTS.id,
    help=N_("Only needed if neither a transmitter's name nor its frequency is in a column."),
)


def read_measurements(
    run: Run, sites: Sites, transmitters: Sequence[Transmitter]
) -> tuple[Pairs, FloatArray]:
    """A pair for each measurement, and its field."""
    import numpy as np

    places = MEASUREMENTS.read(run)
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
        pairs = pairing.pair_up(run, sites, places)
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
    import numpy as np

    columns = [places.columns[c] for c in map(places.column_named, TRANSMITTER_COLUMNS) if c]
    texts = ([cell_text(cell) or None for cell in cells] for cells in columns)
    names = next((names for names in texts if set(names) & set(sites.names)), [])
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
