"""The names of HF antennas in Recommendation ITU-R BS.705, such as AHR(S) 4/4/0.5."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..common.i18n import N_
from . import Range, hf

DESIGN_RATIOS = (0.7, 1.4)  # of the frequency to the design frequency, over which an array works

_LENGTH_M = Range(N_("Length"), 0.1, 1000, N_("m"))
_HEIGHT_M = Range(N_("Antenna height"), 0.1, 200, N_("m"))
_COUNT = Range(N_("Number of wires"), 0, 1000)
_ARRAY = hf.CURTAIN_DIPOLES, hf.CURTAIN_DIPOLES, hf.CURTAIN_HEIGHT
_LOG_PERIODIC = (
    *(_COUNT, _LENGTH_M, _HEIGHT_M, _HEIGHT_M, _LENGTH_M, _LENGTH_M),
    Range(N_("Impedance"), 1, 2000, "Ω"),
)

# The ranges of each family's numbers.
FAMILIES: dict[str, tuple[Range, ...]] = {
    "HR": _ARRAY,  # dipoles in a row, rows, the height of the lowest in wavelengths; a screen
    "CHR": _ARRAY,  # a tuned reflector
    "H": _ARRAY,  # no reflector
    "T": _ARRAY,  # tropical: the rows lie side by side
    "HQ": _ARRAY[1:],  # quadrants in the stack, the height of the lowest
    "HX": _ARRAY[2:],
    "RH": (_LENGTH_M, Range(N_("Half of the obtuse angle"), 30, 89, "°"), _HEIGHT_M),
    "VM": (
        _HEIGHT_M,
        Range(N_("Length"), 0, 1000, N_("m")),
        _COUNT,
        Range(N_("Wire diameter"), 0, 1000),
    ),
    # Elements, length, the heights and then the half-lengths of the shortest and the longest, Ω.
    "LPH": _LOG_PERIODIC,
    "LPV": _LOG_PERIODIC,
}
SPELLINGS = {
    "": "HR", "AHR": "HR", "EHR": "CHR", "AH": "H", "CH": "H", "EH": "H", "CT": "T", "TR": "T",
}  # fmt: skip
_NUMBER = r"(?:\d{1,4}(?:[.,]\d{1,6})?|[.,]\d{1,6})"
_NAME = re.compile(rf"([A-Z]{{0,3}}?) ?(?:\(S\)|S)?\s*({_NUMBER}(?:\s*/\s*{_NUMBER}){{0,6}})")


class Designation(NamedTuple):
    family: str  # a key of FAMILIES
    numbers: tuple[float, ...]

    @classmethod
    def of(cls, text: str) -> Designation | None:
        """None unless it has the form of one; see `problem` for its numbers."""
        found = _NAME.fullmatch(text.strip().upper())
        if not found:
            return None
        family = SPELLINGS.get(found[1], found[1])
        numbers = tuple(float(part.replace(",", ".")) for part in found[2].split("/"))
        ranges = FAMILIES.get(family, ())
        is_whole = all(n % 1 == 0 for n, of in zip(numbers, ranges) if of is hf.CURTAIN_DIPOLES)
        return cls(family, numbers) if len(numbers) == len(ranges) and is_whole else None

    @property
    def is_array(self) -> bool:
        return FAMILIES[self.family] is _ARRAY

    @property
    def problem(self) -> str | None:
        pairs = zip(FAMILIES[self.family], self.numbers)
        return next((limits.refusal(n) for limits, n in pairs if not limits.holds(n)), None)

    def __str__(self) -> str:
        return f"{self.family} {'/'.join(f'{number:g}' for number in self.numbers)}"
