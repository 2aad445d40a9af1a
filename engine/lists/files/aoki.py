"""A broadcast schedule in the layout of Aoki's: fixed width, in Shift-JIS, counted in bytes."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...common.i18n import tr
from .fixed_width import cut, data_lines
from .listing import Listing
from .records import SEARCHED_ROWS, Record, Records

ENCODING = "cp932"  # Shift-JIS, as Windows writes it
HEADER = re.compile(r"FRE\s+STATION\s+UTC\s.*\sL/L\b")
FLAG = "flag"  # the place between the frequency and the name
OFF_THE_AIR = "x"
NAMES = {"FRE": "FRE (kHz)", "Pow": "Pow (kW)", "L/L": "L/L position", "Su-W-Sa": "days"}
POSITION = re.compile(r"(?<= )\d+[NS]\d+[EW]")
FILLER = "\ue000"  # stands for a letter's second byte while a line is cut


def is_schedule(data: bytes) -> bool:
    """Tell by the start of a file whether it is such a schedule."""
    return bool(HEADER.search(data[:20_000].decode("ascii", "replace")))


def read_schedule(lines: Sequence[str]) -> Records | None:
    """Return the rows under their header; None if the lines are no such schedule."""
    top = lines[:SEARCHED_ROWS]
    head = next((index for index, line in enumerate(top) if HEADER.match(line.strip())), None)
    if head is None:
        return None
    starts = {NAMES.get(word[0], word[0]): word.start() for word in re.finditer(r"\S+", top[head])}
    starts[NAMES["FRE"]] = 0
    if NAMES["Pow"] in starts:
        starts[NAMES["Pow"]] -= 1  # it is four places wide, and ends where its header does
    body = list(data_lines(lines, head + 1))
    flag_place = starts["STATION"] - 1
    if any(re.match(r"[^\d\s]", line[flag_place:]) for _, line in body):
        starts[FLAG] = flag_place
    starts = dict(sorted(starts.items(), key=lambda column: column[1]))
    rows = [Record(number, list(_cells(line, starts)), line) for number, line in body]
    return Records([Record(head + 1, list(starts), top[head]), *rows])


def _cells(line: str, starts: dict[str, int]) -> list[str]:
    """Cut a line by its letters, or by its bytes if only that puts its position in its column."""
    places = list(starts.values())
    if line.isascii() or POSITION.match(line, starts[NAMES["L/L"]]):
        return cut(line, places)
    in_bytes = "".join(
        letter.ljust(len(letter.encode(ENCODING, "replace")), FILLER) for letter in line
    )
    return [cell.replace(FILLER, "") for cell in cut(in_bytes, places)]


def leave_out_silent_rows(listing: Listing) -> None:
    """Leave out the rows that such a schedule marks as off the air."""
    if {FLAG, NAMES["FRE"], NAMES["L/L"]} <= set(listing.columns):
        for row, flag in enumerate(listing.texts(FLAG)):
            if flag.lower() == OFF_THE_AIR:
                listing.leave_out(row, tr("The list marks it as off the air (x)."))
