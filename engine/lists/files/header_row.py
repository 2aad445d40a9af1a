"""From rows of cells to a table: the title, the header, and rows of the wrong width."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Sequence

from ...common.cancelling import checkpoint
from ...common.errors import InputError, quoted, some_of
from ...common.i18n import N_, tr
from ...domain import Range
from ..cells import units
from ..columns.headers import is_lwpc_list
from ..columns.numbers import Number
from ..columns.reader import Reader
from . import aoki, published
from .delimited import SEPARATOR, SPACE, SPACES
from .listing import LeftOut, Listing
from .published import is_fcc_am_query, position_header
from .records import SEARCHED_ROWS, Record, Records, header_index, is_number

MOST_COLUMNS = 1000

HEADER_LINE = Number(
    "HEADER_LINE",
    N_("Line of the header (0: none)"),
    Range(N_("Line"), 0, 1_000_000),
    whole=True,
    help=N_("Empty: it is found. Lines above it are skipped."),
    advanced=True,
)


def to_listing(run: Reader, title: str, records: Records) -> Listing:
    is_fcc = HEADER_LINE.typed(run) is None and is_fcc_am_query(records.rows)
    header, rows = _split_at_header(run, records.rows, is_fcc)
    if is_lwpc := is_lwpc_list(header):
        rows = [row for row in rows if row.text.strip().lower() != published.LWPC_LAST_LINE]
    if not rows:
        raise InputError(tr("“{file}” holds no stations. Choose another file.").format(file=title))

    if not header:
        header = position_header(rows, _usual_width(rows))
    elif is_fcc:
        header += [""] * (_usual_width(rows) - len(header))
    if not records.separator:  # a sheet's cells cannot slip into the next column
        header += [""] * (max(len(row.cells) for row in rows) - len(header))
    if len(header) > MOST_COLUMNS:
        raise InputError(
            tr("“{file}” has more than {most} columns, the limit. Check {setting}.").format(
                file=title, most=MOST_COLUMNS, setting=SEPARATOR.title
            )
        )
    width = len(header)
    if records.separator in (SPACE, SPACES):
        header, rows, uneven = _fit_spaced(header, rows)
    else:
        rows, uneven = _fit_delimited(run, width, rows, is_sheet=not records.separator)

    names = unique_names([name or f"field_{n}" for n, name in enumerate(header, start=1)])
    repeated = [quoted(given) for given, name in zip(header, names) if given and given != name]
    if repeated:
        text = tr("These headers appear twice: {columns}. The first of each is used.")
        run.warn(text.format(columns=some_of(repeated)))
    listing = Listing(title, names, rows)
    listing.unnamed = {name for name, given in zip(names, header) if not given}
    listing.is_fcc_query, listing.is_west_positive = is_fcc, is_lwpc
    known: dict[str, str] = {}
    if is_lwpc:
        run.info(tr("The list is read as LWPC's: kHz, kW and longitudes that count westwards."))
        known = published.LWPC_UNITS
    elif all(map(listing.column_named, published.CANADA_COLUMNS)):
        run.info(
            tr("The list is read as Canada's: kHz, watts and longitudes that count westwards.")
        )
        known, longitudes = published.CANADA_UNITS, listing.column_named("longitude")
        listing.is_west_positive = bool(longitudes) and "-" not in str(
            listing.sample(str(longitudes))
        )
        day_site = [listing.column_named(name) for name in published.CANADA_DAY_SITE]
        listing.day_site_columns = list(filter(None, day_site)) if all(day_site) else []
    aoki.leave_out_silent_rows(listing)
    named = {listing.column_named(name): unit for name, unit in known.items()}
    listing.units = {name: unit for name, unit in named.items() if name}
    for row in uneven:
        problem = tr(
            "Its number of cells is {count}, not {expected}. Fill every cell, and put quotes "
            "round a value that holds the separator."
        ).format(count=len(row.cells), expected=width)
        listing.left_out[row.line] = LeftOut(row.line, problem, row.text)
    return listing


def unique_names(names: Sequence[str], reserved: Collection[str] = ()) -> list[str]:
    """The first of two alike keeps its name; the second gets `_2`. Databases ignore the case."""
    used = {name.casefold() for name in reserved}
    given = used | {name.casefold() for name in names}
    unique = []
    for name in names:
        new, count = name, 1
        while new.casefold() in (used if new == name else given):
            count += 1
            new = f"{name}_{count}"
        used.add(new.casefold())
        given.add(new.casefold())
        unique.append(new)
    return unique


def _split_at_header(
    run: Reader, rows: list[Record], is_fcc: bool
) -> tuple[list[str], list[Record]]:
    if is_fcc:
        run.info(tr("The list is read as the FCC's AM Query."))
        return list(published.FCC_AM_HEADER), rows
    line = HEADER_LINE.typed(run)
    if line:
        index = next((index for index, row in enumerate(rows) if row.line == line), None)
        if index is None:
            raise HEADER_LINE.unreadable(line, tr("the number of a line that is not blank"))
    else:
        index = header_index(rows) if rows and line is None else None
    if index is None:
        run.info(tr("The list has no header; its columns are field_1, field_2 and so on."))
        return [], rows

    run.info(f"{HEADER_LINE.id}: {rows[index].line}.")
    _log_skipped(run, rows[:index])
    header = [" ".join(text.split()) for text in rows[index].texts]
    header = [re.sub(r"^(\d+)[.,]0+$", r"\1", text) for text in header]  # bearings: 10.0
    header[0] = re.sub(r"^#\s*(?=\w)", "", header[0])
    rows = rows[index + 1 :]
    if rows and _holds_units(rows[0]) and len(rows[0].cells) == len(header):
        below = [text.strip("()[]-") for text in rows[0].texts]
        header = [f"{name} ({unit})" if unit else name for name, unit in zip(header, below)]
        rows = rows[1:]
    return header, rows


def _log_skipped(run: Reader, rows: Sequence[Record]) -> None:
    """Name the lines above the header. Those that may be stations get one warning."""
    doubtful = [row for row in rows if row.numbers > 1]
    text = tr("Line {line} is above the header and is skipped: {text}")
    for row in rows:
        if row.numbers <= 1:
            run.info(text.format(line=row.line, text=row.text[:200]))
    if len(doubtful) > 1:
        text = tr(
            "{count} lines with numbers are above the header and are skipped. The first is line "
            "{line}: {text}"
        )
    if doubtful:
        first = doubtful[0]
        run.warn(text.format(count=len(doubtful), line=first.line, text=first.text[:200]))


def _holds_units(row: Record) -> bool:
    """A second line of the header."""
    has_digits = any(letter.isdigit() for letter in row.text)
    measured = {quantity for text in row.texts for quantity in units.quantities_in(text)}
    return not has_digits and bool(measured & {"frequency", "power", "angle"})


def _usual_width(rows: Sequence[Record]) -> int:
    widths = Counter(len(row.cells) for row in rows[:SEARCHED_ROWS] if row.numbers)
    return widths.most_common(1)[0][0] if widths else len(rows[0].cells)


def _fit_delimited(
    run: Reader, width: int, rows: Sequence[Record], *, is_sheet: bool
) -> tuple[list[Record], list[Record]]:
    """Rows of this width, and those with too many cells, whose values may have slipped."""
    fitted, uneven, short = [], [], []
    usual = _usual_width(rows)
    # A row that ends in a spare separator has not slipped, if the last cell is never empty.
    may_end_empty = any(row.cells[-1] == "" for row in rows if len(row.cells) == width)
    for row in rows:
        checkpoint()
        spare = row.cells[width:]
        if any(cell != "" for cell in spare) or (spare and may_end_empty and row.cells[width - 1]):
            uneven.append(row)
            continue
        if len(row.cells) < min(width, usual) and row.numbers > 1 and not is_sheet:
            short.append(row.line)
        fitted.append(row._replace(cells=[*row.cells[:width], *[""] * (width - len(row.cells))]))
    if short:
        run.warn(
            tr("These lines have too few cells; the last are taken to be empty: {lines}.").format(
                lines=some_of(short, 20)
            )
        )
    return fitted, uneven


def _fit_spaced(
    header: list[str], rows: Sequence[Record]
) -> tuple[list[str], list[Record], list[Record]]:
    """Between spaces no cell can be empty, so only words at the end of a line may vary."""
    width = len(header)
    last = [row.cells[width - 1] for row in rows[:SEARCHED_ROWS] if len(row.cells) >= width]
    ends_in_words = sum(map(is_number, last)) < len(last) / 2
    fixed = width - ends_in_words
    fitted, uneven = [], []
    for row in rows:
        checkpoint()
        rest = row.texts[fixed:]
        if len(row.cells) < fixed or (rest and is_number(rest[0])):
            uneven.append(row)
        else:
            fitted.append(row._replace(cells=[*row.cells[:fixed], " ".join(rest)]))
    has_remarks = not ends_in_words and any(row.cells[-1] for row in fitted)
    return [*header, "remark"] if has_remarks else header, fitted, uneven
