"""Fades and XPD at another frequency, as a table or as points."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ...common.i18n import tr
from ...earthspace.fade_results import Measured
from ...lists.tables import Table
from ...maps import scales
from ..framework.run import Run
from ..framework.styles import Graduated
from ..reading.earth_station_records import EarthStations
from ..settings.scaling import CONDITIONAL, SCALED, SCALED_RAIN, SCALED_XPD
from .features import Batch, Kept, write_features
from .satellite_rows import Columns, StationRows, named_columns


def write_scaled(
    run: Run, table: Table | None, measured: Measured, columns: dict[str, Any]
) -> None:
    if table is None:
        given = {name: getattr(measured, name) for name in ("frequency_ghz", "rain_db", "xpd_db")}
        write_features(run, SCALED, {**given, **columns})
    else:
        write_features(run, SCALED, columns, kept=Kept(table, range(len(table)), "in_"))
    SCALED_RAIN.set(run, columns["scaled_rain_db"][0])
    SCALED_XPD.set(run, columns["scaled_xpd_db"][0])


def write_conditional(run: Run, batches: Iterable[tuple[EarthStations, Columns]]) -> None:
    rows = StationRows(run)

    def batch(stations: EarthStations, results: Columns) -> Batch:
        rows.note_unseen(stations, results["elevation_deg"])
        text = tr("Outside the range of the method, with a NULL fade: {features}.")
        rows.note(stations, np.isnan(results["median_db"]) & (results["elevation_deg"] > 0), text)
        return rows.batch(stations, named_columns(stations, results))

    style = Graduated("median_db", scales.ATTENUATION)
    rows.write(CONDITIONAL, (batch(*each) for each in batches), style=style)
