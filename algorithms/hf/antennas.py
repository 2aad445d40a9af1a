"""The antennas at both ends of an HF circuit."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING, Any, NamedTuple

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterFile

from ...engine.domain import hf as domain
from ...engine.domain.groundwave import STANDARD_GROUNDS
from ...engine.errors import InputError
from ...engine.i18n import N_, tr
from ..core.parameter import Parameter
from ..inputs.number import Number
from ..inputs.settings import Choice, Text
from ..inputs.shared import RECEIVERS, TRANSMITTERS
from ..inputs.tables import Rows, Table

if TYPE_CHECKING:
    from ...engine.antennas.pattern import Pattern
    from ...engine.arrays import FloatArray
    from ...engine.hf import Edition
    from ..core.run import Run

KINDS = {
    "isotropic": N_("Isotropic"),
    "dipole": N_("Horizontal half-wave dipole"),
    "vertical": N_("Quarter-wave vertical"),
    "curtain": N_("Curtain array"),
    "file": N_("VOACAP file (type 11, 13 or 14)"),
}
GROUNDS = {key: label for key, (label, _) in STANDARD_GROUNDS.items()}
FAR_FROM_DESIGN = 1.15  # as a ratio of frequencies


class FileName(Text[str]):
    def definitions(self) -> Iterator[QgsProcessingParameterDefinition]:
        yield QgsProcessingParameterFile(self.id, tr(self.label), optional=True)

    def show(self, value: str) -> str:
        return os.path.basename(value)  # an output does not tell where its maker keeps files


class Shape(NamedTuple):
    columns: int
    rows: int
    height_wavelengths: float
    has_screen: bool


class CurtainShape(Text[Shape]):
    """The ITU's designation: HR 4/4/0.5, or without the R for an array with no screen."""

    def parse(self, value: Any) -> Shape:
        form = r"(?:[AC]?H(R?)S?|)\s*(\d)\s*/\s*(\d)\s*/\s*(\d(?:[.,]\d+)?|[.,]\d+)"
        found = re.fullmatch(form, str(value).strip().upper())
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

    def show(self, value: Shape) -> str:
        name = "HR" if value.has_screen else "H"
        return f"{name} {value.columns}/{value.rows}/{value.height_wavelengths:g}"


class Bearing(Number):
    """On its own end's layer, the column needs no `tx_` or `rx_` in front."""

    own_layer = ""

    def read(self, run: Run, table: Table) -> tuple[str, list[float | None]] | None:
        is_own = table.parameter_id == self.own_layer
        aliases = (*self.aliases, "bearing", "azimuth") if is_own else self.aliases
        return Number.read(self.but(aliases=aliases), run, table)


class End:
    """The settings of one end's antenna. `labels` are in the order of `parameters`."""

    def __init__(self, prefix: str, layer: str, *labels: str, advanced: bool) -> None:
        kind, bearing, file, height, curtain, design, slew, ground = labels
        self.kind = Choice(f"{prefix}_ANTENNA", kind, KINDS, advanced=advanced)
        self.bearing = Bearing(
            f"{prefix}_BEARING_DEG",
            bearing,
            domain.BEARING_DEG,
            aliases=(f"{prefix.lower()}_azimuth",),
            help=N_(
                "Of the main beam, clockwise from true north; a dipole's wire lies across it. "
                "Empty: the antenna is turned along each path."
            ),
            advanced=advanced,
        ).but(own_layer=layer)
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
            advanced=True,
        )
        self.curtain = CurtainShape(
            f"{prefix}_CURTAIN",
            curtain,
            default=Shape(4, 4, 0.5, has_screen=True),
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
            help=N_("Empty: the curtain is built for each frequency."),
            advanced=True,
        )
        self.slew = Number(f"{prefix}_SLEW_DEG", slew, domain.SLEW_DEG, default=0.0, advanced=True)
        self.ground = Choice(
            f"{prefix}_GROUND", ground, GROUNDS, default=list(GROUNDS).index("land"), advanced=True
        )
        self.parameters: tuple[Parameter, ...] = (
            self.kind,
            self.bearing,
            self.file,
            self.height,
            self.curtain,
            self.design,
            self.slew,
            self.ground,
        )

    def read(
        self, run: Run, rows: Rows, edition: Edition
    ) -> tuple[list[Pattern | None], FloatArray]:
        """Each row's pattern and bearing. Only the settings of the antennas in use are read."""
        import numpy as np

        from ...engine.antennas.wires import Curtain, Dipole, Vertical

        kinds, files = self._kinds(run, rows)
        patterns: list[Pattern | None] = [None] * len(rows)
        if set(kinds) & {"dipole", "vertical", "curtain"}:
            keys = map(self.ground.key, run.each(self.ground, rows))
            grounds = [STANDARD_GROUNDS[key][1] for key in keys]
        heights_m = run.each(self.height, rows) if "dipole" in kinds else []
        if "curtain" in kinds:
            shapes, slews_deg = run.each(self.curtain, rows), run.each(self.slew, rows)
            designs_mhz = run.each_optional(self.design, rows)
        from_file = cache(lambda path: self._from_file(run, path, edition))
        for row, kind in enumerate(kinds):
            if kind == "dipole":
                patterns[row] = Dipole(heights_m[row], grounds[row])
            elif kind == "vertical":
                patterns[row] = Vertical(grounds[row])
            elif kind == "curtain":
                patterns[row] = Curtain(
                    *shapes[row], designs_mhz[row], slews_deg[row], grounds[row]
                )
            elif kind == "file":
                patterns[row] = from_file(files[row])
        if not any(patterns):
            return patterns, np.full(len(rows), np.nan)
        bearings_deg = run.numbers(self.bearing, rows, required=False)
        if np.isnan(bearings_deg).any():
            text = tr("Without {setting}, the antenna is turned along each path.")
            run.info(text.format(setting=self.bearing.title))
        return patterns, bearings_deg

    def _kinds(self, run: Run, rows: Rows) -> tuple[list[str], list[str | None]]:
        """A file alone is enough, unless another antenna was chosen."""
        kinds = [self.kind.key(kind) for kind in run.each(self.kind, rows)]
        files = run.each_optional(self.file, rows)
        if self.kind.id not in run.sources:
            kinds = ["file" if f and k == "isotropic" else k for k, f in zip(kinds, files)]
            if set(kinds) == {"file"}:
                run.sources[self.kind.id] = self.kind.show(list(KINDS).index("file"))
        if any(files) and "file" not in kinds:
            text = tr("{setting} is not used, since another antenna is chosen.")
            run.warn(text.format(setting=self.file.title))
        table, index = rows.sources[-1]
        for row, (kind, file) in enumerate(zip(kinds, files)):
            if kind == "file" and not file:
                raise InputError(
                    tr(
                        "{setting} is empty for {feature}. Choose a file, or another antenna."
                    ).format(setting=self.file.title, feature=table.label(index[row]))
                )
        return kinds, files

    def _from_file(self, run: Run, path: str, edition: Edition) -> Pattern:
        from ...engine.antennas.voacap import read_voacap

        pattern = read_voacap(path)
        if edition.plain_antenna_files:
            pattern = pattern.read_plainly()
        names = {"file": os.path.basename(path), "gain": f"{pattern.stated_db:g}"}
        text = tr("“{file}” is of type {type}; its table peaks at {peak} dBi.")
        run.info(text.format(type=pattern.kind, peak=f"{pattern.table_dbi.max():.1f}", **names))
        if pattern.stated_db and not pattern.is_stated_added:
            text = tr("Its first parameter, {gain} dB, is not added to the table.")
            run.info(text.format(**names))
        elif pattern.stated_db:
            run.info(tr("Its first parameter, {gain} dB, is added to the table.").format(**names))
        return pattern


def warn_if_off_design(run: Run, pattern: Pattern | None, frequencies_mhz: Any) -> None:
    """A type 13 file holds one frequency's pattern."""
    made_mhz = getattr(pattern, "frequency_mhz", None)
    if made_mhz and any(
        not made_mhz / FAR_FROM_DESIGN <= mhz <= made_mhz * FAR_FROM_DESIGN
        for mhz in frequencies_mhz
    ):
        text = tr("An antenna file made for {frequency} MHz is used far from that frequency.")
        run.warn(text.format(frequency=f"{made_mhz:g}"))


TX = End(
    "TX",
    TRANSMITTERS.id,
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
    RECEIVERS.id,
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
