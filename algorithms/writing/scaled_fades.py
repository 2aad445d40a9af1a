"""Fades and XPD at another frequency, as a table or as points."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...engine.earthspace.fade_results import Measured
from ...engine.i18n import tr
from ...engine.lists.stations.earth_stations import EarthStations
from ...engine.lists.tables import Table
from ...engine.maps import scales
from ..framework.compat import POINTS
from ..framework.run import Run
from ..settings.scaling import CONDITIONAL, SCALED, SCALED_RAIN, SCALED_XPD
from .features import Kept, write_features
from .satellite_links import named_columns, write_stations
from .styles.vector import graduated_style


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


def write_conditional(run: Run, stations: EarthStations, results: dict[str, Any]) -> None:
    stations.warn_of_horizon(run, results["elevation_deg"])
    text = tr("Outside the range of the method, with a NULL fade: {features}.")
    stations.warn_of(run, np.isnan(results["median_db"]) & (results["elevation_deg"] > 0), text)
    style = graduated_style(POINTS, "median_db", scales.ATTENUATION)
    write_stations(run, CONDITIONAL, stations, named_columns(stations, results), style=style)
