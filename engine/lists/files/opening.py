"""Opening a list, whatever its format."""

from __future__ import annotations

from pathlib import Path

from ...errors import InputError
from ...i18n import N_, tr
from ..columns.given import Given
from ..columns.kinds import FileName
from ..columns.reader import Reader
from .decoding import decode
from .delimited import split_text
from .header_row import to_listing
from .listing import INPUT_ID, Listing
from .spreadsheet import SIGNATURES, read_sheet

MOST_MEGABYTES = 50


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


LIST_FILE = ListFile(
    INPUT_ID,
    N_("Station list (CSV, text or spreadsheet)"),
    *("csv", "tsv", "txt", "dat", "lis", "xlsx", "ods", "xls"),
    is_required=True,
)


def open_list(run: Reader) -> Listing:
    path, data = Path(run.get(LIST_FILE)), LIST_FILE.start(run, MOST_MEGABYTES * 10**6 + 1)
    if len(data) > MOST_MEGABYTES * 10**6:
        raise InputError(
            tr("{setting}: “{path}” is larger than {most} MB, the limit. Split it.").format(
                setting=LIST_FILE.title, path=path, most=MOST_MEGABYTES
            )
        )
    is_workbook = data.startswith(SIGNATURES)
    records = read_sheet(run, path) if is_workbook else split_text(run, decode(run, data))
    return to_listing(run, path.name, records)
