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

    PAR is the French for e.r.p., and par the French for per. Among other words it needs capitals.
    """
    if is_chinese(phrase):
        return phrase in rest
    if phrase in LINKING_WORDS and phrase != rest:
        is_in_capitals = bool(re.search(rf"\b{phrase.upper()}\b", header.replace(".", "")))
        is_all_capitals = rest.replace("_", " ").upper() in header
        is_between_words = f"_{phrase}_" in rest
        return is_in_capitals and not (is_all_capitals and is_between_words)
    return f"_{phrase}_" in f"_{rest}_"


def unknown_words(header: str, names: Collection[str]) -> list[str]:
    """Return the words of a power's header that are not its unit and in none of these names."""
    _, rest = unit_in(header, units.MEGAWATT)
    known = {word for name in names for word in name.split("_")} | FILLERS | POWER_FILLERS
    return [word for word in re.findall(r"[^\W\d_]+", rest) if word not in known]
