"""Pairs of earth stations: their settings, their diversity and its report."""

from __future__ import annotations

import dataclasses
from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ...engine import geodesy
from ...engine.domain import MOST_PAIRS
from ...engine.domain import earthspace as domain
from ...engine.earthspace import diversity
from ...engine.earthspace.path import SlantPath
from ...engine.earthspace.values import Values, given_or, only_where, picked
from ...engine.errors import InputError
from ...engine.i18n import tr
from ..core.run import Run
from ..inputs.pairing import PAIR_BY, pair_up
from ..inputs.resolve import column_values
from ..inputs.tables import Pairs, Sites, cell_text
from ..outputs import report
from ..outputs.charts import Axis, Series, line_chart
from ..outputs.features import line_geometry
from . import caveats, pointwise, reading, settings
from .diversity import AZIMUTH_DEG, MARGIN_DB, SECOND_SITES
from .pointwise import Stations
from .reading import Source

CHART_MARGINS_DB = np.geomspace(0.5, 40, 30)


class SitePairs:
    def __init__(self, run: Run) -> None:
        self._run = run
        firsts = settings.STATIONS.read(run)
        sites = pair_up(run, SECOND_SITES.read(run), firsts)
        satellites = reading.read_satellites(run, firsts.title)
        satellite, pair = _with_satellites(run, satellites, sites)
        self.first = first = Stations(run, Pairs(satellites, firsts, satellite, sites.rx[pair]))
        seconds = Pairs(satellites, sites.transmitters, satellite, sites.tx[pair])
        self.second = second = Stations(run, seconds, _InTurn(first.pairs, seconds))
        first.placed()

        # What a second site lacks is the first's; the carrier is the first's in any case.
        own = Source(run, seconds.receivers.only(seconds.rx.tolist()))
        self._signal = signal = reading.read_signal(second.source)
        tilt_deg = signal.tilt_deg
        if column_values(run, settings.TILT_DEG, seconds.receivers):
            tilt_deg = given_or(own.optional(settings.TILT_DEG), lambda: signal.tilt_deg)
        self._second_signal = dataclasses.replace(signal, tilt_deg=tilt_deg)
        shared_deg = only_where(np.isnan(second.satellite.lon_deg), first.elevation_deg)
        second.elevation_deg = given_or(second.elevation_deg, lambda: shared_deg)
        self._margin_db = first.source.needed(MARGIN_DB)
        self._second_margin_db = given_or(own.optional(MARGIN_DB), lambda: self._margin_db)
        self._azimuth_deg = first.source.optional(AZIMUTH_DEG)
        self._percent, self._month = reading.of_the_year(
            run, first.source.needed(settings.TIME_PERCENT)
        )
        self._separation_km, self._bearing_deg = geodesy.inverse(
            first.lon_deg, first.lat_deg, second.lon_deg, second.lat_deg
        )

    def _paths(self, rows: Any) -> tuple[SlantPath, SlantPath, Values]:
        """Both paths, and the azimuth of the first."""
        look, first = self.first.path(rows, self._signal)
        _, second = self.second.path(rows, self._second_signal)
        return first, second, given_or(self._azimuth_deg[rows], lambda: look.azimuth_deg)

    def _results(self, rows: slice) -> dict[str, Any]:
        path, second_path, azimuth_deg = self._paths(rows)
        first, second = diversity.Site(path), diversity.Site(second_path)
        margin_db, second_db = self._margin_db[rows], self._second_margin_db[rows]
        separation_km, percent = self._separation_km[rows], self._percent[rows]
        alone = first.outage_percent(margin_db)
        joint = diversity.joint_outage_percent(first, second, margin_db, second_db, separation_km)
        outages = [alone, second.outage_percent(second_db), joint]
        if self._month:
            outages = [self._month.of_annual(outage) for outage in outages]
        rain_db = only_where(percent <= domain.MOST_RAIN_PERCENT, path.rain_db(percent))
        gain_db = diversity.gain_db(
            only_where(second_path.is_visible, rain_db),
            separation_km=separation_km,
            frequency_ghz=picked(self._signal, rows).frequency_ghz,
            elevation_deg=path.elevation_deg,
            baseline_deg=azimuth_deg - self._bearing_deg[rows],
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
        }

    def columns(self) -> dict[str, Any]:
        first, results = self.first, pointwise.in_batches(self._run, len(self.first), self._results)
        first.warn_of_horizon(results["elevation_deg"])
        self.second.warn_of_horizon(results["second_elevation_deg"])
        is_seen = (results["elevation_deg"] > 0) & (results["second_elevation_deg"] > 0)
        first.warn_of(
            is_seen & np.isnan(results["joint_outage_percent"]),
            tr("It rains too seldom for a joint outage at {features}, or at the second site."),
        )
        first.warn_of(
            is_seen & np.isnan(results["gain_db"]),
            tr(
                "The diversity gain needs sites within 20 km, an azimuth, and 0.001 to 5% of the "
                "year; it is NULL for {features}."
            ),
        )
        return {
            "station": first.names,
            "second_site": self.second.names,
            "satellite": first.satellite_names,
            "frequency_ghz": self._signal.frequency_ghz,
            **results,
        }

    def lines(self) -> list[QgsGeometry]:
        starts = self.first.lon_deg, self.first.lat_deg, self._bearing_deg, self._separation_km
        return [
            line_geometry(geodesy.geodesic_line(lon, lat, bearing_deg, 0, length_km))
            for lon, lat, bearing_deg, length_km in self._run.tracked(list(zip(*starts)), 0.8, 0.9)
        ]

    def write_report(self, columns: dict[str, Any]) -> None:
        headers = {
            "station": (tr("Station"), ""),
            "second_site": (tr("Second site"), ""),
            "satellite": (tr("Satellite"), ""),
            "separation_km": (tr("Distance (km)"), ""),
            "outage_percent": (tr("Outage alone (%)"), ".3g"),
            "joint_outage_percent": (tr("Joint outage (%)"), ".3g"),
            "improvement": (tr("Improvement"), ".3g"),
            "gain_db": (tr("Gain (dB)"), ".2f"),
        }
        titles, formats = zip(*headers.values())
        body = [report.table(titles, zip(*(columns[name] for name in headers)), formats)]
        computed = np.flatnonzero(columns["joint_outage_percent"] > 0)
        shown, margins_db = computed[: report.MOST_CHARTS], CHART_MARGINS_DB[:, None]
        if shown.size:
            first, second = (diversity.Site(path) for path in self._paths(shown)[:2])
            curves = {
                tr("Station"): first.outage_percent(margins_db),
                tr("Second site"): second.outage_percent(margins_db),
                tr("Both"): diversity.joint_outage_percent(
                    first, second, margins_db, margins_db, self._separation_km[shown]
                ),
            }
        for index, row in enumerate(shown.tolist()):
            body.append(report.heading(f"{self.first.names[row]} + {self.second.title(row)}"))
            body.append(
                line_chart(
                    Axis(tr("Percentage of the year"), 1e-4, 10, is_log=True),
                    Axis(tr("Attenuation exceeded (dB)"), 0, 40),
                    [Series(name, of[:, index], CHART_MARGINS_DB) for name, of in curves.items()],
                )
            )
        body.append(report.only_first(report.MOST_CHARTS, computed.size))
        report.write_report(self._run, caveats.method(self._run, has_gas=False), body)


class _InTurn:
    """Rows whose settings are looked for on the first site, the second, then the satellite."""

    def __init__(self, first: Pairs, second: Pairs) -> None:
        self.sources = [first.sources[0], *second.sources]

    def __len__(self) -> int:
        return len(self.sources[0][1])


def _with_satellites(run: Run, satellites: Sites, sites: Pairs) -> tuple[Any, Any]:
    """Each pair of sites with each satellite, or with its own if they have the pairing column."""
    if len(satellites) * len(sites) > MOST_PAIRS:
        raise InputError(
            tr(
                "There would be {count} pairs; the limit is {most}. Use fewer points, or pair "
                "them with {setting}."
            ).format(
                count=f"{len(satellites) * len(sites):,}",
                most=f"{MOST_PAIRS:,}",
                setting=PAIR_BY.title,
            )
        )
    column = PAIR_BY.column_in(run, sites.receivers)
    own = satellites.column_named(column) if column and settings.SATELLITES.is_given(run) else None
    is_served = np.ones((len(satellites), len(sites)), dtype=bool)
    if column and own:
        keys = np.array([cell_text(cell) for cell in sites.receivers.columns[column]])[sites.rx]
        is_keyed = np.array([cell_text(cell) == keys for cell in satellites.columns[own]])
        is_served = is_keyed | ~is_keyed.any(axis=0)
    return np.nonzero(is_served)  # type: ignore[return-value]
