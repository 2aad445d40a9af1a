"""Earth stations, each with each of its satellites, and how messages name them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import FloatArray
from ...earthspace.terminals import Terminals
from ...earthspace.values import Values
from ...i18n import tr
from ...lazy import lazy
from ..columns.given import Given
from ..tables import Pairs


@dataclass
class EarthStations:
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

    def warn_of(self, run: Given, is_affected: Values, text: str) -> None:
        """`text` has the field {features}."""
        if np.any(is_affected):
            run.warn(text.format(features=self.labels(np.flatnonzero(is_affected))))

    def warn_of_horizon(self, run: Given, elevation_deg: FloatArray) -> None:
        text = tr("The satellite is below the horizon of {features}: the results are NULL.")
        self.warn_of(run, elevation_deg <= 0, text)
