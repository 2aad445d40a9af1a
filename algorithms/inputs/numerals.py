"""Numbers stored as text: decimal points or commas, grouped digits, and a unit behind."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

_SIGNS = str.maketrans(
    {"−": "-", "–": "-", "٫": ".", "٬": "'", "’": "'", "\u200e": "", "\u200f": ""}
)
_NUMERAL = re.compile(r"([-+]?)((?:[\d.,]|[ '](?=\d{3}(?!\d)))+)([eE][-+]?\d{1,3})?\s*(\D*)")


class Numeral(NamedTuple):
    """The readings of a text by decimal mark, and what follows the number."""

    readings: dict[str, float]
    suffix: str

    @property
    def is_ambiguous(self) -> bool:
        return len(set(self.readings.values())) > 1


def parse(text: str) -> Numeral | None:
    """None unless the text is one number, with or without a suffix."""
    match = _NUMERAL.fullmatch(unicodedata.normalize("NFKC", text).translate(_SIGNS).strip()[:200])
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


def decimal_mark(numerals: Iterable[Numeral]) -> str | None:
    """The mark that some values of a column prove and none contradicts."""
    proven = {next(iter(numeral.readings)) for numeral in numerals if len(numeral.readings) == 1}
    return proven.pop() if len(proven) == 1 else None


def plain_number(text: str) -> float | None:
    """A number without a suffix; of two readings, the one with a decimal point."""
    numeral = parse(text)
    return next(iter(numeral.readings.values())) if numeral and not numeral.suffix else None
