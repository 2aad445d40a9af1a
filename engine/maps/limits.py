"""The limit of service: the value that a result must reach, or must not pass.

It comes from a job's settings. The lowest class of a scale is only where its colours begin.
"""

from __future__ import annotations

import enum
import json
import math
from collections.abc import Iterable
from typing import NamedTuple

from ..common.i18n import tr

LIMIT_TAG = "RADIOREACH_LIMIT"


class Side(enum.Enum):
    """The side of a limit that is served. The limit itself is served too."""

    ABOVE = "above"
    BELOW = "below"


class ServiceLimit(NamedTuple):
    """What counts as served in one output. `unit` is marked with `N_`."""

    value: float
    unit: str
    side: Side = Side.ABOVE

    def in_words(self) -> str:
        """Return a text such as “≥ 60 dB(µV/m)”."""
        sign = "≥" if self.side == Side.ABOVE else "≤"
        return f"{sign} {self.value:g} {tr(self.unit)}".replace("-", "−")


def shared_limit(
    values: Iterable[float | None], unit: str, side: Side = Side.ABOVE
) -> ServiceLimit | None:
    """Return the limit that all stations have; None if they differ, or one has None or NaN."""
    first, *others = set(values)
    if others or first is None or math.isnan(first):
        return None
    return ServiceLimit(first, unit, side)


def limit_tags(limit: ServiceLimit | None) -> dict[str, str]:
    """Return what a GeoTIFF keeps of its limit. It also says that there is none."""
    described = limit and {"value": limit.value, "unit": limit.unit, "served": limit.side.value}
    return {LIMIT_TAG: json.dumps(described)}


def parsed_limit(text: str) -> ServiceLimit | None:
    """Return the limit in a tag, which any program may have changed; None if it holds none."""
    try:
        stored = json.loads(text)
        limit = ServiceLimit(float(stored["value"]), str(stored["unit"]), Side(stored["served"]))
    except (KeyError, OverflowError, RecursionError, TypeError, ValueError):
        return None
    return limit if math.isfinite(limit.value) else None
