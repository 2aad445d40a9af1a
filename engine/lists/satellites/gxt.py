"""Beam contours in GXT, the text format of the ITU's GIMS and of filings."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field

import numpy as np

from ...common.arrays import FloatArray
from ...common.cancelling import checkpoint
from ...common.errors import InputError
from ...common.i18n import tr
from ...domain import LATITUDE_DEG, LONGITUDE_DEG, Range
from ...earthspace.nesting import Peak
from ...earthspace.outlines import Line, unwrapped
from ..cells.numerals import plain_number
from ..columns.given import Given
from ..files.delimited import lines_of
from .footprint import Beam, Footprint, mixed_levels

GAIN_DB = Range("gain", -200, 120)
COUNT = Range("", 0, 1e9)


@dataclass
class _Section:
    name: str  # in upper case
    line: int
    values: dict[str, str] = field(default_factory=dict)  # by key, in lower case
    points: list[str] = field(default_factory=list)

    @property
    def label(self) -> str:
        return f"[{self.name}], " + tr("line {line}").format(line=self.line)

    def letter(self, key: str) -> str:
        return self.values.get(key, "")[:1].upper()

    def number(self, key: str, allowed: Range, text: str | None = None) -> float:
        text = self.values.get(key, "") if text is None else text
        number = plain_number(text.strip().replace(",", "."))
        if number is None or not allowed.holds(number):
            expected = tr("a number, {range}").format(range=allowed.span())
            problem = tr("{setting} is “{value}”; it must be {expected}.")
            raise InputError(
                f"{self.label}: " + problem.format(setting=key, value=text[:40], expected=expected)
            )
        return number

    def places(self) -> FloatArray:
        rows = []
        for count, point in enumerate(self.points, 1):
            lon, _, lat = point.partition(";")
            key = f"p{count}"
            rows.append((self.number(key, LONGITUDE_DEG, lon), self.number(key, LATITUDE_DEG, lat)))
        return np.array(rows)

    def check_count(self, key: str, found: int, least: int = 0) -> None:
        said = self.number(key, COUNT) if key in self.values else found
        if found < max(said, least):
            text = tr("{place} has {found} of its {count} entries ({key}). Is the file cut short?")
            raise InputError(
                text.format(place=self.label, found=found, count=f"{max(said, least):g}", key=key)
            )


@dataclass
class _Diagram:
    header: _Section
    boresights: list[_Section] = field(default_factory=list)
    contours: list[_Section] = field(default_factory=list)

    @property
    def gains_db(self) -> list[float]:
        return [contour.number("gain", GAIN_DB) for contour in self.contours]

    @property
    def is_service_area(self) -> bool:
        return not self.boresights and not any(
            "gain" in c.values and c.number("gain", GAIN_DB) for c in self.contours
        )

    def beam(self, is_relative: bool) -> Beam:
        self.header.check_count("n_cont", len(self.contours))
        beam = Beam(self.header.values.get("beam_id", ""))
        for contour, gain_db in zip(self.contours, self.gains_db):
            contour.check_count("n_point", len(contour.points), least=2)
            beam.lines.append(Line(gain_db, unwrapped(contour.places()), contour.label))
        for boresight in self.boresights:
            level = self._level_of(boresight, is_relative)
            beam.peaks += [Peak(level, lon, lat) for lon, lat in boresight.places()]
        return beam

    def _level_of(self, boresight: _Section, is_relative: bool) -> float:
        """Return a boresight's level; without a gain, the level that it is sure to have."""
        if boresight.values.get("gain"):
            gain_db = boresight.number("gain", GAIN_DB)
            # Beside relative contours, a positive gain is the peak's in dBi.
            return min(gain_db, 0) if is_relative else gain_db
        if len(self.boresights) > 1:
            return min(self.gains_db)
        return 0.0 if is_relative else max(self.gains_db)


def is_gxt(text: str) -> bool:
    return bool(re.search(r"(?im)(?:^|\r)[ \t]*\[\s*(?:FormatInfo|GeoMain|COHeader)\s*\]", text))


def read_gxt(run: Given, text: str, *, is_uplink: bool) -> Footprint:
    """The co-polar beams that send; on an uplink, those that receive."""
    diagrams: list[_Diagram] = []
    lon_deg = math.nan
    for section in _sections(text):
        if section.name == "GEOMAIN" and section.values.get("long_nom"):
            lon_deg = section.number("long_nom", LONGITUDE_DEG)
        elif section.name == "COHEADER":
            diagrams.append(_Diagram(section))
        elif diagrams and re.fullmatch(r"[BC]\d+", section.name):
            (diagrams[-1].contours if section.name[0] == "C" else diagrams[-1].boresights).append(
                section
            )

    diagrams = [
        d for d in diagrams if d.contours and (d.header.letter("emi_rcp") == "R") == is_uplink
    ]
    diagrams = [d for d in diagrams if not d.is_service_area] or diagrams
    if not diagrams:
        text = tr(
            "It has no contours of a beam with emi_rcp={letter}. UPLINK chooses between E and R."
        )
        raise InputError(text.format(letter="R" if is_uplink else "E"))
    co_polar = [d for d in diagrams if d.header.letter("polar_disc") != "X"]
    if not co_polar:  # operators mark co-polar beams so too
        run.warn(
            tr("The footprint is marked as cross-polar (polar_disc=X), but is used as co-polar.")
        )
    diagrams = co_polar or diagrams

    signs = {gain_db > 0 for diagram in diagrams for gain_db in diagram.gains_db}
    if len(signs) > 1 or (is_uplink and True in signs):
        raise InputError(mixed_levels())
    is_relative = signs == {False}
    if not is_relative:
        run.info(tr("The footprint's levels are taken as EIRP in dBW."))
    beams = [diagram.beam(is_relative) for diagram in diagrams]
    return Footprint(beams, is_relative=is_relative, satellite_lon_deg=lon_deg)


def _sections(text: str) -> list[_Section]:
    """Their names repeat from beam to beam, so this is no INI file."""
    sections = [_Section("", 0)]
    for number, whole in enumerate(lines_of(text), 1):
        checkpoint()
        line = whole.partition("#")[0].strip()
        key, has_value, value = (part.strip() for part in line.partition("="))
        if line.startswith("["):
            sections.append(_Section(line.strip("[] \t").upper()[:20], number))
        elif has_value and re.fullmatch(r"[pP]\d*", key):
            sections[-1].points.append(value)
        elif has_value:
            sections[-1].values[key.lower()] = value
    return sections
