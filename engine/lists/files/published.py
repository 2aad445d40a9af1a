"""Lists whose header, if they have one, does not say what they hold."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence

from ...common.i18n import tr
from ..cells.numerals import plain_number
from ..columns.given import Given
from . import aoki
from .fixed_width import cut
from .records import SEARCHED_ROWS, Cell, Record, Records

# The FCC's AM Query as text, which has no header. Each line starts and ends with a bar.
FCC_AM_HEADER = (
    "", "call_sign", "frequency", "fcc_service", "channel", "period", "hours", "class",
    "region_2_class", "status", "city", "state", "country", "file_number", "power", "antenna", "",
    "", "facility_id", "lat_hemisphere", "lat_deg", "lat_min", "lat_sec", "lon_hemisphere",
    "lon_deg", "lon_min", "lon_sec", "licensee", "query_distance_km", "query_distance_mi",
    "query_azimuth", "application_id",
)  # fmt: skip
# Where each of those stands in the query's other form, of fixed width.
FCC_AM_STARTS = (
    0, 0, 14, 25, 29, 34, 39, 60, 64, 68, 76, 102, 106, 110, 134, 145, 157, 166, 175, 187, 190, 194,
    198, 205, 208, 213, 217, 224, 300, 312, 324, 336, 347,
)  # fmt: skip
# A pattern, its usual place, and the first cell that moves with it.
FCC_AM_LANDMARKS = (
    (r"kHz  AM", 20, 2),
    (r"(?<= )kW ", 141, 14),
    (r"[NS]  \d[\d. ]{12,18}[EW] ", 187, 17),
)
FCC_AM_LINE = re.compile(r" ?\S.{11,12} *\d{3,4} +kHz  AM .{150,165} [NS]  \d")
# Canada's database of AM stations: kHz, watts, and DDMMSS with the longitude counted westwards.
CANADA_UNITS = {"frequency": "kHz", "powerday": "W", "powernight": "W"}
CANADA_DAY_SITE = ("latitude2", "longitude2")  # 0 if it is that of the night
CANADA_COLUMNS = {"province", "call_sign", *CANADA_UNITS}
LWPC_UNITS = {"freq": "kHz", "pwr": "kW"}
LWPC_LAST_LINE = "end"


def is_fcc_am_row(row: Record) -> bool:
    texts = row.texts
    return (
        len(texts) > FCC_AM_HEADER.index("lon_sec")
        and texts[FCC_AM_HEADER.index("fcc_service")].upper() == "AM"
        and bool(re.fullmatch(r"(?i)[\d.]+\s*kHz", texts[FCC_AM_HEADER.index("frequency")]))
        and texts[FCC_AM_HEADER.index("lat_hemisphere")].upper() in ("N", "S")
    )


def fixed_width_list(run: Given, lines: Sequence[str]) -> Records | None:
    """The FCC's AM list, or a schedule in the layout of Aoki's."""
    top = lines[:SEARCHED_ROWS]
    first = next((n for n, line in enumerate(top) if FCC_AM_LINE.match(line)), None)
    if first is not None:
        numbered = enumerate(lines[first:], start=first + 1)
        return Records([Record(n, _fcc_cells(line), line) for n, line in numbered if line.strip()])
    schedule = aoki.read_schedule(lines)
    if schedule:
        run.info(tr("The list is read as Aoki's: kHz, kW and UTC."))
    return schedule


def _fcc_cells(line: str) -> list[Cell]:
    """Each part of the line is counted from its own landmark, as copies differ in their padding."""
    starts = list(FCC_AM_STARTS)
    for pattern, place, first in FCC_AM_LANDMARKS:
        if found := re.search(pattern, line):
            starts[first:] = [max(n + found.start() - place, 0) for n in FCC_AM_STARTS[first:]]
    cells: list[Cell] = [*cut(line, starts)[:-1]]
    if position := re.search(r"\b[NS]( +[\d.]+){3} +[EW]( +[\d.]+){3}", line):
        first = FCC_AM_HEADER.index("lat_hemisphere")
        cells[first : first + 9] = [*position[0].split(), line[position.end() : starts[28]].strip()]
    return cells


def is_fcc_am_query(rows: Sequence[Record]) -> bool:
    return any(map(is_fcc_am_row, rows[:SEARCHED_ROWS]))


def position_header(rows: Sequence[Record], width: int) -> list[str]:
    """A header that names only the cells of `N|41|18|55|W|95|59|53`, or `41|18|55|N|…|W`."""
    sample = [row.texts for row in rows[:SEARCHED_ROWS] if len(row.cells) == width]
    kinds = "".join(Counter(map(_kind, cells)).most_common(1)[0][0] for cells in zip(*sample))
    found = [
        (match.start(), names)
        for count in (1, 2, 3)
        for parts in [["deg", "min", "sec"][:count]]
        for pattern, names in (
            (f"N{'9' * count}E{'9' * count}", ["hemisphere", *parts]),
            (f"{'9' * count}N{'9' * count}E", [*parts, "hemisphere"]),
        )
        if (match := re.search(pattern, kinds))
    ]
    header = [""] * width
    if len(found) == 1:
        start, names = found[0]
        header[start : start + 2 * len(names)] = [f"{a}_{n}" for a in ("lat", "lon") for n in names]
    return header


def _kind(text: str) -> str:
    """N or E for a hemisphere, 9 for what may be degrees, minutes or seconds."""
    number = plain_number(text)
    if number is not None and 0 <= number <= 360:
        return "9"
    return {"N": "N", "S": "N", "E": "E", "W": "E"}.get(text.upper(), "?")
