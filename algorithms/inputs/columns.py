"""Finding the column that supplies a setting."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from typing import NamedTuple

from .units import Unit, find_unit, slug, split_id

SHAPEFILE_NAME_LENGTH = 10

# How well a header fits, best first.
EXACT, NAMED_WITH_UNIT, LIKELY, POSSIBLE = range(4)


class Match(NamedTuple):
    rank: int
    column: str
    unit: Unit | None  # as the header gives it
    is_cut: bool = False  # the setting's own name, cut short by a shapefile


def matches(
    setting_id: str,
    columns: Sequence[str],
    aliases: Collection[str] = (),
    *,
    unless: Collection[str] | None = None,
) -> list[Match]:
    """The columns that may hold a setting, best first.

    A column fits if it has the setting's name or an alias, with any unit of its kind or none.
    Given `unless`, a unit alone identifies it, in any language, unless it holds such a word.
    """
    found = [_match(setting_id, column, aliases, unless) for column in columns]
    return sorted((match for match in found if match), key=lambda match: match.rank)


def _match(
    setting_id: str, column: str, aliases: Collection[str], unless: Collection[str] | None
) -> Match | None:
    stem, own_unit = split_id(setting_id)
    names, name, full_name = {stem, *aliases}, slug(column), setting_id.lower()
    if name.replace("_", "") == full_name.replace("_", ""):
        return Match(EXACT, column, own_unit)
    spaced = re.sub(r"(?<=[a-z])(?=[kMG]Hz|[kM]W)", " ", column)  # FreqkHz
    unit, rest = (own_unit and find_unit(spaced, own_unit)) or (None, name)
    if rest in names:
        return Match(NAMED_WITH_UNIT if unit or not own_unit else LIKELY, column, unit)
    if len(column) == SHAPEFILE_NAME_LENGTH and full_name.startswith(column.lower()):
        return Match(LIKELY, column, None, is_cut=True)

    words = set(rest.split("_"))
    if unless is None or any(word.startswith(tuple(unless)) for word in words):
        return None
    is_one_letter = unit is not None and len(name) - len(rest) <= 2
    if unit and (words & names or not is_one_letter or re.search(r"[(\[]", column)):
        return Match(LIKELY, column, unit)
    return Match(POSSIBLE, column, None) if words & names else None
