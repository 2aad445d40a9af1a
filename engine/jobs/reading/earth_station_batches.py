"""Earth stations, each with each of its satellites, and what is kept of their results."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ...common.arrays import BoolArray, FloatArray, IntArray
from ...common.i18n import tr
from ...common.lazy import lazy
from ...earthspace.budget import Link
from ...earthspace.terminals import Terminals
from ...earthspace.values import Values
from ...lists.columns.given import Given
from ...lists.tables import Pairs, Sites


@dataclass
class EarthStations:
    """A batch of paths."""

    pairs: Pairs  # the satellites are its transmitters
    satellite_names: list[str]
    ends: Terminals

    def __len__(self) -> int:
        return len(self.pairs)

    @lazy
    def names(self) -> list[str]:
        return [self.pairs.receivers.names[row] for row in self.pairs.rx]

    def labels(self, rows: FloatArray) -> str:
        return self.pairs.receivers.labels(np.unique(self.pairs.rx[rows]).tolist())

    def title(self, row: int) -> str:
        return " – ".join(filter(None, (self.names[row], self.satellite_names[row])))


class StationLinks(NamedTuple):
    """Arrays run by path."""

    stations: EarthStations
    link: Link
    percent: Values  # of time, as it was asked for
    required_xpd_db: FloatArray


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
