"""The rows of the Earth-space tools, written as their batches come."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ..framework.outputs import Features
from ..framework.run import Run
from ..reading.earth_station_batches import Digest, EarthStations
from . import report
from .features import Batch, receivers_of, write_batches
from .geometries import points_wkb

Columns = dict[str, Any]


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
