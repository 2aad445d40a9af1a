"""What each model accepts: ranges and names.

The dialogs are built from these while QGIS starts, so nothing here imports numpy at load time.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from ..common.errors import InputError
from ..common.i18n import N_, tr


@dataclass(frozen=True)
class Range:
    """The values that a quantity may take, ends included. NaN is never among them."""

    label: str  # marked with N_
    low: float
    high: float
    unit: str = ""  # marked with N_, if it is a word

    def holds(self, values: Any) -> Any:
        """A truth value for a number, a mask for an array."""
        return (values >= self.low) & (values <= self.high) & (abs(values) < math.inf)

    def show(self, value: float) -> str:
        return f"{value:.10g} {tr(self.unit)}".strip()

    def span(self) -> str:
        if self.high == math.inf:
            return tr("{low} or more").format(low=self.show(self.low))
        return tr("{low} to {high}").format(low=f"{self.low:.10g}", high=self.show(self.high))

    def refusal(self, value: float, name: str = "") -> str:
        return tr("{name} is {value}; it must be {range}.").format(
            name=name or tr(self.label), value=self.show(value), range=self.span()
        )

    def check(self, values: Any) -> None:
        """Raise `InputError` unless every value is in range."""
        import numpy as np

        array = np.asarray(values, dtype=float)
        outside = array[~self.holds(array)]
        if outside.size:
            raise InputError(self.refusal(float(outside[0])))


LATITUDE_DEG = Range(N_("Latitude"), -90, 90, "°")
LONGITUDE_DEG = Range(N_("Longitude"), -360, 360, "°")
MONTH = Range(N_("Month"), 1, 12)
HOUR_UTC = Range(N_("Hour (UTC)"), 0, 24)
POWER_KW = Range(N_("Power"), 1e-9, 20_000, N_("kW"))
BANDWIDTH_HZ = Range(N_("Bandwidth"), 0.001, 1e10, N_("Hz"))

# Far above real use, so that a slip is refused at once and does not run for hours.
MOST_PIXELS = 400_000_000
MOST_CELLS = 4_000_000_000  # pixels × bands
MOST_BANDS = 20_000
MOST_TRANSMITTERS = 50_000
MOST_PAIRS = 2_000_000
MOST_VERTICES = 20_000_000
