"""The settings of an HF station: its frequency, its power, and the antennas at both ends."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

from ...domain import hf as domain
from ...domain.groundwave import STANDARD_GROUNDS
from ...errors import InputError
from ...i18n import N_, tr
from ..columns.given import Given
from ..columns.headers import words_of
from ..columns.kinds import Choice, FileName, Setting, Text, Words
from ..columns.mapping import COLUMNS, IGNORE
from ..columns.numbers import Number, NumberList
from ..tables import RECEIVERS_ID, TRANSMITTERS_ID, Table
from . import carrier
from .directional import NOT_DIRECTIONAL

FREQUENCY_MHZ = NumberList(
    "FREQUENCY_MHZ",
    N_("Frequency (MHz; one or a list), where no column gives it"),
    domain.FREQUENCY_MHZ,
    layer=TRANSMITTERS_ID,
    aliases=carrier.FREQUENCY_ALIASES,
    unless=(*carrier.NOT_THE_FREQUENCY, "design", "limit"),
    help=N_("From 2 to 30 MHz: one frequency, or a list such as 7.1, 14.2, 21.2."),
    end=TRANSMITTERS_ID,
)
POWER_KW = carrier.POWER_KW.but(
    help=N_(
        "The power into the antenna; with an isotropic one, the e.i.r.p. If this is empty and the "
        "layer has no power column, 1 kW is used."
    ),
)

KINDS = {
    "isotropic": N_("Isotropic"),
    "dipole": N_("Horizontal half-wave dipole"),
    "vertical": N_("Quarter-wave vertical"),
    "curtain": N_("Curtain array"),
    "file": N_("VOACAP file (type 11, 13 or 14)"),
}
GROUNDS = {key: label for key, (label, _) in STANDARD_GROUNDS.items()}


CURTAIN = re.compile(r"(?:[AC]?H(R?)S?|)\s*(\d)\s*/\s*(\d)\s*/\s*(\d(?:[.,]\d+)?|[.,]\d+)")
WITH_CURTAIN = N_("It serves a curtain.")
OTHER_KINDS = {
    "monopole": "vertical", "whip": "vertical", "half_wave_dipole": "dipole", "nd": "isotropic",
    "omni": "isotropic", "omnidirectional": "isotropic", "non_directional": "isotropic",
}  # fmt: skip


class Shape(NamedTuple):
    columns: int
    rows: int
    height_wavelengths: float
    has_screen: bool


class Kind(Words):
    """A curtain's designation is a curtain too."""

    def parse(self, value: Any) -> int:
        return super().parse("curtain" if CURTAIN.fullmatch(str(value).strip().upper()) else value)


class CurtainShape(Text[Shape]):
    """The ITU's designation: HR 4/4/0.5, or without the R for an array with no screen."""

    def parse(self, value: Any) -> Shape:
        found = CURTAIN.fullmatch(str(value).strip().upper())
        if not found:
            raise self.unreadable(value, tr("an array such as HR 4/4/0.5"))
        columns, rows, height = int(found[2]), int(found[3]), float(found[4].replace(",", "."))
        for limits, number in (
            (domain.CURTAIN_DIPOLES, columns),
            (domain.CURTAIN_DIPOLES, rows),
            (domain.CURTAIN_HEIGHT, height),
        ):
            if not limits.holds(number):
                raise InputError(f"{self.title}: {limits.refusal(number)}")
        return Shape(columns, rows, height, found[1] != "")

    def read(self, run: Given, table: Table) -> tuple[str, list[Shape | None]] | None:
        """Or the designations in any column, such as one of antennas of several kinds."""
        found = super().read(run, table)
        if found or table.parameter_id != self.end:
            return found
        claimed = {mapped.column for name, mapped in COLUMNS.on(run, table) if name == IGNORE}
        other_end = "rx" if self.end == TRANSMITTERS_ID else "tx"
        for column, cells in table.columns.items():
            if column not in claimed and other_end not in words_of(column):
                texts = [cell.strip().upper() if isinstance(cell, str) else "" for cell in cells]
                shapes = [
                    text if "H" in text and CURTAIN.fullmatch(text) else None for text in texts
                ]
                if any(shapes):
                    view = table.view([])
                    view.columns[column] = shapes
                    return column, self.parsed(view, column)
        return None

    def show(self, value: Shape) -> str:
        name = "HR" if value.has_screen else "H"
        return f"{name} {value.columns}/{value.rows}/{value.height_wavelengths:g}"


class Bearing(Number):
    """`ND` in place of a number is non-directional; it counts as 0°."""

    def read(self, run: Given, table: Table) -> tuple[str, list[float | None]] | None:
        view = table.view(list(table.columns))
        for match in self.fitting(run, table):
            cells = table.columns[match.column]
            view.columns[match.column] = [0 if is_undirected(cell) else cell for cell in cells]
        column = self.column(run, view)
        if column:
            column.assume_unit(self.unit)
        values = column.values() if column else None
        return (column.name, values) if column and values is not None else None


def is_undirected(cell: Any) -> bool:
    return isinstance(cell, str) and bool(NOT_DIRECTIONAL.fullmatch(cell.strip()))


class End:
    """The settings of one end's antenna. `labels` are in the order of `parameters`."""

    def __init__(self, prefix: str, layer: str, *labels: str, advanced: bool) -> None:
        kind, bearing, file, height, curtain, design, slew, ground = labels
        self.kind = Kind(
            f"{prefix}_ANTENNA",
            kind,
            KINDS,
            OTHER_KINDS,
            own_aliases=("antenna", "antenna_type"),
            advanced=advanced,
        )
        self.bearing = Bearing(
            f"{prefix}_BEARING_DEG",
            bearing,
            domain.BEARING_DEG,
            aliases=(f"{prefix.lower()}_azimuth",),
            own_aliases=(
                "bearing",
                "azimuth",
                "az",
                "azi",
                "azim",
                "beam_azimuth",
                "antenna_azimuth",
                "beam_heading",
                "antenna_bearing",
            ),
            needs=N_("An isotropic antenna has no beam: choose another antenna."),
            help=N_(
                "Of the main beam, clockwise from true north; a dipole's wire lies across it. "
                "Empty: the antenna is turned along each path."
            ),
            advanced=advanced,
        )
        self.file = FileName(
            f"{prefix}_ANTENNA_FILE",
            file,
            help=N_("A VOACAP pattern of type 11, 13 or 14, of up to 2 MB."),
            advanced=True,
        )
        self.height = Number(
            f"{prefix}_HEIGHT_M",
            height,
            domain.ANTENNA_HEIGHT_M,
            default=10.0,
            aliases=(f"{prefix.lower()}_antenna_height",),
            own_aliases=("antenna_height", "dipole_height"),
            needs=N_("It serves a dipole."),
            advanced=True,
        )
        self.curtain = CurtainShape(
            f"{prefix}_CURTAIN",
            curtain,
            default=Shape(4, 4, 0.5, has_screen=True),
            own_aliases=("curtain",),
            needs=WITH_CURTAIN,
            help=N_(
                "HR m/n/h: m dipoles wide, n high, the lowest h wavelengths above the ground. "
                "H m/n/h has no screen."
            ),
            advanced=True,
        )
        self.design = Number(
            f"{prefix}_DESIGN_MHZ",
            design,
            domain.FREQUENCY_MHZ,
            own_aliases=("design", "design_frequency", "design_freq"),
            needs=WITH_CURTAIN,
            help=N_("Empty: the curtain is built for each frequency."),
            advanced=True,
        )
        self.slew = Number(
            f"{prefix}_SLEW_DEG",
            slew,
            domain.SLEW_DEG,
            default=0.0,
            own_aliases=("slew", "slw", "slew_angle"),
            needs=WITH_CURTAIN,
            advanced=True,
        )
        self.ground = Choice(
            f"{prefix}_GROUND", ground, GROUNDS, default=list(GROUNDS).index("land"), advanced=True
        )
        self.parameters: tuple[Setting[Any], ...] = (
            self.kind,
            self.bearing,
            self.file,
            self.height,
            self.curtain,
            self.design,
            self.slew,
            self.ground,
        )
        for setting in self.parameters:
            setting.end = layer


TX = End(
    "TX",
    TRANSMITTERS_ID,
    N_("Transmitting antenna"),
    N_("Transmitting antenna: bearing (°)"),
    N_("Transmitting antenna: file"),
    N_("Transmitting dipole: height (m)"),
    N_("Transmitting curtain: array"),
    N_("Transmitting curtain: design frequency (MHz)"),
    N_("Transmitting curtain: slew (°)"),
    N_("Transmitting antenna: ground"),
    advanced=False,
)
RX = End(
    "RX",
    RECEIVERS_ID,
    N_("Receiving antenna"),
    N_("Receiving antenna: bearing (°)"),
    N_("Receiving antenna: file"),
    N_("Receiving dipole: height (m)"),
    N_("Receiving curtain: array"),
    N_("Receiving curtain: design frequency (MHz)"),
    N_("Receiving curtain: slew (°)"),
    N_("Receiving antenna: ground"),
    advanced=True,
)
