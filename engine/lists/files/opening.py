"""Opening a list, whatever its format."""

from __future__ import annotations

import gzip
import re
import zlib
from pathlib import Path
from tempfile import TemporaryDirectory

from ...common.errors import InputError
from ...common.i18n import tr
from ...storage.text import decode_numbers
from ..columns.given import Given
from ..columns.headers import is_lwpc_list
from ..columns.kinds import FileName
from ..columns.reader import Reader
from . import fixed_width, published
from .decoding import decode
from .delimited import FIXED, SEPARATOR, SPACE, SPACES, lines_of, split_text
from .header_row import HEADER_LINE, to_listing
from .hfcc import read_season
from .listing import Listing
from .named_records import read_dbf, read_json_records
from .placemarks import holds_placemarks, read_placemarks
from .records import Records, header_index, named_header
from .spreadsheet import SIGNATURES, read_sheet

MOST_MEGABYTES = 50
ENDINGS = (
    "csv", "tsv", "txt", "dat", "lis", "xlsx", "ods", "xls", "geo", "kml", "kmz", "geojson", "json",
    "gpx", "zip", "dbf", "gz", "jsonl",
)  # fmt: skip
GZIP_SIGNATURE = b"\x1f\x8b"
JSON_START = re.compile(r'\s*(\[\s*)?\{\s*"')
OTHER_FORMATS = {
    b"%pdf": "PDF", b"sqlite format": "GeoPackage / SQLite", b"\0\0\x27\x0a": "Shapefile",
    b"<!doctype html": "HTML", b"<html": "HTML", b"<?xml": "XML",
    b"{\\rtf": "RTF", b"7z\xbc": "7z", b"rar!": "RAR",
}  # fmt: skip


class ListFile(FileName):
    def check(self, run: Given) -> None:
        self.start(run, 0)

    def start(self, run: Given, size: int) -> bytes:
        """At most `size` bytes of the file."""
        path = self.typed(run)
        if path is None:
            raise InputError(tr("{setting} is empty. Choose a file.").format(setting=self.title))
        try:
            with open(path, "rb") as file:
                return file.read(size)
        except (OSError, ValueError) as error:
            raise InputError(
                tr("{setting}: “{path}” cannot be read: {reason}. Choose another file.").format(
                    setting=self.title, path=path, reason=getattr(error, "strerror", error)
                )
            ) from None


def open_list(run: Reader, file: ListFile) -> Listing:
    path, data = Path(run.get(file)), file.start(run, MOST_MEGABYTES * 10**6 + 1)
    if not data.startswith(GZIP_SIGNATURE):
        return _listing_of(run, file, path, data)
    data = _unpacked(path)
    with TemporaryDirectory() as folder:  # some formats are read by the name of their file
        inner = Path(folder, path.stem if path.suffix.lower() == ".gz" else path.name)
        inner.write_bytes(data)
        return _listing_of(run, file, inner, data)


def _unpacked(path: Path) -> bytes:
    """Return what a .gz holds, up to just over the limit."""
    try:
        with gzip.open(path) as packed:
            return packed.read(MOST_MEGABYTES * 10**6 + 1)
    except (OSError, EOFError, zlib.error):
        text = tr("“{file}” is a damaged or incomplete archive. Fetch it again.")
        raise InputError(text.format(file=path.name)) from None


def _listing_of(run: Reader, file: ListFile, path: Path, data: bytes) -> Listing:
    if len(data) > MOST_MEGABYTES * 10**6:
        raise InputError(
            tr("{setting}: “{path}” is larger than {most} MB, the limit. Split it.").format(
                setting=file.title, path=path, most=MOST_MEGABYTES
            )
        )
    if (season := read_season(run, path, data)) is not None:
        return season
    if holds_placemarks(data):
        return read_placemarks(path)
    for start, kind in OTHER_FORMATS.items():
        if data[:64].lstrip(b"\xef\xbb\xbf \r\n").lower().startswith(start):
            text = tr("“{file}” is {kind}, which this tool does not read. {remedy}")
            remedy = tr("Add a layer to QGIS as it is; save anything else as CSV.")
            raise InputError(text.format(file=path.name, kind=kind, remedy=remedy))
    if path.suffix.lower() == ".dbf":
        return to_listing(run, path.name, read_dbf(path))
    if JSON_START.match(decode_numbers(data[:200])):
        return to_listing(run, path.name, read_json_records(decode(run, data), path.name))
    if data.startswith(SIGNATURES):
        return to_listing(run, path.name, read_sheet(run, path))
    return to_listing(run, path.name, _split(run, decode(run, data)))


def _split(run: Reader, text: str) -> Records:
    """At separators, unless the columns stand at fixed places."""
    lines, chosen = lines_of(text.replace("\xa0", " ")), run.key(SEPARATOR)
    if chosen not in ("auto", FIXED):
        return split_text(run, text)
    fixed = published.fixed_width_list(run, lines) or fixed_width.by_ruler(lines)
    if fixed is None:
        split = split_text(run.unheard().with_values({}), text)
        start = header_index(split.rows) if split.rows else None
        if chosen == FIXED or _may_be_fixed(split, start):
            line = HEADER_LINE.typed(run)
            line = line if line is not None else 0 if start is None else split.rows[start].line
            fixed = fixed_width.by_gaps(lines, int(line) - 1 if 0 < line <= len(lines) else None)
        if chosen != FIXED and fixed and named_header(split.rows) is not None:
            fixed = fixed if named_header(fixed.rows) is not None else None
    if fixed:
        run.info(f"{SEPARATOR.short_label}: {tr(SEPARATOR.options[FIXED])}.")
    return fixed or split_text(run.with_values({**run.parameters, SEPARATOR.id: None}), text)


def _may_be_fixed(split: Records, header: int | None) -> bool:
    """Whether splitting at spaces leaves rows of uneven width, as empty cells and names do."""
    rows = split.rows[header or 0 :]
    is_spaced = split.separator in (SPACE, SPACES)
    is_uneven = len({len(row.cells) for row in rows}) > 1
    is_padded = 2 * sum("  " in row.text for row in rows) >= len(rows)
    return is_spaced and is_padded and is_uneven and not is_lwpc_list(rows[0].texts)
