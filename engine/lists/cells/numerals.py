"""Numbers stored as text: decimal points or commas, grouped digits, and a unit behind."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

LONGEST = 200  # characters

_SIGNS = str.maketrans("−–‐‑٫٬’", "----.''", "\u200b\u200e\u200f\u061c\ufeff")
_NUMERAL = re.compile(r"([-+]?)((?:[\d.,]|[ '](?=\d{3}(?!\d)))+)([eE][-+]?\d{1,3})?\s*(\D*)")


class Numeral(NamedTuple):
    """The readings of a text by decimal mark, and what follows the number."""

    readings: dict[str, float]
    suffix: str

    @property
    def is_ambiguous(self) -> bool:
        return len(set(self.readings.values())) > 1


def plain_text(text: str) -> str:
    """With one spelling of each sign, and without a spreadsheet's marks of text: '5, ="5"."""
    text = unicodedata.normalize("NFKC", text).translate(_SIGNS).strip()
    return re.sub(r'^="(.*)"$', r"\1", text).removeprefix("'")


@lru_cache(maxsize=4096)
def parse(text: str) -> Numeral | None:
    """None unless the text is one number, with or without a suffix."""
    if len(text.strip()) > LONGEST or re.search("[⁰¹²³⁴-⁹]", text):  # 10³ is not 103
        return None
    match = _NUMERAL.fullmatch(plain_text(text))
    if not match:
        return None
    sign, digits, exponent, suffix = match.groups()
    readings = {}
    for mark, group in (".", ","), (",", "."):
        whole, _, fraction = re.sub("[ ']", group, digits).partition(mark)
        grouped = rf"\d{{1,3}}(?:\{group}\d{{3}})+"
        is_whole = re.fullmatch(r"\d*", whole) or (re.fullmatch(grouped, whole) and int(whole[0]))
        # Ofcom groups the decimals too: 0.001,000.
        is_fraction = re.fullmatch(r"\d*" if mark == "," else r"\d*|\d{3}(?:,\d{3})+", fraction)
        if is_whole and is_fraction and (whole or fraction):
            whole, fraction = whole.replace(group, ""), fraction.replace(group, "")
            readings[mark] = float(f"{sign}{whole or 0}.{fraction or 0}{exponent or ''}")
    return Numeral(readings, suffix.strip()) if readings else None


def of_cell(cell: object) -> Numeral | None:
    """A cell's number, whether it is stored as one or as text."""
    if isinstance(cell, (int, float)) and not isinstance(cell, bool):
        return Numeral({".": float(cell), ",": float(cell)}, "")
    return parse(cell) if isinstance(cell, str) else None


def proven_marks(numerals: Iterable[Numeral | None]) -> set[str]:
    """The decimal marks that values prove, as `0.5` and `2,25` do, but not `1,500`."""
    return {next(iter(n.readings)) for n in numerals if n and len(n.readings) == 1}


def plain_number(text: str) -> float | None:
    """A number without a suffix; of two readings, the one with a decimal point."""
    numeral = parse(text)
    return next(iter(numeral.readings.values())) if numeral and not numeral.suffix else None
