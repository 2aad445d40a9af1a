"""What GDAL does not tell of a workbook: which cells are text, and from when it counts dates."""

from __future__ import annotations

import datetime
import re
import zipfile
import zlib
from pathlib import Path
from typing import NamedTuple

MOST_PART_BYTES = 200_000_000
PARTS = re.compile(r"xl/(workbook|sharedStrings|worksheets/[^/]+)\.xml|content\.xml")
# A text of digits and separators alone, in XLSX and in ODS.
TEXT_CELL = re.compile(
    rb"<(?:\w+:)?t(?: [^>]*)?>\s*([-\d.,/ :]{1,30}?)\s*</|"
    rb'value-type="string"[^>]*><text:p>\s*([-\d.,/ :]{1,30}?)\s*</'
)
FROM_1904 = re.compile(rb'date1904="(1|true)"')
DAYS_FROM_1900_TO_1904 = datetime.timedelta(days=1462)
DATE = re.compile(r"(\d{4})/(\d\d)/(\d\d)")  # as GDAL writes one


class WorkbookFacts(NamedTuple):
    texts: frozenset[str] = frozenset()  # that look like numbers or dates, but were typed as text
    counts_from_1904: bool = False  # as older Excel for the Mac did; GDAL counts from 1900

    def with_true_date(self, text: str) -> str:
        """Return a cell as GDAL gives it, with any date in it as the workbook means it."""
        found = DATE.match(text) if self.counts_from_1904 and text not in self.texts else None
        try:
            date = datetime.date(*map(int, found.groups())) if found else None
            return f"{date + DAYS_FROM_1900_TO_1904:%Y/%m/%d}{text[10:]}" if date else text
        except (ValueError, OverflowError):
            return text


def facts_of(path: Path) -> WorkbookFacts:
    """Return the facts of an XLSX or ODS file; none for any other."""
    texts: set[str] = set()
    counts_from_1904 = False
    try:
        with zipfile.ZipFile(path) as archive:
            for name in filter(PARTS.fullmatch, archive.namelist()):
                with archive.open(name) as part:
                    xml = part.read(MOST_PART_BYTES)
                texts.update(b"".join(found).decode() for found in TEXT_CELL.findall(xml))
                counts_from_1904 |= name == "xl/workbook.xml" and bool(FROM_1904.search(xml))
    except (OSError, zipfile.BadZipFile, zlib.error, RuntimeError, EOFError):
        return WorkbookFacts()
    return WorkbookFacts(frozenset(texts), counts_from_1904)
