"""What a header says about the kind of power in its column."""

from __future__ import annotations

import re
from collections.abc import Collection

from ..cells import units
from ..cells.vocabulary import is_chinese
from .headers import FILLERS, LINKING_WORDS, POWER_FILLERS, unit_in, usual_names

RADIATED_KINDS = ("emrp", "eirp", "erp")


def kind_in_header(header: str) -> str | None:
    """Return the kind of radiated power that a header names, by the longest phrase in it."""
    _, rest = unit_in(header, units.MEGAWATT)
    found = [
        (len(phrase), kind)
        for kind in RADIATED_KINDS
        for phrase in usual_names(kind)
        if _has_phrase(header, rest, phrase)
    ]
    return max(found)[1] if found else None


def _has_phrase(header: str, rest: str, phrase: str) -> bool:
    """Tell whether the words of a header, less its unit, hold a phrase.

    PAR is the French for e.r.p., and par the French for per. Between other words it needs dots,
    or capitals that they do not have.
    """
    if is_chinese(phrase):
        return phrase in rest
    if phrase in LINKING_WORDS and f"_{phrase}_" in rest:
        spaced = header.replace("_", " ")
        is_all_capitals = rest.replace("_", " ").upper() in spaced
        stands_out = bool(re.search(rf"\b{phrase.upper()}\b", spaced)) and not is_all_capitals
        return stands_out or ".".join(phrase) in header.casefold()
    return f"_{phrase}_" in f"_{rest}_"


def unknown_words(header: str, names: Collection[str]) -> list[str]:
    """Return the words of a power's header that are not its unit and in none of these names."""
    _, rest = unit_in(header, units.MEGAWATT)
    known = {word for name in names for word in name.split("_")} | FILLERS | POWER_FILLERS
    known -= usual_names(*RADIATED_KINDS)  # a “par” that was taken for a preposition
    return [word for word in re.findall(r"[^\W\d_]+", rest) if word not in known]
