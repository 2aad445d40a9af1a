"""Earth stations, each with each of its satellites, as the tools read them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...common.arrays import FloatArray
from ...common.lazy import lazy
from ...earthspace.budget import Link
from ...earthspace.terminals import Terminals
from ...earthspace.values import Values
from ...lists.tables import Pairs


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
