"""Import transmitters: a CSV, text or spreadsheet list as a layer of points."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsGeometry,
    QgsPointXY,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFile,
)

from ...engine.errors import InputError, some_of
from ...engine.i18n import N_, tr
from ..core.compat import POINTS, TABLE
from ..core.parameter import Parameter
from ..core.run import Run
from ..core.tool import DATA, Tool
from ..inputs.decimals import DECIMAL_MARK
from ..inputs.tables import name_column
from ..outputs.destination import Figure
from ..outputs.features import Features
from ..styles.vector import transmitter_style
from . import plausibility, quantities
from .decoding import ENCODING, decode
from .delimited import SEPARATOR, split_text
from .layout import HEADER_LINE, to_listing
from .listing import INPUT_ID, ListColumn, Listing
from .other_columns import other_columns
from .positions import POSITION_PARAMETERS, read_places
from .quantities import FREQUENCY_KHZ, POWER_KW
from .spreadsheet import SHEET, SIGNATURES, read_sheet

MOST_MEGABYTES = 50
MOST_LOGGED_LINES = 100  # with their reasons; the others by number only


class _ListFile(Parameter):
    def definitions(self) -> Iterator[QgsProcessingParameterDefinition]:
        kinds = "*.csv *.tsv *.txt *.dat *.lis *.xlsx *.ods *.xls"
        file_filter = f"{tr('Lists')} ({kinds} {kinds.upper()});;{tr('All files')} (*.*)"
        yield QgsProcessingParameterFile(self.id, tr(self.label), fileFilter=file_filter)

    def check(self, run: Run) -> None:
        self._start(run, 0)

    def _path(self, run: Run) -> Path:
        return Path(run.tool.parameterAsFile(run.parameters, self.id, run.context))

    def _start(self, run: Run, size: int) -> bytes:
        """At most `size` bytes of the file."""
        if run.raw(self.id) is None:
            raise InputError(tr("{setting} is empty. Choose a file.").format(setting=self.title))
        path = self._path(run)
        try:
            with path.open("rb") as file:
                return file.read(size)
        except (OSError, ValueError) as error:
            raise InputError(
                tr("{setting}: “{path}” cannot be read: {reason}. Choose another file.").format(
                    setting=self.title, path=path, reason=getattr(error, "strerror", error)
                )
            ) from None

    def read(self, run: Run) -> Listing:
        path, data = self._path(run), self._start(run, MOST_MEGABYTES * 10**6 + 1)
        if len(data) > MOST_MEGABYTES * 10**6:
            raise InputError(
                tr("{setting}: “{path}” is larger than {most} MB, the limit. Split it.").format(
                    setting=self.title, path=path, most=MOST_MEGABYTES
                )
            )
        is_workbook = data.startswith(SIGNATURES)
        records = read_sheet(run, path) if is_workbook else split_text(run, decode(run, data))
        return to_listing(run, path.name, records)


INPUT = _ListFile(INPUT_ID, N_("Station list (CSV, text or spreadsheet)"))
NAME_FIELD = ListColumn("NAME_FIELD", N_("Name: column"))
OUTPUT = Features("OUTPUT", N_("Transmitters"), POINTS, optional=False)
UNREAD = Features("UNREAD", N_("Rows that could not be read"), TABLE)
IMPORTED_COUNT = Figure("IMPORTED_COUNT", N_("Number of transmitters"))
UNREAD_COUNT = Figure("UNREAD_COUNT", N_("Number of rows that could not be read"))


class ImportTransmitters(Tool):
    NAME = "importtransmitters"
    TITLE = N_("Import transmitters")
    GROUP = DATA
    TAGS = ("CSV", "Excel", "XLSX", "ODS", "station list", "Ofcom", "FCC", "NAVTEX", "NDB")
    HELP = (
        N_("Turns a CSV, text or spreadsheet list of stations into a layer of transmitters."),
        N_(
            "The points are in EPSG:4326, with the columns name, frequency_khz and power_kw. The "
            "list's other columns are kept. The separator, the header and the decimal mark are "
            "found, and positions may be written as 51.5 or 51°30'N."
        ),
        N_(
            "A unit in a header or in the values identifies a column, in any language. Without "
            "one, a column is read in the only unit that puts it in range (10 kHz to 30 MHz; up "
            "to 20 MW), and the log says so. Otherwise the tool stops and names the advanced "
            "parameter that settles the doubt."
        ),
        N_(
            "Rows that cannot be read are listed in the log with their line numbers. The limits "
            "are 100 000 rows and 50 MB."
        ),
    )
    PARAMETERS = (
        INPUT,
        ENCODING,
        FREQUENCY_KHZ,
        POWER_KW,
        NAME_FIELD,
        *POSITION_PARAMETERS,
        DECIMAL_MARK,
        SEPARATOR,
        HEADER_LINE,
        SHEET,
        OUTPUT,
        UNREAD,
        IMPORTED_COUNT,
        UNREAD_COUNT,
    )

    def compute(self, run: Run) -> None:
        listing = INPUT.read(run)
        _stop_if_empty(run, listing)
        run.progress(0.3)
        places = read_places(run, listing)
        _stop_if_empty(run, listing)
        run.progress(0.5)
        frequencies = quantities.read_quantity(run, listing, FREQUENCY_KHZ)
        powers = quantities.read_quantity(run, listing, POWER_KW)
        _stop_if_empty(run, listing)
        quantities.warn_of_ranges(run, listing, frequencies, powers)

        results: dict[str, list[Any]] = {
            "name": _names(run, listing),
            "frequency_khz": quantities.filled(run, listing, FREQUENCY_KHZ, frequencies),
            "power_kw": quantities.filled(run, listing, POWER_KW, powers),
        }
        kind = quantities.power_kind(listing)
        if kind and listing.column_named("power_kind") is None:
            results["power_kind"] = [None if power is None else kind for power in powers]
        if kind == "eirp":  # the satellite tools look for it under its own header
            listing.taken.discard(listing.value_columns[POWER_KW.id])
        rows = listing.kept_rows()
        plausibility.warn_of_places(run, listing, {row: places[row] for row in rows})
        if listing.is_fcc_query:
            plausibility.warn_of_fcc_rows(run, listing)
        run.progress(0.7)

        columns = {name: [values[row] for row in rows] for name, values in results.items()}
        OUTPUT.write(
            run,
            {**columns, **other_columns(run, listing, columns)},
            [QgsGeometry.fromPointXY(QgsPointXY(*places[row])) for row in rows],
            types={"name": str, "frequency_khz": float, "power_kw": float, "power_kind": str},
            style=transmitter_style(),
        )
        _report(run, listing)
        run.info(tr("Transmitters imported: {count}.").format(count=len(rows)))
        IMPORTED_COUNT.set(run, len(rows))


def _names(run: Run, listing: Listing) -> list[str | None]:
    free = [column for column in listing.columns if column not in listing.taken]
    column = NAME_FIELD.column_in(run, listing) or name_column(free)
    column = column or listing.first_of_words([c for c in list(listing.columns)[:2] if c in free])
    if column is None:
        return [None] * len(listing)
    listing.take(run, NAME_FIELD.id, column)
    if column.casefold() != "name":  # a call sign may be the key to another layer
        listing.taken.discard(column)
    return [text or None for text in listing.texts(column)]


def _stop_if_empty(run: Run, listing: Listing) -> None:
    if listing.kept_rows():
        return
    _log_left_out(run, listing)
    line, problem, _ = min(listing.left_out.values())
    raise InputError(
        tr("No row of “{file}” can be read. Line {line}: {problem}").format(
            file=listing.title, line=line, problem=problem
        )
    )


def _log_left_out(run: Run, listing: Listing) -> None:
    left_out = sorted(listing.left_out.values())
    for line, problem, text in left_out[:MOST_LOGGED_LINES]:
        message = tr("Line {line} is left out. {problem} It reads: {text}")
        run.warn(message.format(line=line, problem=problem, text=" ".join(text.split())[:120]))
    if left_out:
        lines = [row.line for row in left_out]
        run.warn(
            tr("Rows that could not be read: {count}, in lines {lines}.").format(
                count=len(lines), lines=some_of(lines, len(lines))
            )
        )


def _report(run: Run, listing: Listing) -> None:
    _log_left_out(run, listing)
    left_out = sorted(listing.left_out.values())
    UNREAD_COUNT.set(run, len(left_out))
    if run.wants(UNREAD):
        types = {"line": int, "problem": str, "text": str}
        columns = {name: [getattr(row, name) for row in left_out] for name in types}
        UNREAD.write(run, columns, types=types)
