"""The smoothed sunspot number of a month, from the bundled table."""

from __future__ import annotations

import csv
from functools import cache
from typing import NamedTuple

from .. import RESOURCES
from ..common.errors import InputError
from ..common.i18n import tr
from .ionosphere import r12_from_version_2


class Sunspots(NamedTuple):
    r12: float
    is_predicted: bool


@cache
def _table() -> dict[tuple[int, int], Sunspots]:
    with open(RESOURCES / "hf" / "sunspots.csv", encoding="ascii", newline="") as file:
        return {
            (int(row["year"]), int(row["month"])): Sunspots(
                float(r12_from_version_2(float(row["sunspot_number_v2"]))),
                row["standing"] == "predicted",
            )
            for row in csv.DictReader(file)
        }


def has_sunspots(year: int, month: int) -> bool:
    """Tell whether the table holds a month."""
    return (year, month) in _table()


def sunspots_in(year: int, month: int) -> Sunspots:
    table = _table()
    if (year, month) not in table:
        asked, first, last = (
            "{}-{:02}".format(*m) for m in ((year, month), min(table), max(table))
        )
        text = tr("The table of sunspots runs from {first} to {last}. For {month}, type R12.")
        raise InputError(text.format(first=first, last=last, month=asked))
    return table[year, month]
