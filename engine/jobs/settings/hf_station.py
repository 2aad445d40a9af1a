"""The settings of an HF station: its frequency, its power, and the antennas at both ends."""

from __future__ import annotations

from typing import Any

from ...common.errors import InputError
from ...common.i18n import N_, tr
from ...domain import hf as domain
from ...domain.groundwave import STANDARD_GROUNDS
from ...domain.hf_antennas import Designation
from ...lists.columns.given import Given
from ...lists.columns.headers import words_of
from ...lists.columns.kinds import Choice, FileName, Setting, Text, Words
from ...lists.columns.mapping import COLUMNS
from ...lists.columns.numbers import Number, NumberList
from ...lists.stations.directional import NOT_DIRECTIONAL
from ...lists.tables import RECEIVERS_ID, TRANSMITTERS_ID, Table
from . import carrier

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
BROADCAST: Text[str] = Text(
    "BROADCAST",
    N_("Broadcast: its kHz and site, such as 9410 WOF"),
    help=N_(
        "Chooses the wanted rows from a whole season: those with this frequency and these words in "
        "any column. Empty: every transmitter is wanted."
    ),
)

KINDS = {
    "isotropic": N_("Isotropic"),
    "dipole": N_("Horizontal half-wave dipole"),
    "vertical": N_("Quarter-wave vertical"),
    "curtain": N_("Curtain, or another antenna by its BS.705 name"),
    "file": N_("VOACAP file"),
}
GROUNDS = {key: label for key, (label, _) in STANDARD_GROUNDS.items()}


WITH_CURTAIN = N_("It serves a curtain.")
OTHER_KINDS = {
    "monopole": "vertical", "whip": "vertical", "half_wave_dipole": "dipole", "nd": "isotropic",
    "omni": "isotropic", "omnidirectional": "isotropic", "non_directional": "isotropic",
}  # fmt: skip


class Kind(Words):
    """Any name of BS.705 counts as a curtain, whose settings it shares."""

    def parse(self, value: Any) -> int:
        is_named = Designation.of(str(value)) or str(value) == "Curtain array"
        return super().parse("curtain" if is_named else value)


class CurtainShape(Text[Designation]):
    """The ITU's designation: HR 4/4/0.5, AHR(S)4/4/0.5, RH 155/68/40."""

    def parse(self, value: Any) -> Designation:
        name = Designation.of(str(value))
        if not name:
            raise self.unreadable(value, tr("an array such as HR 4/4/0.5"))
        if name.problem:
            raise InputError(f"{self.title}: {name.problem}")
        return name

    def read(self, run: Given, table: Table) -> tuple[str, list[Designation | None]] | None:
        """Or the designations in any column, such as one of antennas of several kinds."""
        found = super().read(run, table)
        if found or table.parameter_id != self.end:
            return found
        claimed = COLUMNS.ignored(run, table)
        other_end = "rx" if self.end == TRANSMITTERS_ID else "tx"
        for column, cells in table.columns.items():
            if column not in claimed and other_end not in words_of(column):
                is_own = "antenna" in words_of(column)
                names = {cell for cell in set(map(str, cells)) if _is_a_name(cell, is_own)}
                shapes = [
                    cell if isinstance(cell, str) and cell in names else None for cell in cells
                ]
                if any(shapes):
                    view = table.view([])
                    view.columns[column] = shapes
                    return column, self.parsed(view, column)
        return None


def _is_a_name(text: str, is_in_antenna_column: bool) -> bool:
    """Elsewhere, HX1 or 4/4/1 may be a code or a date."""
    is_clear = "/" in text and text.strip()[:1].isalpha()
    return (is_clear or is_in_antenna_column) and Designation.of(text) is not None


def includes_slew(bearing_column: str, slew_column: str) -> bool:
    """The HFCC's azimuth, which stands beside SLW, is that of the slewed beam."""
    is_ours = "bearing" in words_of(bearing_column)
    return "beam" in words_of(bearing_column) or ("slw" in words_of(slew_column) and not is_ours)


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
                "Of the main beam before any slew, clockwise from true north; a dipole's wire lies "
                "across it. Empty: the antenna is turned along each path."
            ),
            advanced=advanced,
        )
        self.file = FileName(
            f"{prefix}_ANTENNA_FILE",
            file,
            help=N_("A VOACAP antenna of type 0 to 11, 13 or 14, of up to 2 MB."),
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
            default=Designation("HR", (4, 4, 0.5)),
            own_aliases=("curtain",),
            needs=WITH_CURTAIN,
            help=N_(
                "HR m/n/h: m dipoles wide, n high, the lowest h wavelengths above the ground. "
                "H m/n/h has no screen. Other names of BS.705 serve too: CHR 2/2/0.5, T 2/1/0.5, "
                "HQ 1/0.3, HX 0.3, RH 155/68/40, VM 12.5/12.5/120/3."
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
