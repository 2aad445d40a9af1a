"""The protection that each wanted station needs from each interferer."""

from __future__ import annotations

from typing import NamedTuple

NEGLIGIBLE_DB = 30.0  # a nuisance field this far under the minimum adds 0.004 dB


class Wanted(NamedTuple):
    min_field_dbuv_m: float | None  # None leaves it to the noise
    ratios_db: dict[int, float]  # the protection ratio against each interferer that counts
