"""The planning values, which a user can replace. Many were not verified against their sources."""

from __future__ import annotations

import csv
import difflib
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache

from .. import RESOURCES
from ..common.errors import InputError
from ..common.i18n import tr
from . import Range
from .lfmf import FADING_THRESHOLD_DB, FIELD_DBUV_M, PERCENT, SYSTEMS
from .nightwave import F_HEIGHT_KM

TABLE = RESOURCES / "lfmf" / "planning_values.csv"

_SYSTEM = "|".join(SYSTEMS)
# A user may add rows of this form: wanted system, unwanted system, and the frequency offset.
PROTECTION_KEY = re.compile(
    rf"protection\.({_SYSTEM})\.({_SYSTEM})\.(?:base|((?:0|[1-9]\d?)(?:\.\d{{0,2}}[1-9])?)khz)_db"
)
# By the ending of a key; the first that fits.
LIMITS = {
    "_dbuv_m": (FIELD_DBUV_M.low, FIELD_DBUV_M.high),
    "_percent": (PERCENT.low, PERCENT.high),
    "f_height_km": (F_HEIGHT_KM.low, F_HEIGHT_KM.high),
    "control_point_km": (0, 1000),
    "_km": (1000, 12_000),
    "_hz": (20, 100_000),
    "_ms": (0.01, 100),
    "_width_deg": (1, 90),
    "_deg": (-180, 180),
    "_factor": (0, 10),
    "threshold_db": (FADING_THRESHOLD_DB.low, FADING_THRESHOLD_DB.high),
    "ile_db": (0, 40),
    "_db": (-200, 300),
}


@cache
def _shipped() -> dict[str, float | None]:
    with TABLE.open(encoding="utf-8", newline="") as file:
        rows = csv.DictReader(file)
        return {row["key"]: float(row["value"]) if row["value"] else None for row in rows}


def range_of(key: str) -> Range:
    """What a key may hold; `InputError` if there is no such key."""
    if key not in _shipped() and not PROTECTION_KEY.fullmatch(key):
        (nearest,) = difflib.get_close_matches(key[:80], _shipped(), 1, 0)
        raise InputError(
            tr("“{key}” is no planning value. The nearest is “{nearest}”.").format(
                key=key[:80], nearest=nearest
            )
        )
    return next(Range(key, *limits) for ending, limits in LIMITS.items() if key.endswith(ending))


@dataclass(frozen=True)
class PlanningValues:
    """The shipped table, with the user's `changes` laid over it."""

    changes: Mapping[str, float] = field(default_factory=dict)

    def __post_init__(self) -> None:
        for key, value in self.changes.items():
            range_of(key).check(value)

    def get(self, key: str) -> float | None:
        return self.changes.get(key, _shipped().get(key))

    def __getitem__(self, key: str) -> float:
        value = self.get(key)
        if value is None:
            raise KeyError(key)
        return value

    def protection_curve(self, wanted: str, unwanted: str) -> list[tuple[float, float]]:
        """Pairs of an offset in kHz and a relative ratio in dB, by offset; empty if unknown."""
        start = f"protection.{wanted}.{unwanted}."
        keys = [key for key in {**_shipped(), **self.changes} if key.startswith(start)]
        matches = map(PROTECTION_KEY.fullmatch, keys)
        return sorted((float(match[3]), self[match[0]]) for match in matches if match and match[3])


SHIPPED = PlanningValues()
