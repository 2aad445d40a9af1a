"""The rows of the Earth-space tools, written as their batches come."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ...common.arrays import BoolArray, FloatArray, IntArray
from ...common.i18n import tr
from ...earthspace.values import Values
from ...lists.columns.given import Given
from ...lists.tables import Sites
from ..framework.outputs import Features
from ..framework.run import Run
from ..reading.earth_station_records import EarthStations
from . import report
from .features import Batch, receivers_of, write_batches
from .geometries import points_wkb

Columns = dict[str, Any]


class Digest:
    """What the log and a report need of results that pass by in batches."""

    def __init__(self, most_rows: int, most_charts: int) -> None:
        self.rows = self.chartable = 0
        self.head: dict[str, list[Any]] = {}  # the first rows
        self.lowest: dict[str, float] = {}
        self.highest: dict[str, float] = {}
        self._most_rows, self._most_charts = most_rows, most_charts
        self._noted: dict[tuple[str, str], tuple[Sites, BoolArray]] = {}

    def add(self, columns: Mapping[str, Any]) -> None:
        room = max(self._most_rows - self.rows, 0)
        self.rows += len(next(iter(columns.values())))
        for name, values in columns.items():
            self.head.setdefault(name, []).extend(values[:room])
            if isinstance(values, np.ndarray):
                self.lowest[name] = np.fmin.reduce(values, initial=self.lowest.get(name, math.nan))
                self.highest[name] = np.fmax.reduce(
                    values, initial=self.highest.get(name, math.nan)
                )

    def to_chart(self, is_chartable: BoolArray) -> IntArray:
        """The rows of a batch for which the report still has room."""
        rows, room = np.flatnonzero(is_chartable), max(self._most_charts - self.chartable, 0)
        self.chartable += rows.size
        return rows[:room]

    def note(self, stations: EarthStations, is_affected: Values, text: str) -> None:
        """For a warning at the end. `text` has the fields {features} and, if it likes, {count}."""
        if np.any(is_affected):
            sites = stations.pairs.receivers
            key = text, sites.parameter_id
            _, is_noted = self._noted.setdefault(key, (sites, np.zeros(len(sites), dtype=bool)))
            is_noted[stations.pairs.rx[is_affected]] = True

    def note_unseen(self, stations: EarthStations, elevation_deg: FloatArray) -> None:
        text = tr("The satellite is below the horizon of {features}: the results are NULL.")
        self.note(stations, elevation_deg <= 0, text)

    def warn(self, run: Given) -> None:
        for (text, _), (sites, is_noted) in self._noted.items():
            rows = np.flatnonzero(is_noted).tolist()
            run.warn(text.format(features=sites.labels(rows), count=f"{len(rows):,}"))


class StationRows(Digest):
    """It keeps what the log and the report need of the rows that it has written."""

    def __init__(self, run: Run) -> None:
        super().__init__(report.MOST_TABLE_ROWS, report.MOST_CHARTS)
        self._run = run
        self.charts: list[report.Html] = []

    def batch(
        self,
        stations: EarthStations,
        columns: Columns,
        shapes: list[bytes] | None = None,
    ) -> Batch:
        """Points after the stations' own columns, unless there are other `shapes`."""
        columns = {
            name: values if isinstance(values, list) else np.broadcast_to(values, len(stations))
            for name, values in columns.items()
        }
        self.add(columns)
        if shapes is None:
            shapes = points_wkb(stations.ends.lon_deg, stations.ends.lat_deg)
        return Batch(columns, shapes, receivers_of(stations.pairs))

    def write(self, output: Features, batches: Iterator[Batch], **more: Any) -> None:
        """`more` is for `write_batches`."""
        if self._run.wants(output):
            write_batches(self._run, output, batches, **more)
        for _ in batches:  # the report and the figures need them even so
            pass
        self.warn(self._run)

    def body(self, headers: Mapping[str, tuple[str, str]]) -> Iterator[report.Html]:
        """For the report: a table of the first rows, then the charts."""
        yield report.table_of(headers, self.head)
        yield report.only_first(report.MOST_TABLE_ROWS, self.rows)
        yield from self.charts
        yield report.only_first(report.MOST_CHARTS, self.chartable)


def named_columns(stations: EarthStations, results: Columns) -> Columns:
    return {"station": stations.names, "satellite": stations.satellite_names, **results}
