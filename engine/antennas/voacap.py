"""Antenna patterns in VOACAP's files: tables (types 11, 13 and 14) and BS.705 (0 to 10)."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ..common.arrays import FloatArray
from ..common.errors import InputError
from ..common.i18n import tr
from ..domain.groundwave import CONDUCTIVITY_S_M, PERMITTIVITY, Ground
from ..domain.hf import FREQUENCY_MHZ, MOST_ANTENNA_BYTES, SLEW_DEG
from ..domain.hf_antennas import Designation
from ..storage.files import PathLike
from ..storage.text import decode_numbers
from .broadcasting import pattern_of
from .pattern import Pattern

BY_ELEVATION, BY_AZIMUTH, BY_FREQUENCY = 11, 13, 14
ELEVATIONS = 91
LOWEST_DBI, HIGHEST_DBI = -1000, 60

# By type: the number of lists, the label of the first, and how many numbers stand before a list.
LAYOUTS = {BY_ELEVATION: (1, 0, 0), BY_AZIMUTH: (360, 0, 1), BY_FREQUENCY: (30, 1, 2)}

# By type: the family, and the file's parameters that give its numbers, design frequency and slew.
ISOTROPIC = 0
NAMED = {
    1: ("HR", (6, 7, 9), 8, 10),
    2: ("CHR", (6, 7, 9), 8, 10),
    3: ("CHR", (6, 7, 9), 8, 10),
    4: ("T", (6, 7, 9), 8, 10),
    5: ("LPH", (6, 9, 10, 11, 7, 8, 12), 0, 0),
    6: ("LPV", (6, 9, 10, 11, 7, 8, 12), 0, 0),
    7: ("RH", (6, 8, 7), 0, 0),
    8: ("HQ", (7,), 6, 0),
    9: ("HX", (7,), 6, 0),
    10: ("VM", (6,), 0, 0),
}
OTHER_FAMILIES = {
    range(12, 13): "NTIA 87-215",
    range(21, 31): "IONCAP",
    range(31, 48): "HFMUFES",
    range(48, 49): "NOSC",
    range(90, 100): "Harris",
}

NUMBER = re.compile(r"[-+]?([0-9]{1,9}(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]{1,2})?")


@dataclass(frozen=True, eq=False)
class Tabulated(Pattern):
    """Gains are interpolated in decibels."""

    kind: int
    table_dbi: FloatArray  # a row for each degree of azimuth or each MHz; a column for each degree
    stated_db: float  # the file's first parameter
    is_stated_added: bool = True
    frequency_mhz: float | None = None  # that a type 13 file was made for
    is_plain: bool = False

    @property
    def is_directional(self) -> bool:
        return self.kind == BY_AZIMUTH

    def gain_dbi(
        self, frequency_mhz: FloatArray, azimuth_deg: FloatArray, elevation_deg: FloatArray
    ) -> FloatArray:
        position = azimuth_deg
        if self.kind == BY_FREQUENCY:
            position = np.floor(frequency_mhz - 0.5) if self.is_plain else frequency_mhz - 1
        elevation = np.minimum(np.maximum(elevation_deg, 0), ELEVATIONS - 1)
        row, column = np.floor(position), np.minimum(np.floor(elevation), ELEVATIONS - 2)

        def along(rows: FloatArray) -> FloatArray:
            index = rows.astype(np.intp) % len(self.table_dbi) * ELEVATIONS + column.astype(np.intp)
            below = self.table_dbi.take(index)
            return below + (self.table_dbi.take(index + 1) - below) * (elevation - column)

        first = along(row)
        return first + (along(row + 1) - first) * (position - row) + self.offset_db

    @property
    def offset_db(self) -> float:
        return self.stated_db if self.is_stated_added else 0.0

    def read_plainly(self) -> Tabulated:
        return replace(self, is_plain=True, is_stated_added=self.kind != BY_AZIMUTH)

    def plain_bearing_deg(self, bearing_deg: FloatArray) -> FloatArray:
        return np.floor(bearing_deg)


def read_voacap(path: PathLike) -> Pattern:
    """The type is the one that the file states, whatever its extension."""
    lines = _Lines(os.fspath(path))
    count = lines.parameter()
    if count not in range(2, 41):
        raise lines.error(tr("it must start with the number of parameters, from 2 to 40."))
    stated_db = lines.parameter()
    lines.check_gains([stated_db])
    kind = lines.parameter()
    if kind not in (*LAYOUTS, *NAMED, ISOTROPIC):
        family = next((name for kinds, name in OTHER_FAMILIES.items() if kind in kinds), "?")
        text = tr("the type is {type} ({family}: “{title}”), which is not read.")
        raise lines.error(text.format(type=f"{kind:g}", family=family, title=lines.title))
    further = [lines.parameter() for _ in range(int(count) - 2)]
    if kind == ISOTROPIC:
        return Tabulated(ISOTROPIC, np.zeros((1, ELEVATIONS), dtype=np.float32), stated_db)
    if kind in NAMED:
        return _named(lines, int(kind), dict(enumerate(further, start=3)))
    lists, first, lead = LAYOUTS[int(kind)]
    table = np.array([lines.gains(first + n, lead) for n in range(lists)], dtype=np.float32)
    lines.check_end()
    if kind != BY_AZIMUTH:
        return Tabulated(int(kind), table, stated_db)
    # VOACAP adds the first parameter to the table, but some files repeat their peak there.
    is_peak = abs(stated_db - float(table.max())) < 0.051
    return Tabulated(BY_AZIMUTH, table, stated_db, not is_peak, (*further, None, None)[1] or None)


def _named(lines: _Lines, kind: int, parameters: dict[int, float]) -> Pattern:
    """The gains that such a file lists are not used: the pattern is computed."""
    family, places, design, slew = NAMED[kind]
    if max(*places, design, slew) not in parameters:
        raise lines.error(tr("the file ends too early."))
    numbers = [parameters[place] for place in places]
    if family == "HQ":
        numbers.insert(0, 1)
    if family.startswith("LP"):  # the file has whole lengths
        numbers[4:6] = numbers[4] / 2, numbers[5] / 2
    name, ground = Designation(family, tuple(numbers)), Ground(parameters[4], parameters[3])
    design_mhz, slew_deg = parameters.get(design) or None, parameters.get(slew, 0)
    checks = zip(
        (CONDUCTIVITY_S_M, PERMITTIVITY, FREQUENCY_MHZ, SLEW_DEG),
        (*ground, design_mhz or FREQUENCY_MHZ.low, slew_deg),
    )
    problems = (limits.refusal(value) for limits, value in checks if not limits.holds(value))
    if problem := name.problem or next(problems, None):
        raise lines.error(problem)
    return pattern_of(name, ground, design_mhz, slew_deg, is_rebuilt=True)


class _Lines:
    """The lines after the title that are not blank."""

    def __init__(self, path: str) -> None:
        self._path, self._number = path, 1
        numbered = enumerate(re.split(r"\r*\n|\r", _text(path).rstrip().rstrip("\x1a")), start=1)
        filled = [(number, line) for number, line in numbered if line.strip()]
        has_title = not (filled and filled[0][0] > 1 and "parameters" in filled[0][1].lower())
        self.title = " ".join(filled[0][1].split())[:70] if filled and has_title else ""
        self._rest: Iterator[tuple[int, str]] = iter(filled[has_title:])

    def error(self, problem: str) -> InputError:
        return InputError(
            tr(
                "Antenna file “{path}”, line {line}: {problem} Correct it, or choose a VOACAP file "
                "of type 0 to 11, 13 or 14."
            ).format(path=self._path, line=self._number, problem=problem)
        )

    def _words(self) -> list[str]:
        found = next(self._rest, None)
        if found is None:
            raise self.error(tr("the file ends too early."))
        self._number, line = found
        # Fixed columns let numbers touch: -11.700-11.700.
        return re.sub(r"(?<=[0-9.])(?=[-\[])", " ", line.replace("−", "-")).split()

    def _value(self, word: str) -> float:
        if not NUMBER.fullmatch(word):
            raise self.error(tr("“{value}” is not a number.").format(value=word[:20]))
        return float(word)

    def parameter(self) -> float:
        return self._value(self._words()[0])

    def check_gains(self, gains_dbi: list[float]) -> None:
        for gain in gains_dbi:
            if not LOWEST_DBI <= gain <= HIGHEST_DBI:
                raise self.error(
                    tr("no antenna has a gain of {gain} dBi.").format(gain=f"{gain:g}")
                )

    def gains(self, label: int, lead: int) -> list[float]:
        """One list, ten to a line, after `lead` numbers of which the first is its label."""
        gains: list[float] = []
        while len(gains) < ELEVATIONS:
            values = [self._value(word) for word in self._words()]
            skipped = 0 if gains else lead
            expected = skipped + min(10, ELEVATIONS - len(gains))
            if len(values) != expected:
                problem = tr("it has {count} numbers where {expected} belong.")
                raise self.error(problem.format(count=len(values), expected=expected))
            if skipped and values[0] != label:
                problem = tr("it starts with {value} where {expected} belongs.")
                raise self.error(problem.format(value=f"{values[0]:g}", expected=label))
            self.check_gains(values[skipped:])
            gains += values[skipped:]
        return gains

    def check_end(self) -> None:
        found = next(self._rest, None)
        if found:
            self._number = found[0]
            raise self.error(tr("the table has ended, but the file goes on."))


def _text(path: str) -> str:
    try:
        if not Path(path).is_file():
            raise OSError(0, tr("there is no such file"))
        with open(path, "rb") as file:
            data = file.read(MOST_ANTENNA_BYTES + 1)
    except OSError as error:
        raise InputError(
            tr("Cannot read the antenna file “{path}”: {reason}. Choose another.").format(
                path=path, reason=error.strerror
            )
        ) from error
    if len(data) > MOST_ANTENNA_BYTES:
        raise InputError(
            tr(
                "The antenna file “{path}” is larger than {most} MB, the limit. Choose a VOACAP "
                "file of type 0 to 11, 13 or 14."
            ).format(path=path, most=MOST_ANTENNA_BYTES // 10**6)
        )
    return decode_numbers(data)
