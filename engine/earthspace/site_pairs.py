"""The diversity of pairs of earth stations, as columns and curves."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..common.arrays import FloatArray, IntArray
from ..common.lazy import lazy
from ..domain import earthspace as domain
from ..geo import geodesy
from . import diversity
from .availability import WorstMonth
from .path import Signal, SlantPath
from .terminals import ALL, Terminals
from .values import Values, given_or, only_where


@dataclass
class SitePairs:
    """Arrays run by pair."""

    first: Terminals
    second: Terminals
    signal: Signal
    second_signal: Signal
    margin_db: FloatArray
    second_margin_db: FloatArray
    azimuth_deg: FloatArray  # in place of the computed one
    percent: FloatArray  # of an average year
    worst_month: WorstMonth | None = None
    required_percent: Values = np.nan  # the availability that was asked for

    @lazy
    def baseline(self) -> tuple[FloatArray, FloatArray]:
        """Its length in km, and its bearing from the first site."""
        first, second = self.first, self.second
        return geodesy.inverse(first.lon_deg, first.lat_deg, second.lon_deg, second.lat_deg)

    def outages_percent(self, rows: IntArray, margins_db: FloatArray) -> list[FloatArray]:
        """Of the first site, the second and both, with the same margin at each."""
        first, second = (diversity.Site(path) for path in self._paths(rows)[:2])
        separation_km = self.baseline[0][rows]
        joint = diversity.joint_outage_percent(first, second, margins_db, margins_db, separation_km)
        return [first.outage_percent(margins_db), second.outage_percent(margins_db), joint]

    def _paths(self, rows: Any) -> tuple[SlantPath, SlantPath, Values]:
        """Both paths, and the azimuth of the first."""
        look, first = self.first.path(self.signal, rows)
        _, second = self.second.path(self.second_signal, rows)
        return first, second, given_or(self.azimuth_deg[rows], lambda: look.azimuth_deg)

    def results(self) -> dict[str, Any]:
        path, second_path, azimuth_deg = self._paths(ALL)
        first, second = diversity.Site(path), diversity.Site(second_path)
        margin_db, second_db = self.margin_db, self.second_margin_db
        separation_km, percent = self.baseline[0], self.percent
        alone = first.outage_percent(margin_db)
        joint = diversity.joint_outage_percent(first, second, margin_db, second_db, separation_km)
        outages = [alone, second.outage_percent(second_db), joint]
        if self.worst_month:
            outages = [self.worst_month.of_annual(outage) for outage in outages]
        rain_db = only_where(percent <= domain.MOST_RAIN_PERCENT, path.rain_db(percent))
        gain_db = diversity.gain_db(
            only_where(second_path.is_visible, rain_db),
            separation_km=separation_km,
            frequency_ghz=self.signal.frequency_ghz,
            elevation_deg=path.elevation_deg,
            baseline_deg=azimuth_deg - self.baseline[1],
        )
        return {
            "separation_km": separation_km,
            "elevation_deg": path.elevation_deg,
            "second_elevation_deg": second_path.elevation_deg,
            "margin_db": margin_db,
            "second_margin_db": second_db,
            "outage_percent": outages[0],
            "second_outage_percent": outages[1],
            "joint_outage_percent": outages[2],
            "availability_percent": 100 - outages[2],
            "improvement": outages[0] / only_where(outages[2] > 1e-300, outages[2]),
            "rain_db": rain_db,
            "gain_db": gain_db,
            "spare_percent": 100 - outages[2] - self.required_percent,
        }
